/* Opening a font, and setting its size and its axes. */

#ifndef TOOL_FONT_FONT_H_
#define TOOL_FONT_FONT_H_

#include <freetype/freetype.h>
#include <freetype/ftcubic.h>
#include <freetype/ftmm.h>

#include "tool/font/charmap.h"
#include "tool/font/face_options.h"
#include "tool/font/instances.h"

/* The file is read whole, so that it may change while the font is open. */
typedef struct Tool_Font_
{
  const char*    path;
  const uint8_t* data;
  uint8_t*       own_data; /* the same, unless it is borrowed */
  size_t         size;
  FT_Library     library;
  FT_Face        face;
  FT_MM_Var*     variation;   /* NULL unless the font is variable */
  FT_Fixed*      coordinates; /* the design value of each axis */
  int            instance;    /* the one asked for, or NO_INSTANCE */
  FT_F26Dot6     char_size;   /* as last set by `font_set_size` */
  Char_Map       characters;
  hb_face_t*     tables;  /* the face that FreeType opened, for HarfBuzz */
  FT_Face        strikes; /* the face once more, for its bitmaps; or NULL */

  /* As in `Face_Options`, with "" for the library's reading. */
  char           reading[16];
  bool           legacy;
  Colour_Options colours;

} Tool_Font;

/* On failure nothing is left to close.  A face without outlines is not */
/* FT_IS_SCALABLE, and its `units_per_EM` may be 0.                     */
bool
font_open( Tool_Font* font, const char* path, const Face_Options* options );

/* The same for bytes that outlive the font.  Messages call it `name`. */
bool
font_open_memory( Tool_Font*          font,
                  const char*         name,
                  const uint8_t*      data,
                  size_t              size,
                  const Face_Options* options );

/* The same font once more, in a library of its own, for another thread.  It */
/* borrows the file from `font`, and so must be closed first.                */
bool
font_open_twin( Tool_Font* twin, const Tool_Font* font );

/* The same face at the same axis values, as stock FreeType reads it.  `twin` */
/* borrows from `font`: free its face, even after a failure, and no more.     */
FT_Error
font_open_stock_twin( Tool_Font* twin, const Tool_Font* font );

/* Harmless on a font that is closed or all zero. */
void
font_close( Tool_Font* font );

/* What several fonts have between them to choose from.  It starts zeroed. */
typedef struct Font_Offer_
{
  bool        has_faces;
  bool        has_instance;   /* the one asked for */
  const char* lacks_instance; /* the path of a font that has only others */
  int         palettes;       /* the most in one font */
  char        axes[LINE_SIZE / 2]; /* a list with commas */

} Font_Offer;

void
offer_add( Font_Offer* offer, const Tool_Font* font );

/* Fails if every font passed over one of the shared options.  A variable */
/* font that passed over the instance is named.                           */
bool
offer_meets( const Font_Offer* offer, const Face_Options* options );

/* Sets an axis to a design value, or as near as its range allows. */
bool
font_set_axis( Tool_Font* font, FT_UInt axis, double value );

/* Gives the face the values in `coordinates`, or else the defaults. */
bool
font_apply_axes( Tool_Font* font, bool defaults );

/* Sets every axis: to a named instance, or for NO_INSTANCE to its default. */
bool
font_set_instance( Tool_Font* font, int instance );

/* Adds "; wght=700, wdth=100 (Bold)" to `out`, with the instance if the axes */
/* are at one, and a star on the axis `marked` unless that is negative.       */
void
append_location( char* out, size_t size, const Tool_Font* font, int marked );

/* In pixels per em.  A font without outlines gets its nearest strike. */
FT_Error
font_set_size( Tool_Font* font, double size );

/* From the face's pixels to those of the size last set: 1 with outlines. */
double
font_pixel_scale( const Tool_Font* font );

/* Whether a strike is a better source than another for a size: the nearest */
/* that need not be enlarged, or else the largest.                          */
bool
strike_is_better( FT_Face face, int strike, int other, double size );

/* In `CPAL`. */
int
font_palette_count( const Tool_Font* font );

/* Whether any of these FT_CUBIC_FACE_XXX bits is set. */
bool
font_has( const Tool_Font* font, FT_UInt32 flags );

/* FreeType's words for an error. */
const char*
error_text( FT_Error error );

enum
{
  TAG_SIZE = 5
};

/* Spells a tag, without trailing spaces, in `text` and returns that. */
const char*
tag_text( FT_ULong tag, char text[TAG_SIZE] );

#endif /* TOOL_FONT_FONT_H_ */
