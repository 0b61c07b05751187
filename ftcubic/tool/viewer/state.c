#include "tool/viewer/state.h"

#include <math.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "tool/base/files.h"
#include "tool/font/glyph_lookup.h"

#define ZOOM_STEP 1.25
#define MIN_ZOOM  0.25
#define MAX_ZOOM  64.0

enum
{
  START_WIDTH   = 1000,
  START_HEIGHT  = 720,
  MAX_VIEW_SIZE = 2000,
  MAX_PAN       = 1 << 20
};

static double
within( double value, double low, double high )
{
  return fmax( low, fmin( high, value ) );
}

void
viewer_say( Viewer* viewer, const char* format, ... )
{
  va_list arguments;

  va_start( arguments, format );
  vsnprintf( viewer->message, sizeof viewer->message, format, arguments );
  va_end( arguments );
}

static struct stat
stamp_of( const char* path )
{
  struct stat stamp;

  if ( stat( path, &stamp ) != 0 )
    memset( &stamp, 0, sizeof stamp );
  return stamp;
}

static void
remember_axis( Viewer* viewer, FT_UInt axis )
{
  const Tool_Font* font = &viewer->font;
  const FT_ULong   tag  = font->variation->axis[axis].tag;
  size_t           i    = 0;

  while ( i < viewer->moved_count && viewer->moved_axes[i].tag != tag )
    i++;
  if ( i == MAX_MOVED_AXES )
    return;
  viewer->moved_axes[i] =
    ( Axis_Value ){ tag, (double)font->coordinates[axis] / 65536 };
  viewer->moved_count += i == viewer->moved_count;
}

void
viewer_set_axis( Viewer* viewer, double value )
{
  if ( !font_set_axis( &viewer->font, viewer->axis, value ) )
    viewer_say( viewer, "%s", last_report() );
  remember_axis( viewer, viewer->axis );
  viewer->instance = NO_INSTANCE;
}

void
viewer_change_instance( Viewer* viewer, int step )
{
  Tool_Font* font  = &viewer->font;
  const int  count = instance_count( font->variation );
  const int  from  = viewer->instance != NO_INSTANCE
                       ? viewer->instance
                       : instance_at( font->variation, font->coordinates );

  if ( count == 0 )
  {
    viewer_say( viewer, "The font has no named instances" );
    return;
  }
  viewer->instance = from == NO_INSTANCE && step < 0
                       ? count - 1
                       : ( from + step + count ) % count;
  if ( !font_set_instance( font, viewer->instance ) )
    viewer_say( viewer, "%s", last_report() );
  for ( FT_UInt i = 0; i < font->variation->num_axis; i++ )
    remember_axis( viewer, i );
}

void
viewer_change_colours( Viewer* viewer, int step )
{
  Colour_Options* colours = &viewer->font.colours;
  const int       count   = font_palette_count( &viewer->font );

  if ( step == 0 )
    colours->always = !colours->always;
  else if ( count > 1 )
    colours->palette = ( colours->palette + step + count ) % count;
  else
    viewer_say( viewer, "The font has no other palette" );
  viewer->options.face.colours = *colours;
}

static void
restore_axes( const Viewer* viewer, Tool_Font* font )
{
  for ( FT_UInt i = 0; font->variation && i < font->variation->num_axis; i++ )
    for ( size_t j = 0; j < viewer->moved_count; j++ )
      if ( font->variation->axis[i].tag == viewer->moved_axes[j].tag )
        (void)font_set_axis( font, i, viewer->moved_axes[j].value );
}

static int
first_face( const Viewer* viewer )
{
  return viewer->options.face.index == EVERY_FACE
           ? 0
           : viewer->options.face.index;
}

bool
viewer_load( Viewer* viewer, int font_index, int face_index, bool stock )
{
  const char*  path    = viewer->paths[font_index];
  Face_Options options = viewer->options.face;
  Tool_Font    font;

  /* Taken first, so that a change during the reading shows later. */
  const struct stat stamp = stamp_of( path );

  if ( stock )
    options.reading = "off";
  options.index = face_index;

  /* `viewer_open` has spoken of the first face of each file. */
  options.quiet = viewer->font.face && face_index == first_face( viewer );
  if ( !font_open( &font, path, &options ) )
  {
    viewer_say( viewer, "%s", last_report() );
    return false;
  }
  restore_axes( viewer, &font );
  font_close( &viewer->font );
  viewer->font       = font;
  viewer->font_index = font_index;
  viewer->face_index = face_index;
  viewer->stock      = stock;
  viewer->stamp      = stamp;
  viewer->instance   = NO_INSTANCE;
  if ( !font.variation || viewer->axis >= font.variation->num_axis )
    viewer->axis = 0;
  viewer->target_count = 0;
  viewer_move( viewer, 0 );
  return true;
}

static int
last_face( const Viewer* viewer )
{
  return viewer->options.face.index == EVERY_FACE
           ? (int)fmin( (double)viewer->font.face->num_faces - 1, UINT16_MAX )
           : viewer->options.face.index;
}

/* Loads the first face of the current file that opens, from `face` on. */
static bool
seek_face( Viewer* viewer, int face, int step )
{
  for ( ; face >= first_face( viewer ) && face <= last_face( viewer );
        face += step )
    if ( viewer_load( viewer, viewer->font_index, face, viewer->stock ) )
      return true;
  return false;
}

void
viewer_change_font( Viewer* viewer, int step )
{
  const int count = viewer->font_count;

  if ( seek_face( viewer, viewer->face_index + step, step ) )
    return;
  for ( int i = 1; i <= count; i++ )
    if ( viewer_load( viewer,
                      ( viewer->font_index + count + i * step ) % count,
                      first_face( viewer ), viewer->stock ) )
    {
      if ( step < 0 && last_face( viewer ) > first_face( viewer ) )
        (void)seek_face( viewer, last_face( viewer ), step );
      return;
    }
}

bool
viewer_poll( Viewer* viewer )
{
  const struct stat now  = stamp_of( viewer->font.path );
  const struct stat then = viewer->stamp;

  if ( !S_ISREG( now.st_mode ) ||
       ( now.st_ino == then.st_ino && now.st_size == then.st_size &&
         now.st_ctim.tv_sec == then.st_ctim.tv_sec &&
         now.st_ctim.tv_nsec == then.st_ctim.tv_nsec ) )
    return false;

  /* A half-written file leaves the earlier font up until the next change. */
  viewer->stamp = now;
  if ( viewer_load( viewer, viewer->font_index, viewer->face_index,
                    viewer->stock ) )
    viewer_say( viewer, "Reloaded" );
  return true;
}

/* Better to hear of a bad file or feature now than behind a window. */
static bool
check_input( Viewer* viewer )
{
  Face_Options options = viewer->options.face;
  Tool_Font    font;
  Layout       layout;
  Font_Offer   offer = { .has_faces = false };

  options.index = first_face( viewer );
  offer_add( &offer, &viewer->font );
  for ( int i = 1; i < viewer->font_count; i++ )
  {
    if ( !font_open( &font, viewer->paths[i], &options ) )
      return false;
    offer_add( &offer, &font );
    font_close( &font );
  }
  if ( !offer_meets( &offer, &options ) ||
       !layout_text( &layout, &viewer->font, &viewer->diagram.style,
                     &viewer->options.shape, "" ) )
    return false;
  layout_free( &layout );
  return true;
}

bool
viewer_open( Viewer*             viewer,
             char**              paths,
             const char*         text,
             const View_Options* options )
{
  *viewer =
    ( Viewer ){ .options = *options,
                .text    = text,
                .paths   = paths,
                .mode    = text ? MODE_TEXT : MODE_GLYPHS,
                .diagram = { .font     = &viewer->font,
                             .style    = options->style,
                             .whole_em = true,
                             .zoom     = 1 },
                .width   = START_WIDTH,
                .height  = START_HEIGHT,
                .columns = 1,
                .targets = allocate( MAX_TARGETS, sizeof( Target ) ) };
  while ( paths[viewer->font_count] )
    viewer->font_count++;
  viewer->options.face.shared = true;
  viewer_resize_font( viewer, 0 );

  if ( viewer->targets &&
       viewer_load( viewer, 0, first_face( viewer ), false ) &&
       check_input( viewer ) && painter_open( &viewer->painter, NULL ) )
    return true;
  viewer_close( viewer );
  return false;
}

void
viewer_close( Viewer* viewer )
{
  painter_close( &viewer->painter );
  font_close( &viewer->font );
  free( viewer->targets );
}

void
viewer_set_mode( Viewer* viewer, View_Mode mode )
{
  viewer->mode         = mode;
  viewer->diagram.zoom = 1;
  viewer->diagram.pan  = ( Point ){ 0, 0 };
}

void
viewer_move( Viewer* viewer, double glyphs )
{
  viewer->diagram.glyph =
    (FT_UInt)within( viewer->diagram.glyph + glyphs, 0,
                     (double)viewer->font.face->num_glyphs - 1 );
}

void
viewer_resize_font( Viewer* viewer, double change )
{
  viewer->diagram.style.size =
    within( viewer->diagram.style.size + change, 1, MAX_VIEW_SIZE );
}

void
viewer_zoom( Viewer* viewer, double steps, Point fixed )
{
  Diagram*     diagram = &viewer->diagram;
  const double zoom =
    within( diagram->zoom * pow( ZOOM_STEP, steps ), MIN_ZOOM, MAX_ZOOM );
  const Point offset = { fixed.x - diagram->centre.x,
                         fixed.y - diagram->centre.y };

  diagram->pan  = point_between( offset, diagram->pan, zoom / diagram->zoom );
  diagram->zoom = zoom;
}

void
viewer_drag( Viewer* viewer, Point distance )
{
  Point* pan = &viewer->diagram.pan;

  *pan = ( Point ){ within( pan->x + distance.x, -MAX_PAN, MAX_PAN ),
                    within( pan->y + distance.y, -MAX_PAN, MAX_PAN ) };
}

void
viewer_click( Viewer* viewer, Point point )
{
  viewer->help = false;
  for ( size_t i = 0; i < viewer->target_count; i++ )
    if ( area_contains( viewer->targets[i].area, point ) )
    {
      viewer->diagram.glyph = viewer->targets[i].glyph;
      viewer_set_mode( viewer, MODE_GLYPH );
      return;
    }
}

void
viewer_wheel( Viewer* viewer, int steps, Point point )
{
  if ( viewer->mode == MODE_GLYPH )
    viewer_zoom( viewer, steps, point );
  else if ( viewer->mode != MODE_GLYPHS )
    viewer_resize_font( viewer,
                        steps * ceil( viewer->diagram.style.size / 16 ) );
  else
  {
    viewer->first_row -= steps;
    viewer_move( viewer, -steps * viewer->columns );
  }
}

const char*
viewer_status( const Viewer* viewer, char out[LINE_SIZE] )
{
  static const char* const modes[MODE_COUNT] = { "all glyphs", "text",
                                                 "waterfall", "one glyph" };

  const Tool_Font* font = &viewer->font;
  char             title[TITLE_SIZE], style[ITEM_SIZE];

  snprintf( out, LINE_SIZE, "%s", path_base_name( font->path ) );
  if ( font->face->num_faces > 1 )
    append( out, LINE_SIZE, ", face %d", viewer->face_index );
  append( out, LINE_SIZE, "%s: %s; %s; %s",
          viewer->stock ? " as stock FreeType reads it" : "",
          modes[viewer->mode],
          glyph_title( font, viewer->diagram.glyph, title ),
          style_text( &viewer->diagram.style, style ) );
  append_location( out, LINE_SIZE, font,
                   font->variation && font->variation->num_axis > 1
                     ? (int)viewer->axis
                     : -1 );
  if ( font->colours.always )
    append( out, LINE_SIZE, "; colour" );
  if ( font->colours.palette > 0 )
    append( out, LINE_SIZE, "; palette %d", font->colours.palette );
  if ( viewer->diagram.zoom != 1 )
    append( out, LINE_SIZE, "; zoom %.0f%%", 100 * viewer->diagram.zoom );
  return out;
}
