/* A font as the source describes it, and the steps that make it a file. */

#ifndef FONTC_FONT_H_
#define FONTC_FONT_H_

#include "scanner.h"

#define MAX_AXES        8
#define MAX_NAME_ID     25
#define FIRST_AXIS_NAME 256

enum
{
  POINT_ON    = 0x01,
  POINT_CUBIC = 0x80
};

enum
{
  COMPONENT_WORDS         = 0x0001,
  COMPONENT_OFFSET        = 0x0002,
  COMPONENT_ROUND         = 0x0004,
  COMPONENT_SCALE         = 0x0008,
  COMPONENT_MORE          = 0x0020,
  COMPONENT_XY_SCALE      = 0x0040,
  COMPONENT_MATRIX        = 0x0080,
  COMPONENT_INSTRUCTIONS  = 0x0100,
  COMPONENT_MY_METRICS    = 0x0200,
  COMPONENT_OVERLAP       = 0x0400,
  COMPONENT_WIDE_ID       = 0x2000,
  COMPONENT_COMPOSER_UNIT = 0x2000
};

typedef struct Point_
{
  int x, y, flags;

} Point;

typedef struct Box_
{
  int x_min, y_min, x_max, y_max;

} Box;

typedef struct Component_
{
  Token glyph;
  int   flags;
  bool  wide_id;
  int   arguments[2];
  int   matrix[4]; /* 2.14, in the file's order */

} Component;

/* The phantom points, as numbers that no real point has. */
enum
{
  PHANTOM_LEFT = 0x10000,
  PHANTOM_ADVANCE,
  PHANTOM_TOP,
  PHANTOM_BOTTOM
};

typedef struct Delta_
{
  int point, x, y;

} Delta;

typedef struct Variation_
{
  size_t region;
  LIST( Delta ) deltas;

} Variation;

typedef struct Glyph_
{
  const char* name; /* NULL for a filler */
  int         advance, bearing, vertical_advance, top_bearing;
  bool        has_bearing, has_box, overlap;
  Box         box;
  Bytes       instructions, charstring, raw;

  LIST( Point ) points;
  LIST( int ) contour_ends;
  LIST( Component ) components;
  LIST( Variation ) variations;

  struct Glyph_* twin; /* what a hybrid font's lower-case tables hold */

} Glyph;

typedef struct Axis_
{
  uint32_t    tag;
  const char* name;
  double      limits[3];

} Axis;

typedef struct Region_
{
  int start[MAX_AXES], peak[MAX_AXES], end[MAX_AXES];

} Region;

typedef struct Mapping_
{
  int   format; /* 13, 14, 15, or 0 for the ordinary subtables */
  bool  delta;  /* in `DMAP`, not `cmap` */
  int   first, last, selector;
  Token glyph; /* no text if `id` is already known */
  int   id;    /* -1 for a variation sequence's default glyph */

} Mapping;

typedef struct Kerning_
{
  Token left, right;
  int   value;

} Kerning;

typedef struct Subroutine_
{
  const char* name;
  Bytes       code;

} Subroutine;

typedef LIST( Subroutine ) Subroutines;

typedef struct Edit_
{
  enum
  {
    EDIT_TABLE,
    EDIT_DROP,
    EDIT_CUT,
    EDIT_PATCH,
    EDIT_RENAME
  } kind;

  int      line, position;
  uint32_t tag, new_tag;
  Bytes    data;

} Edit;

typedef struct Table_
{
  uint32_t tag;
  Bytes    data;

} Table;

typedef enum Layout_
{
  LAYOUT_LOWER,
  LAYOUT_UPPER,
  LAYOUT_HYBRID,
  LAYOUT_CFF2,
  LAYOUT_CFF

} Layout;

/* The spelling of `maxp` and of the metrics. */
typedef enum Metrics_
{
  METRICS_AS_OUTLINES,
  METRICS_LOWER,
  METRICS_UPPER,
  METRICS_BOTH

} Metrics;

typedef enum Hvar_
{
  HVAR_NONE,
  HVAR_MAPPED,
  HVAR_DIRECT

} Hvar;

typedef struct Font_
{
  Arena*      arena;
  Layout      layout;
  Metrics     metrics;
  Hvar        hvar;
  int         em, format, ascent, descent, line_gap, x_height, cap_height;
  bool        long_loca, vertical;
  const char* names[MAX_NAME_ID + 1];
  Bytes       cvt, fpgm, prep, private_dict;
  Subroutines local_subrs, global_subrs;

  LIST( Glyph ) glyphs;
  LIST( Axis ) axes;
  LIST( Region ) regions;
  LIST( Mapping ) mappings;
  LIST( Kerning ) kerning;
  LIST( Edit ) edits;
  LIST( Table ) tables;

  bool in_list[2]; /* of a collection's faces */

} Font;

#define HAS_CHARSTRINGS( font ) ( ( font )->layout >= LAYOUT_CFF2 )

typedef struct File_
{
  Arena*   arena;
  uint32_t version; /* of a collection's header; 0 for a lone font */

  LIST( Font ) fonts;

} File;

/* The glyphs as one spelling of the tables has them. */
typedef struct Glyph_Set_
{
  bool   upper;
  Glyph* items;
  size_t count;
  Box    box;
  int    max_points, max_contours, max_instructions;
  int    max_composite_points, max_composite_contours;
  int    max_components, max_depth;
  Bytes  data;
  LIST( int ) offsets;

} Glyph_Set;

/* Reading. */

void
parse_file( File* file, const char* source );

/* False if the next word is not a statement about a glyph. */
bool
parse_glyph_statement( Font* font, Scanner* in, Glyph* glyph );

/* The region's index in `font->regions`. */
size_t
parse_region( Font* font, Scanner* in );

void
parse_instructions( Scanner* in, Bytes* out );

void
parse_charstring( const Font* font, Scanner* in, Bytes* out );

void
parse_blues( Font* font, Scanner* in );

/* The id of a glyph given by name or number. */
int
glyph_id( const Font* font, Token glyph );

/* Writing. */

uint32_t
make_tag( const char* text, bool upper );

void
add_table( Font* font, const char* tag, Bytes data );

/* The same, with the tag in the set's spelling. */
void
add_set_table( Font*            font,
               const Glyph_Set* set,
               const char*      tag,
               Bytes            data );

/* Settles boxes, bearings and the set's maxima. */
void
measure_glyphs( const Font* font, Glyph_Set* set );

/* Fills `set->data` and `set->offsets`. */
void
encode_glyphs( const Font* font, Glyph_Set* set );

void
write_glyf( Font* font, const Glyph_Set* set );

void
write_cff2( Font* font );

void
write_cff( Font* font );

void
write_maxp( Font* font, const Glyph_Set* set );

void
write_metrics( Font* font, const Glyph_Set* set );

void
write_head( Font* font, const Glyph_Set* set );

void
write_os2( Font* font, const Glyph_Set* set );

void
write_cmap( Font* font );

void
write_name( Font* font );

void
write_post( Font* font );

void
write_kern( Font* font );

void
write_fvar( Font* font );

void
write_gvar( Font* font, const Glyph_Set* set );

void
write_hvar( Font* font );

/* An item variation store with one subtable over all the font's regions. */
Bytes
variation_store( const Font* font, int row_count, Bytes rows );

/* Lays out the fonts' finished tables. */
Bytes
assemble( File* file );

#endif /* FONTC_FONT_H_ */
