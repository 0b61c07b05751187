#include "tool/text/runs.h"

#include <stdlib.h>

#include <fribidi.h>

#include "tool/base/messages.h"
#include "tool/base/utf8.h"

enum
{
  MAX_OPEN_BRACKETS = 63 /* as in the bidirectional algorithm */
};

/* Each array has an entry for each character, and `offsets` one more. */
typedef struct Paragraph_
{
  FriBidiStrIndex     length;
  FriBidiChar*        characters;
  size_t*             offsets;
  FriBidiCharType*    types;
  FriBidiBracketType* brackets;
  FriBidiLevel*       levels;
  hb_script_t*        scripts;
  FriBidiStrIndex*    order; /* the characters from left to right */

} Paragraph;

static bool
paragraph_read( Paragraph* p, const char* line, size_t length )
{
  if ( !( p->characters = allocate( length, sizeof *p->characters ) ) ||
       !( p->offsets = allocate( length + 1, sizeof *p->offsets ) ) ||
       !( p->types = allocate( length, sizeof *p->types ) ) ||
       !( p->brackets = allocate( length, sizeof *p->brackets ) ) ||
       !( p->levels = allocate( length, sizeof *p->levels ) ) ||
       !( p->scripts = allocate( length, sizeof *p->scripts ) ) ||
       !( p->order = allocate( length, sizeof *p->order ) ) )
    return false;
  for ( size_t at = 0, step; at < length; at += step ? step : 1 )
  {
    step = utf8_decode( line + at, &p->characters[p->length] );
    p->offsets[p->length] = at;
    p->order[p->length]   = p->length;
    p->length++;
  }
  p->offsets[p->length] = length;
  return true;
}

static void
paragraph_free( Paragraph* p )
{
  free( p->characters );
  free( p->offsets );
  free( p->types );
  free( p->brackets );
  free( p->levels );
  free( p->scripts );
  free( p->order );
}

static bool
resolve_levels( Paragraph* p )
{
  FriBidiParType base = FRIBIDI_PAR_ON;

  fribidi_get_bidi_types( p->characters, p->length, p->types );
  fribidi_get_bracket_types( p->characters, p->length, p->types,
                             p->brackets );
  if ( fribidi_get_par_embedding_levels_ex( p->types, p->brackets, p->length,
                                            &base, p->levels ) &&
       fribidi_reorder_line( 0, p->types, p->length, 0, base, p->levels, NULL,
                             p->order ) )
    return true;
  report_no_memory();
  return false;
}

/* HB_SCRIPT_INVALID for a character that goes with its neighbours. */
static hb_script_t
own_script( FriBidiChar character )
{
  const hb_script_t script =
    hb_unicode_script( hb_unicode_funcs_get_default(), character );

  if ( script == HB_SCRIPT_COMMON || script == HB_SCRIPT_INHERITED ||
       script == HB_SCRIPT_UNKNOWN )
    return HB_SCRIPT_INVALID;

  /* OpenType has one script for both, and fonts kern across them. */
  return script == HB_SCRIPT_KATAKANA ? HB_SCRIPT_HIRAGANA : script;
}

static bool
is_mark( FriBidiChar character )
{
  const hb_unicode_general_category_t category =
    hb_unicode_general_category( hb_unicode_funcs_get_default(), character );

  return category == HB_UNICODE_GENERAL_CATEGORY_NON_SPACING_MARK ||
         category == HB_UNICODE_GENERAL_CATEGORY_SPACING_MARK ||
         category == HB_UNICODE_GENERAL_CATEGORY_ENCLOSING_MARK;
}

/* The script that a stretch at one level opens with: the first inside it, */
/* or else the one before it, or else the first after it.                  */
static hb_script_t
opening_script( const Paragraph* p, FriBidiStrIndex start )
{
  for ( FriBidiStrIndex i = start;
        i < p->length && ( start == 0 || p->levels[i] == p->levels[start] );
        i++ )
    if ( own_script( p->characters[i] ) != HB_SCRIPT_INVALID )
      return own_script( p->characters[i] );
  return start > 0 ? p->scripts[start - 1] : HB_SCRIPT_INVALID;
}

/* The script of a character with its marks, which stay in one run: a dotted */
/* circle goes by the vowel sign on it.  `*end` is the character after them. */
static hb_script_t
cluster_script( const Paragraph* p,
                FriBidiStrIndex  start,
                FriBidiStrIndex* end )
{
  hb_script_t script = own_script( p->characters[start] );

  for ( *end = start + 1;
        *end < p->length && p->levels[*end] == p->levels[start] &&
        is_mark( p->characters[*end] );
        ++*end )
    if ( script == HB_SCRIPT_INVALID )
      script = own_script( p->characters[*end] );
  return script;
}

typedef struct Bracket_Stack_
{
  FriBidiStrIndex open[MAX_OPEN_BRACKETS];
  int             depth;

} Bracket_Stack;

/* The opening bracket that the character at `index` closes, or -1. */
static FriBidiStrIndex
pair_bracket( const Paragraph* p,
              Bracket_Stack*   stack,
              FriBidiStrIndex  index )
{
  const FriBidiBracketType bracket = p->brackets[index];

  if ( bracket == FRIBIDI_NO_BRACKET )
    return -1;
  if ( FRIBIDI_IS_BRACKET_OPEN( bracket ) )
  {
    if ( stack->depth < MAX_OPEN_BRACKETS )
      stack->open[stack->depth++] = index;
    return -1;
  }
  for ( int i = stack->depth - 1; i >= 0; i-- )
    if ( FRIBIDI_BRACKET_ID( p->brackets[stack->open[i]] ) ==
         FRIBIDI_BRACKET_ID( bracket ) )
    {
      stack->depth = i;
      return stack->open[i];
    }
  return -1;
}

/* Punctuation and digits go with what comes before them, and a closing */
/* bracket with its opening one.                                        */
static void
resolve_scripts( Paragraph* p )
{
  Bracket_Stack stack   = { .depth = 0 };
  hb_script_t   current = HB_SCRIPT_INVALID;

  for ( FriBidiStrIndex i = 0, end; i < p->length; )
  {
    const hb_script_t     own     = cluster_script( p, i, &end );
    const FriBidiStrIndex opening = pair_bracket( p, &stack, i );

    if ( own != HB_SCRIPT_INVALID )
      current = own;
    else if ( opening >= 0 )
      current = p->scripts[opening];
    else if ( i == 0 || p->levels[i] != p->levels[i - 1] )
      current = opening_script( p, i );
    while ( i < end )
      p->scripts[i++] = current;
  }
}

static size_t
gather_runs( const Paragraph* p, Text_Run* runs )
{
  size_t count = 0;

  for ( FriBidiStrIndex i = 0; i < p->length; )
  {
    const FriBidiStrIndex left      = p->order[i++];
    const bool            backwards = FRIBIDI_LEVEL_IS_RTL( p->levels[left] );
    FriBidiStrIndex       right     = left;

    while ( i < p->length && p->order[i] == right + ( backwards ? -1 : 1 ) &&
            p->levels[p->order[i]] == p->levels[left] &&
            p->scripts[p->order[i]] == p->scripts[left] )
      right = p->order[i++];

    const size_t start = p->offsets[backwards ? right : left];

    runs[count++] = ( Text_Run ){
      start, p->offsets[( backwards ? left : right ) + 1] - start,
      backwards ? HB_DIRECTION_RTL : HB_DIRECTION_LTR, p->scripts[left] };
  }
  return count;
}

Text_Run*
runs_of_line( const char* line, size_t length, size_t* count )
{
  Paragraph paragraph = { .length = 0 };
  Text_Run* runs =
    paragraph_read( &paragraph, line, length ) && resolve_levels( &paragraph )
      ? allocate( (size_t)paragraph.length, sizeof *runs )
      : NULL;

  if ( runs )
  {
    resolve_scripts( &paragraph );
    *count = gather_runs( &paragraph, runs );
  }
  paragraph_free( &paragraph );
  return runs;
}
