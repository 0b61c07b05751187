#include "tool/compare/findings.h"

#include <math.h>
#include <string.h>

#include "tool/layout/limits.h"

enum
{
  SAMPLE_GLYPH_AREA = 48 * 64
};

/* An edge that moves by a 64th of a pixel changes it by four levels, and an */
/* advance moves every later edge.                                           */
static int
badness( const Sighting* sighting )
{
  const int advance =
    abs( sighting->advance ) < 64 ? 4 * abs( sighting->advance ) : 255;

  return advance > sighting->levels ? advance : sighting->levels;
}

void
sighting_judge( Sighting*  sighting,
                Difference difference,
                FT_Pos     advance_change,
                int        tolerance )
{
  sighting->levels = (uint8_t)difference.levels;
  sighting->pixels = (uint32_t)difference.pixels;
  sighting->advance =
    (int32_t)fmax( -INT32_MAX, fmin( INT32_MAX, (double)advance_change ) );
  sighting->verdict =
    badness( sighting ) > tolerance ? VERDICT_DIFFERENT : VERDICT_SAME;
}

static int
worst_first( const void* first, const void* second )
{
  const Sighting *a = first, *b = second;

  return a->verdict != b->verdict       ? ORDER( b->verdict, a->verdict )
         : badness( a ) != badness( b ) ? ORDER( badness( b ), badness( a ) )
         : a->pixels != b->pixels       ? ORDER( b->pixels, a->pixels )
         : a->subject != b->subject     ? ORDER( a->subject, b->subject )
         : a->location != b->location   ? ORDER( a->location, b->location )
                                        : ORDER( a->style, b->style );
}

/* The sightings of one subject, under the worst of them. */
typedef struct Bundle_
{
  Sighting worst;
  size_t   first, count;

} Bundle;

/* Moves the sightings to the findings, each subject's together. */
static bool
bundle_up( Findings*  findings,
           Sightings* lists,
           size_t     count,
           Bundle*    bundles,
           size_t     subjects )
{
  size_t total = 0;

  for ( size_t i = 0; i < count; i++ )
    for ( size_t j = 0; j < lists[i].count; j++ )
      bundles[lists[i].items[j].subject].count++;
  for ( size_t i = 0; i < subjects; i++ )
  {
    bundles[i].first = findings->sightings.count + total;
    total += bundles[i].count;
    bundles[i].count = 0;
  }
  if ( !ARRAY_RESERVE( &findings->sightings, total ) )
    return false;
  findings->sightings.count += total;

  for ( size_t i = 0; i < count; i++ )
    for ( size_t j = 0; j < lists[i].count; j++ )
    {
      Bundle* bundle = &bundles[lists[i].items[j].subject];

      findings->sightings.items[bundle->first + bundle->count++] =
        lists[i].items[j];
    }
  return true;
}

/* Sorts within and among the bundles, and returns how many are not empty. */
static size_t
rank_bundles( Findings* findings, Bundle* bundles, size_t subjects )
{
  size_t kept = 0;

  for ( size_t i = 0; i < subjects; i++ )
    if ( bundles[i].count > 0 )
    {
      Sighting* sightings = findings->sightings.items + bundles[i].first;

      qsort( sightings, bundles[i].count, sizeof *sightings, worst_first );
      bundles[kept++] =
        ( Bundle ){ *sightings, bundles[i].first, bundles[i].count };
    }
  qsort( bundles, kept, sizeof *bundles, worst_first );
  return kept;
}

static Finding*
add_finding( Findings*   findings,
             Change_Kind kind,
             size_t      first,
             size_t      count )
{
  findings->counts[kind]++;
  return ARRAY_ADD( &findings->list, ( Finding ){ kind,
                                                  NULL,
                                                  { NO_GLYPH, NO_GLYPH },
                                                  NO_CHARACTER,
                                                  first,
                                                  count } )
           ? &findings->list.items[findings->list.count - 1]
           : NULL;
}

bool
findings_add_sightings( Findings*     findings,
                        Change_Kind   kind,
                        Sightings*    lists,
                        size_t        count,
                        Finding_Namer namer,
                        void*         user )
{
  size_t subjects = 0;

  for ( size_t i = 0; i < count; i++ )
    for ( size_t j = 0; j < lists[i].count; j++ )
      if ( lists[i].items[j].subject >= subjects )
        subjects = (size_t)lists[i].items[j].subject + 1;

  Bundle* bundles = allocate( subjects, sizeof *bundles );
  bool    done =
    bundles && bundle_up( findings, lists, count, bundles, subjects );

  for ( size_t i = 0; i < count; i++ )
  {
    free( lists[i].items );
    lists[i] = ( Sightings ){ NULL, 0, 0 };
  }
  subjects = done ? rank_bundles( findings, bundles, subjects ) : 0;
  for ( size_t i = 0; done && i < subjects; i++ )
  {
    Finding* finding =
      add_finding( findings, kind, bundles[i].first, bundles[i].count );

    done = finding && namer( user, finding, bundles[i].worst.subject );
  }
  free( bundles );
  return done;
}

typedef struct Placed_Change_
{
  const Change* change;
  size_t        location;

} Placed_Change;

static int
by_location( const void* first, const void* second )
{
  const Placed_Change *a = first, *b = second;
  const int            order = change_order( a->change, b->change );

  return order ? order : ORDER( a->location, b->location );
}

static bool
add_recurring( Findings* findings, const Placed_Change* placed, size_t count )
{
  const Change* change = placed->change;
  Finding*      finding =
    add_finding( findings, change->kind, findings->sightings.count, count );

  if ( !finding || !ARRAY_RESERVE( &findings->sightings, count ) )
    return false;
  for ( size_t i = 0; i < count; i++ )
    findings->sightings.items[findings->sightings.count++] = ( Sighting ){
      .source = (uint32_t)( placed[i].change - findings->changes.items ),
      .area   = SAMPLE_GLYPH_AREA *
              (uint32_t)( change->samples[OLD].count +
                          change->samples[NEW].count ) /
              2,
      .location = (uint16_t)placed[i].location,
      .style    = NO_STYLE,
      .verdict  = VERDICT_DIFFERENT };
  finding->subject = text_made( "%s", change->subject );
  return finding->subject != NULL;
}

bool
findings_add_changes( Findings* findings, Changes* lists, size_t count )
{
  Changes* all   = &findings->changes;
  size_t   total = 0, used = 0;

  for ( size_t i = 0; i < count; i++ )
    total += lists[i].count;

  Placed_Change* placed = allocate( total, sizeof *placed );
  bool           done   = placed && ARRAY_RESERVE( all, total );

  for ( size_t i = 0; done && i < count; i++ )
  {
    for ( size_t j = 0; j < lists[i].count; j++ )
    {
      all->items[all->count] = lists[i].items[j];
      placed[used++] = ( Placed_Change ){ &all->items[all->count++], i };
    }
    lists[i].count = 0;
  }
  if ( done )
    qsort( placed, used, sizeof *placed, by_location );
  for ( size_t first = 0, end = 0; done && first < used; first = end )
  {
    while ( end < used &&
            change_order( placed[first].change, placed[end].change ) == 0 )
      end++;
    done = add_recurring( findings, placed + first, end - first );
  }
  free( placed );
  return done;
}

bool
findings_note( Findings* findings, char* note )
{
  if ( note && ARRAY_ADD( &findings->notes, note ) )
    return true;
  free( note );
  return false;
}

const Change*
sighting_change( const Findings* findings, const Sighting* sighting )
{
  return sighting->style == NO_STYLE
           ? &findings->changes.items[sighting->source]
           : NULL;
}

const char*
sighting_detail( const Findings* findings,
                 const Sighting* sighting,
                 char            out[LINE_SIZE] )
{
  const Change* change = sighting_change( findings, sighting );

  out[0] = '\0';
  if ( change )
    append( out, LINE_SIZE, "%s", change->detail );
  else if ( sighting->verdict != VERDICT_DIFFERENT )
    append( out, LINE_SIZE,
            sighting->verdict == VERDICT_ONE_FAILS ? "cannot be drawn from %s"
                                                   : "only in %s",
            findings->names[sighting->side] );
  if ( sighting->pixels > 0 )
    append( out, LINE_SIZE, "%u pixel%s off by up to %d", sighting->pixels,
            plural( sighting->pixels ), sighting->levels );
  if ( sighting->advance )
    append( out, LINE_SIZE, "%sadvance %+.2f px", *out ? ", " : "",
            sighting->advance / 64.0 );
  return out;
}

const char*
sighting_place( const Findings* findings,
                const Sighting* sighting,
                char            out[LINE_SIZE] )
{
  const Change* change = sighting_change( findings, sighting );

  out[0] = '\0';
  if ( sighting->verdict == VERDICT_ONE_MISSING ||
       ( change && ( change->kind == CHANGE_CHARACTERS ||
                     change->kind == CHANGE_GLYPH ) ) )
    return out;
  if ( !change )
    style_text( &findings->styles.items[sighting->style], out );
  if ( findings->locations.count > 1 &&
       !( change && change->kind == CHANGE_SUBSTITUTION &&
          sighting->location == 0 ) )
    append( out, LINE_SIZE, "%s%s", *out ? ", " : "",
            findings->locations.items[sighting->location].label );
  return out;
}

static size_t
other_locations( const Findings* findings, const Finding* finding )
{
  bool   seen[MAX_LOCATIONS] = { false };
  size_t count               = 0;

  for ( size_t i = 0; i < finding->count; i++ )
  {
    const size_t at = findings->sightings.items[finding->first + i].location;

    count += !seen[at];
    seen[at] = true;
  }
  return count - 1;
}

const char*
finding_line( const Findings* findings,
              const Finding*  finding,
              char            out[LINE_SIZE] )
{
  const Sighting* worst = &findings->sightings.items[finding->first];
  const size_t    more  = other_locations( findings, finding );
  char            detail[LINE_SIZE], place[LINE_SIZE];

  out[0] = '\0';
  sighting_place( findings, worst, place );
  if ( finding->kind < CHANGE_GLYPH )
    append( out, LINE_SIZE, "%s: ", change_kind_name( finding->kind ) );
  append( out, LINE_SIZE,
          finding->kind == CHANGE_TEXT ? "\"%s\": %s%s%s" : "%s: %s%s%s",
          finding->subject, sighting_detail( findings, worst, detail ),
          *place ? " at " : "", place );
  if ( more > 0 )
    append( out, LINE_SIZE, " and %zu more location%s", more,
            plural( more ) );
  return out;
}

size_t
findings_of_layout( const Findings* findings )
{
  return findings->list.count - findings->counts[CHANGE_GLYPH] -
         findings->counts[CHANGE_TEXT];
}

size_t
findings_of_images( const Findings* findings )
{
  size_t count = 0;

  for ( size_t i = 0; i < findings->images.count; i++ )
    count += findings->images.items[i].failure != NULL;
  return count;
}

bool
findings_differ( const Findings* findings )
{
  return findings->list.count > 0 || findings_of_images( findings ) > 0;
}

void
findings_free( Findings* findings )
{
  for ( size_t i = 0; i < findings->list.count; i++ )
    free( findings->list.items[i].subject );
  for ( size_t i = 0; i < findings->images.count; i++ )
  {
    free( findings->images.items[i].name );
    free( findings->images.items[i].failure );
  }
  for ( size_t i = 0; i < findings->notes.count; i++ )
    free( findings->notes.items[i] );
  free( findings->list.items );
  free( findings->images.items );
  free( findings->notes.items );
  free( findings->styles.items );
  free( findings->sightings.items );
  changes_free( &findings->changes );
  locations_free( &findings->locations );
}
