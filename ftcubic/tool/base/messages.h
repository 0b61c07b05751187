/* What the program tells its user: exit status, messages and progress. */

#ifndef TOOL_BASE_MESSAGES_H_
#define TOOL_BASE_MESSAGES_H_

#include <stdbool.h>
#include <stddef.h>

#include "sfnt/plural.h"

#define LENGTH_OF( array ) ( sizeof( array ) / sizeof( ( array )[0] ) )

#define PRINTF_LIKE( position )                                              \
  __attribute__( ( format( printf, position, ( position ) + 1 ) ) )

/* Room for any one line of output; longer ones are cut. */
enum
{
  LINE_SIZE = 8192
};

typedef enum Exit_Status_
{
  STATUS_OK,
  STATUS_FINDING,
  STATUS_TROUBLE /* bad usage, unreadable input or unwritable output */

} Exit_Status;

Exit_Status
worse_status( Exit_Status a, Exit_Status b );

/* Prints one printable line on stderr.  Throughout the program, a */
/* function that fails has called this to say why.                 */
void
report( const char* format, ... ) PRINTF_LIKE( 1 );

/* `return FAIL( ... );` reports and returns false. */
#define FAIL( ... ) ( report( __VA_ARGS__ ), false )

void
report_no_memory( void );

/* Lines that wait to be printed.  It starts zeroed, and `lines` is freed. */
typedef struct Held_Reports_
{
  char*  lines;
  size_t size;

} Held_Reports;

/* Sends what this thread reports to `held`, or with NULL to stderr again. */
void
reports_hold( Held_Reports* held );

void
reports_print( const Held_Reports* held );

/* The last line that this thread reported, for a window to show. */
const char*
last_report( void );

/* `calloc` that reports its failure.  `count` may be 0. */
void*
allocate( size_t count, size_t size );

/* Prints one printable line on stdout. */
void
print_line( const char* format, ... ) PRINTF_LIKE( 1 );

/* Copies `text` with control characters and bytes that are not UTF-8 */
/* spelled as \xNN, so that no name can steer a terminal.             */
void
make_printable( char* out, size_t size, const char* text );

/* Adds to the string in `out`, as far as there is room. */
void
append( char* out, size_t size, const char* format, ... ) PRINTF_LIKE( 3 );

/* Shows how far a job is, if it takes long and stderr is a terminal. */
void
progress_show( const char* job, size_t done, size_t total );

void
progress_end( void );

#endif /* TOOL_BASE_MESSAGES_H_ */
