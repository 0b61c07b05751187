/* Glyphs that share a class in both fonts' tables change together.  So one */
/* pair of each two such classes is compared, and counts for them all.      */

#include <inttypes.h>
#include <math.h>

#include "tool/changes/changes.h"
#include "tool/layout/limits.h"

typedef enum Fate_
{
  FATE_MOVED,
  FATE_ATTACHED,
  FATE_DETACHED

} Fate;

typedef struct Joint_Class_
{
  int32_t  glyph; /* of the old font: the best example */
  uint32_t rank;
  uint32_t size;
  uint8_t  script;

} Joint_Class;

typedef struct Altered_Pair_
{
  Fate               fate;
  int32_t            x, y, around; /* the changes of its `Offset` */
  const Joint_Class* sides[2];

} Altered_Pair;

typedef struct Pair_Comparison_
{
  const Matching*   matching;
  const Scripts*    scripts; /* of the new font */
  const Pair_Table* tables[2];
  Pair_Kind         kind;
  Joint_Class*      classes[2];
  size_t            counts[2];
  ARRAY_OF( Altered_Pair ) altered;

} Pair_Comparison;

static uint64_t
joint_signature( const Pair_Comparison* comparison, int place, int32_t glyph )
{
  const int32_t glyphs[2]  = { glyph,
                               comparison->matching->partner[OLD][glyph] };
  uint64_t      signature  = 0;
  bool          in_a_table = false;

  if ( glyphs[NEW] == NO_GLYPH )
    return 0;
  for ( int side = OLD; side <= NEW; side++ )
  {
    const Pair_Table* table = comparison->tables[side];
    const int32_t     index =
      ( place ? table->column_of : table->row_of )[glyphs[side]];

    in_a_table |= index != NO_CLASS;
    signature = signature_with( signature, (uint32_t)index );
    if ( place )
      signature =
        signature_with_offset( signature, table->shift_of[glyphs[side]] );
  }
  return in_a_table
           ? signature_with( signature,
                             comparison->scripts->of_glyph[glyphs[NEW]] )
           : 0;
}

static void
gather_classes( Pair_Comparison* comparison,
                int              place,
                const Classes*   classes )
{
  const Matching*   matching = comparison->matching;
  const Repertoire* old      = matching->repertoires[OLD];

  comparison->counts[place] = classes->count;
  for ( int32_t glyph = 0; (size_t)glyph < old->glyphs.count; glyph++ )
  {
    if ( classes->of_item[glyph] == NO_CLASS )
      continue;

    Joint_Class* joint = &comparison->classes[place][classes->of_item[glyph]];
    const uint32_t rank = old->glyphs.items[glyph].rank;

    if ( joint->size++ == 0 || rank < joint->rank )
      *joint = ( Joint_Class ){
        glyph, rank, joint->size,
        comparison->scripts->of_glyph[matching->partner[OLD][glyph]] };
  }
}

/* `place` is 0 for a pair's first glyph, and 1 for its second. */
static bool
find_classes( Pair_Comparison* comparison, int place )
{
  const size_t count = comparison->matching->repertoires[OLD]->glyphs.count;
  uint64_t*    signatures = allocate( count, sizeof *signatures );
  Classes      classes    = { NULL, NULL, 0 };

  for ( size_t i = 0; signatures && i < count; i++ )
    signatures[i] = joint_signature( comparison, place, (int32_t)i );
  if ( signatures && classes_of_signatures( &classes, signatures, count ) )
    comparison->classes[place] =
      allocate( classes.count, sizeof( Joint_Class ) );
  if ( comparison->classes[place] )
    gather_classes( comparison, place, &classes );
  classes_free( &classes );
  free( signatures );
  return comparison->classes[place] != NULL;
}

static void
glyphs_of( const Pair_Comparison* comparison,
           const Altered_Pair*    pair,
           int                    side,
           int32_t                glyphs[2] )
{
  for ( int place = 0; place < 2; place++ )
    glyphs[place] =
      side == OLD
        ? pair->sides[place]->glyph
        : comparison->matching->partner[OLD][pair->sides[place]->glyph];
}

static Offset
offset_of( const Pair_Comparison* comparison,
           const Altered_Pair*    pair,
           int                    side )
{
  int32_t glyphs[2];

  glyphs_of( comparison, pair, side, glyphs );
  return pair_table_get( comparison->tables[side], glyphs[0], glyphs[1] );
}

static bool
compare_pair( Pair_Comparison* comparison, Altered_Pair pair )
{
  const uint8_t first = pair.sides[0]->script, second = pair.sides[1]->script;
  const bool    kerning = comparison->kind == PAIRS_KERNING;

  /* Text is shaped one script at a time. */
  if ( first != second && first != ANY_SCRIPT && second != ANY_SCRIPT )
    return true;

  const Offset old = offset_of( comparison, &pair, OLD );
  const Offset now = offset_of( comparison, &pair, NEW );

  if ( !kerning && old.applies != now.applies )
    pair.fate = now.applies ? FATE_ATTACHED : FATE_DETACHED;
  else if ( old.applies || now.applies )
  {
    pair.x = length_change( comparison->matching, old.x, now.x, 2 - kerning );
    pair.y = length_change( comparison->matching, old.y, now.y, 2 - kerning );
    pair.around =
      length_change( comparison->matching, old.around, now.around, 2 );
  }
  return ( pair.fate == FATE_MOVED && !pair.x && !pair.y && !pair.around ) ||
         ARRAY_ADD( &comparison->altered, pair );
}

static int
by_change( const Altered_Pair* a, const Altered_Pair* b )
{
  return a->fate != b->fate ? ORDER( a->fate, b->fate )
         : a->x != b->x     ? ORDER( a->x, b->x )
         : a->y != b->y     ? ORDER( a->y, b->y )
                            : ORDER( a->around, b->around );
}

static int
by_change_then_rank( const void* first, const void* second )
{
  const Altered_Pair *a = first, *b = second;
  const uint64_t      sum_a = (uint64_t)a->sides[0]->rank + a->sides[1]->rank;
  const uint64_t      sum_b = (uint64_t)b->sides[0]->rank + b->sides[1]->rank;

  return by_change( a, b ) ? by_change( a, b )
         : sum_a != sum_b  ? ORDER( sum_a, sum_b )
                           : ORDER( a->sides[0]->rank, b->sides[0]->rank );
}

static void
append_distance( char out[LINE_SIZE], int32_t amount, const char* words[2] )
{
  if ( amount )
    append( out, LINE_SIZE, "%s%d unit%s %s", *out ? ", " : "", abs( amount ),
            plural( (size_t)abs( amount ) ), words[amount > 0] );
}

static void
describe( char out[LINE_SIZE], Pair_Kind kind, const Altered_Pair* pair )
{
  const char* verb = kind == PAIRS_MARKS ? "attached" : "joined";
  char        distances[LINE_SIZE] = "";

  append_distance( distances, pair->x,
                   kind == PAIRS_KERNING
                     ? ( const char*[] ){ "narrower", "wider" }
                     : ( const char*[] ){ "left", "right" } );
  append_distance( distances, pair->y, ( const char*[] ){ "down", "up" } );
  append_distance(
    distances, pair->around,
    ( const char*[] ){ "less room outside", "more room outside" } );
  if ( pair->fate == FATE_MOVED )
    append( out, LINE_SIZE, "%s%s",
            kind == PAIRS_MARKS     ? "the mark moved "
            : kind == PAIRS_CURSIVE ? "the join moved "
                                    : "",
            distances );
  else
    append( out, LINE_SIZE, "%s %s",
            pair->fate == FATE_ATTACHED ? "newly" : "no longer", verb );
}

static void
append_offset( char out[LINE_SIZE], Pair_Kind kind, Offset offset )
{
  if ( kind == PAIRS_KERNING && offset.y == 0 )
    append( out, LINE_SIZE, "%d", offset.x );
  else if ( offset.applies )
    append( out, LINE_SIZE, "(%d, %d)", offset.x, offset.y );
  else
    append( out, LINE_SIZE, "loose" );
  if ( offset.around )
    append( out, LINE_SIZE, " with %d outside", offset.around );
}

static void
append_pair( char                   out[LINE_SIZE],
             const Pair_Comparison* comparison,
             const Altered_Pair*    pair )
{
  int32_t glyphs[2];

  glyphs_of( comparison, pair, OLD, glyphs );
  append_glyphs( out, comparison->matching->repertoires[OLD], glyphs, 2 );
}

static Sample
sample_of( const Pair_Comparison* comparison,
           const Altered_Pair*    pair,
           int                    side )
{
  const Offset  offset = offset_of( comparison, pair, side );
  const uint8_t script =
    pair->sides[pair->sides[0]->script == ANY_SCRIPT]->script;
  const bool attached = comparison->kind != PAIRS_KERNING && offset.applies;
  const bool leftwards =
    !attached &&
    script_runs_leftwards(
      comparison->scripts->list[script == ANY_SCRIPT ? 0 : script] );
  Sample  sample = { .count = 2 };
  int32_t glyphs[2];

  glyphs_of( comparison, pair, side, glyphs );
  sample.glyphs[leftwards] = ( Sample_Glyph ){ .glyph = glyphs[0] };
  sample.glyphs[!leftwards] =
    ( Sample_Glyph ){ .glyph = glyphs[1],
                      .y     = offset.y,
                      .stays = comparison->kind == PAIRS_MARKS };
  sample.glyphs[0].room = offset.x;
  sample.glyphs[1].room = offset.around;
  sample.glyphs[0].stays |= attached;
  return sample;
}

static uint64_t
pairs_alike( const Altered_Pair* pair )
{
  return (uint64_t)pair->sides[0]->size * pair->sides[1]->size;
}

static bool
add_group( Changes*               changes,
           const Pair_Comparison* comparison,
           const Altered_Pair*    pairs,
           size_t                 count )
{
  static const Change_Kind kinds[PAIR_KINDS] = { CHANGE_KERNING, CHANGE_MARKS,
                                                 CHANGE_POSITIONING };

  char     text[LINE_SIZE] = "", detail[LINE_SIZE] = "";
  uint64_t total = 0;

  for ( size_t i = 0; i < count; i++ )
    total += pairs_alike( &pairs[i] );
  append_pair( text, comparison, pairs );
  describe( detail, comparison->kind, pairs );

  Change* change = change_add( changes, kinds[comparison->kind], total, text,
                               "pair", detail );

  if ( !change )
    return false;
  change->weight = pairs->fate == FATE_MOVED
                     ? hypot( pairs->x, pairs->y ) + abs( pairs->around )
                     : 1e10 * (int)pairs->fate;
  for ( int side = OLD; side <= NEW; side++ )
    change->samples[side] = sample_of( comparison, pairs, side );

  for ( size_t i = 0; i < count && i < MAX_EXAMPLES; i++ )
  {
    text[0] = '\0';
    append_pair( text, comparison, &pairs[i] );
    if ( pairs_alike( &pairs[i] ) > 1 )
      append( text, sizeof text, " and %" PRIu64 " like it",
              pairs_alike( &pairs[i] ) - 1 );
    for ( int side = OLD; side <= NEW; side++ )
    {
      append( text, sizeof text, side == OLD ? ": " : ", now " );
      append_offset( text, comparison->kind,
                     offset_of( comparison, &pairs[i], side ) );
    }
    if ( !change_add_example( change, text ) )
      return false;
  }
  return true;
}

static bool
compare_classes( Changes*         changes,
                 Pair_Comparison* comparison,
                 Prober*          prober )
{
  size_t rows = comparison->counts[0];

  if ( rows > 0 &&
       comparison->counts[1] > 4 * (size_t)MAX_CLASS_PAIRS / rows )
  {
    rows              = 4 * (size_t)MAX_CLASS_PAIRS / comparison->counts[1];
    prober->truncated = true;
  }
  for ( size_t row = 0; row < rows; row++ )
    for ( size_t column = 0; column < comparison->counts[1]; column++ )
      if ( !compare_pair( comparison,
                          ( Altered_Pair ){
                            .sides = { &comparison->classes[0][row],
                                       &comparison->classes[1][column] } } ) )
        return false;

  const Altered_Pair* pairs = comparison->altered.items;

  ARRAY_SORT( &comparison->altered, by_change_then_rank );
  for ( size_t first = 0, end = 0; first < comparison->altered.count;
        first = end )
  {
    while ( end < comparison->altered.count &&
            by_change( &pairs[first], &pairs[end] ) == 0 )
      end++;
    if ( !add_group( changes, comparison, pairs + first, end - first ) )
      return false;
  }
  return true;
}

bool
changes_of_pairs( Changes* changes, const Layout_Pair* pair, Pair_Kind kind )
{
  Pair_Comparison comparison = {
    .matching = pair->matching,
    .scripts  = pair->probers[NEW]->scripts,
    .tables   = { &pair->surveys[OLD]->pairs[kind],
                  &pair->surveys[NEW]->pairs[kind] },
    .kind     = kind };
  const bool done =
    find_classes( &comparison, 0 ) && find_classes( &comparison, 1 ) &&
    compare_classes( changes, &comparison, pair->probers[NEW] );

  free( comparison.classes[0] );
  free( comparison.classes[1] );
  free( comparison.altered.items );
  return done;
}
