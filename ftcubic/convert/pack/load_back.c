#include "convert/pack/load_back.h"

#include <stdlib.h>

#include <freetype/ftmodapi.h>

#include "convert/pack/glyph_record.h"
#include "sfnt/open.h"

#define HINTED ( FT_LOAD_NO_AUTOHINT | FT_LOAD_NO_BITMAP )

#define HEAD_UNITS_PER_EM 18

static bool
has_table( Job* job, FT_Face face, File_Entry entry, Bytes* loaded )
{
  size_t   skip = entry.tag == TAG( "head" ) ? HEAD_UNITS_PER_EM : 0;
  FT_ULong size = 0;

  if ( sfnt_load_table( face, entry.tag, NULL, &size ) ||
       size != entry.table.size || !RESERVE( job, *loaded, size ) ||
       sfnt_load_table( face, entry.tag, loaded->items, &size ) )
    return false;

  loaded->count = size;
  return spans_equal( span_from( span_of( loaded ), skip ),
                      span_from( entry.table, skip ) );
}

static bool
compare_tables( Job* job, Span original, FT_Face face, Likeness like )
{
  Bytes loaded = { 0 };

  for ( size_t i = 0; i < file_num_tables( original ) && !job->failed; i++ )
  {
    File_Entry entry   = cv_file_entry( original, i );
    char       name[5] = "";

    if ( like == SAME_BUT_FOR_GLYF &&
         ( entry.tag == TAG( "glyf" ) || entry.tag == TAG( "loca" ) ) )
      continue;

    hb_tag_to_string( entry.tag, name );
    if ( !has_table( job, face, entry, &loaded ) )
      cv_set_error( job, "'%s' does not load back as it should", name );
  }
  free( loaded.items );
  return !job->failed;
}

static bool
is_same_glyph( const FT_GlyphSlotRec* old, const FT_GlyphSlotRec* new )
{
  const FT_Outline *a = &old->outline, *b = &new->outline;

  if ( old->metrics.horiAdvance != new->metrics.horiAdvance ||
       ( a->flags ^ b->flags ) & FT_OUTLINE_OVERLAP ||
       a->n_points != b->n_points || a->n_contours != b->n_contours )
    return false;

  for ( int i = 0; i < a->n_contours; i++ )
    if ( a->contours[i] != b->contours[i] )
      return false;
  for ( int i = 0; i < a->n_points; i++ )
    if ( a->points[i].x != b->points[i].x ||
         a->points[i].y != b->points[i].y ||
         FT_CURVE_TAG( a->tags[i] ) != FT_CURVE_TAG( b->tags[i] ) )
      return false;
  return true;
}

/* Old instructions may be at fault, and must then stay so. */
static bool
loads_alike( FT_Face old, FT_Face new, FT_UInt glyph, FT_Int32 flags )
{
  FT_Error error = FT_Load_Glyph( old, glyph, flags );

  return FT_Load_Glyph( new, glyph, flags ) == error &&
         ( error || is_same_glyph( old->glyph, new->glyph ) );
}

/* A pedantic load can object to more than instructions. */
static bool
instructions_run( FT_Face face, FT_UInt glyph )
{
  return !FT_Load_Glyph( face, glyph, HINTED | FT_LOAD_PEDANTIC ) ||
         FT_Load_Glyph( face, glyph, FT_LOAD_NO_SCALE | FT_LOAD_PEDANTIC );
}

static bool
compare_glyphs( Job* job, FT_Face old, FT_Face new, Likeness like )
{
  if ( FT_Set_Pixel_Sizes( old, 0, TRIAL_PPEM ) !=
       FT_Set_Pixel_Sizes( new, 0, TRIAL_PPEM ) )
    return FAIL( job, "the result does not scale as it should" );

  for ( FT_UInt i = 0; i < (FT_UInt)old->num_glyphs && cv_in_time( job );
        i++ )
  {
    if ( !loads_alike( old, new, i, FT_LOAD_NO_SCALE ) ||
         ( like == SAME_BUT_FOR_GLYF &&
           !loads_alike( old, new, i, HINTED ) ) )
      return FAIL( job, "glyph %u does not load back as it should", i );
    if ( like == SAME_BUT_HINTED && !instructions_run( new, i ) )
      return FAIL( job, "the new instructions of glyph %u do not run", i );
  }
  return !job->failed;
}

/* The faces are the library's to free. */
static bool
compare_half( Job*        job,
              FT_Library  library,
              Span        original,
              Span        file,
              long        index,
              Likeness    like,
              const char* reading )
{
  FT_Face old, new;

  if ( sfnt_open_face( library, original, 0, reading, &old ) ||
       sfnt_open_face( library, file, index, reading, &new ) ||
       old->num_glyphs != new->num_glyphs )
    return FAIL( job, "the result does not load back as it should" );

  return ( like == SAME_BUT_HINTED ||
           compare_tables( job, original, new, like ) ) &&
         ( like == SAME_TABLES || compare_glyphs( job, old, new, like ) );
}

bool
cv_load_back( Job* job, Span original, Span file, long index, Likeness like )
{
  FT_Library library = NULL;
  bool       hybrid  = cv_glyph_table( original, false ).count &&
                cv_glyph_table( original, true ).count;

  bool ok =
    cv_new_freetype( job, &library ) &&
    compare_half( job, library, original, file, index, like, "declared" ) &&
    ( !hybrid ||
      compare_half( job, library, original, file, index, like, "off" ) );

  FT_Done_Library( library );
  return ok && !job->failed;
}
