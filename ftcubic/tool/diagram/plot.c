#include "tool/diagram/plot.h"

#include <math.h>

#include <freetype/ftoutln.h>
#include <freetype/tttables.h>

#include "tool/draw/enlarged_pixels.h"

#define GRID_COLOUR  0x20304024U
#define INK_TINT     0x2030401CU
#define RESULT_TINT  0x20304048U
#define OPERAND_TINT 0x7040B012U

enum
{
  MIN_GRID_PITCH   = 5,
  MAX_PLAIN_POINTS = 1500, /* more are stroked in pieces, and not filled */
  MAX_REACH        = 1 << 19
};

Point
plot_point( const Plot* plot, Point point )
{
  return ( Point ){ plot->origin.x + point.x * plot->scale,
                    plot->origin.y - point.y * plot->scale };
}

bool
plot_shows( const Plot* plot, unsigned part )
{
  return !( plot->diagram->hidden & part );
}

/* cairo's time grows with the square of a tangled path's length, so a long */
/* one is stroked a segment at a time.                                      */
static void
stroke_piecewise( cairo_t* cr, const cairo_path_t* path, Mark line )
{
  cairo_new_path( cr );
  for ( int i = 0, start = 0; i < path->num_data;
        i += path->data[i].header.length )
  {
    cairo_path_data_t* data  = &path->data[i];
    const cairo_path_t piece = { CAIRO_STATUS_SUCCESS, data,
                                 data->header.length };
    const bool         close = data->header.type == CAIRO_PATH_CLOSE_PATH;
    const cairo_path_data_t* end =
      close ? &path->data[start] : data + piece.num_data - 1;

    if ( data->header.type == CAIRO_PATH_MOVE_TO )
      start = i + 1;
    else
    {
      if ( close )
        cairo_line_to( cr, end->point.x, end->point.y );
      else
        cairo_append_path( cr, &piece );
      mark_stroke( cr, line );
    }
    cairo_move_to( cr, end->point.x, end->point.y );
  }
  cairo_new_path( cr );
}

void
plot_stroke( Plot* plot, Mark line )
{
  cairo_t* cr = plot->painter->cr;

  if ( !cairo_has_current_point( cr ) )
    return;
  plot->uses[line]++;
  if ( plot->description->stored.n_points <= MAX_PLAIN_POINTS )
  {
    placer_avoid_path( &plot->placer, cr );
    mark_stroke( cr, line );
    return;
  }

  cairo_path_t* path = cairo_copy_path( cr );

  stroke_piecewise( cr, path, line );
  cairo_path_destroy( path );
}

/* Lightened, so that lines show on the darkest. */
static uint32_t
pale_pixel( int x, int y, const void* raster )
{
  return WHITE_PIXEL -
         ( ( WHITE_PIXEL - raster_pixel( x, y, raster ) ) >> 3 & 0x1F1F1F ) *
           3;
}

/* Layers and bitmaps, as `render` draws them on white. */
typedef struct Art_Image_
{
  cairo_surface_t* surface;
  Pixel_Box        box;

} Art_Image;

static uint32_t
art_pixel( int x, int y, const void* user )
{
  const Art_Image* image = user;

  return image_row( image->surface,
                    y - image->box.top )[x - image->box.left] &
         WHITE_PIXEL;
}

static void
draw_art_pixels( Plot* plot )
{
  const Diagram*   diagram = plot->diagram;
  const Art_Extent extent  = plot->art_extent;
  const Point      corner  = { floor( extent.low.x ), floor( extent.low.y ) };
  Canvas           canvas;

  if ( extent.work > MAX_PAINTED_PIXELS ||
       !canvas_open( &canvas, FORMAT_PNG, extent.high.x - corner.x,
                     extent.high.y - corner.y, COLOUR_WHITE ) )
  {
    plot->pixel_failure =
      ( Art_Failure ){ FT_Err_Array_Too_Large, diagram->glyph };
    return;
  }
  plot->pixel_failure =
    brush_paint( canvas.cr, diagram->font, &diagram->style, &plot->art,
                 ( Point ){ -corner.x, -corner.y }, COLOUR_QUIET );
  cairo_surface_flush( canvas.surface );

  const Art_Image image = { canvas.surface,
                            { (int)corner.x, (int)corner.y,
                              (int)corner.x + canvas.width,
                              (int)corner.y + canvas.height } };

  pixels_draw( plot->painter->cr, image.box, plot->origin, plot->scale,
               art_pixel, &image );
  canvas_close( &canvas );
}

static void
draw_outline_pixels( Plot* plot )
{
  const Diagram* diagram = plot->diagram;
  Raster         raster;

  plot->pixel_failure = ( Art_Failure ){
    raster_load( &raster, diagram->font, diagram->glyph, &diagram->style, 0 ),
    diagram->glyph };
  pixels_draw( plot->painter->cr, raster.box, plot->origin, plot->scale,
               pale_pixel, &raster );
}

static void
draw_pixels( Plot* plot )
{
  const Area   area  = plot->area;
  const double pitch = plot->scale;
  cairo_t*     cr    = plot->painter->cr;

  if ( plot_shows( plot, PART_PIXELS ) )
    ( plot->art_extent.inked ? draw_art_pixels
                             : draw_outline_pixels )( plot );
  if ( !plot_shows( plot, PART_GRID ) || pitch < MIN_GRID_PITCH )
    return;

  const Point first = { area.x + fmod( plot->origin.x - area.x, pitch ),
                        area.y + fmod( plot->origin.y - area.y, pitch ) };

  for ( int i = 0; first.x + i * pitch < area.x + area.width; i++ )
    cairo_rectangle( cr, round( first.x + i * pitch ), area.y, 1,
                     area.height );
  for ( int i = 0; first.y + i * pitch < area.y + area.height; i++ )
    cairo_rectangle( cr, area.x, round( first.y + i * pitch ), area.width,
                     1 );
  set_colour( cr, GRID_COLOUR );
  cairo_fill( cr );
}

/* A name is left out if another is in its place. */
static void
name_line( Plot* plot, Point corner, double align, const char* name )
{
  const Label_Style style = { 12, 0x8A6410FFU, 0, 0 };
  const double      width = label_width( plot->painter, style.size, name );
  const Area box = { corner.x - align * width, corner.y - 14, width, 14 };

  if ( !placer_is_free( &plot->placer, box ) )
    return;
  placer_reserve( &plot->placer, box );
  label_draw( plot->painter, style, ( Point ){ box.x, corner.y - 3 }, "%s",
              name );
}

static void
draw_height( Plot* plot, const char* name, int units )
{
  const FT_Face face = plot->diagram->font->face;
  const double  size = plot->diagram->style.size;
  const double  value =
    size > 0 ? units * size / fmax( 1, face->units_per_EM ) : units;
  const double y = round( plot_point( plot, ( Point ){ 0, value } ).y ) + 0.5;

  if ( !area_contains( plot->area, ( Point ){ plot->area.x, y } ) )
    return;
  cairo_move_to( plot->painter->cr, plot->area.x, y );
  cairo_rel_line_to( plot->painter->cr, plot->area.width, 0 );
  plot_stroke( plot, LINE_METRIC );
  name_line( plot, ( Point ){ plot->area.x + 6, y - 2 }, 0, name );
}

static void
draw_side( Plot* plot, const char* name, FT_Pos position, double align )
{
  const double x =
    round( plot_point( plot, ( Point ){ (double)position / 64, 0 } ).x ) +
    0.5;

  if ( !area_contains( plot->area, ( Point ){ x, plot->area.y } ) )
    return;
  cairo_move_to( plot->painter->cr, x, plot->area.y );
  cairo_rel_line_to( plot->painter->cr, 0, plot->area.height );
  plot_stroke( plot, LINE_METRIC );
  name_line(
    plot,
    ( Point ){ x + 6 - 12 * align, plot->area.y + plot->area.height - 4 },
    align, name );
}

static void
draw_metrics( Plot* plot )
{
  const FT_Face face = plot->diagram->font->face;
  const TT_OS2* os2 =
    FT_IS_SCALABLE( face ) ? FT_Get_Sfnt_Table( face, FT_SFNT_OS2 ) : NULL;

  draw_height( plot, "baseline", 0 );
  if ( os2 && os2->version >= 2 && os2->sxHeight > 0 )
    draw_height( plot, "x-height", os2->sxHeight );
  if ( os2 && os2->version >= 2 && os2->sCapHeight > 0 )
    draw_height( plot, "cap height", os2->sCapHeight );
  draw_height( plot, "ascender", face->ascender );
  draw_height( plot, "descender", face->descender );
  draw_side( plot, "origin", 0, 1 );
  if ( !plot->description->error )
    draw_side( plot, "advance", plot->advance, 0 );
}

static void
draw_box( Plot* plot, FT_BBox box, Mark line )
{
  const Point low =
    plot_point( plot, point_of( ( FT_Vector ){ box.xMin, box.yMax } ) );
  const Point high =
    plot_point( plot, point_of( ( FT_Vector ){ box.xMax, box.yMin } ) );

  /* Far outside the view, dashes would only cost time. */
  const Area   view   = { plot->area.x - 2, plot->area.y - 2,
                          plot->area.width + 4, plot->area.height + 4 };
  const double left   = floor( fmax( low.x, view.x ) ) + 0.5,
               right  = floor( fmin( high.x, view.x + view.width ) ) + 0.5;
  const double top    = floor( fmax( low.y, view.y ) ) + 0.5,
               bottom = floor( fmin( high.y, view.y + view.height ) ) + 0.5;

  if ( left < right && top < bottom )
  {
    cairo_rectangle( plot->painter->cr, left, top, right - left,
                     bottom - top );
    plot_stroke( plot, line );
  }
}

static void
draw_outline( Plot* plot, FT_Outline* outline, Mark line, Colour tint )
{
  cairo_t* cr = plot->painter->cr;
  FT_BBox  box;

  /* Wild hinting can part one outline from another further than cairo reaches. */
  FT_Outline_Get_CBox( outline, &box );
  if ( fmax(
         point_distance( ( Point ){ 0, 0 },
                         point_of( ( FT_Vector ){ box.xMin, box.yMin } ) ),
         point_distance( ( Point ){ 0, 0 },
                         point_of( ( FT_Vector ){ box.xMax, box.yMax } ) ) ) *
         plot->scale >
       MAX_REACH )
    return;
  path_append( cr, outline, plot->origin, plot->scale );
  if ( outline->n_points <= MAX_PLAIN_POINTS &&
       ( plot->diagram->style.size == 0 ||
         !plot_shows( plot, PART_PIXELS ) ) )
  {
    set_colour( cr, tint );
    cairo_fill_preserve( cr );
  }
  plot_stroke( plot, line );
}

void
plot_shapes( Plot* plot )
{
  const Diagram* diagram     = plot->diagram;
  FT_Cubic_Glyph description = plot->description;
  FT_Outline*    slot        = &diagram->font->face->glyph->outline;
  const Style    unhinted    = { .size = diagram->style.size };
  const bool     hinted =
    unhinted.size > 0 && diagram->style.hinting != HINTING_NONE;
  const bool outlines =
    plot_shows( plot, PART_OUTLINE ) && !description->error;

  if ( diagram->style.size > 0 )
    draw_pixels( plot );
  draw_metrics( plot );
  draw_box( plot, plot->control_box, LINE_CONTROL_BOX );
  draw_box( plot, plot->exact_box, LINE_EXACT_BOX );

  for ( FT_UInt32 i = 0; outlines && i < description->num_terms; i++ )
    draw_outline( plot, &description->terms[i].operand, LINE_OPERAND,
                  OPERAND_TINT );
  if ( outlines && plot->home.shape )
    draw_outline( plot, &plot->home.shape->outline, LINE_HOME, 0 );
  if ( outlines && hinted &&
       !glyph_load( diagram->font, diagram->glyph, &unhinted ) )
    draw_outline( plot, slot, LINE_UNHINTED, 0 );
  if ( !glyph_load( diagram->font, diagram->glyph, &diagram->style ) &&
       outlines )
    draw_outline( plot, slot, hinted ? LINE_HINTED : LINE_OUTLINE,
                  description->num_terms ? RESULT_TINT : INK_TINT );
}
