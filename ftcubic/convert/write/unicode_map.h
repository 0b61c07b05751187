/* Making a `cmap` table from lists of characters. */

#ifndef CONVERT_WRITE_UNICODE_MAP_H_
#define CONVERT_WRITE_UNICODE_MAP_H_

#include "convert/base/bytes.h"

/* In a variation sequence: the glyph that the character has alone. */
#define DEFAULT_GLYPH UINT32_MAX

typedef struct Mapping_
{
  uint32_t selector; /* 0 for a character alone */
  uint32_t character;
  uint32_t glyph; /* under 65,536 */

} Mapping;

typedef ARRAY_OF( Mapping ) Mappings;

/* Sorts `mappings`, in which no sequence may stand twice, and writes them */
/* to the empty `cmap` in formats 4, 12 and 14, as far as each is needed.  */
/* Subtables of `old` that are not for Unicode are kept; it may be empty.  */
bool
cv_put_unicode_cmap( Job* job, Bytes* cmap, Mappings* mappings, Span old );

#endif /* CONVERT_WRITE_UNICODE_MAP_H_ */
