/****************************************************************************
 *
 * ftcubic.h
 *
 *   Cubic, B-spline and Boolean outlines in OpenType fonts (specification).
 *
 * SPDX-License-Identifier: FTL OR GPL-2.0-or-later
 *
 */

#ifndef FTCUBIC_H_
#define FTCUBIC_H_

#include <freetype/freetype.h>

FT_BEGIN_HEADER


/**************************************************************************
 *
 * @section:
 *   cubic_outlines
 *
 * @title:
 *   Cubic TrueType Outlines
 *
 * @abstract:
 *   Examining glyphs that use cubic curves, B-splines or formulas.
 *
 * @description:
 *   Drawing such glyphs needs nothing from this header: @FT_Load_Glyph
 *   yields an ordinary @FT_Outline.  The functions here are for clients
 *   that address points by their stored numbers, and for font tools.
 */


/**************************************************************************
 *
 * @property:
 *   cubic-outlines
 *
 * @description:
 *   A string property of the 'truetype' module that says how bit~7 of a
 *   point's flags is read.  A face keeps the value it was opened with.
 *
 *   'auto' ::
 *     The default.  Fonts that declare cubics have them.  In other fonts,
 *     a glyph is cubic if its flags obey all the rules for cubics.
 *
 *   'declared' ::
 *     Only fonts that declare cubics have them.
 *
 *   'bspline' ::
 *     As 'auto', but in a 'glyf' table that is declared cubic the bit
 *     marks B-spline knots.
 *
 *   'off' ::
 *     No cubics, formulas, upper-case tables or other additions of the
 *     Open Font Format's 5th edition.
 *
 * @note:
 *   The `FREETYPE_PROPERTIES` environment variable can set it too.
 *
 * @example:
 *   ```
 *     const char*  reading;
 *
 *
 *     FT_Property_Set( library, "truetype", "cubic-outlines", "declared" );
 *     FT_Property_Get( library, "truetype", "cubic-outlines", &reading );
 *   ```
 */


/**************************************************************************
 *
 * @enum:
 *   FT_PARAM_TAG_CUBIC_OUTLINES
 *
 * @description:
 *   An @FT_Parameter tag for @FT_Open_Face that overrides @cubic-outlines
 *   for one face.  The `data` field points to the value's first
 *   character.  For an OpenType font, an unknown value gives
 *   `FT_Err_Invalid_Argument`.
 */
#define FT_PARAM_TAG_CUBIC_OUTLINES FT_MAKE_TAG( 'c', 'u', 'b', 'o' )


/**************************************************************************
 *
 * @enum:
 *   FT_CUBIC_FACE_XXX
 *
 * @description:
 *   The bits that @FT_Cubic_Get_Face_Flags returns.
 *
 * @values:
 *   FT_CUBIC_FACE_TRUETYPE ::
 *     Outlines come from a 'glyf' or 'GLYF' table.
 *
 *   FT_CUBIC_FACE_DECLARED ::
 *     The font declares cubics, and bit~7 is read as a cubic control.
 *
 *   FT_CUBIC_FACE_UNDECLARED ::
 *     The font declares no cubics, but a glyph that obeys their rules is
 *     read as cubic.  Ordinary TrueType fonts have this bit under 'auto'.
 *
 *   FT_CUBIC_FACE_BSPLINE ::
 *     Bit~7 is read as a B-spline knot.
 *
 *   FT_CUBIC_FACE_BOOLEAN ::
 *     A glyph may be a formula: the 'head' table says so, or the outlines
 *     come from 'CFF2'.
 *
 *   FT_CUBIC_FACE_UPPER_CASE ::
 *     'GLYF' and its companion tables are in use.  Other outlines can have
 *     upper-case companions too; see @FT_Cubic_Get_Table_Tag.
 *
 *   FT_CUBIC_FACE_DMAP ::
 *     The face's charmaps ask a 'DMAP' table before 'cmap'.
 *
 *   FT_CUBIC_FACE_SECOND_LIST ::
 *     `face_index` and `num_faces` refer to the second list of a collection
 *     whose header has version 1.1 or~2.1.
 */
#define FT_CUBIC_FACE_TRUETYPE    0x01U
#define FT_CUBIC_FACE_DECLARED    0x02U
#define FT_CUBIC_FACE_UNDECLARED  0x04U
#define FT_CUBIC_FACE_BSPLINE     0x08U
#define FT_CUBIC_FACE_BOOLEAN     0x10U
#define FT_CUBIC_FACE_UPPER_CASE  0x20U
#define FT_CUBIC_FACE_DMAP        0x40U
#define FT_CUBIC_FACE_SECOND_LIST 0x80U


/**************************************************************************
 *
 * @function:
 *   FT_Cubic_Get_Face_Flags
 *
 * @description:
 *   Tell how a face is read.  No glyph is looked at.
 *
 * @input:
 *   face ::
 *     A face of any format, or `NULL`.
 *
 * @return:
 *   A set of @FT_CUBIC_FACE_XXX bits, empty where none applies.
 */
FT_EXPORT( FT_UInt32 )
FT_Cubic_Get_Face_Flags( FT_Face face );


/**************************************************************************
 *
 * @function:
 *   FT_Cubic_Get_Table_Tag
 *
 * @description:
 *   Tell which spelling of a table a face reads.
 *
 * @input:
 *   face ::
 *     A face of any format, or `NULL`.
 *
 *   tag ::
 *     The lower-case tag: 'glyf', 'loca', 'maxp', 'hhea', 'hmtx', 'vhea',
 *     'vmtx' or 'gvar'.
 *
 * @return:
 *   The upper-case tag if the face reads that in its place, and otherwise
 *   `tag` itself.  The font need not have the table.
 */
FT_EXPORT( FT_ULong )
FT_Cubic_Get_Table_Tag( FT_Face face, FT_ULong tag );


/**************************************************************************
 *
 * @enum:
 *   FT_Cubic_Rule
 *
 * @description:
 *   The rules that a glyph can break.  Later versions may add more.
 *
 * @values:
 *   FT_CUBIC_RULE_EVEN_COUNT ::
 *     A run of cubic controls has odd length.  The fault names the run's
 *     last point.
 *
 *   FT_CUBIC_RULE_HOMOGENEOUS_RUN ::
 *     Quadratic and cubic controls meet with no on-curve point between.
 *     The fault names the first control of a run that differs from the one
 *     before it.
 *
 *   FT_CUBIC_RULE_RESERVED_BIT ::
 *     An on-curve point in 'glyf' has bit~7 set.
 *
 *   FT_CUBIC_RULE_HINTING_FLIP ::
 *     Instructions flipped points so that a contour breaks one of the first
 *     two rules.  The fault's numbers are those of the whole loaded glyph.
 *
 *   FT_CUBIC_RULE_MIXED_COMPOSERS ::
 *     Some components of a glyph have a composer and some have none.
 *
 *   FT_CUBIC_RULE_FORMULA_IN_COMPOSITE ::
 *     An ordinary composite has a formula as a component.
 *
 *   FT_CUBIC_RULE_LAYER_ARGUMENTS ::
 *     The argument stack is not empty at `endlayer`.
 *
 *   FT_CUBIC_RULE_LAYER_COUNT ::
 *     `boolcomp` finds fewer than two layers.
 *
 *   FT_CUBIC_RULE_COMPOSER_RANGE ::
 *     The operand of `boolcomp` is missing or not a whole number from 1
 *     to~7.
 *
 *   FT_CUBIC_RULE_LIMIT ::
 *     The glyph needs more points, layers, nesting or work than the
 *     library allows.
 */
typedef enum FT_Cubic_Rule_
{
  FT_CUBIC_RULE_EVEN_COUNT = 1,
  FT_CUBIC_RULE_HOMOGENEOUS_RUN,
  FT_CUBIC_RULE_RESERVED_BIT,
  FT_CUBIC_RULE_HINTING_FLIP,
  FT_CUBIC_RULE_MIXED_COMPOSERS,
  FT_CUBIC_RULE_FORMULA_IN_COMPOSITE,
  FT_CUBIC_RULE_LAYER_ARGUMENTS,
  FT_CUBIC_RULE_LAYER_COUNT,
  FT_CUBIC_RULE_COMPOSER_RANGE,
  FT_CUBIC_RULE_LIMIT

} FT_Cubic_Rule;


/**************************************************************************
 *
 * @struct:
 *   FT_Cubic_Fault
 *
 * @description:
 *   One breach of a rule.  A number that does not apply is~-1.
 *
 * @fields:
 *   rule ::
 *     The rule.
 *
 *   error ::
 *     The error that the breach causes with the load flags given, or~0 if
 *     the glyph is drawn in spite of it.
 *
 *   glyph_index ::
 *     The glyph at fault: the one loaded, or one of its components.
 *
 *   contour ::
 *     The contour in that glyph.
 *
 *   point ::
 *     The stored point number in that glyph.
 *
 *   component ::
 *     The position of the offending component in that glyph.
 *
 *   stored_index ::
 *     The same point as an index into @FT_Cubic_GlyphRec's `stored`.
 */
typedef struct FT_Cubic_Fault_
{
  FT_Cubic_Rule rule;
  FT_Error      error;
  FT_UInt32     glyph_index;
  FT_Int32      contour;
  FT_Int32      point;
  FT_Int32      component;
  FT_Int32      stored_index;

} FT_Cubic_Fault;


/**************************************************************************
 *
 * @enum:
 *   FT_CUBIC_INK_XXX
 *
 * @description:
 *   A _composer_ combines a background with an argument.  It is a
 *   non-empty set of these bits, which say where ink remains: all three
 *   make a union, `FT_CUBIC_INK_BACKGROUND` alone subtracts the argument.
 *
 * @values:
 *   FT_CUBIC_INK_ARGUMENT ::
 *     Where only the argument has ink.
 *
 *   FT_CUBIC_INK_BACKGROUND ::
 *     Where only the background has ink.
 *
 *   FT_CUBIC_INK_BOTH ::
 *     Where both have ink.
 */
#define FT_CUBIC_INK_ARGUMENT   1U
#define FT_CUBIC_INK_BACKGROUND 2U
#define FT_CUBIC_INK_BOTH       4U


/**************************************************************************
 *
 * @struct:
 *   FT_Cubic_Term
 *
 * @description:
 *   One term of a formula in postfix order.  An operand is pushed on a
 *   stack; a composer pops the argument, then the background, and pushes
 *   its result.  One value is left at the end.
 *
 * @fields:
 *   composer ::
 *     A set of @FT_CUBIC_INK_XXX bits, or~0 for an operand.
 *
 *   glyph_index ::
 *     The component that an operand comes from.  It is~-1 for a composer,
 *     for a 'CFF2' layer, and for the empty background that a 'glyf'
 *     formula starts from.
 *
 *   operand ::
 *     An operand's outline, in place and ready to draw.
 */
typedef struct FT_Cubic_Term_
{
  FT_UInt32  composer;
  FT_Int32   glyph_index;
  FT_Outline operand;

} FT_Cubic_Term;


/**************************************************************************
 *
 * @struct:
 *   FT_Cubic_GlyphRec
 *
 * @description:
 *   What the loader saw on its way to a glyph's outline.  Only the library
 *   allocates this structure, and later versions may append fields.
 *
 * @fields:
 *   error ::
 *     What @FT_Load_Glyph returned.  The glyph slot holds the glyph only
 *     if this is~0.
 *
 *   stored ::
 *     The font's points in the font's order, those of all components in
 *     turn, in the coordinates of the glyph slot.  Each tag is
 *     `FT_CURVE_TAG_ON`, `FT_CURVE_TAG_CONIC` or `FT_CURVE_TAG_CUBIC` as the
 *     point was read.  Implied points are absent, so this is **not** an
 *     outline to draw.  A glyph that breaks a rule for contours still has
 *     its points here, unhinted from the fault on.  In other formats than
 *     TrueType these are the points of the slot's outline, or of a formula's
 *     layers.
 *
 *   outline_index ::
 *     For each stored point, its index in the slot's outline.  It is~-1 for
 *     a B-spline knot that the outline does not contain, for all points of
 *     a formula, and after an error.
 *
 *   num_faults ::
 *     The number of faults.
 *
 *   faults ::
 *     Every breach found, in the order of loading.
 *
 *   num_terms ::
 *     The number of terms; 0~unless the glyph is a formula.
 *
 *   terms ::
 *     The formula, nested formulas included.
 */
typedef struct FT_Cubic_GlyphRec_
{
  FT_Error        error;
  FT_Outline      stored;
  FT_Int32*       outline_index;
  FT_UInt32       num_faults;
  FT_Cubic_Fault* faults;
  FT_UInt32       num_terms;
  FT_Cubic_Term*  terms;

} FT_Cubic_GlyphRec, *FT_Cubic_Glyph;


/**************************************************************************
 *
 * @function:
 *   FT_Cubic_Load_Glyph
 *
 * @description:
 *   Load a glyph into the face's slot as @FT_Load_Glyph does, and also
 *   describe it.
 *
 * @input:
 *   face ::
 *     A face of any format.
 *
 *   glyph_index ::
 *     The glyph.
 *
 *   load_flags ::
 *     As for @FT_Load_Glyph.  With @FT_LOAD_NO_RECURSE a composite has no
 *     points, and neither has an embedded bitmap.
 *
 * @output:
 *   aglyph ::
 *     The description, to be freed with @FT_Cubic_Done_Glyph before the
 *     library is.  `NULL` if the function fails.
 *
 * @return:
 *   FreeType error code.  0~means that there is a description, even of a
 *   glyph that does not load: see its `error` field.
 *
 * @example:
 *   The position of a 'GPOS' anchor that names a contour point:
 *
 *   ```
 *     FT_Cubic_Glyph  glyph;
 *
 *
 *     if ( !FT_Cubic_Load_Glyph( face, index, FT_LOAD_DEFAULT, &glyph ) )
 *     {
 *       if ( !glyph->error && point < glyph->stored.n_points )
 *         anchor = glyph->stored.points[point];
 *
 *       FT_Cubic_Done_Glyph( glyph );
 *     }
 *   ```
 */
FT_EXPORT( FT_Error )
FT_Cubic_Load_Glyph( FT_Face         face,
                     FT_UInt         glyph_index,
                     FT_Int32        load_flags,
                     FT_Cubic_Glyph* aglyph );


/**************************************************************************
 *
 * @function:
 *   FT_Cubic_Done_Glyph
 *
 * @description:
 *   Free a description.
 *
 * @input:
 *   glyph ::
 *     The result of @FT_Cubic_Load_Glyph, or `NULL`.
 */
FT_EXPORT( void )
FT_Cubic_Done_Glyph( FT_Cubic_Glyph glyph );


/**************************************************************************
 *
 * @function:
 *   FT_Cubic_Combine_Outlines
 *
 * @description:
 *   Combine two outlines under a composer.  Each has ink where its winding
 *   number is not zero.  The union of an outline with an empty one removes
 *   its overlaps.
 *
 * @input:
 *   library ::
 *     The library whose allocator is used.
 *
 *   background ::
 *     The first operand.
 *
 *   argument ::
 *     The second operand.
 *
 *   composer ::
 *     A non-empty set of @FT_CUBIC_INK_XXX bits.
 *
 * @output:
 *   aresult ::
 *     A new outline, to be freed with @FT_Outline_Done, whose outer contours
 *     run clockwise.  Curves keep their degree, and those that nothing
 *     crosses keep their points.
 *
 * @return:
 *   FreeType error code.  0~means success; `FT_Err_Array_Too_Large` means
 *   that the job exceeds the library's limits.
 */
FT_EXPORT( FT_Error )
FT_Cubic_Combine_Outlines( FT_Library        library,
                           const FT_Outline* background,
                           const FT_Outline* argument,
                           FT_UInt32         composer,
                           FT_Outline*       aresult );

/* */

FT_END_HEADER

#endif /* FTCUBIC_H_ */
