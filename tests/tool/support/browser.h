/* Driving headless Chromium over a pipe, on local files only. */

#ifndef TESTS_BROWSER_H_
#define TESTS_BROWSER_H_

#include <jansson.h>

/* Shows a file, and returns once it has loaded.  The first call starts the  */
/* program that $CHROMIUM names, or `chromium`, with its profile in the      */
/* current folder; the running case is skipped if there is none.             */
void
browser_visit( const char* path );

/* The value of a JavaScript expression, once any promise has settled; good */
/* until the next call.  An exception fails the test.                       */
json_t*
browser_evaluate( const char* expression );

/* That value equals this JSON text. */
void
browser_expect( const char* expression, const char* value );

/* Presses a key: one character, or a name such as "Enter" or "ArrowDown". */
void
browser_press( const char* key );

/* Writes what the window shows as a PNG file. */
void
browser_screenshot( const char* path );

/* Uncaught exceptions, logged errors and requests for anything but `file:` */
/* or `data:`, since the visit began.  Each is printed as it comes.         */
size_t
browser_complaints( void );

#endif /* TESTS_BROWSER_H_ */
