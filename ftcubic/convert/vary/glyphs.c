#include "convert/vary/glyphs.h"

#include <stdlib.h>

/* No inferred point strays further, however large the tolerance: it would */
/* show in stems that are meant to be alike.                               */
#define MAX_STRAY 0.75

/* About what a point takes in `glyf`. */
#define BYTES_PER_POINT 3

void
cv_outcome_free( Outcome* outcome )
{
  cv_shape_free( &outcome->shape );
  free( outcome->tuples.items );
  free( outcome->location );
  memset( outcome, 0, sizeof *outcome );
}

void
cv_workshop_free( Workshop* workshop )
{
  cv_refitter_free( &workshop->refitter );
  cv_omitter_free( &workshop->omitter );
  cv_outcome_free( &workshop->other );
}

static bool
pack( Workshop*     workshop,
      uint32_t      index,
      const Shape*  points,
      const Shape*  phantoms,
      const double* allowances,
      Outcome*      outcome )
{
  Job*   job   = workshop->omitter.job;
  Shape* shape = &outcome->shape;

  if ( !cv_shape_gather( job, shape, points, phantoms ) )
    return false;

  /* Offsets are whole, so there is a free choice among them. */
  shape->has_given &= points->ends.count < points->flags.count;
  if ( !cv_omit_deltas( &workshop->omitter, shape, allowances,
                        &outcome->tuples ) )
    return FAIL( job,
                 "the deltas of glyph %u are too many or too large for "
                 "TrueType",
                 (unsigned)index );

  cv_shape_drop_phantoms( shape );
  return true;
}

/* Whether a glyph from TrueType has only curves that are wanted. */
static bool
may_stay( const Shape* shape, Convert_Curves curves )
{
  for ( size_t p = 0; p < shape->flags.count; p++ )
    if ( shape->flags.items[p] == 0 ? curves == CONVERT_TO_CUBIC
                                    : shape->flags.items[p] == POINT_CUBIC &&
                                        curves == CONVERT_TO_QUADRATIC )
      return false;
  return shape->has_given;
}

/* Inferring takes only the room that a curve leaves below the glyph's worst. */
/* So it never adds to the deviation, and an exact glyph stays exact.         */
static bool
pack_refitted( Workshop*            workshop,
               uint32_t             index,
               const Varying_Glyph* glyph,
               const Space*         space,
               Outcome*             outcome )
{
  Refitter*    refitter = &workshop->refitter;
  Lengths*     bounds   = &refitter->bounds;
  const size_t axes     = refitter->location.count;

  for ( size_t p = 0; p < bounds->count; p++ )
    bounds->items[p] =
      smaller( refitter->deviation - bounds->items[p], MAX_STRAY ) /
      larger( space->overlap, 1 );

  outcome->deviation = refitter->deviation;
  if ( outcome->deviation > 0 )
  {
    outcome->location =
      cv_allocate( workshop->omitter.job, axes, sizeof( int16_t ) );
    if ( !outcome->location )
      return false;
    memcpy( outcome->location, refitter->location.items,
            axes * sizeof( int16_t ) );
  }
  return pack( workshop, index, &refitter->result, &glyph->phantoms,
               bounds->items, outcome );
}

static size_t
size_of( const Outcome* outcome )
{
  return outcome->tuples.count + BYTES_PER_POINT * outcome->shape.flags.count;
}

/* New curves lose the deltas that the source infers, so they may not pay. */
static bool
try_mixing( Workshop*            workshop,
            uint32_t             index,
            const Varying_Glyph* glyph,
            const Space*         space,
            Outcome*             outcome )
{
  Outcome* other = &workshop->other;

  cv_outcome_free( other );
  if ( cv_refit( &workshop->refitter, space, &glyph->shape ) &&
       pack_refitted( workshop, index, glyph, space, other ) &&
       size_of( other ) < size_of( outcome ) )
  {
    const Outcome larger_one = *outcome;

    *outcome = *other;
    *other   = larger_one;
  }
  return !workshop->omitter.job->failed;
}

/* The next multiple of 0.05 that is a little larger. */
static double
coarser( double tolerance )
{
  return ( floor( 20.5 * tolerance ) + 1 ) / 20;
}

bool
cv_remake_glyph( Workshop*            workshop,
                 uint32_t             index,
                 const Varying_Glyph* glyph,
                 const Space*         space,
                 Outcome*             outcome )
{
  Refitter* refitter = &workshop->refitter;
  Stepper*  stepper  = &refitter->stepper;

  cv_outcome_free( outcome );
  if ( !space || may_stay( &glyph->shape, refitter->curves ) )
    return pack( workshop, index, &glyph->shape, &glyph->phantoms, NULL,
                 outcome ) &&
           ( !space || refitter->curves != CONVERT_TO_MIXED ||
             try_mixing( workshop, index, glyph, space, outcome ) );

  while ( !cv_refit( refitter, space, &glyph->shape ) )
  {
    if ( !cv_in_time( stepper->job ) )
      return false;
    outcome->needed = stepper->tolerance = coarser( stepper->tolerance );
  }
  return outcome->needed > 0 ||
         pack_refitted( workshop, index, glyph, space, outcome );
}
