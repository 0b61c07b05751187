/* ftcubic convert: a font in other curves or other tables. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tool/commands/cli.h"
#include "convert/ship/ship.h"
#include "ftlimits.h"
#include "tool/audit/readers.h"
#include "tool/base/files.h"
#include "tool/font/font.h"
#include "tool/base/jobs.h"

/* In the order of Ship_Format. */
#define FILE_CHOICES "ttf|woff|woff2|ttc"

typedef struct Settings_
{
  Face_Options face;
  const char*  output;
  int          format; /* a Ship_Format, or -1 to go by the file's name */
  int          curves; /* a Convert_Curves, or -1 */
  int          tables; /* a Convert_Tables */
  double       tolerance;
  bool         remove_overlaps;
  bool         hint;
  int32_t      jobs;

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
print_notes( FILE* out, const Convert_Report* facts )
{
  for ( size_t i = 0; i < facts->num_notes; i++ )
  {
    char note[LINE_SIZE];

    make_printable( note, sizeof note, facts->notes[i] );
    fprintf( out, "%s\n", note );
  }
}

static void
print_glyphs( FILE* out, const Convert_Report* facts, const char* imported )
{
  fprintf( out, "glyphs     %u", (unsigned)facts->glyphs );
  if ( facts->shifted_copies )
    fprintf( out, ", %u of them now made of copies of others",
             (unsigned)facts->shifted_copies );
  fputc( '\n', out );

  if ( imported )
    fprintf( out, "before     %s with %zu point%s\n", imported,
             facts->before.points, plural( facts->before.points ) );
  else
    print_outlines( out, "before", &facts->before );
  print_outlines( out, "after", &facts->after );
  print_outlines( out, "fallback", &facts->fallback );
}

static void
print_changes( FILE* out, const Convert_Report* facts )
{
  char location[LINE_SIZE];

  make_printable( location, sizeof location, facts->deviation_location );
  if ( facts->deviation > 0 )
    fprintf( out,
             "deviation  %.3f font units, in glyph %u%s%s (tolerance %g)\n",
             facts->deviation, (unsigned)facts->deviation_glyph,
             *location ? " at " : "", location, facts->tolerance );
  else
    fputs( "deviation  none\n", out );
  print_notes( out, facts );
}

static void
print_report( FILE*               out,
              const Ship_Options* request,
              const Ship_Result*  result,
              size_t              input_size,
              const Readers*      readers )
{
  const bool several = request->num_faces > 1;

  for ( size_t i = 0; i < request->num_faces; i++ )
  {
    if ( several )
      fprintf( out, "face       %zu\n", i );
    print_glyphs( out, result->faces + i, result->imported );
    if ( several )
    {
      print_changes( out, result->faces + i );
      fputc( '\n', out );
    }
  }

  fprintf( out, "file       %zu bytes, from %zu\n", result->file.size,
           input_size );
  if ( !several )
    print_changes( out, result->faces );
  print_notes( out, &result->file.report );

  for ( size_t i = 0; i < readers->count; i++ )
    fprintf( out, "%-10s %s\n", i ? "" : "readers",
             readers->answers[i].text );
  if ( readers->cubics_in_glyf )
    fputs(
      "           --tables hybrid makes a font that any software draws\n",
      out );
}

/* Of a collection, those of the face that the fewest can draw. */
static bool
find_readers( Readers* readers, const Convert_Result* file, size_t num_faces )
{
  for ( size_t i = 0; i < num_faces; i++ )
  {
    const Face_Options face = {
      .reading = "auto", .index = (int32_t)i, .quiet = true };
    Tool_Font font;
    Readers   own;

    const bool ok = font_open_memory( &font, "the new font", file->data,
                                      file->size, &face ) &&
                    readers_find( &own, &font );

    font_close( &font );
    if ( !ok )
      return false;
    if ( i == 0 || own.answers->who > readers->answers->who )
      *readers = own;
  }
  return true;
}

static bool
ship( const Tool_Font* font, const Ship_Options* request, const char* output )
{
  Ship_Result result;
  Readers     readers = { .count = 0 };

  bool ok = ship_font( ( Span ){ font->data, font->size }, request, &result );

  progress_end();
  if ( !ok )
    report( "%s: %s", font->path, result.file.error );

  ok = ok && find_readers( &readers, &result.file, request->num_faces ) &&
       file_write( output, result.file.data, result.file.size );
  if ( ok )
    print_report( strcmp( output, "-" ) == 0 ? stderr : stdout, request,
                  &result, font->size, &readers );
  ship_result_free( &result );
  return ok;
}

/* Whether `path` is now the name of an .afm that exists. */
static bool
find_afm_beside( const char* font, char path[PATH_SIZE] )
{
  static const char* const suffixes[] = { "afm", "AFM" };

  const char*  dot  = strrchr( path_base_name( font ), '.' );
  const size_t stem = dot ? (size_t)( dot - font ) : strlen( font );

  for ( size_t i = 0; i < LENGTH_OF( suffixes ); i++ )
    if ( snprintf( path, PATH_SIZE, "%.*s.%s", (int)stem, font,
                   suffixes[i] ) < PATH_SIZE &&
         access( path, F_OK ) == 0 )
      return true;
  return false;
}

/* `*afm` stays NULL if there is none.  A link's target has neighbours too. */
static bool
read_afm( const Tool_Font* font, uint8_t** afm, size_t* size )
{
  char path[PATH_SIZE];

  if ( FT_IS_SFNT( font->face ) || strcmp( font->path, "-" ) == 0 )
    return true;

  char*      target = realpath( font->path, NULL );
  const bool found  = find_afm_beside( font->path, path ) ||
                     ( target && find_afm_beside( target, path ) );

  free( target );
  if ( found )
    *afm = file_read( path, MAX_FONT_BYTES, size );
  return !found || *afm;
}

static bool
asks_for_instance( const Settings* settings )
{
  return settings->face.variations || settings->face.instance;
}

/* The result borrows from `font`, which is open at its first face. */
static Convert_Options
options_for_face( const Settings*  settings,
                  const Tool_Font* font,
                  long             index )
{
  const bool pinned = asks_for_instance( settings ) && font->variation;

  return ( Convert_Options ){ .curves    = (Convert_Curves)settings->curves,
                              .tables    = (Convert_Tables)settings->tables,
                              .tolerance = settings->tolerance,
                              .remove_overlaps = settings->remove_overlaps,
                              .face_index      = index,
                              .reading         = settings->face.reading,
                              .progress        = show_progress,
                              .jobs            = jobs_count( settings->jobs ),
                              .location = pinned ? font->coordinates : NULL,
                              .num_axes =
                                pinned ? font->variation->num_axis : 0 };
}

static Ship_Format
format_of( const Settings* settings )
{
  const char* dot = strrchr( path_base_name( settings->output ), '.' );
  char        name[ITEM_SIZE];

  if ( settings->format >= 0 )
    return (Ship_Format)settings->format;

  for ( int i = 0; dot && *choice_name( FILE_CHOICES, i, name ); i++ )
    if ( strcasecmp( name, dot + 1 ) == 0 )
      return (Ship_Format)i;
  return dot && strcasecmp( dot, ".otc" ) == 0 ? SHIP_TTC : SHIP_TTF;
}

static bool
takes_every_face( const Settings* settings )
{
  return settings->face.index == EVERY_FACE &&
         format_of( settings ) == SHIP_TTC;
}

static bool
convert( const Tool_Font* font, const Settings* settings )
{
  const long first = font->face->face_index & UINT16_MAX;
  const long count = takes_every_face( settings ) ? font->face->num_faces : 1;

  if ( count > MAX_SHIPPED_FACES )
    return FAIL( "%s: the collection has %ld faces, and the limit is %d",
                 font->path, count, MAX_SHIPPED_FACES );

  if ( count > 1 && asks_for_instance( settings ) )
    return FAIL( "%s: an instance belongs to one face of the %ld; choose it "
                 "with --face-index",
                 font->path, count );

  Convert_Options* faces   = allocate( (size_t)count, sizeof *faces );
  uint8_t*         afm     = NULL;
  Ship_Options     request = { .faces     = faces,
                               .num_faces = (size_t)count,
                               .format    = format_of( settings ),
                               .hint      = settings->hint };

  bool ok = faces && read_afm( font, &afm, &request.afm.size );

  request.afm.data = afm;
  for ( long i = 0; ok && i < count; i++ )
    faces[i] = options_for_face( settings, font, first + i );
  ok = ok && ship( font, &request, settings->output );

  free( afm );
  free( faces );
  return ok;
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
  Face_Options    first    = settings->face;
  Tool_Font       font;

  if ( first.index == EVERY_FACE )
    first.index = 0;
  if ( !is_complete( settings ) || !font_open( &font, operands[0], &first ) )
    return STATUS_TROUBLE;

  const bool ok = ( takes_every_face( settings ) ||
                    spares_other_faces( &font, settings->output ) ) &&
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
  { "output-format", 'O', FILE_CHOICES,
    "its format (default: by the file's extension)", parse_choice,
    offsetof( Settings, format ) },
  { "to", 0, "cubic|mixed|quadratic|keep", "the curves of the new font",
    parse_choice, offsetof( Settings, curves ) },
  { "tables", 0, "glyf|GLYF|hybrid", "where they go (default: glyf)",
    parse_choice, offsetof( Settings, tables ) },
  { "tolerance", 0, "UNITS", "how far a curve may move (default: 1/1000 em)",
    parse_tolerance, offsetof( Settings, tolerance ) },
  { "remove-overlaps", 0, NULL, "merge contours that overlap", parse_flag,
    offsetof( Settings, remove_overlaps ) },
  { "hint", 0, NULL, "write new instructions with ttfautohint", parse_flag,
    offsetof( Settings, hint ) },
  { 0 } };

static const Settings defaults = {
  .face      = { .reading = "auto", .index = EVERY_FACE },
  .format    = -1,
  .curves    = -1,
  .tables    = CONVERT_TABLES_LOWER,
  .tolerance = CONVERT_DEFAULT_TOLERANCE };

const Command convert_command = {
  .name     = "convert",
  .summary  = "write a font as cubic or quadratic TrueType",
  .operands = "FONT --to CURVES -o FILE",
  .description =
    "Write an OpenType, Type 1 or CFF font as TrueType, load it "
    "back, and report\n"
    "what changed and who can draw it.  'mixed' gives each "
    "curve the smaller form.\n"
    "'keep' leaves every point alone, and so keeps hinting; the "
    "others remove it,\n"
    "and resolve formulas and B-splines.  A hybrid has "
    "quadratics in 'glyf' for any\n"
    "software, and the chosen curves in 'GLYF'.  Cubics in "
    "'glyf', the default, are\n"
    "for this library only.\n\n"
    "A variable font stays variable, unless --variations or --named-instance "
    "asks\n"
    "for a static one.  --hint and --remove-overlaps need that.\n\n"
    "The tolerance is in font units and holds after rounding.  "
    "One below 0.75 may be\n"
    "more than the grid allows; then nothing is written.\n\n"
    "A .ttc gets every face of a collection, and other files "
    "get one.  Kerning for\n"
    "Type 1 comes from an .afm beside the font.  "
    "FREETYPE_PROPERTIES does not change\n"
    "how the font is read; only --cubic-outlines does.",
  .examples =
    "  ftcubic convert Font.otf --to cubic --tables hybrid --hint -o "
    "Both.woff2\n"
    "  ftcubic convert Font.pfb --to cubic -o Font.ttf\n"
    "  ftcubic convert Cubic.ttf --to quadratic --tolerance 2 -o Old.ttf\n"
    "  ftcubic convert Variable.ttf --to keep --tables GLYF -o Upper.ttf",
  .min_operands  = 1,
  .max_operands  = 1,
  .groups        = { { options, 0 },
                     FACE_OPTION_GROUPS( Settings, face ),
                     { jobs_options, offsetof( Settings, jobs ) } },
  .defaults      = &defaults,
  .settings_size = sizeof( Settings ),
  .run           = run };
