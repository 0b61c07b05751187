/* FreeType 2.15 and HarfBuzz 15, reached through Pango in npm's `sharp`. */

#ifndef TESTS_UPSTREAM_SHARP_H_
#define TESTS_UPSTREAM_SHARP_H_

#include "scene.h"

/* Draws scene N as `N.pgm` in the current folder. */
void
draw_upstream( const Scene* scenes, size_t count );

#endif /* TESTS_UPSTREAM_SHARP_H_ */
