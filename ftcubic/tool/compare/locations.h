/* The places in a design space at which fonts are compared. */

#ifndef TOOL_COMPARE_LOCATIONS_H_
#define TOOL_COMPARE_LOCATIONS_H_

#include "tool/base/array.h"
#include "tool/font/font.h"

/* --masters, for a `bool`. */
extern const Option masters_options[];

typedef struct Location_
{
  char* label; /* such as "Bold" or "wght=650"; "default" for the default */
  char* axes;  /* every axis, as for --variations; NULL for the first */

  /* The label is a named instance's, and a font that has an instance of */
  /* that name goes there instead.                                       */
  bool named;

} Location;

/* The first is where the fonts were opened, whatever the options made that. */
typedef ARRAY_OF( Location ) Locations;

/* Copies both strings.  `axes` may be NULL. */
bool
locations_add( Locations*  locations,
               const char* label,
               const char* axes,
               bool        named );

/* Adds the first location, and with `masters` each other named instance and */
/* master of any of the fonts.                                               */
bool
locations_find( Locations*       locations,
                const Tool_Font* fonts,
                size_t           count,
                bool             masters );

void
locations_free( Locations* locations );

/* Moves a font from where it was opened. */
bool
location_go_to( const Location* location, Tool_Font* font );

#endif /* TOOL_COMPARE_LOCATIONS_H_ */
