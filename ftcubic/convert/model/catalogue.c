#include "convert/model/catalogue.h"

#include <stdlib.h>

typedef struct Entry_
{
  uint32_t hash;
  uint32_t number; /* plus one; 0 in a free place */

} Entry;

static bool
grow( Job* job, Catalogue* catalogue )
{
  const size_t capacity = 4 * catalogue->count + 61;
  Entry*       entries  = cv_allocate( job, capacity, sizeof *entries );

  if ( !entries )
    return false;

  for ( size_t i = 0; i < catalogue->capacity; i++ )
  {
    size_t at = catalogue->entries[i].hash % capacity;

    if ( !catalogue->entries[i].number )
      continue;
    while ( entries[at].number )
      at = ( at + 1 ) % capacity;
    entries[at] = catalogue->entries[i];
  }

  free( catalogue->entries );
  catalogue->entries  = entries;
  catalogue->capacity = capacity;
  return true;
}

bool
cv_look_up( Job* job, Catalogue* catalogue, uint64_t hash, uint32_t* number )
{
  const Entry wanted = { (uint32_t)( hash >> 32 ), *number + 1 };

  if ( 2 * catalogue->count >= catalogue->capacity &&
       !grow( job, catalogue ) )
    return false;

  for ( size_t at = wanted.hash;; at++ )
  {
    Entry* entry = catalogue->entries + at % catalogue->capacity;

    if ( !entry->number )
    {
      *entry = wanted;
      catalogue->count++;
      return true;
    }
    if ( entry->hash == wanted.hash &&
         catalogue->same( catalogue->user, entry->number - 1, *number ) )
    {
      *number = entry->number - 1;
      return true;
    }
  }
}
