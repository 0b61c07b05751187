/* The option --jobs, and work that it spreads over threads. */

#ifndef TOOL_BASE_JOBS_H_
#define TOOL_BASE_JOBS_H_

#include "sfnt/parallel.h"
#include "tool/base/options.h"

/* Fills an `int32_t`, which is 0 until the option is given. */
extern const Option jobs_options[];

/* The number of workers that such a value stands for. */
size_t
jobs_count( int32_t option );

/* `parallel_run`, with progress shown under `name`.  What tasks `report` is */
/* printed afterwards, in their order and up to the first that failed, so it */
/* is the same for any number of workers.  They must print nothing else.     */
bool
jobs_run( const char*   name,
          size_t        tasks,
          size_t        workers,
          Parallel_Task task,
          void*         user );

#endif /* TOOL_BASE_JOBS_H_ */
