#include "convert/write/file.h"

#include "convert/write/overlaps.h"

/* Without it thin strokes vanish in monochrome.  One byte more, and  */
/* FreeType 2.14 would take the font for hinted and not autohint it.  */
static const uint8_t dropout_control[] = {
  0xB8, 0x01, 0xFF, 0x85, /* SCANCTRL 511: at all sizes */
  0xB0, 0x04, 0x8D        /* SCANTYPE 4: smart, stubs included */
};

/* Version 1, with one range that has every kind of smoothing. */
static const uint8_t smooth_always[] = { 0, 1, 0, 1, 0xFF, 0xFF, 0, 0x0F };

static bool
write_rasterizer_settings( const Source* source, Tables* out )
{
  const Span gasp = { smooth_always, sizeof smooth_always };
  const Span old  = source_table( source, "gasp" );

  if ( old.size && !source->job->options->will_be_hinted &&
       !spans_equal( old, gasp ) )
    cv_note( source->job,
             "Rewrote 'gasp' to ask for smoothing at all sizes." );

  return cv_copy_table( source->job, out, "gasp", gasp ) &&
         cv_copy_table( source->job, out, "prep",
                        ( Span ){ dropout_control, sizeof dropout_control } );
}

bool
cv_write_file( Half* halves, size_t count, Tables* out )
{
  const Glyph_Set* set = &halves->set;

  return ( set->kept || write_rasterizer_settings( set->source, out ) ) &&
         cv_assemble( set, out ) && cv_flag_overlaps( halves, count, out );
}
