#include "tool/changes/matching.h"

#include <string.h>

#include "tool/layout/limits.h"
#include "tool/layout/probes.h"

enum
{
  /* How many substitutions may lie between a glyph and its characters. */
  MAX_GENERATIONS = 32
};

typedef struct Named_Glyph_
{
  const char* name;
  int32_t     glyph;

} Named_Glyph;

typedef ARRAY_OF( Named_Glyph ) Names;

static int32_t
glyph_count( const Matching* matching, int side )
{
  return (int32_t)matching->repertoires[side]->glyphs.count;
}

static bool
add_pair( Matching* matching, int32_t a, int32_t b )
{
  const Glyph_Pair pair = { { a, b } };

  for ( int side = OLD; side <= NEW; side++ )
    if ( pair.glyphs[side] != NO_GLYPH &&
         matching->partner[side][pair.glyphs[side]] == NO_GLYPH )
      matching->partner[side][pair.glyphs[side]] = pair.glyphs[!side];
  return ARRAY_ADD( &matching->pairs, pair );
}

static bool
pair_if_free( Matching* matching, int32_t a, int32_t b )
{
  return matching->partner[OLD][a] != NO_GLYPH ||
         matching->partner[NEW][b] != NO_GLYPH || add_pair( matching, a, b );
}

static int
by_name( const void* first, const void* second )
{
  const Named_Glyph *a = first, *b = second;
  const int          order = strcmp( a->name, b->name );

  return order ? order : ORDER( a->glyph, b->glyph );
}

static bool
list_free_names( Names* names, const Matching* matching, int side )
{
  for ( int32_t glyph = 0; glyph < glyph_count( matching, side ); glyph++ )
  {
    const char* name = matching->repertoires[side]->glyphs.items[glyph].name;

    if ( name && matching->partner[side][glyph] == NO_GLYPH &&
         !ARRAY_ADD( names, ( Named_Glyph ){ name, glyph } ) )
      return false;
  }
  ARRAY_SORT( names, by_name );
  return true;
}

static bool
match_names( Matching* matching )
{
  Names a = { NULL, 0, 0 }, b = { NULL, 0, 0 };
  bool  done = list_free_names( &a, matching, OLD ) &&
              list_free_names( &b, matching, NEW );

  for ( size_t i = 0, j = 0; done && i < a.count && j < b.count; )
  {
    const int order = strcmp( a.items[i].name, b.items[j].name );

    if ( order == 0 )
      done = add_pair( matching, a.items[i].glyph, b.items[j].glyph );
    i += order <= 0;
    j += order >= 0;
  }
  free( a.items );
  free( b.items );
  return done;
}

static bool
match_ids( Matching* matching, bool nameless_only )
{
  for ( int32_t i = 0;
        i < glyph_count( matching, OLD ) && i < glyph_count( matching, NEW );
        i++ )
    if ( !( nameless_only &&
            matching->repertoires[OLD]->glyphs.items[i].name &&
            matching->repertoires[NEW]->glyphs.items[i].name ) &&
         !pair_if_free( matching, i, i ) )
      return false;
  return true;
}

static bool
match_characters( Matching* matching )
{
  const Repertoire* old = matching->repertoires[OLD];

  /* Glyph 0 is that of every other character. */
  if ( !add_pair( matching, 0, 0 ) )
    return false;
  for ( size_t i = 0; i < old->encodings.count; i++ )
  {
    const Encoding* encoding = &old->encodings.items[i];
    const int32_t   glyph =
      repertoire_find( matching->repertoires[NEW], encoding );

    if ( glyph != NO_GLYPH && !add_pair( matching, encoding->glyph, glyph ) )
      return false;
  }
  return true;
}

/* Pairs what a probe gives in the old font with what it gives in the new. */
static bool
match_results( Matching* matching, const Probe* probe, Prober* prober )
{
  int32_t glyphs[MAX_RULE_GLYPHS];
  bool    wanted = false;

  for ( size_t i = 0; i < probe->result_count; i++ )
    wanted |= matching->partner[OLD][probe_result( probe )[i]] == NO_GLYPH;
  if ( !wanted || !matching_carry( matching, OLD, probe->numbers,
                                   probe->count, glyphs ) )
    return true;

  Probe* twin = probe_run( prober, &probe->setting, glyphs, probe->count );
  bool   done = twin != NULL;

  for ( size_t i = 0; done && twin->result_count == probe->result_count &&
                      i < probe->result_count;
        i++ )
    done = pair_if_free( matching, probe_result( probe )[i],
                         probe_result( twin )[i] );
  free( twin );
  return done;
}

static bool
match_by_shaping( Matching* matching, const Probes* probes, Prober* prober )
{
  size_t earlier = 0;

  for ( int i = 0; i < MAX_GENERATIONS && earlier < matching->pairs.count;
        i++ )
  {
    earlier = matching->pairs.count;
    for ( size_t j = 0; j < probes->count; j++ )
      if ( !match_results( matching, probes->items[j], prober ) )
        return false;
  }
  return true;
}

/* What names pair may in turn lead shaping to more. */
static bool
match_by_meaning( Matching* matching, Prober probers[2] )
{
  Probes     probes = { NULL, 0, 0 };
  const bool done   = match_characters( matching ) &&
                    probes_take( &probes, &probers[OLD], STAGE_SUBSTITUTION,
                                 ( Probe_Depth ){ .vary_contexts = true } ) &&
                    match_by_shaping( matching, &probes, &probers[NEW] ) &&
                    match_names( matching ) &&
                    match_by_shaping( matching, &probes, &probers[NEW] ) &&
                    match_ids( matching, true );

  probes_free( &probes );
  return done;
}

static int
by_glyphs( const void* first, const void* second )
{
  const Glyph_Pair *a = first, *b = second;
  const int         side = a->glyphs[OLD] != b->glyphs[OLD] ? OLD : NEW;

  return ORDER( a->glyphs[side], b->glyphs[side] );
}

static bool
finish( Matching* matching )
{
  size_t kept = 0;

  for ( int side = OLD; side <= NEW; side++ )
    for ( int32_t glyph = 0; glyph < glyph_count( matching, side ); glyph++ )
      if ( matching->partner[side][glyph] == NO_GLYPH &&
           !add_pair( matching, side == OLD ? glyph : NO_GLYPH,
                      side == NEW ? glyph : NO_GLYPH ) )
        return false;

  Glyph_Pair* pairs = matching->pairs.items;

  ARRAY_SORT( &matching->pairs, by_glyphs );
  for ( size_t i = 0; i < matching->pairs.count; i++ )
    if ( kept == 0 || by_glyphs( &pairs[kept - 1], &pairs[i] ) != 0 )
      pairs[kept++] = pairs[i];
  matching->pairs.count = kept;
  return true;
}

bool
matching_make( Matching*        matching,
               int              method,
               const Repertoire repertoires[2],
               Prober           probers[2] )
{
  if ( method == MATCH_USUAL )
    method = repertoire_names_all( &repertoires[OLD] ) &&
                 repertoire_names_all( &repertoires[NEW] )
               ? MATCH_NAME
               : MATCH_ID;
  *matching =
    ( Matching ){ .method      = method,
                  .repertoires = { &repertoires[OLD], &repertoires[NEW] } };

  for ( int side = OLD; side <= NEW; side++ )
  {
    matching->partner[side] =
      allocate( repertoires[side].glyphs.count, sizeof( int32_t ) );
    if ( !matching->partner[side] )
      return false;
    for ( int32_t glyph = 0; glyph < glyph_count( matching, side ); glyph++ )
      matching->partner[side][glyph] = NO_GLYPH;
  }

  if ( method == MATCH_CHARACTER )
    return match_by_meaning( matching, probers ) && finish( matching );
  return ( method == MATCH_ID || match_names( matching ) ) &&
         match_ids( matching, method == MATCH_NAME ) && finish( matching );
}

bool
matching_carry( const Matching* matching,
                int             side,
                const int32_t*  glyphs,
                size_t          count,
                int32_t*        out )
{
  bool whole = true;

  for ( size_t i = 0; i < count; i++ )
  {
    out[i] = matching->partner[side][glyphs[i]];
    whole  = whole && out[i] != NO_GLYPH;
  }
  return whole;
}

bool
matching_has( const Matching* matching, int32_t old_glyph, int32_t new_glyph )
{
  const Glyph_Pair pair = { { old_glyph, new_glyph } };

  return matching->partner[OLD][old_glyph] == new_glyph ||
         bsearch( &pair, matching->pairs.items, matching->pairs.count,
                  sizeof pair, by_glyphs );
}

void
matching_free( Matching* matching )
{
  free( matching->pairs.items );
  free( matching->partner[OLD] );
  free( matching->partner[NEW] );
  *matching = ( Matching ){ .method = MATCH_NAME };
}
