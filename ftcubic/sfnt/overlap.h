/* Telling which glyphs need an overlap flag. */

#ifndef SFNT_OVERLAP_H_
#define SFNT_OVERLAP_H_

#include <stdbool.h>

#include <freetype/freetype.h>

/* Whether contours or components cross or cover an area twice, at the      */
/* face's present location.  Those that only touch do not, nor does a       */
/* sliver thinner than a font unit.  A glyph that is too tangled to tell    */
/* counts as overlapping.  It is loaded into the slot, in font units.       */
FT_Error
sfnt_glyph_overlaps( FT_Face face, FT_UInt glyph, bool* overlaps );

#endif /* SFNT_OVERLAP_H_ */
