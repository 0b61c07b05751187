/* Our picture of a scene, and how far upstream's is from it. */

#ifndef TESTS_UPSTREAM_PICTURE_H_
#define TESTS_UPSTREAM_PICTURE_H_

#include "scene.h"

/* A glyph's columns reach from `left` to the next cell. */
typedef struct Cell_
{
  int      left;
  uint32_t code;
  int      limit;    /* of 255, for a pixel's difference */
  bool     may_slip; /* the advance before it could round either way */

} Cell;

typedef struct Picture_
{
  int      width, height;
  uint8_t* pixels;
  Cell*    cells;
  size_t   num_cells;

} Picture;

typedef struct Difference_
{
  int         largest; /* of 255, in any pixel */
  size_t      num_over;
  const char* codes; /* the first few characters that are over their limit */

} Difference;

/* Drawn with FreeType alone.  Blank if the face does not open. */
Picture
draw_scene( const Scene* scene, Blob font );

Picture
read_picture( const char* path );

void
write_picture( const Picture* picture, const char* path );

void
free_picture( Picture* picture );

bool
has_ink( const Picture* picture );

/* The two are first aligned by the corner of their ink. */
Difference
compare_pictures( const Picture* ours, const Picture* theirs );

#endif /* TESTS_UPSTREAM_PICTURE_H_ */
