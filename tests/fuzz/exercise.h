/* Loads and renders a font's glyphs, and aborts unless                      */
/*                                                                           */
/*   - every outline that loads obeys `FT_Outline`'s rules for tags;         */
/*   - a load with a report ends as one without, and the report is in range; */
/*   - whatever uses no extension is exactly what stock FreeType gives.      */

#ifndef TESTS_FUZZ_EXERCISE_H_
#define TESTS_FUZZ_EXERCISE_H_

#include <stdio.h>

#include "input.h"

/* `choices` picks the reading, hinting, size and variation. */
void
exercise_font( const uint8_t* data, size_t size, Input choices );

/* The same for the font whose source `write` prints from the input. */
void
exercise_written_font( Input input, void ( *write )( FILE*, Input* ) );

#endif /* TESTS_FUZZ_EXERCISE_H_ */
