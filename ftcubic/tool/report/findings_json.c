#include "tool/report/reports.h"

static json_t*
texts_json( char* const* texts, size_t count )
{
  json_t* list = json_array();

  for ( size_t i = 0; i < count; i++ )
    list = json_with_item( list, json_text( texts[i] ) );
  return list;
}

static json_t*
sighting_json( const Findings* findings, const Sighting* sighting )
{
  const Change* change = sighting_change( findings, sighting );
  char          detail[LINE_SIZE], hinting[ITEM_SIZE], antialias[ITEM_SIZE];
  json_t*       item = json_pack(
          "{so so}", "detail",
          json_text( sighting_detail( findings, sighting, detail ) ), "location",
          json_text( findings->locations.items[sighting->location].label ) );

  if ( change )
    return json_with_keys(
      item,
      json_pack( "{sI so}", "count", (json_int_t)change->count, "examples",
                 texts_json( change->examples, change->example_count ) ) );
  if ( sighting->verdict == VERDICT_ONE_MISSING )
    return json_with_keys(
      item, json_pack( "{ss}", "only_in", sighting->side ? "new" : "old" ) );

  const Style* style = &findings->styles.items[sighting->style];

  item = json_with_keys(
    item,
    json_pack(
      "{sf ss ss}", "font_size", style->size, "hinting",
      choice_name( HINTING_CHOICES, style->hinting, hinting ), "antialias",
      choice_name( ANTIALIAS_CHOICES, style->antialias, antialias ) ) );
  return json_with_keys(
    item, sighting->verdict == VERDICT_ONE_FAILS
            ? json_pack( "{ss}", "fails_in", sighting->side ? "new" : "old" )
            : json_pack( "{sI si sf}", "pixels", (json_int_t)sighting->pixels,
                         "levels", sighting->levels, "advance_change",
                         sighting->advance / 64.0 ) );
}

json_t*
finding_json( const Findings* findings, const Finding* finding )
{
  json_t* cases = json_array();
  json_t* item =
    json_pack( "{ss so}", "kind", change_kind_name( finding->kind ),
               "subject", json_text( finding->subject ) );

  if ( finding->kind == CHANGE_GLYPH )
    item = json_with_keys(
      item, json_pack( "{so so so}", "old_glyph",
                       json_index( finding->glyphs[OLD] ), "new_glyph",
                       json_index( finding->glyphs[NEW] ), "character",
                       finding->character == NO_CHARACTER
                         ? json_null()
                         : json_integer( finding->character ) ) );
  for ( size_t i = 0; i < finding->count; i++ )
    cases = json_with_item(
      cases, sighting_json(
               findings, &findings->sightings.items[finding->first + i] ) );
  return json_with_keys( item, json_pack( "{so}", "cases", cases ) );
}

static json_t*
compared_json( const Findings* findings )
{
  json_t* locations = json_array();

  for ( size_t i = 0; i < findings->locations.count; i++ )
    locations = json_with_item(
      locations, json_text( findings->locations.items[i].label ) );
  return json_pack( "{sI sI sI sb so ss si}", "glyphs",
                    (json_int_t)findings->glyph_count, "words",
                    (json_int_t)findings->word_count, "images",
                    (json_int_t)findings->images.count, "layout",
                    findings->has_layout, "locations", locations, "match",
                    findings->match, "tolerance", findings->tolerance );
}

json_t*
overview_json( const Findings* findings )
{
  json_t *counts = json_object(), *images = json_array();

  for ( Change_Kind kind = 0; kind < CHANGE_KINDS; kind++ )
    counts = json_with_keys(
      counts, json_pack( "{sI}", change_kind_name( kind ),
                         (json_int_t)findings->counts[kind] ) );
  for ( size_t i = 0; i < findings->images.count; i++ )
  {
    const Image_Result* image = &findings->images.items[i];

    if ( image->failure )
      images = json_with_item(
        images, json_pack( "{ss so}", "file", image->name, "detail",
                           json_text( image->failure ) ) );
  }
  return json_pack(
    "{si ss so so sb so so so so}", "version", JSON_REPORT_VERSION, "command",
    findings->command, "old", json_text( findings->names[OLD] ), "new",
    json_text( findings->names[NEW] ), "differs", findings_differ( findings ),
    "compared", compared_json( findings ), "counts", counts, "notes",
    texts_json( findings->notes.items, findings->notes.count ),
    "changed_images", images );
}

json_t*
findings_json( const Findings* findings )
{
  json_t* list = json_array();

  for ( size_t i = 0; i < findings->list.count; i++ )
    list = json_with_item(
      list, finding_json( findings, &findings->list.items[i] ) );
  return json_with_keys( overview_json( findings ),
                         json_pack( "{so}", "findings", list ) );
}
