#include "tool/text/input.h"

#include <iconv.h>
#include <stdlib.h>
#include <string.h>

#include "tool/base/files.h"
#include "ftlimits.h"
#include "tool/base/utf8.h"

const Option text_options[] = {
  { "text", 0, "TEXT", "the text to draw", parse_string,
    offsetof( Text_Options, text ) },
  { "text-file", 0, "FILE", "read it from UTF-8, -16 or -32; - is stdin",
    parse_string, offsetof( Text_Options, file ) },
  { 0 } };

bool
text_is_given( const Text_Options* options )
{
  return options->text || options->file;
}

/* The encoding that a byte-order mark names.  Without one, a zero in most */
/* byte pairs betrays UTF-16; a stray zero does not.                       */
static const char*
detect_encoding( const char* bytes, size_t size )
{
  static const struct
  {
    const char* mark;
    size_t      size;
    const char* encoding;

  } marks[] = { { "\xFF\xFE\0\0", 4, "UTF-32LE" },
                { "\0\0\xFE\xFF", 4, "UTF-32BE" },
                { "\xFF\xFE", 2, "UTF-16LE" },
                { "\xFE\xFF", 2, "UTF-16BE" } };

  size_t zeros[2] = { 0, 0 };

  for ( size_t i = 0; i < LENGTH_OF( marks ); i++ )
    if ( size >= marks[i].size &&
         memcmp( bytes, marks[i].mark, marks[i].size ) == 0 )
      return marks[i].encoding;

  for ( size_t i = 0; i < size; i++ )
    zeros[i % 2] += bytes[i] == 0;
  if ( size % 2 == 0 && zeros[1] > size / 4 && zeros[1] > zeros[0] )
    return "UTF-16LE";
  if ( size % 2 == 0 && zeros[0] > size / 4 && zeros[0] > zeros[1] )
    return "UTF-16BE";
  return "UTF-8";
}

/* Drops byte-order marks and line ends at the end; makes the others "\n". */
static void
tidy_lines( char* text )
{
  char* out = text;

  for ( const char* in = text; *in; )
  {
    uint32_t     c;
    const size_t length = utf8_decode( in, &c );

    if ( c == '\r' || c == '\f' || c == 0x85 || c == 0x2028 || c == 0x2029 )
    {
      in += c == '\r' && in[1] == '\n' ? 2 : length;
      *out++ = '\n';
      continue;
    }
    if ( c != 0xFEFF )
    {
      memmove( out, in, length );
      out += length;
    }
    in += length;
  }
  while ( out > text && out[-1] == '\n' )
    out--;
  *out = '\0';
}

/* Converts as far as the input is valid; returns whether all of it is. */
static bool
transcode( const char* encoding,
           char*       in,
           size_t      in_left,
           char*       out,
           size_t*     out_size )
{
  iconv_t converter = iconv_open( "UTF-8", encoding );
  size_t  out_left  = *out_size;

  if ( (intptr_t)converter != -1 )
  {
    (void)iconv( converter, &in, &in_left, &out, &out_left );
    iconv_close( converter );
  }
  *out_size -= out_left;
  return in_left == 0;
}

static bool
is_stray_control( uint32_t c )
{
  if ( c < ' ' )
    return c != '\t' && c != '\n' && c != '\f' && c != '\r';
  return c >= 0x7F && c <= 0x9F && c != 0x85;
}

static char*
decode( const char* source, char* bytes, size_t size )
{
  const char* encoding = detect_encoding( bytes, size );
  size_t      length   = 2 * size;
  char*       text     = allocate( length + 1, 1 );
  size_t      valid = 0, line = 1, step = 0;
  uint32_t    c = ' ';

  if ( !text )
    return NULL;

  const bool whole = transcode( encoding, bytes, size, text, &length );

  /* iconv lets through zeros, and numbers beyond Unicode. */
  for ( ; text[valid] && ( step = utf8_decode( text + valid, &c ) ) > 0 &&
          !is_stray_control( c );
        valid += step )
    line += c == '\n';
  if ( whole && valid == length )
  {
    tidy_lines( text );
    return text;
  }
  if ( valid < length && step > 0 && is_stray_control( c ) )
    report( "%s: line %zu has the control character U+%04X; %s", source, line,
            c,
            strcmp( encoding, "UTF-8" ) == 0
              ? "if it is UTF-16 without a byte-order mark, add one or save "
                "it as UTF-8"
              : "only tabs and line ends are allowed" );
  else
    report( "%s: line %zu cannot be decoded as %s text; save it as UTF-8, or "
            "as UTF-16 with a byte-order mark",
            source, line, encoding );
  free( text );
  return NULL;
}

char*
text_load( const Text_Options* options )
{
  size_t size  = options->text ? strlen( options->text ) : 0;
  char*  bytes = NULL;

  if ( options->text && options->file )
    report( "give the text or --text-file, not both" );
  else if ( options->file )
    bytes = (char*)file_read( options->file, MAX_TEXT_BYTES, &size );
  else if ( !options->text )
    report( "no text given: pass it as an argument or with --text-file" );
  else if ( size > MAX_TEXT_BYTES )
    report( "the text is larger than the limit of %d bytes", MAX_TEXT_BYTES );
  else if ( !( bytes = strdup( options->text ) ) )
    report_no_memory();

  char* text =
    bytes ? decode( options->file ? options->file : "the text", bytes, size )
          : NULL;

  free( bytes );
  return text;
}
