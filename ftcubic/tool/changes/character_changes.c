#include "tool/changes/changes.h"

/* Weights.  Text that turns into other text is worse than text that fails. */
enum
{
  ADDED = 1,
  LOST,
  REMAPPED
};

static void
append_encoding( char out[LINE_SIZE], const Encoding* encoding )
{
  append( out, LINE_SIZE, "U+%04X", encoding->character );
  if ( encoding->selector )
    append( out, LINE_SIZE, " U+%04X", encoding->selector );
  if ( character_shows( encoding->character ) )
  {
    append( out, LINE_SIZE, " (" );
    append_character( out, encoding->character );
    append( out, LINE_SIZE, ")" );
  }
}

/* Without a sequence, text shows the base's glyph, and without that glyph 0. */
static void
add_to_samples( Change* change, const Matching* matching, Encoding encoding )
{
  for ( int side = OLD; side <= NEW; side++ )
  {
    const Encoding base = { encoding.character, 0, 0 };
    int32_t glyph = repertoire_find( matching->repertoires[side], &encoding );

    if ( glyph == NO_GLYPH )
      glyph = repertoire_find( matching->repertoires[side], &base );
    sample_add( &change->samples[side],
                ( Sample_Glyph ){ .glyph = glyph == NO_GLYPH ? 0 : glyph } );
  }
}

/* One change for all that a side has and the other lacks. */
static bool
add_one_sided( Changes* changes, const Matching* matching, int side )
{
  const Repertoire* own = matching->repertoires[side];
  const Encoding*   firsts[MAX_EXAMPLES];
  size_t            count           = 0;
  char              text[LINE_SIZE] = "";

  for ( size_t i = 0; i < own->encodings.count; i++ )
    if ( repertoire_find( matching->repertoires[!side],
                          &own->encodings.items[i] ) == NO_GLYPH &&
         count++ < MAX_EXAMPLES )
      firsts[count - 1] = &own->encodings.items[i];
  if ( count == 0 )
    return true;
  append_encoding( text, firsts[0] );

  Change* change =
    change_add( changes, CHANGE_CHARACTERS, count, text, "character",
                side == OLD ? "no longer mapped" : "newly mapped" );

  if ( !change )
    return false;
  change->weight = side == OLD ? LOST : ADDED;
  for ( size_t i = 0; i < count && i < MAX_EXAMPLES; i++ )
  {
    text[0] = '\0';
    append_encoding( text, firsts[i] );
    add_to_samples( change, matching, *firsts[i] );
    if ( !change_add_example( change, text ) )
      return false;
  }
  return true;
}

/* The character that has traded glyphs with this one, or NO_CHARACTER. */
static uint32_t
swapped_with( const Matching* matching, const Encoding* old, int32_t glyph )
{
  const Repertoire* before = matching->repertoires[OLD];
  const int32_t     taken  = matching->partner[NEW][glyph];

  if ( taken == NO_GLYPH || old->selector ||
       before->glyphs.items[old->glyph].character != old->character )
    return NO_CHARACTER;

  const Encoding other = { before->glyphs.items[taken].character, 0, 0 };
  const int32_t  now = repertoire_find( matching->repertoires[NEW], &other );

  return now != NO_GLYPH && matching->partner[NEW][now] == old->glyph &&
             matching->partner[OLD][taken] == glyph
           ? other.character
           : NO_CHARACTER;
}

static bool
add_remapped( Changes*        changes,
              const Matching* matching,
              const Encoding* old,
              int32_t         glyph )
{
  const Encoding other   = { swapped_with( matching, old, glyph ), 0, 0 };
  const bool     swapped = other.character != NO_CHARACTER;
  char           subject[LINE_SIZE] = "", detail[LINE_SIZE] = "";

  if ( swapped && other.character < old->character )
    return true;
  append_encoding( subject, old );
  if ( swapped )
  {
    append( subject, sizeof subject, " and " );
    append_encoding( subject, &other );
    append( detail, sizeof detail, "swapped" );
  }
  else
  {
    append( detail, sizeof detail, "glyph " );
    append_glyph_name( detail, matching->repertoires[OLD], old->glyph );
    append( detail, sizeof detail, ", now " );
    append_glyph_name( detail, matching->repertoires[NEW], glyph );
  }

  Change* change = change_add( changes, CHANGE_CHARACTERS, swapped ? 2 : 1,
                               subject, NULL, detail );

  if ( !change )
    return false;
  change->weight = REMAPPED;
  add_to_samples( change, matching, *old );
  if ( swapped )
    add_to_samples( change, matching, other );
  return true;
}

bool
changes_of_characters( Changes* changes, const Matching* matching )
{
  const Repertoire* before = matching->repertoires[OLD];

  for ( size_t i = 0; i < before->encodings.count; i++ )
  {
    const Encoding* old = &before->encodings.items[i];
    const int32_t glyph = repertoire_find( matching->repertoires[NEW], old );

    if ( glyph != NO_GLYPH && !matching_has( matching, old->glyph, glyph ) &&
         !add_remapped( changes, matching, old, glyph ) )
      return false;
  }
  return add_one_sided( changes, matching, OLD ) &&
         add_one_sided( changes, matching, NEW );
}
