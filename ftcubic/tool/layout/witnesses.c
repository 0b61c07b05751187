#include "tool/layout/witnesses.h"

#include "tool/layout/limits.h"

enum
{
  /* A rule's parts, in the order in which chained ones store them. */
  BEFORE,
  INPUT,
  AFTER,
  PARTS,

  MAX_SMALL_SET     = 8,
  MAX_FEATURE_VALUE = 255 /* HarfBuzz's */
};

typedef struct Glyph_Set_
{
  const int32_t* glyphs;
  size_t         count;
  bool*          varied; /* for a set that many rules share; else NULL */

} Glyph_Set;

/* Where a rule stores a part's 16-bit items.  Those BEFORE run backwards. */
typedef struct Part_
{
  size_t at, count;

} Part;

/* The glyphs of each class.  Class 0, all the rest, has just one. */
typedef struct Class_Sets_
{
  size_t     count;
  Glyph_Set* sets;
  bool*      varied;
  int32_t*   glyphs;

} Class_Sets;

static void
emit( const Witness_Search* search,
      const int32_t*        glyphs,
      size_t                count,
      uint32_t              value )
{
  for ( size_t i = 0; i < count; i++ )
    if ( glyphs[i] < 0 || glyphs[i] >= search->lookups->glyph_count )
      return;
  if ( lookups_spend( search->lookups, 8 * count ) )
    search->found( search->user, glyphs, count, value );
}

static bool
fits( const Witness_Search* search, size_t count )
{
  search->lookups->prober->truncated |= count > MAX_RULE_GLYPHS;
  return count > 0 && count <= MAX_RULE_GLYPHS;
}

static bool
is_better( const Lookups* lookups, int32_t glyph, int32_t other )
{
  const Listed_Glyph* glyphs = lookups->prober->repertoire->glyphs.items;

  return glyph < lookups->glyph_count &&
         ( other == NO_GLYPH || glyphs[glyph].rank < glyphs[other].rank );
}

static int32_t
best_of( Lookups* lookups, Glyph_Set set )
{
  int32_t best = NO_GLYPH;

  if ( lookups_spend( lookups, set.count ) )
    for ( size_t i = 0; i < set.count; i++ )
      if ( is_better( lookups, set.glyphs[i], best ) )
        best = set.glyphs[i];
  return best;
}

/* Emits the best glyph of each set, then the others of one set at a time. */
static void
vary( const Witness_Search* search,
      const Glyph_Set*      sets,
      size_t                count,
      size_t                input )
{
  int32_t glyphs[MAX_RULE_GLYPHS] = { 0 };

  for ( size_t i = 0; i < count; i++ )
    glyphs[i] = best_of( search->lookups, sets[i] );
  emit( search, glyphs, count, 1 );

  for ( size_t i = 0; i < count; i++ )
  {
    const int32_t best = glyphs[i];
    const bool    thorough =
      search->vary_contexts || sets[i].count <= MAX_SMALL_SET;

    if ( ( i != input && !thorough ) || ( sets[i].varied && *sets[i].varied &&
                                          ( i != input || !thorough ) ) )
      continue;
    if ( sets[i].varied )
      *sets[i].varied = true;
    for ( size_t j = 0; j < sets[i].count; j++ )
    {
      glyphs[i] = sets[i].glyphs[j];
      if ( glyphs[i] != best )
        emit( search, glyphs, count, 1 );
    }
    glyphs[i] = best;
  }
}

static Glyph_Set
set_of( const Glyph_Array* array )
{
  return ( Glyph_Set ){ array->items, array->count, NULL };
}

static void
class_sets_free( Class_Sets* classes )
{
  free( classes->sets );
  free( classes->varied );
  free( classes->glyphs );
}

static void
fill_class_sets( Class_Sets*     classes,
                 const Lookups*  lookups,
                 const uint16_t* class_of )
{
  int32_t rest = NO_GLYPH;
  size_t  end  = 1;

  for ( int32_t glyph = 0; glyph < lookups->glyph_count; glyph++ )
    if ( class_of[glyph] )
      classes->sets[class_of[glyph]].count++;
    else if ( is_better( lookups, glyph, rest ) )
      rest = glyph;

  classes->glyphs[0] = rest;
  classes->sets[0]   = ( Glyph_Set ){ classes->glyphs, rest >= 0, NULL };
  for ( size_t i = 1; i < classes->count; i++ )
  {
    const size_t start = end;

    end += classes->sets[i].count;
    classes->sets[i] =
      ( Glyph_Set ){ classes->glyphs + start, 0, classes->varied + i };
  }
  for ( int32_t glyph = 0; glyph < lookups->glyph_count; glyph++ )
    if ( class_of[glyph] )
    {
      Glyph_Set* set = &classes->sets[class_of[glyph]];

      classes
        ->glyphs[(size_t)( set->glyphs - classes->glyphs ) + set->count++] =
        glyph;
    }
}

/* No classes at all if the work is to stop. */
static Class_Sets
class_sets_read( Lookups* lookups, Span definition )
{
  uint16_t*  class_of = classes_read( lookups, definition );
  Class_Sets classes  = { 1, NULL, NULL, NULL };

  if ( !class_of )
    return ( Class_Sets ){ 0, NULL, NULL, NULL };
  for ( int32_t glyph = 0; glyph < lookups->glyph_count; glyph++ )
    if ( class_of[glyph] >= classes.count )
      classes.count = (size_t)class_of[glyph] + 1;
  classes.sets   = allocate( classes.count, sizeof *classes.sets );
  classes.varied = allocate( classes.count, sizeof *classes.varied );
  classes.glyphs =
    allocate( (size_t)lookups->glyph_count + 1, sizeof *classes.glyphs );

  lookups->prober->failed |=
    !classes.sets || !classes.varied || !classes.glyphs;
  if ( classes.sets && classes.varied && classes.glyphs &&
       lookups_spend( lookups, classes.count ) )
    fill_class_sets( &classes, lookups, class_of );
  else
    classes.count = 0;
  free( class_of );
  return classes;
}

static Glyph_Set
class_set( const Class_Sets* classes, size_t index )
{
  return index < classes->count ? classes->sets[index]
                                : ( Glyph_Set ){ NULL, 0, NULL };
}

/* Finds the parts of a rule that starts at `at`, and returns its length.   */
/* `implied` is 1 where the first input is counted but stored elsewhere, and */
/* its part then starts an item early.                                       */
static size_t
find_parts(
  Lookup_Type type, Span rule, size_t at, size_t implied, Part parts[PARTS] )
{
  parts[BEFORE] = parts[INPUT] = parts[AFTER] = ( Part ){ 0, 0 };
  if ( type == LOOKUP_LIGATURE )
    parts[INPUT] = ( Part ){ 2, get_u16( rule, 2 ) };
  else if ( type == LOOKUP_CONTEXT )
    parts[INPUT] = ( Part ){ at + 4 - 2 * implied, get_u16( rule, at ) };
  else
    for ( int part = BEFORE; part < PARTS; part++ )
    {
      if ( type == LOOKUP_REVERSE && part == INPUT )
      {
        parts[part] = ( Part ){ 2, 1 };
        continue;
      }
      parts[part] = ( Part ){ at + 2 - ( part == INPUT ? 2 * implied : 0 ),
                              get_u16( rule, at ) };
      at          = parts[part].at + 2 * parts[part].count;
    }
  return parts[INPUT].count
           ? parts[BEFORE].count + parts[INPUT].count + parts[AFTER].count
           : 0;
}

/* Where the item for a place of the text is stored, and in which part. */
static size_t
item_at( const Part parts[PARTS], size_t place, int* part )
{
  for ( *part = BEFORE; *part < AFTER && place >= parts[*part].count;
        ++*part )
    place -= parts[*part].count;
  return parts[*part].at +
         2 * ( *part == BEFORE ? parts[BEFORE].count - 1 - place : place );
}

/* A rule of glyphs if `classes` is NULL.  `first` is its first input. */
static void
try_rule( const Witness_Search* search,
          Lookup_Type           type,
          Span                  rule,
          const Class_Sets*     classes,
          int32_t               first )
{
  Part         parts[PARTS];
  Glyph_Set    sets[MAX_RULE_GLYPHS];
  int32_t      items[MAX_RULE_GLYPHS];
  const size_t count = find_parts( type, rule, 0, 1, parts );

  if ( !fits( search, count ) )
    return;
  for ( size_t i = 0; i < count; i++ )
  {
    int          part;
    const size_t at = item_at( parts, i, &part );

    items[i] = i == parts[BEFORE].count ? first : get_u16( rule, at );
    if ( classes )
      sets[i] = class_set( &classes[part], (size_t)items[i] );
  }
  if ( classes )
    vary( search, sets, count, parts[BEFORE].count );
  else
    emit( search, items, count, 1 );
}

static void
try_rule_set( const Witness_Search* search,
              Lookup_Type           type,
              Span                  rules,
              const Class_Sets*     classes,
              int32_t               first )
{
  const size_t count = lookups_count( search->lookups, rules, 0 );

  for ( size_t i = 0; i < count; i++ )
    try_rule( search, type, follow( rules, 2 + 2 * i ), classes, first );
}

static void
try_class_rules( const Witness_Search* search, const Subtable* subtable )
{
  const bool   chained = subtable->type == LOOKUP_CHAINED;
  const size_t at      = chained ? 10 : 6;
  const size_t count = lookups_count( search->lookups, subtable->bytes, at );
  Class_Sets   classes[PARTS] = { { 0, NULL, NULL, NULL } };

  for ( size_t part = BEFORE; part < PARTS; part++ )
    if ( chained || part == INPUT )
      classes[part] = class_sets_read(
        search->lookups,
        follow( subtable->bytes, chained ? 4 + 2 * part : 4 ) );
  for ( size_t i = 0; i < count; i++ )
    try_rule_set( search, subtable->type,
                  follow( subtable->bytes, at + 2 + 2 * i ), classes,
                  (int32_t)i );
  for ( size_t part = BEFORE; part < PARTS; part++ )
    class_sets_free( &classes[part] );
}

static void
try_coverage_rule( const Witness_Search* search, const Subtable* subtable )
{
  Part         parts[PARTS];
  Glyph_Array  covered[MAX_RULE_GLYPHS] = { { NULL, 0, 0 } };
  Glyph_Set    sets[MAX_RULE_GLYPHS];
  const size_t count =
    find_parts( subtable->type, subtable->bytes,
                subtable->type == LOOKUP_REVERSE ? 4 : 2, 0, parts );

  if ( !fits( search, count ) )
    return;
  for ( size_t i = 0; i < count; i++ )
  {
    int part;

    coverage_read( search->lookups,
                   follow( subtable->bytes, item_at( parts, i, &part ) ),
                   &covered[i] );
    sets[i] = set_of( &covered[i] );
  }
  vary( search, sets, count, parts[BEFORE].count );
  for ( size_t i = 0; i < count; i++ )
    free( covered[i].items );
}

static bool
is_all_zero( Span span )
{
  for ( size_t i = 0; i < span.size; i++ )
    if ( span.data[i] )
      return false;
  return true;
}

/* Each covered glyph before one glyph of each class that it moves. */
static void
try_class_pairs( const Witness_Search* search,
                 const Subtable*       subtable,
                 const Glyph_Array*    covered )
{
  Lookups*     lookups = search->lookups;
  const Span   bytes   = subtable->bytes;
  const size_t columns = get_u16( bytes, 14 );
  const size_t size    = pair_values_size( subtable );
  uint16_t*    rows    = classes_read( lookups, follow( bytes, 8 ) );
  Class_Sets   seconds = class_sets_read( lookups, follow( bytes, 10 ) );

  for ( size_t column = 0; rows && column < columns && !search->has_enough &&
                           lookups_spend( lookups, covered->count );
        column++ )
  {
    int32_t pair[2] = { 0,
                        best_of( lookups, class_set( &seconds, column ) ) };

    for ( size_t i = 0; i < covered->count; i++ )
    {
      pair[0] = covered->items[i];
      if ( pair[0] < lookups->glyph_count &&
           !is_all_zero( span_part(
             bytes, 16 + ( rows[pair[0]] * columns + column ) * size,
             size ) ) )
        emit( search, pair, 2, 1 );
    }
  }
  free( rows );
  class_sets_free( &seconds );
}

static void
try_attachments( const Witness_Search* search,
                 const Subtable*       subtable,
                 const Glyph_Array*    covered )
{
  Witness_Search both  = *search;
  Glyph_Array    bases = { NULL, 0, 0 };

  coverage_read(
    search->lookups,
    follow( subtable->bytes, subtable->type == LOOKUP_CURSIVE ? 2 : 4 ),
    &bases );
  both.vary_contexts = true;
  vary( &both, ( Glyph_Set[] ){ set_of( &bases ), set_of( covered ) }, 2, 0 );
  free( bases.items );
}

/* For the types that store an offset for each glyph that they cover. */
static void
try_glyph( const Witness_Search* search,
           const Subtable*       subtable,
           int32_t               glyph,
           size_t                index )
{
  const size_t at    = subtable->type == LOOKUP_PAIR ? 10 : 6;
  const Span   set   = index < get_u16( subtable->bytes, at - 2 )
                         ? follow( subtable->bytes, at + 2 * index )
                         : ( Span ){ NULL, 0 };
  const size_t count = lookups_count( search->lookups, set, 0 );

  if ( subtable->type == LOOKUP_ALTERNATE )
    for ( uint32_t i = 1; i <= count && i <= MAX_FEATURE_VALUE; i++ )
      emit( search, &glyph, 1, i );
  else if ( subtable->type == LOOKUP_PAIR )
    for ( size_t i = 0; i < count; i++ )
    {
      const size_t  record  = 2 + i * ( 2 + pair_values_size( subtable ) );
      const int32_t pair[2] = { glyph, get_u16( set, record ) };

      emit( search, pair, 2, 1 );
    }
  else
    try_rule_set( search, subtable->type, set, NULL, glyph );
}

static void
try_covered( const Witness_Search* search, const Subtable* subtable )
{
  Glyph_Array covered = { NULL, 0, 0 };

  coverage_read( search->lookups, follow( subtable->bytes, 2 ), &covered );
  if ( subtable->type > LOOKUP_PAIR )
    try_attachments( search, subtable, &covered );
  else if ( subtable->type == LOOKUP_PAIR && subtable->format == 2 )
    try_class_pairs( search, subtable, &covered );
  else
    for ( size_t i = 0; i < covered.count && !search->has_enough; i++ )
      if ( subtable->type == LOOKUP_SINGLE )
        emit( search, &covered.items[i], 1, 1 );
      else
        try_glyph( search, subtable, covered.items[i], i );
  free( covered.items );
}

void
witnesses_find( const Witness_Search* search, unsigned lookup )
{
  Subtable subtable;

  for ( size_t i = 0;
        !search->has_enough &&
        lookups_subtable( search->lookups, lookup, i, &subtable );
        i++ )
  {
    const Pair_Kind kind = pair_kind_of( subtable.type );
    const bool      contextual =
      subtable.type == LOOKUP_CONTEXT || subtable.type == LOOKUP_CHAINED;

    if ( subtable.type == LOOKUP_UNKNOWN ||
         ( kind != PAIR_KINDS && search->passes_over[kind] ) )
      continue;
    if ( contextual && subtable.format == 2 )
      try_class_rules( search, &subtable );
    else if ( ( contextual && subtable.format == 3 ) ||
              subtable.type == LOOKUP_REVERSE )
      try_coverage_rule( search, &subtable );
    else
      try_covered( search, &subtable );
  }
}
