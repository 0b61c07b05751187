#include "tool/compare/layouts.h"

#include "tool/base/jobs.h"

enum
{
  MAX_ROUNDED_AXES = 2 /* past these, roundings mostly cancel */
};

typedef struct Survey_Run_
{
  const Layouts* layouts;
  size_t         count;
  bool           vary_contexts;

} Survey_Run;

typedef struct Change_Run_
{
  const Layouts*  layouts;
  const Matching* matching;
  Changes*        changes; /* by location */

} Change_Run;

static bool
open_prober( Prober*        prober,
             const Layouts* layouts,
             size_t         worker,
             size_t         location )
{
  Tool_Font* font = font_pool_get( layouts->pool, worker, location );

  if ( font )
    prober_open( prober, font, layouts->repertoire, layouts->scripts );
  return font != NULL;
}

bool
layouts_take_at( const Layouts* layouts,
                 size_t         worker,
                 size_t         location,
                 bool           vary_contexts )
{
  Prober prober;

  if ( !open_prober( &prober, layouts, worker, location ) )
    return false;

  const bool done =
    survey_take( &layouts->surveys[location], &prober,
                 ( Probe_Depth ){ vary_contexts, location > 0 } );

  prober_close( &prober );
  return done;
}

static bool
take_one( void* user, size_t worker, size_t task )
{
  const Survey_Run* run = user;

  return layouts_take_at( &run->layouts[task % run->count], worker,
                          task / run->count, run->vary_contexts );
}

bool
layouts_start( Layouts* layouts, size_t locations )
{
  layouts->surveys = allocate( locations, sizeof *layouts->surveys );
  layouts->count   = layouts->surveys ? locations : 0;
  return layouts->surveys != NULL;
}

bool
layouts_take( Layouts* layouts, size_t count, bool vary_contexts )
{
  Survey_Run run = { layouts, count, vary_contexts };

  return jobs_run( "shaping", count * layouts->count, layouts->pool->workers,
                   take_one, &run );
}

static bool
find_changes( Changes* changes, const Layout_Pair* pair, size_t location )
{
  if ( ( location == 0 &&
         !changes_of_characters( changes, pair->matching ) ) ||
       !changes_of_metrics( changes, pair->matching,
                            pair->surveys[OLD]->metrics,
                            pair->surveys[NEW]->metrics ) )
    return false;
  for ( Pair_Kind kind = 0; kind < PAIR_KINDS; kind++ )
    if ( !changes_of_pairs( changes, pair, kind ) )
      return false;
  if ( pair->probers[OLD] &&
       ( !changes_of_vertical_metrics( changes, pair ) ||
         ( location == 0 && !changes_of_classes( changes, pair ) ) ) )
    return false;
  return changes_of_probes( changes, pair ) && changes_rank( changes );
}

/* A delta for each combination of the axes that have moved, and their sum. */
static int
roundings_at( const Prober* prober )
{
  unsigned   axes, moved = 0;
  const int* location = hb_font_get_var_coords_normalized(
    prober->fonts[STAGE_POSITIONING], &axes );

  for ( unsigned i = 0; i < axes && moved < MAX_ROUNDED_AXES; i++ )
    moved += location[i] != 0;
  return moved ? 1 << moved : 0;
}

static bool
compare_one( void* user, size_t worker, size_t location )
{
  const Change_Run* run      = user;
  Matching          matching = *run->matching;
  Layout_Pair       pair     = { .matching = &matching };
  Prober            probers[2];
  bool              done = true;

  for ( int side = OLD; done && side <= NEW; side++ )
  {
    pair.surveys[side] = &run->layouts[side].surveys[location];
    if ( !run->layouts[side].pool )
      continue;
    done =
      open_prober( &probers[side], &run->layouts[side], worker, location );
    pair.probers[side] = done ? &probers[side] : NULL;
  }
  if ( done && pair.probers[NEW] )
    matching.roundings = roundings_at( pair.probers[NEW] );
  done = done && find_changes( &run->changes[location], &pair, location );

  for ( int side = OLD; side <= NEW; side++ )
    if ( pair.probers[side] )
    {
      run->layouts[side].surveys[location].truncated |=
        probers[side].truncated;
      prober_close( &probers[side] );
    }
  return done;
}

bool
layouts_are_whole( const Layouts* layouts )
{
  for ( size_t i = 0; i < layouts->count; i++ )
    if ( layouts->surveys[i].truncated )
      return false;
  return true;
}

bool
layouts_compare( const Layouts   layouts[2],
                 const Matching* matching,
                 Findings*       findings )
{
  const size_t count = layouts[NEW].count;
  Change_Run   run   = { layouts, matching,
                         allocate( count, sizeof( Changes ) ) };
  bool         done  = run.changes &&
              jobs_run( "comparing layouts", count,
                        layouts[NEW].pool->workers, compare_one, &run ) &&
              findings_add_changes( findings, run.changes, count );

  findings->has_layout = true;
  for ( int side = OLD; done && side <= NEW; side++ )
    done = layouts_are_whole( &layouts[side] ) ||
           findings_note( findings, text_made( "%s: " LAYOUT_TRUNCATED,
                                               findings->names[side] ) );
  for ( size_t i = 0; run.changes && i < count; i++ )
    changes_free( &run.changes[i] );
  free( run.changes );
  return done;
}

void
layouts_free( Layouts* layouts )
{
  for ( size_t i = 0; i < layouts->count; i++ )
    survey_free( &layouts->surveys[i] );
  free( layouts->surveys );
  layouts->surveys = NULL;
  layouts->count   = 0;
}
