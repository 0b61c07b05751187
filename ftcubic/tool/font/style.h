/* Size, hinting and antialiasing: how glyphs become pixels. */

#ifndef TOOL_FONT_STYLE_H_
#define TOOL_FONT_STYLE_H_

#include "tool/font/font.h"
#include "ftlimits.h"

#define HINTING_CHOICES   "none|light|native|auto"
#define ANTIALIAS_CHOICES "gray|mono|lcd|lcd-v"

enum
{
  HINTING_UNSET = -1,
  HINTING_NONE,
  HINTING_LIGHT,
  HINTING_NATIVE,
  HINTING_AUTO,
  HINTING_COUNT
};

enum
{
  ANTIALIAS_UNSET = -1,
  ANTIALIAS_GRAY,
  ANTIALIAS_MONO,
  ANTIALIAS_LCD,
  ANTIALIAS_LCD_V,
  ANTIALIAS_COUNT
};

typedef struct Style_
{
  double size; /* pixels per em; 0 for font units */
  int    hinting;
  int    antialias;

} Style;

extern const Option style_options[];

typedef struct Value_List_
{
  size_t count;
  double values[MAX_LIST_VALUES];

} Value_List;

/* Every combination of some sizes, hinting and antialiasing modes. */
typedef struct Style_Set_
{
  Value_List sizes;
  Value_List hintings;
  Value_List antialiases;

} Style_Set;

extern const Option style_set_options[];

/* The set with the default in place of each empty list. */
Style_Set
style_set_completed( const Style_Set* set );

size_t
style_set_count( const Style_Set* set );

Style
style_set_item( const Style_Set* set, size_t index );

/* What applications get by default: the font's own hints if it has any. */
int
usual_hinting( const Tool_Font* font );

/* Makes unset antialiasing gray.  Fails if a mode was given that can have no */
/* effect, where the result is pixels or else outlines. */
bool
style_complete( Style* style, bool makes_pixels );

/* Puts "16 px, hinting none, gray" in `text` and returns that. */
const char*
style_text( const Style* style, char text[ITEM_SIZE] );

/* Whether glyphs belong on whole pixels, to which their stems are fitted. */
bool
style_snaps( const Style* style );

FT_Int32
style_load_flags( const Style* style );

FT_Render_Mode
style_render_mode( const Style* style );

/* Sets the face's size.  Font units are loaded as one pixel each, since */
/* FT_LOAD_NO_SCALE would round the implied points.                      */
FT_Error
style_apply( const Style* style, Tool_Font* font );

#endif /* TOOL_FONT_STYLE_H_ */
