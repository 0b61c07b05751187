/* Shaping glyphs rather than characters, with one table at a time.  So any  */
/* glyph can be tried, and a change in one table shows nowhere else.         */

#ifndef TOOL_LAYOUT_PROBER_H_
#define TOOL_LAYOUT_PROBER_H_

#include <hb-ot.h>

#include "tool/layout/scripts.h"

typedef enum Stage_
{
  STAGE_SUBSTITUTION, /* `GSUB` or `morx` */
  STAGE_POSITIONING,  /* `GPOS`, `kern` or `kerx` */
  STAGE_COUNT

} Stage;

/* The features that are on by default stay on beside `feature`. */
typedef struct Setting_
{
  Stage       stage;
  hb_script_t script;
  hb_tag_t    language; /* OpenType's tag, or 0 */
  hb_tag_t    feature;  /* or 0 */
  uint32_t    value;

} Setting;

enum
{
  MAX_SILENCED = 6
};

typedef struct Prober_
{
  Tool_Font*        font;
  const Repertoire* repertoire;
  const Scripts*    scripts;
  hb_font_t*        fonts[STAGE_COUNT];
  hb_buffer_t*      buffer;
  hb_position_t     advance; /* that every glyph has before positioning */

  Setting                 setting;
  hb_segment_properties_t properties;
  hb_feature_t            features[MAX_SILENCED + 1];
  unsigned                feature_count;

  uint32_t runs;
  double   deadline;
  bool     failed;    /* which has been reported; no run does anything more */
  bool     truncated; /* the font has more rules than the limits allow */

} Prober;

/* At the font's present location.  It must not move until it is closed. */
void
prober_open( Prober*           prober,
             Tool_Font*        font,
             const Repertoire* repertoire,
             const Scripts*    scripts );

void
prober_close( Prober* prober );

hb_tag_t
stage_table( Stage stage );

hb_face_t*
prober_face( const Prober* prober, Stage stage );

/* The index of the table's script that serves for one of Unicode's. */
unsigned
prober_script_index( const Prober* prober, Stage stage, hb_script_t script );

/* In a list of tags, a space follows each. */
bool
tag_is_among( hb_tag_t tag, const char* tags );

/* `silenced` lists up to MAX_SILENCED features to turn off. */
void
prober_select( Prober* prober, const Setting* setting, const char* silenced );

/* Adds the lookups that the selected setting applies. */
void
prober_collect_lookups( const Prober* prober, hb_set_t* lookups );

/* In logical order, and good until the next run. */
typedef struct Shaped_
{
  unsigned                   count;
  const hb_glyph_info_t*     glyphs;
  const hb_glyph_position_t* positions;

} Shaped;

Shaped
prober_run( Prober* prober, const int32_t* glyphs, size_t count );

#endif /* TOOL_LAYOUT_PROBER_H_ */
