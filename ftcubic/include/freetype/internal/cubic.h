/****************************************************************************
 *
 * cubic.h
 *
 *   The hooks through which FreeType's modules call the ftcubic module,
 *   and the state that it keeps in a face (specification).
 *
 * SPDX-License-Identifier: FTL OR GPL-2.0-or-later
 *
 */

#ifndef FTCUBIC_INTERNAL_CUBIC_H_
#define FTCUBIC_INTERNAL_CUBIC_H_

#include <freetype/ftcubic.h>
#include <freetype/internal/compiler-macros.h>

FT_BEGIN_HEADER

struct TT_FaceRec_;
struct TT_LoaderRec_;


/* The values of the property `cubic-outlines`. */
typedef enum FT_CubicReading_
{
  FT_CUBIC_READING_AUTO = 0,
  FT_CUBIC_READING_DECLARED,
  FT_CUBIC_READING_BSPLINE,
  FT_CUBIC_READING_OFF

} FT_CubicReading;


/* What is known so far of the glyph being loaded. */
typedef struct FT_CubicLoadRec_
{
  FT_UInt32 work;        /* what is left for `ft_cubic_finish_glyph` */
  FT_UInt32 num_implied; /* on-curve points to insert                */
  FT_Error  deferred;    /* held back until a report has the points  */

} FT_CubicLoadRec;


typedef struct FT_CubicFaceRec_
{
  FT_CubicReading reading;
  FT_UInt32       flags; /* FT_CUBIC_FACE_XXX */

  /* Set only in an upper-case face. */
  FT_UInt32 upper_case_tables;
  FT_UInt32 num_glyphs;
  FT_UInt32 num_long_metrics[2]; /* horizontal, vertical */

  FT_CubicLoadRec       load;
  struct Cubic_Report_* report; /* only within `FT_Cubic_Load_Glyph` */

} FT_CubicFaceRec;


/* The property. */

FT_BASE( FT_Error )
ft_cubic_parse_reading( const char* name, FT_CubicReading* areading );

FT_BASE( const char* )
ft_cubic_reading_name( FT_CubicReading reading );


/* Faces. */

/* Call when the table directory has been read, and no table yet. */
FT_BASE( FT_Error )
ft_cubic_open_face( struct TT_FaceRec_* face,
                    FT_Int              num_params,
                    const FT_Parameter* params );


/* Upper-case tables.  Each `tag` is given in lower case. */

#define FT_CUBIC_IS_UPPER_CASE( face )                                       \
  ( ( ( face )->cubic.flags & FT_CUBIC_FACE_UPPER_CASE ) != 0 )

/* The true values of two counts whose public fields have 16 bits. */
#define FT_CUBIC_NUM_GLYPHS( face )                                          \
  ( FT_CUBIC_IS_UPPER_CASE( face ) ? ( face )->cubic.num_glyphs              \
                                   : ( face )->max_profile.numGlyphs )

#define FT_CUBIC_NUM_LONG_METRICS( face, vertical, header )                  \
  ( FT_CUBIC_IS_UPPER_CASE( face )                                           \
      ? ( face )->cubic.num_long_metrics[( vertical ) != 0]                  \
      : ( header )->number_Of_HMetrics )

/* Whether a component with these flags has a 24-bit glyph index. */
#define FT_CUBIC_HAS_WIDE_INDEX( face, flags )                               \
  ( FT_CUBIC_IS_UPPER_CASE( face ) && ( (flags)&0x2000 ) )

/* The format whose class reads a `cmap` subtable: 14 also reads 15. */
#define FT_CUBIC_CMAP_CLASS( face, format )                                  \
  ( ( format ) == 15 && ( face )->cubic.reading != FT_CUBIC_READING_OFF      \
      ? 14                                                                   \
      : ( format ) )

FT_BASE( FT_Bool )
ft_cubic_is_upper_case( struct TT_FaceRec_* face, FT_ULong tag );

/* The tag of the table that the face uses in the role of `tag`. */
FT_BASE( FT_ULong )
ft_cubic_spell_tag( struct TT_FaceRec_* face, FT_ULong tag );

/* Call these when the count has been read as if it had 16 bits. */
FT_BASE( FT_Error )
ft_cubic_widen_maxp( struct TT_FaceRec_* face, FT_Stream stream );

FT_BASE( void )
ft_cubic_widen_hhea( struct TT_FaceRec_* face,
                     FT_Bool             vertical,
                     FT_UShort*          acount );

/* `LOCA` has no broken fonts to be lenient with, unlike `loca`. */
FT_BASE( FT_Error )
ft_cubic_check_location( struct TT_FaceRec_* face, FT_UInt glyph_index );


/* TrueType glyphs. */

/* A point's tag from its flags: bit 7 becomes `FT_CURVE_TAG_CUBIC`. */
#define FT_CUBIC_TAG( flags )                                                \
  ( (FT_Byte)( ( (flags)&0x01 ) | ( ( (flags)&0x80 ) >> 6 ) ) )

FT_BASE( void )
ft_cubic_begin_glyph( struct TT_FaceRec_* face );

/* Accept, reject or remove the cubic tags of the simple glyph just read. */
FT_BASE( FT_Error )
ft_cubic_check_simple( struct TT_LoaderRec_* loader );

/* Turn the whole glyph's stored points into an ordinary outline. */
FT_BASE( FT_Error )
ft_cubic_finish_glyph( struct TT_LoaderRec_* loader );

FT_END_HEADER

#endif /* FTCUBIC_INTERNAL_CUBIC_H_ */
