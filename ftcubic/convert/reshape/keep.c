/* Glyphs are copied byte for byte, but for bit 7 where it means nothing in */
/* the source: under another header or table name it would.                 */

#include "convert/reshape/keep.h"

#include "convert/read/components.h"
#include "convert/read/glyphs.h"
#include "convert/reshape/cubic_bit.h"

static bool
has_cubic( const Path* path )
{
  for ( size_t i = 0; i < path->segments.count; i++ )
    if ( path->segments.items[i].degree == 3 )
      return true;
  return false;
}

/* Clear bit 7 as told, on the body that ends `bodies`, and cut off padding. */
/* True if there was any to clear.                                           */
static bool
tidy_body( Glyph_Set* set, Glyph* glyph, Glyph_Header header, unsigned clear )
{
  Span      body = span_from( span_of( &set->bodies ), glyph->body.first );
  Flag_Scan scan = cv_scan_flags(
    header, body, set->bodies.items + glyph->body.first, clear );

  set->has_cubics |= ( scan.marked & ~clear ) != 0;
  glyph->body.count = scan.size;
  set->bodies.count = glyph->body.first + glyph->body.count;
  return scan.marked & clear;
}

static bool
keep_glyph( Glyph_Set*   set,
            uint32_t     index,
            bool         upper_case,
            Path*        path,
            Glyph_Tally* cleared )
{
  Glyph*   glyph = set->glyphs + index;
  uint32_t flags = set->source->flags;
  Drawing  drawing;
  Span     data = cv_glyph_data( set->source, index );
  Span     body;
  bool     is_cubic;

  if ( !cv_draw( set->source, index, path, &drawing ) )
    return false;

  is_cubic = has_cubic( path );
  if ( is_cubic && flags & FT_CUBIC_FACE_BSPLINE )
    return FAIL( set->job,
                 "glyph %u has B-spline knots, which would be taken for "
                 "cubic controls; use --to cubic",
                 (unsigned)index );
  if ( glyph->is_formula &&
       set->job->options->tables != CONVERT_TABLES_LOWER )
    return FAIL( set->job,
                 "glyph %u is a formula, which 'GLYF' cannot hold; use "
                 "--to cubic or --to mixed",
                 (unsigned)index );

  set->has_formulas |= glyph->is_formula;
  glyph->has_digest = true;
  glyph->digest     = cv_path_digest( path );

  if ( glyph->components.count || !glyph->totals.contours )
    return cv_spend( set->job, glyph->instructions.size / 4 );

  body              = span_from( data, GLYPH_HEADER_SIZE );
  glyph->body.first = set->bodies.count;
  if ( !cv_spend( set->job, body.size / 4 ) )
    return false;

  put_span( set->job, &set->bodies, body );
  if ( set->job->failed || !set->bodies.items )
    return false;

  is_cubic |= ( flags & FT_CUBIC_FACE_DECLARED ) != 0;
  if ( tidy_body( set, glyph, cv_glyph_header( data ),
                  !is_cubic    ? MARKED_ON | MARKED_OFF
                  : upper_case ? 0
                               : MARKED_ON ) )
    tally_glyph( cleared, index );
  return true;
}

bool
cv_keep_glyphs( Glyph_Set* set, bool upper_case )
{
  Path        path    = { 0 };
  bool        ok      = true;
  Glyph_Tally cleared = { 0 };

  set->kept = true;
  for ( uint32_t i = 0; ok && i < set->count; i++ )
    ok = keep_glyph( set, i, upper_case, &path, &cleared ) &&
         cv_step( set->job );

  cv_note_glyphs( set, cleared, "Cleared bit 7",
                  "where it was not read as a cubic control" );
  cv_path_free( &path );
  return ok;
}
