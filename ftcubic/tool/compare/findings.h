/* What `diff` or `regress verify` found, for the reports to show. */

#ifndef TOOL_COMPARE_FINDINGS_H_
#define TOOL_COMPARE_FINDINGS_H_

#include "tool/compare/locations.h"
#include "tool/compare/picture.h"

/* Worst last. */
typedef enum Verdict_
{
  VERDICT_SAME,
  VERDICT_DIFFERENT,
  VERDICT_ONE_MISSING,
  VERDICT_ONE_FAILS

} Verdict;

enum
{
  NO_STYLE = UINT16_MAX
};

/* A difference at one location and in one style.  There may be millions. */
typedef struct Sighting_
{
  uint32_t subject; /* the number of its glyph pair or word */
  uint32_t source;  /* the number of its `Change`, or of its image */
  uint32_t pixels;  /* off by more than the tolerance */
  uint32_t area;    /* about how many its pictures have */
  int32_t  advance; /* the change, in 64ths of a pixel */
  uint16_t location;
  uint16_t style;  /* NO_STYLE for a `Change` */
  uint8_t  levels; /* the most that a pixel is off */
  uint8_t  verdict;
  uint8_t  side; /* the font that fails, or that alone has it */

} Sighting;

typedef ARRAY_OF( Sighting ) Sightings;

/* Fills in how two drawings differ, and the verdict. */
void
sighting_judge( Sighting*  sighting,
                Difference difference,
                FT_Pos     advance_change,
                int        tolerance );

/* One glyph, word or group of layout changes. */
typedef struct Finding_
{
  Change_Kind kind;
  char*       subject;
  int32_t     glyphs[2];    /* for CHANGE_GLYPH; or NO_GLYPH */
  uint32_t    character;    /* likewise; or NO_CHARACTER */
  size_t      first, count; /* its sightings, worst first */

} Finding;

/* An image of a baseline. */
typedef struct Image_Result_
{
  char* name;
  char* failure; /* NULL if it is unchanged */

} Image_Result;

typedef struct Findings_ Findings;

struct Findings_
{
  const char* command;          /* "diff" or "regress" */
  const char* names[2];         /* of the old and the new */
  char        match[ITEM_SIZE]; /* how glyphs were paired */
  int32_t     tolerance;

  /* What was compared. */
  Locations locations;
  ARRAY_OF( Style ) styles;
  ARRAY_OF( Image_Result ) images;
  size_t glyph_count, word_count;
  bool   has_layout;

  ARRAY_OF( Finding ) list; /* by kind, then worst first */
  size_t    counts[CHANGE_KINDS];
  Sightings sightings;
  Changes   changes;
  ARRAY_OF( char* ) notes; /* on what was not compared */

  /* Draws the old and the new.  It is quickest in the order of locations, */
  /* styles and sources.  `pictures` are to be freed either way.           */
  bool ( *draw )( void*           user,
                  const Finding*  finding,
                  const Sighting* sighting,
                  Picture         pictures[2] );
  void* user;
};

/* Sets a finding's subject, and its glyphs if it has any. */
typedef bool ( *Finding_Namer )( void* user, Finding*, uint32_t subject );

/* Adds a finding for each subject in `count` lists, and frees the lists. */
/* Kinds must be added in their order.                                    */
bool
findings_add_sightings( Findings*     findings,
                        Change_Kind   kind,
                        Sightings*    lists,
                        size_t        count,
                        Finding_Namer namer,
                        void*         user );

/* Takes the changes of each location.  One that recurs is one finding. */
bool
findings_add_changes( Findings* findings,
                      Changes*  by_location,
                      size_t    count );

/* Takes the note, which may be NULL for a failure. */
bool
findings_note( Findings* findings, char* note );

/* The change behind a sighting, or NULL. */
const Change*
sighting_change( const Findings* findings, const Sighting* sighting );

/* Each fills `out` and returns it: how it differs, and where, such as */
/* "16 px, hinting none, gray, Bold", or "" if that needs no saying.   */
const char*
sighting_detail( const Findings* findings,
                 const Sighting* sighting,
                 char            out[LINE_SIZE] );

const char*
sighting_place( const Findings* findings,
                const Sighting* sighting,
                char            out[LINE_SIZE] );

/* The subject, and its worst sighting's detail and place. */
const char*
finding_line( const Findings* findings,
              const Finding*  finding,
              char            out[LINE_SIZE] );

/* How many findings are not of glyphs or text. */
size_t
findings_of_layout( const Findings* findings );

/* How many images have changed. */
size_t
findings_of_images( const Findings* findings );

/* Whether there is a finding, or an image has changed. */
bool
findings_differ( const Findings* findings );

void
findings_free( Findings* findings );

#endif /* TOOL_COMPARE_FINDINGS_H_ */
