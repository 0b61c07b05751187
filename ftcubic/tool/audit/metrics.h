/* Whether boxes, bearings and advances agree with the outlines. */

#ifndef TOOL_AUDIT_METRICS_H_
#define TOOL_AUDIT_METRICS_H_

#include <hb.h>

#include "tool/audit/finding.h"
#include "tool/font/tables.h"

typedef struct Metrics_Check_
{
  const Auditor*      auditor;
  const Glyph_Tables* tables;

  /* The font without 'HVAR', so that its phantom points move.  It has no */
  /* face unless there are masters to compare the two at.                 */
  Tool_Font  bare;
  hb_blob_t* bare_file;

  bool clipped_by_design; /* at the default location already */
  Roll clipped, misplaced, out_of_range;

} Metrics_Check;

void
metrics_start( Metrics_Check*      check,
               const Auditor*      auditor,
               const Glyph_Tables* tables );

/* The glyph must be in the slot, in font units, and may not stay there. */
bool
metrics_check( Metrics_Check* check,
               FT_UInt        glyph,
               FT_Cubic_Glyph description );

/* Tells what concerns many glyphs. */
void
metrics_conclude( const Metrics_Check* check );

void
metrics_free( Metrics_Check* check );

#endif /* TOOL_AUDIT_METRICS_H_ */
