#include "tool/compare/comparison.h"

#include <string.h>

#include "tool/base/jobs.h"
#include "tool/compare/layouts.h"

static bool
comparison_fonts( const Comparison* comparison,
                  size_t            worker,
                  size_t            location,
                  Tool_Font*        fonts[2] )
{
  for ( int side = OLD; side <= NEW; side++ )
  {
    fonts[side] = font_pool_get( &comparison->pools[side], worker, location );
    if ( !fonts[side] )
      return false;
  }
  return true;
}

typedef struct Batch_Run_
{
  const Comparison* comparison;
  const Batch_Work* work;
  size_t            batches; /* at each location */
  Sightings*        lists;   /* by task */

} Batch_Run;

static bool
run_batch( void* user, size_t worker, size_t task )
{
  const Batch_Run*  run   = user;
  const Batch_Work* work  = run->work;
  const size_t      first = task % run->batches * work->batch_size;
  const size_t      end   = first + work->batch_size;
  Batch             batch = { .comparison = run->comparison,
                              .user       = work->user,
                              .location   = (uint16_t)( task / run->batches ),
                              .first      = (uint32_t)first,
                              .end =
                                (uint32_t)( end < work->subjects ? end : work->subjects ),
                              .sightings = &run->lists[task] };

  return comparison_fonts( run->comparison, worker, batch.location,
                           batch.fonts ) &&
         work->task( &batch );
}

bool
comparison_in_batches( Comparison* comparison, const Batch_Work* work )
{
  const size_t batches =
    ( work->subjects + work->batch_size - 1 ) / work->batch_size;
  const size_t tasks = batches * comparison->findings.locations.count;
  Batch_Run    run   = { comparison, work, batches,
                         allocate( tasks, sizeof( Sightings ) ) };
  const bool   done =
    run.lists &&
    jobs_run( "comparing", tasks, comparison->workers, run_batch, &run ) &&
    findings_add_sightings( &comparison->findings, work->kind, run.lists,
                            tasks, work->namer, work->user );

  for ( size_t i = 0; run.lists && i < tasks; i++ )
    free( run.lists[i].items );
  free( run.lists );
  return done;
}

static bool
draw( void*           user,
      const Finding*  finding,
      const Sighting* sighting,
      Picture         pictures[2] )
{
  const Comparison* comparison = user;
  const Findings*   findings   = &comparison->findings;
  const Change*     change     = sighting_change( findings, sighting );
  const Style*      style =
    change ? NULL : &findings->styles.items[sighting->style];
  Tool_Font* fonts[2];
  bool done = comparison_fonts( comparison, 0, sighting->location, fonts );

  for ( int side = OLD; done && side <= NEW; side++ )
    if ( change )
      done = picture_of_sample( &pictures[side], fonts[side],
                                &change->samples[side],
                                comparison->repertoires[side].em );
    else if ( finding->kind == CHANGE_TEXT )
      done = picture_of_text( &pictures[side], fonts[side], style,
                              &comparison->options->shape, finding->subject );
    else
      done = picture_of_glyph( &pictures[side], fonts[side],
                               finding->glyphs[side], style );
  return done;
}

static bool
open_font( void* user, size_t worker, size_t side )
{
  Comparison*  comparison = user;
  Tool_Font*   font       = &comparison->fonts[side];
  Face_Options options    = comparison->options->face;

  (void)worker;
  options.shared          = true;
  options.accepts_bitmaps = comparison->options->text != NULL;
  return font_open( font, comparison->findings.names[side], &options ) &&
         repertoire_read( &comparison->repertoires[side], font ) &&
         font_pool_open( &comparison->pools[side], font,
                         &comparison->findings.locations,
                         comparison->workers );
}

static bool
open_fonts( Comparison* comparison )
{
  const bool piped = strcmp( comparison->findings.names[OLD], "-" ) == 0;
  Font_Offer offer = { .has_faces = false };

  if ( !jobs_run( "opening", 2, piped ? 1 : comparison->workers, open_font,
                  comparison ) )
    return false;
  offer_add( &offer, &comparison->fonts[OLD] );
  offer_add( &offer, &comparison->fonts[NEW] );
  return offer_meets( &offer, &comparison->options->face ) &&
         locations_find( &comparison->findings.locations, comparison->fonts,
                         2, comparison->options->masters );
}

static bool
list_styles( Comparison* comparison )
{
  const Style_Set styles =
    style_set_completed( &comparison->options->styles );

  for ( size_t i = 0; i < style_set_count( &styles ); i++ )
  {
    const Style style = style_set_item( &styles, i );

    if ( !image_size_is_allowed( 2 * style.size, 2 * style.size ) ||
         !ARRAY_ADD( &comparison->findings.styles, style ) )
      return false;
  }
  return true;
}

static bool
match_glyphs( Comparison* comparison )
{
  const Compare_Options* options    = comparison->options;
  const bool             by_shaping = options->match == MATCH_CHARACTER;
  Prober                 probers[2];

  for ( int side = OLD; side <= NEW && ( by_shaping || options->layout );
        side++ )
    if ( !scripts_find( &comparison->scripts[side],
                        &comparison->repertoires[side],
                        comparison->fonts[side].tables ) )
      return false;
  for ( int side = OLD; side <= NEW && by_shaping; side++ )
    prober_open( &probers[side], &comparison->fonts[side],
                 &comparison->repertoires[side], &comparison->scripts[side] );

  const bool done = matching_make( &comparison->matching, options->match,
                                   comparison->repertoires, probers );

  for ( int side = OLD; side <= NEW && by_shaping; side++ )
    prober_close( &probers[side] );
  choice_name( MATCH_CHOICES, comparison->matching.method,
               comparison->findings.match );
  return done;
}

static bool
compare_layouts( Comparison* comparison )
{
  Layouts layouts[2];

  for ( int side = OLD; side <= NEW; side++ )
    layouts[side] = ( Layouts ){ .pool       = &comparison->pools[side],
                                 .repertoire = &comparison->repertoires[side],
                                 .scripts    = &comparison->scripts[side] };

  const size_t locations = comparison->findings.locations.count;
  const bool   done =
    layouts_start( &layouts[OLD], locations ) &&
    layouts_start( &layouts[NEW], locations ) &&
    layouts_take( layouts, 2, true ) &&
    layouts_compare( layouts, &comparison->matching, &comparison->findings );

  layouts_free( &layouts[OLD] );
  layouts_free( &layouts[NEW] );
  return done;
}

bool
comparison_run( Comparison*            comparison,
                char* const            paths[2],
                const Compare_Options* options )
{
  *comparison =
    ( Comparison ){ .options  = options,
                    .workers  = jobs_count( options->jobs ),
                    .findings = { .command   = "diff",
                                  .names     = { paths[OLD], paths[NEW] },
                                  .tolerance = options->tolerance,
                                  .draw      = draw,
                                  .user      = comparison } };

  return open_fonts( comparison ) && list_styles( comparison ) &&
         match_glyphs( comparison ) &&
         ( !options->layout || compare_layouts( comparison ) ) &&
         ( options->text ? compare_words : compare_glyphs )( comparison ) &&
         note_uncompared( comparison );
}

void
comparison_free( Comparison* comparison )
{
  findings_free( &comparison->findings );
  matching_free( &comparison->matching );
  for ( int side = OLD; side <= NEW; side++ )
  {
    free( comparison->scripts[side].of_glyph );
    repertoire_free( &comparison->repertoires[side] );
    font_pool_close( &comparison->pools[side] );
    font_close( &comparison->fonts[side] );
  }
}
