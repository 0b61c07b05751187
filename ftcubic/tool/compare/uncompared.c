/* Saying what differs between two fonts but was left out by the options. */

#include <string.h>

#include "tool/compare/comparison.h"

static bool
table_differs( const Comparison* comparison, hb_tag_t tag )
{
  hb_blob_t*  blobs[2];
  unsigned    sizes[2];
  const char* bytes[2];

  for ( int side = OLD; side <= NEW; side++ )
  {
    blobs[side] =
      hb_face_reference_table( comparison->fonts[side].tables, tag );
    bytes[side] = hb_blob_get_data( blobs[side], &sizes[side] );
  }

  const bool differs =
    sizes[OLD] != sizes[NEW] ||
    ( sizes[OLD] && memcmp( bytes[OLD], bytes[NEW], sizes[OLD] ) != 0 );

  hb_blob_destroy( blobs[OLD] );
  hb_blob_destroy( blobs[NEW] );
  return differs;
}

static void
add_to_list( char list[LINE_SIZE], const char* item )
{
  append( list, LINE_SIZE, "%s%s", *list ? ", " : "", item );
}

/* `tags` is a list as for `tag_is_among`. */
static void
list_tables( char              list[LINE_SIZE],
             const Comparison* comparison,
             const char*       tags )
{
  char name[TAG_SIZE];

  for ( ; *tags; tags += TAG_SIZE )
    if ( table_differs( comparison, hb_tag_from_string( tags, 4 ) ) )
      add_to_list( list, tag_text( hb_tag_from_string( tags, 4 ), name ) );
}

static bool
note_list( Comparison* comparison, const char* list, const char* advice )
{
  return !*list || findings_note( &comparison->findings,
                                  text_made( "not compared, but different: "
                                             "%s; %s",
                                             list, advice ) );
}

static bool
keeps_glyph_ids( const Matching* matching )
{
  for ( size_t i = 0; i < matching->pairs.count; i++ )
  {
    const int32_t* glyphs = matching->pairs.items[i].glyphs;

    if ( glyphs[OLD] != glyphs[NEW] && glyphs[OLD] != NO_GLYPH &&
         glyphs[NEW] != NO_GLYPH )
      return false;
  }
  return true;
}

static bool
note_layout( Comparison* comparison )
{
  const Matching* matching        = &comparison->matching;
  hb_face_t*      tables          = comparison->fonts[NEW].tables;
  Changes         changes         = { NULL, 0, 0 };
  char            list[LINE_SIZE] = "";
  int32_t         metrics[2][LINE_METRICS];

  line_metrics_read( metrics[OLD], &comparison->fonts[OLD] );
  line_metrics_read( metrics[NEW], &comparison->fonts[NEW] );

  const bool done =
    changes_of_characters( &changes, matching ) &&
    changes_of_metrics( &changes, matching, metrics[OLD], metrics[NEW] );

  if ( changes.count && changes.items[0].kind == CHANGE_CHARACTERS )
    add_to_list( list, "cmap" );

  const size_t length = strlen( list );

  list_tables( list, comparison, "GSUB GPOS GDEF kern morx mort kerx " );

  /* The same bytes mean something else once glyphs have moved. */
  if ( strlen( list ) == length && !keeps_glyph_ids( matching ) &&
       ( hb_ot_layout_has_substitution( tables ) ||
         hb_ot_layout_has_positioning( tables ) ) )
    add_to_list( list, "the glyph order under the layout tables" );
  list_tables( list, comparison, "vmtx VORG " );
  if ( changes.count &&
       changes.items[changes.count - 1].kind == CHANGE_METRICS )
    add_to_list( list, "line metrics" );
  changes_free( &changes );
  return done && note_list( comparison, list, "add --layout" );
}

static bool
note_variations( Comparison* comparison )
{
  char list[LINE_SIZE] = "";

  if ( comparison->fonts[OLD].variation || comparison->fonts[NEW].variation )
    list_tables( list, comparison,
                 "fvar avar gvar GVAR CFF2 cvar HVAR VVAR MVAR " );

  /* These hold the deltas of layout, and rules that apply in part of the space. */
  if ( comparison->fonts[NEW].variation && comparison->options->layout )
    list_tables( list, comparison, "GDEF GPOS GSUB " );
  return !*list ||
         findings_note( &comparison->findings,
                        text_made( "compared at one location only, but "
                                   "different: %s; add --masters",
                                   list ) );
}

static bool
note_colour( Comparison* comparison )
{
  char list[LINE_SIZE] = "";

  list_tables( list, comparison, "COLR CPAL sbix CBDT " );
  return note_list( comparison, list, "add --color and a --text" );
}

static bool
note_names( Comparison* comparison )
{
  const Matching* matching  = &comparison->matching;
  size_t          counts[2] = { 0, 0 };

  for ( size_t i = 0; i < matching->pairs.count; i++ )
    for ( int side = OLD; side <= NEW; side++ )
      counts[side] += matching->pairs.items[i].glyphs[!side] == NO_GLYPH;
  return counts[OLD] + counts[NEW] == 0 ||
         findings_note(
           &comparison->findings,
           text_made( "%zu name%s only in the first font and %zu "
                      "only in the second; --match=character "
                      "pairs glyphs that were renamed",
                      counts[OLD], plural( counts[OLD] ), counts[NEW] ) );
}

bool
note_uncompared( Comparison* comparison )
{
  const Compare_Options* options = comparison->options;

  return ( options->layout || note_layout( comparison ) ) &&
         ( options->masters || note_variations( comparison ) ) &&
         ( options->face.colours.always || note_colour( comparison ) ) &&
         ( comparison->matching.method != MATCH_NAME ||
           ( options->text && !options->layout ) ||
           note_names( comparison ) );
}
