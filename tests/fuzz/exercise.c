#include "exercise.h"

#include <stdlib.h>
#include <string.h>

#include <freetype/ftadvanc.h>
#include <freetype/ftcolor.h>
#include <freetype/ftmm.h>
#include <freetype/ftmodapi.h>
#include <freetype/ftoutln.h>

#include "fontc.h"
#include "heap.h"
#include "outline.h"
#include "stock.h"
#include "support.h"

enum
{
  MAX_GLYPHS = 40,
  MAX_PIXELS = 128 /* across a bitmap that is worth the time to render */
};

typedef struct
{
  const char*    reading;
  FT_UInt        interpreter, ppem;
  FT_Int32       flags;
  FT_Render_Mode mode;
  FT_Fixed       axes[2];

  /* The same font three times, so that each sees the same run of loads. */
  /* All but the first may be NULL.                                      */
  FT_Face plain, reported, stock;
  bool    is_ordinary; /* no extension has been met so far */
} Run;

static Run
choose_run( Input* choices )
{
  const FT_Int32       flags[] = { FT_LOAD_NO_HINTING,
                                   FT_LOAD_NO_AUTOHINT,
                                   FT_LOAD_NO_AUTOHINT | FT_LOAD_TARGET_MONO,
                                   FT_LOAD_NO_AUTOHINT | FT_LOAD_PEDANTIC,
                                   FT_LOAD_NO_SCALE,
                                   FT_LOAD_FORCE_AUTOHINT,
                                   FT_LOAD_NO_RECURSE,
                                   FT_LOAD_NO_HINTING | FT_LOAD_VERTICAL_LAYOUT };
  const FT_UInt        sizes[] = { 16, 9, 40, 1, 1000, 12000 };
  const FT_Render_Mode modes[] = { FT_RENDER_MODE_NORMAL, FT_RENDER_MODE_MONO,
                                   FT_RENDER_MODE_LCD };

  Run run = { 0 };

  run.reading = choose_reading( choices );
  run.flags   = flags[choose( choices, COUNT_OF( flags ) )];
  run.ppem    = sizes[choose( choices, COUNT_OF( sizes ) )];

  const uint32_t engines = choose( choices, 2 * COUNT_OF( modes ) );

  run.interpreter = engines % 2 ? 35 : 40;
  run.mode        = modes[engines / 2];
  for ( size_t n = 0; n < COUNT_OF( run.axes ); n++ )
    run.axes[n] = (FT_Fixed)(int8_t)choose( choices, 256 ) * 512;
  return run;
}

static void
check_report( const FT_Cubic_GlyphRec* report, const FT_Outline* outline )
{
  int32_t values = 0;

  for ( int32_t n = 0; n < report->stored.n_points; n++ )
  {
    const FT_Int32 index = report->outline_index[n];

    REQUIRE( index == -1 ||
             ( !report->error && index >= 0 && index < outline->n_points ) );
  }

  for ( FT_UInt32 n = 0; n < report->num_faults; n++ )
    REQUIRE( !report->faults[n].error || report->error );

  for ( FT_UInt32 n = 0; n < report->num_terms; n++ )
  {
    values += report->terms[n].composer ? -1 : 1;
    REQUIRE( values > 0 && outline_is_ordinary( &report->terms[n].operand ) );
  }
  REQUIRE( values == ( report->num_terms > 0 ) );
}

static bool
uses_extension( const FT_Cubic_GlyphRec* report, FT_UInt32 face_flags )
{
  for ( FT_UInt32 n = 0; n < report->num_faults; n++ )
    if ( report->faults[n].error || face_flags & FT_CUBIC_FACE_DECLARED ||
         report->faults[n].rule == FT_CUBIC_RULE_HINTING_FLIP )
      return true;

  /* A glyph that fails has no points in its report, so it could be any kind. */
  if ( report->error &&
       face_flags & ( FT_CUBIC_FACE_DECLARED | FT_CUBIC_FACE_BSPLINE |
                      FT_CUBIC_FACE_BOOLEAN ) )
    return true;

  return report->num_terms ||
         ( face_flags & FT_CUBIC_FACE_TRUETYPE && report->stored.n_points &&
           memchr( report->stored.tags, FT_CURVE_TAG_CUBIC,
                   report->stored.n_points ) );
}

/* Hinting can hide cubic tags, and the auto-hinter measures other glyphs, so */
/* look at all of them unhinted first.                                        */
static bool
glyphs_are_ordinary( FT_Face face )
{
  const FT_UInt32 flags    = FT_Cubic_Get_Face_Flags( face );
  bool            ordinary = true;

  if ( !( flags & ~FT_CUBIC_FACE_TRUETYPE ) )
    return true;
  if ( flags & ( FT_CUBIC_FACE_UPPER_CASE | FT_CUBIC_FACE_BSPLINE ) ||
       face->num_glyphs > MAX_GLYPHS )
    return false;

  for ( FT_UInt glyph = 0; ordinary && glyph < face->num_glyphs; glyph++ )
  {
    FT_Cubic_Glyph report;

    if ( FT_Cubic_Load_Glyph( face, glyph, FT_LOAD_NO_SCALE, &report ) )
      return false;
    ordinary = !uses_extension( report, flags );
    FT_Cubic_Done_Glyph( report );
  }
  return ordinary;
}

static bool
is_small( const FT_Outline* outline )
{
  const FT_Pos reach = (FT_Pos)MAX_PIXELS * 64;
  FT_BBox      box;

  FT_Outline_Get_CBox( outline, &box );
  return box.xMin > -reach && box.yMin > -reach && box.xMax < reach &&
         box.yMax < reach;
}

static void
exercise_glyph( Run* run, FT_UInt glyph )
{
  FT_GlyphSlot   slot  = run->plain->glyph;
  const FT_Error error = FT_Load_Glyph( run->plain, glyph, run->flags );
  FT_Cubic_Glyph report;

  if ( run->reported &&
       FT_Cubic_Load_Glyph( run->reported, glyph, run->flags, &report ) == 0 )
  {
    REQUIRE( report->error == error );
    REQUIRE( error || !slot_difference( slot, run->reported->glyph ) );
    check_report( report, &run->reported->glyph->outline );
    FT_Cubic_Done_Glyph( report );
  }

  if ( run->is_ordinary )
  {
    REQUIRE( STOCK( FT_Load_Glyph )( run->stock, glyph, run->flags ) ==
             error );
    REQUIRE( error || !slot_difference( slot, run->stock->glyph ) );
  }

  if ( error || slot->format != FT_GLYPH_FORMAT_OUTLINE )
    return;

  /* The stock PostScript drivers do not promise this for damaged glyphs. */
  if ( FT_Cubic_Get_Face_Flags( run->plain ) & FT_CUBIC_FACE_TRUETYPE ||
       !run->is_ordinary )
    REQUIRE( outline_is_ordinary( &slot->outline ) );

  if ( is_small( &slot->outline ) )
    FT_Render_Glyph( slot, run->mode );
}

static void
exercise_lookups( FT_Face face )
{
  FT_UInt  glyph;
  FT_ULong code = FT_Get_First_Char( face, &glyph );
  FT_Fixed advance;

  for ( int32_t n = 0; glyph && n < 8;
        n++, code = FT_Get_Next_Char( face, code, &glyph ) )
  {
    REQUIRE( glyph < face->num_glyphs );
    if ( n < 2 ) /* this can load the glyph again */
      FT_Get_Advance( face, glyph, FT_LOAD_NO_SCALE, &advance );
    FT_Face_GetCharVariantIndex( face, code, 0xFE00 );
    FT_Face_GetCharVariantIsDefault( face, code, 0xFE00 );
    FT_Face_GetVariantsOfChar( face, code );
  }
  FT_Face_GetCharsOfVariant( face, 0xFE00 );
  FT_Face_GetVariantSelectors( face );

  for ( glyph = 0; glyph < 8; glyph++ )
  {
    FT_OpaquePaint root = { NULL, 0 };
    FT_COLR_Paint  paint;

    if ( FT_Get_Color_Glyph_Paint( face, glyph, FT_COLOR_NO_ROOT_TRANSFORM,
                                   &root ) )
      FT_Get_Paint( face, root, &paint );
  }
}

static void
move_faces( Run* run, FT_Fixed* axes )
{
  const FT_UInt count = COUNT_OF( run->axes );

  if ( !run->axes[0] )
    return;
  FT_Set_Var_Blend_Coordinates( run->plain, count, axes );
  if ( run->reported )
    FT_Set_Var_Blend_Coordinates( run->reported, count, axes );
  if ( run->stock )
    STOCK( FT_Set_Var_Blend_Coordinates )( run->stock, count, axes );
}

static void
exercise_faces( Run* run )
{
  const FT_UInt count  = (FT_UInt)run->plain->num_glyphs;
  FT_Face       ours[] = { run->plain, run->reported };

  move_faces( run, run->axes );
  for ( size_t n = 0; n < COUNT_OF( ours ) && ours[n]; n++ )
  {
    FT_Set_Pixel_Sizes( ours[n], 0, run->ppem );
    run->is_ordinary = glyphs_are_ordinary( ours[n] ) && run->stock;
  }

  if ( run->is_ordinary )
  {
    STOCK( FT_Set_Pixel_Sizes )( run->stock, 0, run->ppem );
    for ( FT_UInt glyph = 0;
          glyph < count &&
          FT_Cubic_Get_Face_Flags( run->plain ) & ~FT_CUBIC_FACE_TRUETYPE;
          glyph++ )
      STOCK( FT_Load_Glyph )( run->stock, glyph, FT_LOAD_NO_SCALE );
  }

  /* The first glyphs and the last, with the one after it. */
  for ( FT_UInt glyph = 0; glyph <= count; glyph++ )
  {
    if ( glyph == MAX_GLYPHS && count > MAX_GLYPHS )
      glyph = count - 1;
    exercise_glyph( run, glyph );
  }

  /* Nothing that was kept for one location may serve another. */
  if ( run->axes[0] && run->axes[1] && count )
  {
    move_faces( run, ( FT_Fixed[] ){ run->axes[1], run->axes[0] } );
    exercise_glyph( run, count - 1 );
  }
  exercise_lookups( run->plain );
}

/* Whether the file may open differently in stock FreeType. */
static bool
mentions_new_tables( const uint8_t* data, size_t size )
{
  for ( size_t n = 0; n + 4 <= size; n++ )
    switch ( FT_MAKE_TAG( data[n], data[n + 1], data[n + 2], data[n + 3] ) )
    {
    case FT_MAKE_TAG( 'G', 'L', 'Y', 'F' ):
    case FT_MAKE_TAG( 'L', 'O', 'C', 'A' ):
    case FT_MAKE_TAG( 'M', 'A', 'X', 'P' ):
    case FT_MAKE_TAG( 'H', 'H', 'E', 'A' ):
    case FT_MAKE_TAG( 'V', 'H', 'E', 'A' ):
    case FT_MAKE_TAG( 'D', 'M', 'A', 'P' ):
    case FT_MAKE_TAG( 't', 't', 'c', 'f' ):
      return true;
    default:
      break;
    }
  return false;
}

/* Reports double the work, so a search asks for them on one font in four. */
static bool
wants_reports( const uint8_t* data, size_t size )
{
  uint64_t sum = 0;

  for ( size_t n = 0; n < size; n++ )
    sum += data[n];
  return fuzz_is_replay || random_below( &sum, 4 ) == 0;
}

void
exercise_font( const uint8_t* data, size_t size, Input choices )
{
  /* Each new library would link HarfBuzz again, for its auto-hinter. */
  static FT_Library library, stock;

  Run run = choose_run( &choices );

  if ( !library )
  {
    REQUIRE( !FT_New_Library( heap_memory(), &library ) &&
             !STOCK( FT_New_Library )( heap_memory(), &stock ) );
    FT_Add_Default_Modules( library );
    STOCK( FT_Add_Default_Modules )( stock );
  }

  FT_Property_Set( library, "truetype", "interpreter-version",
                   &run.interpreter );
  STOCK( FT_Property_Set )
  ( stock, "truetype", "interpreter-version", &run.interpreter );

  const FT_Error error =
    open_memory_face( library, data, size, run.reading, &run.plain );

  if ( strcmp( run.reading, "off" ) == 0 ||
       !mentions_new_tables( data, size ) )
    REQUIRE( STOCK( FT_New_Memory_Face )( stock, data, (FT_Long)size, 0,
                                          &run.stock ) == error );

  if ( !error && FT_IS_SFNT( run.plain ) )
  {
    if ( wants_reports( data, size ) )
      REQUIRE( !open_memory_face( library, data, size, run.reading,
                                  &run.reported ) );
    exercise_faces( &run );
  }

  FT_Done_Face( run.plain );
  FT_Done_Face( run.reported );
  STOCK( FT_Done_Face )( run.stock );
  REQUIRE( heap_ring_is_empty() );
}

void
exercise_written_font( Input input, void ( *write )( FILE*, Input* ) )
{
  const Input choices = input;
  Fontc_Error error;
  char*       source;
  size_t      size;
  FILE*       text = open_memstream( &source, &size );

  for ( int32_t n = 0; n < FONT_CHOICES_SIZE; n++ )
    choose( &input, 256 );
  write( text, &input );
  fclose( text );

  uint8_t* font = fontc_compile( source, &size, &error );

  if ( !font )
    fuzz_fail( source, 0, error.message );
  exercise_font( font, size, choices );
  free( font );
  free( source );
}
