/* A conversion from end to end: what is refused, and the order of work. */

#include "convert/convert.h"

#include <stdlib.h>

#include <freetype/ftmodapi.h>

#include "convert/instance/pin.h"
#include "convert/read/glyphs.h"
#include "convert/reshape/cubic_bit.h"
#include "convert/reshape/keep.h"
#include "convert/reshape/redraw.h"
#include "convert/write/file.h"
#include "convert/write/verify.h"

enum
{
  MAIN,
  FALLBACK /* the `glyf` half of a hybrid */
};

typedef struct Conversion_
{
  Job        job;
  Span       input;
  FT_Library library;
  Source     sources[2];
  Half       halves[2];
  size_t     num_halves;
  Tables     out;

} Conversion;

static bool
open_source( Conversion* c, int which, const char* reading )
{
  return cv_source_open( c->sources + which, &c->job, c->library, c->input,
                         c->job.options->face_index, reading ) &&
         cv_source_read_tables( c->sources + which );
}

static bool
is_hybrid( const Source* source )
{
  return is_upper_case( source ) && source_table( source, "glyf" ).size;
}

static bool
may_stay_variable( Job* job, const Source* source )
{
  const char* deed = job->options->remove_overlaps ? "overlaps are removed"
                     : source->flags & FT_CUBIC_FACE_BSPLINE
                       ? "B-splines are converted"
                       : NULL;

  if ( deed )
    return FAIL( job,
                 "the font is variable, and %s only at one place; choose it "
                 "with --variations or --named-instance",
                 deed );
  return true;
}

static bool
may_redraw( Job* job, const Source* source )
{
  const char* advice = job->options->curves == CONVERT_TO_KEEP
                         ? ", which a hybrid needs for its quadratics"
                       : is_truetype( source )
                         ? "; --to keep leaves them alone"
                         : "";

  if ( !cv_spares_varc( source ) ||
       ( cv_outlines_vary( source ) && !may_stay_variable( job, source ) ) )
    return false;
  if ( FT_IS_TRICKY( source->face ) )
    return FAIL( job,
                 "the font builds its glyphs with instructions, and would "
                 "lose them if its curves were changed%s",
                 advice );
  return true;
}

static bool
check_request( Job* job, const Source* source )
{
  const Convert_Options* options = job->options;

  if ( source->num_glyphs > UINT16_MAX &&
       options->tables != CONVERT_TABLES_UPPER )
    return FAIL( job,
                 "the font has %u glyphs and 'glyf' holds 65535; use "
                 "--tables GLYF",
                 (unsigned)source->num_glyphs );

  /* The stored points are those of the default instance. */
  if ( options->face_index > UINT16_MAX && !source->is_instance )
    return FAIL( job, "a named instance cannot be converted on its own" );

  if ( options->curves != CONVERT_TO_KEEP )
    return may_redraw( job, source );

  if ( options->remove_overlaps )
    return FAIL( job, "--remove-overlaps changes points, which --to keep "
                      "does not" );
  if ( !is_truetype( source ) )
    return FAIL( job, "the font has no TrueType points to keep; use --to "
                      "cubic" );
  return true;
}

static bool
set_tolerance( Job* job, const Source* source )
{
  double tolerance = job->options->tolerance;

  if ( tolerance == CONVERT_DEFAULT_TOLERANCE )
    tolerance =
      larger( source->face->units_per_EM / 1000.0, CONVERT_SAFE_TOLERANCE );
  if ( !( tolerance >= 0 && tolerance <= UINT16_MAX ) )
    return FAIL( job, "the tolerance must be between 0 and 65535" );

  job->result->report.tolerance = tolerance;
  return true;
}

static bool
make_half( Half* half, Source* source, Convert_Curves curves )
{
  if ( !cv_glyphs_read( &half->set, source ) )
    return false;
  if ( curves == CONVERT_TO_KEEP )
    return cv_keep_glyphs( &half->set, half->upper_case );
  return cv_outlines_vary( source )
           ? cv_vary_glyphs( &half->varied, &half->set, curves,
                             half->upper_case )
           : cv_redraw_glyphs( &half->set, curves );
}

/* Quadratics that exist already are kept if the main half was. */
static bool
make_fallback( Conversion* c )
{
  const Glyph_Set* main_set = &c->halves[MAIN].set;
  Source*          source   = c->sources + MAIN;
  Half*            half     = c->halves + FALLBACK;

  if ( main_set->kept && is_hybrid( source ) &&
       !get_u16( source_table( source, "head" ), HEAD_DATA_FORMAT ) )
  {
    if ( !open_source( c, FALLBACK, "off" ) )
      return false;
    if ( c->sources[FALLBACK].num_glyphs == source->num_glyphs )
      return make_half( half, c->sources + FALLBACK, CONVERT_TO_KEEP );
  }

  if ( main_set->kept && !main_set->has_cubics )
    return make_half( half, source, CONVERT_TO_KEEP );

  return may_redraw( &c->job, source ) &&
         make_half( half, source, CONVERT_TO_QUADRATIC );
}

/* Asked once both halves are made, so that the advice holds for both. */
static bool
meets_tolerance( Conversion* c )
{
  const Varied* varied = &c->halves[MAIN].varied;

  if ( c->halves[FALLBACK].varied.needed > varied->needed )
    varied = &c->halves[FALLBACK].varied;

  return varied->needed == 0 ||
         FAIL(
           &c->job,
           "rounding to whole font units moves glyph %u by more than the "
           "tolerance of %g somewhere in the design space; --tolerance %g "
           "would do",
           (unsigned)varied->needy_glyph, c->job.result->report.tolerance,
           varied->needed );
}

static bool
write_tables( Conversion* c )
{
  Source* source     = c->sources + MAIN;
  bool    renumbered = false;

  if ( !cv_write_outlines( c->halves, c->num_halves, &c->out ) )
    return false;

  for ( const Half* half = c->halves; half < c->halves + c->num_halves;
        half++ )
  {
    renumbered |= !half->set.kept;
    if ( !cv_write_metrics( half, &c->out ) ||
         !cv_write_variations( half, &c->out ) ||
         ( !half->upper_case && !cv_narrow_cmap( source, &c->out ) ) )
      return false;
  }

  return cv_write_names( source, &c->out ) &&
         ( !renumbered || cv_detach_from_points( source, &c->out ) );
}

static Convert_Outlines
describe( const Half* half, const Tables* out )
{
  const Glyph_Set* set      = &half->set;
  Convert_Outlines outlines = { "glyf", 0, 0 };

  if ( half->upper_case )
    memcpy( outlines.table, "GLYF", 4 );

  outlines.bytes = cv_find_table( out, TAG( outlines.table ) ).size;
  for ( uint32_t i = 0; i < set->count; i++ )
    if ( !set->glyphs[i].components.count )
      outlines.points += set->glyphs[i].totals.points;
  return outlines;
}

static void
finish_report( Conversion* c )
{
  Convert_Report*  report = &c->job.result->report;
  const Glyph_Set* set    = &c->halves[MAIN].set;
  const Source*    source = set->source;

  report->glyphs         = set->count;
  report->shifted_copies = set->shifted_copies;
  report->before         = set->before;
  report->after          = describe( c->halves + MAIN, &c->out );
  if ( c->num_halves > FALLBACK )
    report->fallback = describe( c->halves + FALLBACK, &c->out );

  if ( source->face->num_faces > 1 && !c->job.options->among_all_faces )
    cv_note( &c->job,
             "Read face %ld of %ld and left out the rest of the collection.",
             source->face->face_index & UINT16_MAX, source->face->num_faces );
  if ( !is_truetype( source ) )
    cv_note( &c->job, "Removed the charstrings, with any hints in them." );
  if ( is_hybrid( source ) &&
       c->halves[FALLBACK].set.source != c->sources + FALLBACK )
    cv_note( &c->job, "Read the hybrid's 'GLYF' and left out its 'glyf'." );
  if ( !is_upper_case( source ) && source_table( source, "GLYF" ).size )
    cv_note( &c->job, "Read the hybrid's 'glyf' and left out its 'GLYF'." );
}

static bool
run( Conversion* c )
{
  Job*                   job     = &c->job;
  const Convert_Options* options = job->options;
  Source*                source  = c->sources + MAIN;
  bool                   hybrid  = options->tables == CONVERT_TABLES_HYBRID;
  Span                   file;

  if ( !cv_new_freetype( job, &c->library ) ||
       !open_source( c, MAIN, options->reading ) ||
       !cv_pin_instance( source ) || !check_request( job, source ) ||
       !set_tolerance( job, source ) )
    return false;

  c->halves[MAIN].upper_case = options->tables != CONVERT_TABLES_LOWER;
  c->num_halves              = hybrid ? 2 : 1;

  /* Each half is made, and then loaded back. */
  job->steps_total = 2 * c->num_halves * source->num_glyphs;

  if ( !make_half( c->halves + MAIN, source, options->curves ) ||
       !cv_note_unread( &c->halves[MAIN].set ) ||
       ( hybrid && !make_fallback( c ) ) || !meets_tolerance( c ) ||
       !write_tables( c ) ||
       !cv_write_file( c->halves, c->num_halves, &c->out ) )
    return false;

  file = ( Span ){ job->result->data, job->result->size };
  if ( !cv_verify( c->halves + MAIN, file, "declared" ) ||
       ( hybrid && !cv_verify( c->halves + FALLBACK, file, "off" ) ) )
    return false;

  finish_report( c );
  return true;
}

bool
convert_font( const void*            data,
              size_t                 size,
              const Convert_Options* options,
              Convert_Result*        result )
{
  Conversion c = { .input = { data, size } };

  cv_job_start( &c.job, options, result, size );
  if ( !run( &c ) || c.job.failed )
  {
    cv_set_error( &c.job, "the font cannot be converted" );
    free( result->data );
    result->data = NULL;
    result->size = 0;
  }

  cv_free_tables( &c.out );
  for ( int i = MAIN; i <= FALLBACK; i++ )
  {
    cv_varied_free( &c.halves[i].varied );
    cv_glyphs_free( &c.halves[i].set );
    cv_source_close( c.sources + i );
  }
  FT_Done_Library( c.library );
  return !c.job.failed;
}
