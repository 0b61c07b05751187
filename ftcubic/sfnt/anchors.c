/* Positions here count from the start of the table, and 0 stands for none. */

#include "sfnt/anchors.h"

enum
{
  LOOKUP_CURSIVE = 3,
  LOOKUP_MARK_TO_BASE,
  LOOKUP_MARK_TO_LIGATURE,
  LOOKUP_MARK_TO_MARK,
  LOOKUP_EXTENSION = 9
};

/* The glyph that has an entry in a list. */
typedef struct Owner_
{
  size_t coverage, index;

} Owner;

/* Follow the 16-bit offset from `base` that is stored at `at`. */
static size_t
follow( const Point_Walk* w, size_t base, size_t at )
{
  return base && get_u16( w->table, at ) ? base + get_u16( w->table, at ) : 0;
}

static size_t
affordable( const Point_Walk* w, size_t count )
{
  return w->afford( count, w->user ) ? count : 0;
}

/* The count stored at `at` in `record`, if the loop can be afforded. */
static size_t
count_in( const Point_Walk* w, size_t record, size_t at )
{
  return record ? affordable( w, get_u16( w->table, record + at ) ) : 0;
}

static uint32_t
glyph_of( const Point_Walk* w, Owner owner )
{
  const size_t list = owner.coverage + 4;
  size_t       low = 0, high = get_u16( w->table, owner.coverage + 2 );

  if ( get_u16( w->table, owner.coverage ) == 1 )
    return get_u16( w->table, list + 2 * owner.index );

  while ( high - low > 1 )
  {
    const size_t middle = ( low + high ) / 2;

    if ( get_u16( w->table, list + 6 * middle + 4 ) <= owner.index )
      low = middle;
    else
      high = middle;
  }
  return get_u16( w->table, list + 6 * low ) +
         (uint16_t)( owner.index - get_u16( w->table, list + 6 * low + 4 ) );
}

static bool
names_a_point( const Point_Walk* w, size_t record )
{
  return record && get_u16( w->table, record ) == POINT_FORMAT;
}

static void
walk_anchor( const Point_Walk* w, size_t anchor, Owner owner )
{
  if ( names_a_point( w, anchor ) )
    w->visit( &( Named_Point ){ glyph_of( w, owner ),
                                get_u16( w->table, anchor + 6 ), anchor, 0 },
              w->user );
}

/* A count of rows, then rows of offsets to anchors.  Each row is the next */
/* glyph's, or with a `step` of 0 the next component's.                    */
static void
walk_matrix( const Point_Walk* w,
             size_t            matrix,
             size_t            columns,
             Owner             owner,
             size_t            step )
{
  const size_t count = affordable( w, count_in( w, matrix, 0 ) * columns );

  for ( size_t i = 0; i < count; i++ )
    walk_anchor(
      w, follow( w, matrix, matrix + 2 + 2 * i ),
      ( Owner ){ owner.coverage, owner.index + i / columns * step } );
}

static void
walk_marks( const Point_Walk* w, size_t subtable, bool on_ligatures )
{
  const size_t mark_coverage = follow( w, subtable, subtable + 2 );
  const size_t base_coverage = follow( w, subtable, subtable + 4 );
  const size_t classes       = get_u16( w->table, subtable + 6 );
  const size_t marks         = follow( w, subtable, subtable + 8 );
  const size_t bases         = follow( w, subtable, subtable + 10 );

  for ( size_t i = count_in( w, marks, 0 ); i-- > 0; )
    walk_anchor( w, follow( w, marks, marks + 4 + 4 * i ),
                 ( Owner ){ mark_coverage, i } );

  if ( !on_ligatures )
    walk_matrix( w, bases, classes, ( Owner ){ base_coverage, 0 }, 1 );
  else
    for ( size_t i = count_in( w, bases, 0 ); i-- > 0; )
      walk_matrix( w, follow( w, bases, bases + 2 + 2 * i ), classes,
                   ( Owner ){ base_coverage, i }, 0 );
}

static void
walk_subtable( Point_Walk* w, unsigned type, size_t subtable )
{
  if ( subtable && type == LOOKUP_EXTENSION )
  {
    const size_t offset = get_uint( w->table, subtable + 4, 4 );

    type     = get_u16( w->table, subtable + 2 );
    subtable = offset < w->table.size ? subtable + offset : 0;
  }

  if ( !subtable || type < LOOKUP_CURSIVE || type > LOOKUP_MARK_TO_MARK )
    return;

  if ( get_u16( w->table, subtable ) != 1 )
    w->incomplete = true;
  else if ( type == LOOKUP_CURSIVE )
    for ( size_t i = 2 * count_in( w, subtable, 4 ); i-- > 0; )
      walk_anchor( w, follow( w, subtable, subtable + 6 + 2 * i ),
                   ( Owner ){ follow( w, subtable, subtable + 2 ), i / 2 } );
  else
    walk_marks( w, subtable, type == LOOKUP_MARK_TO_LIGATURE );
}

static void
walk_lookups( Point_Walk* w, size_t lookups )
{
  for ( size_t i = count_in( w, lookups, 0 ); i-- > 0; )
  {
    const size_t lookup = follow( w, lookups, lookups + 2 + 2 * i );

    for ( size_t k = count_in( w, lookup, 4 ); k-- > 0; )
      walk_subtable( w, get_u16( w->table, lookup ),
                     follow( w, lookup, lookup + 6 + 2 * k ) );
  }
}

static void
walk_gpos( Point_Walk* w )
{
  walk_lookups( w, get_u16( w->table, 8 ) );
}

/* Each priority has positioning lookups to shrink and to extend by. */
static void
walk_priorities( Point_Walk* w, size_t language )
{
  for ( size_t i = count_in( w, language, 0 ); i-- > 0; )
  {
    const size_t priority = follow( w, language, language + 2 + 2 * i );

    walk_lookups( w, follow( w, priority, priority + 8 ) );
    walk_lookups( w, follow( w, priority, priority + 18 ) );
  }
}

static void
walk_jstf( Point_Walk* w )
{
  for ( size_t i = affordable( w, get_u16( w->table, 4 ) ); i-- > 0; )
  {
    const size_t script = get_u16( w->table, 10 + 6 * i );

    walk_priorities( w, follow( w, script, script + 2 ) );
    for ( size_t k = count_in( w, script, 4 ); k-- > 0; )
      walk_priorities( w, follow( w, script, script + 10 + 6 * k ) );
  }
}

static void
walk_baseline( const Point_Walk* w, size_t base, size_t at )
{
  const size_t record = follow( w, base, at );

  if ( names_a_point( w, record ) )
    w->visit( &( Named_Point ){ get_u16( w->table, record + 4 ),
                                get_u16( w->table, record + 6 ), record, 0 },
              w->user );
}

static void
walk_extents( const Point_Walk* w, size_t extents )
{
  walk_baseline( w, extents, extents );
  walk_baseline( w, extents, extents + 2 );

  for ( size_t i = count_in( w, extents, 4 ); i-- > 0; )
  {
    walk_baseline( w, extents, extents + 10 + 8 * i );
    walk_baseline( w, extents, extents + 12 + 8 * i );
  }
}

static void
walk_base( Point_Walk* w )
{
  for ( size_t field = 4; field <= 6; field += 2 )
  {
    const size_t axis    = get_u16( w->table, field );
    const size_t scripts = follow( w, axis, axis + 2 );

    for ( size_t i = count_in( w, scripts, 0 ); i-- > 0; )
    {
      const size_t script = follow( w, scripts, scripts + 6 + 6 * i );
      const size_t values = follow( w, script, script );

      for ( size_t k = count_in( w, values, 2 ); k-- > 0; )
        walk_baseline( w, values, values + 4 + 2 * k );

      walk_extents( w, follow( w, script, script + 2 ) );
      for ( size_t k = count_in( w, script, 4 ); k-- > 0; )
        walk_extents( w, follow( w, script, script + 10 + 6 * k ) );
    }
  }
}

static void
walk_gdef( Point_Walk* w )
{
  const size_t list  = get_u16( w->table, GDEF_CARETS );
  const size_t count = count_in( w, list, 2 );

  for ( size_t i = 0; i < count; i++ )
  {
    const Owner  owner    = { follow( w, list, list ), i };
    const size_t link     = list + 4 + 2 * i;
    const size_t ligature = follow( w, list, link );

    for ( size_t k = count_in( w, ligature, 0 ); k-- > 0; )
    {
      const size_t caret = follow( w, ligature, ligature + 2 + 2 * k );

      if ( names_a_point( w, caret ) )
        w->visit( &( Named_Point ){ glyph_of( w, owner ),
                                    get_u16( w->table, caret + 2 ), caret,
                                    link },
                  w->user );
    }
  }
}

static const struct
{
  char     name[5];
  uint16_t last_minor_version;
  void ( *walk )( Point_Walk* );

} tables[LAYOUT_TABLE_COUNT] = { { "GPOS", 1, walk_gpos },
                                 { "GDEF", 3, walk_gdef },
                                 { "BASE", 1, walk_base },
                                 { "JSTF", 0, walk_jstf } };

const char*
layout_table_name( Layout_Table table )
{
  return tables[table].name;
}

void
sfnt_walk_named_points( Point_Walk* walk, Layout_Table table )
{
  const bool known = get_u16( walk->table, 0 ) == 1;

  walk->incomplete =
    walk->table.size > 0 && ( !known || get_u16( walk->table, 2 ) >
                                          tables[table].last_minor_version );
  if ( known )
    tables[table].walk( walk );
}
