/* Sequences of glyphs that a font has rules for, and what becomes of them. */

#ifndef TOOL_LAYOUT_PROBES_H_
#define TOOL_LAYOUT_PROBES_H_

#include "tool/layout/limits.h"
#include "tool/layout/prober.h"

/* What positioning gives each glyph, in font units. */
enum
{
  ADJUST_X,
  ADJUST_Y,
  ADJUST_ADVANCE,
  ADJUSTMENTS,

  /* A longer substitution is cut off here. */
  MAX_PROBE_RESULT = ADJUSTMENTS * MAX_RULE_GLYPHS
};

typedef struct Probe_
{
  Setting  setting;
  uint32_t count, result_count;

  /* One of a few that stand for a lookup, so a baseline may hold others. */
  bool is_spot_check;

  /* The glyphs, then the result: other glyphs, or ADJUSTMENTS for each. */
  int32_t numbers[];

} Probe;

static inline const int32_t*
probe_result( const Probe* probe )
{
  return probe->numbers + probe->count;
}

/* Sorted by `probe_order`, and owned. */
typedef ARRAY_OF( Probe* ) Probes;

/* Each is to be freed, and NULL on failure. */
Probe*
probe_make( const Setting* setting,
            const int32_t* glyphs,
            size_t         count,
            const int32_t* result,
            size_t         result_count );

Probe*
probe_make_idle( const Setting* setting,
                 const int32_t* glyphs,
                 size_t         count );

Probe*
probe_run( Prober*        prober,
           const Setting* setting,
           const int32_t* glyphs,
           size_t         count );

/* Whether shaping leaves its glyphs as they are. */
bool
probe_is_idle( const Probe* probe );

/* The order of settings, leaving their values aside. */
int
setting_order( const Setting* a, const Setting* b );

/* By setting and glyphs, for `qsort` on pointers. */
int
probe_order( const void* first, const void* second );

/* Takes the probe, which may be NULL. */
bool
probes_add( Probes* probes, Probe* probe );

/* The probe with this setting and these glyphs, or NULL. */
const Probe*
probes_find( const Probes* probes, const Probe* wanted );

typedef struct Probe_Depth_
{
  bool vary_contexts; /* as in `Witness_Search` */

  /* Substitutions only of features that differ from the default location's. */
  bool variations_only;

} Probe_Depth;

/* Adds a stage's probes, of every feature in each of the font's scripts and */
/* languages.  What a `Pair_Table` holds is left out.                        */
bool
probes_take( Probes* probes, Prober* prober, Stage stage, Probe_Depth depth );

void
probes_free( Probes* probes );

#endif /* TOOL_LAYOUT_PROBES_H_ */
