#include <stdio.h>
#include <string.h>

#include "tool/base/files.h"
#include "tool/base/text_buffer.h"
#include "tool/baseline/survey_file.h"
#include "tool/layout/limits.h"

/* An item of a list that is written group by group. */
typedef struct Member_
{
  int32_t group[3];
  size_t  item;

} Member;

typedef struct Writer_
{
  Text_Buffer        file;
  const Glyph_Words* words;
  ARRAY_OF( Member ) members;
  bool failed; /* which has been reported */

} Writer;

static bool
writer_open( Writer* writer, const Glyph_Words* words, const char* comment )
{
  *writer = ( Writer ){ .words = words };
  if ( !buffer_open( &writer->file ) )
    return false;
  fprintf( writer->file.stream, "# %s\n", comment );
  return true;
}

static bool
writer_close( Writer* writer, const char* path )
{
  Text_Buffer* file = &writer->file;
  const bool   done =
    buffer_close( file ) && !writer->failed &&
    ( file->size <= MAX_SURVEY_BYTES ||
      FAIL( "%s would be larger than the limit of %d bytes; use --no-layout",
            path_base_name( path ), MAX_SURVEY_BYTES ) ) &&
    file_write( path, file->bytes, file->size );

  free( file->bytes );
  free( writer->members.items );
  return done;
}

static int
by_group( const void* first, const void* second )
{
  const Member *a = first, *b = second;

  for ( size_t i = 0; i < LENGTH_OF( a->group ); i++ )
    if ( a->group[i] != b->group[i] )
      return ORDER( a->group[i], b->group[i] );
  return ORDER( a->item, b->item );
}

static void
add_member( Writer* writer, Member member )
{
  writer->failed = writer->failed || !ARRAY_ADD( &writer->members, member );
}

static bool
starts_group( const Member* members, size_t i )
{
  return i == 0 || memcmp( members[i].group, members[i - 1].group,
                           sizeof members->group ) != 0;
}

static void
append_escaped( char out[LINE_SIZE], const char* bytes, size_t count )
{
  for ( size_t i = 0; i < count; i++ )
    append( out, LINE_SIZE,
            bytes[i] && strchr( PLAIN_CHARACTERS, bytes[i] ) ? "%c"
                                                             : "%%%02X",
            (unsigned char)bytes[i] );
}

static void
put_glyph( Writer* writer, const char* before, size_t glyph )
{
  fputs( before, writer->file.stream );
  fputs(
    json_string_value( json_array_get( writer->words->by_glyph, glyph ) ),
    writer->file.stream );
}

void
glyph_words_free( Glyph_Words* words )
{
  json_decref( words->by_glyph );
  json_decref( words->by_word );
  *words = ( Glyph_Words ){ NULL, NULL };
}

static bool
choose_words( Glyph_Words* words, const Repertoire* repertoire )
{
  *words = ( Glyph_Words ){ json_array(), json_object() };
  for ( size_t i = 0; i < repertoire->glyphs.count; i++ )
  {
    const char* name = repertoire->glyphs.items[i].name;
    char        word[LINE_SIZE];

    word[0] = '\0';
    if ( name )
      append_escaped( word, name, strlen( name ) );
    else
      append( word, sizeof word, "gid%zu", i );
    if ( json_object_get( words->by_word, word ) )
      append( word, sizeof word, "#%zu", i );
    if ( json_object_set_new( words->by_word, word,
                              json_integer( (json_int_t)i ) ) != 0 ||
         json_array_append_new( words->by_glyph, json_string( word ) ) != 0 )
    {
      report_no_memory();
      return false;
    }
  }
  return true;
}

bool
repertoire_write( const Repertoire* repertoire,
                  Glyph_Words*      words,
                  const char*       path )
{
  const Encoding* encodings = repertoire->encodings.items;
  Writer          writer;

  if ( !choose_words( words, repertoire ) ||
       !writer_open(
         &writer, words,
         "The em, then each glyph in order, with its characters." ) )
    return false;
  for ( size_t i = 0; i < repertoire->encodings.count; i++ )
    add_member( &writer, ( Member ){ { encodings[i].glyph, 0 }, i } );
  ARRAY_SORT( &writer.members, by_group );

  fprintf( writer.file.stream, "em %d", repertoire->em );
  for ( size_t glyph = 0, i = 0; glyph < repertoire->glyphs.count; glyph++ )
  {
    put_glyph( &writer, "\n", glyph );
    for ( ; i < writer.members.count &&
            (size_t)writer.members.items[i].group[0] == glyph;
          i++ )
    {
      const Encoding* encoding = &encodings[writer.members.items[i].item];

      fprintf( writer.file.stream, " U+%04X", encoding->character );
      if ( encoding->selector )
        fprintf( writer.file.stream, ",U+%04X", encoding->selector );
    }
  }
  fputc( '\n', writer.file.stream );
  return writer_close( &writer, path );
}

/* Leaves in `members` the glyphs that have a class, class by class. */
static void
gather_classes( Writer* writer, const int32_t* class_of )
{
  writer->members.count = 0;
  for ( size_t i = 0; i < json_array_size( writer->words->by_glyph ); i++ )
    if ( class_of[i] != NO_CLASS )
      add_member( writer, ( Member ){ { 0, class_of[i] }, i } );
  ARRAY_SORT( &writer->members, by_group );
}

static void
put_shift( Writer* writer, Offset shift )
{
  if ( shift.x || shift.y )
    fprintf( writer->file.stream, "@%d,%d", shift.x, shift.y );
}

/* Each column goes by its first glyph, which is put in `heads`. */
static void
put_columns( Writer* writer, const Pair_Table* table, size_t* heads )
{
  gather_classes( writer, table->column_of );
  for ( size_t i = 0; i < writer->members.count; i++ )
  {
    const Member* member = &writer->members.items[i];
    const bool    starts = starts_group( writer->members.items, i );

    if ( starts )
      heads[member->group[1]] = member->item;
    put_glyph( writer, starts ? "\nsecond " : " ", member->item );
    put_shift( writer, table->shift_of[member->item] );
  }
}

/* A table on its way out, a family of rows at a time. */
typedef struct Table_Writer_
{
  Writer*           writer;
  const Pair_Table* table;
  size_t*           heads;   /* by column: the glyph that it goes by */
  Member*           scratch; /* one for each column */
  Classes           families;
  Classes           ties; /* of the columns, in the current family */

} Table_Writer;

static const Offset*
row_cells( const Pair_Table* table, size_t row )
{
  return table->cells + row * table->columns;
}

/* A family's rows take the same marks.  Kerning has just one. */
static bool
find_families( Table_Writer* out, bool attaches )
{
  const Pair_Table* table      = out->table;
  uint64_t*         signatures = allocate( table->rows, sizeof *signatures );

  for ( size_t row = 0; signatures && row < table->rows; row++ )
  {
    signatures[row] = 1;
    for ( size_t i = 0; attaches && i < table->columns; i++ )
      if ( row_cells( table, row )[i].applies )
        signatures[row] = signature_with( signatures[row], 2 * i );
  }

  const bool done = signatures && classes_of_signatures(
                                    &out->families, signatures, table->rows );

  free( signatures );
  return done;
}

/* Columns are tied if they keep their distance in all rows of a family, as */
/* the marks of one anchor do.  A family of one row says that by itself.    */
static bool
find_ties( Table_Writer* out, int32_t family, bool attaches )
{
  const Pair_Table* table = out->table;
  const size_t      first = (size_t)out->families.first_item[family];
  const Offset*     tops  = row_cells( table, first );
  uint64_t* signatures    = allocate( table->columns, sizeof *signatures );

  for ( size_t row = first + 1; signatures && attaches && row < table->rows;
        row++ )
    for ( size_t i = 0;
          out->families.of_item[row] == family && i < table->columns; i++ )
      if ( tops[i].applies )
        signatures[i] = signature_with_offset(
          signatures[i], offset_less( row_cells( table, row )[i], tops[i] ) );
  classes_free( &out->ties );

  const bool done = signatures && classes_of_signatures(
                                    &out->ties, signatures, table->columns );

  free( signatures );
  return done;
}

static bool
is_tied( const Table_Writer* out, size_t column )
{
  const int32_t tie = out->ties.of_item[column];

  return tie != NO_CLASS && (size_t)out->ties.first_item[tie] != column;
}

static void
put_ties( Table_Writer* out, int32_t family )
{
  const Offset* tops =
    row_cells( out->table, (size_t)out->families.first_item[family] );
  size_t count = 0;

  for ( size_t i = 0; i < out->table->columns; i++ )
    if ( is_tied( out, i ) )
      out->scratch[count++] =
        ( Member ){ { out->ties.first_item[out->ties.of_item[i]], 0 }, i };
  qsort( out->scratch, count, sizeof *out->scratch, by_group );

  if ( family > 0 )
    fputs( "\n\nuntie", out->writer->file.stream );
  for ( size_t i = 0; i < count; i++ )
  {
    const size_t lead   = (size_t)out->scratch[i].group[0],
                 column = out->scratch[i].item;

    if ( starts_group( out->scratch, i ) )
      put_glyph( out->writer, "\ntie ", out->heads[lead] );
    put_glyph( out->writer, " ", out->heads[column] );
    put_shift( out->writer, offset_less( tops[column], tops[lead] ) );
  }
}

static void
put_cells( Table_Writer* out, const Offset* cells )
{
  Member* row   = out->scratch;
  size_t  count = 0;

  for ( size_t i = 0; i < out->table->columns; i++ )
    if ( cells[i].applies && !is_tied( out, i ) )
      row[count++] = ( Member ){ { cells[i].x, cells[i].y, cells[i].around },
                                 out->heads[i] };
  qsort( row, count, sizeof *row, by_group );
  for ( size_t i = 0; i < count; i++ )
  {
    const int32_t* value = row[i].group;

    if ( starts_group( row, i ) )
      fprintf( out->writer->file.stream,
               value[2]   ? "\n  %d,%d,%d"
               : value[1] ? "\n  %d,%d"
                          : "\n  %d",
               value[0], value[1], value[2] );
    put_glyph( out->writer, " ", row[i].item );
  }
}

static bool
put_rows( Table_Writer* out, bool attaches )
{
  Writer* writer = out->writer;

  gather_classes( writer, out->table->row_of );

  Member*      members = writer->members.items;
  const size_t count   = writer->members.count;

  for ( size_t i = 0; i < count; i++ )
    members[i].group[0] = out->families.of_item[members[i].group[1]];
  ARRAY_SORT( &writer->members, by_group );

  for ( size_t i = 0; i < count; i++ )
  {
    const int32_t family = members[i].group[0], row = members[i].group[1];

    if ( i == 0 || family != members[i - 1].group[0] )
    {
      if ( !find_ties( out, family, attaches ) )
        return false;
      put_ties( out, family );
    }
    put_glyph( writer, starts_group( members, i ) ? "\nfirst " : " ",
               members[i].item );
    if ( i + 1 == count || starts_group( members, i + 1 ) )
      put_cells( out, row_cells( out->table, (size_t)row ) );
  }
  return true;
}

static void
put_table( Writer* writer, const Pair_Table* table, bool attaches )
{
  Table_Writer out = { .writer = writer,
                       .table  = table,
                       .heads  = allocate( table->columns, sizeof( size_t ) ),
                       .scratch =
                         allocate( table->columns, sizeof( Member ) ) };
  const bool   ready =
    out.heads && out.scratch && find_families( &out, attaches );

  if ( ready )
    put_columns( writer, table, out.heads );
  if ( !ready || !put_rows( &out, attaches ) )
    writer->failed = true;
  classes_free( &out.families );
  classes_free( &out.ties );
  free( out.heads );
  free( out.scratch );
}

static void
put_tag( Writer* writer, hb_tag_t tag )
{
  char   bytes[4], word[LINE_SIZE] = "";
  size_t count = sizeof bytes;

  hb_tag_to_string( tag, bytes );
  while ( count > 1 && bytes[count - 1] == ' ' )
    count--;
  append_escaped( word, bytes, count );
  fprintf( writer->file.stream, " %s", tag ? word : "*" );
}

static void
put_setting( Writer* writer, const Setting* setting )
{
  char heading[ITEM_SIZE];

  fprintf( writer->file.stream, "\n\n[%s]",
           choice_name( STAGE_HEADINGS, (int)setting->stage, heading ) );
  put_tag( writer, setting->script );
  put_tag( writer, setting->language );
  put_tag( writer, setting->feature );
  if ( setting->value != 1 )
    fprintf( writer->file.stream, " %u", setting->value );
}

static void
put_probe( Writer* writer, const Probe* probe )
{
  const int32_t* result = probe_result( probe );
  const bool     idle   = probe_is_idle( probe );

  for ( size_t i = 0; i < probe->count; i++ )
    put_glyph( writer, i ? " " : "\n", (size_t)probe->numbers[i] );
  fputs( idle ? " =" : " >", writer->file.stream );
  for ( size_t i = 0; !idle && i < probe->result_count; i++ )
    if ( probe->setting.stage == STAGE_SUBSTITUTION )
      put_glyph( writer, " ", (size_t)result[i] );
    else
      fprintf( writer->file.stream, i % ADJUSTMENTS ? ",%d" : " %d",
               result[i] );
}

bool
survey_write( const Survey*      survey,
              const Glyph_Words* words,
              const char*        path )
{
  Probe* const* probes = survey->probes.items;
  Writer        writer;
  char          heading[ITEM_SIZE];

  if ( !writer_open( &writer, words,
                     "What shaping does with the font, in its own units." ) )
    return false;
  fputs( "[metrics]", writer.file.stream );
  for ( size_t i = 0; i < LINE_METRICS; i++ )
    if ( survey->metrics[i] != NO_METRIC )
      fprintf( writer.file.stream, "\n%s %d", line_metrics[i].name,
               survey->metrics[i] );

  for ( int kind = 0; kind < PAIR_KINDS; kind++ )
    if ( survey->pairs[kind].rows > 0 )
    {
      fprintf( writer.file.stream, "\n\n[%s]",
               choice_name( PAIR_HEADINGS, kind, heading ) );
      put_table( &writer, &survey->pairs[kind], kind != PAIRS_KERNING );
    }

  for ( size_t i = 0; i < survey->probes.count; i++ )
  {
    const Setting* setting = &probes[i]->setting;

    if ( i == 0 || setting_order( &probes[i - 1]->setting, setting ) != 0 ||
         probes[i - 1]->setting.value != setting->value )
      put_setting( &writer, setting );
    put_probe( &writer, probes[i] );
  }
  fputs( "\n\n[end]\n", writer.file.stream );
  return writer_close( &writer, path );
}
