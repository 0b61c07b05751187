/* Judgements on outlines that need no test framework, so that the fuzzers */
/* can use them too.                                                       */

#ifndef TESTS_OUTLINE_H_
#define TESTS_OUTLINE_H_

#include <stdbool.h>
#include <stdint.h>

#include <freetype/freetype.h>

/* Whether the tags obey `FT_Outline`'s rules, which `FT_Outline_Check` */
/* does not look at.                                                    */
bool
outline_is_ordinary( const FT_Outline* outline );

/* What differs between two loaded glyphs, or NULL if nothing does. */
const char*
slot_difference( const FT_GlyphSlotRec* a, const FT_GlyphSlotRec* b );

/* A number that changes with the slot's outline and bitmap. */
uint64_t
slot_digest( const FT_GlyphSlotRec* slot );

#endif /* TESTS_OUTLINE_H_ */
