#include "convert/vary/compare.h"

#include <stdio.h>
#include <stdlib.h>

#include <freetype/ftmm.h>
#include <freetype/tttables.h>

#include "convert/read/components.h"
#include "convert/read/workers.h"

/* More would make the time grow with the square of the regions. */
#define MAX_PLACES 8

/* A region is in play where its scalar is at least this. */
#define IN_PLAY 0.125

/* FreeType's own errors: it computes in 16.16 and 26.6, cuts charstrings  */
/* down to whole units, and rounds a varied offset or phantom to them.     */
#define ARITHMETIC          0.0625
#define ARITHMETIC_PER_UNIT ( 1.0 / 16384 )
#define CUTTING             1.42
#define ROUNDING            0.71

typedef struct Comparison_
{
  const Model* model;
  const char*  complaint;
  Blend        blend;
  double*      margins; /* by glyph */
  Points       points[NUM_SLOTS];

} Comparison;

static double
largest_value( const Shape* shape )
{
  double most = 0;

  for ( size_t p = 0; p < shape->flags.count; p++ )
  {
    double sum = 0;

    for ( size_t i = 0; i < layers_of( shape ); i++ )
      sum +=
        fabs( row_of( shape, p )[i].x ) + fabs( row_of( shape, p )[i].y );
    most = larger( most, sum );
  }
  return most;
}

static void
find_margins( Comparison* comparison, const Source* font )
{
  const Glyph_Set* set = comparison->model->set;

  for ( uint32_t n = 0; n < set->count; n++ )
  {
    const uint32_t   index      = set->order[n];
    const Component* components = components_of( set, set->glyphs + index );
    double           margin     = is_truetype( font ) ? 0 : CUTTING;

    for ( size_t i = 0; i < set->glyphs[index].components.count; i++ )
    {
      const Placement placement = cv_placement( components + i );
      const double    stretch   = larger( cv_stretch( &placement ), 1 );
      const double    inner     = comparison->margins[components[i].glyph];
      const double    again =
        components[i].flags & COMPONENT_SCALED_OFFSET ? ROUNDING : 0;

      /* A part that is placed by points has the error of those before it. */
      margin = components[i].flags & COMPONENT_OFFSET
                 ? larger( margin, stretch * ( inner + ROUNDING ) + again )
                 : margin + 2 * stretch * inner;
    }

    comparison->margins[index] =
      margin + ARITHMETIC +
      ARITHMETIC_PER_UNIT *
        largest_value( &comparison->model->glyphs[index].shape );
  }
}

/* The loader adds these between cubics, from points that are checked. */
static bool
may_be_implied( const FT_Outline* outline, int first, int last, int point )
{
  const int before = point > first ? point - 1 : last;
  const int after  = point < last ? point + 1 : first;

  return FT_CURVE_TAG( outline->tags[point] ) == FT_CURVE_TAG_ON &&
         FT_CURVE_TAG( outline->tags[before] ) == FT_CURVE_TAG_CUBIC &&
         FT_CURVE_TAG( outline->tags[after] ) == FT_CURVE_TAG_CUBIC &&
         length( minus( from_outline_units( outline->points + point ),
                        mix( from_outline_units( outline->points + before ),
                             from_outline_units( outline->points + after ),
                             0.5 ) ) ) < ARITHMETIC;
}

/* Whether each point drawn is one of those expected.  They come in the same */
/* order, but for contours that FreeType starts elsewhere or shortens.       */
static bool
has_points( const FT_Outline* outline,
            const Points*     expected,
            double            shift,
            double            margin )
{
  const Range all = { 0, expected->count };
  size_t      at  = 0;

  for ( int c = 0, first = 0; c < outline->n_contours;
        first = outline->contours[c++] + 1 )
    for ( int p = first; p <= outline->contours[c]; p++ )
    {
      const Point drawn = minus( from_outline_units( outline->points + p ),
                                 ( Point ){ shift, 0 } );
      size_t      steps = 0;

      if ( may_be_implied( outline, first, outline->contours[c], p ) )
        continue;
      while (
        steps < all.count &&
        square( minus( drawn, expected->items[around( all, at + steps )] ) ) >
          margin * margin )
        steps++;
      if ( steps == all.count )
        return false;
      at = around( all, at + steps );
    }
  return true;
}

/* Readers differ on an advance that is borrowed or out of range. */
static bool
has_advance( const Comparison* comparison,
             uint32_t          index,
             FT_GlyphSlot      drawn )
{
  const Glyph_Set* set      = comparison->model->set;
  const Glyph*     glyph    = set->glyphs + index;
  const Shape*     phantoms = &comparison->model->glyphs[index].phantoms;
  const double     advance =
    glyph->advance[HORIZONTAL] +
    cv_blend_point( phantoms, PHANTOM_RIGHT, &comparison->blend ).x -
    cv_blend_point( phantoms, PHANTOM_LEFT, &comparison->blend ).x;

  return cv_metrics_glyph( set, glyph ) != glyph || advance < 0 ||
         advance > INT16_MAX ||
         fabs( (double)drawn->metrics.horiAdvance / OUTLINE_SCALE -
               advance ) <=
           2 * ROUNDING + ARITHMETIC_PER_UNIT * largest_value( phantoms );
}

/* FreeType's sums wrap around there. */
static bool
leaves_16_bits( const Points* points )
{
  for ( size_t i = 0; i < points->count; i++ )
    if ( larger( fabs( points->items[i].x ), fabs( points->items[i].y ) ) >
         INT16_MAX )
      return true;
  return false;
}

static bool
compare_glyph( void* user, Source* font, size_t slot, uint32_t index )
{
  Comparison*      comparison = user;
  const Model*     model      = comparison->model;
  const Glyph_Set* set        = model->set;
  const Glyph*     metrics    = cv_metrics_glyph( set, set->glyphs + index );
  FT_GlyphSlot     drawn      = font->face->glyph;
  Points*          expected   = comparison->points + slot;

  const double margin = comparison->margins[index];
  const double shift  = metrics->slack[HORIZONTAL];
  const double left =
    cv_blend_point( &model->glyphs[metrics - set->glyphs].phantoms,
                    PHANTOM_LEFT, &comparison->blend )
      .x;

  expected->count = 0;
  if ( !cv_blend_glyph( font->job, model, index, &comparison->blend,
                        expected ) )
    return false;

  /* Beside `HVAR`, FreeType does not move the left phantom. */
  return ( !FT_Load_Glyph( font->face, index,
                           FT_LOAD_NO_HINTING | FT_LOAD_NO_BITMAP ) &&
           has_advance( comparison, index, drawn ) &&
           ( has_points( &drawn->outline, expected, shift, margin ) ||
             ( left != 0 &&
               has_points( &drawn->outline, expected, shift - left,
                           margin + ROUNDING ) ) ) ) ||
         FAIL( font->job, "glyph %u %s", (unsigned)index,
               leaves_16_bits( expected ) ? "is too large for TrueType"
                                          : comparison->complaint );
}

/* Take `location` into a region on the axes that are still free, unless it */
/* is outside on the others.  It stops short of the peak, so that no scalar */
/* is a round number and the region's neighbours count too.                 */
static void
approach( const Tent* tents, size_t axes, int16_t* location )
{
  for ( size_t a = 0; a < axes; a++ )
    if ( location[a] && cv_tent_height( tents[a], location[a] ) < IN_PLAY )
      return;

  for ( size_t a = 0; a < axes; a++ )
    if ( !location[a] )
    {
      const int edge = tents[a].peak < 0 ? tents[a].end : tents[a].start;

      location[a] = (int16_t)larger(
        -F2DOT14_ONE, smaller( tents[a].peak + ( edge - tents[a].peak ) / 7.0,
                               F2DOT14_ONE ) );
    }
}

/* False if no region is waiting any more. */
static bool
next_place( const Regions* regions,
            bool*          waiting,
            int16_t*       location,
            double*        scalars )
{
  bool found = false;

  memset( location, 0, regions->num_axes * sizeof *location );
  for ( uint32_t r = regions->count; r-- > 0; )
    if ( waiting[r] )
    {
      approach( tents_of( regions, r ), regions->num_axes, location );
      waiting[r] = found;
      found      = true;
    }

  for ( uint32_t r = 0; r < regions->count; r++ )
  {
    scalars[r] = cv_scalar( regions, r, location );
    waiting[r] &= scalars[r] < IN_PLAY;
  }
  return found;
}

static bool
go_to( Source* font, const int16_t* location, size_t num_axes )
{
  FT_Fixed* values = cv_allocate( font->job, num_axes, sizeof *values );

  for ( size_t a = 0; values && a < num_axes; a++ )
    values[a] = 4 * (FT_Fixed)location[a];

  const bool ok = values && cv_source_move( font, values, num_axes );

  free( values );
  return ok;
}

static bool
is_default( const int16_t* location, size_t num_axes )
{
  for ( size_t a = 0; a < num_axes; a++ )
    if ( location[a] )
      return false;
  return true;
}

bool
cv_compare_model( const Model* model, Source* font, const char* complaint )
{
  Job*           job     = font->job;
  const Regions* regions = &model->regions;
  const size_t   axes    = regions->num_axes;

  bool*      waiting    = cv_regions_in_use( model );
  double*    scalars    = cv_allocate( job, regions->count, sizeof *scalars );
  int16_t*   location   = cv_allocate( job, axes, sizeof *location );
  Comparison comparison = {
    .model     = model,
    .complaint = complaint,
    .blend     = { .plain = 1, .scalars = scalars },
    .margins   = cv_allocate( job, model->set->count, sizeof( double ) ) };
  const Glyph_Work work = { .work = compare_glyph, .user = &comparison };

  bool ok = waiting && scalars && location && comparison.margins;

  if ( ok )
    find_margins( &comparison, font );

  for ( int i = 0;
        ok && i < MAX_PLACES &&
        ( next_place( regions, waiting, location, scalars ) || !i );
        i++ )
  {
    /* A region with no axes counts everywhere else. */
    if ( is_default( location, axes ) )
      memset( scalars, 0, regions->count * sizeof *scalars );
    ok = go_to( font, location, axes ) && cv_for_each_glyph( font, &work );
  }

  for ( size_t i = 0; i < NUM_SLOTS; i++ )
    free( comparison.points[i].items );
  free( comparison.margins );
  free( location );
  free( scalars );
  free( waiting );
  return ok;
}

bool
cv_name_location( Source*        font,
                  const int16_t* location,
                  size_t         num_axes,
                  char           text[CONVERT_TEXT_SIZE] )
{
  FT_Byte    version[2] = { 0 };
  FT_ULong   size       = sizeof version;
  FT_MM_Var* variation  = NULL;
  FT_Fixed*  design     = cv_allocate( font->job, num_axes, sizeof *design );

  const bool ok = design && go_to( font, location, num_axes ) &&
                  ( ( !FT_Get_MM_Var( font->face, &variation ) &&
                      variation->num_axis == num_axes &&
                      !FT_Get_Var_Design_Coordinates(
                        font->face, (FT_UInt)num_axes, design ) ) ||
                    FAIL( font->job, "the font's variations are damaged" ) );

  /* There is no way back through version 2 of `avar`. */
  const bool normalized =
    !FT_Load_Sfnt_Table( font->face, TAG( "avar" ), 0, version, &size ) &&
    version[1] == 2;
  const char* lead = normalized ? "normalized " : "";
  size_t      used = 0;

  snprintf( text, CONVERT_TEXT_SIZE, "the default" );
  for ( size_t a = 0; ok && a < num_axes && used < CONVERT_TEXT_SIZE; a++ )
  {
    char tag[5] = "";

    if ( !location[a] )
      continue;
    hb_tag_to_string( (hb_tag_t)variation->axis[a].tag, tag );
    used += (size_t)snprintf( text + used, CONVERT_TEXT_SIZE - used,
                              "%s%s=%.5g", used ? "," : lead, tag,
                              normalized ? location[a] / (double)F2DOT14_ONE
                                         : (double)design[a] / 65536 );
  }

  if ( variation )
    FT_Done_MM_Var( font->library, variation );
  free( design );
  return ok;
}
