/* A folder of reference images and their manifest. */

#ifndef TOOL_COMPARE_BASELINE_H_
#define TOOL_COMPARE_BASELINE_H_

#include "tool/compare/manifest.h"

/* Replaces the folder's baseline, wholly or not at all.  Of `settings`, */
/* only the face, the shaping and the text are read.                     */
Exit_Status
baseline_record( const char*      font_path,
                 const char*      folder_path,
                 const Manifest*  settings,
                 const Style_Set* styles );

typedef struct Verify_Options_
{
  Face_Options face; /* overrides the manifest, unless NULL or negative */
  int32_t      tolerance;
  const char*  failures; /* NULL for the subfolder `failures` */

} Verify_Options;

Exit_Status
baseline_verify( const char*           font_path,
                 const char*           folder_path,
                 const Verify_Options* options );

#endif /* TOOL_COMPARE_BASELINE_H_ */
