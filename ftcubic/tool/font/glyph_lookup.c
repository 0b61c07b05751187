#include "tool/font/glyph_lookup.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "tool/base/utf8.h"

static bool
is_decimal( const char* text )
{
  return *text && text[strspn( text, "0123456789" )] == '\0';
}

static bool
find_by_name( const Tool_Font* font, const char* text, FT_UInt* glyph )
{
  char name[NAME_SIZE];

  *glyph = FT_Get_Name_Index( font->face, text );
  return *glyph != 0 || strcmp( text, ".notdef" ) == 0 ||
         ( *text && strcmp( text, glyph_name( font, 0, name ) ) == 0 );
}

/* A character, and perhaps a variation selector; else that is 0. */
typedef struct Sequence_
{
  uint32_t character, selector;

} Sequence;

static bool
read_characters( const char* text, Sequence* sequence )
{
  const size_t first = *text ? utf8_decode( text, &sequence->character ) : 0;

  sequence->selector = 0;
  return first > 0 && ( !text[first] ||
                        ( !text[first + utf8_decode( text + first,
                                                     &sequence->selector )] &&
                          is_variation_selector( sequence->selector ) ) );
}

/* Takes "U+0041" off the text. */
static bool
take_code_point( const char** text, uint32_t* character )
{
  if ( strncasecmp( *text, "U+", 2 ) != 0 )
    return false;

  const char*         digits = *text + 2;
  const unsigned long code   = strtoul( digits, NULL, 16 );

  *text      = digits + strspn( digits, "0123456789abcdefABCDEF" );
  *character = code <= LAST_CHARACTER ? (uint32_t)code : LAST_CHARACTER + 1;
  return *text > digits;
}

static bool
read_code_points( const char* text, Sequence* sequence )
{
  sequence->selector = 0;
  if ( !take_code_point( &text, &sequence->character ) )
    return false;
  if ( !*text )
    return true;
  text += strspn( text, ", " );
  return take_code_point( &text, &sequence->selector ) && !*text &&
         is_variation_selector( sequence->selector );
}

/* As in text, a selector that the font does not list changes nothing. */
static FT_UInt
find_sequence( const Tool_Font* font, Sequence sequence )
{
  const Char_Map* map = &font->characters;

  if ( sequence.character > LAST_CHARACTER )
    return 0;

  const FT_UInt plain = charmap_glyph( map, sequence.character );

  if ( !sequence.selector )
    return plain;

  const FT_UInt variant =
    charmap_variant( map, sequence.character, sequence.selector );

  if ( plain && !variant )
    report( "%s: no variant of U+%04X for U+%04X; its usual glyph stands in",
            font->path, sequence.character, sequence.selector );
  return variant ? variant : plain;
}

bool
glyph_find( const Tool_Font* font, const char* text, FT_UInt* glyph )
{
  Sequence sequence;

  if ( read_characters( text, &sequence ) )
  {
    *glyph = find_sequence( font, sequence );
    if ( *glyph != 0 || find_by_name( font, text, glyph ) )
      return true;
    if ( is_decimal( text ) )
      return FAIL( "%s: no glyph for the digit %s; for the id, write gid%s",
                   font->path, text, text );
    return FAIL( "%s: no glyph for '%s' (U+%04X)", font->path, text,
                 sequence.character );
  }
  if ( read_code_points( text, &sequence ) )
  {
    *glyph = find_sequence( font, sequence );
    return *glyph != 0 || FAIL( "%s: no glyph for %s", font->path, text );
  }

  const char* digits = strncmp( text, "gid", 3 ) == 0 ? text + 3 : text;

  if ( ( digits == text || !is_decimal( digits ) ) &&
       find_by_name( font, text, glyph ) )
    return true;
  if ( !is_decimal( digits ) )
    return FAIL( "%s: no glyph named '%s'", font->path, text );

  const unsigned long id = strtoul( digits, NULL, 10 );

  *glyph = (FT_UInt)id;
  return id < (unsigned long)font->face->num_glyphs ||
         FAIL( "%s: no glyph %s; ids run from 0 to %ld", font->path, digits,
               font->face->num_glyphs - 1 );
}

const char*
glyph_name( const Tool_Font* font, FT_UInt glyph, char out[NAME_SIZE] )
{
  /* FreeType calls every glyph that the font leaves unnamed `.notdef`. */
  if ( FT_Get_Glyph_Name( font->face, glyph, out, NAME_SIZE ) ||
       ( glyph != 0 && strcmp( out, ".notdef" ) == 0 ) )
    out[0] = '\0';
  return out;
}

const char*
glyph_label( const Tool_Font* font, FT_UInt glyph, char out[NAME_SIZE] )
{
  if ( !*glyph_name( font, glyph, out ) )
    snprintf( out, NAME_SIZE, "gid%u", glyph );
  return out;
}

const char*
glyph_title( const Tool_Font* font, FT_UInt glyph, char out[TITLE_SIZE] )
{
  char name[NAME_SIZE];

  snprintf( out, TITLE_SIZE, "glyph %u", glyph );
  if ( *glyph_name( font, glyph, name ) )
    append( out, TITLE_SIZE, " (%s)", name );
  return out;
}

typedef struct Formula_Writer_
{
  const Tool_Font*     font;
  const FT_Cubic_Term* terms;
  char*                out;
  unsigned             layers; /* CFF2 layers named so far */

} Formula_Writer;

/* The first term of the expression that ends at `last`. */
static uint32_t
expression_start( const FT_Cubic_Term* terms, uint32_t last )
{
  for ( int missing = 1; last > 0; last-- )
  {
    missing += terms[last].composer ? 1 : -1;
    if ( missing == 0 )
      break;
  }
  return last;
}

static bool
is_empty_background( const Formula_Writer* writer, uint32_t term )
{
  return !writer->terms[term].composer &&
         writer->terms[term].glyph_index < 0 &&
         font_has( writer->font, FT_CUBIC_FACE_TRUETYPE );
}

static void
write_expression( Formula_Writer* writer, uint32_t last, unsigned depth )
{
  static const char* const composers[8] = {
    "",          "cut-from",    "minus",    "xor",
    "intersect", "replaced-by", "ignoring", "union" };
  const unsigned max_depth = 1000;

  const FT_Cubic_Term* term = &writer->terms[last];
  char                 name[NAME_SIZE];

  if ( !term->composer || last < 2 )
  {
    if ( term->glyph_index >= 0 )
      append( writer->out, LINE_SIZE, "%s",
              glyph_label( writer->font, (FT_UInt)term->glyph_index, name ) );
    else if ( is_empty_background( writer, last ) )
      append( writer->out, LINE_SIZE, "nothing" );
    else
      append( writer->out, LINE_SIZE, "layer%u", ++writer->layers );
    return;
  }

  const uint32_t argument = expression_start( writer->terms, last - 1 );

  /* Adding a first operand to nothing goes without saying. */
  if ( argument == 0 || ( is_empty_background( writer, argument - 1 ) &&
                          term->composer & FT_CUBIC_INK_ARGUMENT ) )
    write_expression( writer, last - 1, depth );
  else if ( depth > max_depth )
    append( writer->out, LINE_SIZE, "..." );
  else
  {
    append( writer->out, LINE_SIZE, "%s", depth ? "(" : "" );
    write_expression( writer, argument - 1, depth + 1 );
    append( writer->out, LINE_SIZE, " %s ", composers[term->composer & 7] );
    write_expression( writer, last - 1, depth + 1 );
    append( writer->out, LINE_SIZE, "%s", depth ? ")" : "" );
  }
}

const char*
formula_text( const Tool_Font* font,
              FT_Cubic_Glyph   description,
              char             out[LINE_SIZE] )
{
  Formula_Writer writer = { font, description->terms, out, 0 };

  out[0] = '\0';
  if ( description->num_terms > 0 )
    write_expression( &writer, description->num_terms - 1, 0 );
  return out;
}

FT_Cubic_Glyph
glyph_describe( Tool_Font* font, FT_UInt glyph, const Style* style )
{
  FT_Cubic_Glyph description = NULL;
  FT_Error       error       = style_apply( style, font );

  if ( !error )
    error = FT_Cubic_Load_Glyph( font->face, glyph, style_load_flags( style ),
                                 &description );
  if ( error )
    report( "%s: cannot examine glyph %u: %s", font->path, glyph,
            error_text( error ) );
  return description;
}

const char*
point_kind( const Tool_Font* font, const FT_Outline* stored, int point )
{
  switch ( FT_CURVE_TAG( stored->tags[point] ) )
  {
  case FT_CURVE_TAG_ON:
    return "on-curve";
  case FT_CURVE_TAG_CONIC:
    return "quadratic";
  default:
    return font_has( font, FT_CUBIC_FACE_BSPLINE ) ? "knot" : "cubic";
  }
}

int
contour_start( const FT_Outline* outline, int contour )
{
  return contour > 0 ? outline->contours[contour - 1] + 1 : 0;
}
