/* Comparing two fonts. */

#ifndef TOOL_COMPARE_COMPARISON_H_
#define TOOL_COMPARE_COMPARISON_H_

#include "tool/compare/findings.h"
#include "tool/compare/font_pool.h"

typedef struct Compare_Options_
{
  Face_Options  face;
  Style_Set     styles;
  Shape_Options shape;
  const char*   text; /* whose words take the glyphs' place; or NULL */
  int32_t       tolerance;
  int32_t       jobs;
  int           match;
  bool          layout;
  bool          masters;

} Compare_Options;

typedef struct Comparison_
{
  const Compare_Options* options;
  size_t                 workers;
  Tool_Font              fonts[2];
  Font_Pool              pools[2];
  Repertoire             repertoires[2];
  Scripts                scripts[2]; /* only where shaping is probed */
  Matching               matching;
  Findings               findings;

} Comparison;

/* It must not move, and is to be freed either way. */
bool
comparison_run( Comparison*            comparison,
                char* const            paths[2],
                const Compare_Options* options );

void
comparison_free( Comparison* comparison );


/* Its parts. */

/* One task: some glyph pairs or words at one location. */
typedef struct Batch_
{
  const Comparison* comparison;
  void*             user;
  Tool_Font*        fonts[2];
  uint16_t          location;
  uint32_t          first, end;
  Sightings*        sightings;

} Batch;

typedef struct Batch_Work_
{
  Change_Kind kind;
  size_t      subjects, batch_size;
  bool ( *task )( const Batch* batch );
  Finding_Namer namer;
  void*         user;

} Batch_Work;

/* Runs the task on every batch, and adds the findings. */
bool
comparison_in_batches( Comparison* comparison, const Batch_Work* work );

bool
compare_glyphs( Comparison* comparison );

bool
compare_words( Comparison* comparison );

/* Adds a note for each thing that differs and was not compared. */
bool
note_uncompared( Comparison* comparison );

#endif /* TOOL_COMPARE_COMPARISON_H_ */
