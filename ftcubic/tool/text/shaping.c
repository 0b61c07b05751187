#include "tool/text/shaping.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include <hb-ft.h>

#include "tool/base/utf8.h"

const Option shape_options[] = {
  { "features", 0, "LIST", "OpenType features, such as smcp,-kern",
    parse_string, offsetof( Shape_Options, features ) },
  { "direction", 0, "ltr|rtl|ttb|btt",
    "the text's direction (default: by its script)", parse_choice_text,
    offsetof( Shape_Options, direction ) },
  { "script", 0, "TAG", "its ISO 15924 script (default: guessed)",
    parse_string, offsetof( Shape_Options, script ) },
  { "language", 0, "TAG", "its BCP 47 language (default: none)", parse_string,
    offsetof( Shape_Options, language ) },
  { 0 } };

bool
shape_is_vertical( const Shape_Options* options )
{
  return HB_DIRECTION_IS_VERTICAL(
    hb_direction_from_string( options->direction, -1 ) );
}

typedef struct Shaper_
{
  const Shape_Options* options;
  FT_Face              face;
  FT_Int32             load_flags;
  bool         whole_advances; /* so that a pair is spaced alike everywhere */
  hb_font_t*   font;
  hb_buffer_t* buffer;
  hb_feature_t* features;
  unsigned      feature_count;
  size_t        capacity; /* of the layout's glyphs */

} Shaper;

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
  if ( FT_Cubic_Load_Glyph( shaper->face, glyph, shaper->load_flags,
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

/* For a font without vertical metrics: the glyph's advance is centred on the */
/* column, and its ink on the step down.  hb-ft relies on bearings that      */
/* FreeType makes up for TrueType glyphs only.                               */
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

/* HarfBuzz's own table readers may know neither cubics nor 'HMTX', so */
/* characters, advances and extents all come from FreeType.            */
static hb_font_t*
create_font( Shaper* shaper, bool hinted )
{
  hb_font_t*       parent    = hb_ft_font_create_referenced( shaper->face );
  hb_font_funcs_t* functions = hb_font_funcs_create();

  hb_ft_font_set_load_flags( parent, shaper->load_flags );
  if ( hinted )
    hb_font_set_ppem( parent, shaper->face->size->metrics.x_ppem,
                      shaper->face->size->metrics.y_ppem );

  hb_font_t* font = hb_font_create_sub_font( parent );

  hb_font_funcs_set_glyph_contour_point_func( functions, get_stored_point,
                                              NULL, NULL );
  if ( !FT_HAS_VERTICAL( shaper->face ) )
    hb_font_funcs_set_glyph_v_origin_func( functions, get_centred_origin,
                                           NULL, NULL );
  hb_font_set_funcs( font, functions, shaper, NULL );
  hb_font_funcs_destroy( functions );
  hb_font_destroy( parent );
  return font;
}

static bool
parse_features( Shaper* shaper )
{
  const char* list = shaper->options->features;
  char        item[ITEM_SIZE];

  shaper->features =
    allocate( list ? strlen( list ) : 0, sizeof *shaper->features );
  if ( !shaper->features )
    return false;
  while ( next_list_item( &list, item ) )
    if ( !hb_feature_from_string(
           item, -1, &shaper->features[shaper->feature_count++] ) )
      return FAIL( "'%s' is not a feature such as smcp, -kern or aalt=2",
                   item );
  return true;
}

static bool
shape_line( Shaper* shaper, const char* line, size_t length )
{
  const Shape_Options* options = shaper->options;
  hb_buffer_t*         buffer  = shaper->buffer;

  hb_buffer_clear_contents( buffer );
  hb_buffer_set_content_type( buffer, HB_BUFFER_CONTENT_TYPE_UNICODE );
  hb_buffer_set_cluster_level( buffer, HB_BUFFER_CLUSTER_LEVEL_CHARACTERS );
  for ( size_t at = 0, step; at < length; at += step ? step : 1 )
  {
    uint32_t c;

    step = utf8_decode( line + at, &c );
    hb_buffer_add( buffer, c == '\t' ? ' ' : c, (unsigned)at );
  }
  hb_buffer_set_direction(
    buffer, hb_direction_from_string( options->direction, -1 ) );
  hb_buffer_set_script( buffer,
                        hb_script_from_string( options->script, -1 ) );

  /* Not the locale's language: a picture is to be the same everywhere. */
  hb_buffer_set_language(
    buffer, hb_language_from_string(
              options->language ? options->language : "und", -1 ) );
  hb_buffer_guess_segment_properties( buffer );
  hb_shape( shaper->font, buffer, shaper->features, shaper->feature_count );
  return hb_buffer_allocation_successful( buffer ) ||
         FAIL( "the text is too complex to shape" );
}

static bool
reserve( Shaper* shaper, Layout* layout, size_t more )
{
  if ( layout->count + more <= shaper->capacity )
    return true;
  if ( layout->count + more > MAX_TEXT_GLYPHS )
    return FAIL( "the text makes more than the limit of %d glyphs",
                 MAX_TEXT_GLYPHS );
  shaper->capacity = 2 * ( layout->count + more );

  Placed_Glyph* glyphs =
    realloc( layout->glyphs, shaper->capacity * sizeof *glyphs );

  if ( glyphs )
    layout->glyphs = glyphs;
  else
    report_no_memory();
  return glyphs != NULL;
}

/* Adds the shaped line, starting at `*pen`, and moves that to its end. */
static bool
place_line( Shaper* shaper, Layout* layout, const char* line, Point* pen )
{
  unsigned               count;
  const hb_glyph_info_t* infos =
    hb_buffer_get_glyph_infos( shaper->buffer, &count );
  const hb_glyph_position_t* positions =
    hb_buffer_get_glyph_positions( shaper->buffer, NULL );

  if ( !reserve( shaper, layout, count ) )
    return false;
  for ( unsigned i = 0; i < count; i++ )
  {
    if ( infos[i].codepoint == 0 && layout->missing++ == 0 )
      utf8_decode( line + infos[i].cluster, &layout->first_missing );
    layout->glyphs[layout->count++] =
      ( Placed_Glyph ){ infos[i].codepoint,
                        { pen->x + positions[i].x_offset / 64.0,
                          pen->y - positions[i].y_offset / 64.0 } };
    pen->x += positions[i].x_advance / 64.0;
    pen->y -= positions[i].y_advance / 64.0;
    if ( shaper->whole_advances )
      *pen = ( Point ){ round( pen->x ), round( pen->y ) };
  }
  return true;
}

static bool
place_lines( Shaper* shaper, Layout* layout, const char* text )
{
  const FT_Size_Metrics* metrics  = &shaper->face->size->metrics;
  const bool             vertical = shape_is_vertical( shaper->options );
  const double           ascent   = (double)metrics->ascender / 64;
  const double           extent   = ascent - (double)metrics->descender / 64;
  const double           pitch =
    fmax( fmax( extent, (double)metrics->height / 64 ), metrics->y_ppem );
  double offset = 0;

  for ( const char* line = text;; line++ )
  {
    const size_t length = strcspn( line, "\n" );

    /* Columns follow each other leftwards. */
    Point pen = vertical ? ( Point ){ -offset - pitch / 2, 0 }
                         : ( Point ){ 0, offset + ascent };

    if ( !shape_line( shaper, line, length ) ||
         !place_line( shaper, layout, line, &pen ) )
      return false;
    layout->width = vertical ? offset + pitch : fmax( layout->width, pen.x );
    layout->height =
      vertical ? fmax( layout->height, pen.y ) : offset + extent;
    offset += pitch;
    line += length;
    if ( !*line )
      break;
  }
  for ( size_t i = 0; vertical && i < layout->count; i++ )
    layout->glyphs[i].origin.x += layout->width;
  return true;
}

bool
layout_text( Layout*              layout,
             Tool_Font*           font,
             const Style*         style,
             const Shape_Options* options,
             const char*          text )
{
  Shaper         shaper = { .options        = options,
                            .face           = font->face,
                            .load_flags     = style_load_flags( style ),
                            .whole_advances = style->hinting >= HINTING_NATIVE };
  const FT_Error error  = style_apply( style, font );

  *layout = ( Layout ){ 0 };
  if ( error )
    return FAIL( "%s: cannot set the size %g: %s", font->path, style->size,
                 error_text( error ) );

  shaper.font   = create_font( &shaper, style->hinting != HINTING_NONE );
  shaper.buffer = hb_buffer_create();

  const bool done =
    parse_features( &shaper ) && place_lines( &shaper, layout, text );

  free( shaper.features );
  hb_buffer_destroy( shaper.buffer );
  hb_font_destroy( shaper.font );
  if ( !done )
    layout_free( layout );
  return done;
}

void
layout_free( Layout* layout )
{
  free( layout->glyphs );
  *layout = ( Layout ){ 0 };
}

void
layout_report_missing( const Layout* layout, const Tool_Font* font )
{
  if ( layout->missing == 1 )
    report( "%s: no glyph for U+%04X; .notdef stands in", font->path,
            layout->first_missing );
  else if ( layout->missing > 1 )
    report( "%s: no glyph for U+%04X and %zu more; .notdef stands in",
            font->path, layout->first_missing, layout->missing - 1 );
}
