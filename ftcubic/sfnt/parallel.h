/* Running numbered tasks on several threads. */

#ifndef SFNT_PARALLEL_H_
#define SFNT_PARALLEL_H_

#include <stdbool.h>
#include <stddef.h>

/* False for a failure.  No two tasks have the same `worker` at once, so it */
/* can index what a thread needs for itself, such as a face.                */
typedef bool ( *Parallel_Task )( void* user, size_t worker, size_t task );

/* The cores that this process may use, from 1 to MAX_JOBS. */
size_t
parallel_cores( void );

/* Starts the tasks in rising order, and none after one has failed.  Worker */
/* 0 is the calling thread; where others cannot be had, fewer do the work.  */
/* Returns the lowest task that failed, which does not depend on `workers`, */
/* or `tasks` if none did.                                                  */
size_t
parallel_run( size_t tasks, size_t workers, Parallel_Task task, void* user );

#endif /* SFNT_PARALLEL_H_ */
