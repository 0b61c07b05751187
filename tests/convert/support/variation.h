/* Comparing variable fonts at masters, corners and random locations, as */
/* stock FreeType and HarfBuzz draw them.                                */

#ifndef TESTS_CONVERT_VARIATION_H_
#define TESTS_CONVERT_VARIATION_H_

#include "distance.h"

/* A conversion that passes `assert_sound`, and in which every `stride`th   */
/* glyph keeps its metrics and stays within the reported deviation.         */
Font
vary_faithfully( const Font* font, Convert_Options options, uint32_t stride );

/* The same, with the tolerance that a refusal names if there is one. */
Font
vary_as_advised( const Font* font, Convert_Options options );

/* Rename `HVAR` and `VVAR`, so that a new face goes by phantom points. */
void
hide_metric_deltas( Font* font );

#endif /* TESTS_CONVERT_VARIATION_H_ */
