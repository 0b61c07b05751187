/* For `sched_getaffinity`. */
#define _GNU_SOURCE

#include "sfnt/parallel.h"

#include <pthread.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "ftlimits.h"

typedef struct Queue_
{
  pthread_mutex_t lock;
  size_t          next;
  size_t          end; /* lowered to a task that fails */
  Parallel_Task   task;
  void*           user;

} Queue;

typedef struct Thread_
{
  pthread_t id;
  Queue*    queue;
  size_t    worker;

} Thread;

/* A container's share of processor time, in whole cores; 0 if it has none. */
static long
cores_by_quota( void )
{
  FILE* file = fopen( "/sys/fs/cgroup/cpu.max", "r" );
  char  line[64];
  long  cores = 0;

  if ( !file )
    return 0;
  if ( fgets( line, sizeof line, file ) )
  {
    char*      rest;
    const long quota  = strtol( line, &rest, 10 );
    const long period = strtol( rest, NULL, 10 );

    if ( quota > 0 && period > 0 )
      cores = ( quota - 1 ) / period + 1;
  }
  fclose( file );
  return cores;
}

size_t
parallel_cores( void )
{
  const long quota = cores_by_quota();
  long       cores = sysconf( _SC_NPROCESSORS_ONLN );

#ifdef CPU_COUNT
  cpu_set_t allowed;

  if ( sched_getaffinity( 0, sizeof allowed, &allowed ) == 0 )
    cores = CPU_COUNT( &allowed );
#endif

  if ( quota > 0 && quota < cores )
    cores = quota;
  return cores < 1 ? 1 : cores > MAX_JOBS ? MAX_JOBS : (size_t)cores;
}

static void*
work( void* data )
{
  const Thread* thread = data;
  Queue*        queue  = thread->queue;

  pthread_mutex_lock( &queue->lock );
  while ( queue->next < queue->end )
  {
    const size_t task = queue->next++;

    pthread_mutex_unlock( &queue->lock );

    const bool ok = queue->task( queue->user, thread->worker, task );

    pthread_mutex_lock( &queue->lock );
    if ( !ok && task < queue->end )
      queue->end = task;
  }
  pthread_mutex_unlock( &queue->lock );
  return NULL;
}

size_t
parallel_run( size_t tasks, size_t workers, Parallel_Task task, void* user )
{
  Queue  queue = { PTHREAD_MUTEX_INITIALIZER, 0, tasks, task, user };
  Thread threads[MAX_JOBS];
  size_t count = 1;

  for ( ; count < workers && count < tasks && count < MAX_JOBS; count++ )
  {
    threads[count] = ( Thread ){ .queue = &queue, .worker = count };
    if ( pthread_create( &threads[count].id, NULL, work, threads + count ) )
      break;
  }

  threads[0] = ( Thread ){ .queue = &queue };
  work( threads );
  while ( --count > 0 )
    pthread_join( threads[count].id, NULL );

  pthread_mutex_destroy( &queue.lock );
  return queue.end;
}
