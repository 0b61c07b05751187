/* From the file that a user has to the file that they want, in memory:     */
/* import, convert, hint and pack.  Each stage loads its result back.       */

#ifndef CONVERT_SHIP_SHIP_H_
#define CONVERT_SHIP_SHIP_H_

#include "convert/base/request.h"
#include "ftlimits.h"
#include "sfnt/span.h"

typedef enum Ship_Format_
{
  SHIP_TTF,
  SHIP_WOFF,
  SHIP_WOFF2,
  SHIP_TTC

} Ship_Format;

typedef struct Ship_Options_
{
  /* One for each face to write: several only for SHIP_TTC. */
  const Convert_Options* faces;
  size_t                 num_faces;

  Ship_Format format;
  bool        hint;
  Span        afm; /* for a font that is not OpenType; may be empty */

} Ship_Options;

typedef struct Ship_Result_
{
  /* The file or the error.  Of its report only the notes are filled in: */
  /* those of the stages before and after the conversion.                */
  Convert_Result file;

  Convert_Report* faces;    /* one for each face */
  const char*     imported; /* such as "Type 1"; NULL for OpenType */

} Ship_Result;

/* The result is to be freed whether this succeeds or not. */
bool
ship_font( Span input, const Ship_Options* options, Ship_Result* result );

void
ship_result_free( Ship_Result* result );

#endif /* CONVERT_SHIP_SHIP_H_ */
