/* A whole formula is resolved in one arrangement of all its operands, so   */
/* nothing is rounded twice.  Curves are flattened only to learn where they */
/* meet; the result is cut from the original curves.                        */
/*                                                                          */
/*   read.c     Put the operands' arcs on a grid finer than their units.    */
/*   share.c    Find the stretches along which arcs coincide, and let one   */
/*              arc stand for all.                                          */
/*   flatten.c  Replace curves by chords that remember their parameters.    */
/*   snap.c     Round the crossings to the grid without making new ones.    */
/*   sweep.c    Find every operand's winding number on both sides of each   */
/*              edge, and keep the edges where the formula's value changes. */
/*   trace.c    Link these into contours that follow the arcs.              */
/*   detour.c   Take back the crossings that only the chords had.           */
/*   finish.c   Cut the arcs, round them, and drop slivers.                 */
/*   write.c    Store the curves as an outline.                             */
/*                                                                          */
/* Tolerances decide what the chords are.  From there on every test is      */
/* exact, so the contours close whatever the input.                         */

#include "engine.h"


FT_LOCAL_DEF( FT_Error )
boolean_resolve( FT_Memory           memory,
                 const FT_Outline*   layers,
                 const Boolean_Term* terms,
                 FT_UInt32           num_terms,
                 FT_Outline*         aresult )
{
  Boolean_Engine engine;
  Boolean_Path   path;
  FT_Error       error;

  FT_ZERO( aresult );
  FT_ZERO( &engine );
  engine.job.memory = memory;

  error =
    boolean_formula_init( &engine.job, &engine.formula, terms, num_terms );
  if ( !error )
    error = boolean_read_arcs( &engine, layers, terms, num_terms );
  if ( !error )
    error = boolean_share_arcs( &engine );
  if ( !error )
    error = boolean_flatten_pieces( &engine );
  if ( !error )
    error = boolean_snap_chords( &engine );
  if ( !error )
    error = boolean_sweep_edges( &engine );
  if ( !error )
    error = boolean_trace_contours( &engine, &path );
  if ( !error )
    error = boolean_write_outline( &engine, &path, aresult );

  boolean_job_done( &engine.job );

  return error;
}
