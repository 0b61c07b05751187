/* Making a baseline. */

#ifndef TOOL_BASELINE_RECORD_H_
#define TOOL_BASELINE_RECORD_H_

#include "tool/baseline/baseline.h"

typedef struct Record_Options_
{
  Face_Options  face;
  Style_Set     styles;
  Shape_Options shape;
  const char*   text; /* NULL for sheets of all glyphs */
  int32_t       jobs;
  bool          layout;
  bool          masters;

} Record_Options;

/* Replaces the folder's baseline, wholly or not at all.  `baseline` starts */
/* zeroed, and is to be closed either way.                                  */
bool
baseline_record( Baseline*             baseline,
                 const char*           font_path,
                 const char*           folder_path,
                 const Record_Options* options );

#endif /* TOOL_BASELINE_RECORD_H_ */
