/* One side of a comparison: a library, a font and a job on all its glyphs. */

#ifndef TESTS_BENCH_WORKER_H_
#define TESTS_BENCH_WORKER_H_

#include "support.h"

typedef enum
{
  OURS,
  STOCK_FREETYPE,
  HARFBUZZ
} Engine;

typedef struct
{
  uint8_t* data;
  size_t   size;
} Font;

typedef struct
{
  FT_Int32 load_flags; /* at 16 ppem; unscaled outlines are also decomposed */
  bool     varied;     /* every axis half way to its maximum                */
} Job;

typedef struct Worker Worker;

/* NULL if the engine has not been built, or the font has no data. */
Worker*
worker_new( Engine engine, Font font, Job job );

/* Do the job once on every glyph. */
void
worker_run( Worker* worker );

void
worker_free( Worker* worker );

#endif /* TESTS_BENCH_WORKER_H_ */
