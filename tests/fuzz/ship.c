/* The stages round the converter: importing, hinting and packing.  The     */
/* input is a font file, or a Type 1 font in the syntax of type1.h with its */
/* .afm after it.  No stage may fail the check of its own output.           */

#include "../convert/ship/type1.h"
#include "convert/pack/font_file.h"
#include "convert/ship/ship.h"
#include "input.h"

static void
try_font( Span font, Span afm, Input* choices )
{
  Convert_Options faces[2] = {
    { .tolerance = CONVERT_DEFAULT_TOLERANCE, .max_seconds = 2 } };
  Ship_Options options = { .faces = faces, .num_faces = 1, .afm = afm };
  Ship_Result  result;

  faces->curves = (Convert_Curves)choose( choices, CONVERT_TO_KEEP + 1 );
  faces->tables =
    (Convert_Tables)choose( choices, CONVERT_TABLES_HYBRID + 1 );
  options.format = (Ship_Format)choose( choices, SHIP_TTC + 1 );
  options.hint   = choose( choices, 2 ) && FTCUBIC_HINTING;
  if ( options.format == SHIP_TTC )
    faces[options.num_faces++] = faces[0];

  if ( ship_font( font, &options, &result ) )
    REQUIRE( result.file.size > 0 );
  else if ( !result.file.error[0] ||
            strstr( result.file.error, "load back" ) ||
            strstr( result.file.error, "do not run" ) )
    fuzz_fail( __FILE__, __LINE__, result.file.error );
  ship_result_free( &result );
}

int
LLVMFuzzerTestOneInput( const uint8_t* data, size_t size )
{
  const Span file = { data, size };
  char*      text = strndup( (const char*)data, size );
  size_t     length;

  REQUIRE( text );

  uint8_t*    type1 = type1_compile( text, &length );
  const char* afm   = strstr( text, "StartFontMetrics" );

  if ( type1 )
    try_font( ( Span ){ type1, length },
              ( Span ){ (const uint8_t*)afm, afm ? strlen( afm ) : 0 },
              &( Input ){ data + size - 5, 5 } );
  else
  {
    Input      choices = font_choices( data, size );
    const Span cff     = cv_file_table( file, "CFF " );

    try_font( cff.size && choose( &choices, 2 ) ? cff : file,
              ( Span ){ NULL, 0 }, &choices );
  }

  free( type1 );
  free( text );
  return 0;
}
