/* The source is read into a model, and that is held against FreeType.  Then */
/* copies become composites, and only the simple glyphs left are fitted.     */

#include "convert/vary/vary.h"

#include <stdlib.h>

#include "convert/read/components.h"
#include "convert/read/workers.h"
#include "convert/reshape/redraw.h"
#include "convert/vary/compare.h"
#include "convert/vary/composites.h"
#include "convert/vary/glyphs.h"
#include "convert/vary/store.h"
#include "convert/vary/tidy.h"

typedef struct Task_
{
  Varied*        varied;
  Model*         model;
  Glyph_Set*     set;
  Job*           job;
  Convert_Curves curves;
  double         tolerance;
  Source         twin; /* of the source, to be moved about */
  Tuple_Format   format;
  size_t         num_flattened;

  /* Glyphs with the same regions have one space. */
  ARRAY_OF( Space ) spaces;
  Catalogue          catalogue;
  const Region_List* wanted;
  uint32_t*          space_of;

  Outcome* outcomes;
  Workshop workshops[NUM_SLOTS];

} Task;

/* The second is always the one being looked up. */
static bool
same_regions( const void* user, uint32_t known, uint32_t wanted )
{
  const Task*        task = user;
  const Region_List* list = &task->spaces.items[known].list;

  (void)wanted;
  return list->count == task->wanted->count &&
         ( !list->count || !memcmp( list->items, task->wanted->items,
                                    list->count * sizeof *list->items ) );
}

static bool
find_space( Task* task, uint32_t index )
{
  const Region_List* list   = &task->model->glyphs[index].shape.regions;
  uint32_t*          number = task->space_of + index;
  uint64_t           hash   = 0;

  for ( size_t i = 0; i < list->count; i++ )
    hash = hash_in( hash + 1, list->items[i] );

  task->wanted = list;
  *number      = (uint32_t)task->spaces.count;
  return cv_look_up( task->job, &task->catalogue, hash, number ) &&
         ( *number < task->spaces.count ||
           ( APPEND( task->job, task->spaces, ( Space ){ 0 } ) &&
             cv_space_build( task->spaces.items + *number,
                             &task->model->regions, list ) &&
             cv_in_time( task->job ) ) );
}

static bool
share_tuples( Task* task )
{
  const Regions* regions = &task->model->regions;
  bool*          used    = cv_regions_in_use( task->model );
  uint16_t* shared = cv_allocate( task->job, regions->count, sizeof *shared );
  uint16_t  count  = 0;

  task->format.regions = regions;
  task->format.shared  = shared;
  for ( uint32_t r = 0; used && shared && r < regions->count; r++ )
  {
    shared[r] = used[r] && count < TUPLE_NUMBER ? count++ : TUPLE_HAS_PEAK;
    for ( size_t a = 0; shared[r] != TUPLE_HAS_PEAK && a < regions->num_axes;
          a++ )
      put_int( task->job, &task->varied->shared_tuples, 2,
               tents_of( regions, r )[a].peak );
  }

  free( used );
  return !task->job->failed;
}

/* It takes along any metrics that it had from a component, but for what */
/* `HVAR` says of its own.                                              */
static bool
make_simple( Task* task, uint32_t index )
{
  Glyph*         glyph   = task->set->glyphs + index;
  const Glyph*   metrics = cv_metrics_glyph( task->set, glyph );
  Varying_Glyph* own     = task->model->glyphs + index;
  Shape          flat    = { 0 };

  const bool ok =
    cv_flatten( task->model, index, &flat ) &&
    cv_shape_gather( task->job, &own->shape, &flat, NULL ) &&
    ( metrics == glyph || source_table( task->set->source, "HVAR" ).size ||
      cv_shape_gather(
        task->job, &own->phantoms,
        &task->model->glyphs[metrics - task->set->glyphs].phantoms, NULL ) );

  cv_shape_free( &flat );
  memmove( glyph->slack, metrics->slack, sizeof glyph->slack );
  glyph->components.count = 0;
  task->num_flattened++;
  return ok;
}

static int32_t
shift_of( const Glyph_Set* set, uint32_t index )
{
  return cv_metrics_glyph( set, set->glyphs + index )->slack[HORIZONTAL];
}

/* Not if it names points, which are about to change, or is to be shifted. */
static bool
may_stay_composite( const Glyph_Set* set, uint32_t index )
{
  const Component* components = components_of( set, set->glyphs + index );

  for ( size_t i = 0; i < set->glyphs[index].components.count; i++ )
    if ( !( components[i].flags & COMPONENT_OFFSET ) ||
         shift_of( set, index ) || shift_of( set, components[i].glyph ) )
      return false;
  return true;
}

/* A left bearing that disagrees with the box moves a glyph in FreeType but */
/* not in every renderer.  In the result the points have moved instead.     */
static bool
settle_places( Task* task )
{
  Glyph_Set* set = task->set;

  for ( uint32_t i = 0; i < set->count; i++ )
    if ( !may_stay_composite( set, i ) && !make_simple( task, i ) )
      return false;

  for ( uint32_t i = 0; i < set->count; i++ )
  {
    Glyph*       glyph = set->glyphs + i;
    const Shape* shape = &task->model->glyphs[i].shape;

    for ( size_t p = 0; !glyph->components.count && p < shape->flags.count;
          p++ )
      row_of( shape, p )->x += glyph->slack[HORIZONTAL];
    glyph->box.x_min += glyph->slack[HORIZONTAL];
    glyph->box.x_max += glyph->slack[HORIZONTAL];
    glyph->slack[HORIZONTAL] = 0;
  }
  return true;
}

static bool
remake( Task* task, Job* job, size_t slot, uint32_t index )
{
  Workshop*      workshop = task->workshops + slot;
  const Glyph*   glyph    = task->set->glyphs + index;
  Varying_Glyph* varying  = task->model->glyphs + index;
  const bool     simple   = !glyph->components.count;

  workshop->refitter.curves      = task->curves;
  workshop->refitter.stepper.job = workshop->omitter.job = job;
  workshop->omitter.format                               = &task->format;
  workshop->refitter.stepper.tolerance =
    larger( workshop->refitter.stepper.tolerance, task->tolerance );

  if ( !cv_remake_glyph( workshop, index, varying,
                         simple ? task->spaces.items + task->space_of[index]
                                : NULL,
                         task->outcomes + index ) )
    return false;

  /* The others may yet go into a composite that is made simple. */
  if ( simple && !glyph->is_component )
    cv_shape_free( &varying->shape );
  return true;
}

static bool
remake_in_slot( void* user, Source* source, size_t slot, uint32_t index )
{
  return remake( user, source->job, slot, index );
}

static void
note_need( Task* task, uint32_t index )
{
  if ( task->outcomes[index].needed > task->varied->needed )
  {
    task->varied->needed      = task->outcomes[index].needed;
    task->varied->needy_glyph = index;
  }
}

/* A composite has the deviation of its parts, magnified.  If that is too */
/* much it is made simple; so is any that might be, once a larger         */
/* tolerance is being sought.                                             */
static bool
settle_composite( Task* task, uint32_t index, uint32_t* origins )
{
  const Glyph*     glyph      = task->set->glyphs + index;
  const Component* components = components_of( task->set, glyph );
  Outcome*         outcome    = task->outcomes + index;
  bool             magnifies  = false;

  for ( size_t i = 0; i < glyph->components.count; i++ )
  {
    const Placement placement = cv_placement( components + i );
    const double    stretch   = cv_stretch( &placement );
    const double    deviation =
      stretch * task->outcomes[components[i].glyph].deviation;

    magnifies |= stretch > 1;
    if ( deviation > outcome->deviation )
    {
      outcome->deviation = deviation;
      origins[index]     = origins[components[i].glyph];
    }
  }

  if ( !magnifies || ( outcome->deviation <= task->tolerance &&
                       task->varied->needed == 0 ) )
    return true;

  origins[index] = index;
  return make_simple( task, index ) && find_space( task, index ) &&
         remake( task, task->job, 0, index );
}

static bool
report_deviation( Task* task, uint32_t index, uint32_t origin )
{
  Convert_Report* report = &task->job->result->report;

  if ( task->outcomes[index].deviation <= report->deviation )
    return true;

  report->deviation       = task->outcomes[index].deviation;
  report->deviation_glyph = index;
  return cv_name_location( &task->twin, task->outcomes[origin].location,
                           task->model->regions.num_axes,
                           report->deviation_location );
}

static bool
remake_all( Task* task )
{
  const Glyph_Set* set   = task->set;
  const Glyph_Work work  = { remake_in_slot, NULL, task, true };
  uint32_t         worst = set->order[0];

  /* For each glyph, the simple one in which its deviation arises. */
  uint32_t* origins = cv_allocate( task->job, set->count, sizeof *origins );
  bool      ok      = origins;

  for ( uint32_t i = 0; ok && i < set->count; i++ )
    ok = set->glyphs[i].components.count || find_space( task, i );
  ok = ok && cv_for_each_glyph( set->source, &work );

  for ( uint32_t i = 0; ok && i < set->count; i++ )
  {
    origins[i] = i;
    note_need( task, i );
  }

  for ( uint32_t n = 0; ok && n < set->count; n++ )
  {
    const uint32_t index = set->order[n];

    ok = settle_composite( task, index, origins );
    note_need( task, index );
    if ( task->outcomes[index].deviation > task->outcomes[worst].deviation )
      worst = index;
  }

  ok = ok && report_deviation( task, worst, origins[worst] );
  free( origins );
  return ok;
}

/* From here on the model is that of the result. */
static bool
collect( Task* task )
{
  Varied* varied = task->varied;
  size_t  hinted = 0;

  varied->ends = cv_allocate( task->job, task->set->count, sizeof( size_t ) );
  for ( uint32_t i = 0; varied->ends && i < task->set->count; i++ )
  {
    Outcome*    outcome = task->outcomes + i;
    const Shape old     = task->model->glyphs[i].shape;

    task->model->glyphs[i].shape = outcome->shape;
    outcome->shape               = old;

    put_span( task->job, &varied->tuples, span_of( &outcome->tuples ) );
    if ( varied->tuples.count % 2 )
      put_int( task->job, &varied->tuples, 1, 0 );
    varied->ends[i] = varied->tuples.count;

    hinted += task->set->glyphs[i].has_instructions;
    cv_outcome_free( outcome );
  }

  cv_note_lost_instructions( task->job, hinted );
  if ( task->num_flattened )
    cv_note( task->job,
             "Redrew %zu composite%s, which named points, had a bearing "
             "at odds with a box, or would have missed the tolerance.",
             task->num_flattened, plural( task->num_flattened ) );
  return !task->job->failed && cv_store_model( task->model );
}

static bool
run( Task* task )
{
  const Source* source = task->set->source;

  task->outcomes =
    cv_allocate( task->job, task->set->count, sizeof( Outcome ) );
  task->space_of =
    cv_allocate( task->job, task->set->count, sizeof( uint32_t ) );

  return task->outcomes && task->space_of &&
         cv_model_read( task->model, task->set ) &&
         cv_source_open( &task->twin, task->job, source->library,
                         source->file, source->face_index,
                         source->reading ) &&
         cv_compare_model(
           task->model, &task->twin,
           "is not drawn as its points and deltas say; it is damaged, too "
           "large, or under an unusual font matrix" ) &&
         share_tuples( task ) && settle_places( task ) &&
         cv_tidy_contours( task->model ) &&
         cv_recover_composites( task->model ) &&
         cv_order_glyphs( task->set ) && remake_all( task ) &&
         ( task->varied->needed > 0 || collect( task ) );
}

bool
cv_vary_glyphs( Varied*        varied,
                Glyph_Set*     set,
                Convert_Curves curves,
                bool           upper_case )
{
  Task* task = cv_allocate( set->job, 1, sizeof *task );

  if ( !task )
    return false;

  task->varied       = varied;
  task->model        = &varied->model;
  task->set          = set;
  task->job          = set->job;
  task->curves       = curves;
  task->tolerance    = set->job->result->report.tolerance;
  task->format.width = upper_case ? 3 : 2;
  task->catalogue    = ( Catalogue ){ .same = same_regions, .user = task };

  const bool ok = run( task );

  for ( uint32_t i = 0; task->outcomes && i < set->count; i++ )
    cv_outcome_free( task->outcomes + i );
  for ( size_t i = 0; i < task->spaces.count; i++ )
    cv_space_free( task->spaces.items + i );
  for ( size_t i = 0; i < NUM_SLOTS; i++ )
    cv_workshop_free( task->workshops + i );

  cv_source_close( &task->twin );
  free( task->outcomes );
  free( task->space_of );
  free( task->spaces.items );
  free( task->catalogue.entries );
  free( task->format.shared );
  free( task );
  return ok;
}

void
cv_varied_free( Varied* varied )
{
  cv_model_free( &varied->model );
  free( varied->shared_tuples.items );
  free( varied->tuples.items );
  free( varied->ends );
}
