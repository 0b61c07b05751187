/* Type 1 fonts from plain text, for tests and the fuzzer.  What follows    */
/* "eexec" is encrypted, and there `< 0 500 hsbw endchar >` is a charstring. */

#ifndef TESTS_CONVERT_TYPE1_H_
#define TESTS_CONVERT_TYPE1_H_

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* From 32 on, these follow the escape byte. */
static inline int
type1_operator( const char* word )
{
  static const struct
  {
    const char* name;
    int         code;

  } known[] = { { "hstem", 1 },     { "vstem", 3 },     { "rlineto", 5 },
                { "rrcurveto", 8 }, { "closepath", 9 }, { "callsubr", 10 },
                { "return", 11 },   { "hsbw", 13 },     { "endchar", 14 },
                { "rmoveto", 21 },  { "seac", 32 + 6 }, { "div", 32 + 12 } };

  for ( size_t i = 0; i < sizeof known / sizeof *known; i++ )
    if ( !strcmp( known[i].name, word ) )
      return known[i].code;
  return -1;
}

/* Returns where the charstring's text ends. */
static inline const char*
type1_charstring( FILE* out, const char* text )
{
  uint8_t code[4096];
  size_t  size = 0;
  char    word[16];

  for ( int used; size + 5 < sizeof code &&
                  sscanf( text, " %15[^> \n]%n", word, &used ) == 1;
        text += used )
  {
    const int      opcode = type1_operator( word );
    const uint32_t number = (uint32_t)strtol( word, NULL, 10 );

    if ( opcode >= 32 )
      code[size++] = 12;
    if ( opcode >= 0 )
      code[size++] = (uint8_t)( opcode % 32 );
    else if ( number + 107 <= 214 )
      code[size++] = (uint8_t)( number + 139 );
    else
      for ( int shift = 32; shift >= 0; shift -= 8 )
        code[size++] = shift == 32 ? 255 : (uint8_t)( number >> shift );
  }

  fprintf( out, "%zu RD ", size );
  fwrite( code, 1, size, out );
  return text + strcspn( text, ">" );
}

/* To be freed.  NULL if the text has no "eexec". */
static inline uint8_t*
type1_compile( const char* text, size_t* size )
{
  const char* secret = strstr( text, "eexec\n" );
  char*       font   = NULL;
  FILE*       out    = secret ? open_memstream( &font, size ) : NULL;

  if ( !out )
    return NULL;

  const size_t start = (size_t)( secret - text ) + strlen( "eexec\n" );

  fprintf( out, "%.*sjunk", (int)start, text );
  for ( text += start; *text; text += *text != '\0' )
    if ( *text == '<' )
      text = type1_charstring( out, text + 1 );
    else
      fputc( *text, out );
  fclose( out );

  uint32_t key = 55665;

  for ( uint8_t* p = (uint8_t*)font + start; p < (uint8_t*)font + *size; p++ )
  {
    *p ^= (uint8_t)( key >> 8 );
    key = ( ( *p + key ) * 52845 + 22719 ) & 0xFFFF;
  }
  return (uint8_t*)font;
}

#endif /* TESTS_CONVERT_TYPE1_H_ */
