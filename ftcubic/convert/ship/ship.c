#include "convert/ship/ship.h"

#include <stdlib.h>

#include "convert/convert.h"
#include "convert/hint/graft.h"
#include "convert/import/import.h"
#include "convert/pack/containers.h"

typedef struct Face_
{
  Bytes converted;
  Hints hints; /* only in the first face that has these glyph tables */
  Bytes hinted;

} Face;

typedef struct Shipment_
{
  Job                 job;
  Span                input;
  const Ship_Options* options;
  Ship_Result*        result;
  Face*               faces;
  Span*               fonts; /* each face as it is to be packed */

} Shipment;

static double
conversion_seconds( const Convert_Options* options, Span input )
{
  return options->max_seconds > 0
           ? options->max_seconds
           : BASE_SECONDS + SECONDS_PER_BYTE * (double)input.size;
}

static bool
convert_face( Shipment* s, size_t index, bool will_be_hinted )
{
  Convert_Options options  = s->options->faces[index];
  Span            font     = s->input;
  Bytes           imported = { 0 };
  Convert_Result  result;

  options.will_be_hinted  = will_be_hinted;
  options.among_all_faces = s->options->num_faces > 1;

  /* The allowance goes by the user's file, whatever that expands to. */
  options.max_seconds = conversion_seconds( &options, s->input );

  if ( cv_import( &s->job, font, options.face_index, s->options->afm,
                  &imported, &s->result->imported ) &&
       imported.count )
  {
    font               = span_of( &imported );
    options.face_index = 0;
  }

  if ( !s->job.failed &&
       convert_font( font.data, font.size, &options, &result ) )
  {
    free( s->faces[index].converted.items );
    s->faces[index].converted =
      ( Bytes ){ result.data, result.size, result.size };
    s->fonts[index]         = ( Span ){ result.data, result.size };
    s->result->faces[index] = result.report;
  }
  else if ( !s->job.failed && s->options->num_faces > 1 )
    cv_set_error( &s->job, "face %ld: %s", options.face_index, result.error );
  else if ( !s->job.failed )
    cv_set_error( &s->job, "%s", result.error );

  free( imported.items );
  return cv_in_time( &s->job );
}

static bool
have_same_glyphs( Span a, Span b )
{
  static const char* const names[] = { "glyf", "loca", "GLYF", "LOCA" };

  for ( size_t i = 0; i < COUNT_OF( names ); i++ )
    if ( !spans_equal( cv_file_table( a, names[i] ),
                       cv_file_table( b, names[i] ) ) )
      return false;
  return true;
}

static size_t
first_alike( const Shipment* s, size_t index )
{
  size_t first = 0;

  while ( !have_same_glyphs( span_of( &s->faces[first].converted ),
                             span_of( &s->faces[index].converted ) ) )
    first++;
  return first;
}

static void
measure_again( Convert_Outlines* outlines, Span font )
{
  if ( outlines->table[0] )
    outlines->bytes = cv_file_table( font, outlines->table ).size;
}

/* Faces that share glyphs share hints, or they would share them no more. */
static bool
hint_face( Shipment* s, size_t index )
{
  Face*  face  = s->faces + index;
  Hints* hints = &s->faces[first_alike( s, index )].hints;

  if ( hints == &face->hints &&
       !cv_find_hints( &s->job, s->fonts[index],
                       s->result->faces[index].tolerance, hints ) )
    return false;

  /* A font without instructions at least has FreeType's autohinter. */
  if ( !hints->font.size )
  {
    cv_note( &s->job,
             "Converted as without --hint: the font has no letters of "
             "a script that ttfautohint knows." );
    return convert_face( s, index, false );
  }

  if ( !cv_graft_hints( &s->job, s->fonts[index], hints, &face->hinted ) )
    return false;

  s->fonts[index] = span_of( &face->hinted );
  measure_again( &s->result->faces[index].after, s->fonts[index] );
  measure_again( &s->result->faces[index].fallback, s->fonts[index] );
  return true;
}

static bool
make_faces( Shipment* s )
{
  size_t count = s->options->num_faces, sets = 0;

  for ( size_t i = 0; i < count; i++ )
  {
    /* A small collection can name one large face many times. */
    if ( !convert_face( s, i, s->options->hint ) ||
         ( i && !cv_spend( &s->job, s->fonts[i].size / 16 ) ) )
      return false;
    if ( s->options->hint && !hint_face( s, i ) )
      return false;
    sets += first_alike( s, i ) == i;
  }

  if ( sets < count )
    cv_note( &s->job, "The %zu faces share %zu set%s of outlines.", count,
             sets, plural( sets ) );
  return true;
}

/* A plain font needs no packing, and no copy. */
static bool
hand_over( Face* face, Bytes* file )
{
  Bytes* font = face->hinted.count ? &face->hinted : &face->converted;

  *file = *font;
  *font = ( Bytes ){ 0 };
  return true;
}

static bool
pack( Shipment* s, Bytes* file )
{
  switch ( s->options->format )
  {
  case SHIP_WOFF:
    return cv_pack_woff( &s->job, s->fonts[0], file );
  case SHIP_WOFF2:
    return cv_pack_woff2( &s->job, s->fonts[0], file );
  case SHIP_TTC:
    return cv_pack_collection( &s->job, s->fonts, s->options->num_faces,
                               file );
  default:
    return hand_over( s->faces, file );
  }
}

static bool
run( Shipment* s, Bytes* file )
{
  Job*   job   = &s->job;
  size_t count = s->options->num_faces;

  if ( s->options->hint && !cv_can_hint( job ) )
    return false;

  s->faces         = cv_allocate( job, count, sizeof( Face ) );
  s->fonts         = cv_allocate( job, count, sizeof( Span ) );
  s->result->faces = cv_allocate( job, count, sizeof( Convert_Report ) );
  return s->faces && s->fonts && s->result->faces && make_faces( s ) &&
         pack( s, file );
}

bool
ship_font( Span input, const Ship_Options* options, Ship_Result* result )
{
  Convert_Options overall = options->faces[0];
  Shipment s    = { .input = input, .options = options, .result = result };
  Bytes    file = { 0 };

  *result = ( Ship_Result ){ .faces = NULL };
  overall.max_seconds =
    SHIP_TIME_FACTOR * conversion_seconds( &overall, input );
  cv_job_start( &s.job, &overall, &result->file, input.size );

  if ( run( &s, &file ) && !s.job.failed )
  {
    result->file.data = file.items;
    result->file.size = file.count;
  }
  else
  {
    cv_set_error( &s.job, "the font cannot be converted" );
    free( file.items );
  }

  for ( size_t i = 0; s.faces && i < options->num_faces; i++ )
  {
    free( s.faces[i].converted.items );
    free( s.faces[i].hinted.items );
    cv_free_hints( &s.faces[i].hints );
  }
  free( s.faces );
  free( s.fonts );
  return !s.job.failed;
}

void
ship_result_free( Ship_Result* result )
{
  free( result->file.data );
  free( result->faces );
}
