/* FreeType can attach such a file, but cannot list its pairs, cuts their   */
/* fractions, and takes a name that it does not know for `.notdef`.         */

#include "convert/import/afm.h"

#include <math.h>
#include <stdlib.h>

#include "convert/import/parts.h"

#define AFM_UNITS_PER_EM 1000

typedef struct Named_Glyph_
{
  char     name[GLYPH_NAME_SIZE];
  uint16_t glyph;

} Named_Glyph;

typedef struct Reader_
{
  Job*         job;
  FT_Face      face;
  Named_Glyph* names; /* sorted */
  Span         rest;
  uint32_t     line;
  size_t       strangers; /* pairs with a glyph that the font lacks */
  size_t       others;    /* entries that have no place in `kern` */

} Reader;

static int
compare_names( const void* a, const void* b )
{
  return strcmp( a, b );
}

static int
compare_named_glyphs( const void* a, const void* b )
{
  int order = compare_names( a, b );

  return order ? order
               : ( (const Named_Glyph*)a )->glyph -
                   ( (const Named_Glyph*)b )->glyph;
}

static bool
list_names( Reader* r )
{
  size_t count = (size_t)r->face->num_glyphs;

  r->names = cv_allocate( r->job, count, sizeof( Named_Glyph ) );
  if ( !r->names )
    return false;

  for ( FT_UInt i = 0; i < count; i++ )
  {
    r->names[i].glyph = (uint16_t)i;
    if ( FT_Get_Glyph_Name( r->face, i, r->names[i].name, GLYPH_NAME_SIZE ) )
      r->names[i].name[0] = '\0';
  }
  qsort( r->names, count, sizeof( Named_Glyph ), compare_named_glyphs );
  return true;
}

static int
next_byte( const Reader* r )
{
  return r->rest.size ? (int)get_uint( r->rest, 0, 1 ) : '\n';
}

static bool
at_line_end( const Reader* r )
{
  return next_byte( r ) == '\n' || next_byte( r ) == '\r';
}

static bool
at_separator( const Reader* r )
{
  return next_byte( r ) <= ' ' || next_byte( r ) == ';';
}

/* False at the end of the line.  A word that is too long is cut. */
static bool
read_word( Reader* r, char word[GLYPH_NAME_SIZE] )
{
  size_t length = 0;

  while ( at_separator( r ) && !at_line_end( r ) )
    r->rest = span_from( r->rest, 1 );
  for ( ; !at_separator( r ); r->rest = span_from( r->rest, 1 ) )
    if ( length + 1 < GLYPH_NAME_SIZE )
      word[length++] = (char)next_byte( r );

  word[length] = '\0';
  return length;
}

static void
next_line( Reader* r )
{
  while ( !at_line_end( r ) )
    r->rest = span_from( r->rest, 1 );
  r->rest = span_from( r->rest, get_u16( r->rest, 0 ) == 0x0D0A ? 2 : 1 );
  r->line++;
}

static const Named_Glyph*
find_glyph( const Reader* r, const char* name )
{
  return bsearch( name, r->names, (size_t)r->face->num_glyphs,
                  sizeof( Named_Glyph ), compare_names );
}

/* "LEFT RIGHT VALUE".  The program leaves numbers in the C locale. */
static bool
read_pair( Reader* r, Kern_Pairs* pairs )
{
  char  words[3][GLYPH_NAME_SIZE];
  char* end;

  for ( int i = 0; i < 3; i++ )
    read_word( r, words[i] );

  const Named_Glyph* left  = find_glyph( r, words[0] );
  const Named_Glyph* right = find_glyph( r, words[1] );
  const double       value = round( strtod( words[2], &end ) *
                                    r->face->units_per_EM / AFM_UNITS_PER_EM );

  if ( end == words[2] || *end || !( fabs( value ) <= INT16_MAX ) )
    return FAIL( r->job,
                 "line %u of the .afm is not two glyph names and an amount "
                 "of kerning",
                 (unsigned)r->line );

  if ( !left || !right )
  {
    r->strangers++;
    return true;
  }

  const Kern_Pair pair = { left->glyph, right->glyph, (int16_t)value,
                           r->line };

  return APPEND( r->job, *pairs, pair );
}

/* "C 102 ; WX 333 ; N f ; L i fi ;" */
static void
count_ligatures( Reader* r )
{
  char word[GLYPH_NAME_SIZE];

  while ( read_word( r, word ) )
    if ( !strcmp( word, "N" ) )
      read_word( r, word );
    else if ( !strcmp( word, "L" ) && read_word( r, word ) &&
              read_word( r, word ) )
      r->others++;
}

static void
check_font_name( Reader* r )
{
  const char* own = FT_Get_Postscript_Name( r->face );
  char        name[GLYPH_NAME_SIZE];

  if ( read_word( r, name ) && own && strcmp( name, own ) != 0 )
    cv_note( r->job, "The .afm is for %.64s, and the font is %.64s.", name,
             own );
}

static bool
read_lines( Reader* r, Kern_Pairs* pairs )
{
  char key[GLYPH_NAME_SIZE] = "";

  while ( r->rest.size && !read_word( r, key ) )
    next_line( r );
  if ( !strstr( key, "StartFontMetrics" ) &&
       !strstr( key, "StartMasterFontMetrics" ) )
    return FAIL( r->job, "the .afm does not begin with StartFontMetrics" );

  for ( bool vertical = false; r->rest.size && !r->job->failed; )
  {
    next_line( r );
    read_word( r, key );
    if ( !strcmp( key, "KPX" ) || !strcmp( key, "KP" ) )
    {
      if ( vertical )
        r->others++;
      else
        read_pair( r, pairs );
    }
    else if ( strstr( key, "StartKernPairs" ) )
      vertical = !strcmp( key, "StartKernPairs1" );
    else if ( !strcmp( key, "KPY" ) || !strcmp( key, "KPH" ) ||
              !strcmp( key, "TrackKern" ) )
      r->others++;
    else if ( !strcmp( key, "C" ) || !strcmp( key, "CH" ) )
      count_ligatures( r );
    else if ( !strcmp( key, "FontName" ) )
      check_font_name( r );
  }
  return !r->job->failed;
}

static int
compare_pairs( const void* first, const void* second )
{
  const Kern_Pair *a = first, *b = second;

  return a->left != b->left ? a->left - b->left
         : a->right != b->right
           ? a->right - b->right
           : ( a->line > b->line ) - ( a->line < b->line );
}

/* Of several lines for one pair, the last counts. */
static void
sort_pairs( Kern_Pairs* pairs )
{
  size_t kept = 0;

  if ( pairs->count )
    qsort( pairs->items, pairs->count, sizeof( Kern_Pair ), compare_pairs );

  for ( size_t i = 0; i < pairs->count; i++ )
  {
    const Kern_Pair* p = pairs->items + i;

    if ( p->value && ( i + 1 == pairs->count || p[1].left != p->left ||
                       p[1].right != p->right ) )
      pairs->items[kept++] = *p;
  }
  pairs->count = kept;
}

bool
cv_read_afm( Job* job, Span afm, FT_Face face, Kern_Pairs* pairs )
{
  Reader r = { .job = job, .face = face, .rest = afm, .line = 1 };

  if ( list_names( &r ) && read_lines( &r, pairs ) )
    sort_pairs( pairs );
  free( r.names );

  if ( r.strangers )
    cv_note( job,
             "Left out %zu of the .afm's pairs, for glyphs that the font "
             "lacks.",
             r.strangers );
  if ( r.others )
    cv_note( job,
             "Left out the .afm's ligatures and its track, vertical and "
             "coded kerning: %zu in all.",
             r.others );
  return !job->failed;
}
