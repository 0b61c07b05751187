/* What every test program needs: cmocka, FreeType, files and a seeded */
/* random number generator.                                            */

#ifndef TESTS_SUPPORT_H_
#define TESTS_SUPPORT_H_

#include <setjmp.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include <freetype/freetype.h>
#include <freetype/ftcubic.h>

#define OWN_FONT( name )    SOURCE_DIR "/fonts/" name
#define SHARED_FONT( name ) SHARED_FONTS_DIR "/" name
#define SYSTEM_FONT( name ) "/usr/share/fonts/" name

/* The sanitizers reserve more address space than a test may cap. */
#if defined( __SANITIZE_ADDRESS__ ) || defined( __SANITIZE_THREAD__ )
#define UNDER_SANITIZER
#elif defined( __has_feature )
#if __has_feature( address_sanitizer ) || __has_feature( thread_sanitizer )
#define UNDER_SANITIZER
#endif
#endif

#define COUNT_OF( array ) ( sizeof( array ) / sizeof( ( array )[0] ) )

/* The body of `main`: 0 if all passed, 77 if some were skipped, else 1. */
#define RUN_TESTS( tests )                                                   \
  exit_status( cmocka_run_group_tests( tests, NULL, NULL ) )

int
exit_status( int failures );

/* Skip the running case and say why. */
void
skip_because( const char* reason );

/* Skip the running case if the file is absent. */
void
require_file( const char* path );

/* The file's bytes with a zero after them, to be freed with `free`. */
uint8_t*
read_file( const char* path, size_t* size );

/* `reading` is a value of `cubic-outlines`, or NULL for the library's. */
FT_Error
open_memory_face( FT_Library  library,
                  const void* data,
                  size_t      size,
                  const char* reading,
                  FT_Face*    face );

/* The next number below `bound` in the sequence that `*seed` stands at. */
uint32_t
random_below( uint64_t* seed, uint32_t bound );

#endif /* TESTS_SUPPORT_H_ */
