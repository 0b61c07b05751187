/* Collects what `FT_Cubic_Load_Glyph` returns while the loader runs.  In   */
/* an ordinary load a face has no report, and nothing is collected.         */

#ifndef FTCUBIC_REPORT_H_
#define FTCUBIC_REPORT_H_

#include "../boolean/boolean.h"

#include "driver.h"

typedef struct Cubic_Report_
{
  FT_Cubic_GlyphRec root;

  FT_Memory    memory;
  FT_GlyphSlot slot;
  FT_UInt32    glyph_index;
  FT_Error     error; /* of the report itself, which never fails a load */
  FT_UInt32    max_faults;
  FT_UInt32    max_terms;
  FT_Bool      has_operands;
  FT_Bool      has_stored;
  FT_Bool      in_font_units;

} Cubic_Report;


/* Forget the glyph before; the auto-hinter loads several. */
FT_LOCAL( void )
cubic_report_reset( Cubic_Report* report );

/* Trace a fault, and keep it if the face has a report.  A `glyph_index` of */
/* `CUBIC_NONE` stands for the whole glyph being loaded.                    */
FT_LOCAL( void )
cubic_report_fault( TT_Face face, const FT_Cubic_Fault* fault );

/* The same for a fault that has no point.  Returns `error`. */
FT_LOCAL( FT_Error )
cubic_report_glyph_fault( TT_Face       face,
                          FT_Cubic_Rule rule,
                          FT_Error      error,
                          FT_Int32      glyph_index,
                          FT_Int32      component );

/* Keep a formula's next term.  Operands get their outlines afterwards, */
/* once components have been placed and hinted.                         */
FT_LOCAL( void )
cubic_report_term( Cubic_Report* report,
                   FT_UInt32     composer,
                   FT_Int32      glyph_index );

FT_LOCAL( void )
cubic_report_operands( Cubic_Report*       report,
                       const FT_Outline*   layers,
                       const Boolean_Term* terms,
                       FT_Pos              x_offset );

/* Keep a copy of the stored points, moved right by `x_offset`.  Returns   */
/* their outline indices to be filled in, or NULL if there is no room.     */
FT_LOCAL( FT_Int32* )
cubic_report_stored( Cubic_Report*     report,
                     const FT_Outline* stored,
                     FT_Pos            x_offset,
                     FT_Bool           in_font_units );

#endif /* FTCUBIC_REPORT_H_ */
