/* A short way through the loader for glyphs of a declared cubic font.      */
/*                                                                          */
/* FreeType makes a pass over the points for each thing it does to them,    */
/* and gives every component metrics and phantom points, because variation  */
/* and hinting need both.  Without those two, and if components are only    */
/* moved, a point can go from the font to its final place at once.          */
/*                                                                          */
/* This code reports nothing.  It declines whatever is unusual or wrong,    */
/* and the glyph is then loaded the general way, which has the last word.   */

#include <freetype/internal/ftstream.h>
#include <freetype/internal/sfnt.h>

#include "../ftlimits.h"

#include "decode.h"
#include "lanes.h"
#include "location.h"

/* Deeper components are left to the general way, which also finds loops. */
#define DIRECT_MAX_DEPTH 8

#define COMPONENT_TRANSFORMED                                                \
  ( COMPONENT_SCALE | COMPONENT_XY_SCALE | COMPONENT_MATRIX )


typedef struct Direct_Job_
{
  TT_Face         face;
  FT_GlyphLoader  gloader;
  Cubic_Placement placement;
  FT_UInt32       num_components;

  /* The glyph that gives the whole its metrics; no header if it is empty. */
  FT_UInt        metrics_index;
  const FT_Byte* metrics_header;

} Direct_Job;


static FT_Bool
direct_load_glyph( Direct_Job* job,
                   FT_UInt     glyph_index,
                   FT_UInt32   depth,
                   FT_Bool     gives_metrics );


static FT_Pos
direct_scale( const Direct_Job* job, FT_Pos value, FT_Fixed scale )
{
  return job->placement.scaled ? FT_MulFix( value, scale ) : value;
}


static FT_Bool
direct_load_components( Direct_Job*    job,
                        const FT_Byte* p,
                        const FT_Byte* limit,
                        FT_UInt32      depth,
                        FT_Bool        gives_metrics )
{
  Cubic_Placement* placement = &job->placement;
  const FT_Vector  origin    = placement->offset;
  FT_UInt32        flags;


  /* The general way corrects a depth in `maxp` that is too small. */
  if ( depth > job->face->max_profile.maxComponentDepth ||
       depth > DIRECT_MAX_DEPTH )
    return FALSE;

  do
  {
    FT_UInt glyph_index;
    FT_Bool has_words;
    FT_Pos  x, y;

    if ( limit - p < 6 || job->num_components == CUBIC_MAX_COMPONENTS )
      return FALSE;

    flags       = FT_NEXT_USHORT( p );
    glyph_index = FT_NEXT_USHORT( p );
    has_words   = FT_BOOL( flags & COMPONENT_WORDS );

    /* A wide index is among the composer's bits. */
    if ( flags & ( COMPONENT_TRANSFORMED | COMPONENT_COMPOSER ) ||
         !( flags & COMPONENT_OFFSET ) || limit - p < 2 + 2 * has_words )
      return FALSE;

    x = has_words ? FT_NEXT_SHORT( p ) : FT_NEXT_CHAR( p );
    y = has_words ? FT_NEXT_SHORT( p ) : FT_NEXT_CHAR( p );

    placement->offset.x =
      ADD_LONG( origin.x, direct_scale( job, x, placement->scale.x ) );
    placement->offset.y =
      ADD_LONG( origin.y, direct_scale( job, y, placement->scale.y ) );

    /* FreeType takes the overlap flag from the very first component only. */
    if ( job->num_components++ == 0 && flags & COMPONENT_OVERLAP )
      job->gloader->base.outline.flags |= FT_OUTLINE_OVERLAP;

    if ( !direct_load_glyph(
           job, glyph_index, depth,
           FT_BOOL( gives_metrics && flags & COMPONENT_METRICS ) ) )
      return FALSE;

  } while ( flags & COMPONENT_MORE );

  return TRUE;
}


static FT_Bool
direct_load_glyph( Direct_Job* job,
                   FT_UInt     glyph_index,
                   FT_UInt32   depth,
                   FT_Bool     gives_metrics )
{
  const TT_FaceRec* face = job->face;
  const FT_Byte*    glyf = face->root.stream->base + face->glyf_offset;

  const FT_Byte* p;
  FT_ULong       start, end;
  FT_Int32       num_contours = 0;


  if ( glyph_index >= (FT_UInt)face->root.num_glyphs ||
       !cubic_has_location( face, glyph_index ) ||
       !cubic_locate_glyph( face, glyph_index, &start, &end ) ||
       face->glyf_offset + end + CUBIC_OVERRUN > face->root.stream->size )
    return FALSE;

  p = glyf + start;

  if ( start < end )
  {
    if ( end - start < GLYPH_HEADER_SIZE )
      return FALSE;

    num_contours = FT_PEEK_SHORT( p );
  }

  if ( gives_metrics )
  {
    job->metrics_index  = glyph_index;
    job->metrics_header = num_contours ? p : NULL;
  }

  if ( num_contours > 0 )
    return cubic_decode_simple( job->gloader, &job->placement, num_contours,
                                p + GLYPH_HEADER_SIZE, glyf + end );

  return FT_BOOL( num_contours == 0 ||
                  direct_load_components( job, p + GLYPH_HEADER_SIZE,
                                          glyf + end, depth + 1,
                                          gives_metrics ) );
}


/* Set as much of the loader as FreeType makes the slot's metrics from. */
static void
direct_set_metrics( const Direct_Job* job,
                    TT_Loader         loader,
                    FT_UInt           glyph_index )
{
  TT_Face         face   = job->face;
  SFNT_Service    sfnt   = (SFNT_Service)face->sfnt;
  const FT_Byte*  header = job->metrics_header;
  const FT_Vector scale  = job->placement.scale;

  FT_Short  bearing;
  FT_UShort advance;
  FT_Pos    origin;


  /* The linear advance is never a component's. */
  sfnt->get_metrics( face, FALSE, glyph_index, &bearing, &advance );
  loader->linear = advance;

  if ( job->metrics_index != glyph_index )
    sfnt->get_metrics( face, FALSE, job->metrics_index, &bearing, &advance );

  origin        = ( header ? FT_PEEK_SHORT( header + 2 ) : 0 ) - bearing;
  loader->pp1.x = direct_scale( job, origin, scale.x );
  loader->pp2.x = direct_scale( job, origin + advance, scale.x );

  if ( !face->vertical_info )
    return;

  sfnt->get_metrics( face, TRUE, job->metrics_index, &bearing, &advance );

  origin        = ( header ? FT_PEEK_SHORT( header + 8 ) : 0 ) + bearing;
  loader->pp3.y = direct_scale( job, origin, scale.y );
  loader->pp4.y = direct_scale( job, origin - advance, scale.y );
}


static FT_Bool
direct_applies( const TT_LoaderRec* loader )
{
  const TT_FaceRec* face = loader->face;


#ifdef FT_CONFIG_OPTION_INCREMENTAL
  if ( face->root.internal->incremental_interface )
    return FALSE;
#endif

  return FT_BOOL( face->cubic.flags & FT_CUBIC_FACE_DECLARED &&
                  loader->load_flags & FT_LOAD_NO_HINTING &&
                  !( loader->load_flags & FT_LOAD_NO_RECURSE ) &&
                  !FT_IS_NAMED_INSTANCE( &face->root ) &&
                  !FT_IS_VARIATION( &face->root ) && !face->cubic.report &&
                  !face->root.stream->read && face->glyf_offset );
}


FT_BASE_DEF( FT_Bool )
ft_cubic_load_direct( TT_Loader              loader,
                      const FT_Size_Metrics* metrics,
                      FT_UInt                glyph_index )
{
  Direct_Job job;


  if ( !direct_applies( loader ) )
    return FALSE;

  job.face           = loader->face;
  job.gloader        = loader->gloader;
  job.num_components = 0;

  job.placement.scaled   = !( loader->load_flags & FT_LOAD_NO_SCALE );
  job.placement.scale.x  = metrics->x_scale;
  job.placement.scale.y  = metrics->y_scale;
  job.placement.offset.x = 0;
  job.placement.offset.y = 0;

  if ( !direct_load_glyph( &job, glyph_index, 0, TRUE ) )
  {
    FT_TRACE5( ( "ft_cubic_load_direct: declined\n" ) );
    FT_GlyphLoader_Rewind( loader->gloader );
    return FALSE;
  }

  direct_set_metrics( &job, loader, glyph_index );
  return TRUE;
}
