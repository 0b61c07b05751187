/* The limits of the library, and the program's main ones.  All lie far above */
/* real use; docs/limits.md has them as a table.                              */

#ifndef FTCUBIC_FTLIMITS_H_
#define FTCUBIC_FTLIMITS_H_

/* Loading a glyph. */

/* Points after normalization.  FreeType's glyph loader enforces this. */
#define CUBIC_MAX_POINTS FT_OUTLINE_POINTS_MAX

/* Components at all levels of a composite. */
#define CUBIC_MAX_COMPONENTS 16384

/* Formulas within formulas. */
#define CUBIC_MAX_FORMULA_NESTING 64

/* Subtables of `DMAP`; later ones are passed over. */
#define CUBIC_MAX_DMAP_SUBTABLES 64


/* Resolving one formula. */

#define BOOLEAN_MAX_OPERANDS 4096

/* Values that wait for a composer at one time. */
#define BOOLEAN_MAX_STACK_DEPTH 1024

/* The magnitude of a coordinate: eight times what the rasterizers take. */
#define BOOLEAN_MAX_COORDINATE 0x8000000L

/* A step is about one test of two boxes; slower ones count as several. */
#define BOOLEAN_MAX_WORK 64000000UL

#define BOOLEAN_MAX_MEMORY ( 128UL << 20 ) /* bytes */


/* Converting a font. */

/* What a TrueType glyph can hold, less the four phantom points. */
#define MAX_GLYPH_POINTS    65531
#define MAX_GLYPH_CONTOURS  32767
#define MAX_COMPONENT_DEPTH 64

/* Points, components and layout records in the whole font.  A small file */
/* can name the same data many times, so the allowance goes by its size.  */
#define BASE_ITEMS     ( 1U << 21 )
#define ITEMS_PER_BYTE 32

/* The same for work inside FreeType, which only a clock can see. */
#define BASE_SECONDS     3.0
#define SECONDS_PER_BYTE 50e-6

#define MAX_VARIABLE_AXES 1024
#define MAX_GLYPH_REGIONS 4095        /* what `gvar` can hold */
#define MAX_GLYPH_DELTAS  ( 1 << 20 ) /* points times regions */

/* ttfautohint's work grows with the square of a glyph's points. */
#define MAX_HINTED_POINTS 2000

/* Each glyph that ttfautohint gives up on costs a new run. */
#define MAX_HINTING_RUNS 16

/* Of a collection that is converted whole. */
#define MAX_SHIPPED_FACES 1024

/* All faces and stages together get this many times one conversion's time. */
#define SHIP_TIME_FACTOR 8


/* Whole-font work. */

#define MAX_JOBS    256
#define MAX_MASTERS 1024 /* those beyond are not visited */

/* What `check` looks at: masters times glyphs, and anchors and carets. */
#define MAX_MASTER_GLYPHS ( 1L << 21 )
#define MAX_NAMED_POINTS  ( 1U << 20 )


/* The program's input and output, checked before the work starts. */

enum
{
  MAX_FONT_BYTES  = 256 << 20,
  MAX_TEXT_BYTES  = 256 << 10,
  MAX_TEXT_GLYPHS = 1 << 20, /* after shaping, which can multiply them */
  MAX_FONT_SIZE   = 16384,   /* pixels per em */

  MAX_IMAGE_SIDE     = 32767,     /* cairo's own limit */
  MAX_IMAGE_PIXELS   = 48 << 20,  /* four bytes each */
  MAX_PAINTED_PIXELS = 256 << 20, /* all boxes of glyphs, which may overlap */

  MAX_PDF_SIDE = 14400, /* points; a larger page is scaled down */

  MAX_COLOUR_LAYERS = 4096, /* of one glyph */
  MAX_STRIKES       = 64,   /* searched for a bitmap */

  MAX_LIST_VALUES     = 32, /* of one option, such as --font-size */
  MAX_BASELINE_IMAGES = 20000,
  MAX_MANIFEST_BYTES  = 16 << 20
};

#endif /* FTCUBIC_FTLIMITS_H_ */
