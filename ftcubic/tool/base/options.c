#include "tool/base/options.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum
{
  HELP_COLUMN = 28
};

bool
is_help_option( const char* argument )
{
  return strcmp( argument, "--help" ) == 0 || strcmp( argument, "-h" ) == 0;
}

static void
print_option( const Option* option )
{
  int width =
    option->letter ? printf( "  -%c, ", option->letter ) : printf( "  " );

  width += printf( "--%s", option->name );
  if ( option->value )
    width += printf( "=%s", option->value );
  if ( width > HELP_COLUMN - 2 )
  {
    putchar( '\n' );
    width = 0;
  }
  printf( "%*s%s\n", HELP_COLUMN - width, "", option->help );
}

static void
print_help( const Command* command )
{
  printf( "Usage: ftcubic %s [OPTION...] %s\n\n%s\n\nOptions:\n",
          command->name, command->operands, command->description );
  for ( size_t i = 0; i < MAX_OPTION_GROUPS; i++ )
    for ( const Option* option = command->groups[i].options;
          option && option->name; option++ )
      print_option( option );
  printf( "\nExamples:\n%s\n", command->examples );
}

/* Whether `argument` names the option.  `*value` is what is attached. */
static bool
matches( const Option* option, const char* argument, const char** value )
{
  if ( argument[1] != '-' )
  {
    *value = argument[2] ? argument + 2 : NULL;
    return argument[1] == option->letter;
  }

  const char*  name   = argument + 2;
  const size_t length = strcspn( name, "=" );

  *value = name[length] ? name + length + 1 : NULL;
  return strlen( option->name ) == length &&
         strncmp( option->name, name, length ) == 0;
}

/* Takes the option at `**next`, and its value, off the arguments. */
static bool
take_option( const Command* command, char*** next, char* settings )
{
  const char* argument = *( *next )++;
  const char* value;

  for ( size_t i = 0; i < MAX_OPTION_GROUPS; i++ )
  {
    const Option_Group* group = &command->groups[i];

    for ( const Option* option = group->options; option && option->name;
          option++ )
    {
      if ( !matches( option, argument, &value ) )
        continue;
      if ( value && !option->value )
        return FAIL( "--%s takes no value", option->name );
      if ( !value && option->value )
      {
        if ( !**next )
          return FAIL( "--%s needs a value: %s", option->name,
                       option->value );
        value = *( *next )++;
      }
      return option->parse( option, value,
                            settings + group->offset + option->offset );
    }
  }
  return FAIL( "%s has no option %s; see 'ftcubic %s --help'", command->name,
               argument, command->name );
}

static Exit_Status
parse_and_run( const Command* command, char** arguments, char* settings )
{
  bool only_operands = false;
  int  count         = 0;

  /* The operands gather at the front of the array. */
  for ( char** next = arguments; *next; )
  {
    if ( only_operands || ( *next )[0] != '-' || ( *next )[1] == '\0' )
    {
      arguments[count++] = *next++;
      only_operands      = only_operands || command->options_come_first;
    }
    else if ( strcmp( *next, "--" ) == 0 )
    {
      only_operands = true;
      next++;
    }
    else if ( is_help_option( *next ) )
    {
      print_help( command );
      return STATUS_OK;
    }
    else if ( !take_option( command, &next, settings ) )
      return STATUS_TROUBLE;
  }
  arguments[count] = NULL;

  if ( count >= command->min_operands && count <= command->max_operands )
    return command->run( settings, arguments );

  report( "too %s arguments; usage: ftcubic %s [OPTION...] %s",
          count < command->min_operands ? "few" : "many", command->name,
          command->operands );
  return STATUS_TROUBLE;
}

Exit_Status
command_execute( const Command* command, char** arguments )
{
  char* settings = allocate( command->settings_size, 1 );

  if ( !settings )
    return STATUS_TROUBLE;
  if ( command->defaults )
    memcpy( settings, command->defaults, command->settings_size );

  const Exit_Status status = parse_and_run( command, arguments, settings );

  progress_end();
  free( settings );
  return status;
}

bool
parse_flag( const Option* option, const char* text, void* field )
{
  (void)option;
  (void)text;
  *(bool*)field = true;
  return true;
}

bool
parse_string( const Option* option, const char* text, void* field )
{
  (void)option;
  *(const char**)field = text;
  return true;
}

const char*
choice_name( const char* choices, int index, char item[ITEM_SIZE] )
{
  for ( ; index > 0 && *choices; choices++ )
    index -= *choices == '|';
  snprintf( item, ITEM_SIZE, "%.*s", (int)strcspn( choices, "|" ), choices );
  return item;
}

int
choice_index( const char* choices, const char* text )
{
  char item[ITEM_SIZE];

  for ( int index = 0; *choice_name( choices, index, item ); index++ )
    if ( strcmp( item, text ) == 0 )
      return index;
  return -1;
}

bool
parse_choice( const Option* option, const char* text, void* field )
{
  const int index = choice_index( option->value, text );

  if ( index < 0 )
    return FAIL( "--%s takes %s, not '%s'", option->name, option->value,
                 text );
  *(int*)field = index;
  return true;
}

bool
parse_choice_text( const Option* option, const char* text, void* field )
{
  int index;

  return parse_choice( option, text, &index ) &&
         parse_string( option, text, field );
}

bool
parse_number( const Option* option,
              const char*   text,
              double        low,
              double        high,
              double*       number )
{
  char* end;

  *number = strtod( text, &end );
  return ( end != text && !*end && *number >= low && *number <= high ) ||
         FAIL( "--%s takes a number from %.10g to %.10g, not '%s'",
               option->name, low, high, text );
}

bool
parse_integer( const Option* option,
               const char*   text,
               int32_t       low,
               int32_t       high,
               int32_t*      number )
{
  double value;

  if ( !parse_number( option, text, low, high, &value ) )
    return false;
  *number = (int32_t)value;
  return value == floor( value ) ||
         FAIL( "--%s takes a whole number, not '%s'", option->name, text );
}

bool
next_list_item( const char** list, char item[ITEM_SIZE] )
{
  if ( !*list )
    return false;
  *list += strspn( *list, ", " );

  const char* start  = *list;
  size_t      length = strcspn( start, "," );

  *list += length;
  while ( length > 0 && start[length - 1] == ' ' )
    length--;
  snprintf( item, ITEM_SIZE, "%.*s", (int)length, start );
  return length > 0;
}
