#include "scanner.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define SPACE " \t\r\n"


static void
advance( Scanner* in )
{
  const char* p = in->rest;
  size_t      length;
  char*       text;

  while ( *p && strchr( SPACE "#", *p ) )
  {
    in->next.line += *p == '\n';
    p += *p == '#' ? strcspn( p, "\n" ) : 1;
  }

  in->next.quoted = *p == '"';
  p += in->next.quoted;
  length = strcspn( p, in->next.quoted ? "\"\n" : SPACE "#" );
  if ( in->next.quoted && p[length] != '"' )
    arena_fail( in->arena, in->next.line, "the string does not end" );

  text = arena_alloc( in->arena, length + 1 );
  memcpy( text, p, length );
  in->next.text = text;
  in->rest      = p + length + in->next.quoted;
}


void
scan_start( Scanner* in, Arena* arena, const char* source )
{
  *in = ( Scanner ){ arena, source, { "", 1, false } };
  advance( in );
}


bool
scan_at_end( const Scanner* in )
{
  return !in->next.quoted && !*in->next.text;
}


bool
scan_at_number( const Scanner* in )
{
  const char* text = in->next.text;
  char*       end;

  if ( in->next.quoted || isalpha( (unsigned char)*text ) )
    return false;

  (void)strtod( text, &end );
  return end != text && !*end;
}


bool
scan_at_character( const Scanner* in )
{
  return !in->next.quoted && !strncmp( in->next.text, "U+", 2 );
}


int
word_position( const char* words, const char* word, size_t length )
{
  for ( int position = 0; *words; position++ )
  {
    size_t span = strcspn( words, " " );

    if ( span == length && !strncmp( words, word, length ) )
      return position;
    words += span + ( words[span] == ' ' );
  }
  return -1;
}


int
scan_choice( Scanner* in, const char* words )
{
  const char* text = in->next.text;
  int         position =
    in->next.quoted ? -1 : word_position( words, text, strlen( text ) );

  if ( position >= 0 )
    advance( in );
  return position;
}


bool
scan_word( Scanner* in, const char* word )
{
  return scan_choice( in, word ) == 0;
}


void
scan_expected( const Scanner* in, const char* what )
{
  if ( scan_at_end( in ) )
    arena_fail( in->arena, in->next.line, "expected %s, found the end",
                what );
  arena_fail( in->arena, in->next.line, "expected %s, found '%s'", what,
              in->next.text );
}


Token
scan_token( Scanner* in )
{
  Token token = in->next;

  if ( scan_at_end( in ) )
    scan_expected( in, "a name" );
  advance( in );
  return token;
}


int
scan_one_of( Scanner* in, const char* words )
{
  int position = scan_choice( in, words );

  if ( position < 0 )
    arena_fail( in->arena, in->next.line, "'%s' is not one of: %s",
                in->next.text, words );
  return position;
}


double
scan_real( Scanner* in, double min, double max )
{
  double value = strtod( in->next.text, NULL );

  if ( !scan_at_number( in ) )
    scan_expected( in, "a number" );
  if ( !( value >= min && value <= max ) )
    arena_fail( in->arena, in->next.line, "%s is not from %.10g to %.10g",
                in->next.text, min, max );
  advance( in );
  return value;
}


int
scan_integer( Scanner* in, int min, int max )
{
  double value = strtod( in->next.text, NULL );

  if ( value != floor( value ) )
    scan_expected( in, "a whole number" );
  return (int)scan_real( in, min, max );
}


int
scan_int16( Scanner* in )
{
  return scan_integer( in, INT16_MIN, INT16_MAX );
}


int
scan_uint16( Scanner* in )
{
  return scan_integer( in, 0, UINT16_MAX );
}


int
scan_f2dot14( Scanner* in )
{
  return (int)lround( scan_real( in, -2, INT16_MAX / 16384.0 ) * 16384 );
}


int
scan_character( Scanner* in )
{
  char* end  = NULL;
  long  code = -1;

  if ( scan_at_character( in ) && in->next.text[2] )
    code = strtol( in->next.text + 2, &end, 16 );
  if ( code < 0 || code > 0x10FFFF || *end )
    scan_expected( in, "a character such as U+0041" );
  advance( in );
  return (int)code;
}


uint32_t
scan_tag( Scanner* in )
{
  const char* text   = in->next.text;
  size_t      length = strlen( text );
  uint32_t    tag    = 0;

  if ( length < 1 || length > 4 )
    scan_expected( in, "a tag" );
  for ( size_t i = 0; i < 4; i++ )
    tag = tag << 8 | (uint8_t)( i < length ? text[i] : ' ' );
  advance( in );
  return tag;
}


void
scan_hex( Scanner* in, Bytes* out )
{
  if ( !in->next.quoted )
    scan_expected( in, "hexadecimal bytes in quotes" );

  for ( ; in->next.quoted; advance( in ) )
    for ( const char* p = in->next.text; *( p += strspn( p, " " ) ); p += 2 )
    {
      char pair[3] = { p[0], p[1], 0 };

      if ( !isxdigit( (unsigned char)p[0] ) ||
           !isxdigit( (unsigned char)p[1] ) )
        scan_expected( in, "pairs of hexadecimal digits" );
      put( in->arena, out, "1", (int)strtol( pair, NULL, 16 ) );
    }
}
