/* HarfBuzz's subsetter pins axes.  It is shown the layout tables alone, and */
/* axes that run from -1 to 1: an older one knows neither our outlines nor   */
/* `avar` 2, and so needs neither.                                           */

#include "convert/instance/layout.h"

#include <stdlib.h>

#include <hb-subset.h>

#include "convert/base/file_maker.h"
#include "convert/instance/baselines.h"
#include "convert/instance/values.h"

static const char* const layout_tables[] = { "GDEF", "GSUB", "GPOS" };

static bool
varies( const Source* source )
{
  const Span gdef = source_table( source, "GDEF" );
  bool any = get_uint( gdef, 0, 4 ) >= 0x10003 && get_uint( gdef, 14, 4 );

  for ( size_t i = 1; i < COUNT_OF( layout_tables ); i++ )
  {
    const Span table = source_table( source, layout_tables[i] );

    any |= get_uint( table, 0, 4 ) >= 0x10001 && get_uint( table, 10, 4 );
  }
  return any;
}

/* Its tag is one more than its number, since a font's own may repeat. */
static bool
add_axes( Job* job, Tables* tables, size_t count )
{
  const int64_t header[] = {
    1, 0, 16, 2, (int64_t)count, 20, 0, 4 + 4 * (int64_t)count };
  Bytes fvar = { 0 };

  for ( size_t i = 0; i < COUNT_OF( header ); i++ )
    put_int( job, &fvar, 2, header[i] );
  for ( size_t i = 0; i < count; i++ )
  {
    const int64_t axis[] = { (int64_t)i + 1, -0x10000, 0, 0x10000, 256 };

    for ( size_t k = 0; k < COUNT_OF( axis ); k++ )
      put_int( job, &fvar, 4, axis[k] );
  }
  return cv_add_table( job, tables, "fvar", &fvar );
}

static hb_blob_t*
new_stand_in( const Source* source )
{
  static const char* const names[] = { "GDEF", "GSUB", "GPOS",
                                       "head", "fvar", "maxp" };

  Job*       job    = source->job;
  Tables     tables = { 0 };
  Bytes      maxp   = { 0 };
  hb_blob_t* file   = NULL;

  put_int( job, &maxp, 4, 0x5000 );
  put_int( job, &maxp, 2,
           source->num_glyphs < UINT16_MAX ? source->num_glyphs
                                           : UINT16_MAX );
  cv_add_table( job, &tables, "maxp", &maxp );
  for ( size_t i = 0; i <= COUNT_OF( layout_tables ); i++ )
    cv_copy_table( job, &tables, names[i], source_table( source, names[i] ) );

  if ( add_axes( job, &tables, source->location.count ) )
    file = cv_build_file( job, &tables, names, COUNT_OF( names ) );
  cv_free_tables( &tables );
  return file;
}

static hb_face_t*
pin_axes( const Source* source, hb_face_t* face )
{
  hb_subset_input_t* input  = hb_subset_input_create_or_fail();
  hb_face_t*         pinned = NULL;
  bool               ok     = input;

  for ( size_t i = 0; ok && i < source->location.count; i++ )
    ok = hb_subset_input_pin_axis_location( input, face, (hb_tag_t)i + 1,
                                            (float)source->location.items[i] /
                                              65536 );

  if ( ok )
  {
    hb_set_t* features =
      hb_subset_input_set( input, HB_SUBSET_SETS_LAYOUT_FEATURE_TAG );

    hb_set_clear( features );
    hb_set_invert( features );
    hb_set_add_range( hb_subset_input_glyph_set( input ), 0,
                      hb_face_get_glyph_count( face ) - 1 );
    hb_subset_input_set_flags( input,
                               HB_SUBSET_FLAGS_RETAIN_GIDS |
                                 HB_SUBSET_FLAGS_NO_PRUNE_UNICODE_RANGES );
    pinned = hb_subset_or_fail( face, input );
  }
  hb_subset_input_destroy( input );
  return pinned;
}

static bool
pin_tables( Source* source )
{
  hb_blob_t* file   = new_stand_in( source );
  hb_face_t* face   = hb_face_create( file, 0 );
  hb_face_t* pinned = file ? pin_axes( source, face ) : NULL;

  if ( !pinned )
    cv_set_error(
      source->job,
      "the layout tables are damaged, or cannot be fixed at one location" );

  for ( size_t i = 0; pinned && i < COUNT_OF( layout_tables ); i++ )
  {
    const char* name = layout_tables[i];
    hb_blob_t*  blob = hb_face_reference_table( pinned, TAG( name ) );
    unsigned    size;
    const char* data = hb_blob_get_data( blob, &size );

    if ( size )
      cv_copy_table( source->job, &source->tables, name,
                     ( Span ){ (const uint8_t*)data, size } );
    else if ( source_table( source, name ).size )
    {
      cv_remove_table( &source->tables, TAG( name ) );
      cv_note( source->job,
               "Removed '%s', which holds nothing for this instance.", name );
    }
    hb_blob_destroy( blob );
  }

  hb_face_destroy( pinned );
  hb_face_destroy( face );
  hb_blob_destroy( file );
  return !source->job->failed;
}

bool
cv_pin_layout( const Place* place )
{
  return ( !varies( place->source ) ||
           ( cv_pin_bare_values( place->source ) &&
             pin_tables( place->source ) ) ) &&
         cv_pin_baselines( place->source );
}
