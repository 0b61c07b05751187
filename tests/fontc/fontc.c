/* From the parsed font to its tables. */

#include "font.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>


uint32_t
make_tag( const char* text, bool upper )
{
  uint32_t tag = 0;

  for ( int i = 0; i < 4; i++ )
    tag = tag << 8 | (uint8_t)( upper ? toupper( text[i] ) : text[i] );
  return tag;
}


void
add_table( Font* font, const char* tag, Bytes data )
{
  *APPEND( font->arena, font->tables ) =
    ( Table ){ make_tag( tag, false ), data };
}


void
add_set_table( Font* font, const Glyph_Set* set, const char* tag, Bytes data )
{
  *APPEND( font->arena, font->tables ) =
    ( Table ){ make_tag( tag, set->upper ), data };
}


/* In a font with one set of outlines, a twin has only metrics. */
static Glyph
lower_case_glyph( const Font* font, const Glyph* glyph )
{
  Glyph lower = *glyph;

  if ( !glyph->twin )
    return lower;
  if ( font->layout == LAYOUT_HYBRID )
    return *glyph->twin;

  lower.advance          = glyph->twin->advance;
  lower.vertical_advance = glyph->twin->vertical_advance;
  lower.top_bearing      = glyph->twin->top_bearing;
  return lower;
}


static Glyph_Set
make_glyph_set( Font* font, bool upper )
{
  Glyph_Set set = { .upper = upper };

  for ( EACH( const Glyph, glyph, font->glyphs ) )
    if ( upper || font->metrics == METRICS_UPPER || set.count < UINT16_MAX )
      *APPEND( font->arena, set ) =
        upper ? *glyph : lower_case_glyph( font, glyph );

  measure_glyphs( font, &set );
  return set;
}


static bool
has_outlines( const Font* font, bool upper )
{
  return font->layout == LAYOUT_HYBRID ||
         ( font->layout == LAYOUT_UPPER ) == upper;
}


static bool
has_metrics( const Font* font, bool upper )
{
  if ( font->metrics == METRICS_AS_OUTLINES )
    return has_outlines( font, upper );
  return font->metrics != ( upper ? METRICS_LOWER : METRICS_UPPER );
}


static void
write_outlines( Font* font, const Glyph_Set* set )
{
  if ( HAS_CHARSTRINGS( font ) && font->em != 1000 )
    arena_fail( font->arena, 0, "charstrings need an em of 1000" );

  if ( font->layout == LAYOUT_CFF2 )
    write_cff2( font );
  else if ( font->layout == LAYOUT_CFF )
    write_cff( font );
  else
  {
    write_glyf( font, set );
    if ( font->axes.count )
      write_gvar( font, set );
  }
}


/* Returns the upper-case set if there is one. */
static Glyph_Set
write_glyph_sets( Font* font )
{
  LIST( Glyph_Set ) sets = { 0 };

  for ( int upper = 0; upper < 2; upper++ )
    if ( has_outlines( font, upper ) || has_metrics( font, upper ) )
      *APPEND( font->arena, sets ) = make_glyph_set( font, upper );

  /* Both spellings of `loca` have one format. */
  for ( EACH( Glyph_Set, set, sets ) )
    if ( has_outlines( font, set->upper ) )
    {
      encode_glyphs( font, set );
      font->long_loca |= set->data.count / 2 > UINT16_MAX;
    }

  for ( EACH( const Glyph_Set, set, sets ) )
  {
    if ( has_outlines( font, set->upper ) )
      write_outlines( font, set );
    if ( has_metrics( font, set->upper ) )
    {
      write_maxp( font, set );
      write_metrics( font, set );
    }
    if ( set->count == font->glyphs.count &&
         set == &sets.items[sets.count - 1] )
      return *set;
  }
  arena_fail( font->arena, 0, "so many glyphs need upper-case tables" );
}


static void
write_tables( Font* font )
{
  Glyph_Set set = write_glyph_sets( font );

  write_head( font, &set );
  write_os2( font, &set );
  write_cmap( font );
  write_name( font );
  write_post( font );
  write_kern( font );

  if ( font->axes.count )
    write_fvar( font );
  if ( font->hvar != HVAR_NONE )
    write_hvar( font );
  if ( font->cvt.count )
    add_table( font, "cvt ", font->cvt );
  if ( font->fpgm.count )
    add_table( font, "fpgm", font->fpgm );
  if ( font->prep.count )
    add_table( font, "prep", font->prep );
}


static Table*
edited_table( Font* font, const Edit* edit )
{
  for ( EACH( Table, table, font->tables ) )
    if ( table->tag == edit->tag )
      return table;

  if ( edit->kind != EDIT_TABLE )
    arena_fail( font->arena, edit->line, "the font has no such table" );
  return APPEND( font->arena, font->tables );
}


static void
apply_edit( Font* font, const Edit* edit )
{
  Table*  table = edited_table( font, edit );
  int64_t size  = (int64_t)table->data.count;
  int64_t at    = edit->position + ( edit->position < 0 ? size : 0 );

  if ( edit->kind != EDIT_TABLE &&
       ( at < 0 || at + (int64_t)edit->data.count > size ) )
    arena_fail( font->arena, edit->line, "the table has only %d bytes",
                (int)size );

  switch ( edit->kind )
  {
  case EDIT_TABLE:
    *table = ( Table ){ edit->tag, edit->data };
    break;
  case EDIT_DROP:
    *table = font->tables.items[--font->tables.count];
    break;
  case EDIT_CUT:
    table->data.count = (size_t)at;
    break;
  case EDIT_PATCH:
    for ( size_t i = 0; i < edit->data.count; i++ )
      table->data.items[(size_t)at + i] = edit->data.items[i];
    break;
  case EDIT_RENAME:
    table->tag = edit->new_tag;
    break;
  }
}


static uint8_t*
compile( Arena* arena, const char* source, size_t* size )
{
  File     parsed = { .arena = arena };
  Bytes    file;
  uint8_t* result;

  parse_file( &parsed, source );
  for ( EACH( Font, font, parsed.fonts ) )
  {
    write_tables( font );
    for ( EACH( const Edit, edit, font->edits ) )
      apply_edit( font, edit );
  }
  file = assemble( &parsed );

  result = malloc( file.count );
  if ( !result )
    arena_fail( arena, 0, "out of memory" );

  *size = file.count;
  return memcpy( result, file.items, file.count );
}


/* The arena is the caller's, since `longjmp` may spoil local variables. */
static uint8_t*
try_compile( Arena* arena, const char* source, size_t* size )
{
  if ( setjmp( arena->on_failure ) )
    return NULL;
  return compile( arena, source, size );
}


uint8_t*
fontc_compile( const char* source, size_t* size, Fontc_Error* error )
{
  Arena    arena  = { .error = error };
  uint8_t* result = try_compile( &arena, source, size );

  arena_free( &arena );
  return result;
}
