/* Which of the source's tables live on, and the file made of them. */

#include <stdio.h>

#include "convert/base/file_maker.h"
#include "convert/write/tables.h"

/* Written anew in the spelling asked for, which is not worth a word. */
static const char* const rebuilt[] = {
  "glyf", "loca", "maxp", "hhea", "hmtx", "vhea", "vmtx", "gvar", "GLYF",
  "LOCA", "MAXP", "HHEA", "HMTX", "VHEA", "VMTX", "GVAR", "CFF ", "CFF2" };

/* Instructions, their sources, and what was computed by running them. */
static const char* const hinting[] = { "cvt ", "fpgm", "prep", "cvar", "hdmx",
                                       "LTSH", "VDMX", "TTFA", "TSI0", "TSI1",
                                       "TSI2", "TSI3", "TSI5", "TSIC" };

static bool
is_listed( uint32_t tag, const char* const* names, size_t count )
{
  for ( size_t i = 0; i < count; i++ )
    if ( tag == TAG( names[i] ) )
      return true;
  return false;
}

static const Table*
replacement( const Tables* out, uint32_t tag )
{
  for ( size_t i = 0; i < out->count; i++ )
    if ( out->items[i].tag == tag )
      return out->items + i;
  return NULL;
}

static bool
is_removed( const Glyph_Set* set, const Tables* out, uint32_t tag )
{
  const Table* table = replacement( out, tag );

  if ( !set->kept && is_listed( tag, hinting, COUNT_OF( hinting ) ) )
    return !table ||
           !spans_equal( span_of( &table->bytes ),
                         cv_find_table( &set->source->tables, tag ) );
  if ( table )
    return !table->bytes.count;
  if ( tag == TAG( "VORG" ) )
    return !set->kept && set->metrics_header[VERTICAL].size;
  return tag == TAG( "DSIG" ) ||
         ( tag == TAG( "VVAR" ) && set->source->is_instance );
}

static void
add_table( File_Maker* maker, const Table* table )
{
  cv_maker_add( maker, table->tag, span_of( &table->bytes ) );
}

static void
add_tables( File_Maker* maker, const Glyph_Set* set, const Tables* out )
{
  const Tables* old = &set->source->tables;

  char   removed[CONVERT_TEXT_SIZE] = "";
  size_t used                       = 0;

  for ( size_t i = 0; i < out->count; i++ )
    add_table( maker, out->items + i );

  for ( size_t i = 0; i < old->count; i++ )
  {
    uint32_t tag     = old->items[i].tag;
    char     name[5] = "";

    hb_tag_to_string( tag, name );
    if ( is_removed( set, out, tag ) )
      used += (size_t)snprintf( removed + used, sizeof( removed ) - used,
                                "%s'%s'", used ? ", " : "", name );
    else if ( !replacement( out, tag ) &&
              !is_listed( tag, rebuilt, COUNT_OF( rebuilt ) ) )
      add_table( maker, old->items + i );
  }

  if ( used )
    cv_note( set->job, "Removed %s.", removed );
}

bool
cv_assemble( const Glyph_Set* set, const Tables* out )
{
  Convert_Result* result = set->job->result;
  File_Maker      maker  = { .job = set->job };
  Bytes           file   = { result->data, result->size, result->size };

  add_tables( &maker, set, out );

  const bool ok = cv_maker_finish( &maker, &file );

  result->data = file.items;
  result->size = file.count;
  return ok;
}
