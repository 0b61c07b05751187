/* The tables that hold and locate glyphs. */

#include "convert/reshape/encode.h"
#include "convert/write/tables.h"

#define SHORT_LOCA_LIMIT ( 2 * (size_t)UINT16_MAX )

/* Stops early, with false, where short offsets would overflow. */
static bool
encode( const Glyph_Set* set, bool long_loca, Bytes* glyf, Bytes* loca )
{
  glyf->count = loca->count = 0;

  for ( uint32_t i = 0; i <= set->count && !set->job->failed; i++ )
  {
    if ( !long_loca && glyf->count % 2 )
      put_int( set->job, glyf, 1, 0 );
    if ( !long_loca && glyf->count > SHORT_LOCA_LIMIT )
      return false;

    put_int( set->job, loca, long_loca ? 4 : 2,
             (int64_t)( long_loca ? glyf->count : glyf->count / 2 ) );
    if ( i < set->count )
      cv_put_glyph( set, i, glyf );
  }

  /* Readers take an empty table for a missing one. */
  if ( !glyf->count )
    put_int( set->job, glyf, 1, 0 );
  return true;
}

bool
cv_write_outlines( const Half* halves, size_t count, Tables* out )
{
  Job*  job     = halves->set.job;
  Bytes glyf[2] = { { 0 } }, loca[2] = { { 0 } };
  bool  long_loca = false;

  /* One field in `head` governs both halves. */
  for ( size_t i = 0; i < count && !long_loca; i++ )
    long_loca = !encode( &halves[i].set, false, glyf + i, loca + i );

  for ( size_t i = 0; i < count; i++ )
  {
    if ( long_loca )
      encode( &halves[i].set, true, glyf + i, loca + i );

    cv_add_table( job, out, halves[i].upper_case ? "GLYF" : "glyf",
                  glyf + i );
    cv_add_table( job, out, halves[i].upper_case ? "LOCA" : "loca",
                  loca + i );
  }
  return !job->failed && cv_write_head( halves, count, long_loca, out );
}
