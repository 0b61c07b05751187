/* Source text as a stream of words and quoted strings. */

#ifndef FONTC_SCANNER_H_
#define FONTC_SCANNER_H_

#include "arena.h"

typedef struct Token_
{
  const char* text; /* empty and unquoted at the end of the source */
  int         line;
  bool        quoted;

} Token;

typedef struct Scanner_
{
  Arena*      arena;
  const char* rest;
  Token       next;

} Scanner;

void
scan_start( Scanner* in, Arena* arena, const char* source );

bool
scan_at_end( const Scanner* in );

bool
scan_at_number( const Scanner* in );

bool
scan_at_character( const Scanner* in );

/* Takes the next token only if it is this word. */
bool
scan_word( Scanner* in, const char* word );

/* Takes the next token if it is in the space-separated list.  Returns its */
/* position there, or -1.                                                  */
int
scan_choice( Scanner* in, const char* words );

/* The functions below fail if the source has something else. */

__attribute__( ( noreturn ) ) void
scan_expected( const Scanner* in, const char* what );

Token
scan_token( Scanner* in );

int
scan_one_of( Scanner* in, const char* words );

double
scan_real( Scanner* in, double min, double max );

int
scan_integer( Scanner* in, int min, int max );

int
scan_int16( Scanner* in );

int
scan_uint16( Scanner* in );

/* A real number, returned in the 2.14 format. */
int
scan_f2dot14( Scanner* in );

/* U+0041 */
int
scan_character( Scanner* in );

/* Up to four characters, padded with spaces. */
uint32_t
scan_tag( Scanner* in );

/* One or more quoted strings of hexadecimal digits and spaces. */
void
scan_hex( Scanner* in, Bytes* out );

/* The position of `length` characters in a space-separated list, or -1. */
int
word_position( const char* words, const char* word, size_t length );

#endif /* FONTC_SCANNER_H_ */
