/* The viewer's fonts and settings, and what changes them.  It knows */
/* nothing of keys, drawing or windows.                              */

#ifndef TOOL_VIEWER_STATE_H_
#define TOOL_VIEWER_STATE_H_

#include <sys/stat.h>

#include "tool/diagram/diagram.h"
#include "tool/text/shaping.h"

typedef enum View_Mode_
{
  MODE_GLYPHS,
  MODE_TEXT,
  MODE_WATERFALL,
  MODE_GLYPH,
  MODE_COUNT

} View_Mode;

enum
{
  MAX_TARGETS    = 16384,
  MAX_MOVED_AXES = 64
};

typedef struct View_Options_
{
  const char*   picture; /* where P saves; NULL for a new file each time */
  Style         style;
  Shape_Options shape;
  Face_Options  face; /* its index may be EVERY_FACE */

} View_Options;

/* A glyph on the screen that a click can pick. */
typedef struct Target_
{
  Area    area;
  FT_UInt glyph;

} Target;

typedef struct Axis_Value_
{
  FT_ULong tag;
  double   value;

} Axis_Value;

typedef struct Viewer_
{
  View_Options options;
  const char*  text; /* NULL for a sample */
  char**       paths;
  int          font_count, font_index, face_index;
  Tool_Font    font;
  struct stat  stamp; /* of the file when it was last read */
  bool         stock;

  /* Set by keys.  They outlast fonts that lack those axes. */
  Axis_Value moved_axes[MAX_MOVED_AXES];
  size_t     moved_count;

  View_Mode mode;
  Diagram   diagram; /* its glyph, style and pan serve every mode */
  FT_UInt   axis;
  int  instance; /* the last stepped to, since two may share a location */
  bool help, quit;
  char message[LINE_SIZE];
  int  pictures_saved, pictures_failed;

  /* The screen as last drawn. */
  int       width, height;
  Painter   painter;
  int       columns, first_row;
  Art_Notes notes;
  Target*   targets;
  size_t    target_count;

} Viewer;

/* `paths` ends with NULL, and must outlive the viewer, as must `text`.  The */
/* viewer must not move.  On failure nothing is left to close.               */
bool
viewer_open( Viewer*             viewer,
             char**              paths,
             const char*         text,
             const View_Options* options );

void
viewer_close( Viewer* viewer );

/* Shows a line at the bottom of the screen until the next key. */
void
viewer_say( Viewer* viewer, const char* format, ... ) PRINTF_LIKE( 2 );

/* Changes to a face and a reading.  If that fails, says why and stays. */
bool
viewer_load( Viewer* viewer, int font_index, int face_index, bool stock );

/* Goes to the next face or font that opens; `step` is 1 or -1. */
void
viewer_change_font( Viewer* viewer, int step );

/* Sets the current axis, in this font and in those shown later. */
void
viewer_set_axis( Viewer* viewer, double value );

/* Goes to the next named instance, in this font and in those shown later as */
/* far as they have its axes; `step` is 1 or -1.                             */
void
viewer_change_instance( Viewer* viewer, int step );

/* Turns --color on or off or, with a `step`, goes to another palette. */
void
viewer_change_colours( Viewer* viewer, int step );

/* Reloads the font if its file changed; true if there is news to draw. */
bool
viewer_poll( Viewer* viewer );

void
viewer_set_mode( Viewer* viewer, View_Mode mode );

/* Each keeps its result within bounds. */
void
viewer_move( Viewer* viewer, double glyphs );

void
viewer_resize_font( Viewer* viewer, double change );

void
viewer_zoom( Viewer* viewer, double steps, Point fixed );

void
viewer_drag( Viewer* viewer, Point distance );

void
viewer_click( Viewer* viewer, Point point );

/* `steps` is positive away from the user. */
void
viewer_wheel( Viewer* viewer, int steps, Point point );

/* Puts the font, mode, glyph and settings in `out`, and returns that. */
const char*
viewer_status( const Viewer* viewer, char out[LINE_SIZE] );

#endif /* TOOL_VIEWER_STATE_H_ */
