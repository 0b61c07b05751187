/* The statements about the whole font. */

#include "font.h"

#include <stdlib.h>
#include <string.h>

#define MAX_GLYPH_ID 0xFFFFFF


int
glyph_id( const Font* font, Token glyph )
{
  char* end;
  long  id = strtol( glyph.text, &end, 10 );

  if ( end != glyph.text && !*end && id >= 0 && id <= MAX_GLYPH_ID )
    return (int)id;

  for ( EACH( const Glyph, candidate, font->glyphs ) )
    if ( candidate->name && !strcmp( candidate->name, glyph.text ) )
      return (int)( candidate - font->glyphs.items );

  arena_fail( font->arena, glyph.line, "no glyph is named '%s'", glyph.text );
}


static Glyph*
parse_glyph( Font* font, Scanner* in )
{
  int    id    = (int)font->glyphs.count;
  Glyph* glyph = APPEND( font->arena, font->glyphs );

  glyph->name    = scan_token( in ).text;
  glyph->advance = scan_uint16( in );
  while ( scan_at_character( in ) )
  {
    int code = scan_character( in );

    *APPEND( font->arena, font->mappings ) =
      ( Mapping ){ .first = code, .last = code, .id = id };
  }
  return glyph;
}


static Glyph*
parse_twin( Font* font, Scanner* in, Glyph* glyph )
{
  glyph->twin          = arena_alloc( font->arena, sizeof *glyph );
  glyph->twin->name    = glyph->name;
  glyph->twin->advance = scan_uint16( in );
  return glyph->twin;
}


static void
parse_filler( Font* font, Scanner* in )
{
  int end     = scan_integer( in, (int)font->glyphs.count, MAX_GLYPH_ID );
  int advance = scan_uint16( in );

  while ( font->glyphs.count < (size_t)end )
    APPEND( font->arena, font->glyphs )->advance = advance;
}


static void
parse_axis( Font* font, Scanner* in )
{
  Axis* axis = APPEND( font->arena, font->axes );

  if ( font->axes.count > MAX_AXES )
    arena_fail( font->arena, in->next.line, "too many axes" );

  axis->name = in->next.text;
  axis->tag  = scan_tag( in );
  for ( size_t i = 0; i < LENGTH( axis->limits ); i++ )
    axis->limits[i] = scan_real( in, INT16_MIN, INT16_MAX );
}


static void
parse_mapping( Font* font, Scanner* in, int kind )
{
  static const int formats[] = { 0, 13, 14, 15 };

  Mapping* mapping = APPEND( font->arena, font->mappings );
  int      format  = formats[kind % 4];

  mapping->format = format;
  mapping->delta  = kind >= 4;
  mapping->first = mapping->last = scan_character( in );
  if ( format == 13 )
    mapping->last = scan_character( in );
  if ( format >= 14 )
    mapping->selector = scan_character( in );

  if ( format >= 14 && scan_word( in, "default" ) )
    mapping->id = -1;
  else
    mapping->glyph = scan_token( in );
}


static void
parse_kerning( Font* font, Scanner* in )
{
  Kerning* kerning = APPEND( font->arena, font->kerning );

  kerning->left  = scan_token( in );
  kerning->right = scan_token( in );
  kerning->value = scan_int16( in );
}


static void
parse_subroutine( Font* font, Scanner* in, Subroutines* list )
{
  Subroutine* subroutine = APPEND( font->arena, *list );

  subroutine->name = scan_token( in ).text;
  parse_charstring( font, in, &subroutine->code );
}


static bool
parse_edit( Font* font, Scanner* in )
{
  Edit edit = { .line = in->next.line };
  int  kind = scan_choice( in, "table drop cut patch rename" );

  if ( kind < 0 )
    return false;

  edit.kind = kind;
  edit.tag  = scan_tag( in );
  if ( kind == EDIT_CUT || kind == EDIT_PATCH )
    edit.position = scan_integer( in, -INT32_MAX, INT32_MAX );
  if ( kind == EDIT_TABLE || kind == EDIT_PATCH )
    scan_hex( in, &edit.data );
  if ( kind == EDIT_RENAME )
    edit.new_tag = scan_tag( in );

  *APPEND( font->arena, font->edits ) = edit;
  return true;
}


static bool
parse_setting( Font* font, Scanner* in )
{
  if ( scan_word( in, "em" ) )
    font->em = scan_uint16( in );
  else if ( scan_word( in, "format" ) )
    font->format = scan_uint16( in );
  else if ( scan_word( in, "ascent" ) )
    font->ascent = scan_int16( in );
  else if ( scan_word( in, "descent" ) )
    font->descent = scan_int16( in );
  else if ( scan_word( in, "line-gap" ) )
    font->line_gap = scan_int16( in );
  else if ( scan_word( in, "x-height" ) )
    font->x_height = scan_int16( in );
  else if ( scan_word( in, "cap-height" ) )
    font->cap_height = scan_int16( in );
  else if ( scan_word( in, "tables" ) )
    font->layout = (Layout)scan_one_of( in, "lower upper hybrid cff2 cff" );
  else if ( scan_word( in, "metrics" ) )
    font->metrics = (Metrics)scan_one_of( in, "auto lower upper both" );
  else if ( scan_word( in, "loca" ) )
    font->long_loca = scan_one_of( in, "short long" );
  else if ( scan_word( in, "hvar" ) )
    font->hvar = (Hvar)scan_one_of( in, "none mapped direct" );
  else if ( scan_word( in, "family" ) )
    font->names[1] = scan_token( in ).text;
  else if ( scan_word( in, "name" ) )
  {
    int id = scan_integer( in, 0, MAX_NAME_ID );

    font->names[id] = scan_token( in ).text;
  }
  else
    return false;

  return true;
}


static bool
parse_data( Font* font, Scanner* in )
{
  int mapping =
    scan_choice( in, "map map13 map14 map15 dmap dmap13 dmap14 dmap15" );

  if ( mapping >= 0 )
    parse_mapping( font, in, mapping );
  else if ( scan_word( in, "kern" ) )
    parse_kerning( font, in );
  else if ( scan_word( in, "axis" ) )
    parse_axis( font, in );
  else if ( scan_word( in, "region" ) )
    parse_region( font, in );
  else if ( scan_word( in, "fpgm" ) )
    parse_instructions( in, &font->fpgm );
  else if ( scan_word( in, "prep" ) )
    parse_instructions( in, &font->prep );
  else if ( scan_word( in, "cvt" ) )
    while ( scan_at_number( in ) )
      put( font->arena, &font->cvt, "2", scan_int16( in ) );
  else if ( scan_word( in, "subr" ) )
    parse_subroutine( font, in, &font->local_subrs );
  else if ( scan_word( in, "gsubr" ) )
    parse_subroutine( font, in, &font->global_subrs );
  else if ( scan_word( in, "blues" ) )
    parse_blues( font, in );
  else
    return false;

  return true;
}


/* Reads up to the end, or to a collection's next face. */
static void
parse_font( Font* font, Scanner* in )
{
  Glyph* glyph = NULL;

  font->arena    = in->arena;
  font->em       = 1000;
  font->ascent   = 800;
  font->descent  = -200;
  font->names[1] = "Untitled";
  font->names[2] = "Regular";
  font->names[5] = "Version 1.000";

  while ( !scan_at_end( in ) && strcmp( in->next.text, "face" ) != 0 )
  {
    if ( scan_word( in, "glyph" ) )
      glyph = parse_glyph( font, in );
    else if ( glyph && scan_word( in, "twin" ) )
      glyph = parse_twin( font, in, glyph );
    else if ( scan_word( in, "fill-to" ) )
    {
      parse_filler( font, in );
      glyph = NULL;
    }
    else if ( !( glyph && parse_glyph_statement( font, in, glyph ) ) &&
              !parse_setting( font, in ) && !parse_data( font, in ) &&
              !parse_edit( font, in ) )
      scan_expected( in, "a statement" );
  }

  if ( !font->glyphs.count )
    scan_expected( in, "a glyph" );
}


void
parse_file( File* file, const char* source )
{
  static const uint32_t versions[] = { 0x10000, 0x10001, 0x20000, 0x20001 };

  Scanner  scanner;
  Scanner* in = &scanner;

  scan_start( in, file->arena, source );
  if ( scan_word( in, "collection" ) )
    file->version = versions[scan_one_of( in, "1.0 1.1 2.0 2.1" )];
  else
    parse_font( APPEND( file->arena, file->fonts ), in );

  while ( file->version && scan_word( in, "face" ) )
  {
    Font* font  = APPEND( file->arena, file->fonts );
    int   alone = scan_choice( in, "first second" );

    font->in_list[0] = alone != 1;
    font->in_list[1] = alone != 0;
    parse_font( font, in );
  }

  if ( !scan_at_end( in ) )
    scan_expected( in, file->version ? "a face" : "a statement" );
}
