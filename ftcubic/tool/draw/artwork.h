/* What stands for a glyph in a picture: its outline, its colour layers or a */
/* bitmap.  Layers and bitmaps serve a glyph with no ink of its own, and any */
/* glyph under --color.                                                      */

#ifndef TOOL_DRAW_ARTWORK_H_
#define TOOL_DRAW_ARTWORK_H_

#include "tool/font/style.h"

typedef enum Art_Kind_
{
  ART_OUTLINE,
  ART_LAYERS, /* of `COLR` version 0 */
  ART_BITMAP,
  ART_STAND_IN, /* for a glyph that has only what is not drawn */
  ART_NOTHING   /* a blank in a font of bitmaps */

} Art_Kind;

/* What a glyph may have that is never drawn. */
enum
{
  UNDRAWN_PAINT  = 1 << 0,
  UNDRAWN_SVG    = 1 << 1,
  UNDRAWN_BITMAP = 1 << 2
};

typedef struct Artwork_
{
  FT_UInt  glyph;
  Art_Kind kind;
  int      strike;   /* of a bitmap, in `font->strikes` */
  bool     withheld; /* --color would change `kind` */
  unsigned undrawn;  /* UNDRAWN_XXX */

} Artwork;

/* `size` picks the strike.  May load into the slot. */
Artwork
artwork_choose( Tool_Font* font, FT_UInt glyph, double size );

/* Loads a bitmap, or only its measures, into the slot of `font->strikes`. */
FT_Error
artwork_load_bitmap( Tool_Font* font, const Artwork* art, bool pixels );

/* What a picture of some glyphs leaves out.  It starts zeroed. */
typedef struct Art_Notes_
{
  bool     withheld, stand_ins;
  unsigned undrawn;

} Art_Notes;

void
notes_add( Art_Notes* notes, const Artwork* art );

/* Puts the notes in `out` as one line, which may be "", and returns that. */
/* `switch_name` is what turns colour on, such as "--color".               */
const char*
notes_text( const Art_Notes* notes,
            const Tool_Font* font,
            const char*      switch_name,
            char             out[LINE_SIZE] );

/* The same for all that a glyph has beside its outline, such as "2 colour */
/* layers: ring, dot".  May load into the slot.                            */
const char*
artwork_text( Tool_Font* font, FT_UInt glyph, char out[LINE_SIZE] );

#endif /* TOOL_DRAW_ARTWORK_H_ */
