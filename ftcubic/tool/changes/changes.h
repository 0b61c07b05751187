/* How two fonts' character maps and layouts differ, in groups. */

#ifndef TOOL_CHANGES_CHANGES_H_
#define TOOL_CHANGES_CHANGES_H_

#include "tool/changes/matching.h"
#include "tool/layout/survey.h"

/* In the order of reports, which also find the last two. */
typedef enum Change_Kind_
{
  CHANGE_CHARACTERS,
  CHANGE_METRICS,
  CHANGE_SUBSTITUTION,
  CHANGE_KERNING,
  CHANGE_MARKS,
  CHANGE_POSITIONING,
  CHANGE_GLYPH,
  CHANGE_TEXT,
  CHANGE_KINDS

} Change_Kind;

/* Its name in reports, such as "kerning". */
const char*
change_kind_name( Change_Kind kind );

enum
{
  MAX_EXAMPLES      = 40,
  MAX_SAMPLE_GLYPHS = 12
};

/* In font units. */
typedef struct Sample_Glyph_
{
  int32_t glyph, x, y;
  int32_t room;  /* added to its advance */
  bool    stays; /* its own advance does not count */

} Sample_Glyph;

/* What to draw of one font, from left to right. */
typedef struct Sample_
{
  size_t       count;
  Sample_Glyph glyphs[MAX_SAMPLE_GLYPHS];
  bool         has_rule;
  int32_t      rule; /* the height of a line across it */

} Sample;

typedef struct Change_
{
  Change_Kind kind;
  uint64_t    count;  /* of the characters, pairs or sequences in the group */
  double      weight; /* how bad it is among its kind */
  char*       subject; /* such as "AV and 41 more pairs" */
  char*       detail;  /* such as "80 units wider" */
  char*       examples[MAX_EXAMPLES];
  size_t      example_count;
  Sample      samples[2]; /* of the first example */

} Change;

typedef ARRAY_OF( Change ) Changes;

typedef struct Layout_Pair_
{
  const Matching* matching;
  const Survey*   surveys[2];

  /* The old one is NULL where only its survey is left.  A probe that only */
  /* the new survey has then counts as new.                                */
  Prober* probers[2];

} Layout_Pair;

/* Each adds to `changes`, which is to be freed either way. */
bool
changes_of_characters( Changes* changes, const Matching* matching );

bool
changes_of_metrics( Changes*        changes,
                    const Matching* matching,
                    const int32_t   old_values[LINE_METRICS],
                    const int32_t   new_values[LINE_METRICS] );

bool
changes_of_pairs( Changes* changes, const Layout_Pair* pair, Pair_Kind kind );

/* These two need both probers. */
bool
changes_of_classes( Changes* changes, const Layout_Pair* pair );

bool
changes_of_vertical_metrics( Changes* changes, const Layout_Pair* pair );

bool
changes_of_probes( Changes* changes, const Layout_Pair* pair );

/* By kind, then worst first; 0 for changes that read alike. */
int
change_order( const void* first, const void* second );

/* Sorts, and sums up the least of a long list. */
bool
changes_rank( Changes* changes );

void
changes_free( Changes* changes );


/* For those who find changes. */

/* Adds a change about `first` "and 41 more `noun`s"; NULL on failure.  The */
/* result is good until the next is added.                                  */
Change*
change_add( Changes*    changes,
            Change_Kind kind,
            uint64_t    count,
            const char* first,
            const char* noun,
            const char* detail );

/* There must be room for it. */
bool
change_add_example( Change* change, const char* text );

/* Lengthens a sample as far as there is room. */
void
sample_add( Sample* sample, Sample_Glyph glyph );

/* The change from one length to another, in the old font's units.  Where   */
/* the ems differ, it is 0 if rounding each of `terms` numbers explains it. */
int32_t
length_change( const Matching* matching,
               int32_t         old_length,
               int32_t         new_length,
               int             terms );

#endif /* TOOL_CHANGES_CHANGES_H_ */
