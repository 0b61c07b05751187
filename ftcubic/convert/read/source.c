#include "convert/read/source.h"

#include <stdlib.h>

#include <freetype/ftmm.h>
#include <freetype/tttables.h>

#include "sfnt/open.h"

/* Tricky fonts are hinted in spite of FT_LOAD_NO_HINTING alone. */
#define LOAD_FLAGS                                                           \
  ( FT_LOAD_NO_HINTING | FT_LOAD_NO_AUTOHINT | FT_LOAD_NO_BITMAP )

#define MAX_TABLES 1024

static bool
open_face( Source* source, Span file, long face_index, const char* reading )
{
  FT_Error error;

  if ( file.size > INT32_MAX )
    return FAIL( source->job, "the font is larger than 2 GB" );
  if ( !file.size )
    return FAIL( source->job, "the file is empty" );
  if ( face_index < 0 )
    return FAIL( source->job, "there is no face %ld", face_index );

  error = sfnt_open_face( source->library, file, face_index, reading,
                          &source->face );
  if ( error == FT_Err_Unknown_File_Format )
    return FAIL( source->job, "the file is not a font" );
  if ( error )
    return FAIL( source->job,
                 "face %ld does not open (FreeType error 0x%02X)", face_index,
                 (unsigned)error );
  return true;
}

static bool
set_size( Source* source )
{
  FT_Size_RequestRec size = { FT_SIZE_REQUEST_TYPE_SCALES,
                              OUTLINE_SCALE << 16, OUTLINE_SCALE << 16, 0,
                              0 };

  return !FT_Request_Size( source->face, &size ) ||
         FAIL( source->job, "the font cannot be drawn at its own em size" );
}

bool
cv_source_open( Source*     source,
                Job*        job,
                FT_Library  library,
                Span        file,
                long        face_index,
                const char* reading )
{
  source->job        = job;
  source->library    = library;
  source->file       = file;
  source->face_index = face_index;

  /* A reading is always given, so that FREETYPE_PROPERTIES has no say. */
  source->reading = reading ? reading : "auto";
  if ( !open_face( source, file, face_index, source->reading ) )
    return false;

  if ( !FT_IS_SFNT( source->face ) )
    return FAIL( job, "the font is not an OpenType font" );
  if ( !FT_IS_SCALABLE( source->face ) || source->face->num_glyphs < 1 )
    return FAIL( job, "the font has no outlines" );
  if ( !set_size( source ) )
    return false;

  source->flags      = FT_Cubic_Get_Face_Flags( source->face );
  source->num_glyphs = (uint32_t)source->face->num_glyphs;
  return true;
}

bool
cv_source_open_again( Source*       source,
                      Job*          job,
                      FT_Library    library,
                      const Source* model )
{
  source->model       = model;
  source->tables      = model->tables;
  source->is_instance = model->is_instance;

  return cv_source_open( source, job, library, model->file, model->face_index,
                         model->reading ) &&
         ( !model->fractions.font ||
           cv_fractions_open( &source->fractions, job, &source->tables,
                              source->num_glyphs ) ) &&
         ( !model->location.count ||
           cv_source_move( source, model->location.items,
                           model->location.count ) );
}

bool
cv_source_set_location( Source*         source,
                        const FT_Fixed* location,
                        size_t          num_axes )
{
  if ( !RESERVE( source->job, source->location, num_axes ) )
    return false;

  source->location.count = num_axes;
  for ( size_t i = 0; i < num_axes; i++ )
    source->location.items[i] =
      4 * (FT_Fixed)nearest( (double)location[i] / 4 );
  return true;
}

bool
cv_source_move_font( const Source* source, hb_font_t* font )
{
  const size_t count  = source->location.count;
  int*         values = cv_allocate( source->job, count, sizeof *values );

  if ( !values )
    return false;
  for ( size_t i = 0; i < count; i++ )
    values[i] = (int)( source->location.items[i] / 4 );
  hb_font_set_var_coords_normalized( font, values, (unsigned)count );
  free( values );
  return true;
}

bool
cv_source_move( Source* source, const FT_Fixed* location, size_t num_axes )
{
  if ( !cv_source_set_location( source, location, num_axes ) )
    return false;
  if ( FT_Set_Var_Blend_Coordinates( source->face, (FT_UInt)num_axes,
                                     source->location.items ) )
    return FAIL( source->job, "the font's variations are damaged" );
  return set_size( source ) &&
         ( !source->fractions.font ||
           cv_source_move_font( source, source->fractions.font ) );
}

/* FreeType reads on past a `loca` that is too short, if there is room. */
static FT_ULong
size_as_read( const Source* source, FT_ULong tag, FT_ULong size )
{
  const TT_Header* head = FT_Get_Sfnt_Table( source->face, FT_SFNT_HEAD );

  if ( tag != TAG( "loca" ) || !size || !head || !is_truetype( source ) ||
       is_upper_case( source ) )
    return size;

  const FT_ULong needed =
    ( source->num_glyphs + 1UL ) * ( head->Index_To_Loc_Format ? 4 : 2 );

  return size < needed ? needed : size;
}

static bool
read_table( Source* source, FT_ULong tag, FT_ULong size )
{
  Job*  job   = source->job;
  Table table = { (uint32_t)tag, { NULL, size, size } };

  /* FreeType sees only the first table of a name, and no empty one. */
  if ( !size || !tag || tag == 1 ||
       cv_find_table( &source->tables, table.tag ).size )
    return true;

  if ( !cv_spend( job, size / 4 ) ||
       !RESERVE( job, source->tables, source->tables.count + 1 ) )
    return false;

  table.bytes.items = cv_allocate( job, size, 1 );
  if ( !table.bytes.items )
    return false;

  source->tables.items[source->tables.count++] = table;
  if ( sfnt_load_table( source->face, tag, table.bytes.items, &size ) )
    return FAIL( job, "a table lies outside the file" );
  return true;
}

bool
cv_source_read_tables( Source* source )
{
  FT_ULong tag, size;

  for ( FT_UInt i = 0; !sfnt_table_info( source->face, i, &tag, &size ); i++ )
  {
    if ( i == MAX_TABLES )
      return FAIL( source->job, "the font has more than %d tables",
                   MAX_TABLES );
    if ( !read_table( source, tag, size_as_read( source, tag, size ) ) )
      return false;
  }

  if ( source_table( source, "head" ).size < 54 )
    return FAIL( source->job, "the 'head' table is missing or too short" );
  return is_truetype( source ) ||
         cv_fractions_open( &source->fractions, source->job, &source->tables,
                            source->num_glyphs );
}

void
cv_source_close( Source* source )
{
  cv_fractions_close( &source->fractions );
  if ( !source->model )
    cv_free_tables( &source->tables );
  free( source->location.items );
  FT_Done_Face( source->face );
}

bool
cv_spares_varc( const Source* source )
{
  return !source_table( source, "VARC" ).size ||
         FAIL( source->job,
               "the variable composites in 'VARC' are not read, and would "
               "break if their parts or axes were changed" );
}

static FT_Error
load_glyph( Source* source, uint32_t glyph, bool* is_formula )
{
  FT_Cubic_Glyph description;
  FT_Error       error;

  *is_formula = false;
  if ( is_truetype( source ) || !( source->flags & FT_CUBIC_FACE_BOOLEAN ) )
    return FT_Load_Glyph( source->face, glyph, LOAD_FLAGS );

  error =
    FT_Cubic_Load_Glyph( source->face, glyph, LOAD_FLAGS, &description );
  if ( error )
    return error;

  error       = description->error;
  *is_formula = description->num_terms > 0;
  FT_Cubic_Done_Glyph( description );
  return error;
}

bool
cv_draw( Source* source, uint32_t glyph, Path* path, Drawing* drawing )
{
  FT_Outline* outline = &source->face->glyph->outline;
  FT_Error    error   = load_glyph( source, glyph, &drawing->is_formula );

  path_clear( path );
  if ( !error && !cv_path_add_outline( source->job, path, outline ) )
    error = FT_Err_Invalid_Outline;
  if ( error )
    return FAIL( source->job,
                 "glyph %u does not load (FreeType error 0x%02X)",
                 (unsigned)glyph, (unsigned)error );

  drawing->num_points = (size_t)outline->n_points;

  return !source->fractions.font || drawing->is_formula ||
         cv_restore_fractions( &source->fractions, glyph, path );
}

bool
cv_stored_point( Source* source, uint32_t glyph, size_t number, Point* at )
{
  FT_Cubic_Glyph description;
  bool           found;

  if ( FT_Cubic_Load_Glyph( source->face, glyph, LOAD_FLAGS, &description ) )
    return false;

  found =
    !description->error && number < (size_t)description->stored.n_points;
  if ( found )
    *at = from_outline_units( description->stored.points + number );

  FT_Cubic_Done_Glyph( description );
  return found;
}
