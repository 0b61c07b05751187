/* Giving equal things the same number. */

#ifndef CONVERT_MODEL_CATALOGUE_H_
#define CONVERT_MODEL_CATALOGUE_H_

#include "convert/base/job.h"

/* Starts zeroed but for `same` and `user`.  `entries` is to be freed. */
typedef struct Catalogue_
{
  bool ( *same )( const void* user, uint32_t a, uint32_t b );
  const void* user;

  struct Entry_* entries;
  size_t         count;
  size_t         capacity;

} Catalogue;

/* Replace `*number` by that of an equal thing, or else enter it. */
bool
cv_look_up( Job* job, Catalogue* catalogue, uint64_t hash, uint32_t* number );

#endif /* CONVERT_MODEL_CATALOGUE_H_ */
