/* How large a job may be.  Past any limit the error is `Array_Too_Large`. */

#ifndef FTCUBIC_LIMITS_H_
#define FTCUBIC_LIMITS_H_

/* Operands in one formula. */
#define BOOLEAN_MAX_OPERANDS 4096

/* Values that wait for a composer at one time. */
#define BOOLEAN_MAX_STACK_DEPTH 1024

/* The magnitude of a coordinate: eight times what the rasterizers take. */
#define BOOLEAN_MAX_COORDINATE 0x8000000L

/* Steps of work for one formula.  A step is about one test of two boxes; */
/* whatever takes longer counts as several.                               */
#define BOOLEAN_MAX_WORK 64000000UL

/* Bytes of working memory for one formula. */
#define BOOLEAN_MAX_MEMORY ( 128UL << 20 )

#endif /* FTCUBIC_LIMITS_H_ */
