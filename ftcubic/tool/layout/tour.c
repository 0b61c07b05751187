/* Choosing the probes of a font, and running them. */

#include <string.h>

#include <hb-aat.h>

#include "tool/layout/probes.h"
#include "tool/layout/witnesses.h"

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
  hb_set_t *in_any_script, *in_default_language, *in_language;
  hb_map_t* tags; /* by those numbers */

  hb_set_t* optional_input; /* the glyphs that one optional feature takes */
  int32_t   mark;           /* the most familiar, or NO_GLYPH */

} Tour;

static void
add_wanted( Tour*          tour,
            const int32_t* glyphs,
            size_t         count,
            bool           is_spot_check )
{
  if ( tour->wanted.count >= MAX_PROBES )
  {
    (void)lookups_spend( &tour->lookups, SIZE_MAX );
    return;
  }

  Probe* probe = probe_make( &tour->setting, glyphs, count, NULL, 0 );

  if ( probe )
    probe->is_spot_check = is_spot_check;
  if ( !probes_add( &tour->wanted, probe ) )
    tour->prober->failed = true;
}

static void
want( void* user, const int32_t* glyphs, size_t count, uint32_t value )
{
  Tour*         tour = user;
  const uint8_t script =
    scripts_of_glyphs( tour->prober->scripts, glyphs, count );

  if ( script == ANY_SCRIPT ? !tour->is_new : script != tour->script )
    return;
  tour->setting.value = value;
  add_wanted( tour, glyphs, count, false );
}

/* What holds for a whole lookup shows in a few of its rules. */
typedef enum Spot_Kind_
{
  SPOT_FLAGS,    /* whether it passes over a mark */
  SPOT_LANGUAGE, /* whether a language does without it */
  SPOT_ORDER,    /* whether an optional feature comes before it */
  SPOT_SCRIPT    /* likewise a script, for glyphs that all scripts share */

} Spot_Kind;

enum
{
  SPOT_CHECKS     = 4,
  SPOT_CANDIDATES = 20000
};

typedef struct Spot_Check_
{
  Tour*          tour;
  Spot_Kind      kind;
  Witness_Search search;
  size_t         seen, taken;

} Spot_Check;

static void
want_spot( void* user, const int32_t* glyphs, size_t count, uint32_t value )
{
  Spot_Check*   check = user;
  Tour*         tour  = check->tour;
  const uint8_t script =
    scripts_of_glyphs( tour->prober->scripts, glyphs, count );
  int32_t parted[MAX_RULE_GLYPHS];

  check->search.has_enough =
    check->taken == SPOT_CHECKS || ++check->seen > SPOT_CANDIDATES;
  if ( check->search.has_enough ||
       ( script == ANY_SCRIPT
           ? check->kind == SPOT_ORDER ||
               ( check->kind == SPOT_FLAGS && !tour->is_new )
           : script != tour->script || check->kind == SPOT_SCRIPT ) )
    return;
  if ( check->kind == SPOT_ORDER &&
       !hb_set_has( tour->optional_input, (hb_codepoint_t)glyphs[0] ) )
    return;
  if ( check->kind == SPOT_FLAGS )
  {
    if ( count < 2 || count == MAX_RULE_GLYPHS )
      return;
    parted[0] = glyphs[0];
    parted[1] = tour->mark;
    memcpy( parted + 2, glyphs + 1, ( count - 1 ) * sizeof *glyphs );
    glyphs = parted;
    count++;
  }
  check->taken++;
  tour->setting.value = value;
  add_wanted( tour, glyphs, count, true );
}

static void
spot_check( Tour* tour, unsigned lookup, Spot_Kind kind )
{
  Spot_Check check = { .tour = tour, .kind = kind };

  check.search = ( Witness_Search ){
    .lookups = &tour->lookups, .found = want_spot, .user = &check };
  check.search.passes_over[PAIRS_MARKS] = kind != SPOT_LANGUAGE;
  witnesses_find( &check.search, lookup );
}

/* Both sets are of features and lookups, as `visit_lookup` numbers them. */
static void
check_lacking( Tour*           tour,
               const hb_set_t* usual,
               const hb_set_t* present,
               Spot_Kind       kind )
{
  for ( hb_codepoint_t key = HB_SET_VALUE_INVALID;
        hb_set_next( usual, &key ) && lookups_spend( &tour->lookups, 16 ); )
    if ( !hb_set_has( present, key ) )
    {
      tour->setting.feature = hb_map_get( tour->tags, key >> 16 );
      spot_check( tour, key & UINT16_MAX, kind );
    }
}

/* Tries each optional feature on rules of the default ones. */
static void
check_order( Tour* tour )
{
  const hb_set_t* keys = tour->in_default_language;

  for ( hb_codepoint_t key = HB_SET_VALUE_INVALID;
        hb_set_next( keys, &key ); )
  {
    hb_codepoint_t next = key;

    if ( !hb_set_has( tour->paired, key & UINT16_MAX ) &&
         lookups_spend( &tour->lookups, (size_t)tour->lookups.glyph_count ) )
      hb_ot_layout_lookup_collect_glyphs( tour->face, tour->table,
                                          key & UINT16_MAX, NULL,
                                          tour->optional_input, NULL, NULL );
    if ( hb_set_next( keys, &next ) && next >> 16 == key >> 16 )
      continue;

    tour->setting.feature = hb_map_get( tour->tags, key >> 16 );
    if ( !hb_set_is_empty( tour->optional_input ) &&
         !tag_is_among( tour->setting.feature, "aalt " ) )
      for ( hb_codepoint_t lookup = HB_SET_VALUE_INVALID;
            hb_set_next( tour->paired, &lookup ) &&
            lookups_spend( &tour->lookups, 16 ); )
        spot_check( tour, lookup, SPOT_ORDER );
    hb_set_clear( tour->optional_input );
  }
}

static int32_t
most_familiar_mark( const Prober* prober )
{
  const Repertoire* repertoire = prober->repertoire;
  int32_t           best       = NO_GLYPH;

  for ( int32_t glyph = 0; (size_t)glyph < repertoire->glyphs.count; glyph++ )
    if ( hb_ot_layout_get_glyph_class( prober->font->tables,
                                       (hb_codepoint_t)glyph ) ==
           HB_OT_LAYOUT_GLYPH_CLASS_MARK &&
         ( best == NO_GLYPH || repertoire->glyphs.items[glyph].rank <
                                 repertoire->glyphs.items[best].rank ) )
      best = glyph;
  return best;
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

  hb_map_set( tour->tags, key >> 16, tag );
  hb_set_add( tour->in_language, key );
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
  if ( tour->mark != NO_GLYPH && !tour->depth.variations_only )
    spot_check( tour, lookup, SPOT_FLAGS );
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

  hb_set_clear( tour->in_language );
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
  if ( !tour->depth.variations_only )
    check_lacking( tour, tour->in_default_language, tour->in_language,
                   SPOT_LANGUAGE );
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
  if ( stage == STAGE_SUBSTITUTION && !tour->depth.variations_only )
    check_order( tour );
  for ( unsigned i = 0; count && lookups_spend( &tour->lookups, 16 ); i++ )
  {
    hb_ot_layout_script_get_language_tags( tour->face, tour->table,
                                           tour->script_index, i, &count,
                                           &tour->setting.language );
    if ( count )
      visit_language( tour, i );
  }
}

/* A pair table has shared glyphs in one script only.  Run after the tour. */
static void
check_scripts( Tour* tour, hb_set_t* const* in_script )
{
  const Scripts* scripts = tour->prober->scripts;

  for ( tour->script = 0; tour->script < scripts->count; tour->script++ )
  {
    tour->setting =
      ( Setting ){ STAGE_POSITIONING, scripts->list[tour->script], 0, 0, 1 };
    check_lacking( tour, tour->in_any_script, in_script[tour->script],
                   SPOT_SCRIPT );
  }
}

static void
visit_scripts( Tour* tour, Stage stage )
{
  hb_set_t* in_script[UINT8_MAX + 1] = { NULL };

  for ( ; tour->script < tour->prober->scripts->count; tour->script++ )
  {
    visit_script( tour, stage );
    in_script[tour->script] = hb_set_copy( tour->in_default_language );
  }
  if ( stage == STAGE_POSITIONING && tour->depth.vary_contexts &&
       !tour->depth.variations_only )
    check_scripts( tour, in_script );
  for ( size_t i = 0; i < LENGTH_OF( in_script ); i++ )
    hb_set_destroy( in_script[i] );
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

    if ( i == 0 || probe_order( &wanted->items[i - 1], &probe ) != 0 )
    {
      if ( !probes_add( probes, probe_run( prober, &probe->setting,
                                           probe->numbers, probe->count ) ) )
        return false;
      probes->items[probes->count - 1]->is_spot_check = true;
    }
    probes->items[probes->count - 1]->is_spot_check &= probe->is_spot_check;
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
                      .optional_input      = hb_set_create(),
                      .tags                = hb_map_create(),
                      .mark                = most_familiar_mark( prober ),
                      .in_language         = hb_set_create(),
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
  visit_scripts( &tour, stage );

  const bool done = !prober->failed &&
                    ( !by_apple || take_each_glyph( probes, prober ) ) &&
                    run_wanted( probes, prober, &tour.wanted );

  ARRAY_SORT( probes, probe_order );
  lookups_close( &tour.lookups );
  probes_free( &tour.wanted );
  hb_set_destroy( tour.paired );
  hb_map_destroy( tour.tag_numbers );
  hb_map_destroy( tour.tags );
  hb_set_destroy( tour.optional_input );
  hb_set_destroy( tour.in_language );
  hb_set_destroy( tour.in_any_script );
  hb_set_destroy( tour.in_default_language );
  return done;
}
