/* Running `CFF2` charstrings at every location at once. */

#ifndef CONVERT_MODEL_CHARSTRINGS_H_
#define CONVERT_MODEL_CHARSTRINGS_H_

#include "convert/model/cff2.h"
#include "convert/model/shape.h"

/* Starts zeroed but for the first three. */
typedef struct Interpreter_
{
  Job*        job;
  const Cff2* font;
  bool        reads_formulas;

  /* Working memory, kept from glyph to glyph. */
  Region_List regions;
  ARRAY_OF( double ) stack;
  Points pen;

} Interpreter;

void
cv_interpreter_free( Interpreter* interpreter );

/* The layers of `shape` are those of the glyph's `vsindex`. */
bool
cv_run_charstring( Interpreter* interpreter, uint32_t glyph, Shape* shape );

/* The refusal of a formula in a font that is to stay variable. */
bool
cv_refuse_formula( Job* job, uint32_t glyph );

#endif /* CONVERT_MODEL_CHARSTRINGS_H_ */
