/* The ways to show findings.  Files are written as `file_write` does. */

#ifndef TOOL_REPORT_REPORTS_H_
#define TOOL_REPORT_REPORTS_H_

#include "tool/base/json.h"
#include "tool/compare/findings.h"

/* Puts a line such as "6 of 135 glyphs differ" in `out` and returns that. */
const char*
pixels_summary( const Findings* findings, char out[LINE_SIZE] );

/* The same for "3 changes of layout: 2 of kerning, 1 of marks". */
const char*
layout_summary( const Findings* findings, char out[LINE_SIZE] );

/* What --json prints; NULL for lack of memory. */
json_t*
findings_json( const Findings* findings );

/* Its parts: all but the findings, and one of those. */
json_t*
overview_json( const Findings* findings );

json_t*
finding_json( const Findings* findings, const Finding* finding );

/* One HTML file that needs nothing else. */
bool
page_save( const Findings* findings, const char* path );

/* Whether a file is such a page, and so not the user's own. */
bool
is_report_page( const char* path );

/* A picture, in a FORMAT_XXX, with a card for each of the worst findings. */
bool
cards_save( const Findings* findings, int format, const char* path );

/* A test case for each image and each kind of layout.  If `trouble` is not */
/* NULL, it is why nothing could be verified, and the only case.            */
bool
junit_save( const Findings* findings, const char* trouble, const char* path );

#endif /* TOOL_REPORT_REPORTS_H_ */
