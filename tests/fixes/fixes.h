/* The cases for patches/fixes, each under its patch's name. */

#ifndef TESTS_FIXES_H_
#define TESTS_FIXES_H_

#include "draft.h"

#define FIXES( CASE )                                                        \
  /* variations.c */                                                         \
  CASE( design_coordinates )                                                 \
  CASE( instance_metrics )                                                   \
  CASE( stale_metrics )                                                      \
  CASE( delta_contours )                                                     \
  CASE( delta_set_size )                                                     \
  /* hinting.c */                                                            \
  CASE( graphics_state )                                                     \
  CASE( private_cvt )                                                        \
  CASE( shift_zone )                                                         \
  CASE( coverage_ranges )                                                    \
  /* charstrings.c and stack.c */                                            \
  CASE( subroutine_depth )                                                   \
  CASE( blend_operands )                                                     \
  CASE( stack_roll )                                                         \
  CASE( stack_index )                                                        \
  /* files.c */                                                              \
  CASE( bdf_string )                                                         \
  CASE( cff_empty_name )                                                     \
  CASE( woff_size )                                                          \
  CASE( cid_subroutines )                                                    \
  CASE( pcf_glyph_size )                                                     \
  /* rendering.c */                                                          \
  CASE( wide_glyphs )                                                        \
  CASE( sdf_overlaps )                                                       \
  CASE( blend_bitmap_size )                                                  \
  CASE( colour_layer_bitmap )                                                \
  CASE( colour_layer_depth )

#define DECLARE_CASE( name ) void name( void** state );
FIXES( DECLARE_CASE )

typedef struct
{
  FT_Error error;
  size_t   bytes; /* allocated in all */
} Cost;

/* Of opening a font and loading a glyph at 16 pixels.  Frees `font`. */
Cost
cost_of_loading( void* font, size_t size, FT_UInt glyph, FT_Int32 flags );

#endif /* TESTS_FIXES_H_ */
