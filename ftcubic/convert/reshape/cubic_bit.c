#include "convert/reshape/cubic_bit.h"

#include "convert/read/glyphs.h"

static size_t
coordinate_bytes( unsigned flag, unsigned is_short, unsigned is_same )
{
  return flag & is_short ? 1 : flag & is_same ? 0 : 2;
}

Flag_Scan
cv_scan_flags( Glyph_Header header, Span body, uint8_t* copy, unsigned clear )
{
  size_t   at          = 2 * (size_t)header.contours;
  size_t   coordinates = 0;
  unsigned marked      = 0;

  at += 2U + get_u16( body, at );
  for ( size_t n = 0; n < header.points && at < body.size; )
  {
    unsigned flag  = get_uint( body, at, 1 );
    unsigned kind  = flag & POINT_ON_CURVE ? MARKED_ON : MARKED_OFF;
    size_t   count = 1;

    if ( flag & POINT_CUBIC )
      marked |= kind;
    if ( copy && kind & clear )
      copy[at] = (uint8_t)( flag & ~POINT_CUBIC );

    at++;
    if ( flag & POINT_REPEAT )
      count += get_uint( body, at++, 1 );
    if ( count > header.points - n )
      count = header.points - n;

    coordinates +=
      count * ( coordinate_bytes( flag, POINT_X_SHORT, POINT_X_SAME ) +
                coordinate_bytes( flag, POINT_Y_SHORT, POINT_Y_SAME ) );
    n += count;
  }
  return ( Flag_Scan ){
    marked, at + coordinates < body.size ? at + coordinates : body.size };
}

void
cv_note_glyphs( const Glyph_Set* set,
                Glyph_Tally      tally,
                const char*      deed,
                const char*      why )
{
  char name[64] = "";

  if ( !tally.count )
    return;
  if ( FT_Get_Glyph_Name( set->source->face, tally.first, name,
                          sizeof( name ) ) )
    name[0] = '\0';
  cv_note( set->job, "%s in %u glyph%s, first in glyph %u%s%s%s, %s.", deed,
           (unsigned)tally.count, plural( tally.count ),
           (unsigned)tally.first, *name ? " (" : "", name, *name ? ")" : "",
           why );
}

static bool
loses_cubics( const Source* source, uint32_t index )
{
  const FT_Outline* outline = &source->face->glyph->outline;
  Span              data    = cv_glyph_data( source, index );
  Glyph_Header      header  = cv_glyph_header( data );

  if ( header.contours <= 0 ||
       !( cv_scan_flags( header, span_from( data, GLYPH_HEADER_SIZE ), NULL,
                         0 )
            .marked &
          MARKED_OFF ) ||
       FT_Load_Glyph( source->face, index, FT_LOAD_NO_SCALE ) )
    return false;

  for ( int i = 0; i < outline->n_points; i++ )
    if ( FT_CURVE_TAG( outline->tags[i] ) == FT_CURVE_TAG_CUBIC )
      return false;
  return true;
}

bool
cv_note_unread( const Glyph_Set* set )
{
  const Source* source = set->source;
  Glyph_Tally   lost   = { 0 };

  if ( !is_truetype( source ) ||
       source->flags & ( FT_CUBIC_FACE_DECLARED | FT_CUBIC_FACE_BSPLINE ) )
    return true;

  for ( uint32_t i = 0; i < set->count; i++ )
  {
    if ( !cv_in_time( set->job ) )
      return false;
    if ( loses_cubics( source, i ) )
      tally_glyph( &lost, i );
  }
  cv_note_glyphs( set, lost, "Read cubic controls as quadratic",
                  source->flags & FT_CUBIC_FACE_UNDECLARED
                    ? "since they break a rule that 'ftcubic check' names"
                    : "as --cubic-outlines asks" );

  if ( !( source->flags & FT_CUBIC_FACE_BOOLEAN ) &&
       get_u16( source_table( source, "head" ), HEAD_DATA_FORMAT ) &
         FORMAT_FORMULAS )
    cv_note( set->job, "Read any formulas as ordinary composites." );
  return true;
}
