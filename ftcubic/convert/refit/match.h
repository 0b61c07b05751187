/* A cubic beside a chain of quadratics, both at every corner of a space: */
/* bringing them together, and bounding their distance.                   */

#ifndef CONVERT_REFIT_MATCH_H_
#define CONVERT_REFIT_MATCH_H_

#include "convert/refit/vectors.h"

/* Enough for the largest cubic that TrueType can hold. */
#define MAX_PIECES 32

/* In each piece, at the finest. */
#define MAX_KNOTS 16

typedef struct Match_
{
  const Space* space;
  size_t       pieces;

  /* Points, each as its value at all corners. */
  Point* cubic;
  Point* chain; /* a joint, a control, a joint and so on */
  Point* worst; /* the widest gap that was measured */
  Point* gap;

  /* The cubic's parameter at evenly spaced places of the chain. */
  size_t knots; /* for each piece */
  double along[MAX_PIECES * MAX_KNOTS + 1];

  Points memory;

} Match;

static inline Point*
nth_point( const Match* match, Point* points, size_t index )
{
  return points + index * match->space->corners;
}

bool
cv_match_start( Job* job, Match* match, const Space* space );

/* A corner at which the first `count` of `points` lie far apart. */
size_t
cv_match_widest( const Match* match, Point* points, size_t count );

Cubic
cv_match_cubic( const Match* match, size_t corner );

Segment
cv_match_piece( const Match* match, size_t piece, size_t corner );

/* Piece `i` ends near the cubic's parameter `ends[i]`; NULL stands for even */
/* division.                                                                 */
void
cv_match_align( Match* match, size_t pieces, const double* ends );

/* Stretch the two end handles of the cubic, or else of the chain, to bring */
/* it nearer to the other.  Multiplies `factors` by how much.               */
void
cv_match_tune( Match* match, bool moves_cubic, double factors[2] );

/* No point of either is further from the other, anywhere in the space.  Any */
/* result above `limit` says only that it could not be met.                  */
double
cv_match_distance( Match* match, double limit );

#endif /* CONVERT_REFIT_MATCH_H_ */
