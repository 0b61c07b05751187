/* A formula with its operands and its result.                             */
/*                                                                         */
/* As text, an outline is its points, with `q` or `c` before a conic or    */
/* cubic control and `;` after each contour: "0,0 q5,9 10,0;".             */

#ifndef TESTS_BOOLEAN_SCENE_H_
#define TESTS_BOOLEAN_SCENE_H_

#include "allocator.h"
#include "boolean/boolean.h"
#include "ftlimits.h"
#include "support.h"

enum
{
  ARGUMENT_MINUS_BACKGROUND = 1,
  MINUS,
  XOR,
  INTERSECTION,
  ARGUMENT,
  BACKGROUND,
  UNION
};

#define SCENE_MAX_POINTS 0xFFFF
#define SCENE_MAX_TERMS  ( 2 * BOOLEAN_MAX_OPERANDS + 1 )

typedef struct Scene_
{
  FT_Outline   layers;
  Boolean_Term terms[SCENE_MAX_TERMS];
  FT_UInt32    num_terms;
  FT_Outline   result;
  Allocator    allocator;

  FT_Vector      points[SCENE_MAX_POINTS];
  unsigned char  tags[SCENE_MAX_POINTS];
  unsigned short contours[SCENE_MAX_POINTS];

} Scene;

/* Empty a scene that is in use or all zero, and check for leaks. */
void
scene_reset( Scene* scene );

/* Add a term.  An operand (0) gets the contours that are added after it. */
void
scene_push( Scene* scene, FT_UInt32 composer );

void
scene_add_point( Scene* scene, FT_Pos x, FT_Pos y, int tag );

void
scene_close_contour( Scene* scene );

void
scene_add_text( Scene* scene, const char* text );

/* `matrix` may be NULL; the offset comes after it. */
void
scene_add_outline( Scene*            scene,
                   const FT_Outline* outline,
                   const FT_Matrix*  matrix,
                   FT_Pos            x,
                   FT_Pos            y );

/* Reset, then set up a postfix formula such as "AB2B7": a letter picks */
/* one of `operands`, and a digit is a composer.                        */
void
scene_set( Scene* scene, const char* formula, const char* const* operands );

/* Replace `result`. */
FT_Error
scene_resolve( Scene* scene );

/* The text lasts until the next call. */
const char*
outline_text( const FT_Outline* outline );

/* Print the formula, the operands and the result. */
void
scene_print( const Scene* scene );

/* An operand's outline, valid until the next call. */
FT_Outline
scene_operand( const Scene* scene, const Boolean_Term* term );

#endif /* TESTS_BOOLEAN_SCENE_H_ */
