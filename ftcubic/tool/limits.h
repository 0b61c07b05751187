/* Every limit of the program.  Input past one is refused before the work */
/* starts.                                                                */

#ifndef TOOL_LIMITS_H_
#define TOOL_LIMITS_H_

enum
{
  MAX_FONT_BYTES  = 256 << 20,
  MAX_TEXT_BYTES  = 256 << 10,
  MAX_TEXT_GLYPHS = 1 << 20, /* after shaping, which can multiply them */
  MAX_FONT_SIZE   = 16384,   /* pixels per em */

  MAX_IMAGE_SIDE     = 32767,     /* cairo's own limit */
  MAX_IMAGE_PIXELS   = 48 << 20,  /* four bytes each */
  MAX_PAINTED_PIXELS = 256 << 20, /* all boxes of glyphs, which may overlap */

  MAX_LIST_VALUES     = 32, /* of one option, such as --font-size */
  MAX_BASELINE_IMAGES = 20000,
  MAX_MANIFEST_BYTES  = 16 << 20
};

#endif /* TOOL_LIMITS_H_ */
