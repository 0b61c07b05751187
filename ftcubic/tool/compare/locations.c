#include "tool/compare/locations.h"

#include <math.h>
#include <string.h>

#include "ftlimits.h"
#include "sfnt/masters.h"
#include "tool/layout/limits.h"
#include "tool/layout/pair_classes.h"

const Option masters_options[] = { { "masters", 0, NULL,
                                     "at every master and named instance too",
                                     parse_flag, 0 },
                                   { 0 } };

typedef struct Search_
{
  Locations*       locations;
  const Tool_Font* fonts;
  size_t           count;
  ARRAY_OF( uint64_t ) places; /* a signature for each location */

} Search;

bool
locations_add( Locations*  locations,
               const char* label,
               const char* axes,
               bool        named )
{
  if ( locations->count == MAX_LOCATIONS )
    return FAIL( "there are more masters and named instances than the limit "
                 "of %d",
                 MAX_LOCATIONS );
  if ( !ARRAY_ADD( locations, ( Location ){ .named = named } ) )
    return false;

  Location* location = &locations->items[locations->count - 1];

  location->label = text_made( "%s", label );
  location->axes  = axes ? text_made( "%s", axes ) : NULL;
  return location->label && ( location->axes || !axes );
}

void
locations_free( Locations* locations )
{
  for ( size_t i = 0; i < locations->count; i++ )
  {
    free( locations->items[i].label );
    free( locations->items[i].axes );
  }
  free( locations->items );
  *locations = ( Locations ){ NULL, 0, 0 };
}

static int
instance_of( const Location* location, const Tool_Font* font )
{
  char name[INSTANCE_NAME_SIZE];

  for ( int i = 0; location->named && i < instance_count( font->variation );
        i++ )
    if ( strcmp( instance_name( font->tables, font->variation, i, name ),
                 location->label ) == 0 )
      return i;
  return NO_INSTANCE;
}

static double
within( const FT_Var_Axis* axis, double value )
{
  return fmax( (double)axis->minimum / 65536,
               fmin( (double)axis->maximum / 65536, value ) );
}

static double
axis_value( const Location*  location,
            const Tool_Font* opened,
            int              instance,
            FT_UInt          index )
{
  const FT_Var_Axis* axis = &opened->variation->axis[index];
  char               item[ITEM_SIZE];
  hb_variation_t     setting;

  if ( !location->axes )
    return (double)opened->coordinates[index] / 65536;
  if ( instance != NO_INSTANCE )
    return within(
      axis,
      (double)opened->variation->namedstyle[instance].coords[index] / 65536 );
  for ( const char* list = location->axes; next_list_item( &list, item ); )
    if ( hb_variation_from_string( item, -1, &setting ) &&
         setting.tag == axis->tag && !isnan( setting.value ) )
      return within( axis, setting.value );
  return (double)axis->def / 65536;
}

bool
location_go_to( const Location* location, Tool_Font* font )
{
  if ( !location->axes || !font->variation )
    return true;

  const int instance = instance_of( location, font );

  for ( FT_UInt i = 0; i < font->variation->num_axis; i++ )
    font->coordinates[i] =
      lround( 65536 * axis_value( location, font, instance, i ) );
  return font_apply_axes( font, false );
}

/* The roundest number that a font cannot tell from the value. */
static double
rounded( const FT_Var_Axis* axis, double value )
{
  const double slack =
    ( (double)axis->maximum - (double)axis->minimum ) / 65536 / 16384;

  for ( int digits = 0; digits < 6; digits++ )
  {
    const double near =
      round( value * pow( 10, digits ) ) / pow( 10, digits );

    if ( fabs( near - value ) <= slack )
      return near + 0.0;
  }
  return value;
}

/* Adds a location unless all the fonts are already compared there. */
static bool
consider( Search* search, const Location* location )
{
  uint64_t place = 0;

  for ( const Tool_Font* font = search->fonts;
        font < search->fonts + search->count; font++ )
  {
    const int instance = instance_of( location, font );

    for ( FT_UInt i = 0; font->variation && i < font->variation->num_axis;
          i++ )
      place = signature_with(
        place,
        (uint64_t)llround(
          65536 * rounded( &font->variation->axis[i],
                           axis_value( location, font, instance, i ) ) ) );
  }
  for ( size_t i = 0; i < search->places.count; i++ )
    if ( search->places.items[i] == place )
      return true;
  return ARRAY_ADD( &search->places, place ) &&
         locations_add( search->locations, location->label, location->axes,
                        location->named );
}

/* Lists all the axes, or just those that are off their default. */
static void
spell_axes( char             out[LINE_SIZE],
            const FT_MM_Var* space,
            const FT_Fixed*  coordinates,
            bool             all )
{
  char tag[TAG_SIZE];

  out[0] = '\0';
  for ( FT_UInt i = 0; space && i < space->num_axis; i++ )
  {
    const FT_Var_Axis* axis = &space->axis[i];
    const double value      = rounded( axis, (double)coordinates[i] / 65536 );

    if ( all || value != rounded( axis, (double)axis->def / 65536 ) )
      append( out, LINE_SIZE, "%s%s=%.7g", *out ? "," : "",
              tag_text( axis->tag, tag ), value );
  }
  if ( !*out )
    append( out, LINE_SIZE, "default" );
}

static bool
consider_instances( Search* search, const Tool_Font* font )
{
  char label[LINE_SIZE], axes[LINE_SIZE];

  for ( int i = 0; i < instance_count( font->variation ); i++ )
  {
    const FT_Fixed* coordinates = font->variation->namedstyle[i].coords;
    Location        location    = { label, axes, true };

    /* A name that is missing, or that an earlier one has, cannot serve. */
    instance_name( font->tables, font->variation, i, label );
    location.named = *label && instance_of( &location, font ) == i;
    if ( !location.named )
      spell_axes( label, font->variation, coordinates, false );
    spell_axes( axes, font->variation, coordinates, true );
    if ( !consider( search, &location ) )
      return false;
  }
  return true;
}

static bool
consider_masters( Search* search, const Tool_Font* font )
{
  Tool_Font twin;
  Masters   masters;
  char      label[LINE_SIZE], axes[LINE_SIZE];

  if ( !font->variation )
    return true;
  if ( !font_open_twin( &twin, font ) )
    return false;

  bool done = !masters_find( &masters, twin.face, MASTERS_OF_ANYTHING );

  if ( !done )
    report_no_memory();
  if ( masters.truncated )
    done = FAIL( "%s: it has more masters than the limit of %d", font->path,
                 MAX_MASTERS );
  for ( size_t i = 0; done && i <= masters.count; i++ )
    if ( !masters_go_to( &masters, twin.face, i ) &&
         !FT_Get_Var_Design_Coordinates( twin.face, twin.variation->num_axis,
                                         twin.coordinates ) )
    {
      spell_axes( label, twin.variation, twin.coordinates, false );
      spell_axes( axes, twin.variation, twin.coordinates, true );
      done = consider( search, &( Location ){ label, axes, false } );
    }
  masters_free( &masters );
  font_close( &twin );
  return done;
}

bool
locations_find( Locations*       locations,
                const Tool_Font* fonts,
                size_t           count,
                bool             masters )
{
  Search           search = { locations, fonts, count, { NULL, 0, 0 } };
  const Tool_Font* last = &fonts[fonts[count - 1].variation ? count - 1 : 0];
  char             label[LINE_SIZE];

  spell_axes( label, last->variation, last->coordinates, false );

  bool done = consider( &search, &( Location ){ label, NULL, false } );

  for ( size_t i = 0; masters && done && i < count; i++ )
    done = consider_instances( &search, &fonts[i] );
  for ( size_t i = 0; masters && done && i < count; i++ )
    done = consider_masters( &search, &fonts[i] );
  free( search.places.items );
  return done;
}
