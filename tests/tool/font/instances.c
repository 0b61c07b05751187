/* Named instances, and how points move from the default. */

#include "pictures.h"
#include "programs.h"
#include "tool/diagram/movement.h"
#include "tool/font/glyph_lookup.h"

#define MOVE_COLOUR 0xFF00838FU

/* The bar is 100 wide at wght=400, and gains 1 for each step of wght and 2 */
/* for each of wdth.                                                        */
#define BAR_FONT                                                             \
  "axis wght 400 400 900 axis wdth 100 100 200 "                             \
  "name 17 \"Regular\" name 21 \"Semi Bold\" name 22 \"Black Wide\" "        \
  "name 20 \"Bar-Heavy\" glyph .notdef 500 glyph bar 1000 U+0041 "           \
  "contour Z 0 0 0 700 100 700 100 0 "                                       \
  "deltas wght 1  0 0  0 0  500 0  500 0 "                                   \
  "deltas wdth 1  0 0  0 0  200 0  200 0 "                                   \
  "table fvar \"0001 0000 0010 0002 0002 0014 0003 000e\" "                  \
  "\"77676874 01900000 01900000 03840000 0000 0100\" "                       \
  "\"77647468 00640000 00640000 00c80000 0000 0101\" "                       \
  "\"0011 0000 01900000 00640000 ffff  0015 0000 02580000 00640000 ffff\" "  \
  "\"0016 0000 03840000 00c80000 0014\""

#define EXPECT_BAR( right, ... )                                             \
  ( FTCUBIC( 0, "outline", "bar.ttf", "A", __VA_ARGS__ ),                    \
    expect_in( printed, "L" right " 700 " ) )

static void
an_instance_goes_by_name_or_number( void** state )
{
  (void)state;
  EXPECT_BAR( "300", "--named-instance=Semi Bold" );
  EXPECT_BAR( "300", "--named-instance=semibold" );
  EXPECT_BAR( "800", "--named-instance=Bar-Heavy" );
  EXPECT_BAR( "100", "--named-instance=0" );
  EXPECT_BAR( "800", "--named-instance=2" );
  EXPECT_BAR( "600", "--variations=wdth=100", "--named-instance=2" );
  REFUSED( "the font has 0 Regular, 1 Semi Bold, 2 Black Wide", "outline",
           "bar.ttf", "A", "--named-instance=3" );
  REFUSED( "no named instance ''", "outline", "bar.ttf", "A",
           "--named-instance=" );
  REFUSED( "the font has none", "outline", CUBICA, "A",
           "--named-instance=Bold" );
}

#define EXPECT_VIEW( status, ... )                                           \
  ( FTCUBIC( 0, "view", __VA_ARGS__ ), expect_in( printed, status ) )

static void
the_viewer_steps_through_them( void** state )
{
  (void)state;
  EXPECT_VIEW( "wght=600, wdth=100 (Semi Bold)", "bar.ttf", "--keys=]" );
  EXPECT_VIEW( "(Regular)", "bar.ttf", "--keys=]]]" );
  EXPECT_VIEW( "wght=900, wdth=200 (Black Wide)", "bar.ttf", "--keys=[" );
  EXPECT_VIEW( "wght=610, wdth=100\n", "bar.ttf", "--keys=]<F4>" );
  EXPECT_VIEW( "(Semi Bold)", "bar.ttf", CUBICA, "--keys=]n]n" );
  EXPECT_VIEW( "(Semi Bold)", CUBICA, "bar.ttf", "--keys=n[",
               "--named-instance=Black Wide" );
  EXPECT_VIEW( "(Black Wide)", "bar.ttf", OWN_FONT( "variable.ttf" ),
               "--keys=", "--named-instance=Black Wide" );
  expect_one_line( "variable.ttf: no named instance 'Black Wide'" );
  REFUSED( "no font given has the named instance 'Thin'", "view", CUBICA,
           "bar.ttf", "--keys=", "--named-instance=Thin" );
}

static void
write_move( Point from, Point to, void* out )
{
  append( out, LINE_SIZE, "%g,%g ", to.x - from.x, to.y - from.y );
}

static void
expect_moves( const char* path, const char* expected, size_t unpaired )
{
  Tool_Font     font;
  const Diagram diagram          = { .font = &font, .glyph = 1 };
  char          moves[LINE_SIZE] = "";

  assert_true(
    font_open( &font, path, &( Face_Options ){ .variations = "wght=900" } ) );

  Home           home = home_load( &diagram );
  FT_Cubic_Glyph here = glyph_describe( &font, 1, &diagram.style );

  assert_int_equal(
    home_pair_points( &home, &here->stored, write_move, moves ), unpaired );
  assert_string_equal( moves, expected );
  FT_Cubic_Done_Glyph( here );
  home_free( &home );
  font_close( &font );
}

static void
points_pair_up_with_their_defaults( void** state )
{
  (void)state;
  expect_moves( "bar.ttf", "0,0 0,0 500,0 500,0 ", 0 );

  /* The line after the curve has no length at the default. */
  write_font( "a.otf", "tables cff2 axis wght 400 400 900 region wght 1 "
                       "glyph .notdef 500 glyph a 500 charstring 0 0 rmoveto "
                       "0 100 100 100 100 20 1 blend 0 rrcurveto "
                       "0 50 1 blend 0 rlineto 0 -200 rlineto" );
  expect_moves( "a.otf", "0,0 0,0 0,0 20,0 ", 2 );
}

static void
inspect_draws_the_moves( void** state )
{
  (void)state;
  FTCUBIC( 0, "inspect", "bar.ttf", "A", "-oa.png" );
  assert_int_equal( count_colour( "a.png", MOVE_COLOUR ), 0 );
  FTCUBIC( 0, "inspect", "bar.ttf", "A", "-oa.png", "--named-instance=1" );
  assert_true( count_colour( "a.png", MOVE_COLOUR ) > 20 );
  FTCUBIC( 0, "view", "bar.ttf", "--glyph=A", "--keys=]m", "-oa.png" );
  assert_int_equal( count_colour( "a.png", MOVE_COLOUR ), 0 );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( an_instance_goes_by_name_or_number ),
    cmocka_unit_test( the_viewer_steps_through_them ),
    cmocka_unit_test( points_pair_up_with_their_defaults ),
    cmocka_unit_test( inspect_draws_the_moves ),
  };

  enter_scratch( "instances" );
  write_font( "bar.ttf", BAR_FONT );
  return RUN_TESTS( tests );
}
