/* The project's fonts, each with a reading that puts it to use. */

#ifndef TESTS_HARDENING_SAMPLES_H_
#define TESTS_HARDENING_SAMPLES_H_

#include "support.h"

typedef struct
{
  const char* path;
  const char* reading;
} Sample;

enum
{
  NUM_SAMPLES = 11
};

extern const Sample samples[NUM_SAMPLES];

#endif /* TESTS_HARDENING_SAMPLES_H_ */
