#include "convert/instance/fields.h"

#include <freetype/ftadvanc.h>
#include <hb-ot.h>

#define OS2_AVERAGE_WIDTH 2
#define OS2_WEIGHT        4
#define OS2_WIDTH         6
#define OS2_SELECTION     62
#define POST_ANGLE        4

#define SELECTION_ITALIC  0x01U
#define SELECTION_BOLD    0x20U
#define SELECTION_REGULAR 0x40U

/* Readers add the deltas of the line metrics to whichever set they use. */
static const struct
{
  char    tag[5];
  char    table[5];
  uint8_t offset;

} varied[] = {
  { "hasc", "OS/2", 68 }, { "hdsc", "OS/2", 70 }, { "hlgp", "OS/2", 72 },
  { "hcla", "OS/2", 74 }, { "hcld", "OS/2", 76 }, { "xhgt", "OS/2", 86 },
  { "cpht", "OS/2", 88 }, { "sbxs", "OS/2", 10 }, { "sbys", "OS/2", 12 },
  { "sbxo", "OS/2", 14 }, { "sbyo", "OS/2", 16 }, { "spxs", "OS/2", 18 },
  { "spys", "OS/2", 20 }, { "spxo", "OS/2", 22 }, { "spyo", "OS/2", 24 },
  { "strs", "OS/2", 26 }, { "stro", "OS/2", 28 }, { "undo", "post", 8 },
  { "unds", "post", 10 }, { "hasc", "hhea", 4 },  { "hdsc", "hhea", 6 },
  { "hlgp", "hhea", 8 },  { "hcrs", "hhea", 18 }, { "hcrn", "hhea", 20 },
  { "hcof", "hhea", 22 }, { "vasc", "vhea", 4 },  { "vdsc", "vhea", 6 },
  { "vlgp", "vhea", 8 },  { "vcrs", "vhea", 18 }, { "vcrn", "vhea", 20 },
  { "vcof", "vhea", 22 } };

static void
set_field( const Place* place,
           uint32_t     tag,
           size_t       offset,
           size_t       width,
           double       value )
{
  const Tables* tables = &place->source->tables;

  for ( size_t i = 0; i < tables->count; i++ )
    if ( tables->items[i].tag == tag )
      set_int( &tables->items[i].bytes, offset, width,
               (int64_t)nearest( value ) );
}

static void
add_to_field( const Place* place, uint32_t tag, size_t offset, double delta )
{
  set_field( place, tag, offset, 2,
             get_u16( cv_find_table( &place->source->tables, tag ), offset ) +
               delta );
}

static void
set_bits( const Place* place,
          const char*  table,
          size_t       offset,
          unsigned     mask,
          unsigned     bits )
{
  set_field(
    place, TAG( table ), offset, 2,
    ( get_u16( source_table( place->source, table ), offset ) & ~mask ) |
      bits );
}

static int
width_class( double percent )
{
  static const double widths[] = { 50,    62.5, 75,  87.5, 100,
                                   112.5, 125,  150, 200 };

  size_t i = 1;

  while ( i < COUNT_OF( widths ) &&
          percent >= ( widths[i - 1] + widths[i] ) / 2 )
    i++;
  return (int)i;
}

static void
set_average_width( const Place* place )
{
  const Source* source = place->source;
  double        sum = 0, count = 0;
  FT_Fixed      advance;

  for ( uint32_t i = 0;
        i < source->num_glyphs && ( i % 16 || cv_in_time( source->job ) );
        i++ )
    if ( !FT_Get_Advance( source->face, i, FT_LOAD_NO_SCALE, &advance ) &&
         advance > 0 )
    {
      sum += (double)advance;
      count++;
    }
  if ( count > 0 )
    set_field( place, TAG( "OS/2" ), OS2_AVERAGE_WIDTH, 2, sum / count );
}

bool
cv_pin_fields( const Place* place, const Style* style )
{
  const unsigned selection = ( style->bold ? SELECTION_BOLD : 0 ) |
                             ( style->italic ? SELECTION_ITALIC : 0 );
  double value;

  for ( size_t i = 0; i < COUNT_OF( varied ); i++ )
  {
    const uint32_t table = TAG( varied[i].table );

    value = hb_ot_metrics_get_variation(
      place->font, (hb_ot_metrics_tag_t)TAG( varied[i].tag ) );
    add_to_field( place, table, varied[i].offset, value );
    if ( varied[i].table[1] == 'h' )
      add_to_field( place, table & ~UINT32_C( 0x20202020 ), varied[i].offset,
                    value );
  }

  if ( design_value( place, "wght", &value ) )
    set_field( place, TAG( "OS/2" ), OS2_WEIGHT, 2,
               larger( 1, smaller( value, 1000 ) ) );
  if ( design_value( place, "wdth", &value ) )
    set_field( place, TAG( "OS/2" ), OS2_WIDTH, 2, width_class( value ) );
  if ( design_value( place, "slnt", &value ) )
    set_field( place, TAG( "post" ), POST_ANGLE, 4,
               65536 * larger( -90, smaller( value, 90 ) ) );

  set_bits( place, "OS/2", OS2_SELECTION,
            SELECTION_ITALIC | SELECTION_BOLD | SELECTION_REGULAR,
            selection ? selection : SELECTION_REGULAR );
  set_bits( place, "head", HEAD_STYLE, STYLE_BOLD | STYLE_ITALIC,
            ( style->bold ? STYLE_BOLD : 0 ) |
              ( style->italic ? STYLE_ITALIC : 0 ) );
  set_average_width( place );
  return !place->source->job->failed;
}
