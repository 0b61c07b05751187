/* ftcubic view in a real window, on an X server of the test's own. */

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <X11/Xlib.h>
#include <X11/Xutil.h>

#include "pictures.h"
#include "programs.h"

static pid_t    server, viewer;
static Display* display;

static int
stop_all( void** state )
{
  const pid_t processes[] = { viewer, server };

  (void)state;
  if ( display )
    XCloseDisplay( display );
  for ( size_t i = 0; i < COUNT_OF( processes ); i++ )
    if ( processes[i] > 0 && kill( processes[i], SIGTERM ) == 0 )
      finish( processes[i] );
  return 0;
}

static void
start_server( void )
{
  char name[32] = "";

  /* The server picks a free display, and prints its number when ready. */
  write_text( "server.out", "" );
  server = start( "server",
                  WORDS( "Xvfb", "-displayfd", "1", "-nolisten", "tcp",
                         "-noreset", "-screen", "0", "1200x900x24" ),
                  NULL );
  for ( int waits = 0; !*name; wait_for( "Xvfb", &waits ) )
  {
    size_t size;
    char*  number = (char*)read_file( "server.out", &size );

    if ( strchr( number, '\n' ) )
      snprintf( name, sizeof name, ":%ld", strtol( number, NULL, 10 ) );
    free( number );
  }
  setenv( "DISPLAY", name, 1 );
  display = XOpenDisplay( name );
  assert_non_null( display );
}

/* The window whose title has `words`.  A title follows its screen. */
static Window
await_title( const char* words )
{
  for ( int waits = 0;; wait_for( words, &waits ) )
  {
    Window   root, parent, found = None, *windows = NULL;
    unsigned count = 0;

    XQueryTree( display, DefaultRootWindow( display ), &root, &parent,
                &windows, &count );
    for ( unsigned i = 0; i < count; i++ )
    {
      char* title = NULL;

      if ( XFetchName( display, windows[i], &title ) &&
           strstr( title, words ) )
        found = windows[i];
      XFree( title );
    }
    XFree( windows );
    if ( found )
      return found;
  }
}

/* Whether the window shows a picture, its bottom bar aside. */
static bool
shows( Window window, const char* path )
{
  cairo_surface_t* picture = open_picture( path );
  const int        width   = cairo_image_surface_get_width( picture );
  const int        height  = cairo_image_surface_get_height( picture ) - 32;
  XImage*          shot = XGetImage( display, window, 0, 0, (unsigned)width,
                                     (unsigned)height, AllPlanes, ZPixmap );
  bool             same = true;

  for ( int y = 0; same && y < height; y++ )
    for ( int x = 0; same && x < width; x++ )
      same = ( ( XGetPixel( shot, x, y ) ^ picture_pixel( picture, x, y ) ) &
               0xFFFFFF ) == 0;
  XDestroyImage( shot );
  cairo_surface_destroy( picture );
  return same;
}

/* The window comes to show what these keys give without one. */
static void
await_screen( Window window, const char* keys )
{
  FTCUBIC( 0, "view", "live.ttf", "--keys", keys, "-oexpected.png" );
  for ( int waits = 0; !shows( window, "expected.png" ); )
    wait_for( keys, &waits );
}

static void
keys_mouse_and_reload( void** state )
{
  char id[32];

  (void)state;
  start_server();
  write_font( "live.ttf", DISC_FONT );
  viewer = start( "viewer",
                  WORDS( PROGRAM, "view", "live.ttf", "-osaved.png" ), NULL );

  const Window window = await_title( "live.ttf: all glyphs" );

  await_screen( window, "" );
  RUN( "xdotool", "mousemove", "100", "70", "click", "1" );
  await_title( "one glyph; glyph 1 (disc)" );

  RUN( "xdotool", "mousemove", "300", "300", "mousedown", "1", "mousemove",
       "340", "380", "mouseup", "1" );
  await_screen( window, "<Right>6lkk" );
  RUN( "xdotool", "click", "4" );
  await_title( "zoom 125%" );

  RUN( "xdotool", "key", "space", "Up", "Prior", "Prior", "Next", "s",
       "shift+d" );
  await_screen( window, "<Right>6<Up><PageUp>sD" );

  write_font(
    "next.ttf",
    "glyph .notdef 500 glyph square 900 contour Z 0 0 0 700 700 700 700 0" );
  assert_int_equal( rename( "next.ttf", "live.ttf" ), 0 );
  await_title( "glyph 1 (square)" );

  snprintf( id, sizeof id, "%lu", window );
  RUN( "xdotool", "windowsize", "--sync", id, "800", "600", "key",
       "shift+p" );
  for ( int waits = 0;
        !exists( "saved.png" ) || !shows( window, "saved.png" ); )
    wait_for( "the saved picture", &waits );
  assert_int_equal( measure_ink( "saved.png" ).width, 800 );

  RUN( "xdotool", "key", "q" );

  const int status = finish( viewer );

  viewer = 0;
  assert_int_equal( status, 0 );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test_teardown( keys_mouse_and_reload, stop_all ),
  };

  enter_scratch( "window" );
  return RUN_TESTS( tests );
}
