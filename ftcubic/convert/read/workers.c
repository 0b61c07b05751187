#include "convert/read/workers.h"

#include <stdlib.h>

#include <freetype/ftmodapi.h>

#include "sfnt/parallel.h"

#define GLYPHS_PER_SLOT 32

/* More would only wait for the steps between batches, each with a face. */
#define MAX_WORKERS 16

/* Opening a face costs as much as working on some of these. */
#define LEAST_GLYPHS_PER_WORKER 256

typedef struct Worker_
{
  Job            job;
  Convert_Result result; /* for its error */
  FT_Library     library;
  Source         source;
  double         seconds_left;
  size_t         last_slot;

} Worker;

typedef struct Batch_
{
  Job*              job;
  const Glyph_Work* work;
  uint32_t          counted; /* glyphs that are among the steps so far */
  Worker*           workers;
  size_t            num_workers;
  uint32_t          first, end;

} Batch;

static uint32_t
slot_start( const Batch* batch, size_t slot )
{
  const uint32_t start = batch->first + (uint32_t)slot * GLYPHS_PER_SLOT;

  return start < batch->end ? start : batch->end;
}

/* Only on the caller's thread. */
static bool
count_steps( Batch* batch, uint32_t reached )
{
  const uint32_t count = reached - batch->counted;

  batch->counted = reached;
  return batch->work->is_pass ? cv_steps( batch->job, count )
                              : cv_in_time( batch->job );
}

static bool
fill_slot( void* user, size_t index, size_t slot )
{
  Batch*  batch  = user;
  Worker* worker = batch->workers + index;
  bool    ok     = true;

  if ( index == 0 && slot > 0 )
    (void)count_steps( batch, slot_start( batch, slot ) );

  /* Each thread has a clock of its own, and a batch has new threads. */
  cv_set_seconds_left( &worker->job, worker->seconds_left );
  for ( uint32_t glyph = slot_start( batch, slot );
        ok && glyph < slot_start( batch, slot + 1 ); glyph++ )
    ok =
      batch->work->work( batch->work->user, &worker->source, slot, glyph ) &&
      cv_step( &worker->job );

  worker->seconds_left = cv_seconds_left( &worker->job );
  worker->last_slot    = slot;
  return ok;
}

static bool
run_batch( Batch* batch )
{
  Job*              job  = batch->job;
  const Glyph_Work* work = batch->work;
  const size_t      slots =
    ( batch->end - batch->first - 1 ) / GLYPHS_PER_SLOT + 1;
  const size_t failed =
    parallel_run( slots, batch->num_workers, fill_slot, batch );

  for ( size_t i = 0; i < batch->num_workers; i++ )
    if ( batch->workers[i].job.failed &&
         batch->workers[i].last_slot == failed )
      cv_set_error( job, "%s", batch->workers[i].result.error );

  for ( size_t slot = 0; work->gather && slot < slots; slot++ )
    if ( failed < slots ||
         !work->gather( work->user, slot, slot_start( batch, slot ),
                        slot_start( batch, slot + 1 ) ) )
      return false;

  return failed == slots && count_steps( batch, batch->end );
}

static bool
open_worker( Worker* worker, const Source* model )
{
  cv_job_fork( &worker->job, model->job, &worker->result );
  worker->seconds_left = cv_seconds_left( model->job );

  return ( cv_new_freetype( &worker->job, &worker->library ) &&
           cv_source_open_again( &worker->source, &worker->job,
                                 worker->library, model ) ) ||
         FAIL( model->job, "%s", worker->result.error );
}

bool
cv_for_each_glyph( const Source* source, const Glyph_Work* work )
{
  Job*   job   = source->job;
  size_t count = 1;

  while ( count < job->options->jobs && count < MAX_WORKERS &&
          count < source->num_glyphs / LEAST_GLYPHS_PER_WORKER )
    count++;

  Batch batch = { .job         = job,
                  .work        = work,
                  .workers     = cv_allocate( job, count, sizeof( Worker ) ),
                  .num_workers = count };
  bool  ok    = batch.workers;

  for ( size_t i = 0; ok && i < count; i++ )
    ok = open_worker( batch.workers + i, source );

  for ( ; ok && batch.first < source->num_glyphs; batch.first = batch.end )
  {
    batch.end = batch.first + NUM_SLOTS * GLYPHS_PER_SLOT;
    if ( batch.end > source->num_glyphs )
      batch.end = source->num_glyphs;
    ok = run_batch( &batch );
  }

  for ( size_t i = 0; batch.workers && i < count; i++ )
  {
    /* FreeType passes over some allocations that fail. */
    if ( batch.workers[i].job.failed )
      ok = FAIL( job, "%s", batch.workers[i].result.error );
    cv_source_close( &batch.workers[i].source );
    FT_Done_Library( batch.workers[i].library );
  }
  free( batch.workers );
  return ok;
}
