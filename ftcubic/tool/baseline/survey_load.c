#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "tool/base/files.h"
#include "tool/baseline/survey_file.h"
#include "tool/layout/limits.h"

#define BLANKS " \t\r"

/* A column whose cells are another's, shifted. */
typedef struct Tie_
{
  int32_t lead, column;
  Offset  shift;

} Tie;

typedef struct Reader_
{
  const char*        path;
  const Glyph_Words* words;
  char*              text;
  char *             rest, *line; /* of the file, and of the current line */
  size_t             line_number;
  ARRAY_OF( Tie ) ties;

} Reader;

static bool
reader_open( Reader* reader, const Glyph_Words* words, const char* path )
{
  size_t size;
  char*  text = (char*)file_read( path, MAX_SURVEY_BYTES, &size );

  *reader =
    ( Reader ){ .path = path, .words = words, .text = text, .rest = text };
  if ( text && strncmp( text, "\xEF\xBB\xBF", 3 ) == 0 )
    reader->rest += 3;
  return text != NULL;
}

static bool
expected( const Reader* reader, const char* what )
{
  return FAIL( "%s: damaged: line %zu lacks %s", reader->path,
               reader->line_number, what );
}

/* NULL at the end of the line. */
static char*
next_word( Reader* reader )
{
  char* word = reader->line + strspn( reader->line, BLANKS );

  reader->line = word + strcspn( word, BLANKS );
  if ( *reader->line )
    *reader->line++ = '\0';
  return *word ? word : NULL;
}

/* The first word of the next line that is no comment; NULL at the end. */
static char*
next_line( Reader* reader )
{
  while ( *reader->rest )
  {
    reader->line = reader->rest;
    reader->rest += strcspn( reader->rest, "\n" );
    if ( *reader->rest )
      *reader->rest++ = '\0';
    reader->line_number++;

    char* word = next_word( reader );

    if ( word && *word != '#' )
      return word;
  }
  return NULL;
}

/* From `least` to `most` numbers with commas between; others become 0. */
static bool
read_numbers( const Reader* reader,
              const char*   word,
              int32_t*      numbers,
              size_t        least,
              size_t        most )
{
  memset( numbers, 0, most * sizeof *numbers );
  for ( size_t i = 0; word && i < most; i++ )
  {
    char*           end;
    const long long number = strtoll( word, &end, 10 );

    if ( end == word || number < INT32_MIN || number > INT32_MAX ||
         ( *end && *end != ',' ) )
      break;
    numbers[i] = (int32_t)number;
    if ( !*end && i + 1 >= least )
      return true;
    word = *end ? end + 1 : NULL;
  }
  return expected( reader, "a number" );
}

static bool
read_offset( const Reader* reader, const char* word, Offset* offset )
{
  int32_t numbers[3];

  if ( !read_numbers( reader, word, numbers, 1, LENGTH_OF( numbers ) ) )
    return false;
  for ( size_t i = 0; i < LENGTH_OF( numbers ); i++ )
    if ( llabs( numbers[i] ) > 4LL * MAX_OFFSET )
      return expected( reader, "a distance within a font's reach" );
  *offset = ( Offset ){ numbers[0], numbers[1], numbers[2], true };
  return true;
}

static bool
read_glyph( const Reader* reader, const char* word, int32_t* glyph )
{
  const json_t* id = json_object_get( reader->words->by_word, word );

  *glyph = (int32_t)json_integer_value( id );
  return id || expected( reader, "a glyph of the baseline" );
}

/* In place; returns the length. */
static size_t
unescape( char* word )
{
  size_t length = 0;

  for ( const char* at = word; *at; at++ )
    if ( *at == '%' && isxdigit( (unsigned char)at[1] ) &&
         isxdigit( (unsigned char)at[2] ) )
    {
      const char digits[] = { at[1], at[2], '\0' };

      word[length++] = (char)strtoul( digits, NULL, 16 );
      at += 2;
    }
    else
      word[length++] = *at;
  word[length] = '\0';
  return length;
}

static bool
read_code( const char** at, uint32_t* code )
{
  char* end;

  if ( strncmp( *at, "U+", 2 ) != 0 ||
       !isxdigit( (unsigned char)( *at )[2] ) )
    return false;

  const unsigned long value = strtoul( *at + 2, &end, 16 );

  *code = (uint32_t)value;
  *at   = end + ( *end == ',' );
  return value <= LAST_CHARACTER;
}

static bool
read_listed_glyph( Reader* reader, char* word, Repertoire* repertoire )
{
  const int32_t glyph = (int32_t)repertoire->glyphs.count;
  char          nameless[ITEM_SIZE];

  if ( json_object_get( reader->words->by_word, word ) ||
       json_object_set_new( reader->words->by_word, word,
                            json_integer( glyph ) ) != 0 )
    return expected( reader, "a name of its own" );
  word[strcspn( word, "#" )] = '\0';
  unescape( word );
  snprintf( nameless, sizeof nameless, "gid%d", glyph );
  if ( !repertoire_add_glyph( repertoire,
                              strcmp( word, nameless ) == 0 ? "" : word ) )
    return false;

  for ( const char* at; ( at = next_word( reader ) ); )
  {
    Encoding encoding = { 0, 0, glyph };

    if ( !read_code( &at, &encoding.character ) ||
         ( *at && !read_code( &at, &encoding.selector ) ) || *at )
      return expected( reader, "a character such as U+0041" );
    if ( !ARRAY_ADD( &repertoire->encodings, encoding ) )
      return false;
  }
  return true;
}

static bool
read_repertoire( Reader* reader, Repertoire* repertoire )
{
  char* word = next_line( reader );

  if ( !word || strcmp( word, "em" ) != 0 )
    return expected( reader, "the em" );
  if ( !read_numbers( reader, next_word( reader ), &repertoire->em, 1, 1 ) )
    return false;
  if ( repertoire->em < 1 )
    return expected( reader, "the em" );
  while ( ( word = next_line( reader ) ) )
    if ( !read_listed_glyph( reader, word, repertoire ) )
      return false;
  repertoire_finish( repertoire );
  return repertoire->glyphs.count > 0 || expected( reader, "a glyph" );
}

bool
repertoire_load( Repertoire*  repertoire,
                 Glyph_Words* words,
                 const char*  path )
{
  Reader reader;

  *repertoire = ( Repertoire ){ .em = 0 };
  *words      = ( Glyph_Words ){ NULL, json_object() };

  const bool done = reader_open( &reader, words, path ) &&
                    read_repertoire( &reader, repertoire );

  free( reader.text );
  return done;
}

static bool
read_metric( Reader* reader, const char* word, Survey* survey )
{
  for ( size_t i = 0; i < LINE_METRICS; i++ )
    if ( strcmp( word, line_metrics[i].name ) == 0 )
      return read_numbers( reader, next_word( reader ), &survey->metrics[i],
                           1, 1 ) &&
             ( llabs( survey->metrics[i] ) <= UINT16_MAX ||
               expected( reader, "a number of 16 bits" ) );
  return expected( reader, "the name of a line metric" );
}

/* "name" or "name@x,y". */
static bool
read_shifted( const Reader* reader,
              char*         word,
              int32_t*      glyph,
              Offset*       shift )
{
  char* mark = strchr( word, '@' );

  if ( mark )
    *mark = '\0';
  return read_glyph( reader, word, glyph ) &&
         read_offset( reader, mark ? mark + 1 : "0", shift );
}

static bool
read_column( Reader* reader, Pair_Table* table )
{
  int32_t glyph;
  Offset  shift;

  if ( table->rows > 0 )
    return expected( reader, "a place before the lines of 'first'" );
  for ( char* word; ( word = next_word( reader ) ); )
  {
    if ( !read_shifted( reader, word, &glyph, &shift ) )
      return false;
    table->shift_of[glyph]  = shift;
    table->column_of[glyph] = (int32_t)table->columns;
  }
  table->columns++;
  return true;
}

static bool
read_row( Reader* reader, Pair_Table* table )
{
  const size_t used = table->rows * table->columns;
  int32_t      glyph;

  if ( table->columns == 0 || used + table->columns > MAX_CLASS_PAIRS )
    return expected( reader, "a table within the limits" );

  /* Room for twice the rows, whenever they reach a power of two. */
  if ( ( table->rows & ( table->rows - 1 ) ) == 0 )
  {
    Offset* cells = allocate( 2 * used + table->columns, sizeof *cells );

    if ( !cells )
      return false;
    if ( used )
      memcpy( cells, table->cells, used * sizeof *cells );
    free( table->cells );
    table->cells = cells;
  }
  for ( const char* word; ( word = next_word( reader ) ); )
  {
    if ( !read_glyph( reader, word, &glyph ) )
      return false;
    table->row_of[glyph] = (int32_t)table->rows;
  }
  table->rows++;
  return true;
}

/* The next column on the line; NO_CLASS at its end. */
static bool
next_column( Reader*           reader,
             const Pair_Table* table,
             int32_t*          column,
             Offset*           shift )
{
  char*   word = next_word( reader );
  int32_t glyph;

  *column = NO_CLASS;
  if ( !word || !read_shifted( reader, word, &glyph, shift ) )
    return !word;
  *column = table->column_of[glyph];
  return *column != NO_CLASS || expected( reader, "its line of 'second'" );
}

static bool
read_ties( Reader* reader, const Pair_Table* table )
{
  Tie  tie  = { .lead = NO_CLASS };
  bool done = next_column( reader, table, &tie.lead, &tie.shift );

  while ( done &&
          ( done = next_column( reader, table, &tie.column, &tie.shift ) ) &&
          tie.column != NO_CLASS )
    done = reader->ties.count < table->columns
             ? ARRAY_ADD( &reader->ties, tie )
             : expected( reader, "an 'untie' before it" );
  return done;
}

static bool
read_cells( Reader* reader, const char* word, Pair_Table* table )
{
  Offset  offset, shift;
  int32_t column;
  bool    done = table->rows > 0 ? read_offset( reader, word, &offset )
                                 : expected( reader, "its line of 'first'" );

  while ( done && ( done = next_column( reader, table, &column, &shift ) ) &&
          column != NO_CLASS )
  {
    Offset* cells = table->cells + ( table->rows - 1 ) * table->columns;

    cells[column] = offset;
    for ( size_t i = 0; i < reader->ties.count; i++ )
    {
      const Tie* tie = &reader->ties.items[i];

      if ( tie->lead == column )
        cells[tie->column] = ( Offset ){ offset.x + tie->shift.x,
                                         offset.y + tie->shift.y, 0, true };
    }
  }
  return done;
}

static bool
read_pairs( Reader* reader, const char* word, Pair_Table* table )
{
  if ( strcmp( word, "second" ) == 0 )
    return read_column( reader, table );
  if ( strcmp( word, "first" ) == 0 )
    return read_row( reader, table );
  if ( strcmp( word, "tie" ) == 0 )
    return read_ties( reader, table );
  if ( strcmp( word, "untie" ) != 0 )
    return read_cells( reader, word, table );
  reader->ties.count = 0;
  return true;
}

static bool
read_tag( Reader* reader, hb_tag_t* tag )
{
  char* word = next_word( reader );

  *tag = 0;
  if ( !word || strcmp( word, "*" ) == 0 )
    return word || expected( reader, "a tag" );

  const size_t length = unescape( word );

  for ( size_t i = 0; i < 4; i++ )
    *tag = *tag << 8 | (uint8_t)( i < length ? word[i] : ' ' );
  return length <= 4 || expected( reader, "a tag" );
}

static bool
read_setting( Reader* reader, Setting* setting )
{
  hb_tag_t script;
  int32_t  value = 1;

  if ( !read_tag( reader, &script ) ||
       !read_tag( reader, &setting->language ) ||
       !read_tag( reader, &setting->feature ) )
    return false;

  const char* word = next_word( reader );

  if ( word && !read_numbers( reader, word, &value, 1, 1 ) )
    return false;
  setting->script = hb_script_from_iso15924_tag( script );
  setting->value  = (uint32_t)value;
  return true;
}

static bool
read_probe( Reader*        reader,
            const char*    word,
            const Setting* setting,
            Probes*        probes )
{
  const bool substitutes = setting->stage == STAGE_SUBSTITUTION;
  int32_t    glyphs[MAX_RULE_GLYPHS], result[MAX_PROBE_RESULT];
  size_t     count = 0, length = 0;

  for ( ; word && !strchr( "=>", *word ) && count < MAX_RULE_GLYPHS;
        word = next_word( reader ) )
    if ( !read_glyph( reader, word, &glyphs[count++] ) )
      return false;
  if ( count == 0 || !word || !strchr( "=>", *word ) )
    return expected( reader, "glyphs, then '>' or '='" );
  if ( *word == '=' )
    return probes_add( probes, probe_make_idle( setting, glyphs, count ) );

  for ( ; length < MAX_PROBE_RESULT && ( word = next_word( reader ) );
        length += substitutes ? 1 : ADJUSTMENTS )
    if ( substitutes ? !read_glyph( reader, word, &result[length] )
                     : !read_numbers( reader, word, &result[length],
                                      ADJUSTMENTS, ADJUSTMENTS ) )
      return false;
  if ( !substitutes && length != ADJUSTMENTS * count )
    return expected( reader, "three numbers for each glyph" );
  return probes_add( probes,
                     probe_make( setting, glyphs, count, result, length ) );
}

static bool
read_sections( Reader* reader, Survey* survey )
{
  Setting setting = { .value = 1 };
  int     kind = -1, stage = -1;
  bool    done = true;

  for ( char* word; done && ( word = next_line( reader ) ); )
    if ( *word == '[' )
    {
      word[strcspn( word, "]" )] = '\0';
      if ( strcmp( ++word, "end" ) == 0 )
        return true;
      reader->ties.count = 0;
      kind               = choice_index( PAIR_HEADINGS, word );
      stage              = choice_index( STAGE_HEADINGS, word );
      setting.stage      = stage > 0 ? STAGE_POSITIONING : STAGE_SUBSTITUTION;
      done               = stage >= 0 ? read_setting( reader, &setting )
                                      : kind >= 0 || strcmp( word, "metrics" ) == 0 ||
                            expected( reader, "a known heading" );
    }
    else if ( stage >= 0 )
      done = read_probe( reader, word, &setting, &survey->probes );
    else if ( kind >= 0 )
      done = read_pairs( reader, word, &survey->pairs[kind] );
    else
      done = read_metric( reader, word, survey );
  return done && FAIL( "%s: damaged: it is cut short", reader->path );
}

bool
survey_load( Survey* survey, const Glyph_Words* words, const char* path )
{
  Reader reader;
  bool   done = reader_open( &reader, words, path );

  for ( size_t i = 0; i < LINE_METRICS; i++ )
    survey->metrics[i] = NO_METRIC;
  for ( int kind = 0; done && kind < PAIR_KINDS; kind++ )
    done = pair_table_start( &survey->pairs[kind],
                             json_object_size( words->by_word ) );
  done = done && read_sections( &reader, survey );
  ARRAY_SORT( &survey->probes, probe_order );
  free( reader.ties.items );
  free( reader.text );
  return done;
}
