/* FreeType runs the charstrings, with their subroutines, flexes, accents   */
/* and matrix, and its paths are written as the plainest `CFF2` there is.   */

#include <stdlib.h>

#include <freetype/ftoutln.h>

#include "convert/curves/path.h"
#include "convert/import/parts.h"
#include "sfnt/open.h"

/* Charstring operators. */
#define OP_RLINETO   5
#define OP_RRCURVETO 8
#define OP_RMOVETO   21
#define OP_SHORT     28

/* Dictionary operators. */
#define DICT_CHARSTRINGS 17
#define DICT_PRIVATE     18
#define DICT_LONG        29
#define DICT_FD_ARRAY    0x0C24

typedef struct Pen_
{
  Job*      job;
  Bytes     code;
  FT_Vector at;

} Pen;

static void
put_point( Pen* pen, const FT_Vector* to )
{
  const FT_Pos steps[2] = { to->x - pen->at.x, to->y - pen->at.y };

  for ( int i = 0; i < 2; i++ )
  {
    put_int( pen->job, &pen->code, 1, OP_SHORT );
    put_int( pen->job, &pen->code, 2, steps[i] );
  }
  pen->at = *to;
}

static int
put_last( Pen* pen, const FT_Vector* to, int opcode )
{
  put_point( pen, to );
  put_int( pen->job, &pen->code, 1, opcode );
  return pen->job->failed;
}

static int
move_to( const FT_Vector* to, void* pen )
{
  return put_last( pen, to, OP_RMOVETO );
}

static int
line_to( const FT_Vector* to, void* pen )
{
  return put_last( pen, to, OP_RLINETO );
}

/* Only a damaged charstring leaves a control on its own. */
static int
conic_to( const FT_Vector* control, const FT_Vector* to, void* pen )
{
  (void)control, (void)to, (void)pen;
  return FT_Err_Invalid_Outline;
}

static int
cubic_to( const FT_Vector* first,
          const FT_Vector* second,
          const FT_Vector* to,
          void*            pen )
{
  put_point( pen, first );
  put_point( pen, second );
  return put_last( pen, to, OP_RRCURVETO );
}

/* The glyph in the face's slot, which is empty for a CID that is unused. */
static bool
load_glyph( Job* job, FT_Face face, uint32_t glyph )
{
  FT_Error error = FT_Load_Glyph( face, glyph, FT_LOAD_NO_SCALE );

  if ( error == FT_Err_Invalid_Argument && FT_IS_CID_KEYED( face ) )
    return true;
  if ( error )
    return FAIL( job, "glyph %u does not load (FreeType error 0x%02X)",
                 (unsigned)glyph, (unsigned)error );
  return cv_spend( job, (size_t)face->glyph->outline.n_points ) &&
         cv_in_time( job );
}

static bool
put_metrics( Import* import, uint32_t glyph, Bytes* hmtx )
{
  const FT_GlyphSlotRec* slot    = import->face->glyph;
  const FT_Pos           advance = slot->metrics.horiAdvance;

  FT_BBox  box;
  FT_BBox* all = &import->box;

  FT_Outline_Get_CBox( &slot->outline, &box );
  if ( !fits_s16( box.xMin ) || !fits_s16( box.xMax ) ||
       !fits_s16( box.yMin ) || !fits_s16( box.yMax ) ||
       !fits_s16( box.xMax - box.xMin ) || !fits_s16( box.yMax - box.yMin ) ||
       advance > UINT16_MAX )
    return FAIL( import->job, "glyph %u is too large for TrueType",
                 (unsigned)glyph );
  if ( advance < 0 )
    cv_note( import->job, "Set negative advances to 0: 'hmtx' has none." );

  all->xMin = box.xMin < all->xMin ? box.xMin : all->xMin;
  all->yMin = box.yMin < all->yMin ? box.yMin : all->yMin;
  all->xMax = box.xMax > all->xMax ? box.xMax : all->xMax;
  all->yMax = box.yMax > all->yMax ? box.yMax : all->yMax;

  put_int( import->job, hmtx, 2, advance < 0 ? 0 : advance );
  put_int( import->job, hmtx, 2, box.xMin );
  return !import->job->failed;
}

static uint16_t
average_advance( Span hmtx )
{
  uint64_t sum = 0, count = 0;

  for ( size_t at = 0; at < hmtx.size; at += 4 )
  {
    sum += get_u16( hmtx, at );
    count += get_u16( hmtx, at ) > 0;
  }
  return (uint16_t)( count ? ( sum + count / 2 ) / count : 0 );
}

static void
put_entry( Job* job, Bytes* dict, int64_t value, int opcode )
{
  put_int( job, dict, 1, DICT_LONG );
  put_int( job, dict, 4, value );
  put_int( job, dict, opcode > UINT8_MAX ? 2 : 1, opcode );
}

/* Everything up to the offsets of the charstrings, which come last. */
static void
put_preamble( Job* job, Bytes* table, uint32_t num_glyphs )
{
  /* An index of one font dictionary, whose private one is empty. */
  static const uint8_t fonts[] = { 0, 0, 0,   1,   1,
                                   1, 4, 139, 139, DICT_PRIVATE };

  enum
  {
    HEADER_SIZE = 5,
    TOP_SIZE    = 13,
    FONTS_AT    = HEADER_SIZE + TOP_SIZE + 4
  };

  put_int( job, table, 2, 0x0200 );
  put_int( job, table, 1, HEADER_SIZE );
  put_int( job, table, 2, TOP_SIZE );
  put_entry( job, table, FONTS_AT + sizeof( fonts ), DICT_CHARSTRINGS );
  put_entry( job, table, FONTS_AT, DICT_FD_ARRAY );
  put_int( job, table, 4, 0 ); /* no subroutines */
  put_span( job, table, ( Span ){ fonts, sizeof( fonts ) } );

  put_int( job, table, 4, num_glyphs );
  put_int( job, table, 1, 4 ); /* bytes to an offset */
  put_int( job, table, 4, 1 );
}

bool
cv_import_outlines( Import* import, Span cff )
{
  static const FT_Outline_Funcs funcs = { move_to,  line_to, conic_to,
                                          cubic_to, 0,       0 };

  Job*  job  = import->job;
  Pen   pen  = { .job = job };
  Bytes hmtx = { 0 }, table = { 0 };

  put_preamble( job, &table, import->num_glyphs );
  for ( uint32_t i = 0;
        i < import->num_glyphs && load_glyph( job, import->face, i ) &&
        put_metrics( import, i, &hmtx );
        i++ )
  {
    pen.at = ( FT_Vector ){ 0, 0 };
    if ( FT_Outline_Decompose( &import->face->glyph->outline, &funcs, &pen ) )
      cv_set_error( job, "glyph %u has a damaged outline", (unsigned)i );
    put_int( job, &table, 4, (int64_t)pen.code.count + 1 );
  }
  put_span( job, &table, span_of( &pen.code ) );
  free( pen.code.items );

  if ( cff.size )
  {
    table.count = 0;
    put_span( job, &table, cff );
  }

  import->average_advance = average_advance( span_of( &hmtx ) );
  cv_add_table( job, &import->tables, "hmtx", &hmtx );
  return cv_add_table( job, &import->tables, cff.size ? "CFF " : "CFF2",
                       &table );
}

static uint64_t
digest_of( Job* job, FT_Face face, Path* path )
{
  path_clear( path );
  cv_path_add_outline( job, path, &face->glyph->outline );
  return cv_path_digest( path );
}

bool
cv_verify_import( Import* import, FT_Library library, Span font )
{
  Job*    job  = import->job;
  Path    path = { 0 };
  FT_Face made;

  if ( sfnt_open_face( library, font, 0, "off", &made ) ||
       made->num_glyphs != import->face->num_glyphs )
    return FAIL( job, "the imported font does not load back as it should" );

  for ( uint32_t i = 0;
        i < import->num_glyphs && load_glyph( job, import->face, i ); i++ )
    if ( FT_Load_Glyph( made, i, FT_LOAD_NO_SCALE ) ||
         digest_of( job, made, &path ) !=
           digest_of( job, import->face, &path ) )
      cv_set_error( job, "imported glyph %u does not load back as it should",
                    (unsigned)i );

  cv_path_free( &path );
  return !job->failed;
}
