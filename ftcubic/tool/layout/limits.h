/* The limits of comparing fonts. */

#ifndef TOOL_LAYOUT_LIMITS_H_
#define TOOL_LAYOUT_LIMITS_H_

enum
{
  /* Of one font's layout at one location.  Past the first four the rest is */
  /* left out, and a note says so.                                          */
  MAX_RULE_GLYPHS     = 32,
  MAX_PROBES          = 2 << 20,
  MAX_CLASS_PAIRS     = 16 << 20,
  MAX_LOOKUP_STEPS    = 400 << 20,
  MAX_PROBING_SECONDS = 300,

  MAX_LOCATIONS    = 1024,
  MAX_SURVEY_BYTES = 128 << 20, /* of one of a baseline's text files */

  /* Of each kind at one location; smaller ones are summed up in one more. */
  MAX_LAYOUT_CHANGES = 500,

  /* Of each kind on the page, which says what it leaves out. */
  MAX_PAGE_FINDINGS = 5000,
  MAX_PAGE_CASES    = 50000,
  MAX_PAGE_PIXELS   = 24 << 20
};

#endif /* TOOL_LAYOUT_LIMITS_H_ */
