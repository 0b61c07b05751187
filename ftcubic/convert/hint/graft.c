#include "convert/hint/graft.h"

#include <stdlib.h>

#include "convert/pack/load_back.h"

#define COMPONENT_ROUND 0x0004U

/* Bits of the flags in `head`. */
#define HEAD_HINTS_GO_BY_SIZE    0x0004U
#define HEAD_WHOLE_SIZES         0x0008U
#define HEAD_HINTS_MOVE_ADVANCES 0x0010U

/* In `maxp`, the fields from `maxZones` to `maxSizeOfInstructions`. */
#define MAXP_HINTING      14
#define MAXP_HINTING_SIZE 14

/* Parts are hinted alone, and stay on the grid only if they are raised by */
/* whole pixels.  Nothing is hinted across, so other offsets stay exact.   */
static void
put_components( Job* job, const Glyph_Table* table, Span rest, Bytes* glyphs )
{
  Record_Component component;

  for ( Span from = rest; cv_next_component( table, &rest, &component );
        from      = rest )
  {
    put_int( job, glyphs, 2,
             ( component.flags & ~COMPONENT_INSTRUCTIONS ) |
               ( component.rise ? COMPONENT_ROUND : 0 ) );
    put_span( job, glyphs, span_part( from, 2, from.size - rest.size - 2 ) );
  }
}

static void
put_glyph( Job*               job,
           const Glyph_Table* table,
           uint32_t           glyph,
           Span               instructions,
           Bytes*             glyphs )
{
  Glyph_Record record = cv_glyph_record( table, glyph );

  put_span( job, glyphs, span_part( record.data, 0, GLYPH_HEADER_SIZE ) );
  put_components( job, table, record.components, glyphs );
  if ( record.header.contours > 0 )
  {
    put_span( job, glyphs, record.contour_ends );
    put_int( job, glyphs, 2, (int64_t)instructions.size );
    put_span( job, glyphs, instructions );
    put_span( job, glyphs, record.points );
  }
  put_int( job, glyphs, glyphs->count % 2, 0 );
}

/* `starts` gets each glyph's offset, and the end, in four bytes. */
static void
put_glyphs( Job*                job,
            const Glyph_Tables* tables,
            size_t              half,
            const Hints*        hints,
            Bytes*              glyphs,
            Bytes*              starts )
{
  const Glyph_Table* table  = tables->halves + half;
  const Glyph_Table  hinted = cv_glyph_table( hints->font, false );

  for ( uint32_t i = 0; i < table->count; i++ )
  {
    uint32_t shown = hints->doubles[i].in_half[half];

    put_int( job, starts, 4, (int64_t)glyphs->count );
    put_glyph( job, table, i, cv_glyph_record( &hinted, shown ).instructions,
               glyphs );
  }
  put_int( job, starts, 4, (int64_t)glyphs->count );

  /* Readers take an empty table for a missing one. */
  put_int( job, glyphs, !glyphs->count, 0 );
}

static void
shorten_offsets( Bytes* starts )
{
  for ( size_t at = 0; at < starts->count; at += 4 )
    set_int( starts, at / 2, 2, get_uint( span_of( starts ), at, 4 ) / 2 );
  starts->count /= 2;
}

static void
add_profile(
  Job* job, Span font, bool upper, const Hints* hints, Tables* out )
{
  const char* name    = upper ? "MAXP" : "maxp";
  Span        needs   = cv_file_table( hints->font, "maxp" );
  Bytes       profile = { 0 };

  put_span( job, &profile, cv_file_table( font, name ) );
  for ( size_t at = MAXP_HINTING; at < MAXP_HINTING + MAXP_HINTING_SIZE;
        at += 2 )
    set_int( &profile, at + upper, 2, get_u16( needs, at ) );
  cv_add_table( job, out, name, &profile );
}

static void
add_head( Job* job, Span font, bool long_offsets, Tables* out )
{
  Span  old  = cv_file_table( font, "head" );
  Bytes head = { 0 };

  put_span( job, &head, old );
  set_int( &head, HEAD_FLAGS, 2,
           ( get_u16( old, HEAD_FLAGS ) & ~HEAD_HINTS_MOVE_ADVANCES ) |
             HEAD_HINTS_GO_BY_SIZE | HEAD_WHOLE_SIZES );
  set_int( &head, HEAD_LOCA_FORMAT, 2, long_offsets );
  cv_add_table( job, out, "head", &head );
}

static void
add_glyphs( Job* job, Span font, const Hints* hints, Tables* out )
{
  const Glyph_Tables tables = cv_glyph_tables( font );

  Bytes glyphs[2] = { { 0 } }, starts[2] = { { 0 } };
  bool  long_offsets = false;

  for ( size_t i = 0; i < tables.count; i++ )
  {
    put_glyphs( job, &tables, i, hints, glyphs + i, starts + i );
    long_offsets |= glyphs[i].count > 2 * (size_t)UINT16_MAX;
  }

  for ( size_t i = 0; i < tables.count; i++ )
  {
    bool upper = tables.halves[i].upper_case;

    if ( !long_offsets )
      shorten_offsets( starts + i );
    cv_add_table( job, out, upper ? "GLYF" : "glyf", glyphs + i );
    cv_add_table( job, out, upper ? "LOCA" : "loca", starts + i );
    add_profile( job, font, upper, hints, out );
  }
  add_head( job, font, long_offsets, out );
}

/* After `--to keep` the font has what belongs to its old instructions. */
static void
add_programs( Job* job, Span font, const Hints* hints, Tables* out )
{
  static const char* const programs[] = { "cvt ", "fpgm", "prep", "gasp" };
  static const char* const outdated[] = { "cvar", "hdmx", "LTSH", "VDMX",
                                          "TTFA", "TSI0", "TSI1", "TSI2",
                                          "TSI3", "TSI5", "TSIC" };

  for ( size_t i = 0; i < COUNT_OF( programs ); i++ )
    cv_copy_table( job, out, programs[i],
                   cv_file_table( hints->font, programs[i] ) );

  for ( size_t i = 0; i < COUNT_OF( outdated ); i++ )
    if ( cv_file_table( font, outdated[i] ).size )
    {
      cv_copy_table( job, out, outdated[i], ( Span ){ NULL, 0 } );
      cv_note( job, "Removed '%s', which went with the old instructions.",
               outdated[i] );
    }
}

bool
cv_graft_hints( Job* job, Span font, const Hints* hints, Bytes* hinted )
{
  Tables tables = { 0 };
  bool   ok;

  cv_note( job, "Wrote new instructions with ttfautohint, and their 'cvt ', "
                "'fpgm', 'prep' and 'gasp'." );
  add_glyphs( job, font, hints, &tables );
  add_programs( job, font, hints, &tables );
  ok = cv_make_file( job, &tables, font, hinted );
  cv_free_tables( &tables );
  return ok &&
         cv_load_back( job, font, span_of( hinted ), 0, SAME_BUT_HINTED );
}
