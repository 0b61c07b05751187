#include "tool/viewer/keys.h"

#include <string.h>

#include "tool/draw/raster.h"
#include "tool/base/utf8.h"
#include "tool/viewer/screen.h"

enum
{
  PAN_STEP   = 40,
  AXIS_STEPS = 50
};

static int
wrapped( int value, int count )
{
  return ( value % count + count ) % count;
}

static void
set_mode( Viewer* viewer, int mode )
{
  viewer_set_mode( viewer, (View_Mode)mode );
}

static void
cycle_mode( Viewer* viewer, int step )
{
  set_mode( viewer, wrapped( (int)viewer->mode + step, MODE_COUNT ) );
}

static void
move( Viewer* viewer, int glyphs )
{
  viewer_move( viewer, glyphs );
}

static void
resize( Viewer* viewer, int halves )
{
  viewer_resize_font( viewer, halves / 2.0 );
}

static void
zoom( Viewer* viewer, int steps )
{
  viewer_zoom( viewer, steps, viewer->diagram.centre );
}

static void
pan_across( Viewer* viewer, int steps )
{
  viewer_drag( viewer, ( Point ){ steps * PAN_STEP, 0 } );
}

static void
pan_down( Viewer* viewer, int steps )
{
  viewer_drag( viewer, ( Point ){ 0, steps * PAN_STEP } );
}

static void
toggle_part( Viewer* viewer, int part )
{
  viewer->diagram.hidden ^= (unsigned)part;
}

static void
toggle_hinting( Viewer* viewer, int autohinter )
{
  int* hinting = &viewer->diagram.style.hinting;

  if ( autohinter )
    *hinting = *hinting == HINTING_AUTO ? HINTING_NATIVE : HINTING_AUTO;
  else
    *hinting = *hinting == HINTING_NONE ? usual_hinting( &viewer->font )
                                        : HINTING_NONE;
}

static void
cycle_hinting( Viewer* viewer, int step )
{
  viewer->diagram.style.hinting =
    wrapped( viewer->diagram.style.hinting + step, HINTING_COUNT );
}

static void
set_antialias( Viewer* viewer, int antialias )
{
  viewer->diagram.style.antialias = antialias;
}

static void
set_light( Viewer* viewer, int antialias )
{
  viewer->diagram.style.hinting = HINTING_LIGHT;
  set_antialias( viewer, antialias );
}

static void
cycle_antialias( Viewer* viewer, int step )
{
  set_antialias( viewer, wrapped( viewer->diagram.style.antialias + step,
                                  ANTIALIAS_COUNT ) );
}

/* Moves along the current axis or, with no steps, goes to the next axis. */
static void
adjust_axis( Viewer* viewer, int steps )
{
  Tool_Font* font = &viewer->font;

  if ( !font->variation || font->variation->num_axis == 0 )
    viewer_say( viewer, "The font has no axes" );
  else if ( steps == 0 )
    viewer->axis = ( viewer->axis + 1 ) % font->variation->num_axis;
  else
  {
    const FT_Var_Axis* axis  = &font->variation->axis[viewer->axis];
    const double       range = (double)axis->maximum - (double)axis->minimum;

    viewer_set_axis( viewer, ( (double)font->coordinates[viewer->axis] +
                               steps * range / AXIS_STEPS ) /
                               65536 );
  }
}

static void
find_invalid( Viewer* viewer, int step )
{
  const int count = (int)viewer->font.face->num_glyphs;

  for ( int i = 1; i <= count; i++ )
  {
    const FT_UInt glyph =
      (FT_UInt)wrapped( (int)viewer->diagram.glyph + i * step, count );

    if ( glyph_load( &viewer->font, glyph, &viewer->diagram.style ) )
    {
      viewer->diagram.glyph = glyph;
      viewer_set_mode( viewer, MODE_GLYPH );
      return;
    }
  }
  viewer_say( viewer, "No glyph is invalid" );
}

enum
{
  DO_HELP,
  DO_STOCK,
  DO_SAVE,
  DO_QUIT
};

static void
perform( Viewer* viewer, int what )
{
  if ( what == DO_HELP )
    viewer->help = true;
  else if ( what == DO_STOCK )
    (void)viewer_load( viewer, viewer->font_index, viewer->face_index,
                       !viewer->stock );
  else if ( what == DO_SAVE )
    viewer_save( viewer );
  else
    viewer->quit = true;
}

typedef struct Binding_
{
  const char* key;
  void ( *act )( Viewer* viewer, int amount );
  int amount;

} Binding;

/* These come first on the enlarged glyph. */
static const Binding glyph_bindings[] = { { "Up", resize, 1 },
                                          { "Down", resize, -1 },
                                          { "PageUp", zoom, 1 },
                                          { "PageDown", zoom, -1 },
                                          { "i", pan_down, -1 },
                                          { "k", pan_down, 1 },
                                          { "j", pan_across, -1 },
                                          { "l", pan_across, 1 },
                                          { " ", set_mode, MODE_GLYPH },
                                          { "Return", set_mode, MODE_GLYPHS },
                                          { "B", toggle_part, PART_PIXELS },
                                          { "G", toggle_part, PART_GRID },
                                          { "o", toggle_part, PART_OUTLINE },
                                          { "d", toggle_part, PART_POINTS },
                                          { "D", toggle_part, PART_NUMBERS },
                                          { "m", toggle_part, PART_MOVES },
                                          { NULL, NULL, 0 } };

static const Binding bindings[] = { { "1", set_mode, MODE_GLYPHS },
                                    { "4", set_mode, MODE_TEXT },
                                    { "5", set_mode, MODE_WATERFALL },
                                    { "6", set_mode, MODE_GLYPH },
                                    { "Return", set_mode, MODE_GLYPH },
                                    { " ", cycle_mode, 1 },
                                    { "BackSpace", cycle_mode, -1 },
                                    { "Up", resize, 2 },
                                    { "Down", resize, -2 },
                                    { "PageUp", resize, 20 },
                                    { "PageDown", resize, -20 },
                                    { "Left", move, -1 },
                                    { "Right", move, 1 },
                                    { "F7", move, -16 },
                                    { "F8", move, 16 },
                                    { "F9", move, -256 },
                                    { "F10", move, 256 },
                                    { "F11", move, -4096 },
                                    { "F12", move, 4096 },
                                    { "Home", move, -INT32_MAX },
                                    { "End", move, INT32_MAX },
                                    { "p", viewer_change_font, -1 },
                                    { "n", viewer_change_font, 1 },
                                    { "h", toggle_hinting, false },
                                    { "f", toggle_hinting, true },
                                    { "H", cycle_hinting, 1 },
                                    { "A", set_antialias, ANTIALIAS_MONO },
                                    { "B", set_antialias, ANTIALIAS_GRAY },
                                    { "C", set_light, ANTIALIAS_GRAY },
                                    { "D", set_antialias, ANTIALIAS_LCD },
                                    { "F", set_antialias, ANTIALIAS_LCD_V },
                                    { "k", cycle_antialias, -1 },
                                    { "l", cycle_antialias, 1 },
                                    { "F5", cycle_antialias, -1 },
                                    { "F6", cycle_antialias, 1 },
                                    { "F2", adjust_axis, 0 },
                                    { "F3", adjust_axis, -1 },
                                    { "F4", adjust_axis, 1 },
                                    { "[", viewer_change_instance, -1 },
                                    { "]", viewer_change_instance, 1 },
                                    { "c", viewer_change_colours, 0 },
                                    { "i", viewer_change_colours, 1 },
                                    { "I", viewer_change_colours, -1 },
                                    { "e", find_invalid, 1 },
                                    { "E", find_invalid, -1 },
                                    { "s", perform, DO_STOCK },
                                    { "P", perform, DO_SAVE },
                                    { "?", perform, DO_HELP },
                                    { "F1", perform, DO_HELP },
                                    { "q", perform, DO_QUIT },
                                    { "Escape", perform, DO_QUIT },
                                    { NULL, NULL, 0 } };

static const Binding*
find_binding( const Binding* binding, const char* key )
{
  while ( binding->key && strcmp( binding->key, key ) != 0 )
    binding++;
  return binding->key ? binding : NULL;
}

void
viewer_key( Viewer* viewer, const char* key )
{
  const Binding* binding =
    viewer->mode == MODE_GLYPH ? find_binding( glyph_bindings, key ) : NULL;

  viewer->message[0] = '\0';
  if ( !binding )
    binding = find_binding( bindings, key );
  if ( viewer->help && strcmp( key, "P" ) != 0 && strcmp( key, "q" ) != 0 )
    viewer->help = false;
  else if ( binding )
    binding->act( viewer, binding->amount );
}

bool
viewer_replay( Viewer* viewer, const char* keys )
{
  while ( *keys && !viewer->quit )
  {
    const char*  end = *keys == '<' ? strchr( keys, '>' ) : NULL;
    uint32_t     character;
    const size_t length =
      end ? (size_t)( end - keys ) - 1 : utf8_decode( keys, &character );
    char key[ITEM_SIZE];

    snprintf( key, sizeof key, "%.*s", (int)length, end ? keys + 1 : keys );
    if ( !find_binding( bindings, key ) &&
         !find_binding( glyph_bindings, key ) )
      return FAIL(
        "--keys: the viewer has no key '%s'; see 'ftcubic view --help'",
        key );
    viewer_key( viewer, key );
    keys = end ? end + 1 : keys + length;
  }
  return true;
}
