/* What an instance's style is called. */

#ifndef CONVERT_INSTANCE_STYLE_H_
#define CONVERT_INSTANCE_STYLE_H_

#include "convert/instance/place.h"

#define MAX_NAME_LENGTH 127

/* `macStyle` in `head`, and its bits. */
#define HEAD_STYLE   44
#define STYLE_BOLD   0x1U
#define STYLE_ITALIC 0x2U

typedef struct Name_
{
  uint16_t units[MAX_NAME_LENGTH + 1]; /* UTF-16 */
  size_t   length;

} Name;

typedef struct Style_
{
  Name whole; /* such as "Condensed Bold Italic" */
  Name rest;  /* what the four linked styles leave to the family's name */
  bool bold;
  bool italic;
  long named; /* its number among the named instances, or -1 */

} Style;

/* A named instance's own name, or else one made of `STAT`'s words. */
Style
cv_find_style( const Place* place );

/* Each adds to `name`, after a space, as far as there is room. */
void
cv_add_name( Name* name, const Name* more );

void
cv_add_word( Name* name, const char* word );

/* In English if the font has that; empty if it has none. */
Name
cv_read_name( const Place* place, unsigned id );

#endif /* CONVERT_INSTANCE_STYLE_H_ */
