/* The page is page.html with three holes: for page.css, for the findings as */
/* JSON with their pixels, and for page.js, which builds all that is seen.   */

#include <string.h>

#include "tool/base/text_buffer.h"
#include "tool/layout/limits.h"
#include "tool/report/reports.h"

#define HOLE "/*?*/"

/* The first two lines of page.html, which must stay as they are. */
#define SIGNATURE_SIZE ( sizeof "<!DOCTYPE html>\n<!-- Made by ftcubic. -->" )

static const unsigned char page_html[] = {
#include "page.html.inc"
  0 };

static const unsigned char page_css[] = {
#include "page.css.inc"
  0 };

static const unsigned char page_js[] = {
#include "page.js.inc"
  0 };

typedef ARRAY_OF( uint8_t ) Byte_Array;

/* A case that gets pictures. */
typedef struct Shot_
{
  const Finding*  finding;
  const Sighting* sighting;
  json_t*         item;

} Shot;

typedef struct Page_
{
  const Findings* findings;
  json_t*         list;
  ARRAY_OF( const Finding* ) shown;
  ARRAY_OF( Shot ) shots;

} Page;

/* Adds one channel as ink.  A count of up to 255 follows each 0 and 255. */
static bool
add_plane( Byte_Array* bytes, const Picture* picture, unsigned shift )
{
  const size_t count = box_area( picture->box );

  if ( count == 0 )
    return true;
  if ( !ARRAY_RESERVE( bytes, 2 * count ) || !bytes->items )
    return false;
  for ( size_t i = 0; i < count; )
  {
    const uint8_t ink = ( uint8_t ) ~( picture->pixels[i] >> shift );
    uint8_t       run = 1;

    bytes->items[bytes->count++] = ink;
    if ( ink == 0 || ink == 255 )
    {
      while ( run < 255 && i + run < count &&
              ( uint8_t ) ~( picture->pixels[i + run] >> shift ) == ink )
        run++;
      bytes->items[bytes->count++] = run;
    }
    i += run;
  }
  return true;
}

static json_t*
base64_json( const Byte_Array* bytes )
{
  static const char digits[] =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

  const size_t length = ( 4 * bytes->count + 2 ) / 3;
  char*        text   = allocate( length, 1 );

  for ( size_t i = 0; text && i < length; i++ )
  {
    const size_t   at = 6 * i / 8;
    const unsigned pair =
      (unsigned)bytes->items[at] << 8 |
      ( at + 1 < bytes->count ? bytes->items[at + 1] : 0U );

    text[i] = digits[pair >> ( 10 - 6 * i % 8 ) & 63];
  }

  json_t* string = text ? json_stringn_nocheck( text, length ) : NULL;

  free( text );
  return string;
}

static bool
is_gray( const Picture* picture )
{
  for ( size_t i = box_area( picture->box ); i-- > 0; )
    if ( picture->pixels[i] != 0x010101U * ( picture->pixels[i] & 0xFF ) )
      return false;
  return true;
}

static json_t*
picture_json( const Picture* picture )
{
  const Pixel_Box box    = picture->box;
  const unsigned  planes = is_gray( picture ) ? 1 : 3;
  Byte_Array      bytes  = { NULL, 0, 0 };
  bool            done   = true;

  for ( unsigned i = 0; done && i < planes; i++ )
    done = add_plane( &bytes, picture, 16 - 8 * i );

  json_t* item =
    done ? json_pack( "{s[iiii] so sf so* so*}", "box", box.left, box.top,
                      box.right, box.bottom, "ink", base64_json( &bytes ),
                      "advance", (double)picture->advance / 64, "rule",
                      picture->has_rule ? json_real( picture->rule ) : NULL,
                      "failed", picture->failed ? json_true() : NULL )
         : NULL;

  free( bytes.items );
  return item;
}

/* Each kind has its own allowance, so that none crowds another out. */
static bool
choose_findings( Page* page )
{
  const Findings* findings             = page->findings;
  size_t          counts[CHANGE_KINDS] = { 0 }, cases[CHANGE_KINDS] = { 0 };

  for ( size_t i = 0; i < findings->list.count; i++ )
  {
    const Finding* finding = &findings->list.items[i];

    if ( counts[finding->kind]++ >= MAX_PAGE_FINDINGS ||
         cases[finding->kind] >= MAX_PAGE_CASES )
      continue;
    cases[finding->kind] += finding->count;
    page->list =
      json_with_item( page->list, finding_json( findings, finding ) );
    if ( !ARRAY_ADD( &page->shown, finding ) )
      return false;
  }
  return true;
}

/* Every finding's worst case comes before any second worst. */
static bool
choose_shots( Page* page )
{
  uint64_t pixels[CHANGE_KINDS] = { 0 };
  bool     more                 = true;

  for ( size_t depth = 0; more; depth++ )
  {
    more = false;
    for ( size_t i = 0; i < page->shown.count; i++ )
    {
      const Finding* finding = page->shown.items[i];

      if ( depth >= finding->count )
        continue;

      const Shot shot = {
        finding, &page->findings->sightings.items[finding->first + depth],
        json_array_get(
          json_object_get( json_array_get( page->list, i ), "cases" ),
          depth ) };

      more = true;
      if ( pixels[finding->kind] + shot.sighting->area > MAX_PAGE_PIXELS )
        continue;
      pixels[finding->kind] += shot.sighting->area;
      if ( !ARRAY_ADD( &page->shots, shot ) )
        return false;
    }
  }
  return true;
}

static int
quickest_order( const void* first, const void* second )
{
  const Sighting *a = ( (const Shot*)first )->sighting,
                 *b = ( (const Shot*)second )->sighting;

  return a->location != b->location ? ORDER( a->location, b->location )
         : a->style != b->style     ? ORDER( a->style, b->style )
         : a->source != b->source   ? ORDER( a->source, b->source )
                                    : ORDER( a->subject, b->subject );
}

static bool
take_shots( Page* page )
{
  const Findings* findings = page->findings;
  bool            done     = true;

  ARRAY_SORT( &page->shots, quickest_order );
  for ( size_t i = 0; done && i < page->shots.count; i++ )
  {
    const Shot* shot        = &page->shots.items[i];
    Picture     pictures[2] = { { .pixels = NULL }, { .pixels = NULL } };

    progress_show( "drawing", i, page->shots.count );
    done = findings->draw( findings->user, shot->finding, shot->sighting,
                           pictures ) &&
           ( json_object_set_new(
               shot->item, "pictures",
               json_pack( "[oo]", picture_json( &pictures[OLD] ),
                          picture_json( &pictures[NEW] ) ) ) == 0 ||
             FAIL( "out of memory" ) );
    pictures_free( pictures );
  }
  progress_end();
  return done;
}

/* With no `<` in the JSON, nothing from a font can end its element. */
static int
put_guarded( const char* bytes, size_t size, void* stream )
{
  for ( const char* mark; ( mark = memchr( bytes, '<', size ) );
        bytes = mark + 1 )
  {
    fwrite( bytes, 1, (size_t)( mark - bytes ), stream );
    fputs( "\\u003c", stream );
    size -= (size_t)( mark - bytes ) + 1;
  }
  fwrite( bytes, 1, size, stream );
  return 0;
}

/* Returns what follows the hole. */
static const char*
put_up_to_hole( FILE* stream, const char* html )
{
  const char* hole = strstr( html, HOLE );

  fwrite( html, 1, (size_t)( hole - html ), stream );
  return hole + strlen( HOLE );
}

static bool
write_page( const json_t* data, const char* path )
{
  Text_Buffer file;

  if ( !buffer_open( &file ) )
    return false;

  const char* rest = put_up_to_hole( file.stream, (const char*)page_html );

  fputs( (const char*)page_css, file.stream );
  rest = put_up_to_hole( file.stream, rest );
  json_dump_callback( data, put_guarded, file.stream, JSON_COMPACT );
  rest = put_up_to_hole( file.stream, rest );
  fputs( (const char*)page_js, file.stream );
  fputs( rest, file.stream );
  return buffer_save( &file, path );
}

bool
page_save( const Findings* findings, const char* path )
{
  Page       page  = { .findings = findings, .list = json_array() };
  const bool drawn = choose_findings( &page ) &&
                     ( page.list || FAIL( "out of memory" ) ) &&
                     choose_shots( &page ) && take_shots( &page );
  char    pixels[LINE_SIZE], layout[LINE_SIZE];
  json_t* data = json_with_keys(
    overview_json( findings ),
    json_pack( "{s[ss*] so}", "summary", pixels_summary( findings, pixels ),
               findings->has_layout ? layout_summary( findings, layout )
                                    : NULL,
               "findings", page.list ) );
  const bool done =
    drawn && ( data || FAIL( "out of memory" ) ) && write_page( data, path );

  json_decref( data );
  free( page.shown.items );
  free( page.shots.items );
  return done;
}

bool
is_report_page( const char* path )
{
  FILE*      file = fopen( path, "rb" );
  char       start[SIGNATURE_SIZE];
  const bool ours = file && fread( start, sizeof start, 1, file ) == 1 &&
                    memcmp( start, page_html, sizeof start ) == 0;

  if ( file )
    fclose( file );
  return ours;
}
