/* Pairs go to `GPOS` for shapers, and to `kern` for `FT_Get_Kerning`. */

#include <stdlib.h>

#include "convert/import/afm.h"
#include "convert/import/parts.h"

/* What one subtable can hold, whatever the pairs are. */
#define MAX_KERN_PAIRS 10920
#define MAX_GPOS_PAIRS 6000

/* Each needs an offset and an extension within reach of the lookup. */
#define MAX_GPOS_SUBTABLES 6000

#define KERN_HEADER_SIZE 14
#define KERN_PAIR_SIZE   6
#define KERN_HORIZONTAL  1

#define LOOKUP_PAIR      2
#define LOOKUP_EXTENSION 9
#define VALUE_X_ADVANCE  4

static void
put_words( Job* job, Bytes* table, const uint16_t* words, size_t count )
{
  for ( size_t i = 0; i < count; i++ )
    put_int( job, table, 2, words[i] );
}

static bool
add_kern( Import* import, const Kern_Pairs* pairs )
{
  const uint16_t count = (uint16_t)pairs->count;

  Bytes    kern  = { 0 };
  uint16_t steps = 0;

  while ( 2U << steps <= count )
    steps++;

  const uint16_t size   = (uint16_t)( KERN_PAIR_SIZE * count );
  const uint16_t range  = (uint16_t)( KERN_PAIR_SIZE << steps );
  const uint16_t head[] = { 0,
                            1,
                            0,
                            (uint16_t)( KERN_HEADER_SIZE + size ),
                            KERN_HORIZONTAL,
                            count,
                            range,
                            steps,
                            (uint16_t)( size - range ) };

  put_words( import->job, &kern, head, COUNT_OF( head ) );
  for ( const Kern_Pair* p = pairs->items; p < pairs->items + count; p++ )
  {
    put_int( import->job, &kern, 2, p->left );
    put_int( import->job, &kern, 2, p->right );
    put_int( import->job, &kern, 2, p->value );
  }
  return cv_add_table( import->job, &import->tables, "kern", &kern );
}

static size_t
count_with_same_left( const Kern_Pair* pair, const Kern_Pair* end )
{
  size_t count = 1;

  while ( pair + count < end && pair[count].left == pair->left )
    count++;
  return count;
}

/* A pair adjustment of format 1.  A shaper goes on to the next subtable */
/* for a pair that is not there, so a left glyph may be in two.          */
static void
put_subtable( Job* job, Bytes* gpos, const Kern_Pair* first, size_t count )
{
  const Kern_Pair* end   = first + count;
  const size_t     start = gpos->count;

  uint16_t lefts = 0;

  for ( const Kern_Pair* p = first; p < end;
        p += count_with_same_left( p, end ) )
    lefts++;

  const uint16_t head[] = { 1, (uint16_t)( 10 + 2 * lefts ), VALUE_X_ADVANCE,
                            0, lefts };
  size_t         set_slot   = start + sizeof( head );
  size_t         glyph_slot = start + head[1] + 4;

  put_words( job, gpos, head, COUNT_OF( head ) );
  put_zeros_to( job, gpos, start + head[1] );
  put_int( job, gpos, 2, 1 ); /* coverage by a list */
  put_int( job, gpos, 2, lefts );
  put_zeros_to( job, gpos, glyph_slot + 2 * (size_t)lefts );

  for ( const Kern_Pair* p = first; p < end; set_slot += 2, glyph_slot += 2 )
  {
    size_t rights = count_with_same_left( p, end );

    set_int( gpos, glyph_slot, 2, p->left );
    set_int( gpos, set_slot, 2, (int64_t)( gpos->count - start ) );
    put_int( job, gpos, 2, (int64_t)rights );
    for ( ; rights; rights--, p++ )
    {
      put_int( job, gpos, 2, p->right );
      put_int( job, gpos, 2, p->value );
    }
  }
}

/* Two scripts with one feature, and that with one lookup. */
static void
put_lists( Job* job, Bytes* gpos )
{
  static const uint16_t header[]   = { 1, 0, 10, 36, 50 };
  static const uint16_t scripts[]  = { 2,  'D' << 8 | 'F', 'L' << 8 | 'T',
                                       14, 'l' << 8 | 'a', 't' << 8 | 'n',
                                       14 };
  static const uint16_t script[]   = { 4, 0 };
  static const uint16_t language[] = { 0, 0xFFFF, 1, 0 };
  static const uint16_t features[] = { 1, 'k' << 8 | 'e', 'r' << 8 | 'n', 8 };
  static const uint16_t feature[]  = { 0, 1, 0 };
  static const uint16_t lookups[]  = { 1, 4 };

  put_words( job, gpos, header, COUNT_OF( header ) );
  put_words( job, gpos, scripts, COUNT_OF( scripts ) );
  put_words( job, gpos, script, COUNT_OF( script ) );
  put_words( job, gpos, language, COUNT_OF( language ) );
  put_words( job, gpos, features, COUNT_OF( features ) );
  put_words( job, gpos, feature, COUNT_OF( feature ) );
  put_words( job, gpos, lookups, COUNT_OF( lookups ) );
}

static bool
add_gpos( Import* import, const Kern_Pairs* pairs )
{
  const size_t count = ( pairs->count + MAX_GPOS_PAIRS - 1 ) / MAX_GPOS_PAIRS;
  const uint16_t lookup[]    = { LOOKUP_EXTENSION, 0, (uint16_t)count };
  const uint16_t extension[] = { 1, LOOKUP_PAIR, 0, 0 };

  Job*   job  = import->job;
  Bytes  gpos = { 0 };
  size_t at;

  if ( count > MAX_GPOS_SUBTABLES )
    return FAIL( job, "the .afm has more pairs than 'GPOS' can hold" );

  put_lists( job, &gpos );
  put_words( job, &gpos, lookup, COUNT_OF( lookup ) );
  for ( size_t i = 0; i < count; i++ )
    put_int(
      job, &gpos, 2,
      (int64_t)( sizeof( lookup ) + 2 * count + sizeof( extension ) * i ) );

  at = gpos.count;
  for ( size_t i = 0; i < count; i++ )
    put_words( job, &gpos, extension, COUNT_OF( extension ) );

  for ( size_t done = 0; done < pairs->count;
        done += MAX_GPOS_PAIRS, at += sizeof( extension ) )
  {
    size_t left = pairs->count - done;

    set_int( &gpos, at + 4, 4, (int64_t)( gpos.count - at ) );
    put_subtable( job, &gpos, pairs->items + done,
                  left < MAX_GPOS_PAIRS ? left : MAX_GPOS_PAIRS );
  }
  return cv_add_table( job, &import->tables, "GPOS", &gpos );
}

bool
cv_import_kerning( Import* import, Span afm )
{
  Job*       job   = import->job;
  Kern_Pairs pairs = { 0 };

  if ( !afm.size )
  {
    cv_note( job, "The font has no kerning, since no .afm lies beside it." );
    return true;
  }

  if ( cv_read_afm( job, afm, import->face, &pairs ) )
  {
    bool fits = pairs.count <= MAX_KERN_PAIRS;

    if ( !pairs.count )
      cv_note( job, "The font has no kerning, since the .afm has none." );
    else if ( add_gpos( import, &pairs ) &&
              ( !fits || add_kern( import, &pairs ) ) )
      cv_note( job, "Wrote the .afm's %zu kerning pair%s to 'GPOS'%s.",
               pairs.count, plural( pairs.count ),
               fits ? " and 'kern'" : "; 'kern' cannot hold so many" );
  }
  free( pairs.items );
  return !job->failed;
}
