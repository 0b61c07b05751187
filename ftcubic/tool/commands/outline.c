/* ftcubic outline: a glyph's path or its stored points, as text. */

#include <stdio.h>

#include "tool/commands/cli.h"
#include "tool/draw/artwork.h"
#include "tool/font/fault_words.h"
#include "tool/font/path.h"

typedef struct Settings_
{
  Face_Options face;
  Style        style;
  bool         points;

} Settings;

static void
print_segment( char verb, const Point* points, int count, void* user )
{
  bool* started = user;

  printf( "%s%c", *started ? " " : "", verb );
  for ( int i = 0; i < count; i++ )
    printf( "%s%.12g %.12g", i ? " " : "", points[i].x, points[i].y );
  *started = true;
}

static void
print_points( const Tool_Font* font, const FT_Outline* stored )
{
  for ( int contour = 0; contour < stored->n_contours; contour++ )
  {
    printf( "contour %d\n", contour );
    for ( int i = contour_start( stored, contour );
          i <= stored->contours[contour]; i++ )
    {
      const Point point = point_of( stored->points[i] );

      printf( "%5d %8.12g %8.12g  %s\n", i, point.x, point.y,
              point_kind( font, stored, i ) );
    }
  }
}

static Exit_Status
print_glyph( Tool_Font* font, FT_UInt glyph, const Settings* settings )
{
  char title[TITLE_SIZE], formula[LINE_SIZE], artwork[LINE_SIZE];
  bool started = false;

  /* First, since it loads into the slot. */
  artwork_text( font, glyph, artwork );

  FT_Cubic_Glyph description =
    glyph_describe( font, glyph, &settings->style );

  if ( !description )
    return STATUS_TROUBLE;

  const FT_Error error = description->error;

  print_line( "# %s", glyph_title( font, glyph, title ) );
  if ( description->num_terms > 0 )
    print_line( "# formula: %s", formula_text( font, description, formula ) );
  if ( *artwork )
    print_line( "# artwork: %s", artwork );
  if ( settings->points )
    print_points( font, &description->stored );
  else if ( !error )
  {
    path_walk( &font->face->glyph->outline, print_segment, &started );
    putchar( '\n' );
  }
  FT_Cubic_Done_Glyph( description );

  if ( error )
    report_glyph_failure( font, glyph, &settings->style, error );
  return error ? STATUS_FINDING : STATUS_OK;
}

static Exit_Status
run( const void* data, char** operands )
{
  Settings    settings = *(const Settings*)data;
  Exit_Status status   = STATUS_OK;
  Tool_Font   font;
  FT_UInt     glyph;

  if ( !style_complete( &settings.style, false ) ||
       !font_open( &font, *operands++, &settings.face ) )
    return STATUS_TROUBLE;
  for ( ; *operands; operands++ )
    status = worse_status( status, glyph_find( &font, *operands, &glyph )
                                     ? print_glyph( &font, glyph, &settings )
                                     : STATUS_TROUBLE );
  font_close( &font );
  return status;
}

static const Option options[] = {
  { "points", 0, NULL, "list the stored points instead of the path",
    parse_flag, offsetof( Settings, points ) },
  { 0 } };

static const Settings defaults = {
  .style = { .antialias = ANTIALIAS_UNSET } };

const Command outline_command = {
  .name        = "outline",
  .summary     = "print glyphs as SVG path data or as stored points",
  .operands    = "FONT GLYPH...",
  .description = "Print each glyph's SVG path data, after lines starting "
                 "with # that name it\n"
                 "and give its formula.  Numbers are font units, or pixels "
                 "with --font-size;\n"
                 "y goes up.\n\n" GLYPH_HELP,
  .examples =
    "  ftcubic outline Font.ttf O U+00E9 ampersand gid36\n"
    "  ftcubic outline Font.ttf O --points --font-size=16 --hinting=native",
  .min_operands  = 2,
  .max_operands  = ANY_NUMBER,
  .groups        = { { options, 0 },
                     { style_options, offsetof( Settings, style ) },
                     FACE_OPTION_GROUPS( Settings, face ) },
  .defaults      = &defaults,
  .settings_size = sizeof( Settings ),
  .run           = run };
