#include "tool/compare/glyph_pairs.h"

#include <stdlib.h>
#include <string.h>

#include "tool/font/glyph_lookup.h"
#include "tool/draw/enlarged_pixels.h"

typedef struct Named_Glyph_
{
  char    name[NAME_SIZE];
  int32_t id;

} Named_Glyph;

static int
by_name( const void* a, const void* b )
{
  const Named_Glyph *first = a, *second = b;
  const int          order = strcmp( first->name, second->name );

  return order ? order : first->id - second->id;
}

/* The font's glyphs in order of name, to be freed. */
static Named_Glyph*
sorted_names( const Tool_Font* font )
{
  const size_t count  = (size_t)font->face->num_glyphs;
  Named_Glyph* glyphs = allocate( count, sizeof *glyphs );

  if ( !glyphs )
    return NULL;
  for ( size_t i = 0; i < count; i++ )
  {
    glyph_name( font, (FT_UInt)i, glyphs[i].name );
    glyphs[i].id = (int32_t)i;
  }
  qsort( glyphs, count, sizeof *glyphs, by_name );
  return glyphs;
}

static void
add_pair( Pairing* pairing, int32_t a, int32_t b )
{
  pairing->pairs[pairing->count++] = ( Pair ){
    .glyphs  = { a, b },
    .verdict = a < 0 || b < 0 ? VERDICT_ONE_MISSING : VERDICT_SAME };
}

static bool
match_by_name( Pairing* pairing, int32_t count_a, int32_t count_b )
{
  Named_Glyph* a = sorted_names( &pairing->fonts[0] );
  Named_Glyph* b = a ? sorted_names( &pairing->fonts[1] ) : NULL;

  for ( int32_t i = 0, j = 0; b && ( i < count_a || j < count_b ); )
  {
    const int     order  = i == count_a   ? 1
                           : j == count_b ? -1
                                          : strcmp( a[i].name, b[j].name );
    const int32_t first  = order <= 0 ? a[i++].id : -1;
    const int32_t second = order >= 0 ? b[j++].id : -1;

    add_pair( pairing, first, second );
  }

  const bool done = b != NULL;

  free( a );
  free( b );
  return done;
}

static bool
names_its_glyphs( const Tool_Font* font )
{
  char name[NAME_SIZE];

  for ( FT_Long i = 0; i < font->face->num_glyphs; i++ )
    if ( !*glyph_name( font, (FT_UInt)i, name ) )
      return false;
  return true;
}

/* Names survive a glyph being added or moved; ids are the fallback. */
static bool
match( Pairing* pairing )
{
  const int32_t count_a = (int32_t)pairing->fonts[0].face->num_glyphs;
  const int32_t count_b = (int32_t)pairing->fonts[1].face->num_glyphs;

  pairing->pairs =
    allocate( (size_t)count_a + (size_t)count_b, sizeof( Pair ) );
  if ( !pairing->pairs )
    return false;
  if ( names_its_glyphs( &pairing->fonts[0] ) &&
       names_its_glyphs( &pairing->fonts[1] ) )
    return match_by_name( pairing, count_a, count_b );
  for ( int32_t i = 0; i < count_a || i < count_b; i++ )
    add_pair( pairing, i < count_a ? i : -1, i < count_b ? i : -1 );
  return true;
}

unsigned
pair_render( Pairing*     pairing,
             const Pair*  pair,
             const Style* style,
             Raster       rasters[2] )
{
  unsigned failures = 0;

  for ( unsigned side = 0; side < 2; side++ )
  {
    rasters[side] = ( Raster ){ .bitmap = NULL };
    if ( pair->glyphs[side] >= 0 &&
         raster_load( &rasters[side], &pairing->fonts[side],
                      (FT_UInt)pair->glyphs[side], style, 0 ) )
      failures |= 1U << side;
  }
  return failures;
}

/* An edge that moves by a 64th of a pixel changes it by four levels, and an */
/* advance moves every later edge.                                           */
static int64_t
advance_levels( FT_Pos change )
{
  return llabs( change ) < 64 ? 4 * llabs( change ) : 255;
}

static int64_t
badness( const Pair* pair )
{
  const int64_t advance = advance_levels( pair->advance_change );

  return advance > pair->difference.levels ? advance
                                           : pair->difference.levels;
}

static int
worst_first( const void* first, const void* second )
{
  const Pair *a = first, *b = second;

  if ( a->verdict != b->verdict )
    return a->verdict > b->verdict ? -1 : 1;
  if ( badness( a ) != badness( b ) )
    return badness( a ) > badness( b ) ? -1 : 1;
  if ( a->difference.pixels != b->difference.pixels )
    return a->difference.pixels > b->difference.pixels ? -1 : 1;
  return a->glyphs[0] != b->glyphs[0] ? a->glyphs[0] - b->glyphs[0]
                                      : a->glyphs[1] - b->glyphs[1];
}

/* Walks each bitmap's own box, since the two may lie far apart. */
static Difference
compare_rasters( const Raster rasters[2], int tolerance )
{
  const Pixel_Box first      = rasters[0].box;
  Difference      difference = { 0, 0 };

  for ( int side = 0; side < 2; side++ )
    for ( int y = rasters[side].box.top; y < rasters[side].box.bottom; y++ )
      for ( int x = rasters[side].box.left; x < rasters[side].box.right; x++ )
        if ( side == 0 || !box_contains( first, x, y ) )
          difference_add( &difference, raster_pixel( x, y, &rasters[0] ),
                          raster_pixel( x, y, &rasters[1] ), tolerance );
  return difference;
}

static void
compare_pair( Pairing* pairing, Pair* pair, const Style* style )
{
  Pair   trial = { .glyphs = { pair->glyphs[0], pair->glyphs[1] },
                   .style  = *style };
  Raster rasters[2];

  if ( pair->verdict >= VERDICT_ONE_MISSING )
  {
    if ( pair->verdict == VERDICT_ONE_MISSING )
      pair->style = *style;
    return;
  }

  const unsigned failures = pair_render( pairing, pair, style, rasters );

  if ( failures == 1 || failures == 2 )
  {
    trial.verdict = VERDICT_ONE_FAILS;
    trial.failing = failures == 2;
  }
  else
  {
    trial.difference     = compare_rasters( rasters, pairing->tolerance );
    trial.advance_change = rasters[1].advance - rasters[0].advance;
    trial.verdict = badness( &trial ) > pairing->tolerance ? VERDICT_DIFFERENT
                                                           : VERDICT_SAME;
  }
  if ( worst_first( &trial, pair ) < 0 )
    *pair = trial;
}

bool
pairing_compare( Pairing* pairing, const Style_Set* styles )
{
  const size_t style_count = style_set_count( styles );

  if ( !match( pairing ) )
    return false;
  for ( size_t s = 0; s < style_count; s++ )
  {
    const Style style = style_set_item( styles, s );

    /* Otherwise every glyph would fail in both fonts, and so be the same. */
    if ( !image_size_is_allowed( 2 * style.size, 2 * style.size ) )
      return false;
    for ( size_t i = 0; i < pairing->count; i++ )
    {
      progress_show( "comparing", s * pairing->count + i,
                     style_count * pairing->count );
      compare_pair( pairing, &pairing->pairs[i], &style );
    }
  }
  progress_end();

  qsort( pairing->pairs, pairing->count, sizeof( Pair ), worst_first );
  while ( pairing->differing < pairing->count &&
          pairing->pairs[pairing->differing].verdict != VERDICT_SAME )
    pairing->differing++;
  return true;
}

const char*
pair_title( const Pairing* pairing, const Pair* pair, char out[LINE_SIZE] )
{
  const int side = pair->glyphs[0] < 0;

  return glyph_title( &pairing->fonts[side], (FT_UInt)pair->glyphs[side],
                      out );
}

const char*
pair_text( const Pairing* pairing, const Pair* pair, char out[LINE_SIZE] )
{
  const size_t pixels = pair->difference.pixels;

  out[0] = '\0';
  if ( pair->verdict == VERDICT_ONE_FAILS )
    append( out, LINE_SIZE, "cannot be drawn from %s",
            pairing->fonts[pair->failing].path );
  if ( pair->verdict == VERDICT_ONE_MISSING )
    append( out, LINE_SIZE, "only in %s",
            pairing->fonts[pair->glyphs[0] < 0].path );
  if ( pixels > 0 )
    append( out, LINE_SIZE, "%zu pixel%s off by up to %d", pixels,
            plural( pixels ), pair->difference.levels );
  if ( pair->advance_change )
    append( out, LINE_SIZE, "%sadvance %+.2f px", pixels > 0 ? ", " : "",
            (double)pair->advance_change / 64 );
  return out;
}
