#include <stdlib.h>

#include <zlib.h>

#include <freetype/ftbdf.h>

#include "fixes.h"

#define MEBIBYTE ( 1 << 20 )

static void
put_big( Draft* draft, int32_t size, uint32_t value )
{
  while ( size-- )
    fputc( (uint8_t)( value >> 8 * size ), draft->file );
}

static void
put_little( Draft* draft, int32_t size, uint32_t value )
{
  for ( ; size--; value >>= 8 )
    fputc( (uint8_t)value, draft->file );
}

static void
put_zeros( Draft* draft, size_t count )
{
  while ( count-- )
    fputc( 0, draft->file );
}

static Cost
cost_of_draft( Draft* draft, FT_UInt glyph )
{
  draft_end( draft );
  return cost_of_loading( draft->bytes, draft->size, glyph, FT_LOAD_DEFAULT );
}

/* At 16 pixels A is "x", and B is a "y" that only padding would end. */
void
bdf_string( void** state )
{
  Own_Face own = own_face_compile(
    "glyph .notdef 500 table BDF_ \"0001 0001 00000020  0010 0002\" "
    "\"00000000 0011 00000004  00000002 0011 00000006\" "
    "\"4100 4200 7800 79\" rename BDF_ \"BDF \"" );
  BDF_PropertyRec property;

  (void)state;
  assert_int_equal( FT_Set_Pixel_Sizes( own.face, 0, 16 ), 0 );
  assert_int_equal( FT_Get_BDF_Property( own.face, "A", &property ), 0 );
  assert_string_equal( property.u.atom, "x" );
  assert_int_equal( FT_Get_BDF_Property( own.face, "B", &property ),
                    FT_Err_Invalid_Argument );
  own_face_close( &own );
}

/* The fault itself shows only under UBSan. */
void
cff_empty_name( void** state )
{
  static const char font[] = "\1\0\4\1"          /* header            */
                             "\0\1\1\1\1"        /* one empty name    */
                             "\0\1\1\1\3\237\21" /* charstrings at 20 */
                             "\0\0\0\0"          /* strings, subrs    */
                             "\0\1\1\1\2\16";    /* endchar           */
  FT_Library library;
  FT_Face    face;

  (void)state;
  assert_int_equal( FT_Init_FreeType( &library ), 0 );
  assert_int_equal(
    open_memory_face( library, font, sizeof font, NULL, &face ), 0 );
  assert_string_equal( face->family_name, "" );
  FT_Done_FreeType( library );
}

/* A WOFF file whose one table is `length` zeros, and claims `claimed`. */
static Cost
cost_of_woff( uint32_t length, uint32_t claimed )
{
  uint8_t* zeros = calloc( length, 1 );
  uint8_t  packed[8192];
  uLongf   packed_size = sizeof packed;
  Draft    woff;

  assert_non_null( zeros );
  assert_int_equal(
    compress2( packed, &packed_size, zeros, length, Z_BEST_COMPRESSION ), 0 );
  free( zeros );

  const uint32_t padded = ( (uint32_t)packed_size + 3 ) & ~3U;

  draft_begin( &woff );
  fputs( "wOFF", woff.file );
  put_big( &woff, 4, 0x10000 );
  put_big( &woff, 4, 64 + padded );
  put_big( &woff, 2, 1 );
  put_zeros( &woff, 2 );
  put_big( &woff, 4, 28 + claimed );
  put_zeros( &woff, 24 );

  fputs( "head", woff.file );
  put_big( &woff, 4, 64 );
  put_big( &woff, 4, (uint32_t)packed_size );
  put_big( &woff, 4, claimed );
  put_zeros( &woff, 4 );

  fwrite( packed, 1, packed_size, woff.file );
  put_zeros( &woff, padded - packed_size );
  return cost_of_draft( &woff, 0 );
}

void
woff_size( void** state )
{
  const Cost honest = cost_of_woff( 4 * MEBIBYTE, 4 * MEBIBYTE );
  const Cost lying  = cost_of_woff( 100, 256 * MEBIBYTE );

  (void)state;

  /* Nothing packs tighter than zeros, and they are still unpacked. */
  assert_true( honest.bytes > 4 * MEBIBYTE );

  assert_int_equal( lying.error, FT_Err_Invalid_Table );
  assert_in_range( lying.bytes, 1, MEBIBYTE );
}

/* A CID-keyed font in which each dictionary has the same long subroutine. */
static Cost
cost_of_cid( int32_t dictionaries )
{
  const uint32_t subroutine = 1 << 16;
  const uint8_t  glyph[]    = { 139, 139, 13, 14 }; /* 0 0 hsbw endchar */
  const uint32_t maps_size = 18, glyph_end = maps_size + sizeof glyph;
  Draft          cid;

  draft_begin( &cid );
  fprintf( cid.file,
           "%%!PS-Adobe-3.0 Resource-CIDFont\n"
           "/CIDFontName /Shared def /FontBBox [0 0 1000 1000] def\n"
           "/CIDMapOffset 0 def /FDBytes 1 def /GDBytes 4 def\n"
           "/CIDCount 1 def /FDArray %d array\n",
           dictionaries );
  for ( int32_t n = 0; n < dictionaries; n++ )
    fprintf( cid.file,
             "dup %d\n%%ADOBeginFontDict\n4 dict begin\n"
             "/FontMatrix [0.001 0 0 0.001 0 0] def /Private 4 dict begin\n"
             "/SubrMapOffset 10 def /SDBytes 4 def /SubrCount 1 def\n"
             "/lenIV -1 def end end\n%%ADOEndFontDict\nput\n",
             n );
  fprintf( cid.file, "def\n(Binary) %u StartData ", glyph_end + subroutine );

  put_zeros( &cid, 1 );
  put_big( &cid, 4, maps_size );
  put_zeros( &cid, 1 );
  put_big( &cid, 4, glyph_end );
  put_big( &cid, 4, glyph_end );
  put_big( &cid, 4, glyph_end + subroutine );
  fwrite( glyph, 1, sizeof glyph, cid.file );
  put_zeros( &cid, subroutine );
  return cost_of_draft( &cid, 0 );
}

void
cid_subroutines( void** state )
{
  const Cost many = cost_of_cid( 500 );

  (void)state;
  assert_int_equal( cost_of_cid( 8 ).error, 0 );
  assert_int_equal( many.error, FT_Err_Invalid_File_Format );
  assert_in_range( many.bytes, 1, 2 * MEBIBYTE );
}

static void
put_pcf_metric( Draft* pcf, uint32_t side )
{
  const uint32_t fields[] = { 0, side, side, side, 0, 0 };

  for ( size_t n = 0; n < COUNT_OF( fields ); n++ )
    put_little( pcf, 2, fields[n] );
}

/* A PCF font with one square glyph, and `stored` bytes for its bitmap. */
static Cost
cost_of_pcf( uint32_t strike, uint32_t side, uint32_t stored )
{
  /* Properties, accelerators, metrics, bitmaps, encodings. */
  const uint32_t tables[][2] = {
    { 1, 12 }, { 2, 48 }, { 4, 20 }, { 8, 28 + stored }, { 32, 16 } };
  uint32_t offset = 8 + 16 * COUNT_OF( tables );
  Draft    pcf;

  draft_begin( &pcf );
  fputs( "\1fcp", pcf.file );
  put_little( &pcf, 4, COUNT_OF( tables ) );
  for ( size_t n = 0; n < COUNT_OF( tables ); offset += tables[n++][1] )
  {
    put_little( &pcf, 4, tables[n][0] );
    put_zeros( &pcf, 4 );
    put_little( &pcf, 4, tables[n][1] );
    put_little( &pcf, 4, offset );
  }

  put_zeros( &pcf, 12 );

  put_zeros( &pcf, 12 );
  put_little( &pcf, 4, strike );
  put_zeros( &pcf, 8 );
  put_pcf_metric( &pcf, strike );
  put_pcf_metric( &pcf, strike );

  put_zeros( &pcf, 4 );
  put_little( &pcf, 4, 1 );
  put_pcf_metric( &pcf, side );

  put_zeros( &pcf, 4 );
  put_little( &pcf, 4, 1 );
  put_zeros( &pcf, 20 + stored );

  put_zeros( &pcf, 16 );
  return cost_of_draft( &pcf, 1 );
}

void
pcf_glyph_size( void** state )
{
  const Cost absent = cost_of_pcf( 16000, 16000, 32 );

  (void)state;
  assert_int_equal( cost_of_pcf( 8, 400, 400 * 50 ).error, 0 );
  assert_int_equal( cost_of_pcf( 800, 800, 800 * 100 ).error, 0 );
  assert_int_equal( cost_of_pcf( 8, 800, 800 * 100 ).error,
                    FT_Err_Invalid_File_Format );
  assert_int_equal( absent.error, FT_Err_Invalid_File_Format );
  assert_in_range( absent.bytes, 1, MEBIBYTE );
}
