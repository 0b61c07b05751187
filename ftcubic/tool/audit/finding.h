/* What a check finds, and how the checks hand that over. */

#ifndef TOOL_AUDIT_FINDING_H_
#define TOOL_AUDIT_FINDING_H_

#include "tool/font/fault_words.h"

enum
{
  SENTENCE_SIZE = 1024,
  ROLL_SIZE     = 100
};

/* Glyphs with one fault, which get one finding between them. */
typedef struct Roll_
{
  FT_UInt glyphs[ROLL_SIZE];
  size_t  count;
  char    first_location[SENTENCE_SIZE];

} Roll;

/* A number that does not apply is -1. */
typedef struct Finding_
{
  bool        is_error;
  Rule_Words  words;
  int32_t     glyph;
  Place       place;
  const char* table;    /* of the outlines that were being checked */
  const char* location; /* a master, such as "wght=900"; or NULL */
  const Roll* roll;     /* or NULL */

  /* A warning that many sound fonts earn, so that --strict lets it pass. */
  bool advisory;

} Finding;

typedef void ( *Finding_Visitor )( const Finding* finding, void* user );

typedef struct Auditor_
{
  Tool_Font*      font;
  const char*     location; /* the master that `font` is at, or NULL */
  Finding_Visitor visit;
  void*           user;

} Auditor;

/* A warning about a glyph, or with -1 about the font, at no place in it. */
Finding
warning_on( int64_t glyph, const char* id, const char* remedy );

/* The same, but advisory. */
Finding
advice_on( int64_t glyph, const char* id, const char* remedy );

/* The same, but an error. */
Finding
error_on( int64_t glyph, const char* id, const char* remedy );

/* Adds the breach, the table and the location, and hands the finding over. */
void
tell( const Auditor* auditor, Finding finding, const char* format, ... )
  PRINTF_LIKE( 3 );

/* Whether the roll has room, and lacks the glyph. */
bool
roll_wants( const Roll* roll, FT_UInt glyph );

void
roll_add( Roll* roll, const Auditor* auditor, FT_UInt glyph );

/* Tells "BREACH in 3 glyphs, first in glyph 5 (a)", unless it is empty. */
void
roll_tell( const Roll*    roll,
           const Auditor* auditor,
           Finding        finding,
           const char*    breach );

#endif /* TOOL_AUDIT_FINDING_H_ */
