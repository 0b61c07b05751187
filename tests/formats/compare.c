#include "compare.h"

#include "outline.h"

const Setting settings[] = {
  { FT_LOAD_NO_SCALE, 16, { 0, 0 } },
  { FT_LOAD_NO_SCALE, 16, { 1, 0 } },
  { UNHINTED, 37, { 0, 0 } },
  { UNHINTED, 200, { -1, 0.75 } },
  { UNHINTED | FT_LOAD_VERTICAL_LAYOUT, 64, { 0.5, 1 } },
  { BYTECODE, 11, { 0, 0 } },
  { BYTECODE, 23, { 0.3, -0.6 } },
  { BYTECODE | FT_LOAD_TARGET_MONO, 17, { 0, 0 } },
  { BYTECODE | FT_LOAD_TARGET_LCD, 48, { 1, 1 } },
};

const size_t setting_count = COUNT_OF( settings );


void
apply_setting( FT_Face face, const Setting* setting )
{
  set_axes( face, setting->axes[0], setting->axes[1] );
  set_size( face, setting->ppem );
}


void
assert_same_glyph(
  FT_Face a, FT_UInt glyph_a, FT_Face b, FT_UInt glyph_b, FT_Int32 flags )
{
  FT_Error    error      = try_load( a, glyph_a, flags );
  const char* difference = NULL;

  if ( error != try_load( b, glyph_b, flags ) )
    difference = "error";
  else if ( !error )
    difference = slot_difference( a->glyph, b->glyph );

  if ( difference )
    fail_msg( "%s, glyph %u, %u ppem, flags 0x%x: different %s",
              a->family_name, glyph_a, a->size->metrics.y_ppem,
              (unsigned)flags, difference );
}


static void
compare_in_setting( FT_Face a, FT_Face b, FT_UInt step, Setting setting )
{
  apply_setting( a, &setting );
  apply_setting( b, &setting );
  for ( FT_UInt glyph = 0; glyph < (FT_UInt)a->num_glyphs; glyph += step )
    assert_same_glyph( a, glyph, b, glyph, setting.flags | FT_LOAD_RENDER );
}


void
assert_same_glyphs( FT_Face a, FT_Face b, FT_UInt step )
{
  assert_int_equal( a->num_glyphs, b->num_glyphs );
  assert_int_equal( a->face_flags | FT_FACE_FLAG_VARIATION,
                    b->face_flags | FT_FACE_FLAG_VARIATION );
  assert_int_equal( a->height, b->height );
  assert_int_equal( a->max_advance_width, b->max_advance_width );
  assert_int_equal( a->max_advance_height, b->max_advance_height );

  for ( size_t i = 0; i < setting_count; i++ )
    compare_in_setting( a, b, step, settings[i] );
  compare_in_setting( a, b, step,
                      ( Setting ){ FT_LOAD_FORCE_AUTOHINT, 15, { 0, 0 } } );
}


int
contour_start( const FT_Outline* outline, int contour )
{
  return contour ? outline->contours[contour - 1] + 1 : 0;
}


static char
kind_at( const FT_Outline* outline, int point )
{
  return "QZC?"[FT_CURVE_TAG( outline->tags[point] )];
}


char*
kinds_of( const FT_Outline* outline )
{
  char* kinds = scratch( (size_t)outline->n_points + outline->n_contours );
  char* next  = kinds;

  for ( int c = 0; c < outline->n_contours; c++ )
  {
    if ( c )
      *next++ = ' ';
    for ( int i = contour_start( outline, c ); i <= outline->contours[c];
          i++ )
      *next++ = kind_at( outline, i );
  }
  return kinds;
}


char*
contours_of( const FT_Outline* outline )
{
  char* result = scratch( 0 );

  for ( int c = 0; c < outline->n_contours; c++ )
  {
    result = text( "%s%scontour", result, c ? " " : "" );
    for ( int i = contour_start( outline, c ); i <= outline->contours[c];
          i++ )
      result = text( "%s %c %ld %ld", result, kind_at( outline, i ),
                     outline->points[i].x, outline->points[i].y );
  }
  return result;
}


static char*
fault_text( const FT_Cubic_Fault* fault )
{
  return text( "rule %d, error 0x%x, glyph %u, contour %d, point %d, "
               "component %d, stored index %d",
               (int)fault->rule, (unsigned)fault->error, fault->glyph_index,
               fault->contour, fault->point, fault->component,
               fault->stored_index );
}


void
assert_fault( FT_Cubic_Glyph glyph,
              FT_UInt32      position,
              FT_Cubic_Fault expected )
{
  if ( position >= glyph->num_faults )
    fail_msg( "missing fault: %s", fault_text( &expected ) );
  else
    assert_string_equal( fault_text( &glyph->faults[position] ),
                         fault_text( &expected ) );
}
