/* The fewest points that imply the rest of a contour are a shortest path   */
/* round it.  Naming points costs bytes too, so three plans are tried: all  */
/* points; one choice for all layers, which is named once; and each its own. */

#include "convert/vary/omit.h"

#include <stdlib.h>

/* Longer gaps are not tried, nor any after this many failures in a row. */
#define MAX_GAP      24
#define MAX_FAILURES 3

typedef enum Plan_
{
  ALL_POINTS,
  ONE_CHOICE,
  OWN_CHOICES,
  NUM_PLANS

} Plan;

typedef struct Link_
{
  size_t given; /* on the best way here */
  size_t from;

} Link;

/* One contour, in some layers that are to have the same points. */
typedef struct Choice_
{
  Shape*        shape;
  const double* allowances;
  Range         contour;
  Range         layers;

} Choice;

void
cv_omitter_free( Omitter* omitter )
{
  free( omitter->links.items );
  free( omitter->best.items );
  free( omitter->trial.items );
}

/* A contour of one point is an offset or a phantom, and must be exact. */
static bool
is_close( const Choice* choice, size_t point, size_t layer, Point delta )
{
  const double allowance = choice->allowances && choice->contour.count > 1
                             ? choice->allowances[point]
                             : 0;

  return square( minus( delta, row_of( choice->shape, point )[layer] ) ) <=
         allowance * allowance + HAIR * HAIR;
}

/* Whether the points between two, counted round the contour, follow. */
static bool
implies( const Choice* choice, size_t from, size_t to )
{
  const Point* a = row_of( choice->shape, around( choice->contour, from ) );
  const Point* b = row_of( choice->shape, around( choice->contour, to ) );

  for ( size_t i = from + 1; i < to; i++ )
  {
    const size_t point = around( choice->contour, i );

    for ( size_t layer = choice->layers.first;
          layer < choice->layers.first + choice->layers.count; layer++ )
      if ( !is_close(
             choice, point, layer,
             inferred( row_of( choice->shape, point ), a, b, layer ) ) )
        return false;
  }
  return true;
}

static bool
stands_still( const Choice* choice )
{
  for ( size_t i = 0; i < choice->contour.count; i++ )
    for ( size_t k = 0; k < choice->layers.count; k++ )
      if ( !is_close( choice, choice->contour.first + i,
                      choice->layers.first + k, ( Point ){ 0, 0 } ) )
        return false;
  return true;
}

static void
give( const Choice* choice, size_t steps, bool given )
{
  for ( size_t k = 0; k < choice->layers.count; k++ )
    given_of( choice->shape,
              around( choice->contour, steps ) )[choice->layers.first + k] =
      given;
}

/* `links` has room for one more than the contour's points. */
static void
choose_in_contour( const Choice* choice, Link* links )
{
  const size_t count = choice->contour.count;
  size_t       start = 1;

  for ( size_t i = 0; i < count; i++ )
    give( choice, i, false );
  if ( stands_still( choice ) )
    return;

  give( choice, 0, true );
  if ( implies( choice, 0, count ) )
    return;
  give( choice, 0, false );

  /* The way should begin at a point that is needed in any case. */
  while ( start < count && implies( choice, start - 1, start + 1 ) )
    start++;

  for ( size_t i = 0; i <= count; i++ )
    links[i] = ( Link ){ i ? SIZE_MAX : 0, 0 };

  for ( size_t from = 0; from < count; from++ )
    for ( size_t to = from + 1, failures = 0;
          to <= count && to <= from + MAX_GAP && failures < MAX_FAILURES;
          to++ )
    {
      if ( links[from].given + 1 >= links[to].given )
        continue;
      failures++;
      if ( implies( choice, start + from, start + to ) )
      {
        links[to] = ( Link ){ links[from].given + 1, from };
        failures  = 0;
      }
    }

  for ( size_t at = count; at > 0; at = links[at].from )
    give( choice, start + at, true );
}

static void
choose( Omitter* omitter, Choice choice, Range layers, bool lone_only )
{
  choice.layers = layers;
  for ( size_t c = 0; c < choice.shape->ends.count; c++ )
  {
    choice.contour = contour_of( choice.shape, c );
    if ( !lone_only || choice.contour.count == 1 )
      choose_in_contour( &choice, omitter->links.items );
  }
}

static void
give_all( Shape* shape, size_t layer )
{
  for ( size_t p = 0; p < shape->flags.count; p++ )
    given_of( shape, p )[layer] = true;
}

static void
make_plan( Omitter* omitter, Choice choice, Plan plan )
{
  Shape* shape = choice.shape;

  if ( plan == ONE_CHOICE )
    choose( omitter, choice, ( Range ){ 1, shape->regions.count }, false );

  for ( size_t layer = 1; plan != ONE_CHOICE && layer < layers_of( shape );
        layer++ )
  {
    if ( plan == OWN_CHOICES )
      choose( omitter, choice, ( Range ){ layer, 1 }, false );
    if ( plan == ALL_POINTS ||
         cv_layer_size( omitter->job, shape, layer, true, &omitter->trial ) <=
           cv_layer_size( omitter->job, shape, layer, false,
                          &omitter->trial ) )
      give_all( shape, layer );
  }
}

/* Phantoms were read apart from the outline, so their choice is made anew. */
static bool
keep_given( Omitter* omitter, Choice choice, Bytes* bytes )
{
  Shape* shape = choice.shape;

  for ( size_t layer = 1; layer < layers_of( shape ); layer++ )
  {
    bool all = true;

    for ( size_t p = 0; p + NUM_PHANTOMS < shape->flags.count; p++ )
      all &= given_of( shape, p )[layer];

    if ( all )
      give_all( shape, layer );
    else
      choose( omitter, choice, ( Range ){ layer, 1 }, true );
  }
  return cv_put_tuples( omitter->job, omitter->format, shape, bytes );
}

bool
cv_omit_deltas( Omitter*      omitter,
                Shape*        shape,
                const double* allowances,
                Bytes*        bytes )
{
  Job*         job    = omitter->job;
  const Choice choice = { .shape = shape, .allowances = allowances };
  const size_t size   = shape->given.count * sizeof( bool );
  bool         found  = false;

  if ( !RESERVE( job, omitter->links, shape->flags.count + 1 ) ||
       !RESERVE( job, omitter->best, shape->given.count ) )
    return false;
  if ( shape->has_given )
    return keep_given( omitter, choice, bytes );

  for ( int plan = ALL_POINTS; plan < NUM_PLANS; plan++ )
  {
    /* With one region the last plan covers the others. */
    if ( shape->regions.count < 2 && plan != OWN_CHOICES )
      continue;

    make_plan( omitter, choice, (Plan)plan );
    if ( !cv_put_tuples( job, omitter->format, shape, &omitter->trial ) ||
         ( found && omitter->trial.count >= bytes->count ) )
      continue;

    found        = true;
    bytes->count = 0;
    put_span( job, bytes, span_of( &omitter->trial ) );
    memcpy( omitter->best.items, shape->given.items, size );
  }

  if ( found )
  {
    memcpy( shape->given.items, omitter->best.items, size );
    cv_infer_deltas( shape );
  }
  return found && !job->failed;
}
