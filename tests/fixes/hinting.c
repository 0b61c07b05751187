#include "fixes.h"

/* At 16 pixels, a unit is a 64th of a pixel. */
#define HEAD     "em 1024 glyph .notdef 500 "
#define TRIANGLE "contour Z 0 0 Z 0 600 Z 400 0 "

static const FT_Vector*
hinted_points( FT_Face face, FT_UInt glyph )
{
  assert_int_equal( FT_Set_Pixel_Sizes( face, 0, 16 ), 0 );
  assert_int_equal( FT_Load_Glyph( face, glyph,
                                   FT_LOAD_TARGET_MONO | FT_LOAD_NO_AUTOHINT |
                                     FT_LOAD_PEDANTIC ),
                    0 );
  return face->glyph->outline.points;
}

/* The control value is within the default cut-in of 68, so it is used. */
#define CUT_IN_GLYPHS                                                        \
  "cvt 640 glyph reader 500 " TRIANGLE                                       \
  "instructions SVTCA[0] 1 0 MIAP[1] glyph writer 500 " TRIANGLE             \
  "instructions 0 SCVTCI"

void
graphics_state( void** state )
{
  const char* sources[] = { HEAD                     CUT_IN_GLYPHS,
                            "fpgm 0 FDEF ENDF " HEAD CUT_IN_GLYPHS };

  (void)state;
  for ( size_t n = 0; n < COUNT_OF( sources ); n++ )
  {
    Own_Face own = own_face_compile( sources[n] );

    assert_int_equal( hinted_points( own.face, 1 )[1].y, 640 );
    hinted_points( own.face, 2 );
    assert_int_equal( hinted_points( own.face, 1 )[1].y, 640 );
    own_face_close( &own );
  }
}

void
private_cvt( void** state )
{
  Own_Face own = own_face_compile(
    HEAD "cvt 640 prep 68 SCVTCI "
         "glyph reader 500 " TRIANGLE "instructions SVTCA[0] 1 0 MIAP[0] "
         "glyph writer 500 " TRIANGLE "instructions 0 128 WCVTF "
         "SVTCA[0] 1 0 MIAP[0]" );

  (void)state;
  assert_int_equal( hinted_points( own.face, 2 )[1].y, 128 );

  /* Another size or target would restore the control values. */
  assert_int_equal(
    FT_Load_Glyph( own.face, 1, FT_LOAD_TARGET_MONO | FT_LOAD_NO_AUTOHINT ),
    0 );
  assert_int_equal( own.face->glyph->outline.points[1].y, 640 );
  own_face_close( &own );
}

/* `SHZ` runs in a composite that comes after many other points.  If it */
/* ran on, it would also move the origin, and so the whole glyph. */
void
shift_zone( void** state )
{
  const size_t earlier = 300;
  Draft        source;

  (void)state;
  draft_begin( &source );
  fputs( HEAD "prep 68 SCVTCI glyph many 500 contour ", source.file );
  draft_repeat( &source, "Z 0 0 Z 0 64 Z 64 0 ", earlier / 3 );
  fputs( "glyph part 500 " TRIANGLE "glyph shifted 500 component part "
         "instructions SVTCA[1] 0 64 SHPIX 0 SRP2 1 SHZ[0] "
         "glyph whole 500 component many component shifted use-my-metrics",
         source.file );

  Own_Face         own    = draft_open( &source, NULL );
  const FT_Vector* points = hinted_points( own.face, 4 );

  assert_int_equal( points[earlier - 1].x, 64 );
  assert_int_equal( points[earlier].x, 64 );
  assert_int_equal( points[earlier + 1].x, 64 );
  assert_int_equal( points[earlier + 2].x, 464 );
  own_face_close( &own );
}

/* One single substitution for Latin, on copies of one range of glyphs. */
static Cost
cost_of_ranges( const char* range, size_t count )
{
  Draft  source;
  size_t size;

  draft_begin( &source );
  fprintf( source.file,
           HEAD "glyph o 500 U+006F " TRIANGLE "glyph i 500 U+0069 " TRIANGLE
                "table GSUB \"0001 0000 000a 001e 002c\" "
                "\"0001 6c61746e 0008 0004 0000 0000 ffff 0001 0000\" "
                "\"0001 73733031 0008 0000 0001 0000\" "
                "\"0001 0004 0001 0000 0001 0008\" "
                "\"0001 0006 0001 0002 %04zx ",
           count );
  draft_repeat( &source, range, count );
  fputs( "\"", source.file );

  uint8_t* font = draft_font( &source, &size );

  return cost_of_loading( font, size, 1, FT_LOAD_FORCE_AUTOHINT );
}

void
coverage_ranges( void** state )
{
  const char* ranges[] = { "0000 0fff 0000", "ffff ffff 0000" };
  const Cost  plain    = cost_of_ranges( "0001 0001 0000", 1 );

  (void)state;
  assert_int_equal( plain.error, 0 );
  for ( size_t n = 0; n < COUNT_OF( ranges ); n++ )
  {
    const Cost cost = cost_of_ranges( ranges[n], 8 );

    assert_int_equal( cost.error, 0 );
    assert_in_range( cost.bytes, 1, plain.bytes + 4096 );
  }
}
