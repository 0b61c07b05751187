#include "tool/layout/survey.h"

#include <string.h>

#define HHEA( field ) offsetof( TT_HoriHeader, field ), FT_SFNT_HHEA
#define VHEA( field ) offsetof( TT_VertHeader, field ), FT_SFNT_VHEA
#define OS2( field )  offsetof( TT_OS2, field ), FT_SFNT_OS2
#define POST( field ) offsetof( TT_Postscript, field ), FT_SFNT_POST

/* Baselines store these names. */
const Line_Metric line_metrics[LINE_METRICS] = {
  { "hhea.ascender", HHEA( Ascender ), .height = 1 },
  { "hhea.descender", HHEA( Descender ), .height = 1 },
  { "hhea.lineGap", HHEA( Line_Gap ), .height = 0 },
  { "OS/2.sTypoAscender", OS2( sTypoAscender ), .height = 1 },
  { "OS/2.sTypoDescender", OS2( sTypoDescender ), .height = 1 },
  { "OS/2.sTypoLineGap", OS2( sTypoLineGap ), .height = 0 },
  { "OS/2.usWinAscent", OS2( usWinAscent ), .is_unsigned = true,
    .height = 1 },
  { "OS/2.usWinDescent", OS2( usWinDescent ), .is_unsigned = true,
    .height = -1 },
  { "OS/2.USE_TYPO_METRICS", OS2( fsSelection ), .is_unsigned = true,
    .bit = 0x80 },
  { "OS/2.sxHeight", OS2( sxHeight ), .height = 1, .version = 2 },
  { "OS/2.sCapHeight", OS2( sCapHeight ), .height = 1, .version = 2 },
  { "OS/2.yStrikeoutPosition", OS2( yStrikeoutPosition ), .height = 1 },
  { "OS/2.yStrikeoutSize", OS2( yStrikeoutSize ), .height = 0 },
  { "post.underlinePosition", POST( underlinePosition ), .height = 1 },
  { "post.underlineThickness", POST( underlineThickness ), .height = 0 },
  { "vhea.ascender", VHEA( Ascender ), .height = 0 },
  { "vhea.descender", VHEA( Descender ), .height = 0 },
  { "vhea.lineGap", VHEA( Line_Gap ), .height = 0 } };

/* FreeType applies `MVAR` to its copies of these tables. */
static int32_t
read_metric( const Line_Metric* metric, FT_Face face )
{
  const void* table = FT_Get_Sfnt_Table( face, metric->table );
  uint16_t    value;

  if ( !table || ( metric->version &&
                   ( (const TT_OS2*)table )->version < metric->version ) )
    return NO_METRIC;
  memcpy( &value, (const char*)table + metric->offset, sizeof value );
  return metric->bit           ? ( value & metric->bit ) != 0
         : metric->is_unsigned ? value
                               : (int16_t)value;
}

void
line_metrics_read( int32_t values[LINE_METRICS], const Tool_Font* font )
{
  for ( size_t i = 0; i < LINE_METRICS; i++ )
    values[i] = read_metric( &line_metrics[i], font->face );
}

bool
survey_take( Survey* survey, Prober* prober, Probe_Depth depth )
{
  *survey = ( Survey ){ .truncated = false };
  line_metrics_read( survey->metrics, prober->font );
  for ( Pair_Kind kind = 0; kind < PAIR_KINDS; kind++ )
    if ( !pair_table_take( &survey->pairs[kind], prober, kind ) )
      return false;
  for ( Stage stage = 0; stage < STAGE_COUNT; stage++ )
    if ( !probes_take( &survey->probes, prober, stage, depth ) )
      return false;
  survey->truncated = prober->truncated;
  return true;
}

void
survey_free( Survey* survey )
{
  for ( int kind = 0; kind < PAIR_KINDS; kind++ )
    pair_table_free( &survey->pairs[kind] );
  probes_free( &survey->probes );
}
