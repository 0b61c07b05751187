/* Software that needs lower-case tables knows neither `DMAP` nor format 15 */
/* of `cmap`, which is format 14 with 24-bit glyph ids.                     */

#include <stdlib.h>

#include "convert/write/tables.h"
#include "convert/write/unicode_map.h"

#define RECORDS       4
#define RECORD_SIZE   8
#define SELECTORS     10
#define SELECTOR_SIZE 11

/* The position of the first record for a subtable in `format`, or 0. */
static size_t
find_record( Span cmap, unsigned format )
{
  for ( size_t i = 0, at = RECORDS;
        i < get_u16( cmap, 2 ) && span_has( cmap, at, RECORD_SIZE );
        i++, at += RECORD_SIZE )
    if ( get_u16( cmap, get_uint( cmap, at + 4, 4 ) ) == format )
      return at;
  return 0;
}

/* Each list of mappings shrinks where it stands. */
static bool
narrow_subtable( Job* job, Span old, size_t start, Bytes* cmap )
{
  Span     subtable = span_from( old, start );
  uint32_t count    = get_uint( subtable, 6, 4 );

  set_int( cmap, start, 2, 14 );
  for ( size_t i = 0, at = SELECTORS;
        i < count && span_has( subtable, at, SELECTOR_SIZE );
        i++, at += SELECTOR_SIZE )
  {
    size_t offset = get_uint( subtable, at + 7, 4 );
    Span   list   = span_from( subtable, offset );

    for ( size_t k = 0; offset && k < get_uint( list, 0, 4 ) &&
                        span_has( list, 4 + 6 * k, 6 );
          k++ )
    {
      size_t to = start + offset + 4 + 5 * k;

      if ( !cv_spend( job, 1 ) )
        return false;
      set_int( cmap, to, 3, get_uint( list, 4 + 6 * k, 3 ) );
      set_int( cmap, to + 3, 2, get_uint( list, 7 + 6 * k, 3 ) );
    }
  }
  return true;
}

static bool
add_mapping( const Source* source, Mappings* mappings, Mapping mapping )
{
  return ( mapping.glyph != DEFAULT_GLYPH &&
           mapping.glyph >= source->num_glyphs ) ||
         ( cv_spend( source->job, 2 ) &&
           APPEND( source->job, *mappings, mapping ) );
}

static bool
list_sequences( const Source* source, uint32_t selector, Mappings* mappings )
{
  FT_Face          face      = source->face;
  const FT_UInt32* character = FT_Face_GetCharsOfVariant( face, selector );

  for ( ; character && *character; character++ )
    if ( !add_mapping( source, mappings,
                       ( Mapping ){ selector, *character,
                                    FT_Face_GetCharVariantIsDefault(
                                      face, *character, selector ) == 1
                                      ? DEFAULT_GLYPH
                                      : FT_Face_GetCharVariantIndex(
                                          face, *character, selector ) } ) )
      return false;
  return true;
}

/* Every character and sequence, as FreeType finds them in both tables. */
static bool
list_mappings( const Source* source, Mappings* mappings )
{
  const FT_UInt32* selector = FT_Face_GetVariantSelectors( source->face );
  FT_UInt          glyph;
  bool             ok = true;

  /* The next list takes the memory of this one. */
  ARRAY_OF( uint32_t ) selectors = { 0 };

  for ( ; ok && selector && *selector; selector++ )
    ok = APPEND( source->job, selectors, *selector );
  for ( size_t i = 0; ok && i < selectors.count; i++ )
    ok = list_sequences( source, selectors.items[i], mappings );
  free( selectors.items );

  for ( FT_ULong c = FT_Get_First_Char( source->face, &glyph );
        ok && glyph && c <= 0x10FFFF;
        c = FT_Get_Next_Char( source->face, c, &glyph ) )
    ok =
      add_mapping( source, mappings, ( Mapping ){ 0, (uint32_t)c, glyph } );
  return ok;
}

static bool
merge_dmap( const Source* source, Tables* out )
{
  Job*     job      = source->job;
  Mappings mappings = { 0 };
  Bytes    cmap = { 0 }, nothing = { 0 };

  if ( FT_Select_Charmap( source->face, FT_ENCODING_UNICODE ) )
    return FAIL( job, "'DMAP' is not for Unicode and cannot be merged into "
                      "'cmap'; use --tables GLYF" );

  if ( list_mappings( source, &mappings ) )
    cv_put_unicode_cmap( job, &cmap, &mappings,
                         source_table( source, "cmap" ) );
  free( mappings.items );

  cv_note( job,
           "Merged 'DMAP' into 'cmap', for software that does not read it." );
  return cv_add_table( job, out, "cmap", &cmap ) &&
         cv_add_table( job, out, "DMAP", &nothing );
}

static bool
narrow_sequences( const Source* source, Tables* out )
{
  Job*   job    = source->job;
  Span   old    = source_table( source, "cmap" );
  size_t wide   = find_record( old, 15 );
  size_t narrow = find_record( old, 14 );
  size_t start  = get_uint( old, wide + 4, 4 );
  Bytes  cmap   = { 0 };

  /* A hybrid can hold both. */
  if ( !wide || ( narrow && job->options->tables == CONVERT_TABLES_HYBRID ) )
    return true;

  put_span( job, &cmap, old );
  if ( narrow_subtable( job, old, start, &cmap ) && narrow )
  {
    /* Format 15 was the one in use, so the other's record goes. */
    size_t count = get_u16( old, 2 );

    for ( size_t at = narrow;
          at + RECORD_SIZE < RECORDS + RECORD_SIZE * count; at += 4 )
      set_int( &cmap, at, 4, get_uint( old, at + RECORD_SIZE, 4 ) );
    set_int( &cmap, 2, 2, (int64_t)count - 1 );
  }

  cv_note( job, "Rewrote variation sequences from 'cmap' format 15 to 14." );
  return cv_add_table( job, out, "cmap", &cmap );
}

bool
cv_narrow_cmap( const Source* source, Tables* out )
{
  return source->flags & FT_CUBIC_FACE_DMAP ? merge_dmap( source, out )
                                            : narrow_sequences( source, out );
}
