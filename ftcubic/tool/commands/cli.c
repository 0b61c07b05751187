#include "tool/commands/cli.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

#include <cairo.h>
#include <freetype/freetype.h>
#include <hb.h>

static const Command* const commands[] = {
  &render_command,  &outline_command, &inspect_command, &view_command,
  &check_command,   &info_command,    &diff_command,    &regress_command,
  &convert_command, &run_command,
};

static Exit_Status
print_help( void )
{
  puts(
    "Usage: ftcubic COMMAND [OPTION...] ARGUMENT...\n\n"
    "Draw, examine and compare fonts, cubic TrueType outlines included.\n\n"
    "Commands:" );
  for ( size_t i = 0; i < LENGTH_OF( commands ); i++ )
    printf( "  %-9s%s\n", commands[i]->name, commands[i]->summary );
  puts(
    "\nExamples:\n"
    "  ftcubic render Font.ttf 'Hamburg' -o hamburg.png\n"
    "  ftcubic inspect Font.ttf g -o g.svg\n"
    "  ftcubic check Font.ttf\n"
    "  ftcubic run -- ftview 48 Font.ttf\n\n"
    "'ftcubic COMMAND --help' lists a command's options, and\n"
    "'ftcubic --version' the libraries in use.\n"
    "Exit status: 0 success, 1 a finding, 2 bad usage or unreadable input." );
  return STATUS_OK;
}

static Exit_Status
print_version( void )
{
  FT_Library library;
  FT_Int     major, minor, patch;

  if ( FT_Init_FreeType( &library ) )
  {
    report_no_memory();
    return STATUS_TROUBLE;
  }
  FT_Library_Version( library, &major, &minor, &patch );
  FT_Done_FreeType( library );
  printf( "ftcubic " FTCUBIC_VERSION
          " (FreeType %d.%d.%d, HarfBuzz %s, cairo %s)\n",
          major, minor, patch, hb_version_string(), cairo_version_string() );
  return STATUS_OK;
}

static Exit_Status
dispatch( int argc, char** argv )
{
  if ( argc < 2 )
  {
    report( "no command given; 'ftcubic --help' lists them" );
    return STATUS_TROUBLE;
  }
  if ( is_help_option( argv[1] ) )
    return print_help();
  if ( strcmp( argv[1], "--version" ) == 0 )
    return print_version();

  for ( size_t i = 0; i < LENGTH_OF( commands ); i++ )
    if ( strcmp( argv[1], commands[i]->name ) == 0 )
      return command_execute( commands[i], argv + 2 );

  report( "no command named '%s'; 'ftcubic --help' lists them", argv[1] );
  return STATUS_TROUBLE;
}

Exit_Status
cli_main( int argc, char** argv )
{
  Exit_Status status = dispatch( argc, argv );

  if ( fflush( stdout ) != 0 || ferror( stdout ) )
  {
    report( "cannot write to standard output: %s", strerror( errno ) );
    clearerr( stdout );
    status = STATUS_TROUBLE;
  }
  return status;
}
