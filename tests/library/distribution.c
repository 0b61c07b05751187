/* The library has the modules and options of Debian's build. */

#include <freetype/ftgxval.h>
#include <freetype/ftlcdfil.h>
#include <freetype/ftmodapi.h>
#include <freetype/ftotval.h>

#include "own_face.h"

static void
every_module_is_there( void** state )
{
  static const char* const modules[] = {
    "truetype", "type1",      "cff",    "t1cid",   "pfr",    "type42",
    "winfonts", "pcf",        "bdf",    "sfnt",    "psaux",  "psnames",
    "pshinter", "autofitter", "smooth", "raster1", "ot-svg", "sdf",
    "bsdf",     "gxvalid",    "otvalid" };
  FT_Library library;

  (void)state;
  assert_int_equal( FT_Init_FreeType( &library ), 0 );
  for ( size_t n = 0; n < COUNT_OF( modules ); n++ )
    if ( !FT_Get_Module( library, modules[n] ) )
      fail_msg( "there is no module %s", modules[n] );

  /* Without subpixel rendering this is not implemented. */
  assert_int_equal( FT_Library_SetLcdFilter( library, FT_LCD_FILTER_DEFAULT ),
                    0 );
  FT_Done_FreeType( library );
}

static FT_Error
validate_gsub( FT_Face face )
{
  FT_Bytes       base, gdef, gpos, gsub = NULL, jstf;
  const FT_Error error = FT_OpenType_Validate( face, FT_VALIDATE_GSUB, &base,
                                               &gdef, &gpos, &gsub, &jstf );

  assert_true( error || gsub );
  FT_OpenType_Free( face, gsub );
  return error;
}

#define EMPTY_LISTS "000a 000c 000e 0000 0000 0000\""

static void
opentype_tables_are_validated( void** state )
{
  (void)state;
  Own_Face good = own_face_compile( "glyph .notdef 500 "
                                    "table GSUB \"0001 0000 " EMPTY_LISTS );
  Own_Face bad  = own_face_compile( "glyph .notdef 500 "
                                     "table GSUB \"0007 0000 " EMPTY_LISTS );

  assert_int_equal( validate_gsub( good.face ), 0 );
  assert_int_equal( validate_gsub( bad.face ), FT_Err_Invalid_Table );
  own_face_close( &good );
  own_face_close( &bad );
}

static FT_Error
validate_kern( FT_Face face )
{
  FT_Bytes       kern = NULL;
  const FT_Error error =
    FT_ClassicKern_Validate( face, FT_VALIDATE_MS, &kern );

  assert_true( error || kern );
  FT_ClassicKern_Free( face, kern );
  return error;
}

#define KERNED "glyph .notdef 500 glyph a 500 kern a a -20 "

static void
apple_tables_are_validated( void** state )
{
  (void)state;
  Own_Face good = own_face_compile( KERNED );
  Own_Face bad  = own_face_compile( KERNED "patch kern 0 \"0007\"" );

  assert_int_equal( validate_kern( good.face ), 0 );
  assert_int_equal( validate_kern( bad.face ), FT_Err_Invalid_Table );
  own_face_close( &good );
  own_face_close( &bad );
}

int
main( void )
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test( every_module_is_there ),
    cmocka_unit_test( opentype_tables_are_validated ),
    cmocka_unit_test( apple_tables_are_validated ) };

  return RUN_TESTS( tests );
}
