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
#include <freetype/internal/ftgloadr.h>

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

  FT_UInt32 num_terms;      /* of the formula, if there is one    */
  FT_UInt32 num_values;     /* that its terms leave on the stack  */
  FT_UInt32 next_contour;   /* the first that is in no operand    */
  FT_UInt32 formula_levels; /* formulas around the current place  */
  FT_UInt32 parent;         /* the composite that asked for the   */
  FT_UInt32 component;      /* current glyph, and as which part   */

} FT_CubicLoadRec;


typedef struct FT_CubicFaceRec_
{
  FT_CubicReading reading;
  FT_UInt32       flags; /* FT_CUBIC_FACE_XXX */

  FT_Bool   has_upper_case_tags; /* that this reading takes notice of */
  FT_UInt32 upper_case_tables;   /* those chosen over their twins     */

  /* The true values of counts whose public fields have 16 bits. */
  FT_UInt32 num_glyphs;
  FT_UInt32 num_long_metrics[2]; /* horizontal, vertical */

  /* With `DMAP`, what the face's charmaps are made of. */
  FT_Byte*    dmap_table;
  FT_CharMap* subtables;
  FT_Int      num_subtables;

  struct Boolean_Term_* terms;
  FT_UInt32             max_terms;

  FT_CubicLoadRec       load;
  struct Cubic_Report_* report; /* only within `FT_Cubic_Load_Glyph` */

} FT_CubicFaceRec;


/* The property. */

FT_BASE( FT_Error )
ft_cubic_parse_reading( const char* name, FT_CubicReading* areading );

FT_BASE( const char* )
ft_cubic_reading_name( FT_CubicReading reading );


/* Faces. */

/* Call when a collection's header has been read up to its first list.  If */
/* a second list is to be used, that one's count and offsets come next.    */
FT_BASE( FT_Error )
ft_cubic_choose_face_list( struct TT_FaceRec_* face,
                           FT_Stream           stream,
                           FT_Int              num_params,
                           const FT_Parameter* params );

/* Call when the table directory has been read, and no table yet. */
FT_BASE( FT_Error )
ft_cubic_open_face( struct TT_FaceRec_* face,
                    FT_Int              num_params,
                    const FT_Parameter* params );

FT_BASE( void )
ft_cubic_done_face( struct TT_FaceRec_* face );

/* Call before each glyph, in either format. */
FT_BASE( void )
ft_cubic_begin_glyph( struct TT_FaceRec_* face );


/* Upper-case tables.  Each `tag` is given in lower case. */

#define FT_CUBIC_IS_UPPER_CASE( face )                                       \
  ( ( ( face )->cubic.flags & FT_CUBIC_FACE_UPPER_CASE ) != 0 )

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

FT_BASE( FT_Error )
ft_cubic_widen_hhea( struct TT_FaceRec_* face,
                     FT_Stream           stream,
                     FT_Bool             vertical,
                     FT_UShort*          acount );

/* `LOCA` has no broken fonts to be lenient with, unlike `loca`. */
FT_BASE( FT_Error )
ft_cubic_check_location( struct TT_FaceRec_* face, FT_UInt glyph_index );


/* Character maps. */

/* Adds a charmap to the face for each sound subtable. */
typedef FT_Error ( *FT_CubicBuildCharmaps )( struct TT_FaceRec_* face,
                                             FT_Byte*            table,
                                             FT_ULong            size );

/* Call when the charmaps of `cmap` have been built. */
FT_BASE( FT_Error )
ft_cubic_read_dmap( struct TT_FaceRec_* face, FT_CubicBuildCharmaps build );

/* The subtable whose format and language a charmap reports. */
FT_BASE( FT_CharMap )
ft_cubic_charmap_subtable( FT_CharMap charmap );

/* Whether HarfBuzz must get the tables one by one, in place of the file. */
#define FT_CUBIC_SHAPER_NEEDS_TABLES( face )                                 \
  ( ( FT_Cubic_Get_Face_Flags( face ) &                                      \
      ( FT_CUBIC_FACE_DMAP | FT_CUBIC_FACE_SECOND_LIST ) ) != 0 )

/* As `FT_Load_Sfnt_Table`, but `cmap` includes what `DMAP` maps. */
FT_BASE( FT_Error )
ft_cubic_load_shaper_table( FT_Face   face,
                            FT_ULong  tag,
                            FT_Byte*  buffer,
                            FT_ULong* alength );


/* TrueType glyphs. */

#define FT_CUBIC_POINT_FLAG 0x80

/* A point's tag from its flags: bit 7 becomes `FT_CURVE_TAG_CUBIC`. */
#define FT_CUBIC_TAG( flags )                                                \
  ( (FT_Byte)( ( FT_CURVE_TAG_ON & ( flags ) ) |                             \
               ( FT_CURVE_TAG_CUBIC & ( flags ) >> 6 ) ) )

/* Try to do in one step what `load_truetype_glyph` and the hooks below do. */
/* If this returns FALSE, the glyph loader is rewound and ready for them.   */
FT_BASE( FT_Bool )
ft_cubic_load_direct( struct TT_LoaderRec_*  loader,
                      const FT_Size_Metrics* metrics,
                      FT_UInt                glyph_index );

/* Call when a simple glyph has been read and some point had bit 7.  The */
/* cubic tags are accepted, rejected or removed.                         */
FT_BASE( FT_Error )
ft_cubic_check_simple( struct TT_LoaderRec_* loader );

/* Call when the list of components has been read; `depth` is 0 at the top. */
FT_BASE( FT_Error )
ft_cubic_begin_composite( struct TT_LoaderRec_* loader, FT_UInt depth );

/* Call these around the loading of each component. */
FT_BASE( void )
ft_cubic_begin_component( struct TT_LoaderRec_* loader,
                          FT_UInt               parent,
                          FT_UInt               component );

FT_BASE( FT_Error )
ft_cubic_end_component( struct TT_LoaderRec_* loader,
                        FT_UInt               depth,
                        FT_SubGlyph           subglyph );

/* Turn the whole glyph's stored points into an ordinary outline. */
FT_BASE( FT_Error )
ft_cubic_finish_glyph( struct TT_LoaderRec_* loader );


/* CFF2 glyphs. */

/* The second bytes of the two operators. */
#define FT_CUBIC_OP_ENDLAYER 0x26
#define FT_CUBIC_OP_BOOLCOMP 0x27

#define FT_CUBIC_HAS_LAYERS( face )                                          \
  ( ( ( face )->cubic.flags & FT_CUBIC_FACE_BOOLEAN ) != 0 )

/* `endlayer`, once the open contour has been closed. */
FT_BASE( FT_Error )
ft_cubic_end_layer( struct TT_FaceRec_* face,
                    FT_GlyphLoader      gloader,
                    FT_UInt             num_arguments );

/* `boolcomp`, with its operand in 16.16, or 0 if it has none. */
FT_BASE( FT_Error )
ft_cubic_combine_layers( struct TT_FaceRec_* face, FT_Int32 composer );

/* Make one outline of the slot's layers, which have their final scale. */
FT_BASE( FT_Error )
ft_cubic_resolve_layers( struct TT_FaceRec_* face,
                         FT_GlyphSlot        slot,
                         FT_Int32            load_flags );

FT_END_HEADER

#endif /* FTCUBIC_INTERNAL_CUBIC_H_ */
