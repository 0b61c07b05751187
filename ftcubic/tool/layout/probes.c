#include "tool/layout/probes.h"

#include <string.h>

#include <hb-aat.h>

#include "tool/layout/witnesses.h"

Probe*
probe_make( const Setting* setting,
            const int32_t* glyphs,
            size_t         count,
            const int32_t* result,
            size_t         result_count )
{
  Probe* probe =
    allocate( 1, sizeof *probe + ( count + result_count ) * sizeof *glyphs );

  if ( !probe )
    return NULL;
  probe->setting      = *setting;
  probe->count        = (uint32_t)count;
  probe->result_count = (uint32_t)result_count;
  memcpy( probe->numbers, glyphs, count * sizeof *glyphs );
  if ( result_count )
    memcpy( probe->numbers + count, result, result_count * sizeof *result );
  return probe;
}

Probe*
probe_make_idle( const Setting* setting, const int32_t* glyphs, size_t count )
{
  static const int32_t zeros[MAX_PROBE_RESULT];

  return setting->stage == STAGE_SUBSTITUTION
           ? probe_make( setting, glyphs, count, glyphs, count )
           : probe_make( setting, glyphs, count, zeros, ADJUSTMENTS * count );
}

int
setting_order( const Setting* a, const Setting* b )
{
  return a->stage != b->stage         ? ORDER( a->stage, b->stage )
         : a->script != b->script     ? ORDER( a->script, b->script )
         : a->language != b->language ? ORDER( a->language, b->language )
                                      : ORDER( a->feature, b->feature );
}

Probe*
probe_run( Prober*        prober,
           const Setting* setting,
           const int32_t* glyphs,
           size_t         count )
{
  int32_t result[MAX_PROBE_RESULT] = { 0 };
  size_t  length                   = 0;

  if ( setting_order( setting, &prober->setting ) != 0 ||
       setting->value != prober->setting.value )
    prober_select( prober, setting, "" );

  const Shaped shaped = prober_run( prober, glyphs, count );

  if ( setting->stage == STAGE_SUBSTITUTION )
    for ( ; length < shaped.count && length < MAX_PROBE_RESULT; length++ )
    {
      const hb_codepoint_t glyph = shaped.glyphs[length].codepoint;

      result[length] =
        glyph < prober->repertoire->glyphs.count ? (int32_t)glyph : 0;
    }
  else
    for ( size_t i = 0; i < count; i++, length += ADJUSTMENTS )
      if ( i < shaped.count )
      {
        const hb_glyph_position_t* place = &shaped.positions[i];

        result[length + ADJUST_X] = place->x_offset;
        result[length + ADJUST_Y] = place->y_offset;
        result[length + ADJUST_ADVANCE] =
          (int32_t)( (int64_t)place->x_advance - place->y_advance );
      }
  return prober->failed
           ? NULL
           : probe_make( setting, glyphs, count, result, length );
}

bool
probe_is_idle( const Probe* probe )
{
  const int32_t* result = probe_result( probe );

  if ( probe->setting.stage == STAGE_SUBSTITUTION )
    return probe->result_count == probe->count &&
           memcmp( result, probe->numbers, probe->count * sizeof *result ) ==
             0;
  for ( size_t i = 0; i < probe->result_count; i++ )
    if ( result[i] )
      return false;
  return true;
}

int
probe_order( const void* first, const void* second )
{
  const Probe *a = *(const Probe*const*)first,
              *b = *(const Probe*const*)second;
  int order      = setting_order( &a->setting, &b->setting );

  if ( !order )
    order = ORDER( a->setting.value, b->setting.value );
  for ( size_t i = 0; !order && i < a->count && i < b->count; i++ )
    order = ORDER( a->numbers[i], b->numbers[i] );
  return order ? order : ORDER( a->count, b->count );
}

bool
probes_add( Probes* probes, Probe* probe )
{
  if ( probe && ARRAY_ADD( probes, probe ) )
    return true;
  free( probe );
  return false;
}

const Probe*
probes_find( const Probes* probes, const Probe* wanted )
{
  Probe* const* found = probes->count
                          ? bsearch( &wanted, probes->items, probes->count,
                                     sizeof *probes->items, probe_order )
                          : NULL;

  return found ? *found : NULL;
}

void
probes_free( Probes* probes )
{
  for ( size_t i = 0; i < probes->count; i++ )
    free( probes->items[i] );
  free( probes->items );
  *probes = ( Probes ){ NULL, 0, 0 };
}

/* A walk through scripts, languages, features and lookups. */
typedef struct Tour_
{
  Prober*     prober;
  Lookups     lookups;
  Probe_Depth depth;
  hb_face_t*  face;
  hb_tag_t    table;
  unsigned    variations; /* which feature variations apply here */
  Probes      wanted;     /* without results, and with repeats */

  Setting  setting;
  uint8_t  script;       /* in the font's `Scripts` */
  unsigned script_index; /* in the table */
  bool     is_new;       /* no earlier script has this feature and lookup */

  hb_set_t* paired;      /* the lookups that the script's pair tables hold */
  hb_map_t* tag_numbers; /* to fit a feature and a lookup into one number */
  hb_set_t *in_any_script, *in_default_language;

} Tour;

static void
want( void* user, const int32_t* glyphs, size_t count, uint32_t value )
{
  Tour*         tour = user;
  const uint8_t script =
    scripts_of_glyphs( tour->prober->scripts, glyphs, count );

  if ( script == ANY_SCRIPT ? !tour->is_new : script != tour->script )
    return;
  tour->setting.value = value;
  if ( tour->wanted.count >= MAX_PROBES )
    (void)lookups_spend( &tour->lookups, SIZE_MAX );
  else if ( !probes_add( &tour->wanted, probe_make( &tour->setting, glyphs,
                                                    count, NULL, 0 ) ) )
    tour->prober->failed = true;
}

static void
visit_lookup( Tour* tour, unsigned lookup )
{
  const hb_tag_t tag = tour->setting.feature;

  if ( !hb_map_has( tour->tag_numbers, tag ) )
    hb_map_set( tour->tag_numbers, tag,
                hb_map_get_population( tour->tag_numbers ) );

  const hb_codepoint_t key =
    hb_map_get( tour->tag_numbers, tag ) << 16 | lookup;
  Witness_Search search = { .lookups       = &tour->lookups,
                            .vary_contexts = tour->depth.vary_contexts,
                            .found         = want,
                            .user          = tour };

  if ( hb_set_has( tour->in_default_language, key ) )
    return;
  tour->is_new = !hb_set_has( tour->in_any_script, key );
  hb_set_add( tour->in_any_script, key );
  if ( !tour->setting.language )
    hb_set_add( tour->in_default_language, key );
  for ( Pair_Kind kind = 0; kind < PAIR_KINDS; kind++ )
    search.passes_over[kind] =
      hb_set_has( tour->paired, lookup ) &&
      !tag_is_among( tag, pair_kind_silences( kind ) );
  witnesses_find( &search, lookup );
}

static bool
feature_lookup( Tour*     tour,
                unsigned  feature,
                unsigned  variations,
                unsigned  index,
                unsigned* lookup )
{
  unsigned count = 1;

  hb_ot_layout_feature_with_variations_get_lookups(
    tour->face, tour->table, feature, variations, index, &count, lookup );
  return count == 1 && lookups_spend( &tour->lookups, 16 );
}

static bool
varies_here( Tour* tour, unsigned feature )
{
  for ( unsigned i = 0, here, usual;; i++ )
  {
    const bool more =
      feature_lookup( tour, feature, tour->variations, i, &here );

    if ( more != feature_lookup( tour, feature,
                                 HB_OT_LAYOUT_NO_VARIATIONS_INDEX, i,
                                 &usual ) ||
         ( more && here != usual ) )
      return true;
    if ( !more )
      return false;
  }
}

static void
visit_feature( Tour* tour, unsigned feature )
{
  unsigned count = 1, lookup;

  hb_ot_layout_table_get_feature_tags( tour->face, tour->table, feature,
                                       &count, &tour->setting.feature );
  if ( count == 0 || ( tour->depth.variations_only &&
                       tour->setting.stage == STAGE_SUBSTITUTION &&
                       !varies_here( tour, feature ) ) )
    return;
  for ( unsigned i = 0;
        feature_lookup( tour, feature, tour->variations, i, &lookup ); i++ )
    visit_lookup( tour, lookup );
}

static void
visit_language( Tour* tour, unsigned language )
{
  unsigned feature, count = 1;

  if ( hb_ot_layout_language_get_required_feature_index(
         tour->face, tour->table, tour->script_index, language, &feature ) )
    visit_feature( tour, feature );
  for ( unsigned i = 0; count && lookups_spend( &tour->lookups, 16 ); i++ )
  {
    hb_ot_layout_language_get_feature_indexes( tour->face, tour->table,
                                               tour->script_index, language,
                                               i, &count, &feature );
    if ( count )
      visit_feature( tour, feature );
  }
}

static void
visit_script( Tour* tour, Stage stage )
{
  const hb_script_t script = tour->prober->scripts->list[tour->script];
  unsigned          count  = 1;

  tour->setting      = ( Setting ){ stage, script, 0, 0, 1 };
  tour->script_index = prober_script_index( tour->prober, stage, script );
  hb_set_clear( tour->in_default_language );
  hb_set_clear( tour->paired );
  prober_select( tour->prober, &tour->setting, "" );
  prober_collect_lookups( tour->prober, tour->paired );

  visit_language( tour, HB_OT_LAYOUT_DEFAULT_LANGUAGE_INDEX );
  for ( unsigned i = 0; count && lookups_spend( &tour->lookups, 16 ); i++ )
  {
    hb_ot_layout_script_get_language_tags( tour->face, tour->table,
                                           tour->script_index, i, &count,
                                           &tour->setting.language );
    if ( count )
      visit_language( tour, i );
  }
}

/* Apple's state machines have no rules to read: each glyph is tried alone. */
static bool
take_each_glyph( Probes* probes, Prober* prober )
{
  const Setting setting = { STAGE_SUBSTITUTION, prober->scripts->list[0], 0,
                            0, 1 };

  for ( int32_t glyph = 0; (size_t)glyph < prober->repertoire->glyphs.count;
        glyph++ )
  {
    Probe* probe = probe_run( prober, &setting, &glyph, 1 );

    if ( probe && probe_is_idle( probe ) )
      free( probe );
    else if ( !probes_add( probes, probe ) )
      return false;
  }
  return true;
}

static bool
run_wanted( Probes* probes, Prober* prober, Probes* wanted )
{
  ARRAY_SORT( wanted, probe_order );
  for ( size_t i = 0; i < wanted->count; i++ )
  {
    const Probe* probe = wanted->items[i];

    if ( ( i == 0 || probe_order( &wanted->items[i - 1], &probe ) != 0 ) &&
         !probes_add( probes, probe_run( prober, &probe->setting,
                                         probe->numbers, probe->count ) ) )
      return false;
  }
  return true;
}

bool
probes_take( Probes* probes, Prober* prober, Stage stage, Probe_Depth depth )
{
  Tour       tour = { .prober              = prober,
                      .depth               = depth,
                      .face                = prober_face( prober, stage ),
                      .table               = stage_table( stage ),
                      .paired              = hb_set_create(),
                      .tag_numbers         = hb_map_create(),
                      .in_any_script       = hb_set_create(),
                      .in_default_language = hb_set_create() };
  unsigned   axes;
  const int* location =
    hb_font_get_var_coords_normalized( prober->fonts[stage], &axes );
  const bool by_apple = stage == STAGE_SUBSTITUTION &&
                        !depth.variations_only &&
                        hb_aat_layout_has_substitution( tour.face );

  hb_ot_layout_table_find_feature_variations( tour.face, tour.table, location,
                                              axes, &tour.variations );
  lookups_open( &tour.lookups, prober, stage );
  for ( ; tour.script < prober->scripts->count; tour.script++ )
    visit_script( &tour, stage );

  const bool done = !prober->failed &&
                    ( !by_apple || take_each_glyph( probes, prober ) ) &&
                    run_wanted( probes, prober, &tour.wanted );

  ARRAY_SORT( probes, probe_order );
  lookups_close( &tour.lookups );
  probes_free( &tour.wanted );
  hb_set_destroy( tour.paired );
  hb_map_destroy( tour.tag_numbers );
  hb_set_destroy( tour.in_any_script );
  hb_set_destroy( tour.in_default_language );
  return done;
}
