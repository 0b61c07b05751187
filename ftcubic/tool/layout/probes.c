#include "tool/layout/probes.h"

#include <string.h>

Probe*
probe_make( const Setting* setting,
            const int32_t* glyphs,
            size_t         count,
            const int32_t* result,
            size_t         result_count )
{
  Probe* probe =
    allocate( 1, sizeof *probe + ( count + result_count ) * sizeof *glyphs );

  if ( !probe )
    return NULL;
  probe->setting       = *setting;
  probe->is_spot_check = false;
  probe->count         = (uint32_t)count;
  probe->result_count  = (uint32_t)result_count;
  memcpy( probe->numbers, glyphs, count * sizeof *glyphs );
  if ( result_count )
    memcpy( probe->numbers + count, result, result_count * sizeof *result );
  return probe;
}

Probe*
probe_make_idle( const Setting* setting, const int32_t* glyphs, size_t count )
{
  static const int32_t zeros[MAX_PROBE_RESULT];

  return setting->stage == STAGE_SUBSTITUTION
           ? probe_make( setting, glyphs, count, glyphs, count )
           : probe_make( setting, glyphs, count, zeros, ADJUSTMENTS * count );
}

int
setting_order( const Setting* a, const Setting* b )
{
  return a->stage != b->stage         ? ORDER( a->stage, b->stage )
         : a->script != b->script     ? ORDER( a->script, b->script )
         : a->language != b->language ? ORDER( a->language, b->language )
                                      : ORDER( a->feature, b->feature );
}

Probe*
probe_run( Prober*        prober,
           const Setting* setting,
           const int32_t* glyphs,
           size_t         count )
{
  int32_t result[MAX_PROBE_RESULT] = { 0 };
  size_t  length                   = 0;

  if ( setting_order( setting, &prober->setting ) != 0 ||
       setting->value != prober->setting.value )
    prober_select( prober, setting, "" );

  const Shaped shaped = prober_run( prober, glyphs, count );

  if ( setting->stage == STAGE_SUBSTITUTION )
    for ( ; length < shaped.count && length < MAX_PROBE_RESULT; length++ )
    {
      const hb_codepoint_t glyph = shaped.glyphs[length].codepoint;

      result[length] =
        glyph < prober->repertoire->glyphs.count ? (int32_t)glyph : 0;
    }
  else
    for ( size_t i = 0; i < count; i++, length += ADJUSTMENTS )
      if ( i < shaped.count )
      {
        const hb_glyph_position_t* place = &shaped.positions[i];

        result[length + ADJUST_X] = place->x_offset;
        result[length + ADJUST_Y] = place->y_offset;
        result[length + ADJUST_ADVANCE] =
          (int32_t)( (int64_t)place->x_advance - place->y_advance );
      }
  return prober->failed
           ? NULL
           : probe_make( setting, glyphs, count, result, length );
}

bool
probe_is_idle( const Probe* probe )
{
  const int32_t* result = probe_result( probe );

  if ( probe->setting.stage == STAGE_SUBSTITUTION )
    return probe->result_count == probe->count &&
           memcmp( result, probe->numbers, probe->count * sizeof *result ) ==
             0;
  for ( size_t i = 0; i < probe->result_count; i++ )
    if ( result[i] )
      return false;
  return true;
}

int
probe_order( const void* first, const void* second )
{
  const Probe *a = *(const Probe*const*)first,
              *b = *(const Probe*const*)second;
  int order      = setting_order( &a->setting, &b->setting );

  if ( !order )
    order = ORDER( a->setting.value, b->setting.value );
  for ( size_t i = 0; !order && i < a->count && i < b->count; i++ )
    order = ORDER( a->numbers[i], b->numbers[i] );
  return order ? order : ORDER( a->count, b->count );
}

bool
probes_add( Probes* probes, Probe* probe )
{
  if ( probe && ARRAY_ADD( probes, probe ) )
    return true;
  free( probe );
  return false;
}

const Probe*
probes_find( const Probes* probes, const Probe* wanted )
{
  Probe* const* found = probes->count
                          ? bsearch( &wanted, probes->items, probes->count,
                                     sizeof *probes->items, probe_order )
                          : NULL;

  return found ? *found : NULL;
}

void
probes_free( Probes* probes )
{
  for ( size_t i = 0; i < probes->count; i++ )
    free( probes->items[i] );
  free( probes->items );
  *probes = ( Probes ){ NULL, 0, 0 };
}
