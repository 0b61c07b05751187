/* Compiles a font from text, without FreeType's help.  It writes whatever */
/* the source says, valid or not.  fonts/README.md has the syntax.         */

#ifndef FONTC_H_
#define FONTC_H_

#include <stddef.h>
#include <stdint.h>

typedef struct Fontc_Error_
{
  char message[200]; /* such as "line 3: expected a number, found 'x'" */

} Fontc_Error;

/* The font, to be freed with `free`, or NULL with the reason in `error`. */
uint8_t*
fontc_compile( const char* source, size_t* size, Fontc_Error* error );

#endif /* FONTC_H_ */
