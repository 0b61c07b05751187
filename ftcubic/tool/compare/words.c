/* Comparing a text, word by word. */

#include <string.h>

#include "tool/base/text_buffer.h"
#include "tool/base/utf8.h"
#include "tool/compare/comparison.h"
#include "tool/draw/typeset.h"

enum
{
  BATCH_SIZE = 16,

  /* Where a script has no spaces, a word ends after this many characters. */
  LONG_WORD = 32
};

typedef struct Word_
{
  char*  text;
  size_t place; /* among the text's words */

} Word;

typedef ARRAY_OF( Word ) Words;

static bool
parts_words( uint32_t character )
{
  return character == ' ' || character == '\t' || character == '\n' ||
         character == 0x3000;
}

/* In bytes.  A long word is cut only between two characters that show, so */
/* that marks and joiners keep their neighbours.                           */
static size_t
word_length( const char* text )
{
  size_t length = 0;
  bool   shown  = false;

  for ( size_t count = 0; text[length]; count++ )
  {
    uint32_t     character = 0;
    const size_t size      = utf8_decode( text + length, &character );
    const bool   shows     = character_shows( character );

    if ( parts_words( character ) || count >= 8 * LONG_WORD ||
         ( count >= LONG_WORD && shown && shows ) )
      break;
    shown = shows;
    length += size ? size : 1;
  }
  return length;
}

static int
by_place( const void* first, const void* second )
{
  return ORDER( ( (const Word*)first )->place,
                ( (const Word*)second )->place );
}

static int
by_text( const void* first, const void* second )
{
  const int order =
    strcmp( ( (const Word*)first )->text, ( (const Word*)second )->text );

  return order ? order : by_place( first, second );
}

/* Each once, in the order of the text. */
static bool
split( Words* words, const char* text )
{
  size_t kept = 0;

  while ( *text )
  {
    uint32_t     character;
    const size_t length = word_length( text );

    if ( length == 0 )
    {
      text += utf8_decode( text, &character );
      continue;
    }
    if ( !ARRAY_RESERVE( words, 1 ) )
      return false;
    words->items[words->count] =
      ( Word ){ text_made( "%.*s", (int)length, text ), words->count };
    if ( !words->items[words->count++].text )
      return false;
    text += length;
  }

  ARRAY_SORT( words, by_text );
  for ( size_t i = 0; i < words->count; i++ )
    if ( kept &&
         strcmp( words->items[kept - 1].text, words->items[i].text ) == 0 )
      free( words->items[i].text );
    else
      words->items[kept++] = words->items[i];
  words->count = kept;
  ARRAY_SORT( words, by_place );
  return kept > 0 || FAIL( "the text has no words" );
}

static bool
compare_word( const Batch* batch, Sighting sighting )
{
  const Findings* findings    = &batch->comparison->findings;
  const Words*    words       = batch->user;
  Picture         pictures[2] = { { .pixels = NULL }, { .pixels = NULL } };
  bool            done        = true;

  for ( int side = OLD; done && side <= NEW; side++ )
    done = picture_of_text( &pictures[side], batch->fonts[side],
                            &findings->styles.items[sighting.style],
                            &batch->comparison->options->shape,
                            words->items[sighting.subject].text );

  sighting.area =
    box_area( box_union( pictures[OLD].box, pictures[NEW].box ) );
  if ( pictures[OLD].failed != pictures[NEW].failed )
  {
    sighting.verdict = VERDICT_ONE_FAILS;
    sighting.side    = pictures[NEW].failed ? NEW : OLD;
  }
  else
    sighting_judge(
      &sighting, pictures_compare( pictures, findings->tolerance ),
      pictures[NEW].advance - pictures[OLD].advance, findings->tolerance );
  pictures_free( pictures );
  return done && ( sighting.verdict == VERDICT_SAME ||
                   ARRAY_ADD( batch->sightings, sighting ) );
}

static bool
compare_batch( const Batch* batch )
{
  for ( uint16_t style = 0; style < batch->comparison->findings.styles.count;
        style++ )
    for ( uint32_t i = batch->first; i < batch->end; i++ )
      if ( !compare_word( batch, ( Sighting ){ .subject  = i,
                                               .location = batch->location,
                                               .style    = style } ) )
        return false;
  return true;
}

static bool
name_word( void* user, Finding* finding, uint32_t subject )
{
  const Words* words = user;

  finding->subject = text_made( "%s", words->items[subject].text );
  return finding->subject != NULL;
}

/* Two fonts that both lack a character, or its colour, would agree on it in silence. */
static bool
report_missing( Comparison* comparison, const Words* words )
{
  Text_Buffer lines;
  Layout      layout;

  if ( !buffer_open( &lines ) )
    return false;
  for ( size_t i = 0; i < words->count; i++ )
    fprintf( lines.stream, "%s\n", words->items[i].text );

  bool done = buffer_close( &lines );

  for ( int side = OLD; done && side <= NEW; side++ )
  {
    done = layout_text( &layout, &comparison->fonts[side], &sample_style,
                        &comparison->options->shape, lines.bytes );
    layout_report_missing( &layout, &comparison->fonts[side] );
    typeset_report_colour( &comparison->fonts[side], &sample_style, &layout );
    layout_free( &layout );
  }
  free( lines.bytes );
  return done;
}

bool
compare_words( Comparison* comparison )
{
  Words      words = { NULL, 0, 0 };
  const bool done =
    split( &words, comparison->options->text ) &&
    report_missing( comparison, &words ) &&
    comparison_in_batches(
      comparison, &( Batch_Work ){ CHANGE_TEXT, words.count, BATCH_SIZE,
                                   compare_batch, name_word, &words } );

  comparison->findings.word_count = words.count;
  for ( size_t i = 0; i < words.count; i++ )
    free( words.items[i].text );
  free( words.items );
  return done;
}
