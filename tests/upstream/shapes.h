/* A small font for the scenes that are about tables. */

#ifndef TESTS_UPSTREAM_SHAPES_H_
#define TESTS_UPSTREAM_SHAPES_H_

#include "scene.h"

/* Shapes on whole pixels, with other advances in lower case. */
#define SHAPES                                                               \
  " glyph .notdef 500"                                                       \
  " glyph tall 500 U+0041 U+0042 contour Z 0 0 0 750 250 750 250 0"          \
  "   charstring 0 0 rmoveto 0 750 250 0 0 -750 rlineto vertical 1000 125"   \
  " twin 625 contour Z 0 0 0 625 375 625 375 0 vertical 875 125"             \
  " glyph flat 750 U+0044 contour Z 0 0 0 125 500 125 500 0"                 \
  "   charstring 0 0 rmoveto 0 125 500 0 0 -125 rlineto vertical 500 250"    \
  " glyph dot 250 U+0045 contour Z 0 0 0 125 125 125 125 0"                  \
  "   charstring 0 0 rmoveto 0 125 125 0 0 -125 rlineto vertical 250 0 "

#define LETTERS "41 42 44 45 41"

static inline Scene
shapes_scene( const char* edits, const char* codes )
{
  return with_text(
    ( Scene ){ .name = edits, .font = compile( text( SHAPES "%s", edits ) ) },
    codes );
}

#endif /* TESTS_UPSTREAM_SHAPES_H_ */
