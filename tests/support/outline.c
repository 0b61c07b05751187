#include "outline.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

static bool
contour_is_ordinary( const FT_Outline* outline, int32_t first, int32_t last )
{
  for ( int32_t n = first; n <= last; n++ )
  {
    const int32_t tag = FT_CURVE_TAG( outline->tags[n] );

    if ( tag == FT_CURVE_TAG_ON || tag == FT_CURVE_TAG_CONIC )
      continue;
    if ( tag != FT_CURVE_TAG_CUBIC || n == first || n == last )
      return false;

    const int32_t end = n + 1 == last ? first : n + 2;

    if ( FT_CURVE_TAG( outline->tags[n - 1] ) != FT_CURVE_TAG_ON ||
         FT_CURVE_TAG( outline->tags[n + 1] ) != FT_CURVE_TAG_CUBIC ||
         FT_CURVE_TAG( outline->tags[end] ) != FT_CURVE_TAG_ON )
      return false;
    n++;
  }
  return true;
}

bool
outline_is_ordinary( const FT_Outline* outline )
{
  int32_t first = 0;

  for ( int32_t n = 0; n < outline->n_contours; n++ )
  {
    const int32_t last = outline->contours[n];

    if ( last < first || last >= outline->n_points ||
         !contour_is_ordinary( outline, first, last ) )
      return false;
    first = last + 1;
  }
  return first == outline->n_points;
}

static bool
differ( const void* a, const void* b, size_t size )
{
  return size && memcmp( a, b, size ) != 0;
}

static bool
outlines_differ( const FT_Outline* a, const FT_Outline* b )
{
  return a->n_points != b->n_points || a->n_contours != b->n_contours ||
         a->flags != b->flags ||
         differ( a->points, b->points, a->n_points * sizeof *a->points ) ||
         differ( a->tags, b->tags, a->n_points ) ||
         differ( a->contours, b->contours,
                 a->n_contours * sizeof *a->contours );
}

static bool
bitmaps_differ( const FT_Bitmap* a, const FT_Bitmap* b )
{
  return a->width != b->width || a->rows != b->rows || a->pitch != b->pitch ||
         a->pixel_mode != b->pixel_mode || !a->buffer != !b->buffer ||
         ( a->buffer && differ( a->buffer, b->buffer,
                                (size_t)abs( a->pitch ) * a->rows ) );
}

const char*
slot_difference( const FT_GlyphSlotRec* a, const FT_GlyphSlotRec* b )
{
  if ( a->format != b->format || a->num_subglyphs != b->num_subglyphs )
    return "format";
  if ( differ( &a->metrics, &b->metrics, sizeof a->metrics ) ||
       a->advance.x != b->advance.x || a->advance.y != b->advance.y ||
       a->linearHoriAdvance != b->linearHoriAdvance ||
       a->linearVertAdvance != b->linearVertAdvance ||
       a->lsb_delta != b->lsb_delta || a->rsb_delta != b->rsb_delta )
    return "metrics";
  if ( outlines_differ( &a->outline, &b->outline ) )
    return "outline";
  if ( a->bitmap_left != b->bitmap_left || a->bitmap_top != b->bitmap_top ||
       bitmaps_differ( &a->bitmap, &b->bitmap ) )
    return "bitmap";
  return NULL;
}

uint64_t
slot_digest( const FT_GlyphSlotRec* slot )
{
  const size_t bytes =
    slot->bitmap.buffer
      ? (size_t)abs( slot->bitmap.pitch ) * slot->bitmap.rows
      : 0;
  uint64_t digest = 1;

  for ( int32_t n = 0; n < slot->outline.n_points; n++ )
  {
    digest = digest * 1000003 + (uint64_t)slot->outline.points[n].x;
    digest = digest * 1000003 + (uint64_t)slot->outline.points[n].y;
    digest = digest * 1000003 + FT_CURVE_TAG( slot->outline.tags[n] );
  }
  for ( size_t n = 0; n < bytes; n++ )
    digest = digest * 1000003 + slot->bitmap.buffer[n];
  return digest;
}
