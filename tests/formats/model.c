#include "model.h"

#include "outline.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define DROPOUT_BITS ( 0xE0 | FT_CURVE_TAG_HAS_SCANMODE )

/* Marks a midpoint in the model, which may be rounded either way. */
#define IMPLIED 0x08

#define IS_CUBIC( tag ) ( FT_CURVE_TAG( tag ) == FT_CURVE_TAG_CUBIC )


/* A point's kind is a word that follows `contour` or a coordinate. */
static char*
marks_source( const char* source )
{
  char* result     = text( "%s", source );
  bool  in_contour = false;

  for ( char* word = result; *( word += strspn( word, " \n" ) ); )
  {
    size_t length = strcspn( word, *word == '#' ? "\n" : " \n" );

    if ( in_contour && strchr( "ZQC", *word ) )
    {
      bool marked = *word == 'C' || length == 2;

      memset( word, ' ', length );
      *word = marked ? 'Z' : 'Q';
    }
    else if ( islower( (unsigned char)*word ) )
      in_contour = !strncmp( word, "contour ", 8 );
    word += length;
  }
  return result;
}


Model
model_of( const char* source )
{
  return ( Model ){ open_stock_source( source ),
                    open_stock_source( marks_source( source ) ) };
}


static FT_Outline
copy_with_room( const FT_Outline* outline, size_t points )
{
  FT_Outline copy = *outline;

  copy.points   = scratch( points * sizeof *copy.points );
  copy.tags     = scratch( points );
  copy.contours = scratch( outline->n_contours * sizeof *copy.contours );
  return copy;
}


FT_Outline
model_stored( Model model, FT_UInt glyph, FT_Int32 flags )
{
  const FT_Outline* places = &load( model.places, glyph, flags )->outline;
  const FT_Outline* marks =
    &load( model.marks, glyph, FT_LOAD_NO_SCALE )->outline;
  FT_Outline stored = copy_with_room( places, places->n_points );

  for ( int c = 0; c < stored.n_contours; c++ )
    stored.contours[c] = places->contours[c];

  for ( int i = 0; i < stored.n_points; i++ )
  {
    bool on     = places->tags[i] & FT_CURVE_TAG_ON;
    bool marked = marks->tags[i] & FT_CURVE_TAG_ON;

    stored.points[i] = places->points[i];
    stored.tags[i]   = on       ? FT_CURVE_TAG_ON
                       : marked ? FT_CURVE_TAG_CUBIC
                                : FT_CURVE_TAG_CONIC;
  }
  return stored;
}


static bool
keeps_rules( const FT_Outline* stored, int first, int last )
{
  bool odd = false;

  for ( int i = first; i <= last; i++ )
  {
    int tag  = stored->tags[i];
    int next = stored->tags[i < last ? i + 1 : first];

    if ( tag != next && tag != FT_CURVE_TAG_ON && next != FT_CURVE_TAG_ON )
      return false;
    if ( odd && !IS_CUBIC( tag ) )
      return false;
    odd ^= IS_CUBIC( tag );
  }
  return !odd;
}


/* A contour that hinting has broken is read as quadratic. */
static void
demote_broken_contours( FT_Outline* stored )
{
  for ( int c = 0; c < stored->n_contours; c++ )
  {
    int first = contour_start( stored, c ), last = stored->contours[c];

    if ( !keeps_rules( stored, first, last ) )
      for ( int i = first; i <= last; i++ )
        stored->tags[i] &= FT_CURVE_TAG_ON;
  }
}


static void
add_point( FT_Outline* outline, FT_Vector point, int tag )
{
  outline->points[outline->n_points] = point;
  outline->tags[outline->n_points++] = (unsigned char)tag;
}


static void
draw_contour( FT_Outline*       drawn,
              const FT_Outline* stored,
              int               first,
              int               last )
{
  bool odd = false;

  for ( int i = first; i <= last; i++ )
  {
    int       before = i > first ? i - 1 : last;
    int       tag    = stored->tags[i];
    FT_Vector a = stored->points[before], b = stored->points[i];

    if ( !odd && IS_CUBIC( tag ) && IS_CUBIC( stored->tags[before] ) )
      add_point( drawn, ( FT_Vector ){ ( a.x + b.x ) / 2, ( a.y + b.y ) / 2 },
                 FT_CURVE_TAG_ON | IMPLIED );
    add_point( drawn, b, tag );
    odd ^= IS_CUBIC( tag );
  }
}


FT_Outline
model_drawn( const FT_Outline* stored )
{
  FT_Outline drawn = copy_with_room( stored, 2 * (size_t)stored->n_points );

  drawn.n_points = 0;
  for ( int c = 0; c < stored->n_contours; c++ )
  {
    draw_contour( &drawn, stored, contour_start( stored, c ),
                  stored->contours[c] );
    drawn.contours[c] = drawn.n_points - 1;
  }
  return drawn;
}


static bool
same_point( const FT_Outline* model, int i, const FT_Outline* actual, int k )
{
  FT_Pos slack = model->tags[i] & IMPLIED ? 1 : 0;

  return FT_CURVE_TAG( model->tags[i] ) == FT_CURVE_TAG( actual->tags[k] ) &&
         labs( model->points[i].x - actual->points[k].x ) <= slack &&
         labs( model->points[i].y - actual->points[k].y ) <= slack;
}


/* Only a contour that would start on a cubic control may be rotated. */
static bool
same_contour( const FT_Outline* model, const FT_Outline* actual, int contour )
{
  int  first = contour_start( model, contour );
  int  count = model->contours[contour] + 1 - first;
  bool free_start =
    IS_CUBIC( model->tags[first] ) || model->tags[first] & IMPLIED;

  if ( model->contours[contour] != actual->contours[contour] )
    return false;

  for ( int shift = 0; shift < ( free_start ? count : 1 ); shift++ )
  {
    int i = 0;

    while ( i < count && same_point( model, first + i, actual,
                                     first + ( i + shift ) % count ) )
      i++;
    if ( i == count )
      return true;
  }
  return false;
}


static bool
same_dropout_modes( const FT_Outline* stock, const FT_Outline* actual, int c )
{
  int first = contour_start( actual, c );

  for ( int i = first + 1; i <= actual->contours[c]; i++ )
    if ( actual->tags[i] & DROPOUT_BITS )
      return false;

  return !( DROPOUT_BITS & ( stock->tags[contour_start( stock, c )] ^
                             actual->tags[first] ) );
}


static const char*
slot_fault( FT_GlyphSlot slot, FT_GlyphSlot stock, const FT_Outline* stored )
{
  FT_Outline drawn = model_drawn( stored );

  if ( !outline_is_ordinary( &slot->outline ) )
    return "tags";
  if ( slot->outline.n_contours != drawn.n_contours ||
       slot->outline.flags != stock->outline.flags )
    return "contours or flags";

  for ( int c = 0; c < drawn.n_contours; c++ )
  {
    if ( !same_contour( &drawn, &slot->outline, c ) )
      return text( "shape:\n%s\nnot\n%s", contours_of( &slot->outline ),
                   contours_of( &drawn ) );
    if ( !same_dropout_modes( &stock->outline, &slot->outline, c ) )
      return "drop-out mode";
  }

  if ( memcmp( &slot->metrics, &stock->metrics, sizeof slot->metrics ) != 0 ||
       slot->linearHoriAdvance != stock->linearHoriAdvance )
    return "metrics";
  return NULL;
}


static const char*
description_fault( FT_Cubic_Glyph    glyph,
                   const FT_Outline* outline,
                   const FT_Outline* stored )
{
  if ( glyph->error || glyph->num_terms ||
       strcmp( kinds_of( &glyph->stored ), kinds_of( stored ) ) != 0 )
    return text( "description: %s", kinds_of( &glyph->stored ) );

  for ( int c = 0; c < stored->n_contours; c++ )
    for ( int i = contour_start( stored, c ); i <= stored->contours[c]; i++ )
    {
      int index = glyph->outline_index[i];

      if ( !same_point( stored, i, &glyph->stored, i ) ||
           glyph->stored.tags[i] != stored->tags[i] )
        return "stored point";
      if ( index < contour_start( outline, c ) ||
           index > outline->contours[c] ||
           outline->points[index].x != stored->points[i].x ||
           outline->points[index].y != stored->points[i].y )
        return "index map";
    }
  return NULL;
}


static void
check_glyph( FT_Face face, Model model, FT_UInt id, const Setting* setting )
{
  FT_Outline     stored = model_stored( model, id, setting->flags );
  FT_GlyphSlot   slot   = load( face, id, setting->flags );
  const char*    fault;
  FT_Cubic_Glyph glyph;

  demote_broken_contours( &stored );
  fault = slot_fault( slot, model.places->glyph, &stored );

  assert_int_equal( FT_Cubic_Load_Glyph( face, id, setting->flags, &glyph ),
                    0 );
  if ( !fault )
    fault = slot_fault( slot, model.places->glyph, &stored );
  if ( !fault )
    fault = description_fault( glyph, &slot->outline, &stored );
  FT_Cubic_Done_Glyph( glyph );

  if ( fault )
    fail_msg( "%s, glyph %u, %u ppem, flags 0x%x: wrong %s",
              face->family_name, id, setting->ppem, (unsigned)setting->flags,
              fault );
}


void
assert_follows_model( FT_Face face, Model model )
{
  assert_int_equal( face->num_glyphs, model.places->num_glyphs );

  for ( size_t i = 0; i < setting_count; i++ )
  {
    apply_setting( face, &settings[i] );
    apply_setting( model.places, &settings[i] );
    for ( FT_UInt id = 0; id < (FT_UInt)face->num_glyphs; id++ )
      check_glyph( face, model, id, &settings[i] );
  }
}
