/* The converter's reader of `CFF2`, `HVAR` and their stores, held against */
/* FreeType's.                                                             */

#include "varying.h"

static void
write_operation( FILE* text, Input* input, uint32_t regions, bool* raw )
{
  static const struct
  {
    uint32_t    num_operands;
    const char* name;

  } operations[] = {
    { 2, "rmoveto" },   { 1, "hmoveto" },    { 1, "vmoveto" },
    { 4, "rlineto" },   { 3, "hlineto" },    { 2, "vlineto" },
    { 6, "rrcurveto" }, { 8, "rcurveline" }, { 8, "rlinecurve" },
    { 5, "hhcurveto" }, { 4, "vvcurveto" },  { 9, "hvcurveto" },
    { 5, "vhcurveto" }, { 7, "hflex" },      { 13, "flex" },
    { 9, "hflex1" } };

  const uint32_t count  = sizeof operations / sizeof operations[0];
  const uint32_t choice = choose( input, count + 1 );

  if ( choice == count )
  {
    write_bytes( text, input );
    *raw = true;
    return;
  }

  for ( uint32_t n = 0; n < operations[choice].num_operands; n++ )
  {
    const uint32_t kind = choose( input, 4 );

    fprintf( text, " %g", choose_number( input ) / ( kind == 1 ? 8.0 : 1 ) );
    for ( uint32_t r = 0; kind > 1 && r < regions; r++ )
      fprintf( text, " %g",
               choose_number( input ) / ( kind == 2 ? 4.0 : 1 ) );
    fputs( kind > 1 ? " 1 blend" : "", text );
  }
  fprintf( text, " %s", operations[choice].name );
}

static const char*
write_font( FILE* text, Input* input, bool* raw )
{
  const uint32_t first = choose( input, 8 ), regions = 1 + choose( input, 4 );
  const uint32_t parts = choose( input, 4 );

  fputs( "tables cff2", text );
  for ( uint32_t r = 0; r < regions; r++ )
    fprintf( text, " region %s", nth_region( first + r ) );

  fputs( "\nsubr part 0 0 rmoveto", text );
  for ( uint32_t left = choose( input, 4 ); left; left-- )
    write_operation( text, input, regions, raw );

  fputs( "\nglyph .notdef 500 glyph part 500 box 0 0 0 0 vertical 900 0"
         " charstring call part"
         "\nglyph o 700 box 0 0 0 0 charstring 0 96 hstemhm hintmask \"80\""
         " 0 0 rmoveto",
         text );
  for ( uint32_t left = choose( input, 6 ); left; left-- )
    write_operation( text, input, regions, raw );
  for ( uint32_t i = 0; i < parts; i++ )
    fputs( " call part", text );

  /* One region, and an advance for each glyph by way of a map. */
  fputs( "\ntable HVAR \"00010000 0000001b 00000014 00000000 00000000\""
         " \"00 01 0003 00 01 02\" \"0001 0000000c 0001 00000022\""
         " \"0003 0001 0000 4000 4000\" \"000000000000 000000000000\""
         " \"0003 0000 0001 0000 00 28 e2\"",
         text );
  return choose( input, 4 ) == 3 ? "HVAR" : "CFF2";
}

int
LLVMFuzzerTestOneInput( const uint8_t* data, size_t size )
{
  convert_written_font( ( Input ){ data, size }, write_font );
  return 0;
}
