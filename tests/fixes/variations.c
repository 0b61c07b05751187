#include <stdlib.h>

#include <freetype/ftadvanc.h>
#include <freetype/ftmm.h>
#include <freetype/tttables.h>
#include <freetype/ftmodapi.h>

#include "allocator.h"
#include "fixes.h"

#define WEIGHT_AXIS "axis wght 100 400 900 "

/* That axis, with one instance at 900. */
#define FVAR_WITH_INSTANCE                                                   \
  "table fvar \"0001 0000 0010 0002 0001 0014 0001 0008\" "                  \
  "\"77676874 00640000 01900000 03840000 0000 0100\" "                       \
  "\"0002 0000 03840000\" "

/* The start of an item variation store on one axis, and its one region. */
#define STORE_HEAD "\"0001 0000000c 0001 00000016\" "
#define UPPER_HALF "\"0000 4000 4000\" "
#define HVAR_HEAD  "\"0001 0000 00000014 00000000 00000000 00000000\" "
#define VVAR_HEAD                                                            \
  "\"0001 0000 00000018 00000000 00000000 00000000 00000000\" "

/* A store in which glyph 1 has one delta, a byte in hexadecimal. */
#define STORE( delta )                                                       \
  STORE_HEAD "\"0001 0001\" " UPPER_HALF "\"0002 0000 0001 0000 00 " delta   \
             "\" "

void
design_coordinates( void** state )
{
  Own_Face own =
    own_face_compile( WEIGHT_AXIS FVAR_WITH_INSTANCE "glyph .notdef 500" );
  FT_Fixed coordinates[64];

  (void)state;
  assert_int_equal( FT_Get_Var_Design_Coordinates(
                      own.face, COUNT_OF( coordinates ), coordinates ),
                    0 );
  assert_int_equal( coordinates[0], 400 << 16 );
  for ( size_t n = 1; n < COUNT_OF( coordinates ); n++ )
    assert_int_equal( coordinates[n], 0 );
  own_face_close( &own );
}

static void
assert_advances( FT_Face face, FT_Pos horizontal, FT_Pos vertical )
{
  FT_Fixed advance;

  assert_int_equal( FT_Load_Glyph( face, 1, FT_LOAD_NO_SCALE ), 0 );
  assert_int_equal( face->glyph->metrics.horiAdvance, horizontal );
  assert_int_equal( face->glyph->metrics.vertAdvance, vertical );
  assert_int_equal( FT_Get_Advance( face, 1, FT_LOAD_NO_SCALE, &advance ),
                    0 );
  assert_int_equal( advance, horizontal );
}

#define METRICS_FONT( tables, outline )                                      \
  WEIGHT_AXIS tables        FVAR_WITH_INSTANCE                               \
    "table HVAR " HVAR_HEAD STORE( "26" ) "table VVAR " VVAR_HEAD STORE(     \
      "11" ) "glyph .notdef 500 glyph a 574 vertical 900 100 " outline

void
instance_metrics( void** state )
{
  const char* sources[] = {
    METRICS_FONT( "", "contour Z 0 0 Z 0 90 Z 90 0 deltas wght 1 1: 0 9" ),
    METRICS_FONT( "tables cff2 region wght 1 ",
                  "charstring 0 0 rmoveto 90 90 hlineto" ) };

  (void)state;
  for ( size_t n = 0; n < COUNT_OF( sources ); n++ )
  {
    Own_Face own = own_face_compile( sources[n] );
    FT_Face  opened;

    assert_advances( own.face, 574, 900 );
    assert_int_equal( FT_Set_Named_Instance( own.face, 1 ), 0 );
    assert_advances( own.face, 574 + 0x26, 900 + 0x11 );

    assert_int_equal( FT_New_Memory_Face( own.library, own.data,
                                          (FT_Long)own.size, 1 << 16,
                                          &opened ),
                      0 );
    assert_advances( opened, 574 + 0x26, 900 + 0x11 );
    own_face_close( &own );
  }
}

/* FreeType grows its list of components two at a time, and a sanitizer's */
/* `realloc` would copy it each time.                                     */
static size_t
roomy_size( long size )
{
  size_t room = 16;

  while ( room < (size_t)size )
    room *= 2;
  return room;
}

static void*
roomy_alloc( FT_Memory memory, long size )
{
  (void)memory;
  return malloc( roomy_size( size ) );
}

static void*
roomy_realloc( FT_Memory memory, long old_size, long size, void* block )
{
  (void)memory;
  return block && roomy_size( size ) == roomy_size( old_size )
           ? block
           : realloc( block, roomy_size( size ) );
}

static void
roomy_free( FT_Memory memory, void* block )
{
  (void)memory;
  free( block );
}

static void
set_heaviest( FT_Face face )
{
  FT_Fixed heaviest = 0x10000;

  assert_int_equal( FT_Set_Var_Blend_Coordinates( face, 1, &heaviest ), 0 );
}

void
delta_contours( void** state )
{
  struct FT_MemoryRec_ memory  = { NULL, roomy_alloc, roomy_free,
                                   roomy_realloc };
  FT_Library           library = library_with_memory( &memory );
  Draft                source;
  FT_Face              face;
  FT_Int               glyph, x, y;
  FT_UInt              flags;
  FT_Matrix            matrix;

  (void)state;
  draft_begin( &source );
  fputs( WEIGHT_AXIS "loca long glyph .notdef 500 glyph many 500 ",
         source.file );
  draft_repeat( &source, "component 0 ", 32769 );
  fputs( "deltas wght 1 32768: 7 -5", source.file );

  Own_Face own = draft_open( &source, NULL );

  /* Any other reading limits the number of components. */
  assert_int_equal(
    open_memory_face( library, own.data, own.size, "off", &face ), 0 );
  set_heaviest( face );
  assert_int_equal( FT_Load_Glyph( face, 1, FT_LOAD_NO_RECURSE ), 0 );
  assert_int_equal( FT_Get_SubGlyph_Info( face->glyph, 32768, &glyph, &flags,
                                          &x, &y, &matrix ),
                    0 );
  assert_int_equal( x, 7 );
  assert_int_equal( y, -5 );
  FT_Done_Library( library );
  own_face_close( &own );
}

/* 65,533 sets of 16,385 long deltas take 2^32 + 65,524 bytes. */
void
delta_set_size( void** state )
{
  const size_t regions = 16385, wrapped_size = 65524;
  Draft        source;

  (void)state;
  draft_begin( &source );
  fprintf( source.file,
           WEIGHT_AXIS "glyph .notdef 500 glyph a 574 "
                       "contour Z 0 0 Z 0 90 Z 90 0 deltas wght 1 1: 0 9 "
                       "table HVAR " HVAR_HEAD
                       "\"0001 0000000c 0001 %08zx 0001 %04zx\" ",
           16 + 6 * regions, regions );
  draft_repeat( &source, UPPER_HALF, regions );
  fprintf( source.file, "\"fffd %04zx %04zx ", 0x8000 | regions, regions );
  draft_repeat( &source, "0000", regions );
  draft_repeat( &source, "00000001", wrapped_size / 4 );
  fputs( "\"", source.file );

  Own_Face own = draft_open( &source, NULL );

  /* The table is refused, which leaves the advances alone. */
  set_heaviest( own.face );
  assert_int_equal( FT_Load_Glyph( own.face, 0, FT_LOAD_NO_SCALE ), 0 );
  assert_int_equal( own.face->glyph->advance.x, 500 );
  assert_int_equal( FT_Load_Glyph( own.face, 1, FT_LOAD_NO_SCALE ), 0 );
  assert_int_equal( own.face->glyph->advance.x, 574 );
  own_face_close( &own );
}

/* At the end of the axis, the ascender is 40 higher and the x-height 20. */
void
stale_metrics( void** state )
{
  Own_Face own = own_face_compile(
    "x-height 500 axis wght 0 0 100 glyph .notdef 500 "
    "contour Z 0 0 0 9 9 9 deltas wght 1 0 0 0 0 5 0 "
    "table MVAR \"0001 0000 0000 0008 0002 001c 68617363 00000000"
    " 78686774 00000001 0001 0000000c 0001 00000016 0001 0001"
    " 0000 4000 4000 0002 0000 0001 0000 28 14\"" );
  const TT_OS2* os2       = FT_Get_Sfnt_Table( own.face, FT_SFNT_OS2 );
  const int     weights[] = { 100, 50, 0, 100 };

  (void)state;
  for ( size_t n = 0; n < COUNT_OF( weights ); n++ )
  {
    FT_Fixed weight = weights[n] << 16;

    assert_int_equal( FT_Set_Var_Design_Coordinates( own.face, 1, &weight ),
                      0 );
    assert_int_equal( os2->sxHeight, 500 + weights[n] / 5 );
    assert_int_equal( own.face->ascender, 800 + 2 * weights[n] / 5 );
  }
  own_face_close( &own );
}
