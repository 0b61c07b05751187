/* Running programs as a user does, in a scratch folder. */

#ifndef TESTS_PROGRAMS_H_
#define TESTS_PROGRAMS_H_

#include <sys/types.h>

#include <jansson.h>

#include "support.h"

#define SCRATCH_DIR BUILD_DIR "/tests/scratch"
#define PROGRAM     BUILD_DIR "/bin/ftcubic"
#define CUBICA      OWN_FONT( "Cubica.ttf" )
#define DEJAVU      SYSTEM_FONT( "truetype/dejavu/DejaVuSans.ttf" )

/* For fontc: a circle of radius 400 about (500, 400), in four cubics. */
#define DISC_CONTOUR                                                         \
  " contour C 100 621 279 800 721 800 900 621 900 179 721 0 279 0 100 179 "
#define DISC_FONT                                                            \
  "format 1 family \"Disc\" glyph .notdef 500 glyph disc 1000 "              \
  "U+006F" DISC_CONTOUR

/* Its area in square ems. */
#define DISC_AREA ( 3.14159265 * 0.4 * 0.4 )

/* Makes an empty folder in SCRATCH_DIR the current one. */
void
enter_scratch( const char* name );

/* A null-terminated list of words, good until the next is made. */
#define WORDS( ... ) list_words( __VA_ARGS__, (const char*)NULL )

const char* const*
list_words( const char* word, ... );

/* Starts a program that writes to the files `NAME.out` and `NAME.err`. */
/* `prepare`, unless NULL, runs in the new process first.               */
pid_t
start( const char*        name,
       const char* const* words,
       void ( *prepare )( void ) );

/* A `prepare` for a disk that is full after 3,000 bytes of a file. */
void
limit_file_size( void );

/* The exit status, or 128 plus the signal. */
int
finish( pid_t process );

/* What the last program run printed. */
extern char* printed;
extern char* complained;

int
run_prepared( const char* const* words, void ( *prepare )( void ) );

/* Fails, showing what was printed, unless the status is as expected. */
void
expect_status( int expected, const char* const* words );

#define RUN( ... ) expect_status( 0, WORDS( __VA_ARGS__ ) )
#define FTCUBIC( status, ... )                                               \
  expect_status( status, WORDS( PROGRAM, __VA_ARGS__ ) )

/* The last program wrote exactly one line to stderr, with `words` in it. */
void
expect_one_line( const char* words );

#define REFUSED( words, ... )                                                \
  ( FTCUBIC( 2, __VA_ARGS__ ), expect_one_line( words ) )

void
expect_in( const char* text, const char* part );

void
expect_not_in( const char* text, const char* part );

size_t
count_in( const char* text, const char* part );

/* `printed`, parsed; good until the next call. */
json_t*
printed_json( void );

/* The value at a path such as "fonts.0.errors" equals this JSON text. */
void
expect_json( json_t* document, const char* path, const char* value );

void
write_bytes( const char* path, const void* data, size_t size );

void
write_text( const char* path, const char* text );

/* Compiles a source with fontc. */
void
write_font( const char* path, const char* source );

bool
same_bytes( const char* path, const char* other );

bool
exists( const char* path );

/* Waits a moment; fails once `*waits` adds up to a minute. */
void
wait_for( const char* what, int* waits );

#endif /* TESTS_PROGRAMS_H_ */
