/* What a conversion is asked for, and what it answers. */

#ifndef CONVERT_BASE_REQUEST_H_
#define CONVERT_BASE_REQUEST_H_

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Any outline can be put on the integer grid within this many font units. */
#define CONVERT_SAFE_TOLERANCE 0.75

#define CONVERT_DEFAULT_TOLERANCE ( -1.0 )

#define CONVERT_MAX_NOTES 24
#define CONVERT_TEXT_SIZE 256

typedef enum Convert_Curves_
{
  CONVERT_TO_CUBIC,
  CONVERT_TO_MIXED,
  CONVERT_TO_QUADRATIC,
  CONVERT_TO_KEEP

} Convert_Curves;

typedef enum Convert_Tables_
{
  CONVERT_TABLES_LOWER, /* glyf */
  CONVERT_TABLES_UPPER, /* GLYF */
  CONVERT_TABLES_HYBRID

} Convert_Tables;

typedef void ( *Convert_Progress )( void* user, size_t done, size_t total );

typedef struct Convert_Options_
{
  Convert_Curves   curves;
  Convert_Tables   tables;
  double           tolerance; /* font units, or CONVERT_DEFAULT_TOLERANCE */
  bool             remove_overlaps;
  bool             will_be_hinted; /* afterwards, by the caller */
  long             face_index;
  bool             among_all_faces; /* the caller converts the others too */
  const char*      reading;         /* of `cubic-outlines`; NULL is "auto" */
  double           max_seconds; /* of processor time; 0 goes by input size */
  Convert_Progress progress;    /* may be NULL */
  void*            progress_user;
  size_t           jobs; /* threads; 0 is one.  The result is the same */

  /* For a static instance: each axis's design value in 16.16, else NULL. */
  const long* location;
  size_t      num_axes;

} Convert_Options;

/* One table of outlines.  Composites have no points of their own. */
typedef struct Convert_Outlines_
{
  char   table[5]; /* empty if there is no such table */
  size_t points;
  size_t bytes;

} Convert_Outlines;

typedef struct Convert_Report_
{
  uint32_t         glyphs;
  Convert_Outlines before;
  Convert_Outlines after;
  Convert_Outlines fallback; /* the `glyf` half of a hybrid */
  double           tolerance;
  double           deviation; /* no point of any curve moved further */
  uint32_t         deviation_glyph;
  uint32_t         shifted_copies; /* glyphs in `after` made composites */

  /* Where a variable font has its deviation; else empty. */
  char deviation_location[CONVERT_TEXT_SIZE];

  /* What was removed or rewritten, a sentence each.  Glyph names in */
  /* them are the font's own bytes. */
  size_t num_notes;
  char   notes[CONVERT_MAX_NOTES][CONVERT_TEXT_SIZE];

} Convert_Report;

typedef struct Convert_Result_
{
  uint8_t*       data; /* to be freed with `free`; NULL after a failure */
  size_t         size;
  Convert_Report report;
  char           error[CONVERT_TEXT_SIZE]; /* empty after a success */

} Convert_Result;

#endif /* CONVERT_BASE_REQUEST_H_ */
