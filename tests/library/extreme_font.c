#include "extreme_font.h"

#include "draft.h"

#define LEVELS 60

#define BIG "32767"
#define FAR "16383"

uint8_t*
extreme_font( int32_t composer, size_t* size )
{
  Draft draft;

  draft_begin( &draft );
  fputs( "format 3 em 16\n"
         "glyph g0 65535 box -32768 -32768 32767 32767\n"
         "  contour C -16384 " FAR "  " FAR " " FAR "  " FAR
         " -16384  -16384 -16384\n"
         "  contour Z 0 0  C " BIG " 0  " BIG " " BIG "  0 " BIG "  1 1\n",
         draft.file );

  for ( int32_t n = 1; n <= LEVELS; n++ )
  {
    fprintf( draft.file,
             "glyph g%d 65535 box 0 0 0 0 component %d offset " BIG
             " -32768 matrix -2 1.9999 -2 -2",
             n, n - 1 );
    if ( composer )
      fprintf( draft.file, " composer 7 component 0 composer %d", composer );
    fputc( '\n', draft.file );
  }
  return draft_font( &draft, size );
}
