/* The formula as a tree, in which a change climbs only as far as it */
/* changes something.                                                */

#include "formula.h"

#undef FT_COMPONENT
#define FT_COMPONENT outline


static FT_Error
boolean_formula_check( Boolean_Job*        job,
                       const Boolean_Term* terms,
                       FT_UInt32           num_terms )
{
  FT_UInt32 operands = 0;
  FT_UInt32 depth    = 0;
  FT_UInt32 i        = 0;

  for ( ; i < num_terms; i++ )
  {
    if ( terms[i].composer )
    {
      if ( terms[i].composer > 7 || depth < 2 )
        break;
      depth--;
    }
    else if ( ++operands > BOOLEAN_MAX_OPERANDS )
      return boolean_job_exceed( job, "operands" );
    else if ( ++depth > BOOLEAN_MAX_STACK_DEPTH )
      return boolean_job_exceed( job, "stack depth" );
  }

  if ( i < num_terms || depth != 1 )
  {
    FT_TRACE1( ( "boolean_resolve: malformed formula at term %u\n", i ) );
    job->error = FT_THROW( Invalid_Argument );
  }

  return job->error;
}


FT_LOCAL_DEF( FT_Error )
boolean_formula_init( Boolean_Job*        job,
                      Boolean_Formula*    formula,
                      const Boolean_Term* terms,
                      FT_UInt32           num_terms )
{
  Boolean_Value* values;

  if ( boolean_formula_check( job, terms, num_terms ) )
    return job->error;

  values = BOOLEAN_NEW( job, Boolean_Value, num_terms );
  if ( !values )
    return job->error;

  /* While a value is on the stack, `parent` is the value under it. */
  for ( FT_UInt32 i = 0; i < num_terms; i++ )
  {
    Boolean_Value value = { 0, i ? i - 1 : BOOLEAN_NONE, 0, 0,
                            (FT_Byte)( terms[i].composer << 1 ) };

    if ( i >= 2 && terms[i].composer )
    {
      Boolean_Value* argument   = values + i - 1;
      Boolean_Value* background = values + argument->parent;

      value.parent       = background->parent;
      argument->parent   = i;
      argument->role     = 1;
      background->parent = i;
      background->role   = 2;
    }
    values[i] = value;
  }

  formula->values = values;
  formula->ink    = 0;

  return FT_Err_Ok;
}


FT_LOCAL_DEF( void )
boolean_formula_wind( Boolean_Job*     job,
                      Boolean_Formula* formula,
                      FT_UInt32        term,
                      FT_Int32         change )
{
  Boolean_Value* value   = formula->values + term;
  FT_Bool        had_ink = value->winding != 0;

  job->work++;
  value->winding += change;
  if ( had_ink == ( value->winding != 0 ) )
    return;

  while ( value->parent != BOOLEAN_NONE )
  {
    Boolean_Value* parent = formula->values + value->parent;
    FT_Int         before = parent->table >> parent->inputs;

    job->work++;
    parent->inputs ^= value->role;
    if ( !( ( before ^ parent->table >> parent->inputs ) & 1 ) )
      return;
    value = parent;
  }

  formula->ink = !formula->ink;
}
