/* A folder of reference images, a record of layout, and their manifest. */

#ifndef TOOL_BASELINE_BASELINE_H_
#define TOOL_BASELINE_BASELINE_H_

#include "tool/base/folder.h"
#include "tool/baseline/manifest.h"
#include "tool/compare/layouts.h"

/* What recording and verifying share.  It starts zeroed, and must not move. */
typedef struct Baseline_
{
  Folder     folder;
  bool       has_folder;
  Manifest   manifest;
  Tool_Font  font;
  Font_Pool  pool;
  Repertoire repertoire;
  Scripts    scripts;
  Layouts    layouts;

} Baseline;

bool
baseline_open_folder( Baseline* baseline, const char* path, bool writing );

/* The manifest's locations may be filled in later. */
bool
baseline_open_font( Baseline*           baseline,
                    const char*         path,
                    const Face_Options* options,
                    int32_t             jobs );

/* Makes `layouts` ready to be taken at each of the manifest's locations. */
bool
baseline_start_survey( Baseline* baseline );

/* Opens the canvas and draws an image with a font of the pool. */
bool
baseline_draw( const Baseline*  baseline,
               Tool_Font*       font,
               const Reference* reference,
               Canvas*          canvas );

void
baseline_close( Baseline* baseline );

#endif /* TOOL_BASELINE_BASELINE_H_ */
