#include "convert/base/job.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <freetype/ftmodapi.h>

#include "sfnt/pages.h"

/* Reading the clock costs about as much as loading a small glyph. */
#define STEPS_PER_CHECK 4

static double
processor_seconds( void )
{
  struct timespec now;

  if ( clock_gettime( CLOCK_THREAD_CPUTIME_ID, &now ) )
    return 0;
  return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

void
cv_job_start( Job*                   job,
              const Convert_Options* options,
              Convert_Result*        result,
              size_t                 input_size )
{
  double seconds = options->max_seconds > 0
                     ? options->max_seconds
                     : BASE_SECONDS + SECONDS_PER_BYTE * (double)input_size;

  memset( result, 0, sizeof( *result ) );
  *job = ( Job ){
    .options    = options,
    .result     = result,
    .items_left = BASE_ITEMS + ITEMS_PER_BYTE * (uint64_t)input_size,
    .deadline   = processor_seconds() + seconds,
  };
}

void
cv_job_fork( Job* job, const Job* parent, Convert_Result* result )
{
  *job = ( Job ){ .options    = parent->options,
                  .result     = result,
                  .items_left = parent->items_left,
                  .deadline   = parent->deadline };
}

double
cv_seconds_left( const Job* job )
{
  return job->deadline - processor_seconds();
}

void
cv_set_seconds_left( Job* job, double seconds )
{
  job->deadline = processor_seconds() + seconds;
}

void
cv_set_error( Job* job, const char* format, ... )
{
  va_list arguments;

  if ( job->failed )
    return;

  job->failed = true;
  va_start( arguments, format );
  vsnprintf( job->result->error, CONVERT_TEXT_SIZE, format, arguments );
  va_end( arguments );
}

void
cv_note( Job* job, const char* format, ... )
{
  Convert_Report* report = &job->result->report;
  char*           note;
  va_list         arguments;

  if ( report->num_notes == CONVERT_MAX_NOTES )
    return;

  note = report->notes[report->num_notes];
  va_start( arguments, format );
  vsnprintf( note, CONVERT_TEXT_SIZE, format, arguments );
  va_end( arguments );

  for ( size_t i = 0; i < report->num_notes; i++ )
    if ( !strcmp( report->notes[i], note ) )
      return;
  report->num_notes++;
}

bool
cv_spend( Job* job, size_t items )
{
  if ( items > job->items_left )
    return FAIL( job, "the font expands to far more data than a real font "
                      "of its size" );

  job->items_left -= items;
  return true;
}

bool
cv_in_time( Job* job )
{
  if ( processor_seconds() > job->deadline )
    return FAIL( job, "the font needs far more work than a real font of its "
                      "size" );
  return !job->failed;
}

bool
cv_steps( Job* job, size_t count )
{
  const Convert_Options* options = job->options;

  job->steps_done += count;
  if ( options->progress && job->steps_total )
    options->progress( options->progress_user, job->steps_done,
                       job->steps_total );
  return cv_in_time( job );
}

bool
cv_step( Job* job )
{
  if ( ( job->steps_done + 1 ) % STEPS_PER_CHECK == 0 ||
       job->steps_done + 1 == job->steps_total )
    return cv_steps( job, 1 );

  job->steps_done++;
  return !job->failed;
}

void*
cv_allocate( Job* job, size_t count, size_t item_size )
{
  void* items = calloc( count ? count : 1, item_size );

  if ( !items )
    cv_set_error( job, "out of memory" );
  pages_prefer_large( items, count * item_size );
  return items;
}

void*
cv_grow(
  Job* job, void* items, size_t* capacity, size_t needed, size_t item_size )
{
  size_t wanted = needed + needed / 2 + 16;
  void*  grown  = NULL;

  if ( needed < SIZE_MAX / 4 / item_size )
    grown = realloc( items, wanted * item_size );
  if ( !grown )
  {
    cv_set_error( job, "out of memory" );
    return items;
  }

  pages_prefer_large( grown, wanted * item_size );
  *capacity = wanted;
  return grown;
}

static void*
freetype_realloc( FT_Memory memory, long old_size, long size, void* block )
{
  void* moved = realloc( block, (size_t)size );

  (void)old_size;
  if ( !moved )
    cv_set_error( memory->user, "out of memory" );
  return moved;
}

static void*
freetype_alloc( FT_Memory memory, long size )
{
  return freetype_realloc( memory, 0, size, NULL );
}

static void
freetype_free( FT_Memory memory, void* block )
{
  (void)memory;
  free( block );
}

bool
cv_new_freetype( Job* job, FT_Library* library )
{
  job->freetype_memory = ( struct FT_MemoryRec_ ){
    job, freetype_alloc, freetype_free, freetype_realloc };

  if ( FT_New_Library( &job->freetype_memory, library ) )
    return FAIL( job, "out of memory" );
  FT_Add_Default_Modules( *library );
  return !job->failed;
}
