/* Changes of layout, which `diff` and `regress` must word alike.  fontTools */
/* compiles the features, and the expected lines follow from their sources.  */

#include <stdio.h>
#include <string.h>

#include "programs.h"

#define GLYPHS                                                               \
  " glyph .notdef 500 glyph A 600 U+0041 glyph Aacute 600 U+00C1"            \
  " glyph T 600 U+0054 glyph V 600 U+0056 glyph W 600 U+0057"                \
  " glyph a 500 U+0061 glyph b 500 U+0062 glyph f 300 U+0066"                \
  " glyph i 300 U+0069 glyph one 500 U+0031 glyph two 500 U+0032"            \
  " glyph acute 0 U+0301 glyph grave 0 U+0300 glyph alpha 500 U+03B1"        \
  " glyph beh 500 U+0628 glyph alef 300 U+0627 glyph fatha 0 U+064E"         \
  " glyph shadda 0 U+0651 glyph ka 500 U+0915 glyph virama 0 U+094D"         \
  " glyph ssa 500 U+0937 glyph f_i 600 glyph a.sc 500 glyph b.sc 500"        \
  " glyph a.alt 500 glyph i.TRK 300 glyph beh.init 400 glyph k_ssa 700 "

#define FEATURE( tag, rules ) "feature " #tag " {" rules "} " #tag ";"
#define KERN( rules )         FEATURE( kern, rules )
#define SCRIPTS                                                              \
  "languagesystem DFLT dflt; languagesystem latn dflt;"                      \
  "languagesystem grek dflt;"
#define ARABIC "languagesystem arab dflt;"
#define MARKS( acute_x, rules )                                              \
  "markClass acute <anchor " #acute_x " 500> @TOP;"                          \
  "markClass grave <anchor 0 480> @TOP;" FEATURE( mark, rules )
#define ON_A( x, y ) "pos base [A Aacute] <anchor " #x " " #y "> mark @TOP;"
#define ON_B         "pos base b <anchor 250 520> mark @TOP;"
#define ON_T         "pos base T <anchor 20 720> mark @TOP;"
#define ON_SHADDA( y )                                                       \
  ARABIC "markClass fatha <anchor 0 0> @TOP;" FEATURE(                       \
    mkmk, "pos mark shadda <anchor 0 " #y "> mark @TOP;" )
#define CURSIVE( y )                                                         \
  ARABIC FEATURE( curs, "pos cursive beh <anchor NULL> <anchor 0 " #y ">;"   \
                        "pos cursive alef <anchor 300 0> <anchor NULL>;" )

#define TURKISH                                                              \
  "languagesystem latn dflt; languagesystem latn TRK;" FEATURE(              \
    cpsp, "pos T 5;" ) FEATURE( ss01, "sub b by b.sc;" )
#define NOT_IN_TURKISH "script latn; language TRK exclude_dflt;"
#define CLASSES( marks )                                                     \
  "table GDEF { GlyphClassDef [A V f i],,[" marks "],; } GDEF;"
#define PAST_MARKS "lookupflag IgnoreMarks;"

typedef struct Case_
{
  const char *old, *new;
  const char* line; /* the only one; NULL for none */
  bool        needs_both_fonts;

} Case;

static const Case cases[] = {
  { KERN( "pos [A Aacute] [V W T] -80; pos T a -50;" ),
    KERN( "pos T a -50;" ), "kerning: AT and 5 more pairs: 80 units wider" },
  { KERN( "pos A V -80;" ), KERN( "pos A V -80; pos a.sc V -1;" ),
    "kerning: /a.sc V: 1 unit narrower" },
  { KERN( "pos [A Aacute] [V W] -80;" ),
    KERN( "enum pos [A Aacute] [V W] -80;" ), NULL },
  { KERN( "pos [A Aacute] [V W] -80;" ),
    KERN( "pos Aacute W 0; pos [A Aacute] [V W] -80;" ),
    "kerning: \xC3\x81W: 80 units wider" },
  { KERN( "pos A V -80;" ),
    KERN( "lookup x { pos A V -30; } x; lookup y { pos A V -50; } y;" ),
    NULL },
  { SCRIPTS KERN( "pos A V -80; pos alpha one -20;" ),
    "languagesystem latn dflt;" KERN( "pos A V -80; pos alpha one -20;" ),
    NULL }, /* HarfBuzz falls back on Latin */
  { SCRIPTS KERN( "pos A V -80; pos alpha one -20;" ),
    SCRIPTS KERN( "script latn; pos A V -80; pos alpha one -20;"
                  "script grek; pos one two 0;" ),
    "kerning: \xCE\xB1"
    "1: 20 units wider" },
  { KERN( "pos A V -80; pos A alpha -20;" ), KERN( "pos A V -80;" ), NULL },
  { ARABIC KERN( "pos beh alef <-40 0 -40 0>;" ),
    ARABIC KERN( "pos beh alef <-10 0 -10 0>;" ),
    "kerning: \xD8\xA8\xD8\xA7: 30 units wider" },
  { ARABIC KERN( "pos beh alef -40;" ), ARABIC KERN( "pos beh alef -10;" ),
    "kerning: \xD8\xA8\xD8\xA7: 30 units more room outside" },
  { KERN( "pos T a' -30 b;" ), KERN( "pos T a' -35 b;" ),
    "positioning: Tab: positioned differently by kern (Latn); up to 5 "
    "units" },
  { FEATURE( cpsp, "pos [A V] <5 0 10 0>;" ),
    FEATURE( cpsp, "pos A <5 0 10 0>;" ),
    "positioning: V: no longer positioned by cpsp (Latn); up to 10 units" },
  { KERN( "pos A V -80;" ),
    KERN( "script latn; pos A V -80; language TRK; pos T i 15;" ),
    "positioning: Ti: newly positioned by kern (Latn, TRK); up to 15 units" },
  { FEATURE( vkrn, "pos A V <0 0 0 -30>;" ),
    FEATURE( vkrn, "pos A V <0 0 0 -20>;" ),
    "positioning: AV: positioned differently by vkrn (Latn); up to 10 "
    "units" },

  { MARKS( 0, ON_A( 300, 700 ) ON_B ON_T ),
    MARKS( 0, ON_A( 320, 690 ) ON_B ON_T ),
    "marks: A U+0300 and 3 more pairs: the mark moved 20 units right, 10 "
    "units down" },
  { MARKS( 0, ON_A( 300, 700 ) ON_B ON_T ),
    MARKS( 7, ON_A( 300, 700 ) ON_B ON_T ),
    "marks: A U+0301 and 3 more pairs: the mark moved 7 units left" },
  { MARKS( 0, ON_A( 0, 500 ) ON_B ), MARKS( 0, ON_B ),
    "marks: A U+0300 and 3 more pairs: no longer attached" },
  { ON_SHADDA( 200 ), ON_SHADDA( 230 ),
    "marks: U+0651 U+064E: the mark moved 30 units up" },
  { CURSIVE( 40 ), CURSIVE( 55 ),
    "positioning: \xD8\xA8\xD8\xA7: the join moved 15 units up" },

  { FEATURE( liga, "sub f i by f_i;" ), "",
    "substitution: fi: no longer substituted by liga (Latn); was /f_i" },
  { "", FEATURE( smcp, "sub [a b] by [a.sc b.sc];" ),
    "substitution: a and 1 more sequence: newly substituted by smcp (Latn); "
    "now /a.sc" },
  { FEATURE( aalt, "sub a from [a.sc a.alt];" ),
    FEATURE( aalt, "sub a from [a.sc b.sc];" ),
    "substitution: a (alternate 2): substituted differently by aalt (Latn); "
    "was /a.alt; now /b.sc" },
  { FEATURE( locl, "script latn; language TRK; sub i by i.TRK;" ), "",
    "substitution: i: no longer substituted by locl (Latn, TRK); was "
    "/i.TRK" },
  { FEATURE( ccmp, "sub Aacute by A acute;" ),
    FEATURE( ccmp, "sub Aacute by A grave;" ),
    "substitution: \xC3\x81: substituted differently by ccmp (Latn); was A "
    "U+0301; now A U+0300" },
  { ARABIC FEATURE( init, "sub beh by beh.init;" ), "",
    "substitution: \xD8\xA8: no longer substituted by init (Arab); was "
    "/beh.init" },
  { "languagesystem dev2 dflt;" FEATURE( akhn,
                                         "sub ka virama ssa by k_ssa;" ),
    "",
    "substitution: \xE0\xA4\x95 U+094D \xE0\xA4\xB7: no longer substituted "
    "by "
    "akhn (Deva); was /k_ssa" },
  { FEATURE( calt, "sub T V a' b by a.alt;" ), "",
    "substitution: TVab: no longer substituted by calt (Latn); was TV /a.alt "
    "b" },
  { FEATURE( calt, "ignore sub T a' b; sub a' b by a.alt;" ),
    FEATURE( calt, "sub a' b by a.alt;" ),
    "substitution: Tab: newly substituted by calt (Latn); now T /a.alt b" },
  { FEATURE( calt, "rsub T a' b by a.alt;" ), "",
    "substitution: Tab: no longer substituted by calt (Latn); was T /a.alt "
    "b" },
  { FEATURE( calt, "sub [T V W] a' by a.alt;" ),
    FEATURE( calt, "sub [T V] a' by a.alt;" ),
    "substitution: Wa: no longer substituted by calt (Latn); was W /a.alt" },
  { FEATURE( calt, "sub a' [T V] by a.alt;" ),
    FEATURE( calt, "sub a' [T V W] by a.alt;" ),
    "substitution: aW: newly substituted by calt (Latn); now /a.alt W" },
  { FEATURE( calt, "sub [T V] a' by a.alt;" ),
    FEATURE( calt, "sub V a' by a.alt; sub T a' by a.alt;" ), NULL, true },

  { TURKISH KERN( "pos A V -80;" ),
    TURKISH KERN( "pos A V -80;" NOT_IN_TURKISH ),
    "positioning: AV: no longer positioned by kern (Latn, TRK); up to 80 "
    "units" },
  { TURKISH KERN( "pos A V -80;" NOT_IN_TURKISH ),
    TURKISH KERN( "pos A V -80;" ),
    "positioning: AV: newly positioned by kern (Latn, TRK); up to 80 units" },
  { TURKISH FEATURE( liga, "sub f i by f_i;" ),
    TURKISH FEATURE( liga, "sub f i by f_i;" NOT_IN_TURKISH ),
    "substitution: fi: no longer substituted by liga (Latn, TRK); was /f_i" },
  { CLASSES( "acute" ) KERN( PAST_MARKS "pos A V -80;" ),
    CLASSES( "acute" ) KERN( "pos A V -80;" ),
    "positioning: A U+0301 V: no longer positioned by kern (Latn); up to 80 "
    "units" },
  { CLASSES( "acute" ) FEATURE( liga, "sub f i by f_i;" ),
    CLASSES( "acute" ) FEATURE( liga, PAST_MARKS "sub f i by f_i;" ),
    "substitution: f U+0301 i: newly substituted by liga (Latn); now /f_i "
    "U+0301" },
  { FEATURE( smcp, "sub f by a.sc;" ) FEATURE( liga, "sub f i by f_i;" ),
    FEATURE( liga, "sub f i by f_i;" ) FEATURE( smcp, "sub f by a.sc;" ),
    "substitution: fi: substituted differently by smcp (Latn); was /a.sc i; "
    "now /f_i" },
  { CLASSES( "acute" ), CLASSES( "acute b" ),
    "marks: b: a base in GDEF, now a mark", true },
  { SCRIPTS KERN( "pos alpha alpha -9; lookup x { pos one two -20; } x;" ),
    SCRIPTS KERN( "pos alpha alpha -9; script latn; lookup x { pos one two "
                  "-20; } x; script DFLT; lookup x;" ),
    "positioning: 12: no longer positioned by kern (Grek); up to 20 units",
    true },
};

static void
compile_sources( const char* font )
{
  RUN( "sh", "-c", "/usr/bin/python3 \"$0\" \"$1\" *.fea && rm *.fea",
       SOURCE_DIR "/tests/tool/compare/features.py", font );
}

static void
expect_line( const char* line )
{
  char whole[256];

  snprintf( whole, sizeof whole, "%s\n", line ? line : "" );
  expect_in( printed, whole );
  expect_in( printed,
             line ? "1 change of layout" : "no change of characters" );
}

static void
each_kind_of_rule_is_compared_by_what_it_does( void** state )
{
  char old[32], new[32];

  (void)state;
  write_font( "base.ttf", GLYPHS );
  for ( size_t i = 0; i < 2 * COUNT_OF( cases ); i++ )
  {
    snprintf( old, sizeof old, "%zu.fea", i );
    write_text( old, i % 2 ? cases[i / 2].new : cases[i / 2].old );
  }
  compile_sources( "base.ttf" );

  for ( size_t i = 0; i < COUNT_OF( cases ); i++ )
  {
    const int status = cases[i].line != NULL;

    snprintf( old, sizeof old, "%zu.ttf", 2 * i );
    snprintf( new, sizeof new, "%zu.ttf", 2 * i + 1 );
    FTCUBIC( status, "diff", "--layout", old, new );
    expect_line( cases[i].line );
    if ( cases[i].needs_both_fonts )
      continue;
    FTCUBIC( 0, "regress", "record", old, "refs", "--font-size=5" );
    FTCUBIC( status, "regress", "verify", new, "refs" );
    expect_line( cases[i].line );
  }
}

/* Without --layout, `diff` names what it left out and still exits with 0. */
static void
expect_change( const char* old,
               const char* new,
               const char* note,
               const char* line )
{
  write_font( "old.ttf", old );
  write_font( "new.ttf", new );
  FTCUBIC( 0, "diff", "old.ttf", "new.ttf" );
  expect_one_line( note );
  expect_in( complained, "add --layout" );
  FTCUBIC( 1, "diff", "old.ttf", "new.ttf", "--layout" );
  expect_line( line );
  assert_string_equal( complained, "" );
  FTCUBIC( 0, "regress", "record", "old.ttf", "refs", "--font-size=5" );
  FTCUBIC( 1, "regress", "verify", "new.ttf", "refs" );
  expect_line( line );
}

#define PLAIN  "glyph .notdef 500 glyph A 500 glyph B 500 "
#define MAPPED PLAIN "map U+0041 A map U+0042 B "

static void
characters_metrics_and_the_kern_table_count( void** state )
{
  (void)state;
  expect_change( MAPPED, PLAIN "map U+0041 B map U+0042 A", "cmap",
                 "characters: U+0041 (A) and U+0042 (B): swapped" );
  expect_change( MAPPED, PLAIN "map U+0041 A map U+0042 A", "cmap",
                 "characters: U+0042 (B): glyph B, now A" );
  expect_change( MAPPED, PLAIN "map U+0041 A", "cmap",
                 "characters: U+0042 (B): no longer mapped" );
  expect_change( MAPPED, MAPPED "map U+00A0 A map U+1F600 B", "cmap",
                 "characters: U+00A0 and 1 more character: newly mapped" );
  expect_change( MAPPED "map14 U+0041 U+FE00 B", MAPPED, "cmap",
                 "characters: U+0041 U+FE00 (A): no longer mapped" );
  expect_change( MAPPED, MAPPED "dmap U+0041 B", "cmap",
                 "characters: U+0041 (A): glyph A, now B" );
  expect_change( MAPPED "kern A B -200", MAPPED, "kern",
                 "kerning: AB: 200 units wider" );
  expect_change( MAPPED "x-height 500", MAPPED "x-height 510", "line metrics",
                 "metrics: OS/2.sxHeight: 500, now 510" );
}

#define ON_2048( kern )                                                      \
  "em 2048 ascent 1638 descent -410 glyph .notdef 1024 glyph A 1024 U+0041 " \
  "glyph B 1024 U+0042 kern A B " #kern

static void
other_ems_compare_by_proportion( void** state )
{
  (void)state;
  write_font( "old.ttf", MAPPED "kern A B -80" );
  write_font( "new.ttf", ON_2048( -164 ) );
  FTCUBIC( 0, "diff", "old.ttf", "new.ttf", "--layout" );
  write_font( "new.ttf", ON_2048( -80 ) );
  FTCUBIC( 1, "diff", "old.ttf", "new.ttf", "--layout" );
  expect_line( "kerning: AB: 41 units wider" );
}

#define BAR( top ) " contour Z 100 0 100 " #top " 400 " #top " 400 0 "

#define UPRIGHT( metrics )                                                   \
  "glyph .notdef 500 glyph A 500 U+0041" BAR( 300 ) "vertical " metrics

static void
vertical_metrics_count( void** state )
{
  (void)state;
  write_font( "old.ttf", UPRIGHT( "1000 100" ) );
  write_font( "new.ttf", UPRIGHT( "900 100" ) );
  FTCUBIC( 0, "diff", "old.ttf", "new.ttf" );
  expect_one_line( "vmtx; add --layout" );
  FTCUBIC( 1, "diff", "old.ttf", "new.ttf", "--layout" );
  expect_line( "metrics: A: vertical advance 1000, now 900" );
  write_font( "new.ttf", UPRIGHT( "1000 150" ) );
  FTCUBIC( 1, "diff", "old.ttf", "new.ttf", "--layout" );
  expect_line( "metrics: A: vertical origin 400, now 450" );
}

/* A is a bitmap of 8 by 2 pixels, in a strike of 20. */
#define BITMAP( rows )                                                       \
  MAPPED                                                                     \
  "drop glyf drop loca table EBDT \"0002 0000 02 08 00 02 0a " rows "\" "    \
  "table EBLC \"0002 0000 00000001 00000038 00000018 00000001\" "            \
  "\"00000000 10fc1400 00000000 00000000 10fc1400 00000000 00000000\" "      \
  "\"0001 0001 14 14 01 01  0001 0001 00000008\" "                           \
  "\"0001 0001 00000004 00000000 00000007\""

static void
bitmap_fonts_are_compared_by_a_text( void** state )
{
  (void)state;
  write_font( "old.ttf", BITMAP( "ffff" ) );
  write_font( "new.ttf", BITMAP( "ff00" ) );
  FTCUBIC( 0, "diff", "old.ttf", "old.ttf", "--text=A", "--layout" );
  FTCUBIC( 1, "diff", "old.ttf", "new.ttf", "--text=A" );
  expect_in( printed, "1 of 1 word" );
  FTCUBIC( 0, "regress", "record", "old.ttf", "bitmaps", "--text=A" );
  FTCUBIC( 0, "regress", "verify", "old.ttf", "bitmaps" );
  FTCUBIC( 1, "regress", "verify", "new.ttf", "bitmaps" );
  REFUSED( "no outlines", "diff", "old.ttf", "new.ttf" );
}

static void
renamed_glyphs_are_paired_by_what_reaches_them( void** state )
{
  (void)state;
  write_font(
    "base.ttf",
    "glyph .notdef 500 glyph a 500 U+0061" BAR( 100 ) "glyph a.sc 500" BAR(
      200 ) "glyph a.sc.alt 500" BAR( 300 ) "glyph part 500" BAR( 400 ) );
  write_text( "named.fea", FEATURE( smcp, "sub a by a.sc;" )
                             FEATURE( salt, "sub a.sc by a.sc.alt;" ) );
  compile_sources( "base.ttf" );
  write_font(
    "base.ttf",
    "glyph .notdef 500 glyph part 500" BAR( 400 ) "glyph g2 500" BAR(
      500 ) "glyph g3 500" BAR( 200 ) "glyph uni0061 500 U+0061" BAR( 100 ) );
  write_text( "renamed.fea", FEATURE( smcp, "sub uni0061 by g3;" )
                               FEATURE( salt, "sub g3 by g2;" ) );
  compile_sources( "base.ttf" );

  FTCUBIC( 1, "diff", "named.ttf", "renamed.ttf" );
  expect_in( complained, "3 names only in the first font and 3 only in the "
                         "second; --match=character" );
  FTCUBIC( 1, "diff", "named.ttf", "renamed.ttf", "--match=character",
           "--layout", "--font-size=10" );
  assert_string_equal(
    printed, "glyph 3 (a.sc.alt), now glyph 2 (g2): 6 pixels off by "
             "up to 255 at 10 px, hinting none, gray\n"
             "no change of characters or layout\n"
             "1 of 5 glyphs differs\n" );
  FTCUBIC( 1, "diff", "named.ttf", "renamed.ttf", "--match=id" );
  expect_in( printed, "4 of 5 glyphs differ\n" );
}

static void
a_baseline_outlives_new_names( void** state )
{
  (void)state;
  write_font( "old.ttf", MAPPED "kern A B -200" );
  FTCUBIC( 0, "regress", "record", "old.ttf", "refs" );
  write_font( "new.ttf",
              MAPPED "kern A B -200 patch post 0 \"00 03 00 00\"" );
  FTCUBIC( 0, "regress", "verify", "new.ttf", "refs" );
  FTCUBIC( 0, "regress", "record", "new.ttf", "refs" );
  FTCUBIC( 0, "regress", "verify", "old.ttf", "refs" );
}

/* At 10 pixels per em, 100 units are one pixel. */
#define VARIABLE( middle )                                                   \
  "axis wght 400 400 900 glyph .notdef 500 glyph V 500 U+0056 glyph A 500 "  \
  "U+0041" BAR( 300 ) "deltas wght 1 0: 0 0  0 200  0 200  0 0 "             \
                      "deltas wght 0.5 between 0.25 0.75 0: 0 0  0 " #middle \
                      "  0 " #middle "  0 0"
#define VARYING_KERN( black )                                                \
  KERN( "pos A V (wght=400:-80 wght=900:" #black ");" )

static void
expect_at_masters( const char* font, const char* line )
{
  FTCUBIC( 0, "diff", "light.ttf", font, "--layout" );
  expect_one_line( "add --masters" );
  FTCUBIC( 1, "diff", "light.ttf", font, "--layout", "--masters",
           "--font-size=10" );
  expect_in( printed, line );
  FTCUBIC( 0, "regress", "verify", font, "default" );
  FTCUBIC( 1, "regress", "verify", font, "masters" );
}

static void
masters_and_named_instances_are_visited( void** state )
{
  (void)state;
  write_font( "base.ttf", VARIABLE( 100 ) );
  write_text( "light.fea", VARYING_KERN( -20 ) "# instance Bold wght=800" );
  write_text( "kerned.fea", VARYING_KERN( -30 ) "# instance Bold wght=800" );
  write_text( "moved.fea", VARYING_KERN( -20 ) "# instance Bold wght=850" );
  compile_sources( "base.ttf" );
  write_font( "base.ttf", VARIABLE( 200 ) );
  write_text( "bulging.fea", VARYING_KERN( -20 ) "# instance Bold wght=800" );
  compile_sources( "base.ttf" );

  FTCUBIC( 0, "regress", "record", "light.ttf", "default", "--font-size=10" );
  FTCUBIC( 0, "regress", "record", "light.ttf", "masters", "--font-size=10",
           "--masters" );
  assert_string_equal(
    printed, "masters: recorded 4 images and the layout, at 4 locations\n" );
  FTCUBIC( 0, "regress", "verify", "light.ttf", "masters" );

  expect_at_masters( "bulging.ttf",
                     "glyph 2 (A): 3 pixels off by up to 255 at 10 "
                     "px, hinting none, gray, wght=650\n" );
  expect_in( printed, "10px-none-gray-wght=650-00000.png: 3 pixels" );
  expect_at_masters( "kerned.ttf",
                     "kerning: AV: 10 units narrower at wght=900\n"
                     "kerning: AV: 8 units narrower at Bold\n" );
  expect_in( printed, "kerning: AV: 8 units narrower at Bold\n" );
  expect_at_masters( "moved.ttf", "kerning: AV: 6 units wider at Bold\n" );

  FTCUBIC( 1, "diff", "light.ttf", "kerned.ttf", "--layout",
           "--named-instance=Bold" );
  expect_line( "kerning: AV: 8 units narrower" );
  FTCUBIC( 0, "regress", "record", "light.ttf", "masters", "--font-size=10",
           "--named-instance=Bold" );
  assert_false( exists( "masters/layout-Bold.txt" ) );
  FTCUBIC( 1, "regress", "verify", "kerned.ttf", "masters" );
  expect_line( "kerning: AV: 8 units narrower" );
}

/* On half the em, -81 and its delta of -21 each round away from zero. */
static void
deltas_round_on_another_em( void** state )
{
  (void)state;
  write_font( "base.ttf",
              "em 2000 ascent 1600 descent -400 axis wght 400 400 900 glyph "
              ".notdef 1000 glyph V 1000 U+0056 glyph A 1000 U+0041" );
  write_text(
    "large.fea",
    KERN(
      "pos A V (wght=400:-81 wght=900:-102);" ) "# instance Black wght=900" );
  compile_sources( "base.ttf" );
  write_font( "base.ttf", "axis wght 400 400 900 glyph .notdef 500 glyph V "
                          "500 U+0056 glyph A 500 U+0041" );
  write_text(
    "small.fea",
    KERN(
      "pos A V (wght=400:-41 wght=900:-52);" ) "# instance Black wght=900" );
  write_text(
    "tight.fea",
    KERN(
      "pos A V (wght=400:-41 wght=900:-55);" ) "# instance Black wght=900" );
  compile_sources( "base.ttf" );
  FTCUBIC( 0, "diff", "large.ttf", "small.ttf", "--layout", "--masters" );
  FTCUBIC( 1, "diff", "large.ttf", "tight.ttf", "--layout", "--masters" );
  expect_in( printed, "kerning: AV: 8 units narrower" );
}

/* The x-height is 50 units more at the heaviest, and the same at the lightest. */
static void
a_location_keeps_nothing_of_the_one_before( void** state )
{
  (void)state;
  write_font(
    "base.ttf",
    "axis wght 100 400 900 x-height 500 glyph .notdef 500" BAR(
      300 ) "deltas wght 1 0: 0 9 table MVAR"
            " \"00 01 00 00 00 00 00 08 00 01 00 14 78 68 67 74 00 00 00 00\""
            " \"00 01 00 00 00 0c 00 01 00 00 00 16 00 01 00 01 00 00 40 00 "
            "40 00\""
            " \"00 01 00 01 00 01 00 00 00 32\"" );
  write_text( "tall.fea",
              "# instance Black wght=900\n# instance Thin wght=100" );
  compile_sources( "base.ttf" );
  FTCUBIC( 0, "regress", "record", "tall.ttf", "tall", "--masters",
           "--jobs=1" );
  RUN( "grep", "-h", "sxHeight", "tall/layout-Black.txt",
       "tall/layout-Thin.txt" );
  assert_string_equal( printed, "OS/2.sxHeight 550\nOS/2.sxHeight 500\n" );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( each_kind_of_rule_is_compared_by_what_it_does ),
    cmocka_unit_test( characters_metrics_and_the_kern_table_count ),
    cmocka_unit_test( other_ems_compare_by_proportion ),
    cmocka_unit_test( renamed_glyphs_are_paired_by_what_reaches_them ),
    cmocka_unit_test( vertical_metrics_count ),
    cmocka_unit_test( deltas_round_on_another_em ),
    cmocka_unit_test( bitmap_fonts_are_compared_by_a_text ),
    cmocka_unit_test( a_baseline_outlives_new_names ),
    cmocka_unit_test( masters_and_named_instances_are_visited ),
    cmocka_unit_test( a_location_keeps_nothing_of_the_one_before ),
  };

  enter_scratch( "compare-layout" );
  return RUN_TESTS( tests );
}
