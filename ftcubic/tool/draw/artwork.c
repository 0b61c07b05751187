#include "tool/draw/artwork.h"

#include <freetype/ftcolor.h>
#include <freetype/tttags.h>
#include <hb-ot.h>

#include "sfnt/open.h"
#include "tool/font/glyph_lookup.h"

enum
{
  NO_STRIKE        = -1,
  MAX_LAYERS_NAMED = 16
};

/* Colour fonts give a glyph contours of one or two points, to carry its box. */
static bool
encloses_area( const FT_Outline* outline )
{
  for ( int contour = 0; contour < outline->n_contours; contour++ )
  {
    const int first = contour_start( outline, contour );
    const int last  = outline->contours[contour];
    double    area  = 0;

    for ( int i = first; i <= last; i++ )
    {
      const FT_Vector a = outline->points[i];
      const FT_Vector b = outline->points[i < last ? i + 1 : first];

      area += (double)a.x * (double)b.y - (double)a.y * (double)b.x;
    }
    if ( area != 0 )
      return true;
  }
  return false;
}

/* An outline that does not load counts, so that its failure is heard of. */
static bool
has_own_ink( FT_Face face, FT_UInt glyph )
{
  return FT_IS_SCALABLE( face ) &&
         ( FT_Load_Glyph( face, glyph, FT_LOAD_NO_SCALE ) ||
           encloses_area( &face->glyph->outline ) );
}

static bool
has_layers( FT_Face face, FT_UInt glyph )
{
  FT_LayerIterator iterator = { .p = NULL };
  FT_UInt          layer, entry;

  /* The count is set even if the first layer is faulty. */
  (void)FT_Get_Color_Glyph_Layer( face, glyph, &layer, &entry, &iterator );
  return FT_IS_SCALABLE( face ) && iterator.num_layers > 0;
}

static unsigned
undrawn_drawings( const Tool_Font* font, FT_UInt glyph )
{
  FT_OpaquePaint paint = { .p = NULL };
  hb_blob_t*     document =
    hb_ot_color_glyph_reference_svg( font->tables, glyph );
  const bool has_svg = hb_blob_get_length( document ) > 0;

  hb_blob_destroy( document );
  return ( has_svg ? UNDRAWN_SVG : 0U ) |
         ( FT_Get_Color_Glyph_Paint( font->face, glyph,
                                     FT_COLOR_NO_ROOT_TRANSFORM, &paint )
             ? UNDRAWN_PAINT
             : 0U );
}

FT_Error
artwork_load_bitmap( Tool_Font* font, const Artwork* art, bool pixels )
{
  const FT_Error error = FT_Select_Size( font->strikes, art->strike );

  return error
           ? error
           : FT_Load_Glyph( font->strikes, art->glyph,
                            FT_LOAD_COLOR | FT_LOAD_NO_HINTING |
                              ( pixels ? 0 : FT_LOAD_BITMAP_METRICS_ONLY ) );
}

/* Sets `strike` to the best of those that have the glyph.  Returns whether */
/* that bitmap is in colour.                                                */
static bool
find_bitmap( Tool_Font* font, Artwork* art, double size )
{
  const FT_Face strikes  = font->strikes;
  bool          coloured = false, unreadable = false;

  for ( int i = 0; strikes && i < strikes->num_fixed_sizes && i < MAX_STRIKES;
        i++ )
  {
    const Artwork trial = { .glyph = art->glyph, .strike = i };

    if ( art->strike != NO_STRIKE &&
         !strike_is_better( strikes, i, art->strike, size ) )
      continue;

    const FT_Error   error  = artwork_load_bitmap( font, &trial, false );
    const FT_Bitmap* bitmap = &strikes->glyph->bitmap;

    if ( error )
      unreadable = unreadable || ( error != FT_Err_Missing_Bitmap &&
                                   !FT_IS_SCALABLE( strikes ) );
    else if ( strikes->glyph->format == FT_GLYPH_FORMAT_BITMAP &&
              bitmap->width > 0 && bitmap->rows > 0 )
    {
      art->strike = i;
      coloured    = bitmap->pixel_mode == FT_PIXEL_MODE_BGRA;
    }
  }
  if ( unreadable && art->strike == NO_STRIKE )
    art->undrawn |= UNDRAWN_BITMAP;
  return coloured;
}

Artwork
artwork_choose( Tool_Font* font, FT_UInt glyph, double size )
{
  Artwork art = { .glyph = glyph, .kind = ART_OUTLINE, .strike = NO_STRIKE };

  if ( font->legacy || !( FT_HAS_COLOR( font->face ) || font->strikes ) )
    return art;

  const bool inked  = has_own_ink( font->face, glyph );
  const bool layers = has_layers( font->face, glyph );
  const bool wants_bitmap =
    !layers && font->strikes && ( !inked || FT_HAS_COLOR( font->strikes ) );
  const bool coloured =
    layers || ( wants_bitmap && find_bitmap( font, &art, size ) );

  art.undrawn |= undrawn_drawings( font, glyph );
  if ( inked && !( coloured && font->colours.always ) )
    art.withheld = coloured;
  else if ( layers )
    art.kind = ART_LAYERS;
  else if ( art.strike != NO_STRIKE )
    art.kind = ART_BITMAP;
  else if ( art.undrawn )
    art.kind = ART_STAND_IN;
  else if ( !FT_IS_SCALABLE( font->face ) )
    art.kind = ART_NOTHING;
  return art;
}

void
notes_add( Art_Notes* notes, const Artwork* art )
{
  notes->withheld  = notes->withheld || art->withheld;
  notes->stand_ins = notes->stand_ins || art->kind == ART_STAND_IN;
  notes->undrawn |= art->undrawn;
}

/* Starts another clause. */
static char*
continued( char out[LINE_SIZE] )
{
  append( out, LINE_SIZE, "%s", *out ? "; " : "" );
  return out;
}

static void
append_undrawn( char out[LINE_SIZE], unsigned undrawn )
{
  static const char* const words[] = {
    "paint in 'COLR' version 1", "drawings in 'SVG '",
    "bitmaps that are damaged or not PNG" };

  const char* joint = "not drawn: ";

  for ( size_t i = 0; i < LENGTH_OF( words ); i++ )
    if ( undrawn & 1U << i )
    {
      append( *joint == ',' ? out : continued( out ), LINE_SIZE, "%s%s",
              joint, words[i] );
      joint = ", ";
    }
}

/* FreeType passes over such a table without a word. */
static void
append_unreadable( char out[LINE_SIZE], const Tool_Font* font )
{
  static const FT_ULong tags[] = { TTAG_COLR, TTAG_SVG, TTAG_sbix,
                                   TTAG_CBDT };

  char tag[TAG_SIZE];

  if ( FT_HAS_COLOR( font->face ) ||
       ( font->strikes && FT_HAS_COLOR( font->strikes ) ) )
    return;
  for ( size_t i = 0; i < LENGTH_OF( tags ); i++ )
    if ( sfnt_has_table( font->face, tags[i] ) )
      append( continued( out ), LINE_SIZE,
              "not drawn: '%s', which is damaged or lacks a companion table",
              tag_text( tags[i], tag ) );
}

const char*
notes_text( const Art_Notes* notes,
            const Tool_Font* font,
            const char*      switch_name,
            char             out[LINE_SIZE] )
{
  out[0] = '\0';
  append_unreadable( out, font );
  append_undrawn( out, notes->undrawn );
  if ( notes->stand_ins )
    append( continued( out ), LINE_SIZE,
            "a dashed box stands for a glyph that has nothing else" );
  if ( notes->withheld )
    append( continued( out ), LINE_SIZE,
            "some glyphs also come in colour, which %s draws", switch_name );
  return out;
}

static void
append_layers( char out[LINE_SIZE], const Tool_Font* font, FT_UInt glyph )
{
  FT_LayerIterator iterator = { .p = NULL };
  FT_UInt          layer, entry;
  char             name[NAME_SIZE];

  for ( int i = 0; i <= MAX_LAYERS_NAMED &&
                   FT_Get_Color_Glyph_Layer( font->face, glyph, &layer,
                                             &entry, &iterator );
        i++ )
  {
    if ( i == 0 )
      append( out, LINE_SIZE, "%u colour layer%s", iterator.num_layers,
              plural( iterator.num_layers ) );
    append( out, LINE_SIZE, "%s %s", i ? "," : ":",
            i < MAX_LAYERS_NAMED ? glyph_label( font, layer, name ) : "..." );
  }
}

const char*
artwork_text( Tool_Font* font, FT_UInt glyph, char out[LINE_SIZE] )
{
  const Artwork art = artwork_choose( font, glyph, MAX_FONT_SIZE );

  out[0] = '\0';
  append_layers( out, font, glyph );
  if ( art.strike != NO_STRIKE )
    append( continued( out ), LINE_SIZE, "a bitmap at up to %ld px",
            font->strikes->available_sizes[art.strike].y_ppem / 64 );
  append_undrawn( out, art.undrawn );
  return out;
}
