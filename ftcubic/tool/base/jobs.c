#include "tool/base/jobs.h"

#include <stdlib.h>

#include "ftlimits.h"

typedef struct Run_
{
  const char*   name;
  size_t        tasks;
  Parallel_Task task;
  void*         user;
  Held_Reports* reports; /* by task */

} Run;

static bool
parse_jobs( const Option* option, const char* text, void* field )
{
  return parse_integer( option, text, 1, MAX_JOBS, field );
}

const Option jobs_options[] = { { "jobs", 'j', "N",
                                  "threads to work on (default: one a core)",
                                  parse_jobs, 0 },
                                { 0 } };

size_t
jobs_count( int32_t option )
{
  return option > 0 ? (size_t)option : parallel_cores();
}

static bool
run_task( void* user, size_t worker, size_t task )
{
  const Run* run = user;

  if ( worker == 0 )
    progress_show( run->name, task, run->tasks );

  reports_hold( run->reports + task );

  const bool ok = run->task( run->user, worker, task );

  reports_hold( NULL );
  return ok;
}

bool
jobs_run( const char*   name,
          size_t        tasks,
          size_t        workers,
          Parallel_Task task,
          void*         user )
{
  Run run = { name, tasks, task, user,
              allocate( tasks, sizeof *run.reports ) };

  if ( !run.reports )
    return false;

  const size_t failed = parallel_run( tasks, workers, run_task, &run );

  progress_end();
  for ( size_t i = 0; i < tasks; i++ )
  {
    if ( i <= failed )
      reports_print( run.reports + i );
    free( run.reports[i].lines );
  }
  free( run.reports );
  return failed == tasks;
}
