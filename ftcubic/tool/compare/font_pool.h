/* One font for several threads, each of which gets a twin of its own. */

#ifndef TOOL_COMPARE_FONT_POOL_H_
#define TOOL_COMPARE_FONT_POOL_H_

#include "tool/compare/locations.h"

typedef struct Font_Pool_
{
  const Tool_Font* opened; /* must be left alone while threads work */
  const Locations* locations;
  size_t           workers;
  Tool_Font*       twins;
  size_t*          places; /* the location of each */

} Font_Pool;

/* It is to be closed either way, before `opened` is. */
bool
font_pool_open( Font_Pool*       pool,
                const Tool_Font* opened,
                const Locations* locations,
                size_t           workers );

/* The worker's font at a location, with no trace of its earlier tasks; NULL */
/* on failure.  Outside of tasks, the caller is worker 0.                    */
Tool_Font*
font_pool_get( const Font_Pool* pool, size_t worker, size_t location );

/* Harmless on one that is all zero. */
void
font_pool_close( Font_Pool* pool );

#endif /* TOOL_COMPARE_FONT_POOL_H_ */
