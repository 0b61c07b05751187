/* Subcommands and their options, described by tables.  Parsing and --help */
/* both work from these.  Unlike `getopt_long`, the parser takes no        */
/* abbreviations, which a later option could make ambiguous.               */

#ifndef TOOL_BASE_OPTIONS_H_
#define TOOL_BASE_OPTIONS_H_

#include <stdint.h>

#include "tool/base/messages.h"

typedef struct Option_ Option;

/* Stores the value of `text` in `field`, or reports why it cannot. */
typedef bool ( *Option_Parser )( const Option* option,
                                 const char*   text,
                                 void*         field );

/* A table of options ends with one that has no name. */
struct Option_
{
  const char*   name;   /* without the dashes */
  char          letter; /* or 0 */
  const char*   value;  /* as --help shows it; NULL if it takes none */
  const char*   help;
  Option_Parser parse;
  size_t        offset; /* of the field in the group's structure */
};

typedef struct Option_Group_
{
  const Option* options;
  size_t        offset; /* of the group's structure in the settings */

} Option_Group;

enum
{
  MAX_OPTION_GROUPS = 16,
  ANY_NUMBER        = INT32_MAX
};

typedef struct Command_
{
  const char* name;
  const char* summary;
  const char* operands; /* as --help shows them */
  const char* description;
  const char* examples;

  int  min_operands;
  int  max_operands;
  bool options_come_first; /* all after the first operand is operands */

  /* The settings start as a copy of `defaults`. */
  Option_Group groups[MAX_OPTION_GROUPS];
  const void*  defaults;
  size_t       settings_size;

  /* `operands` ends with NULL. */
  Exit_Status ( *run )( const void* settings, char** operands );

} Command;

/* Parses `arguments`, which end with NULL, and runs the command. */
Exit_Status
command_execute( const Command* command, char** arguments );

bool
is_help_option( const char* argument );

/* Parsers for a `bool` and a `const char*`. */
bool
parse_flag( const Option* option, const char* text, void* field );

bool
parse_string( const Option* option, const char* text, void* field );

/* For an `int`: the position of `text` in the option's value, "a|b|c". */
bool
parse_choice( const Option* option, const char* text, void* field );

/* For a `const char*` that must be one of those choices. */
bool
parse_choice_text( const Option* option, const char* text, void* field );

/* Parts to build other parsers from. */
bool
parse_number( const Option* option,
              const char*   text,
              double        low,
              double        high,
              double*       number );

bool
parse_integer( const Option* option,
               const char*   text,
               int32_t       low,
               int32_t       high,
               int32_t*      number );

/* The position of `text` in "a|b|c", or -1. */
int
choice_index( const char* choices, const char* text );

enum
{
  ITEM_SIZE = 64
};

/* Copies the choice at a position into `item` and returns that. */
const char*
choice_name( const char* choices, int index, char item[ITEM_SIZE] );

/* Takes the next item off a list with commas, without the spaces around */
/* it; false at the end.                                                 */
bool
next_list_item( const char** list, char item[ITEM_SIZE] );

#endif /* TOOL_BASE_OPTIONS_H_ */
