/* ftcubic info: what a font holds.  The facts are gathered as JSON, and the */
/* text is printed from that, so that the two cannot disagree.               */

#include <string.h>

#include "tool/audit/census.h"
#include "tool/audit/facts.h"
#include "tool/audit/pictures.h"
#include "tool/commands/cli.h"

typedef struct Settings_
{
  bool         json;
  Face_Options face;

} Settings;

static const char*
text_at( const json_t* object, const char* key )
{
  const char* text = json_string_value( json_object_get( object, key ) );

  return text ? text : "";
}

static double
number_at( const json_t* object, const char* key )
{
  return json_number_value( json_object_get( object, key ) );
}

static bool
is_set( const json_t* object, const char* key )
{
  return json_is_true( json_object_get( object, key ) );
}

static void
print_outlines( const json_t* outlines )
{
  static const char* const readings[] = {
    "", ", bit 7 marks B-spline knots", ", cubics declared",
    ", cubics not declared", ", bit 7 ignored" };

  char line[LINE_SIZE] = "";

  if ( json_is_integer( json_object_get( outlines, "format" ) ) )
    append( line, sizeof line, ", format %.0f",
            number_at( outlines, "format" ) );
  print_line(
    "Outlines  %s%s%s%s%s", text_at( outlines, "table" ), line,
    readings[1 + choice_index( "bspline|declared|detect|ignored",
                               text_at( outlines, "cubic_flag" ) )],
    is_set( outlines, "formulas_allowed" ) ? ", formulas allowed" : "",
    is_set( outlines, "hybrid" ) ? "; hybrid: has both glyf and GLYF" : "" );
}

static void
print_glyphs( const json_t* glyphs, const json_t* points )
{
  char name[ITEM_SIZE];

  for ( int kind = 0; *choice_name( GLYPH_KIND_NAMES, kind, name ); kind++ )
    print_line( "          %-10s%8.0f", name, number_at( glyphs, name ) );
  print_line( "Points    %.0f stored (%.0f on-curve, %.0f quadratic, %.0f "
              "cubic), %.0f implied",
              number_at( points, "stored" ), number_at( points, "on_curve" ),
              number_at( points, "quadratic" ), number_at( points, "cubic" ),
              number_at( points, "implied" ) );
}

static void
print_hinting( const json_t* hinting )
{
  const json_t* tables = json_object_get( hinting, "tables" );
  const size_t  count  = (size_t)number_at( hinting, "instructed_glyphs" );
  char          line[LINE_SIZE] = "";

  for ( size_t i = 0; i < json_array_size( tables ); i++ )
    append( line, sizeof line, "%s %s", i ? "," : "; tables",
            json_string_value( json_array_get( tables, i ) ) );
  if ( json_is_integer( json_object_get( hinting, "instructed_glyphs" ) ) )
    print_line( "Hinting   instructions in %zu glyph%s%s", count,
                plural( count ), line );
  else
    print_line(
      "Hinting   PostScript hints, where the charstrings have them" );
}

static void
print_maps( const json_t* facts )
{
  const json_t* maps = json_object_get( facts, "character_maps" );
  const json_t* map;
  size_t        i;

  if ( json_array_size( maps ) == 0 )
    print_line( "Maps      none" );
  json_array_foreach( maps, i, map )
  {
    char line[LINE_SIZE] = "";

    if ( json_is_integer( json_object_get( map, "format" ) ) )
      append( line, sizeof line, ", format %.0f",
              number_at( map, "format" ) );
    if ( number_at( map, "language" ) > 0 )
      append( line, sizeof line, ", language %.0f",
              number_at( map, "language" ) );
    print_line( "%-10s%.0f,%-3.0f %s%s%s", i ? "" : "Maps",
                number_at( map, "platform" ), number_at( map, "encoding" ),
                text_at( map, "name" ), line,
                is_set( map, "used" ) ? " (used)" : "" );
  }
  if ( is_set( facts, "dmap" ) )
    print_line( "          DMAP is asked first" );
}

static void
print_picture( const json_t* picture, const char* label, size_t palettes )
{
  static const char* const kinds[] = { "version 0 layers", "version 1 paints",
                                       "documents", "colour bitmaps",
                                       "bitmaps" };

  const int kind =
    choice_index( PICTURE_KIND_NAMES, text_at( picture, "kind" ) );
  const json_t* sizes           = json_object_get( picture, "sizes" );
  const size_t  glyphs          = (size_t)number_at( picture, "glyphs" );
  char          line[LINE_SIZE] = "";

  for ( size_t i = 0; i < json_array_size( sizes ); i++ )
    append( line, sizeof line, "%s %.0f", i ? "," : " at",
            json_number_value( json_array_get( sizes, i ) ) );
  if ( *line )
    append( line, sizeof line, " pixels per em" );
  else
    append( line, sizeof line, " for %zu glyph%s", glyphs, plural( glyphs ) );
  if ( strcmp( text_at( picture, "table" ), "COLR" ) == 0 )
    append( line, sizeof line, ", %zu palette%s", palettes,
            plural( palettes ) );
  print_line( "%-10s%-4s  %s%s%s", label, text_at( picture, "table" ),
              kinds[kind], line,
              is_set( picture, "drawn" ) ? "" : "; not drawn" );
}

static void
print_variations( const json_t* axes, const json_t* instances )
{
  const json_t* item;
  size_t        i;

  if ( json_array_size( axes ) == 0 )
    print_line( "Axes      none" );
  json_array_foreach( axes, i, item )
  {
    print_line( "%-10s%-4s  %g to %g, default %g", i ? "" : "Axes",
                text_at( item, "tag" ), number_at( item, "minimum" ),
                number_at( item, "maximum" ), number_at( item, "default" ) );
  }
  json_array_foreach( instances, i, item )
  {
    const json_t* coordinates = json_object_get( item, "coordinates" );
    char          location[LINE_SIZE] = "";

    for ( size_t axis = 0; axis < json_array_size( axes ); axis++ )
      append( location, sizeof location, "%s%s=%g", axis ? "," : "",
              text_at( json_array_get( axes, axis ), "tag" ),
              json_number_value( json_array_get( coordinates, axis ) ) );
    print_line( "%-10s%-4zu  %s: %s", i ? "" : "Instances", i,
                text_at( item, "name" ), location );
  }
}

static void
print_facts( const json_t* facts )
{
  const json_t* outlines     = json_object_get( facts, "outlines" );
  const json_t* glyphs       = json_object_get( facts, "glyphs" );
  const bool    has_outlines = *text_at( outlines, "table" );
  const json_t* item;
  size_t        i;

  print_line( "File      %s, %.0f bytes", text_at( facts, "file" ),
              number_at( facts, "bytes" ) );
  if ( number_at( facts, "faces" ) > 1 )
    print_line( "Face      index %.0f in a collection of %.0f",
                number_at( facts, "face_index" ),
                number_at( facts, "faces" ) );
  print_line( "Name      %s %s",
              *text_at( facts, "family" ) ? text_at( facts, "family" )
                                          : "(none)",
              text_at( facts, "style" ) );
  if ( number_at( facts, "units_per_em" ) > 0 )
    print_line( "Em        %.0f units", number_at( facts, "units_per_em" ) );
  if ( has_outlines )
    print_outlines( outlines );
  else
    print_line( "Outlines  none" );
  json_array_foreach( json_object_get( facts, "pictures" ), i, item )
  {
    print_picture( item, i ? "" : "Pictures",
                   (size_t)number_at( facts, "palettes" ) );
  }
  json_array_foreach( json_object_get( facts, "readers" ), i, item )
  {
    print_line( "%-10s%s", i ? "" : "Readers", text_at( item, "text" ) );
  }
  print_line( "Glyphs    %.0f", number_at( glyphs, "total" ) );
  if ( has_outlines )
  {
    print_glyphs( glyphs, json_object_get( facts, "points" ) );
    print_hinting( json_object_get( facts, "hinting" ) );
  }
  print_maps( facts );
  print_variations( json_object_get( facts, "axes" ),
                    json_object_get( facts, "named_instances" ) );
  json_array_foreach( json_object_get( facts, "tables" ), i, item )
  {
    print_line( "%-10s%-10s%8.0f bytes", i ? "" : "Tables",
                text_at( item, "tag" ), number_at( item, "bytes" ) );
  }
}

static Exit_Status
run( const void* data, char** operands )
{
  const Settings* settings = data;
  Tool_Font       font;

  if ( !font_open( &font, operands[0], &settings->face ) )
    return STATUS_TROUBLE;

  json_t* facts = facts_gather( &font );

  font_close( &font );
  if ( !facts )
    return STATUS_TROUBLE;
  if ( settings->json )
    return json_write( facts, "-" ) ? STATUS_OK : STATUS_TROUBLE;
  print_facts( facts );
  json_decref( facts );
  return STATUS_OK;
}

static const Settings defaults = { .face = { .accepts_bitmaps = true } };

const Command info_command = {
  .name          = "info",
  .summary       = "count a font's glyphs, points and tables by kind",
  .operands      = "FONT",
  .description   = "Tell where a font's outlines are, how they are read and "
                   "who can draw them.\n"
                   "Count its glyphs and points by kind, and list its colour "
                   "and bitmap data,\n"
                   "hinting, character maps, axes, named instances and tables.",
  .examples      = "  ftcubic info Font.ttf\n"
                   "  ftcubic info --json --face-index=1 Fonts.ttc",
  .min_operands  = 1,
  .max_operands  = 1,
  .groups        = { { json_options, offsetof( Settings, json ) },
                     FACE_OPTION_GROUPS( Settings, face ) },
  .defaults      = &defaults,
  .settings_size = sizeof( Settings ),
  .run           = run };
