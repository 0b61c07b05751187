/* Layout tables may name a glyph's points by number.  In `GPOS` and `BASE` */
/* such a record starts like the plain one that has only coordinates, so    */
/* changing its format is enough.  Carets in `GDEF` have to be looked up.   */
/* Positions here count from the start of the table, and 0 stands for none. */

#include <stdlib.h>

#include "convert/write/tables.h"

#define PLAIN_FORMAT 1
#define POINT_FORMAT 2

#define GDEF_ATTACHMENTS 6
#define GDEF_CARETS      8

enum
{
  LOOKUP_CURSIVE = 3,
  LOOKUP_MARK_TO_BASE,
  LOOKUP_MARK_TO_LIGATURE,
  LOOKUP_MARK_TO_MARK,
  LOOKUP_EXTENSION = 9
};

typedef struct Editor_
{
  Source* source;
  Job*    job;
  Span    old;
  Bytes   edited;
  size_t  changes;

} Editor;

/* Follow the 16-bit offset from `base` that is stored at `at`. */
static size_t
follow( const Editor* e, size_t base, size_t at )
{
  return base && get_u16( e->old, at ) ? base + get_u16( e->old, at ) : 0;
}

/* The same for an offset in the table's header. */
static size_t
follow_header( const Editor* e, size_t at )
{
  return get_u16( e->old, at );
}

/* The count stored at `at` in `record`, if the job can afford the loop. */
static size_t
count_in( Editor* e, size_t record, size_t at )
{
  size_t count = record ? get_u16( e->old, record + at ) : 0;

  return !e->job->failed && cv_spend( e->job, count ) ? count : 0;
}

static void
make_plain( Editor* e, size_t record )
{
  if ( record && get_u16( span_of( &e->edited ), record ) == POINT_FORMAT )
  {
    set_int( &e->edited, record, 2, PLAIN_FORMAT );
    e->changes++;
  }
}

/* A count of rows, then rows of offsets to anchors. */
static void
edit_matrix( Editor* e, size_t matrix, size_t columns )
{
  size_t count = count_in( e, matrix, 0 ) * columns;

  if ( cv_spend( e->job, count ) )
    for ( size_t i = 0; i < count; i++ )
      make_plain( e, follow( e, matrix, matrix + 2 + 2 * i ) );
}

static void
edit_marks( Editor* e, size_t subtable, bool on_ligatures )
{
  size_t classes = get_u16( e->old, subtable + 6 );
  size_t marks   = follow( e, subtable, subtable + 8 );
  size_t bases   = follow( e, subtable, subtable + 10 );

  for ( size_t i = count_in( e, marks, 0 ); i-- > 0; )
    make_plain( e, follow( e, marks, marks + 4 + 4 * i ) );

  if ( !on_ligatures )
    edit_matrix( e, bases, classes );
  else
    for ( size_t i = count_in( e, bases, 0 ); i-- > 0; )
      edit_matrix( e, follow( e, bases, bases + 2 + 2 * i ), classes );
}

static void
edit_subtable( Editor* e, unsigned type, size_t subtable )
{
  if ( subtable && type == LOOKUP_EXTENSION )
  {
    size_t offset = get_uint( e->old, subtable + 4, 4 );

    type     = get_u16( e->old, subtable + 2 );
    subtable = offset < e->old.size ? subtable + offset : 0;
  }

  if ( !subtable || type < LOOKUP_CURSIVE || type > LOOKUP_MARK_TO_MARK )
    return;

  if ( get_u16( e->old, subtable ) != 1 )
    cv_note( e->job, "Left anchors in 'GPOS' subtables of later formats as "
                     "they are." );
  else if ( type == LOOKUP_CURSIVE )
    for ( size_t i = 2 * count_in( e, subtable, 4 ); i-- > 0; )
      make_plain( e, follow( e, subtable, subtable + 6 + 2 * i ) );
  else
    edit_marks( e, subtable, type == LOOKUP_MARK_TO_LIGATURE );
}

static void
edit_gpos( Editor* e )
{
  size_t lookups = follow_header( e, 8 );

  for ( size_t i = count_in( e, lookups, 0 ); i-- > 0; )
  {
    size_t lookup = follow( e, lookups, lookups + 2 + 2 * i );

    for ( size_t k = count_in( e, lookup, 4 ); k-- > 0; )
      edit_subtable( e, get_u16( e->old, lookup ),
                     follow( e, lookup, lookup + 6 + 2 * k ) );
  }

  if ( e->changes )
    cv_note( e->job,
             "Rewrote %zu contour anchor(s) in 'GPOS' as plain coordinates.",
             e->changes );
}

static void
edit_extents( Editor* e, size_t extents )
{
  make_plain( e, follow( e, extents, extents ) );
  make_plain( e, follow( e, extents, extents + 2 ) );

  for ( size_t i = count_in( e, extents, 4 ); i-- > 0; )
  {
    make_plain( e, follow( e, extents, extents + 10 + 8 * i ) );
    make_plain( e, follow( e, extents, extents + 12 + 8 * i ) );
  }
}

static void
edit_base( Editor* e )
{
  for ( size_t field = 4; field <= 6; field += 2 )
  {
    size_t axis    = follow_header( e, field );
    size_t scripts = follow( e, axis, axis + 2 );

    for ( size_t i = count_in( e, scripts, 0 ); i-- > 0; )
    {
      size_t script = follow( e, scripts, scripts + 6 + 6 * i );
      size_t values = follow( e, script, script );

      for ( size_t k = count_in( e, values, 2 ); k-- > 0; )
        make_plain( e, follow( e, values, values + 4 + 2 * k ) );

      edit_extents( e, follow( e, script, script + 2 ) );
      for ( size_t k = count_in( e, script, 4 ); k-- > 0; )
        edit_extents( e, follow( e, script, script + 10 + 6 * k ) );
    }
  }

  if ( e->changes )
    cv_note( e->job,
             "Rewrote %zu baseline(s) in 'BASE' as plain coordinates.",
             e->changes );
}

static uint32_t
covered_glyph( Editor* e, size_t coverage, size_t index )
{
  if ( get_u16( e->old, coverage ) == 1 )
    return get_u16( e->old, coverage + 4 + 2 * index );

  for ( size_t i = count_in( e, coverage, 2 ); i-- > 0; )
  {
    size_t range = coverage + 4 + 6 * i;
    size_t first = get_u16( e->old, range + 4 );

    if ( first <= index )
      return get_u16( e->old, range ) + (uint32_t)( index - first );
  }
  return 0;
}

static bool
has_point_caret( Editor* e, size_t ligature )
{
  for ( size_t i = count_in( e, ligature, 0 ); i-- > 0; )
    if ( get_u16( e->old, follow( e, ligature, ligature + 2 + 2 * i ) ) ==
         POINT_FORMAT )
      return true;
  return false;
}

/* Ligatures that share a point number need not share its position, so each */
/* gets carets of its own at the end of the table.                          */
static void
append_carets( Editor* e, size_t ligature, uint32_t glyph )
{
  size_t count = count_in( e, ligature, 0 );

  put_int( e->job, &e->edited, 2, (int64_t)count );
  for ( size_t i = 0; i < count; i++ )
    put_int( e->job, &e->edited, 2, (int64_t)( 2 + 2 * count + 4 * i ) );

  for ( size_t i = 0; i < count && cv_in_time( e->job ); i++ )
  {
    size_t caret = follow( e, ligature, ligature + 2 + 2 * i );
    Point  at    = { get_s16( e->old, caret + 2 ), 0 };

    if ( get_u16( e->old, caret ) == POINT_FORMAT &&
         !cv_stored_point( e->source, glyph, get_u16( e->old, caret + 2 ),
                           &at ) )
      at.x = 0;

    put_int( e->job, &e->edited, 2, PLAIN_FORMAT );
    put_int( e->job, &e->edited, 2, (int64_t)nearest( at.x ) );
  }
}

static void
edit_carets( Editor* e )
{
  size_t list  = follow_header( e, GDEF_CARETS );
  size_t count = count_in( e, list, 2 );

  for ( size_t i = 0; i < count; i++ )
  {
    size_t field    = list + 4 + 2 * i;
    size_t ligature = follow( e, list, field );

    if ( !has_point_caret( e, ligature ) )
      continue;

    set_int( &e->edited, field, 2, (int64_t)( e->edited.count - list ) );
    append_carets( e, ligature,
                   covered_glyph( e, follow( e, list, list ), i ) );
    e->changes++;

    if ( e->edited.count - list > UINT16_MAX )
    {
      set_int( &e->edited, GDEF_CARETS, 2, 0 );
      cv_note( e->job, "Removed the ligature carets from 'GDEF'." );
      return;
    }
  }

  if ( e->changes )
    cv_note( e->job,
             "Rewrote the carets of %zu ligature(s) in 'GDEF' as plain "
             "coordinates.",
             e->changes );
}

static void
edit_gdef( Editor* e )
{
  edit_carets( e );

  if ( count_in( e, follow_header( e, GDEF_ATTACHMENTS ), 2 ) )
  {
    set_int( &e->edited, GDEF_ATTACHMENTS, 2, 0 );
    cv_note( e->job, "Removed the list of attachment points from 'GDEF'." );
    e->changes++;
  }
}

static bool
edit( Source*     source,
      const char* name,
      unsigned    last_minor_version,
      void ( *editor )( Editor* ),
      Tables* out )
{
  Editor e = { source, source->job, source_table( source, name ), { 0 }, 0 };

  if ( !e.old.size )
    return true;

  if ( get_u16( e.old, 0 ) != 1 || get_u16( e.old, 2 ) > last_minor_version )
    cv_note( e.job,
             "Left point numbers in the later parts of '%s' as they are.",
             name );
  if ( get_u16( e.old, 0 ) != 1 )
    return true;

  put_span( e.job, &e.edited, e.old );
  if ( !e.job->failed )
    editor( &e );
  return cv_add_table( e.job, out, name, &e.edited );
}

/* Whether a subtable of format 4 attaches by control points. */
static bool
kerx_names_points( Span kerx )
{
  Span rest = span_from( kerx, 8 );

  for ( uint32_t i = get_uint( kerx, 4, 4 ); i > 0 && get_uint( rest, 0, 4 );
        i-- )
  {
    if ( get_uint( rest, 7, 1 ) == 4 && get_uint( rest, 28, 1 ) >> 6 == 0 )
      return true;
    rest = span_from( rest, get_uint( rest, 0, 4 ) );
  }
  return false;
}

/* Apple's tables have no coordinates beside their point numbers. */
static bool
remove_apple_tables( const Source* source, Tables* out )
{
  const struct
  {
    const char* name;
    bool        names_points;

  } tables[] = {
    { "acnt", true },
    { "bsln", get_u16( source_table( source, "bsln" ), 4 ) >= 2 },
    { "kerx", kerx_names_points( source_table( source, "kerx" ) ) },
    { "lcar", get_u16( source_table( source, "lcar" ), 4 ) == 1 },
    { "opbd", get_u16( source_table( source, "opbd" ), 4 ) == 1 },
  };

  for ( size_t i = 0; i < COUNT_OF( tables ); i++ )
    if ( tables[i].names_points &&
         !cv_add_table( source->job, out, tables[i].name, &( Bytes ){ 0 } ) )
      return false;
  return true;
}

bool
cv_detach_from_points( Source* source, Tables* out )
{
  return edit( source, "GPOS", 1, edit_gpos, out ) &&
         edit( source, "GDEF", 3, edit_gdef, out ) &&
         edit( source, "BASE", 1, edit_base, out ) &&
         remove_apple_tables( source, out );
}
