#include "tool/audit/facts.h"

#include <freetype/tttags.h>
#include <hb-ot.h>

#include "sfnt/open.h"
#include "tool/audit/census.h"
#include "tool/audit/pictures.h"
#include "tool/audit/readers.h"
#include "tool/font/glyph_lookup.h"
#include "tool/font/tables.h"

/* FreeType's own names are ASCII only, so they come second. */
static json_t*
name_json( const Tool_Font* font,
           hb_ot_name_id_t  preferred,
           hb_ot_name_id_t  plain,
           const char*      fallback )
{
  const hb_ot_name_id_t ids[]               = { preferred, plain };
  char                  name[2 * NAME_SIZE] = "";

  for ( size_t i = 0; i < LENGTH_OF( ids ) && !*name; i++ )
  {
    unsigned size = sizeof name;

    hb_ot_name_get_utf8( font->tables, ids[i], HB_LANGUAGE_INVALID, &size,
                         name );
  }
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
    "{so so so sb sb}", "table",
    json_text( FT_IS_SCALABLE( font->face ) ? font_outline_table( font )
                                            : NULL ),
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

  for ( FT_UInt i = 0; !sfnt_table_info( font->face, i, &tag, &size ); i++ )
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
      answers, json_pack( "{ss ss}", "who",
                          choice_name( READER_NAMES,
                                       (int)readers->answers[i].who, name ),
                          "text", readers->answers[i].text ) );
  return answers;
}

static json_t*
instance_json( const Tool_Font* font, int index )
{
  const FT_MM_Var* space    = font->variation;
  json_t*          location = json_array();
  char             name[INSTANCE_NAME_SIZE];

  for ( FT_UInt i = 0; i < space->num_axis; i++ )
    location = json_with_item(
      location,
      json_real( (double)space->namedstyle[index].coords[i] / 65536 ) );
  return json_pack(
    "{so so}", "name",
    json_text( instance_name( font->tables, space, index, name ) ),
    "coordinates", location );
}

static json_t*
instances_json( const Tool_Font* font )
{
  json_t* instances = json_array();

  for ( int i = 0; i < instance_count( font->variation ); i++ )
    instances = json_with_item( instances, instance_json( font, i ) );
  return instances;
}

static json_t*
maps_json( const Tool_Font* font )
{
  json_t* maps = json_array();

  for ( int i = 0; i < font->face->num_charmaps; i++ )
  {
    const Map_Facts map = charmap_facts( &font->characters, i );

    maps =
      json_with_item( maps, json_pack( "{si si so so ss sb}", "platform",
                                       map.platform, "encoding", map.encoding,
                                       "format", json_index( map.format ),
                                       "language", json_index( map.language ),
                                       "name", map.name, "used", map.used ) );
  }
  return maps;
}

static json_t*
font_json( const Tool_Font* font,
           const Census*    census,
           const Readers*   readers )
{
  const FT_Face face = font->face;

  return json_pack(
    "{si so sI sI sI so so si so so so so so so so so sb so si so}",
    "version", JSON_REPORT_VERSION, "file", json_text( font->path ), "bytes",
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
    "tables", tables_json( font ), "readers", readers_json( readers ),
    "character_maps", maps_json( font ), "dmap",
    font_has( font, FT_CUBIC_FACE_DMAP ), "named_instances",
    instances_json( font ), "palettes",
    (int)hb_ot_color_palette_get_count( font->tables ), "pictures",
    pictures_json( font ) );
}

json_t*
facts_gather( Tool_Font* font )
{
  Census  census;
  Readers readers;

  if ( !census_take( &census, font ) || !readers_find( &readers, font ) )
    return NULL;

  json_t* facts = font_json( font, &census, &readers );

  if ( !facts )
    report_no_memory();
  return facts;
}
