/* A line of glyphs that both libraries draw, and the verdict on it. */

#ifndef TESTS_UPSTREAM_SCENE_H_
#define TESTS_UPSTREAM_SCENE_H_

#include "fixture.h"

/* Fonts that map every glyph do so from here, where nothing is shaped. */
#define FIRST_PRIVATE 0xF0000U

typedef enum Manner_
{
  PLAIN,
  BYTECODE_HINTED,
  VERTICAL, /* as Pango lays it out: along the line, turned on its side */
  COLOUR

} Manner;

typedef struct Scene_
{
  const char*     name;
  Blob            font;
  FT_Long         face_index;
  const char*     axes; /* all of them, as "wght=700,wdth=80"; or NULL */
  Manner          manner;
  FT_UInt         ppem; /* 0 for the usual size */
  const uint32_t* text;
  size_t          length;

  /* A known disagreement: upstream must draw what we draw from this font, */
  /* and that must differ from what we draw from `font`.                   */
  Blob read_as;

  bool refused; /* by us, so that two blank pictures agree */

} Scene;

/* Pixels between glyphs, so that each can be judged alone. */
#define LETTER_SPACING( scene ) ( 3 * (int)( scene )->ppem / 2 )

/* The scene with its text set to the hexadecimal codes in a string. */
Scene
with_text( Scene scene, const char* codes );

/* Scenes wait until `judge_scenes`, so that node starts once for them all. */
void
add_scene( Scene scene );

/* Adds lines of all the glyphs that we load, whatever the font maps. */
void
add_every_glyph( Scene scene );

/* Adds a scene for each glyph that we refuse.  Returns their number. */
size_t
add_refused_glyphs( Scene scene );

/* A font that draws nothing, for `read_as`. */
Blob
blank_font( void );

/* Fails unless the two libraries agree on each scene that was added. */
void
judge_scenes( const char* folder );

#endif /* TESTS_UPSTREAM_SCENE_H_ */
