/* Charstrings and the tables `CFF2` and `CFF `. */

#include "font.h"

#include <math.h>
#include <string.h>

enum
{
  OP_CALLSUBR  = 10,
  OP_RETURN    = 11,
  OP_ESCAPE    = 12,
  OP_ENDCHAR   = 14,
  OP_SHORT     = 28,
  OP_CALLGSUBR = 29,
  OP_FIXED     = 255,

  DICT_BLUE_VALUES = 6,
  DICT_CHARSET     = 15,
  DICT_CHARSTRINGS = 17,
  DICT_PRIVATE     = 18,
  DICT_SUBRS       = 19,
  DICT_VSTORE      = 24,
  DICT_LONG        = 29,
  DICT_FD_ARRAY    = 0x0C24,

  FIRST_ESCAPED = 34,
  FIRST_STRING  = 391,
  SUBR_BIAS     = 107,
  MAX_SUBRS     = 1239, /* with that bias */
  HEADER_SIZE   = 5
};

/* In the order of their codes; a dash is a code that CFF2 does not use. */
static const char operators[] =
  "- hstem - vstem vmoveto rlineto hlineto vlineto rrcurveto - callsubr - - "
  "- - vsindex blend - hstemhm hintmask cntrmask rmoveto hmoveto vstemhm "
  "rcurveline rlinecurve vvcurveto hhcurveto - callgsubr vhcurveto hvcurveto";

static const char escaped_operators[] =
  "hflex flex hflex1 flex1 endlayer boolcomp";

typedef LIST( Bytes ) Index;


static void
put_number( Arena* arena, Bytes* out, double value )
{
  if ( value != floor( value ) )
    put( arena, out, "14", OP_FIXED, (int)lround( value * 65536 ) );
  else if ( fabs( value ) <= 107 )
    put( arena, out, "1", (int)value + 139 );
  else
    put( arena, out, "12", OP_SHORT, (int)value );
}


static bool
parse_call( Scanner* in, Bytes* out, const Subroutines* list, int code )
{
  for ( size_t i = 0; i < MIN( list->count, MAX_SUBRS ); i++ )
    if ( scan_word( in, list->items[i].name ) )
    {
      put_number( in->arena, out, (int)i - SUBR_BIAS );
      put( in->arena, out, "1", code );
      return true;
    }
  return false;
}


void
parse_charstring( const Font* font, Scanner* in, Bytes* out )
{
  while ( strcmp( in->next.text, "-" ) != 0 )
  {
    int code = scan_choice( in, operators );

    if ( code >= 0 )
      put( in->arena, out, "1", code );
    else if ( scan_at_number( in ) )
      put_number( in->arena, out, scan_real( in, INT16_MIN, INT16_MAX ) );
    else if ( in->next.quoted )
      scan_hex( in, out );
    else if ( scan_word( in, "call" ) )
    {
      if ( !parse_call( in, out, &font->local_subrs, OP_CALLSUBR ) &&
           !parse_call( in, out, &font->global_subrs, OP_CALLGSUBR ) )
        scan_expected( in, "an earlier subroutine" );
    }
    else
    {
      code = scan_choice( in, escaped_operators );
      if ( code < 0 )
        return;
      put( in->arena, out, "11", OP_ESCAPE, FIRST_ESCAPED + code );
    }
  }
}


void
parse_blues( Font* font, Scanner* in )
{
  for ( int last = 0; scan_at_number( in ); )
  {
    int edge = scan_int16( in );

    put_number( font->arena, &font->private_dict, edge - last );
    last = edge;
  }
  put( font->arena, &font->private_dict, "1", DICT_BLUE_VALUES );
}


static void
put_index( const Font* font, Bytes* out, Index index )
{
  Arena* arena  = font->arena;
  int    offset = 1;

  put( arena, out, font->layout == LAYOUT_CFF ? "2" : "4", (int)index.count );
  if ( !index.count )
    return;

  put( arena, out, "14", 4, offset );
  for ( EACH( const Bytes, item, index ) )
  {
    offset += (int)item->count;
    put( arena, out, "4", offset );
  }
  for ( EACH( const Bytes, item, index ) )
    put_bytes( arena, out, *item );
}


static void
put_subroutines( const Font* font, Bytes* out, Subroutines list )
{
  Index index = { 0 };

  for ( EACH( const Subroutine, subroutine, list ) )
  {
    Bytes* code = APPEND( font->arena, index );

    put_bytes( font->arena, code, subroutine->code );
    if ( font->layout == LAYOUT_CFF )
      put( font->arena, code, "1", OP_RETURN );
  }
  put_index( font, out, index );
}


/* Appends to `body`, which starts at `base`, and says where in `owner`. */
static void
put_private_dict( const Font* font, Bytes* body, int base, Bytes* owner )
{
  Arena* arena = font->arena;
  Bytes  dict  = font->private_dict;

  put( arena, &dict, "141", DICT_LONG, (int)dict.count + 6, DICT_SUBRS );
  put( arena, owner, "14141", DICT_LONG, (int)dict.count, DICT_LONG,
       base + (int)body->count, DICT_PRIVATE );
  put_bytes( arena, body, dict );
  put_subroutines( font, body, font->local_subrs );
}


/* Offsets are always five bytes, so the top dictionary's size is known */
/* before its contents.                                                 */
void
write_cff2( Font* font )
{
  Arena* arena = font->arena;
  Bytes  out = { 0 }, top = { 0 }, body = { 0 }, font_dict = { 0 };
  Index  charstrings = { 0 };
  int    top_size    = font->axes.count ? 19 : 13;
  int    base        = HEADER_SIZE + top_size;

  put_subroutines( font, &body, font->global_subrs );

  if ( font->axes.count )
  {
    Bytes store = variation_store( font, 0, ( Bytes ){ 0 } );

    put( arena, &top, "141", DICT_LONG, base + (int)body.count, DICT_VSTORE );
    put( arena, &body, "2", (int)store.count );
    put_bytes( arena, &body, store );
  }

  for ( EACH( const Glyph, glyph, font->glyphs ) )
    *APPEND( arena, charstrings ) = glyph->charstring;
  put( arena, &top, "141", DICT_LONG, base + (int)body.count,
       DICT_CHARSTRINGS );
  put_index( font, &body, charstrings );

  put_private_dict( font, &body, base, &font_dict );

  put( arena, &top, "142", DICT_LONG, base + (int)body.count, DICT_FD_ARRAY );
  put_index( font, &body, ( Index ){ &font_dict, 1 } );

  put( arena, &out, "1112", 2, 0, HEADER_SIZE, top_size );
  put_bytes( arena, &out, top );
  put_bytes( arena, &out, body );
  add_table( font, "CFF2", out );
}


static Bytes
text_bytes( Arena* arena, const char* text )
{
  Bytes out = { 0 };

  put_data( arena, &out, text, strlen( text ) );
  return out;
}


/* The source's charstrings are CFF2's, so each gains its width and its end. */
void
write_cff( Font* font )
{
  enum
  {
    TOP_INDEX_SIZE = 11 + 23
  };

  Arena* arena = font->arena;
  Bytes  out = { 0 }, top = { 0 }, body = { 0 };
  Bytes  name    = text_bytes( arena, "Font" );
  Index  strings = { 0 }, charstrings = { 0 };
  int    base;

  for ( EACH( const Glyph, glyph, font->glyphs ) )
  {
    Bytes* code = APPEND( arena, charstrings );

    put_number( arena, code, glyph->advance );
    put_bytes( arena, code, glyph->charstring );
    put( arena, code, "1", OP_ENDCHAR );
    if ( glyph != font->glyphs.items )
      *APPEND( arena, strings ) =
        text_bytes( arena, glyph->name ? glyph->name : "filler" );
  }

  put( arena, &out, "1111", 1, 0, 4, 4 );
  put_index( font, &out, ( Index ){ &name, 1 } );
  base = (int)out.count + TOP_INDEX_SIZE;

  put_index( font, &body, strings );
  put_subroutines( font, &body, font->global_subrs );

  put( arena, &top, "141", DICT_LONG, base + (int)body.count, DICT_CHARSET );
  put( arena, &body, "122", 2, FIRST_STRING, (int)strings.count - 1 );

  put( arena, &top, "141", DICT_LONG, base + (int)body.count,
       DICT_CHARSTRINGS );
  put_index( font, &body, charstrings );
  put_private_dict( font, &body, base, &top );

  put_index( font, &out, ( Index ){ &top, 1 } );
  put_bytes( arena, &out, body );
  add_table( font, "CFF ", out );
}
