/* Each font's probes are put to the other, so rules that are stored in      */
/* another way but do the same are no change.                                */

#include <string.h>

#include "tool/changes/changes.h"
#include "tool/layout/limits.h"

/* Also weights, but for what moved: that goes by how far. */
typedef enum Fate_
{
  FATE_GAINED = 1,
  FATE_ALTERED,
  FATE_LOST

} Fate;

typedef struct Altered_Probe_
{
  const Probe* probes[2];
  Fate         fate;
  int32_t      distance; /* the most that positioning differs by */
  uint64_t     rank;
  size_t       serial;

} Altered_Probe;

typedef struct Probe_Comparison_
{
  const Layout_Pair* pair;
  Probes             made; /* those that no survey has */
  ARRAY_OF( Altered_Probe ) altered;

} Probe_Comparison;

static bool
is_substitution( const Probe* probe )
{
  return probe->setting.stage == STAGE_SUBSTITUTION;
}

/* 0 if both do the same. */
static int32_t
distance_between( const Matching* matching, const Probe* const probes[2] )
{
  const int32_t *old = probe_result( probes[OLD] ),
                *now = probe_result( probes[NEW] );
  int32_t most       = 0;

  if ( probes[OLD]->result_count != probes[NEW]->result_count )
    return 1;
  for ( size_t i = 0; i < probes[OLD]->result_count; i++ )
  {
    const int32_t distance =
      is_substitution( probes[OLD] )
        ? !matching_has( matching, old[i], now[i] )
        : abs( length_change( matching, old[i], now[i], 2 ) );

    if ( distance > most )
      most = distance;
  }
  return most;
}

static bool
add_if_altered( Probe_Comparison* comparison, Altered_Probe altered )
{
  const Matching* matching = comparison->pair->matching;
  const Probe*    old      = altered.probes[OLD];

  altered.distance = distance_between( matching, altered.probes );
  if ( altered.distance == 0 )
    return true;
  altered.fate   = probe_is_idle( old )                   ? FATE_GAINED
                   : probe_is_idle( altered.probes[NEW] ) ? FATE_LOST
                                                          : FATE_ALTERED;
  altered.serial = comparison->altered.count;
  for ( size_t i = 0; i < old->count; i++ )
    altered.rank +=
      matching->repertoires[OLD]->glyphs.items[old->numbers[i]].rank;
  return ARRAY_ADD( &comparison->altered, altered );
}

/* A baseline that is silent on a language had it do as the default does.    */
/* Its kerning and marks are not among its probes, but are compared apart.   */
/* NULL on failure.                                                          */
static Probe*
as_default_language( const Layout_Pair* pair,
                     const Probe*       probe,
                     const int32_t*     old_glyphs )
{
  Setting setting = probe->setting;

  setting.language = 0;

  Probe* own = is_substitution( probe )
                 ? probe_make_idle( &setting, old_glyphs, probe->count )
                 : probe_run( pair->probers[NEW], &setting, probe->numbers,
                              probe->count );

  if ( !own )
    return NULL;
  memcpy( own->numbers, old_glyphs, probe->count * sizeof *old_glyphs );

  const Probe* recorded = probes_find( &pair->surveys[OLD]->probes, own );
  const Probe* usual    = recorded ? recorded : own;
  Probe*       made = probe_make( &probe->setting, old_glyphs, probe->count,
                                  probe_result( usual ), usual->result_count );

  free( own );
  return made;
}

static bool
put_to_other( Probe_Comparison* comparison, int side, const Probe* probe )
{
  const Layout_Pair* pair = comparison->pair;
  int32_t            glyphs[MAX_RULE_GLYPHS];

  /* A glyph that only one font has is a finding of its own. */
  if ( !matching_carry( pair->matching, side, probe->numbers, probe->count,
                        glyphs ) )
    return true;

  Probe* made = probe_make_idle( &probe->setting, glyphs, probe->count );

  if ( !made )
    return false;

  const Probe* other = probes_find( &pair->surveys[!side]->probes, made );

  if ( other || pair->probers[!side] )
  {
    free( made );
    made = other ? NULL
                 : probe_run( pair->probers[!side], &probe->setting, glyphs,
                              probe->count );
  }
  else if ( probe->is_spot_check )
  {
    free( made );
    if ( !probe->setting.language || !probe_is_idle( probe ) )
      return true;
    made = as_default_language( pair, probe, glyphs );
  }
  if ( other && side == NEW )
    return true;
  if ( !other && ( !made || !probes_add( &comparison->made, made ) ) )
    return false;

  Altered_Probe altered = { .rank = 0 };

  altered.probes[side]  = probe;
  altered.probes[!side] = other ? other : made;
  return add_if_altered( comparison, altered );
}

static int
by_group( const Altered_Probe* a, const Altered_Probe* b )
{
  const int order =
    setting_order( &a->probes[OLD]->setting, &b->probes[OLD]->setting );

  return order ? order : ORDER( a->fate, b->fate );
}

static int
by_group_then_worst( const void* first, const void* second )
{
  const Altered_Probe *a = first, *b = second;

  return by_group( a, b )             ? by_group( a, b )
         : a->distance != b->distance ? ORDER( b->distance, a->distance )
         : a->rank != b->rank         ? ORDER( a->rank, b->rank )
                                      : ORDER( a->serial, b->serial );
}

static void
append_result( char              out[LINE_SIZE],
               const Repertoire* repertoire,
               const Probe*      probe )
{
  const int32_t* result = probe_result( probe );

  if ( probe_is_idle( probe ) )
    append( out, LINE_SIZE, "unchanged" );
  else if ( is_substitution( probe ) )
    append_glyphs( out, repertoire, result, probe->result_count );
  else
    for ( size_t i = 0; i < probe->count; i++, result += ADJUSTMENTS )
      append( out, LINE_SIZE, "<%d %d %d>", result[ADJUST_X],
              result[ADJUST_Y], result[ADJUST_ADVANCE] );
}

static void
append_input( char                 out[LINE_SIZE],
              const Matching*      matching,
              const Altered_Probe* altered )
{
  const Probe* old = altered->probes[OLD];

  append_glyphs( out, matching->repertoires[OLD], old->numbers, old->count );
  if ( old->setting.value > 1 )
    append( out, LINE_SIZE, " (alternate %u)", old->setting.value );
}

static void
append_setting( char out[LINE_SIZE], const Setting* setting )
{
  char tag[TAG_SIZE];

  append( out, LINE_SIZE, " by %s (",
          setting->feature ? tag_text( setting->feature, tag ) : "default" );
  append( out, LINE_SIZE, "%s", tag_text( setting->script, tag ) );
  if ( setting->language )
    append( out, LINE_SIZE, ", %s", tag_text( setting->language, tag ) );
  append( out, LINE_SIZE, ")" );
}

static void
describe( char                 out[LINE_SIZE],
          const Matching*      matching,
          const Altered_Probe* worst )
{
  const Probe* old  = worst->probes[OLD];
  const char*  verb = is_substitution( old ) ? "substituted" : "positioned";

  append( out, LINE_SIZE,
          worst->fate == FATE_LOST     ? "no longer %s"
          : worst->fate == FATE_GAINED ? "newly %s"
                                       : "%s differently",
          verb );
  append_setting( out, &old->setting );
  if ( !is_substitution( old ) )
    append( out, LINE_SIZE, "; up to %d unit%s", worst->distance,
            plural( (size_t)worst->distance ) );
  for ( int side = OLD; side <= NEW && is_substitution( old ); side++ )
    if ( !probe_is_idle( worst->probes[side] ) )
    {
      append( out, LINE_SIZE, side == OLD ? "; was " : "; now " );
      append_result( out, matching->repertoires[side], worst->probes[side] );
    }
}

static Sample
sample_of( const Probe* probe )
{
  const bool     leftwards = script_runs_leftwards( probe->setting.script );
  const int32_t* result    = probe_result( probe );
  const size_t   count =
    is_substitution( probe ) ? probe->result_count : probe->count;
  Sample sample = { .count = 0 };

  for ( size_t i = 0; i < count; i++ )
  {
    const size_t at = leftwards ? count - 1 - i : i;

    if ( is_substitution( probe ) )
      sample_add( &sample, ( Sample_Glyph ){ .glyph = result[at] } );
    else
      sample_add( &sample,
                  ( Sample_Glyph ){
                    probe->numbers[at], result[ADJUSTMENTS * at + ADJUST_X],
                    result[ADJUSTMENTS * at + ADJUST_Y],
                    result[ADJUSTMENTS * at + ADJUST_ADVANCE], false } );
  }
  return sample;
}

static bool
add_group( Changes*             changes,
           const Matching*      matching,
           const Altered_Probe* group,
           size_t               count )
{
  const bool substitution    = is_substitution( group->probes[OLD] );
  char       text[LINE_SIZE] = "", detail[LINE_SIZE] = "";

  append_input( text, matching, group );
  describe( detail, matching, group );

  Change* change = change_add(
    changes, substitution ? CHANGE_SUBSTITUTION : CHANGE_POSITIONING, count,
    text, "sequence", detail );

  if ( !change )
    return false;
  change->weight = substitution ? (double)group->fate : group->distance;
  for ( int side = OLD; side <= NEW; side++ )
    change->samples[side] = sample_of( group->probes[side] );

  for ( size_t i = 0; i < count && i < MAX_EXAMPLES; i++ )
  {
    text[0] = '\0';
    append_input( text, matching, &group[i] );
    for ( int side = OLD; side <= NEW; side++ )
    {
      append( text, sizeof text, side == OLD ? ": " : ", now " );
      append_result( text, matching->repertoires[side],
                     group[i].probes[side] );
    }
    if ( !change_add_example( change, text ) )
      return false;
  }
  return true;
}

static bool
compare_probes( Changes* changes, Probe_Comparison* comparison )
{
  for ( int side = OLD; side <= NEW; side++ )
  {
    const Probes* probes = &comparison->pair->surveys[side]->probes;

    for ( size_t i = 0; i < probes->count; i++ )
      if ( !put_to_other( comparison, side, probes->items[i] ) )
        return false;
  }

  const Altered_Probe* altered = comparison->altered.items;

  ARRAY_SORT( &comparison->altered, by_group_then_worst );
  for ( size_t first = 0, end = 0; first < comparison->altered.count;
        first = end )
  {
    while ( end < comparison->altered.count &&
            by_group( &altered[first], &altered[end] ) == 0 )
      end++;
    if ( !add_group( changes, comparison->pair->matching, altered + first,
                     end - first ) )
      return false;
  }
  return true;
}

bool
changes_of_probes( Changes* changes, const Layout_Pair* pair )
{
  Probe_Comparison comparison = { .pair = pair };
  const bool       done       = compare_probes( changes, &comparison );

  probes_free( &comparison.made );
  free( comparison.altered.items );
  return done;
}
