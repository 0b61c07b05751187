#include "fixes.h"

#define ROLL "\"0c 1e\" "

static FT_Error
load_nested( int32_t depth )
{
  Draft source;

  draft_begin( &source );
  fputs( "tables cff subr s1 0 0 rmoveto 90 90 hlineto ", source.file );
  for ( int32_t level = 2; level <= depth; level++ )
    fprintf( source.file, "subr s%d call s%d ", level, level - 1 );
  fprintf( source.file, "glyph .notdef 500 charstring call s%d", depth );

  Own_Face       own   = draft_open( &source, NULL );
  const FT_Error error = FT_Load_Glyph( own.face, 0, FT_LOAD_NO_SCALE );

  own_face_close( &own );
  return error;
}

void
subroutine_depth( void** state )
{
  (void)state;
  assert_int_equal( load_nested( 16 ), 0 );
  assert_int_equal( load_nested( 17 ), FT_Err_Invalid_File_Format );
}

void
blend_operands( void** state )
{
  Own_Face own = own_face_compile(
    "tables cff2 axis wght 100 400 900 region wght 1 "
    "glyph whole 500 charstring 10 20 1 2 2 blend rmoveto 90 90 hlineto "
    "glyph short 500 charstring 10 20 1 2 blend rmoveto 90 90 hlineto" );

  (void)state;
  assert_int_equal( FT_Load_Glyph( own.face, 0, FT_LOAD_NO_SCALE ), 0 );
  assert_int_equal( own.face->glyph->outline.points[0].y, 20 );
  assert_int_equal( FT_Load_Glyph( own.face, 1, FT_LOAD_NO_SCALE ),
                    FT_Err_Invalid_File_Format );
  own_face_close( &own );
}

/* Each glyph rolls its last three operands into 10 20 30 40. */
void
stack_roll( void** state )
{
  Own_Face own = own_face_compile(
    "tables cff "
    "glyph up 500 charstring 0 0 rmoveto 10 30 40 20 3 1 " ROLL "rlineto "
    "glyph down 500 charstring 0 0 rmoveto 10 40 20 30 3 -1 " ROLL
    "rlineto" );
  const FT_Vector expected[] = { { 0, 0 }, { 10, 20 }, { 40, 60 } };

  (void)state;
  for ( FT_UInt glyph = 0; glyph < 2; glyph++ )
  {
    assert_int_equal( FT_Load_Glyph( own.face, glyph, FT_LOAD_NO_SCALE ), 0 );
    assert_int_equal( own.face->glyph->outline.n_points, 3 );
    assert_memory_equal( own.face->glyph->outline.points, expected,
                         sizeof expected );
  }
  own_face_close( &own );
}
