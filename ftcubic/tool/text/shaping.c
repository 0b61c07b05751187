#include "tool/text/shaping.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "tool/base/utf8.h"
#include "tool/font/shaper.h"
#include "tool/text/runs.h"

const Option shape_options[] = {
  { "features", 0, "LIST", "OpenType features, such as smcp,-kern",
    parse_string, offsetof( Shape_Options, features ) },
  { "direction", 0, "ltr|rtl|ttb|btt",
    "one direction for whole lines (default: mixed)", parse_choice_text,
    offsetof( Shape_Options, direction ) },
  { "script", 0, "TAG", "one ISO 15924 script for whole lines", parse_string,
    offsetof( Shape_Options, script ) },
  { "language", 0, "TAG", "the text's BCP 47 language (default: none)",
    parse_string, offsetof( Shape_Options, language ) },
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
  double               scale; /* from the face's 64ths of a pixel to pixels */
  bool                 one_run; /* a line */
  bool         whole_advances; /* so that a pair is spaced alike everywhere */
  hb_font_t*   font;
  hb_buffer_t* buffer;
  hb_feature_t* features;
  unsigned      feature_count;
  size_t        capacity; /* of the layout's glyphs */

} Shaper;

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

/* The rest of the line is the run's context, for letters that join. */
static bool
shape_run( Shaper* shaper, const char* line, size_t length, Text_Run run )
{
  const Shape_Options* options = shaper->options;
  hb_buffer_t*         buffer  = shaper->buffer;
  unsigned             count;

  hb_buffer_clear_contents( buffer );
  hb_buffer_set_cluster_level( buffer, HB_BUFFER_CLUSTER_LEVEL_CHARACTERS );
  hb_buffer_add_utf8( buffer, line, (int)length, (unsigned)run.start,
                      (int)run.length );

  hb_glyph_info_t* characters = hb_buffer_get_glyph_infos( buffer, &count );

  for ( unsigned i = 0; i < count; i++ )
    if ( characters[i].codepoint == '\t' )
      characters[i].codepoint = ' ';
  hb_buffer_set_direction( buffer, run.direction );
  hb_buffer_set_script( buffer, run.script );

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

/* Adds the shaped run, starting at `*pen`, and moves that to its end. */
static bool
place_run( Shaper* shaper, Layout* layout, const char* line, Point* pen )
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
                        { pen->x + positions[i].x_offset * shaper->scale,
                          pen->y - positions[i].y_offset * shaper->scale } };
    pen->x += positions[i].x_advance * shaper->scale;
    pen->y -= positions[i].y_advance * shaper->scale;
    if ( shaper->whole_advances )
      *pen = ( Point ){ round( pen->x ), round( pen->y ) };
  }
  return true;
}

static bool
place_line( Shaper*     shaper,
            Layout*     layout,
            const char* line,
            size_t      length,
            Point*      pen )
{
  Text_Run whole = {
    0, length, hb_direction_from_string( shaper->options->direction, -1 ),
    hb_script_from_string( shaper->options->script, -1 ) };
  size_t    count = 1;
  Text_Run* runs =
    shaper->one_run ? &whole : runs_of_line( line, length, &count );
  bool done = runs != NULL;

  for ( size_t i = 0; done && i < count; i++ )
    done = shape_run( shaper, line, length, runs[i] ) &&
           place_run( shaper, layout, line, pen );
  if ( runs != &whole )
    free( runs );
  return done;
}

static bool
place_lines( Shaper* shaper, Layout* layout, const char* text )
{
  const FT_Size_Metrics* metrics  = &shaper->face->size->metrics;
  const bool             vertical = shape_is_vertical( shaper->options );
  const double           ascent   = (double)metrics->ascender * shaper->scale;
  const double extent = ascent - (double)metrics->descender * shaper->scale;
  const double pitch =
    fmax( extent, fmax( (double)metrics->height, 64.0 * metrics->y_ppem ) *
                    shaper->scale );
  double offset = 0;

  for ( const char* line = text;; line++ )
  {
    const size_t length = strcspn( line, "\n" );

    /* Columns follow each other leftwards. */
    Point pen = vertical ? ( Point ){ -offset - pitch / 2, 0 }
                         : ( Point ){ 0, offset + ascent };

    if ( !place_line( shaper, layout, line, length, &pen ) )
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
  Shaper shaper = { .options = options,
                    .face    = font->face,
                    .one_run =
                      font->legacy || options->direction || options->script,
                    .whole_advances = style->hinting >= HINTING_NATIVE,
                    .font           = shaper_create( font, style ) };

  *layout = ( Layout ){ 0 };
  if ( !shaper.font )
    return false;
  shaper.scale  = font_pixel_scale( font ) / 64;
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
