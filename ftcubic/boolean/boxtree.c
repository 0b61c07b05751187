/* A packed tree of boxes, built once and then only searched. */

#include "boxtree.h"

#define BOOLEAN_TREE_FAN 8U

/* So few boxes are searched quickly in any order. */
#define BOOLEAN_TREE_SMALL 128U


/* Boxes come in the order of their contours.  That keeps neighbours       */
/* together better than sorting does, unless most of the way through them  */
/* is in jumps between contours.                                           */
static FT_Bool
boolean_boxes_are_scattered( const Boolean_Box* boxes, FT_UInt32 count )
{
  FT_Int64 sizes = 0;
  FT_Int64 way   = 0;

  for ( FT_UInt32 i = 1; i < count; i++ )
  {
    sizes += boolean_box_size( boxes[i] );
    way += boolean_abs( boxes[i].x_min - boxes[i - 1].x_min ) +
           boolean_abs( boxes[i].y_min - boxes[i - 1].y_min );
  }

  return way > 2 * sizes;
}


/* Put a zero bit before each bit. */
static FT_UInt64
boolean_spread_bits( FT_Int32 value )
{
  FT_UInt64 bits = (FT_UInt32)boolean_max( value, 0 );

  bits = ( bits | bits << 16 ) & 0x0000FFFF0000FFFFULL;
  bits = ( bits | bits << 8 ) & 0x00FF00FF00FF00FFULL;
  bits = ( bits | bits << 4 ) & 0x0F0F0F0F0F0F0F0FULL;
  bits = ( bits | bits << 2 ) & 0x3333333333333333ULL;

  return ( bits | bits << 1 ) & 0x5555555555555555ULL;
}


/* Reorder level 0 along a Z curve through the centres. */
static FT_Error
boolean_tree_sort( Boolean_Job* job, Boolean_Tree* tree )
{
  const Boolean_Box* boxes  = tree->boxes[0];
  FT_UInt32          count  = tree->counts[0];
  Boolean_Box*       sorted = BOOLEAN_NEW( job, Boolean_Box, count );
  Boolean_List       order  = { NULL, 0, 0 };

  if ( !sorted || boolean_list_reserve( job, &order, count ) )
    return job->error;

  for ( FT_UInt32 i = 0; i < count; i++ )
    boolean_list_add(
      job, &order,
      boolean_spread_bits( boxes[i].x_min + boxes[i].x_max ) << 1 |
        boolean_spread_bits( boxes[i].y_min + boxes[i].y_max ),
      i );

  if ( boolean_list_sort( job, &order ) )
    return job->error;

  for ( FT_UInt32 i = 0; i < count; i++ )
  {
    tree->slots[i] = (FT_UInt32)order.items[i].value;
    sorted[i]      = boxes[tree->slots[i]];
  }
  tree->boxes[0] = sorted;

  return FT_Err_Ok;
}


FT_LOCAL_DEF( FT_Error )
boolean_tree_build( Boolean_Job*       job,
                    Boolean_Tree*      tree,
                    const Boolean_Box* boxes,
                    FT_UInt32          count )
{
  tree->boxes[0]  = boxes;
  tree->counts[0] = count;
  tree->top       = 0;
  tree->slots     = BOOLEAN_NEW( job, FT_UInt32, count );
  tree->found     = BOOLEAN_NEW( job, FT_UInt32, count );
  if ( job->error )
    return job->error;

  for ( FT_UInt32 i = 0; i < count; i++ )
    tree->slots[i] = i;
  if ( count > BOOLEAN_TREE_SMALL &&
       boolean_boxes_are_scattered( boxes, count ) &&
       boolean_tree_sort( job, tree ) )
    return job->error;

  while ( count > BOOLEAN_TREE_FAN )
  {
    const Boolean_Box* below = tree->boxes[tree->top];
    FT_UInt32          fewer = ( count - 1 ) / BOOLEAN_TREE_FAN + 1;
    Boolean_Box*       above = BOOLEAN_NEW( job, Boolean_Box, fewer );

    if ( !above )
      break;

    for ( FT_UInt32 i = 0; i < count; i++ )
    {
      Boolean_Box* parent = above + i / BOOLEAN_TREE_FAN;

      *parent = i % BOOLEAN_TREE_FAN ? boolean_box_union( *parent, below[i] )
                                     : below[i];
    }

    count = fewer;
    tree->top++;
    tree->boxes[tree->top]  = above;
    tree->counts[tree->top] = count;
  }

  return job->error;
}


FT_LOCAL_DEF( FT_UInt32 )
boolean_tree_find( Boolean_Job*        job,
                   const Boolean_Tree* tree,
                   Boolean_Box         box,
                   FT_UInt32           first )
{
  FT_UInt32 num_found = 0;
  FT_UInt32 num_tests = 0;
  FT_UInt32 level     = 0;
  FT_UInt32 i         = first;

  for ( ;; i++ )
  {
    /* At the start of a family, try its parent instead. */
    for ( ; i % BOOLEAN_TREE_FAN == 0 && level < tree->top; level++ )
      i /= BOOLEAN_TREE_FAN;

    if ( i >= tree->counts[level] )
      break;

    for ( num_tests++; boolean_boxes_meet( tree->boxes[level][i], box );
          num_tests++ )
    {
      if ( level == 0 )
      {
        tree->found[num_found++] = tree->slots[i];
        break;
      }
      level--;
      i *= BOOLEAN_TREE_FAN;
    }
  }

  job->work += num_tests;

  return num_found;
}
