#include "tool/changes/changes.h"

static void
append_metric( char out[LINE_SIZE], int32_t value )
{
  if ( value == NO_METRIC )
    append( out, LINE_SIZE, "absent" );
  else
    append( out, LINE_SIZE, "%d", value );
}

/* A line at the metric's height, across some letters for scale. */
static Sample
height_sample( const Repertoire* repertoire, int32_t height )
{
  Sample sample = { .has_rule = true, .rule = height };

  for ( const char* letter = "Hxp"; *letter; letter++ )
  {
    const Encoding wanted = { (uint32_t)*letter, 0, 0 };

    sample_add( &sample, ( Sample_Glyph ){ .glyph = repertoire_find(
                                             repertoire, &wanted ) } );
  }
  return sample;
}

static bool
compare_metric( Changes*           changes,
                const Matching*    matching,
                const Line_Metric* metric,
                const int32_t      values[2] )
{
  const bool is_length =
    !metric->bit && values[OLD] != NO_METRIC && values[NEW] != NO_METRIC;
  const int32_t amount =
    is_length ? length_change( matching, values[OLD], values[NEW], 1 )
              : values[OLD] != values[NEW];
  char detail[LINE_SIZE] = "";

  if ( amount == 0 )
    return true;
  append_metric( detail, values[OLD] );
  append( detail, sizeof detail, ", now " );
  append_metric( detail, values[NEW] );
  if ( is_length &&
       matching->repertoires[OLD]->em != matching->repertoires[NEW]->em )
    append( detail, sizeof detail, " (%+d on the old em)", amount );

  Change* change =
    change_add( changes, CHANGE_METRICS, 1, metric->name, NULL, detail );

  if ( !change )
    return false;
  change->weight = is_length ? abs( amount ) : INT32_MAX;
  for ( int side = OLD; side <= NEW && is_length && metric->height; side++ )
    change->samples[side] = height_sample( matching->repertoires[side],
                                           metric->height * values[side] );
  return true;
}

bool
changes_of_metrics( Changes*        changes,
                    const Matching* matching,
                    const int32_t   old_values[LINE_METRICS],
                    const int32_t   new_values[LINE_METRICS] )
{
  for ( size_t i = 0; i < LINE_METRICS; i++ )
    if ( !compare_metric( changes, matching, &line_metrics[i],
                          ( int32_t[] ){ old_values[i], new_values[i] } ) )
      return false;
  return true;
}
