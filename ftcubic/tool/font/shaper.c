#include "tool/font/shaper.h"

#include <stdlib.h>

#include <hb-ft.h>

#include "sfnt/span.h"

#define TAG_VORG HB_TAG( 'V', 'O', 'R', 'G' )

enum
{
  VORG_DEFAULT = 4,
  VORG_COUNT   = 6
};

#define SETTLING_TRIES 8

typedef struct Shaper_
{
  const Tool_Font* font;
  FT_Int32         load_flags;
  hb_blob_t*       origins;       /* `VORG`, if it is to be read */
  hb_font_t*       origin_deltas; /* see `create_delta_font` */

} Shaper;

static void
free_shaper( void* data )
{
  Shaper* shaper = data;

  hb_blob_destroy( shaper->origins );
  hb_font_destroy( shaper->origin_deltas );
  free( shaper );
}

static hb_bool_t
get_nominal_glyph( hb_font_t*      font,
                   void*           font_data,
                   hb_codepoint_t  character,
                   hb_codepoint_t* glyph,
                   void*           user )
{
  const Char_Map* map = &( (const Shaper*)font_data )->font->characters;

  (void)user;
  *glyph = charmap_glyph( map, character );

  /* hb-ft knows the private codes of the Arabic symbol fonts of Windows. */
  return *glyph != 0 ||
         ( map->symbols && hb_font_get_nominal_glyph(
                             hb_font_get_parent( font ), character, glyph ) );
}

/* Anchors name stored points; hb-ft would index the finished outline. */
static hb_bool_t
get_stored_point( hb_font_t*     font,
                  void*          font_data,
                  hb_codepoint_t glyph,
                  unsigned       point,
                  hb_position_t* x,
                  hb_position_t* y,
                  void*          user )
{
  const Shaper*  shaper = font_data;
  FT_Cubic_Glyph description;

  (void)font;
  (void)user;
  if ( FT_Cubic_Load_Glyph( shaper->font->face, glyph, shaper->load_flags,
                            &description ) )
    return false;

  const bool found =
    !description->error && point < (unsigned)description->stored.n_points;

  if ( found )
  {
    *x = (hb_position_t)description->stored.points[point].x;
    *y = (hb_position_t)description->stored.points[point].y;
  }
  FT_Cubic_Done_Glyph( description );
  return found;
}

/* For bitmaps, and a font without vertical metrics: the glyph's advance is  */
/* centred on the column, and its ink on the step down.  hb-ft relies on     */
/* bearings that FreeType makes up for TrueType outlines only.               */
static hb_bool_t
get_centred_origin( hb_font_t*     font,
                    void*          font_data,
                    hb_codepoint_t glyph,
                    hb_position_t* x,
                    hb_position_t* y,
                    void*          user )
{
  const int64_t step = -(int64_t)hb_font_get_glyph_v_advance( font, glyph );
  hb_glyph_extents_t ink;

  (void)font_data;
  (void)user;
  (void)hb_font_get_glyph_extents( font, glyph, &ink );
  *x = hb_font_get_glyph_h_advance( font, glyph ) / 2;
  *y = (hb_position_t)( ink.y_bearing + ( step + ink.height ) / 2 );
  return true;
}

static Span
blob_span( hb_blob_t* blob )
{
  unsigned    size;
  const char* data = hb_blob_get_data( blob, &size );

  return ( Span ){ (const uint8_t*)data, size };
}

/* The bytes in the count of `VORG` and in each glyph id; 0 if the table is */
/* absent, cut short or of an unknown version.                              */
static size_t
origin_id_width( Span table )
{
  const uint16_t version = get_u16( table, 0 );
  const size_t   width   = version == 1 ? 2 : version == 2 ? 3 : 0;

  return span_has( table, VORG_COUNT + width,
                   get_uint( table, VORG_COUNT, width ) * ( width + 2 ) )
           ? width
           : 0;
}

/* In font units, at the default location. */
static int16_t
listed_origin( Span table, hb_codepoint_t glyph )
{
  const size_t width = origin_id_width( table );

  for ( size_t low = 0, high = get_uint( table, VORG_COUNT, width );
        low < high; )
  {
    const size_t   middle = low + ( high - low ) / 2;
    const size_t   record = VORG_COUNT + width + middle * ( width + 2 );
    const uint32_t id     = get_uint( table, record, width );

    if ( id == glyph )
      return get_s16( table, record + width );
    if ( id < glyph )
      low = middle + 1;
    else
      high = middle;
  }
  return get_s16( table, VORG_DEFAULT );
}

/* FreeType does not read `VORG`. */
static hb_bool_t
get_listed_origin( hb_font_t*     font,
                   void*          font_data,
                   hb_codepoint_t glyph,
                   hb_position_t* x,
                   hb_position_t* y,
                   void*          user )
{
  const Shaper* shaper = font_data;
  hb_position_t delta  = 0;

  (void)user;
  if ( shaper->origin_deltas )
    (void)hb_font_get_glyph_v_origin( shaper->origin_deltas, glyph, x,
                                      &delta );
  *x = hb_font_get_glyph_h_advance( font, glyph ) / 2;
  *y =
    (hb_position_t)( (int64_t)delta +
                     FT_MulFix(
                       listed_origin( blob_span( shaper->origins ), glyph ),
                       shaper->font->face->size->metrics.y_scale ) );
  return true;
}

static hb_blob_t*
reference_with_zero_origins( hb_face_t* face, hb_tag_t tag, void* tables )
{
  static const char zeros[8] = { 0, 1 };

  (void)face;
  return tag == TAG_VORG
           ? hb_blob_create( zeros, sizeof zeros, HB_MEMORY_MODE_READONLY,
                             NULL, NULL )
           : hb_face_reference_table( tables, tag );
}

/* HarfBuzz adds the deltas of `VVAR` only to a `VORG` of version 1.  Given */
/* one that is all zeros, its origins are those deltas.                     */
static hb_font_t*
create_delta_font( hb_font_t* like, hb_face_t* tables )
{
  hb_face_t* face =
    hb_face_create_for_tables( reference_with_zero_origins, tables, NULL );
  unsigned   count;
  const int* coordinates = hb_font_get_var_coords_normalized( like, &count );
  int        x_scale, y_scale;

  hb_face_set_glyph_count( face, hb_face_get_glyph_count( tables ) );

  hb_font_t* font = hb_font_create( face );

  hb_face_destroy( face );
  hb_font_get_scale( like, &x_scale, &y_scale );
  hb_font_set_scale( font, x_scale, y_scale );
  hb_font_set_var_coords_normalized( font, coordinates, count );
  return font;
}

static void
set_functions( hb_font_t* font, Shaper* shaper )
{
  const Tool_Font* source    = shaper->font;
  hb_font_funcs_t* functions = hb_font_funcs_create();

  hb_font_funcs_set_glyph_contour_point_func( functions, get_stored_point,
                                              NULL, NULL );
  if ( !source->legacy )
  {
    hb_font_funcs_set_nominal_glyph_func( functions, get_nominal_glyph, NULL,
                                          NULL );
    shaper->origins = hb_face_reference_table( source->tables, TAG_VORG );
  }
  if ( shaper->origins && origin_id_width( blob_span( shaper->origins ) ) )
  {
    if ( source->variation )
      shaper->origin_deltas = create_delta_font( font, source->tables );
    hb_font_funcs_set_glyph_v_origin_func( functions, get_listed_origin, NULL,
                                           NULL );
  }
  else if ( !FT_HAS_VERTICAL( source->face ) ||
            !FT_IS_SCALABLE( source->face ) )
    hb_font_funcs_set_glyph_v_origin_func( functions, get_centred_origin,
                                           NULL, NULL );
  hb_font_set_funcs( font, functions, shaper, free_shaper );
  hb_font_funcs_destroy( functions );
}

static FT_Int32
metric_load_flags( const Tool_Font* font, const Style* style )
{
  if ( FT_IS_SCALABLE( font->face ) )
    return style_load_flags( style );

  /* Colour strikes go by `hmtx`; the others are spaced for their pixels. */
  return FT_LOAD_BITMAP_METRICS_ONLY |
         ( FT_HAS_COLOR( font->face ) ? FT_LOAD_NO_HINTING : 0 );
}

void
shaper_settle_advances( const Tool_Font* font )
{
  /* A damaged glyph may fail before its metrics are read. */
  for ( FT_UInt glyph = 0; font->variation && glyph < SETTLING_TRIES;
        glyph++ )
    if ( !FT_Load_Glyph( font->face, glyph, FT_LOAD_NO_SCALE ) )
      return;
}

hb_font_t*
shaper_create( Tool_Font* font, const Style* style )
{
  const FT_Error error = style_apply( style, font );

  if ( error )
  {
    report( "%s: cannot set the size %g: %s", font->path, style->size,
            error_text( error ) );
    return NULL;
  }

  Shaper* shaper = allocate( 1, sizeof *shaper );

  if ( !shaper )
    return NULL;
  *shaper = ( Shaper ){ .font       = font,
                        .load_flags = metric_load_flags( font, style ) };

  if ( !font->legacy )
    shaper_settle_advances( font );

  hb_font_t* parent = hb_ft_font_create_referenced( font->face );

  hb_ft_font_set_load_flags( parent, shaper->load_flags );
  if ( style->hinting != HINTING_NONE )
    hb_font_set_ppem( parent, font->face->size->metrics.x_ppem,
                      font->face->size->metrics.y_ppem );

  hb_font_t* result = hb_font_create_sub_font( parent );

  hb_font_destroy( parent );
  if ( !font->legacy )
    hb_font_set_face( result, font->tables );
  set_functions( result, shaper );
  return result;
}
