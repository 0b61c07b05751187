/* No font reaches this fault, since every caller first reads the operand */
/* that it sets.  So the test has its own copy of FreeType's stack.       */

#include "fixes.h"

#include <psaux/psft.h>

#include <psaux/psstack.h>

void
stack_index( void** state )
{
  CF2_StackNumber numbers[2] = { { { 0 }, CF2_NumberInt } };
  FT_Error        error      = FT_Err_Ok;
  CF2_StackRec    stack      = { NULL, &error, numbers, numbers + 1, 1 };

  (void)state;
  cf2_stack_setReal( &stack, 0, 7 );
  assert_int_equal( error, 0 );
  assert_int_equal( numbers[0].u.r, 7 );

  cf2_stack_setReal( &stack, 1, 7 );
  assert_int_equal( error, FT_Err_Stack_Overflow );
  assert_int_equal( numbers[1].u.r, 0 );
}
