/* Finding glyphs whose contours are exactly those of other glyphs, moved.  */
/*                                                                          */
/* Contours that differ only in position get the same shape number.  Every  */
/* glyph lists its contours in one order that moving does not disturb, so   */
/* the first contour not yet accounted for must be the first of whichever   */
/* glyph accounts for it.  Glyphs are taken by rising number of contours;   */
/* each is either covered by earlier ones or becomes a base for later ones. */

#include "convert/reshape/copies.h"

#include <stdlib.h>

#include "convert/reshape/encode.h"
#include "sfnt/parallel.h"

/* Comparisons spent on one glyph, and components in the result. */
#define MAX_STEPS 20000
#define MAX_PARTS 16

#define CONTOURS_PER_TASK 4096
#define GLYPHS_PER_TASK   1024

#define NONE UINT32_MAX

typedef struct Search_
{
  Glyph_Set* set;
  Piece*     pieces;     /* like `set->contours`, but sorted in each glyph */
  uint32_t*  first_base; /* by shape: a glyph whose first piece has it */
  uint32_t*  next_base;  /* by glyph: another such, with no more contours */

  Adopter adopt;
  void*   user;

  Piece*   wanted;
  size_t   num_wanted;
  size_t   steps;
  Copy     parts[MAX_PARTS];
  uint64_t drifts[MAX_PARTS];

} Search;

/* What the search for a static font's copies works with. */
typedef struct Sharing_
{
  Glyph_Set* set;
  Piece*     pieces;
  Bytes      scratch;

} Sharing;

static uint64_t
relative_point( const Stored_Point* points, size_t i )
{
  return (uint64_t)(uint32_t)( points[i].x - points->x ) << 32 |
         (uint32_t)( points[i].y - points->y ) << 8 | points[i].flag;
}

static bool
same_shape( const Glyph_Set* set, Range a, Range b )
{
  for ( size_t i = 0; a.count == b.count && i < a.count; i++ )
    if ( relative_point( set->points.items + a.first, i ) !=
         relative_point( set->points.items + b.first, i ) )
      return false;
  return a.count == b.count;
}

static bool
describe_contours( void* user, size_t worker, size_t task )
{
  const Sharing*   sharing = user;
  const Glyph_Set* set     = sharing->set;

  (void)worker;
  for ( size_t c = task * CONTOURS_PER_TASK;
        c < ( task + 1 ) * CONTOURS_PER_TASK && c < set->contours.count; c++ )
  {
    Range               contour = set->contours.items[c];
    const Stored_Point* points  = set->points.items + contour.first;
    uint64_t            hash    = 0;

    for ( size_t i = 0; i < contour.count; i++ )
      hash = hash_in( hash, relative_point( points, i ) );

    sharing->pieces[c] = ( Piece ){ .points  = (uint32_t)contour.count,
                                    .hash    = (uint32_t)hash,
                                    .contour = (uint32_t)c,
                                    .x       = points->x,
                                    .y       = points->y };
  }
  return true;
}

static bool
number_shapes( Sharing* sharing )
{
  const Glyph_Set* set    = sharing->set;
  const Range*     ranges = set->contours.items;
  Piece*           pieces = sharing->pieces;
  size_t           size   = 2 * set->contours.count + 1;

  /* Open addressing; a slot holds a contour's index plus one. */
  uint32_t* slots = cv_allocate( set->job, size, sizeof( *slots ) );

  parallel_run( set->contours.count / CONTOURS_PER_TASK + 1,
                set->job->options->jobs, describe_contours, sharing );

  for ( uint32_t c = 0; slots && c < set->contours.count; c++ )
  {
    size_t at = pieces[c].hash % size;

    while ( slots[at] &&
            ( pieces[slots[at] - 1].hash != pieces[c].hash ||
              !same_shape( set, ranges[c], ranges[slots[at] - 1] ) ) )
      at = ( at + 1 ) % size;
    if ( !slots[at] )
      slots[at] = c + 1;
    pieces[c].shape = slots[at] - 1;
  }

  free( slots );
  return !set->job->failed;
}

static int
order_of( int64_t a, int64_t b )
{
  return ( a > b ) - ( a < b );
}

/* The largest first: it is the least likely to be in many glyphs. */
static int
compare_pieces( const void* left, const void* right )
{
  const Piece *a = left, *b = right;

  if ( a->points != b->points )
    return order_of( b->points, a->points );
  if ( a->shape != b->shape )
    return order_of( a->shape, b->shape );
  return a->x != b->x ? order_of( a->x, b->x ) : order_of( a->y, b->y );
}

static int
compare_keys( const void* left, const void* right )
{
  return order_of( *(const int64_t*)left, *(const int64_t*)right );
}

/* Give `part` the wanted pieces, from `at` on, that its glyph would draw. */
static bool
claim( Search* search, uint32_t part, size_t at )
{
  const Component* component = &search->parts[part].component;

  Range        base  = search->set->glyphs[component->glyph].contours;
  const Piece* piece = search->pieces + base.first;
  const Piece* end   = piece + base.count;

  for ( ; piece < end && at < search->num_wanted; at++, search->steps++ )
  {
    Piece* wanted = search->wanted + at;

    if ( wanted->part == NONE && wanted->shape == piece->shape &&
         wanted->x == piece->x + component->args[0] &&
         wanted->y == piece->y + component->args[1] &&
         wanted->drift == piece->drift + search->drifts[part] )
    {
      wanted->part = part;
      piece++;
    }
  }
  return piece == end;
}

/* Cover the pieces left with parts from `part` on.  Returns how many parts */
/* there are then, or 0.                                                    */
static uint32_t
cover( Search* search, uint32_t part )
{
  Piece* wanted = search->wanted;
  size_t at     = 0;

  while ( at < search->num_wanted && wanted[at].part != NONE )
    at++;
  if ( at == search->num_wanted )
    return part;
  if ( part == MAX_PARTS )
    return 0;

  for ( uint32_t base = search->first_base[wanted[at].shape];
        base != NONE && search->steps++ < MAX_STEPS;
        base = search->next_base[base] )
  {
    const Piece* first =
      search->pieces + search->set->glyphs[base].contours.first;

    int32_t  dx = wanted[at].x - first->x, dy = wanted[at].y - first->y;
    uint32_t total;

    search->parts[part]  = ( Copy ){ { base,
                                       COMPONENT_OFFSET,
                                       { dx, dy },
                                       { F2DOT14_ONE, 0, 0, F2DOT14_ONE } },
                                     wanted[at].contour,
                                     first->contour };
    search->drifts[part] = wanted[at].drift - first->drift;

    /* A glyph's hints fit it to the heights where it stands. */
    total = fits_s16( dx ) && fits_s16( dy ) &&
                !( dy && search->set->job->options->will_be_hinted ) &&
                claim( search, part, at )
              ? cover( search, part + 1 )
              : 0;
    if ( total )
      return total;

    for ( size_t i = at; i < search->num_wanted; i++ )
      if ( wanted[i].part == part )
        wanted[i].part = NONE;
  }
  return 0;
}

static bool
is_candidate( const Glyph_Set* set, size_t index )
{
  /* Glyph 0 stays out: subsetters empty it. */
  return index > 0 && set->glyphs[index].contours.count &&
         !set->glyphs[index].keeps_box;
}

static bool
sort_pieces( void* user, size_t worker, size_t task )
{
  const Search*    search = user;
  const Glyph_Set* set    = search->set;

  (void)worker;
  for ( size_t i = task * GLYPHS_PER_TASK;
        i < ( task + 1 ) * GLYPHS_PER_TASK && i < set->count; i++ )
    if ( is_candidate( set, i ) )
      qsort( search->pieces + set->glyphs[i].contours.first,
             set->glyphs[i].contours.count, sizeof( Piece ), compare_pieces );
  return true;
}

static void
visit( Search* search, uint32_t index )
{
  const Glyph* glyph = search->set->glyphs + index;
  uint32_t     count = 0;

  search->wanted     = search->pieces + glyph->contours.first;
  search->num_wanted = glyph->contours.count;
  search->steps      = 0;

  /* Some printers fail on nested composites, so none are made. */
  if ( !glyph->is_component )
    count = cover( search, 0 );
  if ( count && search->adopt( search->user, index, search->parts, count ) )
    return;

  search->next_base[index] = search->first_base[search->wanted->shape];
  search->first_base[search->wanted->shape] = index;
}

bool
cv_cover_glyphs(
  Glyph_Set* set, Piece* pieces, size_t total, Adopter adopt, void* user )
{
  Job*   job    = set->job;
  Search search = {
    .set        = set,
    .pieces     = pieces,
    .first_base = cv_allocate( job, total, sizeof( uint32_t ) ),
    .next_base  = cv_allocate( job, set->count, sizeof( uint32_t ) ),
    .adopt      = adopt,
    .user       = user,
  };

  int64_t* queue   = cv_allocate( job, set->count, sizeof( *queue ) );
  size_t   waiting = 0;

  if ( search.first_base && search.next_base && queue )
  {
    for ( size_t i = 0; i < total; i++ )
      search.first_base[i] = pieces[i].part = NONE;

    parallel_run( set->count / GLYPHS_PER_TASK + 1, job->options->jobs,
                  sort_pieces, &search );

    for ( uint32_t i = 0; i < set->count; i++ )
      if ( is_candidate( set, i ) )
        queue[waiting++] = (int64_t)set->glyphs[i].contours.count << 32 | i;
    qsort( queue, waiting, sizeof( *queue ), compare_keys );

    for ( size_t i = 0; i < waiting && ( i % 256 || cv_in_time( job ) ); i++ )
      visit( &search, (uint32_t)queue[i] );
  }

  free( search.first_base );
  free( search.next_base );
  free( queue );
  return !job->failed;
}

bool
cv_make_composite( Glyph_Set*  set,
                   uint32_t    index,
                   const Copy* parts,
                   uint32_t    count )
{
  const size_t first = set->components.count;

  for ( uint32_t i = 0; i < count; i++ )
    if ( !APPEND( set->job, set->components, parts[i].component ) )
      return false;

  set->glyphs[index].components = ( Range ){ first, count };
  set->shifted_copies++;
  return true;
}

static size_t
encoded_size( Sharing* sharing, uint32_t index )
{
  sharing->scratch.count = 0;
  cv_put_glyph( sharing->set, index, &sharing->scratch );
  return sharing->scratch.count;
}

static bool
adopt_if_smaller( void*       user,
                  uint32_t    index,
                  const Copy* parts,
                  uint32_t    count )
{
  Sharing*     sharing = user;
  Glyph_Set*   set     = sharing->set;
  const size_t simple  = encoded_size( sharing, index );

  if ( !cv_make_composite( set, index, parts, count ) )
    return false;
  if ( encoded_size( sharing, index ) < simple )
    return true;

  set->glyphs[index].components.count = 0;
  set->components.count -= count;
  set->shifted_copies--;
  return false;
}

bool
cv_share_copies( Glyph_Set* set )
{
  const size_t total   = set->contours.count;
  Sharing      sharing = {
         .set = set, .pieces = cv_allocate( set->job, total, sizeof( Piece ) ) };
  const bool ok =
    sharing.pieces && number_shapes( &sharing ) &&
    cv_cover_glyphs( set, sharing.pieces, total, adopt_if_smaller, &sharing );

  free( sharing.pieces );
  free( sharing.scratch.items );
  return ok;
}
