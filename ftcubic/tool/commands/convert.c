/* ftcubic convert: a font in other curves or other tables. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tool/commands/cli.h"
#include "convert/convert.h"
#include "tool/base/files.h"
#include "tool/font/font.h"

typedef struct Settings_
{
  Face_Options face;
  const char*  output;
  int          curves; /* a Convert_Curves, or -1 */
  int          tables; /* a Convert_Tables */
  double       tolerance;
  bool         remove_overlaps;

} Settings;

static void
show_progress( void* user, size_t done, size_t total )
{
  (void)user;
  progress_show( "converting", done, total );
}

static void
print_outlines( FILE* out, const char* label, const Convert_Outlines* table )
{
  if ( table->table[0] )
    fprintf( out, "%-10s '%s' with %zu point%s in %zu byte%s\n", label,
             table->table, table->points, plural( table->points ),
             table->bytes, plural( table->bytes ) );
}

static void
print_report( FILE* out, const Convert_Result* result, size_t input_size )
{
  const Convert_Report* facts = &result->report;

  fprintf( out, "glyphs     %u", (unsigned)facts->glyphs );
  if ( facts->shifted_copies )
    fprintf( out, ", %u of them now made of copies of others",
             (unsigned)facts->shifted_copies );
  fputc( '\n', out );

  print_outlines( out, "before", &facts->before );
  print_outlines( out, "after", &facts->after );
  print_outlines( out, "fallback", &facts->fallback );
  fprintf( out, "file       %zu bytes, from %zu\n", result->size,
           input_size );

  if ( facts->deviation > 0 )
    fprintf( out, "deviation  %.3f font units, in glyph %u (tolerance %g)\n",
             facts->deviation, (unsigned)facts->deviation_glyph,
             facts->tolerance );
  else
    fputs( "deviation  none\n", out );

  for ( size_t i = 0; i < facts->num_notes; i++ )
  {
    char note[LINE_SIZE];

    make_printable( note, sizeof note, facts->notes[i] );
    fprintf( out, "%s\n", note );
  }
}

static bool
convert( const Tool_Font* font, const Settings* settings )
{
  const Convert_Options request = {
    .curves          = (Convert_Curves)settings->curves,
    .tables          = (Convert_Tables)settings->tables,
    .tolerance       = settings->tolerance,
    .remove_overlaps = settings->remove_overlaps,
    .face_index      = settings->face.index,
    .reading         = settings->face.reading,
    .progress        = show_progress };

  Convert_Result result;
  bool ok = convert_font( font->data, font->size, &request, &result );

  progress_end();
  if ( !ok )
    return FAIL( "%s: %s", font->path, result.error );

  ok = file_write( settings->output, result.data, result.size );
  if ( ok )
    print_report( strcmp( settings->output, "-" ) == 0 ? stderr : stdout,
                  &result, font->size );
  free( result.data );
  return ok;
}

static bool
has_suffix( const char* path, const char* suffix )
{
  const char* dot = strrchr( path, '.' );

  return dot && strcasecmp( dot, suffix ) == 0;
}

static bool
is_complete( const Settings* settings )
{
  if ( settings->curves < 0 )
    return FAIL(
      "say which curves with --to cubic, mixed, quadratic or keep" );
  if ( !settings->output )
    return FAIL( "name the new font with -o FILE" );
  if ( settings->curves == CONVERT_TO_KEEP &&
       settings->tables != CONVERT_TABLES_HYBRID && settings->tolerance >= 0 )
    return FAIL( "--to keep moves no point, so it takes --tolerance only for "
                 "the quadratics of --tables hybrid" );

  const char* output = settings->output;

  if ( has_suffix( output, ".woff" ) || has_suffix( output, ".woff2" ) )
    return FAIL( "%s: the new font is plain TrueType, not WOFF; name it .ttf",
                 output );
  if ( has_suffix( output, ".ttc" ) || has_suffix( output, ".otc" ) )
    return FAIL(
      "%s: the new font is one face, not a collection; name it .ttf",
      output );
  return true;
}

static bool
spares_other_faces( const Tool_Font* font, const char* output )
{
  struct stat in, out;

  if ( font->face->num_faces < 2 || strcmp( output, "-" ) == 0 ||
       ( strcmp( font->path, "-" ) == 0 ? fstat( STDIN_FILENO, &in )
                                        : stat( font->path, &in ) ) != 0 ||
       stat( output, &out ) != 0 || in.st_dev != out.st_dev ||
       in.st_ino != out.st_ino )
    return true;
  return FAIL(
    "%s: one face would replace this collection of %ld; name another file",
    output, font->face->num_faces );
}

static Exit_Status
run( const void* data, char** operands )
{
  const Settings* settings = data;
  Tool_Font       font;

  if ( !is_complete( settings ) ||
       !font_open( &font, operands[0], &settings->face ) )
    return STATUS_TROUBLE;

  const bool ok = spares_other_faces( &font, settings->output ) &&
                  convert( &font, settings );

  font_close( &font );
  return ok ? STATUS_OK : STATUS_TROUBLE;
}

static bool
parse_tolerance( const Option* option, const char* text, void* field )
{
  return parse_number( option, text, 0, UINT16_MAX, field );
}

/* The choices are in the order of Convert_Curves and Convert_Tables. */
static const Option options[] = {
  { "output-file", 'o', "FILE", "the font to write, or - for stdout",
    parse_string, offsetof( Settings, output ) },
  { "to", 0, "cubic|mixed|quadratic|keep", "the curves of the new font",
    parse_choice, offsetof( Settings, curves ) },
  { "tables", 0, "glyf|GLYF|hybrid", "where they go (default: glyf)",
    parse_choice, offsetof( Settings, tables ) },
  { "tolerance", 0, "UNITS", "how far a curve may move (default: 1/1000 em)",
    parse_tolerance, offsetof( Settings, tolerance ) },
  { "remove-overlaps", 0, NULL, "merge contours that overlap", parse_flag,
    offsetof( Settings, remove_overlaps ) },
  { 0 } };

static const Settings defaults = { .face      = { .reading = "auto" },
                                   .curves    = -1,
                                   .tables    = CONVERT_TABLES_LOWER,
                                   .tolerance = CONVERT_DEFAULT_TOLERANCE };

const Command convert_command = {
  .name     = "convert",
  .summary  = "write a font as cubic or quadratic TrueType",
  .operands = "FONT --to CURVES -o FILE",
  .description =
    "Write an OpenType font as TrueType, load it back, and report what "
    "changed.\n"
    "'mixed' gives each curve the smaller form.  'keep' leaves every point "
    "alone,\n"
    "and so keeps hinting and variations; the others remove hinting, "
    "resolve\n"
    "formulas and B-splines, and refuse variable fonts.  A hybrid has "
    "quadratics in\n"
    "'glyf' for old software, and the chosen curves in 'GLYF'.\n\n"
    "The tolerance is in font units and holds after rounding.  One below "
    "0.75 "
    "may be\n"
    "more than the grid allows; then nothing is written.\n\n"
    "One face of a collection is converted.  FREETYPE_PROPERTIES does not "
    "change\n"
    "how the font is read; only --cubic-outlines does.",
  .examples =
    "  ftcubic convert Font.otf --to cubic -o Font.ttf\n"
    "  ftcubic convert Cubic.ttf --to quadratic --tolerance 2 -o Old.ttf\n"
    "  ftcubic convert Font.otf --to cubic --tables hybrid -o Both.ttf\n"
    "  ftcubic convert Variable.ttf --to keep --tables GLYF -o Upper.ttf",
  .min_operands  = 1,
  .max_operands  = 1,
  .groups        = { { options, 0 },
                     { index_options, offsetof( Settings, face ) },
                     { reading_options, offsetof( Settings, face ) } },
  .defaults      = &defaults,
  .settings_size = sizeof( Settings ),
  .run           = run };
