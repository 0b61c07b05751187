/* What a font's layout does at one location, as far as shaping shows it. */

#ifndef TOOL_LAYOUT_SURVEY_H_
#define TOOL_LAYOUT_SURVEY_H_

#include <freetype/tttables.h>

#include "tool/layout/pair_table.h"
#include "tool/layout/probes.h"

typedef struct Line_Metric_
{
  const char* name;
  size_t      offset; /* in FreeType's structure */
  FT_Sfnt_Tag table;
  int         height;  /* 1 or -1 if it is one above or below the baseline */
  uint16_t    version; /* the first of `OS/2` to have it */
  uint16_t    bit;     /* for a flag, which does not go by the em */
  bool        is_unsigned;

} Line_Metric;

enum
{
  LINE_METRICS = 18,
  NO_METRIC    = INT32_MIN
};

extern const Line_Metric line_metrics[LINE_METRICS];

void
line_metrics_read( int32_t values[LINE_METRICS], const Tool_Font* font );

typedef struct Survey_
{
  int32_t    metrics[LINE_METRICS]; /* or NO_METRIC */
  Pair_Table pairs[PAIR_KINDS];
  Probes     probes;
  bool       truncated; /* the limits left some rules out */

} Survey;

/* It is to be freed either way. */
bool
survey_take( Survey* survey, Prober* prober, Probe_Depth depth );

/* Harmless on one that is all zero. */
void
survey_free( Survey* survey );

#endif /* TOOL_LAYOUT_SURVEY_H_ */
