#include "convert/import/import.h"

#include <freetype/ftfntfmt.h>
#include <freetype/ftmodapi.h>

#include "convert/import/parts.h"
#include "sfnt/open.h"

#define MIN_UNITS_PER_EM 16
#define MAX_UNITS_PER_EM 16384

/* Opening one of these only to pass it on would unpack it twice. */
static bool
is_opentype( Span file )
{
  switch ( get_uint( file, 0, 4 ) )
  {
  case 0x00010000:
  case HB_TAG( 'O', 'T', 'T', 'O' ):
  case HB_TAG( 't', 't', 'c', 'f' ):
  case HB_TAG( 'w', 'O', 'F', 'F' ):
  case HB_TAG( 'w', 'O', 'F', '2' ):
    return true;
  default:
    return false;
  }
}

/* The name outlives the face.  NULL if the format is not one to import. */
static const char*
format_of( FT_Face face )
{
  static const char* const formats[] = { "Type 1", "CID Type 1", "CFF" };

  const char* name = FT_IS_SFNT( face ) ? NULL : FT_Get_Font_Format( face );

  for ( size_t i = 0; name && i < COUNT_OF( formats ); i++ )
    if ( !strcmp( name, formats[i] ) )
      return formats[i];
  return NULL;
}

/* OpenType takes one font to a table.  And it numbers glyphs by their */
/* order, which would lose the CIDs: all that such glyphs are known by. */
static bool
fits_a_table( FT_Face face, const char* format )
{
  return !strcmp( format, "CFF" ) && face->num_faces == 1 &&
         !FT_IS_CID_KEYED( face );
}

static bool
make_font( Import* import, Span cff, Span afm, Bytes* font )
{
  Job*    job  = import->job;
  FT_Face face = import->face;

  if ( face->num_glyphs < 1 || face->num_glyphs > UINT16_MAX )
    return FAIL( job, "the font has %ld glyphs; 1 to 65535 can be imported",
                 face->num_glyphs );
  if ( face->units_per_EM < MIN_UNITS_PER_EM ||
       face->units_per_EM > MAX_UNITS_PER_EM )
    return FAIL( job,
                 "the font has %u units to the em; OpenType takes %d to %d",
                 face->units_per_EM, MIN_UNITS_PER_EM, MAX_UNITS_PER_EM );

  if ( FT_HAS_MULTIPLE_MASTERS( face ) )
    cv_note( job, "Read the default instance and left out the masters." );

  import->num_glyphs = (uint32_t)face->num_glyphs;
  return cv_import_outlines( import, cff ) &&
         cv_import_characters( import ) && cv_import_kerning( import, afm ) &&
         cv_import_headers( import ) &&
         cv_make_file( job, &import->tables, ( Span ){ NULL, 0 }, font );
}

bool
cv_import( Job*         job,
           Span         file,
           long         face_index,
           Span         afm,
           Bytes*       font,
           const char** format )
{
  Import      import  = { .job = job };
  FT_Library  library = NULL;
  const char* name    = NULL;

  if ( !file.size || file.size > INT32_MAX || face_index < 0 ||
       is_opentype( file ) )
    return true;

  if ( cv_new_freetype( job, &library ) &&
       !sfnt_open_face( library, file, face_index, "auto", &import.face ) )
    name = format_of( import.face );

  if ( name )
  {
    *format = name;
    if ( !fits_a_table( import.face, name ) )
      file = ( Span ){ NULL, 0 };
    if ( make_font( &import, file, afm, font ) )
      cv_verify_import( &import, library, span_of( font ) );
  }

  cv_free_tables( &import.tables );
  FT_Done_Library( library );
  return !job->failed;
}
