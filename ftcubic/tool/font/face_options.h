/* The options that choose a face, and how it is read. */

#ifndef TOOL_FONT_FACE_OPTIONS_H_
#define TOOL_FONT_FACE_OPTIONS_H_

#include "tool/base/options.h"

#define READING_CHOICES "auto|declared|bspline|off"

/* The index until --face-index gives one, in commands that visit them all. */
enum
{
  EVERY_FACE = -1
};

typedef struct Colour_Options_
{
  bool    always; /* and not only for glyphs with no ink of their own */
  int32_t palette;

} Colour_Options;

typedef struct Face_Options_
{
  const char*    reading; /* of `cubic-outlines`; NULL for the library's */
  int32_t        index;
  const char*    variations;
  const char*    instance; /* a name or a number; `variations` apply on top */
  Colour_Options colours;

  /* The options serve several fonts: one that is no collection, or lacks */
  /* an axis, passes that over.  See `Font_Offer`. */
  bool shared;

  bool accepts_bitmaps; /* a font with no outlines opens too */
  bool quiet;           /* nothing is said of tables that are not read */

  /* Text comes out as in baselines of version 1: one run a line, outlines */
  /* alone, FreeType's choice of character map and hb-ft's of tables.      */
  bool legacy;

} Face_Options;

/* Groups that all fill a `Face_Options`. */
extern const Option reading_options[];   /* --cubic-outlines */
extern const Option index_options[];     /* --face-index */
extern const Option variation_options[]; /* --variations, --named-instance */
extern const Option colour_options[];    /* --color, --font-palette */

/* The entries of `Command.groups` for the first three. */
#define FACE_OPTION_GROUPS( Settings, member )                               \
  { variation_options, offsetof( Settings, member ) },                       \
    { index_options, offsetof( Settings, member ) },                         \
  {                                                                          \
    reading_options, offsetof( Settings, member )                            \
  }

#endif /* TOOL_FONT_FACE_OPTIONS_H_ */
