#ifndef TESTS_UPSTREAM_CASES_H_
#define TESTS_UPSTREAM_CASES_H_

/* outlines.c */

void
every_contour_pattern( void** state );

void
composites_and_variations( void** state );

void
glyphs_beyond_65535( void** state );

/* tables.c */

void
character_maps( void** state );

void
collections( void** state );

void
companion_tables( void** state );

/* disagreements.c */

void
known_disagreements( void** state );

/* real.c */

void
converted_fonts( void** state );

void
converted_variable_fonts( void** state );

void
outside_fonts( void** state );

#endif /* TESTS_UPSTREAM_CASES_H_ */
