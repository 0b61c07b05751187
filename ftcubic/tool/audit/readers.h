/* Who can draw a font. */

#ifndef TOOL_AUDIT_READERS_H_
#define TOOL_AUDIT_READERS_H_

#include "tool/font/font.h"

/* Stable: scripts match on these. */
#define READER_NAMES "any|freetype-2.15|ftcubic|none"

typedef enum Reader_
{
  READER_ANY,
  READER_STANDARD, /* FreeType 2.15 and later */
  READER_FTCUBIC,  /* this library only */
  READER_NONE

} Reader;

enum
{
  READERS_TEXT_SIZE = 256
};

typedef struct Readers_Answer_
{
  Reader who;
  char   text[READERS_TEXT_SIZE]; /* "WHO" or "WHO: why", to print as it is */

} Readers_Answer;

/* The first answer is for the font as it is meant.  A font that also has */
/* something for old software, as a hybrid does, has a second for that.   */
typedef struct Readers_
{
  Readers_Answer answers[2];
  size_t         count;

  /* Whether cubics in 'glyf' are the reason, which a hybrid would mend. */
  bool cubics_in_glyf;

} Readers;

/* The answer is about the file, whatever reading `font` was opened with. */
bool
readers_find( Readers* readers, const Tool_Font* font );

#endif /* TOOL_AUDIT_READERS_H_ */
