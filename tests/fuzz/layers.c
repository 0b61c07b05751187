/* Well-formed CFF2 files with any run of drawing and layer operators. */

#include "exercise.h"

static void
write_operation( FILE* text, Input* input, bool may_call )
{
  static const struct
  {
    uint32_t    num_arguments;
    const char* operators;
  } operations[] = {
    { 2, "rmoveto" },         { 4, "rlineto" },
    { 6, "rrcurveto" },       { 0, "endlayer" },
    { 3, "hlineto" },         { 4, "hvcurveto" },
    { 0, "endlayer" },        { 8, "vhcurveto" },
    { 4, "2 blend rmoveto" }, { 4, "2 blend rlineto" },
    { 2, "hstem" },           { 1, "endlayer" },
    { 0, "boolcomp" },        { 1, "boolcomp" },
    { 0, "2.5 boolcomp" },    { 0, "2 1 1 blend boolcomp" } };

  const uint32_t count  = sizeof operations / sizeof operations[0];
  const uint32_t choice = choose( input, 2 * count );

  if ( choice < count )
  {
    for ( uint32_t n = 0; n < operations[choice].num_arguments; n++ )
      fprintf( text, " %d", choose_coordinate( input ) - 288 );
    fprintf( text, " %s", operations[choice].operators );
  }
  else if ( choice < count + 7 )
    fprintf( text, " endlayer %u boolcomp", choice - count + 1 );
  else
    fputs( may_call && choice % 2
             ? " call part"
             : " 96 96 rmoveto 192 192 -192 hlineto endlayer",
           text );
}

static void
write_font( FILE* text, Input* input )
{
  fputs( "tables cff2 axis wght 0 0 1 region wght 1 blues -10 0 600 "
         "610\nsubr part 0 0 rmoveto",
         text );
  for ( uint32_t left = choose( input, 6 ); left; left-- )
    write_operation( text, input, false );

  fputs(
    "\nglyph o 700 U+006F box 0 0 700 700 charstring 0 96 hstem 0 0 rmoveto",
    text );
  for ( uint32_t left = choose( input, 32 ); left; left-- )
    write_operation( text, input, true );
}

int
LLVMFuzzerTestOneInput( const uint8_t* data, size_t size )
{
  exercise_written_font( ( Input ){ data, size }, write_font );
  return 0;
}
