/* ttfautohint asks for libfreetype.so.6 and so gets ours, or the system's */
/* beside a static build.  The stand-in is an ordinary font to both, and   */
/* to every value of `cubic-outlines`.                                     */

#include "convert/hint/autohint.h"

#include <stdlib.h>

#include <freetype/ftmodapi.h>

#include "convert/curves/curve.h"
#include "convert/hint/scripts.h"
#include "convert/pack/load_back.h"
#include "convert/reshape/cubic_bit.h"
#include "sfnt/open.h"

#if FTCUBIC_HINTING
#include <ttfautohint.h>
#endif

#define OS2_TYPE       8
#define OS2_RESTRICTED 0x0002U

typedef struct Run_
{
  Job*        job;
  Stand_In    stand_in;
  bool*       foreign;     /* for each glyph: its script is unknown */
  long        glyphs_done; /* of the stand-in */
  const char* message;

} Run;

#if FTCUBIC_HINTING

static int
count_glyph( long glyph, long glyphs, long face, long faces, void* data )
{
  Run*                   run     = data;
  const Convert_Options* options = run->job->options;

  (void)face, (void)faces;
  run->glyphs_done = glyph + 1;
  if ( options->progress )
    options->progress( options->progress_user, (size_t)run->glyphs_done,
                       (size_t)glyphs );
  return !cv_in_time( run->job );
}

/* False if ttfautohint gave up. */
static bool
run_once( Run* run, bool only_scale, Hints* hints )
{
  const Bytes*         file    = &run->stand_in.file;
  const unsigned char* message = NULL;
  char*                hinted  = NULL;
  size_t               size    = 0;
  TA_Error             error;

  run->glyphs_done = 0;
  error =
    TTF_autohint( "in-buffer, in-buffer-len, out-buffer, out-buffer-len,"
                  "progress-callback, progress-callback-data,"
                  "error-string, fallback-scaling",
                  (const char*)file->items, file->count, &hinted, &size,
                  count_glyph, (void*)run, &message, (int)only_scale );
  run->message = message ? (const char*)message : "unknown error";

  if ( error == TA_Err_Missing_Glyph || error == TA_Err_Missing_Unicode_CMap )
    return true;
  if ( error )
    return false;

  hints->memory = hinted;
  hints->font   = ( Span ){ hints->memory, size };
  return true;
}

#else

static bool
run_once( Run* run, bool only_scale, Hints* hints )
{
  (void)only_scale, (void)hints;
  return cv_can_hint( run->job );
}

#endif

bool
cv_can_hint( Job* job )
{
  return FTCUBIC_HINTING ||
         FAIL( job, "--hint needs libttfautohint, and this program was built "
                    "without it" );
}

static bool
is_tricky( Job* job, Span font )
{
  FT_Library library = NULL;
  FT_Face    face;

  bool tricky = cv_new_freetype( job, &library ) &&
                !sfnt_open_face( library, font, 0, "declared", &face ) &&
                FT_IS_TRICKY( face );

  FT_Done_Library( library );
  return tricky;
}

static bool
may_hint( Job* job, Span font, uint32_t num_glyphs )
{
  if ( cv_file_table( font, "fvar" ).size ||
       cv_file_table( font, "gvar" ).size ||
       cv_file_table( font, "GVAR" ).size )
    return FAIL( job, "the font stays variable, and ttfautohint hints only "
                      "one instance; choose it with --variations or "
                      "--named-instance" );
  if ( num_glyphs > UINT16_MAX )
    return FAIL( job, "the font has %u glyphs and ttfautohint takes 65535",
                 (unsigned)num_glyphs );
  if ( is_tricky( job, font ) )
    return FAIL( job, "the font builds its glyphs with instructions, which "
                      "--hint would replace" );
  return !job->failed;
}

static void
withhold_glyphs( Run* run )
{
  Stand_In* stand_in = &run->stand_in;

  for ( size_t half = 0; half < stand_in->tables.count; half++ )
    for ( uint32_t i = 0; i < stand_in->tables.halves->count; i++ )
      stand_in->withheld[i] |=
        run->foreign[i] ||
        cv_glyph_record( stand_in->tables.halves + half, i ).header.points >
          MAX_HINTED_POINTS;
}

/* False if no glyph is left to blame for the stand-in's glyph `shown`. */
static bool
withhold_culprit( Stand_In* stand_in, long shown )
{
  for ( uint32_t i = 0; i < stand_in->tables.halves->count; i++ )
  {
    const uint16_t* doubles = stand_in->doubles[i].in_half;

    if ( !stand_in->withheld[i] &&
         ( shown == (long)i || shown == doubles[0] || shown == doubles[1] ) )
      return stand_in->withheld[i] = true;
  }
  return false;
}

static bool
run_until_hinted( Run* run, Hints* hints )
{
  Stand_In* stand_in = &run->stand_in;

  for ( int i = 0; i < MAX_HINTING_RUNS; i++ )
  {
    if ( !cv_in_time( run->job ) || !cv_make_stand_in( run->job, stand_in ) )
      return false;
    if ( run_once( run, false, hints ) )
      return true;
    if ( !withhold_culprit( stand_in, run->glyphs_done ) )
      break;
  }
  return false;
}

static void
note_unhinted( Job* job, Glyph_Tally tally, const char* why )
{
  if ( tally.count )
    cv_note( job, "Left %u glyph%s unhinted, first glyph %u, %s.",
             (unsigned)tally.count, plural( tally.count ),
             (unsigned)tally.first, why );
}

/* The instructions for a glyph of no known script read outside the control */
/* values.  `fallback-scaling` leaves exactly those out, but in 1.8.3 hints */
/* no other glyph either.  So it serves only to tell them.                  */
static bool
drop_foreign_glyphs( Run* run )
{
  const Stand_In* stand_in = &run->stand_in;
  Hints           scaled   = { .memory = NULL };

  if ( !run_once( run, true, &scaled ) )
    return false;

  const Glyph_Table table = cv_glyph_table( scaled.font, false );

  for ( uint32_t i = 0; i < stand_in->tables.halves->count; i++ )
    for ( size_t half = 0; half < stand_in->tables.count; half++ )
    {
      uint16_t*    shown  = stand_in->doubles[i].in_half + half;
      Glyph_Record record = cv_glyph_record( &table, *shown );

      if ( record.header.contours > 0 && !record.instructions.size )
      {
        *shown          = NO_DOUBLE;
        run->foreign[i] = true;
      }
    }

  cv_free_hints( &scaled );
  return true;
}

static void
drop_failures_at_size( Stand_In* stand_in, FT_Face face )
{
  const FT_Int32 flags = FT_LOAD_NO_AUTOHINT | FT_LOAD_PEDANTIC;

  for ( uint32_t i = 0; i < stand_in->tables.halves->count; i++ )
    for ( size_t half = 0; half < stand_in->tables.count; half++ )
    {
      uint16_t* shown = stand_in->doubles[i].in_half + half;

      if ( *shown != NO_DOUBLE &&
           cv_glyph_record( stand_in->tables.halves + half, i )
               .header.contours > 0 &&
           FT_Load_Glyph( face, *shown, flags ) )
      {
        *shown                = NO_DOUBLE;
        stand_in->withheld[i] = true;
      }
    }
}

/* An outlandish glyph can get instructions that name what is not there. */
static bool
drop_failing_glyphs( Run* run, Span hinted )
{
  static const FT_UInt sizes[] = { TRIAL_PPEM, 20, 40 };

  FT_Library library = NULL;
  FT_Face    face;

  if ( cv_new_freetype( run->job, &library ) &&
       !sfnt_open_face( library, hinted, 0, "off", &face ) )
    for ( size_t i = 0; i < COUNT_OF( sizes ) && cv_in_time( run->job ); i++ )
      if ( !FT_Set_Pixel_Sizes( face, 0, sizes[i] ) )
        drop_failures_at_size( &run->stand_in, face );

  FT_Done_Library( library );
  return !run->job->failed;
}

static void
note_shortfalls( const Run* run )
{
  Job*            job      = run->job;
  const Stand_In* stand_in = &run->stand_in;
  Glyph_Tally     foreign = { 0 }, intricate = { 0 };

  for ( uint32_t i = 0; i < stand_in->tables.halves->count; i++ )
    if ( ( run->foreign[i] || stand_in->withheld[i] ) &&
         cv_glyph_record( stand_in->tables.halves, i ).header.contours )
      tally_glyph( run->foreign[i] ? &foreign : &intricate, i );

  note_unhinted( job, foreign, "as of no script that ttfautohint knows" );
  note_unhinted( job, intricate, "as too intricate for ttfautohint" );
  if ( get_u16( cv_file_table( stand_in->font, "OS/2" ), OS2_TYPE ) ==
       OS2_RESTRICTED )
    cv_note( job, "The font's 'OS/2' says that its licence is restricted: "
                  "changing it needs its owner's permission." );
}

static bool
find_hints( Run* run, Hints* hints )
{
  withhold_glyphs( run );
  if ( !run_until_hinted( run, hints ) ||
       ( hints->font.size && !drop_foreign_glyphs( run ) ) )
    return FAIL( run->job, "ttfautohint cannot hint the font: %s",
                 run->message );

  if ( hints->font.size && drop_failing_glyphs( run, hints->font ) )
    note_shortfalls( run );
  return !run->job->failed;
}

bool
cv_find_hints( Job* job, Span font, double tolerance, Hints* hints )
{
  const Glyph_Tables tables = cv_glyph_tables( font );
  const uint32_t     count  = tables.halves->count;

  if ( !may_hint( job, font, count ) )
    return false;

  const Stand_In stand_in = {
    .font      = font,
    .tables    = tables,
    .tolerance = larger( tolerance, CONVERT_SAFE_TOLERANCE ),
    .withheld  = cv_allocate( job, count, sizeof( bool ) ),
    .doubles   = cv_allocate( job, count, sizeof( Doubles ) ) };

  Run run = { job, stand_in, cv_allocate( job, count, sizeof( bool ) ), 0,
              "" };

  const bool ok = run.foreign && stand_in.withheld && stand_in.doubles &&
                  cv_mark_foreign_glyphs( job, font, run.foreign, count ) &&
                  find_hints( &run, hints );

  hints->doubles = stand_in.doubles;
  free( stand_in.withheld );
  free( run.stand_in.file.items );
  free( run.foreign );
  return ok;
}

void
cv_free_hints( Hints* hints )
{
  free( hints->memory );
  free( hints->doubles );
}
