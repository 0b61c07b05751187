/* Comparing the bitmaps of the glyphs that were matched. */

#include <string.h>

#include "tool/compare/comparison.h"
#include "tool/compare/gray_difference.h"
#include "tool/compare/outline_source.h"
#include "tool/font/glyph_lookup.h"

static bool
same_items( const void* a, const void* b, int count, size_t size )
{
  return count == 0 || memcmp( a, b, (size_t)count * size ) == 0;
}

static bool
same_outline( const FT_Outline* a, const FT_Outline* b )
{
  return a->n_points == b->n_points && a->n_contours == b->n_contours &&
         ( ( a->flags ^ b->flags ) & ~FT_OUTLINE_OWNER ) == 0 &&
         same_items( a->points, b->points, a->n_points, sizeof *a->points ) &&
         same_items( a->tags, b->tags, a->n_points, sizeof *a->tags ) &&
         same_items( a->contours, b->contours, a->n_contours,
                     sizeof *a->contours );
}

/* False if that takes the usual way of rendering. */
static bool
judge_outlines( Sighting*       sighting,
                Outline_Source  sources[2],
                size_t          place,
                const Findings* findings )
{
  const Style*   style      = &findings->styles.items[sighting->style];
  Difference     difference = { 0, 0 };
  Loaded_Outline loaded[2];

  for ( int side = OLD; side <= NEW; side++ )
    if ( outline_source_load( &sources[side], place, style, &loaded[side] ) )
      return false;
  if ( loaded[OLD].advance == loaded[NEW].advance &&
       same_outline( &loaded[OLD].outline, &loaded[NEW].outline ) )
    return true;
  if ( style->antialias != ANTIALIAS_GRAY ||
       !gray_difference( sources[OLD].font->library, loaded,
                         findings->tolerance, &difference ) )
    return false;
  sighting->area = box_area( box_union( loaded[OLD].box, loaded[NEW].box ) );
  sighting_judge( sighting, difference,
                  loaded[NEW].advance - loaded[OLD].advance,
                  findings->tolerance );
  return true;
}

/* False if a glyph is too large for any bitmap. */
static bool
judge_rasters( Sighting*     sighting,
               const Batch*  batch,
               const int32_t glyphs[2] )
{
  const Findings* findings = &batch->comparison->findings;
  const Style*    style    = &findings->styles.items[sighting->style];
  Raster          rasters[2];
  bool            failed[2];

  for ( int side = OLD; side <= NEW; side++ )
  {
    const FT_UInt glyph = (FT_UInt)glyphs[side];

    failed[side] =
      raster_load( &rasters[side], batch->fonts[side], glyph, style, 0 );
    if ( failed[side] &&
         !glyph_is_within_limits( batch->fonts[side], glyph, style ) )
      return false;
  }

  const Pixel_Box boxes[2] = { rasters[OLD].box, rasters[NEW].box };

  sighting->area = box_area( box_union( boxes[OLD], boxes[NEW] ) );
  if ( failed[OLD] == failed[NEW] )
    sighting_judge( sighting,
                    sources_compare( boxes, raster_pixel, &rasters[OLD],
                                     &rasters[NEW], findings->tolerance ),
                    rasters[NEW].advance - rasters[OLD].advance,
                    findings->tolerance );
  else
  {
    sighting->verdict = VERDICT_ONE_FAILS;
    sighting->side    = failed[NEW] ? NEW : OLD;
  }
  return true;
}

static bool
compare_pair( const Batch*   batch,
              Outline_Source sources[2],
              Sighting       sighting )
{
  const Findings* findings = &batch->comparison->findings;
  const double    size     = findings->styles.items[sighting.style].size;
  const int32_t*  glyphs =
    batch->comparison->matching.pairs.items[sighting.subject].glyphs;

  if ( glyphs[OLD] != NO_GLYPH && glyphs[NEW] != NO_GLYPH )
  {
    if ( !judge_outlines( &sighting, sources, sighting.subject - batch->first,
                          findings ) &&
         !judge_rasters( &sighting, batch, glyphs ) )
      return false;
  }
  else if ( sighting.location == 0 &&
            sighting.style + 1U == findings->styles.count )
  {
    sighting.verdict = VERDICT_ONE_MISSING;
    sighting.side    = glyphs[OLD] == NO_GLYPH ? NEW : OLD;
    sighting.area    = (uint32_t)( size * size );
  }
  return sighting.verdict == VERDICT_SAME ||
         ARRAY_ADD( batch->sightings, sighting );
}

/* Style by style, since a change of size runs the hinting set-up again. */
static bool
compare_batch( const Batch* batch )
{
  const Findings*   findings = &batch->comparison->findings;
  const Glyph_Pair* pairs    = batch->comparison->matching.pairs.items;
  Outline_Source    sources[2];
  bool              done = true;

  for ( int side = OLD; side <= NEW; side++ )
  {
    outline_source_open( &sources[side], batch->fonts[side],
                         findings->styles.items, findings->styles.count );
    for ( uint32_t i = batch->first; i < batch->end; i++ )
      outline_source_add( &sources[side], pairs[i].glyphs[side] );
  }
  for ( uint16_t style = 0; done && style < findings->styles.count; style++ )
    for ( uint32_t i = batch->first; done && i < batch->end; i++ )
      done = compare_pair( batch, sources,
                           ( Sighting ){ .subject  = i,
                                         .location = batch->location,
                                         .style    = style } );
  outline_source_close( &sources[OLD] );
  outline_source_close( &sources[NEW] );
  return done;
}

static bool
name_pair( void* user, Finding* finding, uint32_t subject )
{
  const Comparison* comparison = user;
  const int32_t*    glyphs = comparison->matching.pairs.items[subject].glyphs;
  const int         side   = glyphs[OLD] == NO_GLYPH ? NEW : OLD;
  char              title[TITLE_SIZE], other[TITLE_SIZE];

  memcpy( finding->glyphs, glyphs, sizeof finding->glyphs );
  glyph_title( &comparison->fonts[side], (FT_UInt)glyphs[side], title );

  /* By character, neither the name nor the id need be the same. */
  finding->subject =
    comparison->matching.method == MATCH_CHARACTER && side == OLD &&
        glyphs[NEW] != NO_GLYPH &&
        strcmp( title, glyph_title( &comparison->fonts[NEW],
                                    (FT_UInt)glyphs[NEW], other ) ) != 0
      ? text_made( "%s, now %s", title, other )
      : text_made( "%s", title );
  finding->character =
    comparison->repertoires[side].glyphs.items[glyphs[side]].character;
  return finding->subject != NULL;
}

bool
compare_glyphs( Comparison* comparison )
{
  const Batch_Work work = {
    CHANGE_GLYPH,      comparison->matching.pairs.count,
    MAX_SOURCE_GLYPHS, compare_batch,
    name_pair,         comparison };

  comparison->findings.glyph_count = work.subjects;
  return comparison_in_batches( comparison, &work );
}
