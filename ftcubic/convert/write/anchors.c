/* Layout tables may name a glyph's points by number.  In `GPOS`, `JSTF` and */
/* `BASE` such a record starts like the plain one that has only coordinates, */
/* so changing its format is enough.  Carets in `GDEF` have to be looked up. */

#include "sfnt/anchors.h"
#include "convert/write/tables.h"

typedef struct Editor_
{
  Source* source;
  Job*    job;
  Span    old;
  Bytes   edited;
  size_t  changes;

} Editor;

static bool
afford( size_t steps, void* user )
{
  Editor* e = user;

  return !e->job->failed && cv_spend( e->job, steps );
}

static void
make_plain( const Named_Point* named, void* user )
{
  Editor* e = user;

  if ( get_u16( span_of( &e->edited ), named->record ) == POINT_FORMAT )
  {
    set_int( &e->edited, named->record, 2, PLAIN_FORMAT );
    e->changes++;
  }
}

static bool
carets_fit( const Editor* e )
{
  return e->edited.count - get_u16( e->old, GDEF_CARETS ) <= UINT16_MAX;
}

/* Ligatures that share a point number need not share its position, so each */
/* gets carets of its own at the end of the table.                          */
static void
append_carets( const Named_Point* named, void* user )
{
  Editor*      e        = user;
  const size_t list     = get_u16( e->old, GDEF_CARETS );
  const size_t offset   = get_u16( e->old, named->link );
  const Span   ligature = span_from( e->old, list + offset );
  const size_t count    = get_u16( ligature, 0 );

  /* An earlier caret of the same ligature has brought the others along. */
  if ( get_u16( span_of( &e->edited ), named->link ) != offset ||
       ( e->changes && !carets_fit( e ) ) )
    return;

  e->changes++;
  set_int( &e->edited, named->link, 2, (int64_t)( e->edited.count - list ) );
  put_int( e->job, &e->edited, 2, (int64_t)count );
  for ( size_t i = 0; i < count; i++ )
    put_int( e->job, &e->edited, 2, (int64_t)( 2 + 2 * count + 4 * i ) );

  for ( size_t i = 0; i < count && cv_in_time( e->job ); i++ )
  {
    const Span caret = span_from( ligature, get_u16( ligature, 2 + 2 * i ) );
    Point      at    = { get_s16( caret, 2 ), 0 };

    if ( get_u16( caret, 0 ) == POINT_FORMAT &&
         !cv_stored_point( e->source, named->glyph, get_u16( caret, 2 ),
                           &at ) )
      at.x = 0;

    put_int( e->job, &e->edited, 2, PLAIN_FORMAT );
    put_int( e->job, &e->edited, 2, (int64_t)nearest( at.x ) );
  }
}

static void
finish_gdef( Editor* e )
{
  const size_t attachments = get_u16( e->old, GDEF_ATTACHMENTS );

  if ( e->changes && !carets_fit( e ) )
  {
    set_int( &e->edited, GDEF_CARETS, 2, 0 );
    cv_note( e->job, "Removed the ligature carets from 'GDEF'." );
  }
  else if ( e->changes )
    cv_note( e->job,
             "Rewrote the carets of %zu ligature%s in 'GDEF' as plain "
             "coordinates.",
             e->changes, plural( e->changes ) );

  if ( get_u16( e->old, 0 ) == 1 && attachments &&
       get_u16( e->old, attachments + 2 ) )
  {
    set_int( &e->edited, GDEF_ATTACHMENTS, 2, 0 );
    cv_note( e->job, "Removed the list of attachment points from 'GDEF'." );
  }
}

static bool
edit( Source* source, Layout_Table table, Tables* out )
{
  const char* name = layout_table_name( table );
  Editor e = { source, source->job, source_table( source, name ), { 0 }, 0 };
  Point_Walk walk = { e.old,
                      table == LAYOUT_GDEF ? append_carets : make_plain,
                      afford, &e, false };

  if ( !e.old.size )
    return true;

  put_span( e.job, &e.edited, e.old );
  sfnt_walk_named_points( &walk, table );

  if ( table == LAYOUT_GDEF )
    finish_gdef( &e );
  else if ( e.changes )
    cv_note( e.job, "Rewrote %zu %s%s in '%s' as plain coordinates.",
             e.changes, table == LAYOUT_BASE ? "baseline" : "contour anchor",
             plural( e.changes ), name );
  if ( walk.incomplete )
    cv_note( e.job,
             "Left point numbers in the later formats of '%s' as they are.",
             name );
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
    { "fmtx", true },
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
  for ( int table = 0; table < LAYOUT_TABLE_COUNT; table++ )
    if ( !edit( source, (Layout_Table)table, out ) )
      return false;

  /* Only its rules say which of a glyph's attributes are point numbers. */
  if ( source_table( source, "Glat" ).size )
    cv_note( source->job, "Left any point numbers in Graphite's 'Glat' as "
                          "they are; Graphite 2 attaches by coordinates." );
  return remove_apple_tables( source, out );
}
