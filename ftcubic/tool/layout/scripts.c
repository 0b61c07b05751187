#include "tool/layout/scripts.h"

#include <string.h>

#include <hb-ot.h>

typedef struct Tally_
{
  hb_script_t script;
  size_t      characters;

} Tally;

/* HB_SCRIPT_COMMON for a character that serves any. */
static hb_script_t
script_of( uint32_t character )
{
  const hb_script_t script =
    hb_unicode_script( hb_unicode_funcs_get_default(), character );

  return script == HB_SCRIPT_INHERITED || script == HB_SCRIPT_UNKNOWN
           ? HB_SCRIPT_COMMON
         : script == HB_SCRIPT_HIRAGANA ? HB_SCRIPT_KATAKANA
                                        : script;
}

static int
main_first( const void* first, const void* second )
{
  const Tally *a = first, *b = second;

  if ( a->script == HB_SCRIPT_LATIN || b->script == HB_SCRIPT_LATIN )
    return a->script == HB_SCRIPT_LATIN ? -1 : 1;
  return a->characters != b->characters
           ? ORDER( b->characters, a->characters )
           : ORDER( a->script, b->script );
}

static void
list_scripts( Scripts* scripts, const Repertoire* repertoire )
{
  Tally  tallies[ANY_SCRIPT];
  size_t count = 0;

  for ( size_t i = 0; i < repertoire->encodings.count; i++ )
  {
    const hb_script_t script =
      script_of( repertoire->encodings.items[i].character );
    size_t at = 0;

    while ( at < count && tallies[at].script != script )
      at++;
    if ( script == HB_SCRIPT_COMMON || at == ANY_SCRIPT )
      continue;
    if ( at == count )
      tallies[count++] = ( Tally ){ script, 0 };
    tallies[at].characters++;
  }
  if ( count == 0 )
    tallies[count++] = ( Tally ){ HB_SCRIPT_LATIN, 0 };
  qsort( tallies, count, sizeof *tallies, main_first );
  for ( scripts->count = 0; scripts->count < count; scripts->count++ )
    scripts->list[scripts->count] = tallies[scripts->count].script;
}

static void
add_glyphs_of( hb_set_t*         glyphs,
               const Repertoire* repertoire,
               hb_script_t       script )
{
  for ( size_t i = 0; i < repertoire->encodings.count; i++ )
    if ( script_of( repertoire->encodings.items[i].character ) == script )
      hb_set_add( glyphs,
                  (hb_codepoint_t)repertoire->encodings.items[i].glyph );
}

bool
scripts_find( Scripts*          scripts,
              const Repertoire* repertoire,
              hb_face_t*        tables )
{
  const size_t count = repertoire->glyphs.count;

  scripts->of_glyph = allocate( count, 1 );
  if ( !scripts->of_glyph )
    return false;
  memset( scripts->of_glyph, ANY_SCRIPT, count );
  list_scripts( scripts, repertoire );

  hb_set_t *lookups = hb_set_create(), *common = hb_set_create();
  hb_set_t *own = hb_set_create(), *reached = hb_set_create();
  hb_set_t* claimed = hb_set_create();

  hb_ot_layout_collect_lookups( tables, HB_OT_TAG_GSUB, NULL, NULL, NULL,
                                lookups );
  add_glyphs_of( common, repertoire, HB_SCRIPT_COMMON );
  hb_ot_layout_lookups_substitute_closure( tables, lookups, common );

  for ( size_t i = 0; i < scripts->count; i++ )
  {
    hb_set_clear( own );
    add_glyphs_of( own, repertoire, scripts->list[i] );
    hb_set_set( reached, common );
    hb_set_union( reached, own );
    hb_ot_layout_lookups_substitute_closure( tables, lookups, reached );
    hb_set_subtract( reached, common );

    for ( hb_codepoint_t glyph = HB_SET_VALUE_INVALID;
          hb_set_next( reached, &glyph ) && glyph < count; )
    {
      scripts->of_glyph[glyph] =
        hb_set_has( claimed, glyph ) ? ANY_SCRIPT : (uint8_t)i;
      hb_set_add( claimed, glyph );
    }
  }

  hb_set_destroy( lookups );
  hb_set_destroy( common );
  hb_set_destroy( own );
  hb_set_destroy( reached );
  hb_set_destroy( claimed );
  return true;
}

uint8_t
scripts_of_glyphs( const Scripts* scripts,
                   const int32_t* glyphs,
                   size_t         count )
{
  for ( size_t i = 0; i < count; i++ )
    if ( scripts->of_glyph[glyphs[i]] != ANY_SCRIPT )
      return scripts->of_glyph[glyphs[i]];
  return ANY_SCRIPT;
}

bool
script_runs_leftwards( hb_script_t script )
{
  return hb_script_get_horizontal_direction( script ) == HB_DIRECTION_RTL;
}
