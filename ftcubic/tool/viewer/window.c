#include "tool/viewer/window.h"

#include "tool/viewer/keys.h"
#include "tool/viewer/screen.h"

#if FTCUBIC_X11

#include <math.h>
#include <poll.h>
#include <string.h>

#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <X11/keysym.h>
#include <cairo-xlib.h>

enum
{
  POLL_INTERVAL_MS = 200,
  CLICK_SLACK      = 4,
  MIN_WIDTH        = 480,
  MIN_HEIGHT       = 320
};

typedef struct View_Window_
{
  Viewer*          viewer;
  Display*         display;
  Window           window;
  Atom             close_request;
  cairo_surface_t* surface;
  bool             stale;
  Point            pointer; /* where the first button was last seen down */
  bool             dragging;

} View_Window;

static void
set_title( const View_Window* window )
{
  char status[LINE_SIZE], title[LINE_SIZE];

  make_printable( title, sizeof title,
                  viewer_status( window->viewer, status ) );
  XStoreName( window->display, window->window, title );
  XChangeProperty( window->display, window->window,
                   XInternAtom( window->display, "_NET_WM_NAME", False ),
                   XInternAtom( window->display, "UTF8_STRING", False ), 8,
                   PropModeReplace, (const unsigned char*)title,
                   (int)strlen( title ) );
}

static bool
repaint( View_Window* window )
{
  Canvas canvas;

  if ( !viewer_draw( window->viewer, &canvas ) )
    return false;

  cairo_t* cr = cairo_create( window->surface );

  cairo_set_source_surface( cr, canvas.surface, 0, 0 );
  cairo_paint( cr );
  cairo_destroy( cr );
  cairo_surface_flush( window->surface );
  canvas_close( &canvas );
  set_title( window );
  window->stale = false;
  return true;
}

static void
on_key( Viewer* viewer, XKeyEvent* event )
{
  char      typed[8] = "";
  KeySym    symbol   = NoSymbol;
  const int length =
    XLookupString( event, typed, sizeof typed - 1, &symbol, NULL );
  const char* name = XKeysymToString( symbol );

  if ( !name || IsModifierKey( symbol ) )
    return;
  if ( length == 1 && typed[0] >= ' ' && typed[0] <= '~' )
    name = typed;
  else if ( symbol == XK_Prior || symbol == XK_KP_Prior )
    name = "PageUp";
  else if ( symbol == XK_Next || symbol == XK_KP_Next )
    name = "PageDown";
  else if ( symbol == XK_KP_Enter )
    name = "Return";
  else if ( IsKeypadKey( symbol ) )
    name += strlen( "KP_" );
  viewer_key( viewer, name );
}

static void
on_button( View_Window* window, const XButtonEvent* event )
{
  const Point point = { event->x, event->y };

  if ( event->type == ButtonRelease )
  {
    if ( event->button == Button1 && !window->dragging )
      viewer_click( window->viewer, point );
  }
  else if ( event->button == Button1 )
  {
    window->pointer  = point;
    window->dragging = false;
  }
  else if ( event->button == Button4 || event->button == Button5 )
    viewer_wheel( window->viewer, event->button == Button4 ? 1 : -1, point );
}

static void
on_motion( View_Window* window, const XMotionEvent* event )
{
  const Point distance = { event->x - window->pointer.x,
                           event->y - window->pointer.y };

  if ( !window->dragging && hypot( distance.x, distance.y ) <= CLICK_SLACK )
    return;
  window->dragging = true;
  window->pointer  = ( Point ){ event->x, event->y };
  viewer_drag( window->viewer, distance );
}

static void
on_event( View_Window* window, XEvent* event )
{
  Viewer* viewer = window->viewer;

  window->stale = true;
  switch ( event->type )
  {
  case KeyPress:
    on_key( viewer, &event->xkey );
    break;
  case ButtonPress:
  case ButtonRelease:
    on_button( window, &event->xbutton );
    break;
  case MotionNotify:
    on_motion( window, &event->xmotion );
    break;
  case ConfigureNotify:
    viewer->width  = event->xconfigure.width;
    viewer->height = event->xconfigure.height;
    cairo_xlib_surface_set_size( window->surface, viewer->width,
                                 viewer->height );
    break;
  case MappingNotify:
    XRefreshKeyboardMapping( &event->xmapping );
    break;
  case ClientMessage:
    viewer->quit = (Atom)event->xclient.data.l[0] == window->close_request;
    break;
  case DestroyNotify:
    viewer->quit = true;
    break;
  default:
    break;
  }
}

static void
create_window( View_Window* window )
{
  Display*      display = window->display;
  const Viewer* viewer  = window->viewer;
  const int     screen  = DefaultScreen( display );
  char          name[]  = "ftcubic";
  XClassHint    names   = { name, name };
  XSizeHints    sizes   = {
         .flags = PMinSize, .min_width = MIN_WIDTH, .min_height = MIN_HEIGHT };
  XWMHints hints = { .flags = InputHint, .input = True };

  window->window = XCreateSimpleWindow(
    display, RootWindow( display, screen ), 0, 0, (unsigned)viewer->width,
    (unsigned)viewer->height, 0, BlackPixel( display, screen ),
    WhitePixel( display, screen ) );
  window->close_request = XInternAtom( display, "WM_DELETE_WINDOW", False );
  XSetWMProperties( display, window->window, NULL, NULL, NULL, 0, &sizes,
                    &hints, &names );
  XSetWMProtocols( display, window->window, &window->close_request, 1 );
  XSelectInput( display, window->window,
                ExposureMask | StructureNotifyMask | KeyPressMask |
                  ButtonPressMask | ButtonReleaseMask | Button1MotionMask );
  XMapWindow( display, window->window );
  window->surface = cairo_xlib_surface_create(
    display, window->window, DefaultVisual( display, screen ), viewer->width,
    viewer->height );
}

bool
window_run( Viewer* viewer )
{
  View_Window window = { .viewer = viewer, .display = XOpenDisplay( NULL ) };
  bool        ok     = true;

  if ( !window.display )
    return FAIL(
      "cannot open the display '%s'; without one, use --keys and -o",
      XDisplayName( NULL ) );
  create_window( &window );

  /* Drawing waits until no event is left, so it never falls behind. */
  while ( ok && !viewer->quit )
  {
    struct pollfd connection = { ConnectionNumber( window.display ), POLLIN,
                                 0 };
    XEvent        event;

    if ( XPending( window.display ) )
    {
      XNextEvent( window.display, &event );
      on_event( &window, &event );
    }
    else if ( viewer_poll( viewer ) || window.stale )
      ok = repaint( &window );
    else
      (void)poll( &connection, 1, POLL_INTERVAL_MS );
  }
  cairo_surface_destroy( window.surface );
  XCloseDisplay( window.display );
  return ok;
}

#else /* !FTCUBIC_X11 */

bool
window_run( Viewer* viewer )
{
  (void)viewer;
  return FAIL(
    "this build has no window (FTCUBIC_X11 is off); use --keys and -o" );
}

#endif /* !FTCUBIC_X11 */
