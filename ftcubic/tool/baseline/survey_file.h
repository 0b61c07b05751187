/* A font's glyphs and layout as text, to be read in a version control diff. */
/* docs/comparing.md has the format.                                         */

#ifndef TOOL_BASELINE_SURVEY_FILE_H_
#define TOOL_BASELINE_SURVEY_FILE_H_

#include "tool/base/json.h"
#include "tool/layout/survey.h"

/* Names are spelled with these, and %XX for any other byte. */
#define PLAIN_CHARACTERS                                                     \
  "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789._-"

/* The headings of sections: a `Pair_Kind` or a `Stage` each. */
#define PAIR_HEADINGS  "kerning|marks|cursive"
#define STAGE_HEADINGS "substitution|positioning"

/* The word by which the files know each glyph.  It starts zeroed. */
typedef struct Glyph_Words_
{
  json_t* by_glyph; /* for writing: an array of them */
  json_t* by_word;  /* an object of glyph ids */

} Glyph_Words;

void
glyph_words_free( Glyph_Words* words );

/* Both fill in `words`.  All is to be freed either way. */
bool
repertoire_write( const Repertoire* repertoire,
                  Glyph_Words*      words,
                  const char*       path );

bool
repertoire_load( Repertoire*  repertoire,
                 Glyph_Words* words,
                 const char*  path );

bool
survey_write( const Survey*      survey,
              const Glyph_Words* words,
              const char*        path );

/* `survey` starts zeroed, and is to be freed either way. */
bool
survey_load( Survey* survey, const Glyph_Words* words, const char* path );

#endif /* TOOL_BASELINE_SURVEY_FILE_H_ */
