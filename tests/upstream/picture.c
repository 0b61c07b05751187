#include "picture.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <freetype/ftadvanc.h>
#include <freetype/ftcolor.h>
#include <freetype/ftmm.h>
#include <freetype/ftoutln.h>

enum
{
  MAX_AXES     = 32,
  MAX_NAMED    = 8,
  MARGIN_EMS   = 3,
  ADVANCE_EMS  = 3, /* on average, at most */
  SOLID_ENOUGH = 32,

  /* Implied points are rounded to 1/64 pixel here.  That shows only in a */
  /* glyph marked as overlapping, which is drawn at four times the size.  */
  USUAL_LIMIT   = 1,
  OVERLAP_LIMIT = 12
};

typedef struct Box_
{
  int left, top, right, bottom;

} Box;


static void*
allocate( size_t count, size_t size )
{
  void* memory = calloc( count + 1, size );

  if ( !memory )
    abort();
  return memory;
}


static void
move_to_axes( FT_Face face, const char* axes )
{
  FT_Fixed values[MAX_AXES];
  FT_UInt  count = 0;

  for ( const char* p = axes; count < MAX_AXES && ( p = strchr( p, '=' ) ); )
    values[count++] = lround( strtod( ++p, NULL ) * 0x10000 );

  /* A font whose deltas are not read stays where it is. */
  (void)FT_Set_Var_Design_Coordinates( face, count, values );
}


static bool
is_selector( uint32_t code )
{
  return code >= 0xFE00 && code <= 0xFE0F;
}


/* The glyph at `*position`, which moves past any variation selector. */
static FT_UInt
next_glyph( FT_Face face, const Scene* scene, size_t* position )
{
  const uint32_t code  = scene->text[( *position )++];
  FT_UInt        glyph = 0;

  if ( *position < scene->length && is_selector( scene->text[*position] ) )
    glyph =
      FT_Face_GetCharVariantIndex( face, code, scene->text[( *position )++] );
  return glyph ? glyph : FT_Get_Char_Index( face, code );
}


/* The scenes' colour glyphs are each one opaque shape. */
static FT_UInt
painted_glyph( FT_Face face, FT_UInt glyph )
{
  FT_OpaquePaint root = { NULL, 0 };
  FT_COLR_Paint  paint;

  return FT_Get_Color_Glyph_Paint( face, glyph, FT_COLOR_NO_ROOT_TRANSFORM,
                                   &root ) &&
             FT_Get_Paint( face, root, &paint ) &&
             paint.format == FT_COLR_PAINTFORMAT_GLYPH
           ? paint.u.glyph.glyphID
           : glyph;
}


static void
lay_on_its_side( FT_GlyphSlot slot )
{
  const FT_Glyph_Metrics* metrics = &slot->metrics;
  const FT_Matrix         turn    = { 0, -0x10000, 0x10000, 0 };

  FT_Outline_Translate( &slot->outline, -metrics->horiAdvance / 2,
                        -metrics->vertBearingY - metrics->horiBearingY );
  FT_Outline_Transform( &slot->outline, &turn );
}


/* A glyph that fails to load is left out, as it is upstream. */
static void
draw_glyph(
  Picture* picture, FT_Face face, FT_UInt glyph, Manner manner, int x )
{
  FT_GlyphSlot slot = face->glyph;

  if ( FT_Load_Glyph( face,
                      manner == COLOUR ? painted_glyph( face, glyph ) : glyph,
                      manner == BYTECODE_HINTED ? BYTECODE : UNHINTED ) )
    return;
  if ( manner == VERTICAL )
    lay_on_its_side( slot );
  assert_int_equal( FT_Render_Glyph( slot, FT_RENDER_MODE_NORMAL ), 0 );

  const FT_Bitmap* bitmap = &slot->bitmap;
  const int        left   = x + slot->bitmap_left;
  const int        top    = picture->height / 2 - slot->bitmap_top;

  assert_in_range( left, 0, picture->width - (int)bitmap->width );
  assert_in_range( top, 0, picture->height - (int)bitmap->rows );
  for ( int row = 0; row < (int)bitmap->rows; row++ )
    for ( int column = 0; column < (int)bitmap->width; column++ )
    {
      uint8_t* pixel =
        &picture->pixels[( top + row ) * picture->width + left + column];
      const int sum = *pixel + bitmap->buffer[row * bitmap->pitch + column];

      *pixel = (uint8_t)( sum < UINT8_MAX ? sum : UINT8_MAX );
    }
}


/* Pango rounds each advance to whole pixels.  FreeType has by then rounded */
/* a varied one to whole units, and HarfBuzz has not.                       */
static void
draw_line( Picture* picture, FT_Face face, const Scene* scene )
{
  const double unit = (double)scene->ppem / face->units_per_EM;
  int          x    = MARGIN_EMS * (int)scene->ppem;
  bool         slip = false;

  for ( size_t position = 0; position < scene->length; )
  {
    const uint32_t code  = scene->text[position];
    const FT_UInt  glyph = next_glyph( face, scene, &position );
    FT_Fixed       units = 0;

    draw_glyph( picture, face, glyph, scene->manner, x );
    picture->cells[picture->num_cells++] = ( Cell ){
      x - (int)scene->ppem, code,
      face->glyph->outline.flags & FT_OUTLINE_OVERLAP ? OVERLAP_LIMIT
                                                      : USUAL_LIMIT,
      slip };

    FT_Get_Advance( face, glyph,
                    scene->manner == VERTICAL
                      ? FT_LOAD_NO_SCALE | FT_LOAD_VERTICAL_LAYOUT
                      : FT_LOAD_NO_SCALE,
                    &units );

    const double advance = (double)units * unit;

    slip = scene->axes && fabs( advance - floor( advance ) - 0.5 ) <= unit;
    x += (int)floor( advance + 0.5 ) + LETTER_SPACING( scene );
  }
}


Picture
draw_scene( const Scene* scene, Blob font )
{
  const int margins = 2 * MARGIN_EMS * (int)scene->ppem;
  const int pitch = ADVANCE_EMS * (int)scene->ppem + LETTER_SPACING( scene );

  Picture picture = { .width  = margins + (int)scene->length * pitch,
                      .height = margins };
  FT_Face face;

  picture.pixels = allocate( (size_t)picture.width, (size_t)picture.height );
  picture.cells  = allocate( scene->length, sizeof( Cell ) );

  if ( FT_New_Memory_Face( our_library(), font.data, (FT_Long)font.size,
                           scene->face_index, &face ) )
    return picture;

  set_size( face, scene->ppem );
  if ( scene->axes )
    move_to_axes( face, scene->axes );
  draw_line( &picture, face, scene );
  FT_Done_Face( face );
  return picture;
}


Picture
read_picture( const char* path )
{
  Picture picture = { 0 };
  size_t  size;
  char*   file = (char*)read_file( path, &size );
  char*   rest;

  assert_memory_equal( file, "P5 ", 3 );
  picture.width  = (int)strtol( file + 3, &rest, 10 );
  picture.height = (int)strtol( rest, &rest, 10 );
  rest += strlen( " 255\n" );

  size -= (size_t)( rest - file );
  assert_int_equal( size, picture.width * picture.height );
  picture.pixels = memmove( file, rest, size );
  return picture;
}


void
write_picture( const Picture* picture, const char* path )
{
  FILE* file = fopen( path, "wb" );

  assert_non_null( file );
  fprintf( file, "P5 %d %d 255\n", picture->width, picture->height );
  fwrite( picture->pixels, (size_t)picture->width, (size_t)picture->height,
          file );
  assert_int_equal( fclose( file ), 0 );
}


void
free_picture( Picture* picture )
{
  free( picture->pixels );
  free( picture->cells );
}


static int
pixel_at( const Picture* picture, int x, int y )
{
  return x >= 0 && x < picture->width && y >= 0 && y < picture->height
           ? picture->pixels[y * picture->width + x]
           : 0;
}


/* All zeros for a blank picture. */
static Box
ink_box( const Picture* picture, int least )
{
  Box box = { 0, 0, 0, 0 };

  for ( int y = 0; y < picture->height; y++ )
    for ( int x = 0; x < picture->width; x++ )
      if ( picture->pixels[y * picture->width + x] >= least )
      {
        if ( !box.bottom )
          box = ( Box ){ x, y, x + 1, 0 };
        box.left   = x < box.left ? x : box.left;
        box.right  = x < box.right ? box.right : x + 1;
        box.bottom = y + 1;
      }
  return box;
}


bool
has_ink( const Picture* picture )
{
  return ink_box( picture, SOLID_ENOUGH ).bottom > 0;
}


/* `area` is in our picture; the same place in theirs is `dx`, `dy` further. */
static int
largest_difference(
  const Picture* ours, const Picture* theirs, Box area, int dx, int dy )
{
  int largest = 0;

  for ( int y = area.top; y < area.bottom; y++ )
    for ( int x = area.left; x < area.right; x++ )
    {
      const int difference =
        abs( pixel_at( ours, x, y ) - pixel_at( theirs, x + dx, y + dy ) );

      largest = difference > largest ? difference : largest;
    }
  return largest;
}


/* All the ink of both pictures, in our picture's terms. */
static Box
joint_box( const Picture* ours, const Picture* theirs, int dx, int dy )
{
  const Box ink = ink_box( ours, 1 );

  return ( Box ){ (int)fmin( ink.left, -dx ), (int)fmin( ink.top, -dy ),
                  (int)fmax( ink.right, theirs->width - dx ) +
                    (int)ours->num_cells,
                  (int)fmax( ink.bottom, theirs->height - dy ) };
}


Difference
compare_pictures( const Picture* ours, const Picture* theirs )
{
  const Box  our_ink   = ink_box( ours, SOLID_ENOUGH );
  const Box  their_ink = ink_box( theirs, SOLID_ENOUGH );
  const int  dy        = their_ink.top - our_ink.top;
  int        dx        = their_ink.left - our_ink.left;
  const Box  all       = joint_box( ours, theirs, dx, dy );
  Difference result    = { 0, 0, "" };

  /* A blank picture has one cell, which is zeroed. */
  for ( size_t n = 0; !n || n < ours->num_cells; n++ )
  {
    const Cell* cell  = &ours->cells[n];
    const int   start = dx;
    Box         area  = all;
    int         least;

    if ( n )
      area.left = cell->left;
    if ( n + 1 < ours->num_cells )
      area.right = cell[1].left;

    least = largest_difference( ours, theirs, area, dx, dy );
    for ( int slip = -1; least > cell->limit && cell->may_slip && slip <= 1;
          slip += 2 )
    {
      const int other =
        largest_difference( ours, theirs, area, start + slip, dy );

      if ( other < least )
      {
        least = other;
        dx    = start + slip;
      }
    }

    result.largest = least > result.largest ? least : result.largest;
    if ( least > cell->limit && result.num_over++ < MAX_NAMED )
      result.codes = text( "%s U+%04X", result.codes, cell->code );
  }
  return result;
}
