#include "input.h"

#include <stdio.h>
#include <stdlib.h>

bool fuzz_is_replay;

void
fuzz_fail( const char* file, int line, const char* message )
{
  fprintf( stderr, "%s:%d: failed: %s\n", file, line, message );
  abort();
}

uint32_t
choose( Input* input, uint32_t count )
{
  uint32_t value = 0;

  for ( uint32_t range = 1; range < count && input->size; range <<= 8 )
  {
    value = value << 8 | *input->data++;
    input->size--;
  }
  return value % count;
}

int32_t
choose_coordinate( Input* input )
{
  const int32_t choice = (int32_t)choose( input, 256 );

  if ( choice < 192 )
    return choice % 8 * 96;
  if ( choice < 240 )
    return choice % 8 * 96 + choice % 3 - 1;
  if ( choice < 254 )
    return (int32_t)choose( input, 1000 ) - 100;
  return (int32_t)choose( input, 32000 ) - 16000;
}

const char*
choose_reading( Input* input )
{
  const char* readings[] = { "auto",    "auto",     "auto", "bspline",
                             "bspline", "declared", "off" };

  return readings[choose( input, sizeof readings / sizeof readings[0] )];
}

Input
font_choices( const uint8_t* font, size_t size )
{
  if ( size < FONT_CHOICES_START + FONT_CHOICES_SIZE )
    return ( Input ){ font, 0 };
  return ( Input ){ font + FONT_CHOICES_START, FONT_CHOICES_SIZE };
}
