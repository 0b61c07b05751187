/* ftcubic info: what a font holds.  The facts are gathered as JSON, and the */
/* text is printed from that, so that the two cannot disagree.               */

#include <freetype/tttables.h>
#include <freetype/tttags.h>
#include <hb-ft.h>
#include <hb-ot.h>

#include "tool/audit/census.h"
#include "tool/audit/readers.h"
#include "tool/commands/cli.h"
#include "tool/font/glyph_lookup.h"
#include "tool/base/json.h"
#include "tool/font/tables.h"

typedef struct Settings_
{
  bool         json;
  Face_Options face;

} Settings;

/* FreeType's own names are ASCII only, so they come second. */
static json_t*
name_json( const Tool_Font* font,
           hb_ot_name_id_t  preferred,
           hb_ot_name_id_t  plain,
           const char*      fallback )
{
  hb_face_t*            face  = hb_ft_face_create_referenced( font->face );
  const hb_ot_name_id_t ids[] = { preferred, plain };
  char                  name[2 * NAME_SIZE] = "";

  for ( size_t i = 0; i < LENGTH_OF( ids ) && !*name; i++ )
  {
    unsigned size = sizeof name;

    hb_ot_name_get_utf8( face, ids[i], HB_LANGUAGE_INVALID, &size, name );
  }
  hb_face_destroy( face );
  return json_text( *name ? name : fallback );
}

static const char*
cubic_reading( const Tool_Font* font )
{
  if ( !font_has( font, FT_CUBIC_FACE_TRUETYPE ) )
    return NULL;
  if ( font_has( font, FT_CUBIC_FACE_BSPLINE ) )
    return "bspline";
  if ( font_has( font, FT_CUBIC_FACE_DECLARED ) )
    return "declared";
  return font_has( font, FT_CUBIC_FACE_UNDECLARED ) ? "detect" : "ignored";
}

static json_t*
outlines_json( const Tool_Font* font )
{
  return json_pack(
    "{so so so sb sb}", "table", json_text( font_outline_table( font ) ),
    "format", json_index( font_glyph_data_format( font ) ), "cubic_flag",
    json_text( cubic_reading( font ) ), "formulas_allowed",
    font_has( font, FT_CUBIC_FACE_BOOLEAN ), "hybrid",
    font_is_hybrid( font ) );
}

static json_t*
glyphs_json( const Tool_Font* font, const Census* census )
{
  json_t* counts =
    json_pack( "{sI}", "total", (json_int_t)font->face->num_glyphs );
  char name[ITEM_SIZE];

  for ( int kind = 0; kind < KIND_COUNT; kind++ )
    if ( json_object_set_new(
           counts, choice_name( GLYPH_KIND_NAMES, kind, name ),
           json_integer( (json_int_t)census->glyphs[kind] ) ) )
    {
      json_decref( counts );
      return NULL;
    }
  return counts;
}

static json_t*
points_json( const Census* census )
{
  const size_t stored = census->on_curve + census->quadratic + census->cubic;

  return json_pack( "{sI sI sI sI sI}", "stored", (json_int_t)stored,
                    "on_curve", (json_int_t)census->on_curve, "quadratic",
                    (json_int_t)census->quadratic, "cubic",
                    (json_int_t)census->cubic, "implied",
                    (json_int_t)census->implied );
}

static json_t*
hinting_json( const Tool_Font* font, const Census* census )
{
  static const FT_ULong tags[] = { TTAG_fpgm, TTAG_prep, TTAG_cvt, TTAG_cvar,
                                   TTAG_gasp };

  json_t* tables = json_array();
  char    tag[TAG_SIZE];

  for ( size_t i = 0; i < LENGTH_OF( tags ); i++ )
    if ( font_has_table( font, tags[i] ) )
      tables =
        json_with_item( tables, json_string( tag_text( tags[i], tag ) ) );
  return json_pack( "{so so}", "instructed_glyphs",
                    json_index( font_has( font, FT_CUBIC_FACE_TRUETYPE )
                                  ? (int64_t)census->instructed
                                  : -1 ),
                    "tables", tables );
}

static json_t*
axes_json( const Tool_Font* font )
{
  json_t* axes = json_array();
  char    tag[TAG_SIZE];

  for ( FT_UInt i = 0; font->variation && i < font->variation->num_axis; i++ )
  {
    const FT_Var_Axis* axis = &font->variation->axis[i];

    axes = json_with_item(
      axes, json_pack( "{so sf sf sf}", "tag",
                       json_text( tag_text( axis->tag, tag ) ), "minimum",
                       (double)axis->minimum / 65536, "default",
                       (double)axis->def / 65536, "maximum",
                       (double)axis->maximum / 65536 ) );
  }
  return axes;
}

static json_t*
tables_json( const Tool_Font* font )
{
  json_t*  tables = json_array();
  FT_ULong tag, size;
  char     text[TAG_SIZE];

  for ( FT_UInt i = 0; !FT_Sfnt_Table_Info( font->face, i, &tag, &size );
        i++ )
    tables = json_with_item(
      tables, json_pack( "{so sI}", "tag", json_text( tag_text( tag, text ) ),
                         "bytes", (json_int_t)size ) );
  return tables;
}

static json_t*
readers_json( const Readers* readers )
{
  json_t* answers = json_array();
  char    name[ITEM_SIZE];

  for ( size_t i = 0; i < readers->count; i++ )
    answers = json_with_item(
      answers,
      json_pack( "{ss ss}", "who",
                 choice_name( READER_NAMES, readers->answers[i].who, name ),
                 "text", readers->answers[i].text ) );
  return answers;
}

static json_t*
font_json( const Tool_Font* font,
           const Census*    census,
           const Readers*   readers )
{
  const FT_Face face = font->face;

  return json_pack(
    "{si so sI sI sI so so si so so so so so so so}", "version",
    JSON_REPORT_VERSION, "file", json_text( font->path ), "bytes",
    (json_int_t)font->size, "face_index", (json_int_t)face->face_index,
    "faces", (json_int_t)face->num_faces, "family",
    name_json( font, HB_OT_NAME_ID_TYPOGRAPHIC_FAMILY,
               HB_OT_NAME_ID_FONT_FAMILY, face->family_name ),
    "style",
    name_json( font, HB_OT_NAME_ID_TYPOGRAPHIC_SUBFAMILY,
               HB_OT_NAME_ID_FONT_SUBFAMILY, face->style_name ),
    "units_per_em", face->units_per_EM, "outlines", outlines_json( font ),
    "glyphs", glyphs_json( font, census ), "points", points_json( census ),
    "hinting", hinting_json( font, census ), "axes", axes_json( font ),
    "tables", tables_json( font ), "readers", readers_json( readers ) );
}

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
  print_line( "Outlines  %s%s%s%s%s", text_at( outlines, "table" ), line,
              readings[1 + choice_index( "bspline|declared|detect|ignored",
                                         text_at( outlines, "cubic_flag" ) )],
              json_is_true( json_object_get( outlines, "formulas_allowed" ) )
                ? ", formulas allowed"
                : "",
              json_is_true( json_object_get( outlines, "hybrid" ) )
                ? "; hybrid: has both glyf and GLYF"
                : "" );
}

static void
print_glyphs( const json_t* glyphs, const json_t* points )
{
  char name[ITEM_SIZE];

  print_line( "Glyphs    %.0f", number_at( glyphs, "total" ) );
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
print_facts( const json_t* facts )
{
  const json_t* axes   = json_object_get( facts, "axes" );
  const json_t* tables = json_object_get( facts, "tables" );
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
  print_line( "Em        %.0f units", number_at( facts, "units_per_em" ) );
  print_outlines( json_object_get( facts, "outlines" ) );
  json_array_foreach( json_object_get( facts, "readers" ), i, item )
  {
    print_line( "%-10s%s", i ? "" : "Readers", text_at( item, "text" ) );
  }
  print_glyphs( json_object_get( facts, "glyphs" ),
                json_object_get( facts, "points" ) );
  print_hinting( json_object_get( facts, "hinting" ) );

  if ( json_array_size( axes ) == 0 )
    print_line( "Axes      none" );
  json_array_foreach( axes, i, item )
  {
    print_line( "%-10s%-4s  %g to %g, default %g", i ? "" : "Axes",
                text_at( item, "tag" ), number_at( item, "minimum" ),
                number_at( item, "maximum" ), number_at( item, "default" ) );
  }
  json_array_foreach( tables, i, item )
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
  Census          census;
  Readers         readers;

  if ( !font_open( &font, operands[0], &settings->face ) )
    return STATUS_TROUBLE;

  const bool counted =
    census_take( &census, &font ) && readers_find( &readers, &font );
  json_t* facts = counted ? font_json( &font, &census, &readers ) : NULL;

  font_close( &font );
  if ( counted && !facts )
    report_no_memory();
  if ( !facts )
    return STATUS_TROUBLE;
  if ( settings->json )
    return json_write( facts, "-" ) ? STATUS_OK : STATUS_TROUBLE;
  print_facts( facts );
  json_decref( facts );
  return STATUS_OK;
}

const Command info_command = {
  .name          = "info",
  .summary       = "count a font's glyphs, points and tables by kind",
  .operands      = "FONT",
  .description   = "Tell where a font's outlines are and how they are read, "
                   "count its glyphs and\n"
                   "points by kind, and list its hinting, axes and tables.",
  .examples      = "  ftcubic info Font.ttf\n"
                   "  ftcubic info --json --face-index=1 Fonts.ttc",
  .min_operands  = 1,
  .max_operands  = 1,
  .groups        = { { json_options, offsetof( Settings, json ) },
                     FACE_OPTION_GROUPS( Settings, face ) },
  .settings_size = sizeof( Settings ),
  .run           = run };
