#include "tool/report/reports.h"

const char*
pixels_summary( const Findings* findings, char out[LINE_SIZE] )
{
  const size_t images  = findings->images.count;
  const size_t changed = findings_of_images( findings );
  const bool   words   = findings->word_count > 0;
  const size_t total   = words ? findings->word_count : findings->glyph_count;
  const size_t count   = findings->counts[words ? CHANGE_TEXT : CHANGE_GLYPH];

  out[0] = '\0';
  if ( changed > 0 )
    append( out, LINE_SIZE, "%zu of %zu image%s changed", changed, images,
            plural( images ) );
  else if ( images > 0 )
    append( out, LINE_SIZE, "%zu image%s unchanged", images,
            plural( images ) );
  else
    append( out, LINE_SIZE, "%zu of %zu %s%s differ%s", count, total,
            words ? "word" : "glyph", plural( total ),
            count == 1 ? "s" : "" );
  if ( findings->locations.count > 1 )
    append( out, LINE_SIZE, " at %zu locations", findings->locations.count );
  return out;
}

const char*
layout_summary( const Findings* findings, char out[LINE_SIZE] )
{
  const size_t count     = findings_of_layout( findings );
  const char*  separator = ":";

  out[0] = '\0';
  if ( count == 0 )
    append( out, LINE_SIZE, "no change of characters or layout" );
  else
    append( out, LINE_SIZE, "%zu change%s of layout", count,
            plural( count ) );
  for ( Change_Kind kind = 0; kind < CHANGE_GLYPH; kind++ )
    if ( findings->counts[kind] > 0 )
    {
      append( out, LINE_SIZE, "%s %zu of %s", separator,
              findings->counts[kind], change_kind_name( kind ) );
      separator = ",";
    }
  return out;
}
