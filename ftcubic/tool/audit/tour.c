#include "tool/audit/tour.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "sfnt/masters.h"
#include "tool/font/tables.h"

typedef struct Tour_
{
  Auditor*   auditor;
  Tool_Font* companion;
  bool ( *stop )( void* user );
  void*     user;
  FT_Fixed* design; /* room for a location */
  long      glyphs_left;

} Tour;

bool
tour_is_due( const Tool_Font* font )
{
  return font->variation && !font_is_varied( font );
}

static bool
move( Tool_Font* font, const Masters* masters, size_t index )
{
  if ( !font )
    return true;
  font->char_size = 0;
  return !masters_go_to( masters, font->face, index );
}

/* As --variations takes it, without the axes that are at their defaults. */
static void
name_location( const Tour* tour, char* out, size_t size )
{
  const Tool_Font* font  = tour->auditor->font;
  const FT_UInt    count = font->variation->num_axis;
  char             tag[TAG_SIZE];

  if ( FT_Get_Var_Design_Coordinates( font->face, count, tour->design ) )
    return;
  for ( FT_UInt i = 0; i < count; i++ )
    if ( tour->design[i] != font->variation->axis[i].def )
      append( out, size, "%s%s=%g", *out ? "," : "",
              tag_text( font->variation->axis[i].tag, tag ),
              round( (double)tour->design[i] / 65536 * 1000 ) / 1000 );
}

static bool
is_among( const Masters* masters, const FT_Fixed* peak )
{
  for ( size_t i = 0; i < masters->count; i++ )
    if ( memcmp( masters->peaks + i * masters->num_axes, peak,
                 masters->num_axes * sizeof *peak ) == 0 )
      return true;
  return false;
}

static Tour_Result
visit_masters( Tour* tour, const Masters* masters, const Masters* visited )
{
  Auditor*    auditor = tour->auditor;
  Tour_Result result  = TOUR_COMPLETE;

  for ( size_t i = 0; result == TOUR_COMPLETE && i < masters->count; i++ )
  {
    char location[SENTENCE_SIZE] = "";

    if ( visited &&
         is_among( visited, masters->peaks + i * masters->num_axes ) )
      continue;
    tour->glyphs_left -= auditor->font->face->num_glyphs;
    if ( tour->glyphs_left < 0 )
      result = TOUR_CUT_SHORT;
    else if ( !move( auditor->font, masters, i ) ||
              !move( tour->companion, masters, i ) )
      result = TOUR_REFUSED;
    else
    {
      name_location( tour, location, sizeof location );
      progress_show( "masters", i, masters->count );
      auditor->location = *location ? location : "a master";
      result = tour->stop( tour->user ) ? TOUR_COMPLETE : TOUR_FAILED;
      auditor->location = NULL;
    }
  }
  progress_end();

  /* A face that refuses to come back has never left. */
  (void)move( auditor->font, masters, masters->count );
  (void)move( tour->companion, masters, masters->count );
  return result == TOUR_COMPLETE && masters->truncated ? TOUR_CUT_SHORT
                                                       : result;
}

Tour_Result
tour_masters( Auditor*   auditor,
              Tool_Font* companion,
              bool ( *stop )( void* user ),
              void* user )
{
  const Tool_Font* font = auditor->font;

  if ( !tour_is_due( font ) )
    return TOUR_COMPLETE;

  Tour        tour = { auditor,
                       companion,
                       stop,
                       user,
                       allocate( font->variation->num_axis, sizeof( FT_Fixed ) ),
                       MAX_MASTER_GLYPHS };
  Masters     own = { 0 }, others = { 0 };
  Tour_Result result = TOUR_FAILED;

  if ( masters_find( &own, font->face, MASTERS_OF_OUTLINES ) ||
       ( companion &&
         masters_find( &others, companion->face, MASTERS_OF_OUTLINES ) ) )
    report_no_memory();
  else if ( tour.design )
    result = visit_masters( &tour, &own, NULL );
  if ( result == TOUR_COMPLETE )
    result = visit_masters( &tour, &others, &own );

  masters_free( &own );
  masters_free( &others );
  free( tour.design );
  return result;
}
