/* Two contours have the same shape if they differ, in every layer, by a    */
/* whole offset.  The offsets in all regions are folded into one number,    */
/* the drift, by a linear hash; so drifts add and subtract as offsets do,   */
/* and the static search for copies can do the rest.                        */

#include "convert/vary/composites.h"

#include <stdlib.h>

#include "convert/reshape/copies.h"

/* With fewer for each part, a glyph is smaller as it is. */
#define LEAST_POINTS_PER_PART 3

/* Charstrings have no finer fractions. */
#define UNIT 65536.0

typedef struct Home_
{
  const Shape* shape;
  Range        contour;

} Home;

typedef struct Recovery_
{
  Model* model;
  Home*  homes; /* by contour of the font */
  Shape  offsets;

} Recovery;

static Point
whole_part( Point p )
{
  return ( Point ){ floor( p.x + 0.5 / UNIT ), floor( p.y + 0.5 / UNIT ) };
}

static uint64_t
bits_of( double whole )
{
  return (uint64_t)(int64_t)whole;
}

static Point
anchor( const Home* home, const uint32_t* region )
{
  return region ? cv_shape_delta( home->shape, home->contour.first, *region )
                : *row_of( home->shape, home->contour.first );
}

/* Whether `b` has all that `a` has. */
static bool
has_layers_of( const Home* a, const Home* b )
{
  for ( size_t layer = 0; layer < layers_of( a->shape ); layer++ )
  {
    const uint32_t* region =
      layer ? a->shape->regions.items + layer - 1 : NULL;
    const Point offset = minus( whole_part( anchor( b, region ) ),
                                whole_part( anchor( a, region ) ) );

    for ( size_t i = 0; i < a->contour.count; i++ )
    {
      const size_t twin = b->contour.first + i;

      if ( !is_near(
             plus( row_of( a->shape, a->contour.first + i )[layer], offset ),
             region ? cv_shape_delta( b->shape, twin, *region )
                    : *row_of( b->shape, twin ) ) )
        return false;
    }
  }
  return true;
}

static bool
same_shape( const void* user, uint32_t left, uint32_t right )
{
  const Home* a = (const Home*)user + left;
  const Home* b = (const Home*)user + right;

  return a->contour.count == b->contour.count &&
         !memcmp( a->shape->flags.items + a->contour.first,
                  b->shape->flags.items + b->contour.first,
                  a->contour.count ) &&
         has_layers_of( a, b ) && has_layers_of( b, a );
}

/* Returns the shape's hash, in which a layer that only shifts it has no say. */
static uint64_t
describe( const Home* home, uint32_t number, Piece* piece )
{
  const Shape* shape = home->shape;
  const Point* first = row_of( shape, home->contour.first );
  uint64_t     hash  = home->contour.count;

  *piece = ( Piece ){ .points  = (uint32_t)home->contour.count,
                      .shape   = number,
                      .contour = number,
                      .x       = (int32_t)whole_part( *first ).x,
                      .y       = (int32_t)whole_part( *first ).y };

  for ( size_t layer = 0; layer < layers_of( shape ); layer++ )
  {
    const Point    origin = whole_part( first[layer] );
    const uint64_t key =
      layer ? hash_in( 1, shape->regions.items[layer - 1] + UINT64_C( 2 ) )
            : 0;

    for ( size_t i = 0; i < home->contour.count; i++ )
    {
      const Point units = on_grid( times(
        minus( row_of( shape, home->contour.first + i )[layer], origin ),
        UNIT ) );

      if ( !is_zero( units ) )
        hash = hash_in( hash_in( hash + key + i, bits_of( units.x ) ),
                        bits_of( units.y ) );
    }

    if ( layer )
      piece->drift += hash_in( key, 1 ) * bits_of( origin.x ) +
                      hash_in( key, 2 ) * bits_of( origin.y );
  }
  return hash;
}

/* Give `offsets` a point for each part, in the regions of all concerned. */
static bool
find_offsets( Recovery* recovery, const Copy* parts, uint32_t count )
{
  Job*        job     = recovery->model->set->job;
  Shape*      offsets = &recovery->offsets;
  Region_List list    = { 0 };
  bool        ok      = true;

  for ( uint32_t i = 0; i <= count; i++ )
  {
    const Shape* shape =
      recovery->homes[i < count ? parts[i].twin : parts->contour].shape;

    for ( size_t r = 0; ok && r < shape->regions.count; r++ )
      ok = APPEND( job, list, shape->regions.items[r] );
  }
  cv_sort_numbers( &list );
  ok = ok && cv_shape_start( job, offsets, &list ) &&
       cv_shape_add_lone( job, offsets, count );

  for ( uint32_t i = 0; ok && i < count; i++ )
    for ( size_t layer = 0; layer <= list.count; layer++ )
    {
      const uint32_t* region = layer ? list.items + layer - 1 : NULL;

      row_of( offsets, i )[layer] = minus(
        whole_part( anchor( recovery->homes + parts[i].contour, region ) ),
        whole_part( anchor( recovery->homes + parts[i].twin, region ) ) );
    }

  free( list.items );
  return ok;
}

/* A glyph's hints fit it to the heights where it stands. */
static bool
are_usable( const Job* job, const Points* offsets )
{
  for ( const Point* p = offsets->items; p < offsets->items + offsets->count;
        p++ )
    if ( larger( fabs( p->x ), fabs( p->y ) ) > INT16_MAX ||
         ( p->y != 0 && job->options->will_be_hinted ) )
      return false;
  return true;
}

static bool
adopt( void* user, uint32_t index, const Copy* parts, uint32_t count )
{
  Recovery*  recovery = user;
  Glyph_Set* set      = recovery->model->set;
  Shape*     shape    = &recovery->model->glyphs[index].shape;

  if ( shape->flags.count < LEAST_POINTS_PER_PART * (size_t)count ||
       !find_offsets( recovery, parts, count ) ||
       !are_usable( set->job, &recovery->offsets.values ) )
    return false;

  cv_shape_free( shape );
  return cv_shape_gather( set->job, shape, &recovery->offsets, NULL ) &&
         cv_make_composite( set, index, parts, count );
}

bool
cv_recover_composites( Model* model )
{
  Glyph_Set* set   = model->set;
  size_t     total = 0;

  for ( uint32_t i = 0; i < set->count; i++ )
  {
    Glyph* glyph = set->glyphs + i;

    glyph->contours = ( Range ){
      total,
      glyph->components.count ? 0 : model->glyphs[i].shape.ends.count };
    total += glyph->contours.count;
  }

  Recovery recovery = {
    .model = model, .homes = cv_allocate( set->job, total, sizeof( Home ) ) };
  Piece*    pieces = cv_allocate( set->job, total, sizeof *pieces );
  Catalogue shapes = { .same = same_shape, .user = recovery.homes };
  bool      ok     = recovery.homes && pieces;

  for ( uint32_t i = 0, n = 0; ok && i < set->count; i++ )
    for ( size_t c = 0; ok && c < set->glyphs[i].contours.count; c++, n++ )
    {
      const Shape* shape = &model->glyphs[i].shape;

      recovery.homes[n] = ( Home ){ shape, contour_of( shape, c ) };
      ok                = cv_look_up( set->job, &shapes,
                                      describe( recovery.homes + n, n, pieces + n ),
                                      &pieces[n].shape );
    }

  ok = ok && cv_cover_glyphs( set, pieces, total, adopt, &recovery );

  for ( uint32_t i = 0; i < set->count; i++ )
    set->glyphs[i].contours = ( Range ){ 0, 0 };
  free( shapes.entries );
  free( pieces );
  free( recovery.homes );
  cv_shape_free( &recovery.offsets );
  return ok;
}
