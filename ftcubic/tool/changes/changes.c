#include "tool/changes/changes.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "tool/layout/limits.h"

const char*
change_kind_name( Change_Kind kind )
{
  static const char* const names[CHANGE_KINDS] = {
    "characters", "metrics",     "substitution", "kerning",
    "marks",      "positioning", "glyph",        "text" };

  return names[kind];
}

Change*
change_add( Changes*    changes,
            Change_Kind kind,
            uint64_t    count,
            const char* first,
            const char* noun,
            const char* detail )
{
  if ( !ARRAY_ADD( changes, ( Change ){ .kind = kind, .count = count } ) )
    return NULL;

  Change* change = &changes->items[changes->count - 1];

  change->subject = count > 1 && noun
                      ? text_made( "%s and %" PRIu64 " more %s%s", first,
                                   count - 1, noun, count > 2 ? "s" : "" )
                      : text_made( "%s", first );
  change->detail  = text_made( "%s", detail );
  return change->subject && change->detail ? change : NULL;
}

bool
change_add_example( Change* change, const char* text )
{
  change->examples[change->example_count] = text_made( "%s", text );
  return change->examples[change->example_count++] != NULL;
}

void
sample_add( Sample* sample, Sample_Glyph glyph )
{
  if ( sample->count < MAX_SAMPLE_GLYPHS && glyph.glyph != NO_GLYPH )
    sample->glyphs[sample->count++] = glyph;
}

int32_t
length_change( const Matching* matching,
               int32_t         old_length,
               int32_t         new_length,
               int             terms )
{
  const int32_t old_em = matching->repertoires[OLD]->em;
  const int32_t new_em = matching->repertoires[NEW]->em;
  const double  scale  = (double)old_em / new_em;
  const double  change = new_length * scale - old_length;

  if ( old_em != new_em && fabs( change ) < terms *
                                              ( 1 + matching->roundings ) *
                                              ( 1 + scale ) / 2 )
    return 0;
  return (int32_t)lround( fmax( -1e9, fmin( 1e9, change ) ) );
}

static void
change_free( Change* change )
{
  free( change->subject );
  free( change->detail );
  for ( size_t i = 0; i < change->example_count; i++ )
    free( change->examples[i] );
}

int
change_order( const void* first, const void* second )
{
  const Change *a = first, *b = second;
  const int     subjects = strcmp( a->subject, b->subject );

  return a->kind != b->kind       ? ORDER( a->kind, b->kind )
         : a->weight != b->weight ? ORDER( b->weight, a->weight )
         : a->count != b->count   ? ORDER( b->count, a->count )
         : subjects               ? subjects
                                  : strcmp( a->detail, b->detail );
}

/* Makes a change stand for those after it too, which it frees. */
static bool
sum_up( Change* changes, size_t count )
{
  Change sum = { .kind = changes->kind };

  for ( size_t i = 0; i < count; i++ )
  {
    sum.count += changes[i].count;
    if ( i < MAX_EXAMPLES )
      sum.examples[sum.example_count++] =
        text_made( "%s: %s", changes[i].subject, changes[i].detail );
    change_free( &changes[i] );
  }
  sum.subject = text_made( "%zu smaller changes of %s", count,
                           change_kind_name( sum.kind ) );
  sum.detail = text_made( "not listed; %" PRIu64 " cases in all", sum.count );
  *changes   = sum;
  return sum.subject && sum.detail;
}

bool
changes_rank( Changes* changes )
{
  Change* items = changes->items;
  size_t  kept  = 0;
  bool    done  = true;

  ARRAY_SORT( changes, change_order );
  for ( size_t first = 0, end = 0; first < changes->count; first = end )
  {
    while ( end < changes->count && items[end].kind == items[first].kind )
      end++;

    size_t count = end - first;

    if ( count > MAX_LAYOUT_CHANGES + 1 )
    {
      done &= sum_up( items + first + MAX_LAYOUT_CHANGES,
                      count - MAX_LAYOUT_CHANGES );
      count = MAX_LAYOUT_CHANGES + 1;
    }
    memmove( items + kept, items + first, count * sizeof *items );
    kept += count;
  }
  changes->count = kept;
  return done;
}

void
changes_free( Changes* changes )
{
  for ( size_t i = 0; i < changes->count; i++ )
    change_free( &changes->items[i] );
  free( changes->items );
  *changes = ( Changes ){ NULL, 0, 0 };
}
