#include <stdio.h>

#include "tool/base/text_buffer.h"
#include "tool/report/reports.h"

enum
{
  MAX_LINES = 50 /* of one failure */
};

typedef struct Suite_
{
  const Findings* findings;
  Text_Buffer     cases;
  size_t          tests, failures;

} Suite;

/* XML cannot hold control characters even as references. */
static void
put_text( FILE* stream, const char* text )
{
  char printable[LINE_SIZE];

  make_printable( printable, sizeof printable, text );
  for ( const char* at = printable; *at; at++ )
    if ( *at == '<' || *at == '>' || *at == '&' || *at == '"' )
      fprintf( stream, "&#%d;", *at );
    else
      fputc( *at, stream );
}

static void
put_attribute( FILE* stream, const char* name, const char* value )
{
  fprintf( stream, " %s=\"", name );
  put_text( stream, value );
  fputc( '"', stream );
}

/* Leaves the case open, inside its element `problem`, if there is a message. */
static void
open_case( Suite*      suite,
           const char* name,
           const char* problem,
           const char* message )
{
  FILE* stream = suite->cases.stream;

  suite->tests++;
  fputs( "    <testcase", stream );
  put_attribute( stream, "classname", suite->findings->names[OLD] );
  put_attribute( stream, "name", name );
  if ( !message )
  {
    fputs( "/>\n", stream );
    return;
  }
  fprintf( stream, ">\n      <%s", problem );
  put_attribute( stream, "message", message );
  fputc( '>', stream );
  put_text( stream, message );
}

static void
close_case( Suite* suite, const char* problem )
{
  fprintf( suite->cases.stream, "</%s>\n    </testcase>\n", problem );
}

static void
put_image_case( Suite* suite, const Image_Result* image )
{
  open_case( suite, image->name, "failure", image->failure );
  if ( image->failure )
  {
    suite->failures++;
    close_case( suite, "failure" );
  }
}

/* Its findings are those of the kind that no image stands for. */
static void
put_change_case( Suite* suite, Change_Kind kind, const char* name )
{
  const Findings* findings = suite->findings;
  size_t          count    = 0;
  char            line[LINE_SIZE];

  for ( size_t i = 0; i < findings->list.count; i++ )
  {
    const Finding* finding = &findings->list.items[i];

    if ( finding->kind != kind ||
         !sighting_change( findings,
                           &findings->sightings.items[finding->first] ) ||
         count++ >= MAX_LINES )
      continue;
    finding_line( findings, finding, line );
    if ( count == 1 )
      open_case( suite, name, "failure", line );
    else
    {
      fputc( '\n', suite->cases.stream );
      put_text( suite->cases.stream, line );
    }
  }
  if ( count > MAX_LINES )
    fprintf( suite->cases.stream, "\nand %zu more", count - MAX_LINES );
  if ( count > 0 )
    close_case( suite, "failure" );
  else
    open_case( suite, name, NULL, NULL );
  suite->failures += count > 0;
}

static void
put_cases( Suite* suite )
{
  const Findings* findings = suite->findings;

  for ( Change_Kind kind = 0; findings->has_layout && kind < CHANGE_GLYPH;
        kind++ )
    put_change_case( suite, kind, change_kind_name( kind ) );
  if ( findings->glyph_count > 0 )
    put_change_case( suite, CHANGE_GLYPH, "glyph count" );
  for ( size_t i = 0; i < findings->images.count; i++ )
    put_image_case( suite, &findings->images.items[i] );
}

bool
junit_save( const Findings* findings, const char* trouble, const char* path )
{
  Suite       suite = { .findings = findings };
  Text_Buffer file;

  if ( !buffer_open( &suite.cases ) )
    return false;
  if ( trouble )
  {
    open_case( &suite, "verify", "error", trouble );
    close_case( &suite, "error" );
  }
  else
    put_cases( &suite );

  bool done = buffer_close( &suite.cases ) && buffer_open( &file );

  if ( done )
  {
    fputs( "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
           "  <testsuite",
           file.stream );
    put_attribute( file.stream, "name", findings->names[NEW] );
    fprintf( file.stream,
             " tests=\"%zu\" failures=\"%zu\" errors=\"%d\">\n%s"
             "  </testsuite>\n</testsuites>\n",
             suite.tests, suite.failures, trouble != NULL,
             suite.cases.bytes );
    done = buffer_save( &file, path );
  }
  free( suite.cases.bytes );
  return done;
}
