/* Holding a font against a baseline. */

#ifndef TOOL_BASELINE_VERIFY_H_
#define TOOL_BASELINE_VERIFY_H_

#include "tool/baseline/baseline.h"
#include "tool/baseline/survey_file.h"

typedef struct Verify_Options_
{
  Face_Options face; /* overrides the manifest, unless NULL or negative */
  int32_t      tolerance;
  int32_t      jobs;
  const char*  failures; /* the folder for images that changed */

} Verify_Options;

typedef struct Verification_
{
  const Verify_Options* options;
  Baseline              baseline;
  Findings              findings;

  /* The recorded font's, then a copy of the baseline's own. */
  Repertoire repertoires[2];
  Matching   matching;

  /* The reference that was last drawn from. */
  cairo_surface_t* image;
  size_t           image_number;

} Verification;

/* False for trouble, not for a finding.  It must not move, and is to be */
/* freed either way.                                                     */
bool
verification_run( Verification*         verification,
                  const char*           font_path,
                  const char*           folder_path,
                  const Verify_Options* options );

void
verification_free( Verification* verification );

/* Its part that compares the images, and draws what it found there. */
bool
verify_images( Verification* verification );

bool
verify_draw_image( Verification*   verification,
                   const Sighting* sighting,
                   Picture         pictures[2] );

#endif /* TOOL_BASELINE_VERIFY_H_ */
