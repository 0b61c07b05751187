#include "convert/vary/tidy.h"

#include "convert/curves/fit.h"

static void
swap_points( Shape* shape, size_t a, size_t b )
{
  const uint8_t flag = shape->flags.items[a];

  shape->flags.items[a] = shape->flags.items[b];
  shape->flags.items[b] = flag;

  for ( size_t i = 0; i < layers_of( shape ); i++ )
  {
    const Point value = row_of( shape, a )[i];
    const bool  given = given_of( shape, a )[i];

    row_of( shape, a )[i]   = row_of( shape, b )[i];
    given_of( shape, a )[i] = given_of( shape, b )[i];
    row_of( shape, b )[i]   = value;
    given_of( shape, b )[i] = given;
  }
}

static void
turn_round( Shape* shape, size_t first, size_t count )
{
  for ( size_t i = 0; i < count / 2; i++ )
    swap_points( shape, first + i, first + count - 1 - i );
}

/* The step that closes a contour is not stored, so it should be the one that */
/* takes most bytes.  The choice goes by shape alone: copies come out alike.  */
static size_t
choose_first( const Shape* shape, Range contour )
{
  size_t   first = 0;
  unsigned most  = 0;

  for ( size_t i = 0; i < contour.count; i++ )
  {
    const Point p    = *row_of( shape, contour.first + i );
    const Point best = *row_of( shape, contour.first + first );
    const Point step =
      minus( p, *row_of( shape, around( contour, i + contour.count - 1 ) ) );
    const unsigned bytes =
      delta_bytes( step.x, step.y ) +
      ( larger( fabs( step.x ), fabs( step.y ) ) > INT16_MAX );

    if ( shape->flags.items[contour.first + i] == POINT_ON_CURVE &&
         ( bytes > most ||
           ( bytes == most &&
             ( p.x < best.x || ( p.x == best.x && p.y < best.y ) ) ) ) )
    {
      first = i;
      most  = bytes;
    }
  }
  return first;
}

static void
tidy_contour( Shape* shape, Range contour, bool backwards )
{
  if ( contour.count == 1 )
    shape->flags.items[contour.first] = POINT_ON_CURVE;
  if ( backwards )
    turn_round( shape, contour.first, contour.count );

  const size_t first = choose_first( shape, contour );

  turn_round( shape, contour.first, first );
  turn_round( shape, contour.first + first, contour.count - first );
  turn_round( shape, contour.first, contour.count );
}

static bool
is_in_range( const Shape* shape )
{
  for ( size_t i = 0; i < shape->values.count; i++ )
    if ( larger( fabs( shape->values.items[i].x ),
                 fabs( shape->values.items[i].y ) ) > -INT16_MIN )
      return false;
  return true;
}

bool
cv_tidy_contours( Model* model )
{
  const Glyph_Set* set     = model->set;
  Shape            scratch = { 0 };
  Path             path    = { 0 };

  for ( uint32_t i = 0; i < set->count; i++ )
  {
    Shape* shape = &model->glyphs[i].shape;

    if ( set->glyphs[i].components.count )
      continue;

    /* This also keeps all later arithmetic in range. */
    if ( !is_in_range( shape ) )
      cv_set_error( set->job, "glyph %u is too large for TrueType",
                    (unsigned)i );
    if ( set->job->failed ||
         !cv_shape_draw( set->job, shape, &scratch, &path ) )
      break;

    /* A component may run the other way to cut a hole in its neighbour. */
    const double area = cv_path_area( &path );
    const bool   backwards =
      !set->glyphs[i].is_component &&
      ( area > 0 || ( area == 0 && !is_truetype( set->source ) ) );

    for ( size_t c = 0; c < shape->ends.count; c++ )
      tidy_contour( shape, contour_of( shape, c ), backwards );
  }

  cv_shape_free( &scratch );
  cv_path_free( &path );
  return !set->job->failed;
}
