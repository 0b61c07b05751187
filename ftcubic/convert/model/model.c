#include "convert/model/model.h"

#include <stdlib.h>

#include <freetype/ftmm.h>

#include "convert/model/charstrings.h"
#include "convert/model/deltas.h"
#include "convert/model/phantoms.h"
#include "convert/read/components.h"

#define FVAR_AXIS_COUNT 8

typedef struct Reading_
{
  Model*        model;
  Job*          job;
  Cff2          cff2;
  Interpreter   interpreter;
  Metric_Reader metrics;
  Delta_Reader  deltas;
  Shape         plain;
  Shape         whole;

} Reading;

bool
cv_outlines_vary( const Source* source )
{
  return is_truetype( source ) ? cv_source_gvar( source ).table.size
                               : source_table( source, "fvar" ).size &&
                                   source_table( source, "CFF2" ).size;
}

static bool
read_charstring( Reading* reading, uint32_t index )
{
  Glyph_Set*     set   = reading->model->set;
  Varying_Glyph* glyph = reading->model->glyphs + index;
  const Shape*   shape = &glyph->shape;

  if ( !cv_run_charstring( &reading->interpreter, index, &reading->whole ) ||
       !cv_shape_gather( reading->job, &glyph->shape, &reading->whole,
                         NULL ) )
    return false;

  set->before.points += shape->flags.count;
  if ( set->origins_follow_tops && shape->flags.count )
    set->glyphs[index].slack[VERTICAL] += (int32_t)nearest(
      larger( INT16_MIN, smaller( row_of( shape, cv_top_point( shape ) )->y,
                                  INT16_MAX ) ) );

  return cv_read_phantoms( &reading->metrics, index, shape,
                           &glyph->phantoms );
}

static bool
copy_stored( Job* job, const FT_Outline* stored, double shift, Shape* plain )
{
  for ( int c = 0, p = 0; c < stored->n_contours; c++ )
  {
    for ( ; p <= stored->contours[c]; p++ )
    {
      const unsigned tag = FT_CURVE_TAG( stored->tags[p] );
      Point*         row = cv_shape_add( job, plain,
                                 tag == FT_CURVE_TAG_ON ? POINT_ON_CURVE
                                         : tag == FT_CURVE_TAG_CUBIC ? POINT_CUBIC
                                                                     : 0 );

      if ( !row )
        return false;
      *row = ( Point ){ (double)stored->points[p].x - shift,
                        (double)stored->points[p].y };
    }
    if ( !cv_shape_close( job, plain ) )
      return false;
  }
  return true;
}

/* FreeType knows which points are cubic.  It also moves them by the slack. */
static bool
read_points( Reading* reading, uint32_t index )
{
  const Glyph_Set* set = reading->model->set;
  FT_Cubic_Glyph   loaded;
  FT_Error         error = FT_Cubic_Load_Glyph( set->source->face, index,
                                                FT_LOAD_NO_SCALE, &loaded );

  if ( !error )
  {
    error = loaded->error;
    if ( !error )
      copy_stored( reading->job, &loaded->stored,
                   set->glyphs[index].slack[HORIZONTAL], &reading->plain );
    FT_Cubic_Done_Glyph( loaded );
  }
  return error ? FAIL( reading->job,
                       "glyph %u does not load (FreeType error 0x%02X)",
                       (unsigned)index, (unsigned)error )
               : !reading->job->failed;
}

static bool
read_offsets( Reading* reading, const Glyph* glyph )
{
  const Component* components = components_of( reading->model->set, glyph );

  if ( !cv_shape_add_lone( reading->job, &reading->plain,
                           glyph->components.count ) )
    return false;
  for ( size_t i = 0; i < glyph->components.count; i++ )
    *row_of( &reading->plain, i ) =
      ( Point ){ components[i].args[0], components[i].args[1] };
  return true;
}

static bool
read_truetype( Reading* reading, uint32_t index )
{
  Job*           job     = reading->job;
  const Glyph*   glyph   = reading->model->set->glyphs + index;
  Varying_Glyph* varying = reading->model->glyphs + index;

  if ( glyph->is_formula )
    return cv_refuse_formula( job, index );

  if ( !cv_shape_start( job, &reading->plain, NULL ) ||
       !( glyph->components.count ? read_offsets( reading, glyph )
                                  : read_points( reading, index ) ) ||
       !cv_shape_add_lone( job, &reading->plain, NUM_PHANTOMS ) ||
       !cv_read_deltas( &reading->deltas, index, &reading->plain,
                        &reading->whole ) ||
       !cv_read_phantoms( &reading->metrics, index, &reading->whole,
                          &varying->phantoms ) )
    return false;

  cv_shape_drop_phantoms( &reading->whole );
  return cv_shape_gather( job, &varying->shape, &reading->whole, NULL );
}

static bool
open_tables( Reading* reading )
{
  Model*        model  = reading->model;
  const Source* source = model->set->source;
  const Gvar    gvar   = cv_source_gvar( source );

  if ( is_truetype( source ) )
  {
    reading->deltas =
      ( Delta_Reader ){ .regions = &model->regions, .gvar = gvar };
    return get_u16( gvar.table, GVAR_AXIS_COUNT ) ==
             model->regions.num_axes ||
           FAIL( reading->job,
                 "the variations are for another number of axes" );
  }

  reading->interpreter = ( Interpreter ){
    .job            = reading->job,
    .font           = &reading->cff2,
    .reads_formulas = source->flags & FT_CUBIC_FACE_BOOLEAN };
  return cv_cff2_open( &reading->cff2, &model->regions,
                       source_table( source, "CFF2" ) );
}

bool
cv_model_read( Model* model, Glyph_Set* set )
{
  const Source* source = set->source;
  const size_t  axes =
    get_u16( source_table( source, "fvar" ), FVAR_AXIS_COUNT );
  Reading reading = { .model = model, .job = set->job };

  if ( !axes || !FT_HAS_MULTIPLE_MASTERS( source->face ) )
    return FAIL( set->job, "the font is variable, but its axes are missing "
                           "or damaged" );
  if ( axes > MAX_VARIABLE_AXES )
    return FAIL( set->job, "the font has more than %d axes",
                 MAX_VARIABLE_AXES );

  model->set    = set;
  model->glyphs = cv_allocate( set->job, set->count, sizeof *model->glyphs );
  cv_regions_start( &model->regions, set->job, axes );

  bool ok = model->glyphs && open_tables( &reading ) &&
            cv_metric_reader_open( &reading.metrics, &model->regions, set );

  for ( uint32_t i = 0; ok && i < set->count; i++ )
    ok = ( is_truetype( source ) ? read_truetype( &reading, i )
                                 : read_charstring( &reading, i ) ) &&
         cv_spend( set->job, 16 + reading.whole.values.count ) &&
         ( i % 64 || cv_in_time( set->job ) );

  cv_cff2_close( &reading.cff2 );
  cv_interpreter_free( &reading.interpreter );
  cv_metric_reader_close( &reading.metrics );
  cv_delta_reader_free( &reading.deltas );
  cv_shape_free( &reading.plain );
  cv_shape_free( &reading.whole );
  return ok;
}

void
cv_model_free( Model* model )
{
  for ( uint32_t i = 0; model->glyphs && i < model->set->count; i++ )
  {
    cv_shape_free( &model->glyphs[i].shape );
    cv_shape_free( &model->glyphs[i].phantoms );
  }
  free( model->glyphs );
  cv_regions_free( &model->regions );
}

static void
mark_regions( const Shape* shape, bool* used )
{
  for ( size_t i = 0; i < shape->regions.count; i++ )
    used[shape->regions.items[i]] = true;
}

bool*
cv_regions_in_use( const Model* model )
{
  bool* used =
    cv_allocate( model->set->job, model->regions.count, sizeof *used );

  for ( uint32_t i = 0; used && i < model->set->count; i++ )
  {
    mark_regions( &model->glyphs[i].shape, used );
    mark_regions( &model->glyphs[i].phantoms, used );
  }
  return used;
}

Point
cv_blend_point( const Shape* shape, size_t point, const Blend* blend )
{
  const Point* row = row_of( shape, point );
  Point        sum = times( row[0], blend->plain );

  if ( !blend->scalars )
    return plus( sum, cv_shape_delta( shape, point, blend->only ) );

  for ( size_t i = 0; i < shape->regions.count; i++ )
    sum = plus(
      sum, times( row[i + 1], blend->scalars[shape->regions.items[i]] ) );
  return sum;
}

/* Take the points from `own` on to their place in a composite, whose points */
/* begin at `first`.                                                         */
static bool
place( const Component* component,
       Point            offset,
       Points*          points,
       size_t           first,
       size_t           own )
{
  Component unit = *component;
  Point*    p    = points->items;

  unit.args[0] = unit.args[1] = 1;

  Placement placement = cv_placement( &unit );

  placement.offset =
    ( Point ){ offset.x * placement.offset.x, offset.y * placement.offset.y };
  if ( !( component->flags & COMPONENT_OFFSET ) && own < points->count )
  {
    const size_t target = first + (size_t)component->args[0];
    const size_t anchor = own + (size_t)component->args[1];

    if ( target >= own || anchor >= points->count )
      return false;
    placement.offset = ( Point ){ 0, 0 };
    placement.offset = minus( p[target], placed( &placement, p[anchor] ) );
  }

  for ( size_t i = own; i < points->count; i++ )
    p[i] = placed( &placement, p[i] );
  return true;
}

bool
cv_blend_glyph( Job*         job,
                const Model* model,
                uint32_t     glyph,
                const Blend* blend,
                Points*      points )
{
  const Component* components =
    components_of( model->set, model->set->glyphs + glyph );
  const Shape* shape = &model->glyphs[glyph].shape;
  const size_t first = points->count;

  for ( size_t i = 0; i < shape->flags.count; i++ )
  {
    const Point  at  = cv_blend_point( shape, i, blend );
    const size_t own = points->count;

    if ( components
           ? !cv_blend_glyph( job, model, components[i].glyph, blend, points )
           : !APPEND( job, *points, at ) )
      return false;
    if ( components && !place( components + i, at, points, first, own ) )
      return FAIL( job,
                   "glyph %u places a component by a point that is not "
                   "there",
                   (unsigned)glyph );
  }
  return true;
}

/* Give `plain` the flags and contours of all parts, and list their regions. */
static bool
survey( const Model* model, uint32_t glyph, Shape* plain, Region_List* list )
{
  Job*             job = model->set->job;
  const Component* components =
    components_of( model->set, model->set->glyphs + glyph );
  const Shape* shape = &model->glyphs[glyph].shape;

  if ( !cv_spend( job, shape->regions.count + shape->flags.count ) )
    return false;
  for ( size_t i = 0; i < shape->regions.count; i++ )
    if ( !APPEND( job, *list, shape->regions.items[i] ) )
      return false;

  for ( size_t c = 0, p = 0; c < shape->ends.count; c++ )
  {
    for ( ; p < shape->ends.items[c]; p++ )
      if ( components ? !survey( model, components[p].glyph, plain, list )
                      : !cv_shape_add( job, plain, shape->flags.items[p] ) )
        return false;
    if ( !cv_shape_close( job, plain ) )
      return false;
  }
  return true;
}

bool
cv_flatten( const Model* model, uint32_t glyph, Shape* shape )
{
  Job*        job    = model->set->job;
  Shape       plain  = { 0 };
  Region_List list   = { 0 };
  Points      points = { 0 };
  bool        ok     = survey( model, glyph, &plain, &list );

  cv_sort_numbers( &list );
  ok = ok && cv_shape_spread( job, shape, &plain, &list ) &&
       cv_spend( job, shape->values.count );

  for ( size_t layer = 0; ok && layer <= list.count; layer++ )
  {
    const Blend blend = { !layer, NULL,
                          layer ? list.items[layer - 1] : UINT32_MAX };

    points.count = 0;
    ok           = cv_blend_glyph( job, model, glyph, &blend, &points ) &&
         cv_in_time( job );
    for ( size_t p = 0; ok && p < points.count; p++ )
      row_of( shape, p )[layer] = points.items[p];
  }

  cv_shape_free( &plain );
  free( list.items );
  free( points.items );
  return ok;
}
