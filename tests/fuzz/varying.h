/* What the targets for variable fonts share: a font is written as text, */
/* perhaps damaged, and converted.                                       */

#ifndef TESTS_FUZZ_VARYING_H_
#define TESTS_FUZZ_VARYING_H_

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "convert/convert.h"
#include "fontc.h"
#include "input.h"
#include "sfnt/span.h"

static inline int
choose_number( Input* input )
{
  return choose( input, 16 ) ? choose_coordinate( input ) % 512 - 128
                             : (int)choose( input, 2048 ) - 1024;
}

static inline void
write_bytes( FILE* text, Input* input )
{
  fputs( " \"", text );
  for ( uint32_t left = 1 + choose( input, 4 ); left; left-- )
    fprintf( text, "%02x", choose( input, 256 ) );
  fputc( '"', text );
}

static inline const char*
nth_region( uint32_t index )
{
  static const char* const regions[] = { "wght 1",
                                         "wdth -1",
                                         "wght 0.5 between 0 1",
                                         "wght 1 wdth -1",
                                         "wght 0.75 between 0.75 1",
                                         "wdth -0.25 between -0.5 0 opsz 1",
                                         "opsz 1",
                                         "wght -1" };

  return regions[index % 8];
}

/* `write` returns the table to damage, and sets `*raw` if it wrote bytes of */
/* no known meaning.  Only then may the readers and FreeType disagree.       */
static inline void
convert_written_font( Input input,
                      const char* ( *write )( FILE*, Input*, bool* raw ) )
{
  const double    tolerances[] = { CONVERT_DEFAULT_TOLERANCE, 0, 3, 20 };
  Convert_Options options      = { .max_seconds = 5 };
  Convert_Result  result;
  Fontc_Error     error;
  char*           source;
  size_t          size;
  FILE*           text = open_memstream( &source, &size );
  uint32_t        sites[3], values[3];

  options.curves    = (Convert_Curves)choose( &input, CONVERT_TO_KEEP );
  options.tables    = (Convert_Tables)choose( &input, 3 );
  options.tolerance = tolerances[choose( &input, 4 )];

  const uint32_t damage = choose( &input, 2 ) ? 1 + choose( &input, 3 ) : 0;
  bool           raw    = damage > 0;

  for ( uint32_t i = 0; i < damage; i++ )
  {
    sites[i]  = choose( &input, 65536 );
    values[i] = choose( &input, 256 );
  }

  fputs( "axis wght -1 0 1 axis wdth -1 0 1 axis opsz 0 0 1\n", text );

  const char* table = write( text, &input, &raw );

  fclose( text );

  uint8_t* font = fontc_compile( source, &size, &error );

  if ( !font )
    fuzz_fail( source, 0, error.message );

  const Span file = { font, size };

  for ( size_t at = 12; at < 12 + 16 * (size_t)font[5]; at += 16 )
  {
    const uint32_t length =
      memcmp( font + at, table, 4 ) == 0 ? get_uint( file, at + 12, 4 ) : 0;

    for ( uint32_t i = 0; length > 0 && i < damage; i++ )
      font[get_uint( file, at + 8, 4 ) + sites[i] % length] =
        (uint8_t)values[i];
  }

  if ( !convert_font( font, size, &options, &result ) &&
       ( strstr( result.error, "as it should" ) ||
         ( !raw && ( strstr( result.error, "damaged" ) ||
                     strstr( result.error, "far more" ) ) ) ) )
    fuzz_fail( source, 0, result.error );

  REQUIRE( !result.data == ( result.error[0] != 0 ) );
  REQUIRE( !result.data ||
           result.report.deviation <= result.report.tolerance );
  free( result.data );
  free( font );
  free( source );
}

#endif /* TESTS_FUZZ_VARYING_H_ */
