/* What the stages of `boolean_resolve` hand to one another.  `boolean.c` */
/* gives the outline of the method.                                       */

#ifndef FTCUBIC_BOOLEAN_ENGINE_H_
#define FTCUBIC_BOOLEAN_ENGINE_H_

#include "formula.h"
#include "geometry.h"

/* How far a chord may be from its curve, in grid steps: a quarter of a */
/* unit on the finest grid.                                             */
#define BOOLEAN_FLATNESS 64

/* One line or curve of an operand. */
typedef struct Boolean_Arc_
{
  Boolean_Curve curve;
  FT_UInt32     term;
  FT_UInt32     contour;    /* the index of the first arc in it */
  FT_Bool       implied[2]; /* whether its start and end are not stored */
  FT_Bool       divided;    /* whether it has several pieces */

} Boolean_Arc;

/* Part or all of an arc.  Pieces that coincide are `twins`: one of them    */
/* leads the list of the others and stands for them in all later stages.    */
typedef struct Boolean_Piece_
{
  FT_UInt32     arc;
  FT_Int32      t[2];
  Boolean_Point ends[2];
  FT_UInt32     next_twin;
  FT_Int32      direction; /* -1 if it runs against its leader, or else 1 */
  FT_Bool       follows;

} Boolean_Piece;

/* A corner of a flattened piece.  A `chord` leads to the piece's next */
/* vertex and has the index of its first.                              */
typedef struct Boolean_Vertex_
{
  Boolean_Point at;
  FT_Int32      t;
  FT_UInt32     piece : 31;
  FT_UInt32     is_node : 1; /* other chords may meet here */

} Boolean_Vertex;

/* Chords in a row along which the keys of the points only rise or only    */
/* fall, and which nothing meets between their ends.  End `i` of edge `e`  */
/* has the number `2 * e + i`.                                             */
typedef struct Boolean_Edge_
{
  FT_UInt32 vertices[2];
  FT_UInt32 around[2]; /* the next end counterclockwise at the same node */
  FT_Bool   kept;      /* whether it bounds the result */
  FT_Bool   start;     /* the end to leave from, with ink on the right */

} Boolean_Edge;

typedef struct Boolean_Engine_
{
  Boolean_Job     job;
  Boolean_Formula formula;

  /* A point on the grid is `( point - origin ) << shift`. */
  FT_Vector origin;
  FT_Int    shift;

  /* Curves that are no farther apart than this count as one.  It is more */
  /* than rounding moves a point, and less than a unit.                   */
  FT_Int32 reach;

  /* Points that chords must keep to, sorted by `boolean_place_key`. */
  Boolean_List pins;

  Boolean_Arc*    arcs;
  FT_UInt32       num_arcs;
  Boolean_Piece*  pieces;
  FT_UInt32       num_pieces;
  Boolean_Vertex* vertices;
  FT_UInt32       num_vertices;
  Boolean_Edge*   edges;
  FT_UInt32       num_edges;

} Boolean_Engine;

/* Part or all of an arc, in the direction that the result takes. */
typedef struct Boolean_Stretch_
{
  FT_UInt32     arc;
  FT_Int32      t[2];
  Boolean_Point ends[2];
  FT_UInt32     next; /* in the contour; `BOOLEAN_NONE` if taken out */

} Boolean_Stretch;

/* The result's contours, as curves whose points are whole units. */
typedef struct Boolean_Path_
{
  Boolean_Curve* curves;
  FT_Byte*       marks; /* for each curve, `BOOLEAN_MARK_XXX` bits */
  FT_UInt32      num_curves;

} Boolean_Path;

#define BOOLEAN_MARK_IMPLIED_START 0x01U
#define BOOLEAN_MARK_IMPLIED_END   0x02U
#define BOOLEAN_MARK_CUT           0x04U /* only part of an arc */
#define BOOLEAN_MARK_DIVIDED       0x08U /* partly shared with another arc */
#define BOOLEAN_MARK_LAST          0x10U /* closes its contour */


/* Keys order places by arc, and then along it. */
static inline FT_UInt64
boolean_place_key( FT_UInt32 arc, FT_Int32 t )
{
  return (FT_UInt64)arc << 32 | (FT_UInt32)t;
}


static inline FT_Int32
boolean_key_parameter( FT_UInt64 key )
{
  return (FT_Int32)( key & 0xFFFFFFFFU );
}


/* The point between two conic controls, where FreeType draws it. */
static inline FT_Vector
boolean_implied_point( FT_Vector a, FT_Vector b )
{
  FT_Vector middle = { ( a.x + b.x ) / 2, ( a.y + b.y ) / 2 };

  return middle;
}


static inline FT_Bool
boolean_stretch_is_cut( const Boolean_Stretch* stretch )
{
  return boolean_abs( stretch->t[1] - stretch->t[0] ) != BOOLEAN_T_END;
}


static inline Boolean_Curve
boolean_stretch_curve( const Boolean_Engine*  engine,
                       const Boolean_Stretch* stretch )
{
  Boolean_Curve curve = boolean_curve_part( &engine->arcs[stretch->arc].curve,
                                            stretch->t[0], stretch->t[1] );

  curve.p[0]            = stretch->ends[0];
  curve.p[curve.degree] = stretch->ends[1];

  return curve;
}


/* Check the outline, choose the grid and make `arcs`. */
FT_LOCAL( FT_Error )
boolean_read_arcs( Boolean_Engine*     engine,
                   const FT_Outline*   layers,
                   const Boolean_Term* terms,
                   FT_UInt32           num_terms );

/* Make `pins`, and `pieces` in the order of the arcs. */
FT_LOCAL( FT_Error )
boolean_share_arcs( Boolean_Engine* engine );

/* Make `vertices`, in the order of the pieces. */
FT_LOCAL( FT_Error )
boolean_flatten_pieces( Boolean_Engine* engine );

/* Add vertices until chords are equal or meet only at their ends. */
FT_LOCAL( FT_Error )
boolean_snap_chords( Boolean_Engine* engine );

/* Make `edges`, in the order of the vertices. */
FT_LOCAL( FT_Error )
boolean_sweep_edges( Boolean_Engine* engine );

FT_LOCAL( FT_Error )
boolean_trace_contours( Boolean_Engine* engine, Boolean_Path* path );

FT_LOCAL( void )
boolean_skip_detours( Boolean_Engine*  engine,
                      Boolean_Stretch* contour,
                      FT_UInt32        count );

/* Add a contour to `path`, which has room for a curve for each stretch. */
FT_LOCAL( void )
boolean_finish_contour( Boolean_Engine*        engine,
                        const Boolean_Stretch* stretches,
                        FT_UInt32              start,
                        Boolean_Path*          path );

/* After an error `outline` has not been touched. */
FT_LOCAL( FT_Error )
boolean_write_outline( Boolean_Engine*     engine,
                       const Boolean_Path* path,
                       FT_Outline*         outline );

#endif /* FTCUBIC_BOOLEAN_ENGINE_H_ */
