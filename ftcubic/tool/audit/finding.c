#include "tool/audit/finding.h"

#include <stdarg.h>
#include <stdio.h>

#include "tool/font/tables.h"

Finding
warning_on( int64_t glyph, const char* id, const char* remedy )
{
  return ( Finding ){ .words = { id, NULL, remedy },
                      .glyph = (int32_t)glyph,
                      .place = { -1, -1, -1 } };
}

Finding
advice_on( int64_t glyph, const char* id, const char* remedy )
{
  Finding finding = warning_on( glyph, id, remedy );

  finding.advisory = true;
  return finding;
}

Finding
error_on( int64_t glyph, const char* id, const char* remedy )
{
  Finding finding = warning_on( glyph, id, remedy );

  finding.is_error = true;
  return finding;
}

void
tell( const Auditor* auditor, Finding finding, const char* format, ... )
{
  char    breach[2 * SENTENCE_SIZE];
  va_list arguments;

  va_start( arguments, format );
  vsnprintf( breach, sizeof breach, format, arguments );
  va_end( arguments );

  finding.words.breach = breach;
  finding.location     = auditor->location;
  if ( !finding.table )
    finding.table = font_outline_table( auditor->font );
  auditor->visit( &finding, auditor->user );
}

bool
roll_wants( const Roll* roll, FT_UInt glyph )
{
  if ( roll->count == ROLL_SIZE )
    return false;
  for ( size_t i = 0; i < roll->count; i++ )
    if ( roll->glyphs[i] == glyph )
      return false;
  return true;
}

void
roll_add( Roll* roll, const Auditor* auditor, FT_UInt glyph )
{
  if ( !roll_wants( roll, glyph ) )
    return;
  if ( roll->count == 0 && auditor->location )
    append( roll->first_location, sizeof roll->first_location, " at %s",
            auditor->location );
  roll->glyphs[roll->count++] = glyph;
}

void
roll_tell( const Roll*    roll,
           const Auditor* auditor,
           Finding        finding,
           const char*    breach )
{
  char title[TITLE_SIZE];

  finding.roll = roll;
  if ( roll->count > 0 )
    tell( auditor, finding, "%s in %zu%s glyph%s, first in %s%s", breach,
          roll->count, roll->count == ROLL_SIZE ? " or more" : "",
          plural( roll->count ),
          glyph_title( auditor->font, roll->glyphs[0], title ),
          roll->first_location );
}
