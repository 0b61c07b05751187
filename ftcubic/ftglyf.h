/* The flags and fields of TrueType's glyph tables, for the library, the */
/* converter and the program alike.                                      */

#ifndef FTCUBIC_FTGLYF_H_
#define FTCUBIC_FTGLYF_H_

#define GLYPH_HEADER_SIZE 10

/* Point flags. */
#define POINT_ON_CURVE 0x01U
#define POINT_X_SHORT  0x02U
#define POINT_Y_SHORT  0x04U
#define POINT_REPEAT   0x08U
#define POINT_X_SAME   0x10U /* or, if short, positive */
#define POINT_Y_SAME   0x20U
#define POINT_OVERLAP  0x40U
#define POINT_CUBIC    0x80U

/* Component flags. */
#define COMPONENT_WORDS         0x0001U
#define COMPONENT_OFFSET        0x0002U /* else placed by point numbers */
#define COMPONENT_SCALE         0x0008U
#define COMPONENT_MORE          0x0020U
#define COMPONENT_XY_SCALE      0x0040U
#define COMPONENT_MATRIX        0x0080U
#define COMPONENT_INSTRUCTIONS  0x0100U
#define COMPONENT_METRICS       0x0200U
#define COMPONENT_OVERLAP       0x0400U
#define COMPONENT_SCALED_OFFSET 0x0800U
#define COMPONENT_WIDE_ID       0x2000U /* in `GLYF` */
#define COMPONENT_COMPOSER      0xE000U /* in a `glyf` with formulas */

/* Bits of `glyphDataFormat`. */
#define FORMAT_CUBIC    1U
#define FORMAT_FORMULAS 2U

/* Offsets of fields. */
#define HEAD_FLAGS       16
#define HEAD_BOX         36
#define HEAD_LOCA_FORMAT 50
#define HEAD_DATA_FORMAT 52
#define HHEA_MAX_ADVANCE 10
#define HHEA_NUM_METRICS 34
#define MAXP_NUM_GLYPHS  4

#endif /* FTCUBIC_FTGLYF_H_ */
