/* Finding the boxes that meet a box. */

#ifndef FTCUBIC_BOOLEAN_BOXTREE_H_
#define FTCUBIC_BOOLEAN_BOXTREE_H_

#include "geometry.h"

/* Enough for 2^32 boxes. */
#define BOOLEAN_TREE_LEVELS 11

/* Level 0 has the given boxes in `slots`, neighbours together.  A box of a */
/* higher level holds eight in a row of the level below.                    */
typedef struct Boolean_Tree_
{
  const Boolean_Box* boxes[BOOLEAN_TREE_LEVELS];
  FT_UInt32          counts[BOOLEAN_TREE_LEVELS];
  FT_UInt32          top;
  FT_UInt32*         slots; /* the index that each box was given at */
  FT_UInt32*         found;

} Boolean_Tree;


/* The tree may keep `boxes`. */
FT_LOCAL( FT_Error )
boolean_tree_build( Boolean_Job*       job,
                    Boolean_Tree*      tree,
                    const Boolean_Box* boxes,
                    FT_UInt32          count );

/* Search the slots from `first` on.  The given indices of the boxes that */
/* meet `box` go to `tree->found`, and their number is returned.          */
FT_LOCAL( FT_UInt32 )
boolean_tree_find( Boolean_Job*        job,
                   const Boolean_Tree* tree,
                   Boolean_Box         box,
                   FT_UInt32           first );

#endif /* FTCUBIC_BOOLEAN_BOXTREE_H_ */
