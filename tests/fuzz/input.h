/* What all fuzz targets share. */

#ifndef TESTS_FUZZ_INPUT_H_
#define TESTS_FUZZ_INPUT_H_

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

int
LLVMFuzzerTestOneInput( const uint8_t* data, size_t size );

/* A replay makes every check on every input; a search may sample them. */
extern bool fuzz_is_replay;

#define REQUIRE( condition )                                                 \
  ( ( condition ) ? (void)0 : fuzz_fail( __FILE__, __LINE__, #condition ) )

__attribute__( ( noreturn ) ) void
fuzz_fail( const char* file, int line, const char* message );

/* Bytes read as choices.  Past the end every choice is 0. */
typedef struct
{
  const uint8_t* data;
  size_t         size;
} Input;

uint32_t
choose( Input* input, uint32_t count );

/* Mostly from a small grid, so that points and edges often coincide. */
int32_t
choose_coordinate( Input* input );

const char*
choose_reading( Input* input );

/* A font file carries its choices in three header fields that nothing reads. */
enum
{
  FONT_CHOICES_START = 6,
  FONT_CHOICES_SIZE  = 6
};

Input
font_choices( const uint8_t* font, size_t size );

#endif /* TESTS_FUZZ_INPUT_H_ */
