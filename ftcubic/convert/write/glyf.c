/* The tables that hold and locate glyphs. */

#include <stdlib.h>

#include "convert/reshape/encode.h"
#include "convert/write/tables.h"
#include "sfnt/parallel.h"

#define SHORT_LOCA_LIMIT ( 2 * (size_t)UINT16_MAX )
#define GLYPHS_PER_PART  1024

/* Some glyphs' bytes, without padding. */
typedef struct Part_
{
  Bytes    bytes;
  uint32_t ends[GLYPHS_PER_PART];
  char     error[CONVERT_TEXT_SIZE];

} Part;

typedef struct Encoding_
{
  const Glyph_Set* set;
  Part*            parts;
  size_t           num_parts;

} Encoding;

static bool
encode_part( void* user, size_t worker, size_t number )
{
  const Encoding* encoding = user;
  Part*           part     = encoding->parts + number;
  Glyph_Set       set      = *encoding->set;
  Convert_Result  result;
  Job             job;

  (void)worker;
  cv_job_fork( &job, set.job, &result );
  set.job = &job;

  for ( size_t i = 0, glyph = number * GLYPHS_PER_PART;
        i < GLYPHS_PER_PART && glyph < set.count; i++, glyph++ )
  {
    cv_put_glyph( &set, (uint32_t)glyph, &part->bytes );
    part->ends[i] = (uint32_t)part->bytes.count;
  }

  if ( job.failed )
    memcpy( part->error, result.error, sizeof part->error );
  return !job.failed;
}

static bool
encode( Encoding* encoding, const Glyph_Set* set )
{
  const size_t count = ( set->count - 1 ) / GLYPHS_PER_PART + 1;

  *encoding = ( Encoding ){
    set, cv_allocate( set->job, count, sizeof( Part ) ), count };
  if ( !encoding->parts )
    return false;

  const size_t failed =
    parallel_run( count, set->job->options->jobs, encode_part, encoding );

  return failed == count ||
         FAIL( set->job, "%s", encoding->parts[failed].error );
}

static Span
bytes_of( const Encoding* encoding, uint32_t glyph )
{
  const Part*  part  = encoding->parts + glyph / GLYPHS_PER_PART;
  const size_t i     = glyph % GLYPHS_PER_PART;
  const size_t start = i ? part->ends[i - 1] : 0;

  return span_part( span_of( &part->bytes ), start, part->ends[i] - start );
}

/* As with short offsets, which make each glyph's size even. */
static size_t
padded_total( const Encoding* encoding )
{
  size_t total = 0;

  for ( uint32_t i = 0; i < encoding->set->count; i++ )
    total += ( bytes_of( encoding, i ).size + 1 ) & ~(size_t)1;
  return total;
}

static bool
write_half( const Half*     half,
            const Encoding* encoding,
            bool            long_loca,
            Tables*         out )
{
  Job*  job  = half->set.job;
  Bytes glyf = { 0 }, loca = { 0 };

  if ( !RESERVE( job, glyf, padded_total( encoding ) ) )
    return false;

  for ( uint32_t i = 0; i <= half->set.count; i++ )
  {
    if ( !long_loca && glyf.count % 2 )
      put_int( job, &glyf, 1, 0 );
    put_int( job, &loca, long_loca ? 4 : 2,
             (int64_t)( long_loca ? glyf.count : glyf.count / 2 ) );
    if ( i < half->set.count )
      put_span( job, &glyf, bytes_of( encoding, i ) );
  }

  /* Readers take an empty table for a missing one. */
  if ( !glyf.count )
    put_int( job, &glyf, 1, 0 );

  cv_add_table( job, out, half->upper_case ? "GLYF" : "glyf", &glyf );
  return cv_add_table( job, out, half->upper_case ? "LOCA" : "loca", &loca );
}

bool
cv_write_outlines( const Half* halves, size_t count, Tables* out )
{
  Encoding encodings[2] = { { 0 } };
  bool     long_loca = false, ok = true;

  /* One field in `head` governs both halves. */
  for ( size_t i = 0; ok && i < count; i++ )
  {
    ok = encode( encodings + i, &halves[i].set );
    long_loca |= ok && padded_total( encodings + i ) > SHORT_LOCA_LIMIT;
  }

  for ( size_t i = 0; i < count; i++ )
  {
    ok = ok && write_half( halves + i, encodings + i, long_loca, out );
    for ( size_t k = 0; encodings[i].parts && k < encodings[i].num_parts;
          k++ )
      free( encodings[i].parts[k].bytes.items );
    free( encodings[i].parts );
  }
  return ok && cv_write_head( halves, count, long_loca, out );
}
