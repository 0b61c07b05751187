/* A formula's value at a point that moves across the operands' contours. */

#ifndef FTCUBIC_BOOLEAN_FORMULA_H_
#define FTCUBIC_BOOLEAN_FORMULA_H_

#include "boolean.h"
#include "job.h"

/* The state of one term.  A composer's argument is the term before it. */
typedef struct Boolean_Value_
{
  FT_Int32  winding; /* of an operand */
  FT_UInt32 parent;  /* the composer that takes this value */
  FT_Byte   role;    /* this value's bit in the parent's `inputs` */
  FT_Byte   inputs;  /* 1 if the argument has ink, 2 if the background */
  FT_Byte   table;   /* bit `inputs` says whether a composer has ink */

} Boolean_Value;

typedef struct Boolean_Formula_
{
  Boolean_Value* values;
  FT_Bool        ink;

} Boolean_Formula;


/* Check the terms, and start at a point outside all operands. */
FT_LOCAL( FT_Error )
boolean_formula_init( Boolean_Job*        job,
                      Boolean_Formula*    formula,
                      const Boolean_Term* terms,
                      FT_UInt32           num_terms );

/* Add to the winding number of the operand that is term `term`. */
FT_LOCAL( void )
boolean_formula_wind( Boolean_Job*     job,
                      Boolean_Formula* formula,
                      FT_UInt32        term,
                      FT_Int32         change );

#endif /* FTCUBIC_BOOLEAN_FORMULA_H_ */
