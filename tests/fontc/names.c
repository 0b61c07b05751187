/* The tables that hold or take names: `name`, `post` and `kern`. */

#include "font.h"

#include <stdlib.h>
#include <string.h>

#define STANDARD_NAMES 258

typedef struct Pair_
{
  uint32_t glyphs;
  int      value;

} Pair;

typedef LIST( int ) Ids;


static const char*
join( Arena* arena, const char* a, char between, const char* b )
{
  Bytes out = { 0 };

  for ( ; *a; a++ )
    if ( *a != ' ' || between == ' ' )
      put( arena, &out, "1", *a );
  put( arena, &out, "1", between );
  put_data( arena, &out, b, strlen( b ) + 1 );
  return (const char*)out.items;
}


static void
put_name(
  Arena* arena, Bytes* records, Bytes* strings, int id, const char* text )
{
  put( arena, records, "222222", 3, 1, 0x409, id, 2 * (int)strlen( text ),
       (int)strings->count );
  for ( ; *text; text++ )
    put( arena, strings, "2", (uint8_t)*text );
}


void
write_name( Font* font )
{
  Arena*       arena = font->arena;
  const char** names = font->names;
  Bytes        out = { 0 }, records = { 0 }, strings = { 0 };

  if ( !names[4] )
    names[4] = join( arena, names[1], ' ', names[2] );
  if ( !names[6] )
    names[6] = join( arena, names[1], '-', names[2] );
  if ( !names[3] )
    names[3] = names[6];

  for ( int id = 0; id <= MAX_NAME_ID; id++ )
    if ( names[id] )
      put_name( arena, &records, &strings, id, names[id] );
  for ( size_t i = 0; i < font->axes.count; i++ )
    put_name( arena, &records, &strings, FIRST_AXIS_NAME + (int)i,
              font->axes.items[i].name );

  put( arena, &out, "222", 0, (int)records.count / 12,
       6 + (int)records.count );
  put_bytes( arena, &out, records );
  put_bytes( arena, &out, strings );
  add_table( font, "name", out );
}


void
write_post( Font* font )
{
  Arena* arena = font->arena;
  Bytes  out = { 0 }, strings = { 0 };
  size_t count = MIN( font->glyphs.count, UINT16_MAX );
  int    next  = STANDARD_NAMES;

  put( arena, &out, "442244444", 0x20000, 0, -font->em / 10, font->em / 16, 0,
       0, 0, 0, 0 );
  put( arena, &out, "2", (int)count );

  for ( size_t i = 0; i < count; i++ )
  {
    const char* name  = font->glyphs.items[i].name;
    bool        named = name && strcmp( name, ".notdef" ) != 0;

    put( arena, &out, "2", named ? next++ : 0 );
    if ( named )
    {
      size_t length = MIN( strlen( name ), UINT8_MAX );

      put( arena, &strings, "1", (int)length );
      put_data( arena, &strings, name, length );
    }
  }

  put_bytes( arena, &out, strings );
  add_table( font, "post", out );
}


/* The glyphs of a comma-separated list. */
static Ids
kerned_glyphs( const Font* font, Token list )
{
  Ids ids = { 0 };

  for ( const char* p = list.text; *p; p += *p == ',' )
  {
    size_t length = strcspn( p, "," );
    char*  name   = arena_alloc( font->arena, length + 1 );
    int    id;

    memcpy( name, p, length );
    id = glyph_id( font, ( Token ){ name, list.line, false } );
    if ( id > UINT16_MAX )
      arena_fail( font->arena, list.line, "glyph %d cannot be kerned", id );

    *APPEND( font->arena, ids ) = id;
    p += length;
  }
  return ids;
}


static int
compare_pairs( const void* a, const void* b )
{
  uint32_t left  = ( (const Pair*)a )->glyphs;
  uint32_t right = ( (const Pair*)b )->glyphs;

  return ( left > right ) - ( left < right );
}


void
write_kern( Font* font )
{
  Arena* arena = font->arena;
  Bytes  out   = { 0 };

  LIST( Pair ) pairs = { 0 };

  for ( EACH( const Kerning, kerning, font->kerning ) )
  {
    Ids lefts  = kerned_glyphs( font, kerning->left );
    Ids rights = kerned_glyphs( font, kerning->right );

    for ( EACH( const int, left, lefts ) )
      for ( EACH( const int, right, rights ) )
      {
        Pair pair = { (uint32_t)*left << 16 | (uint32_t)*right,
                      kerning->value };

        for ( EACH( const Pair, known, pairs ) )
          if ( known->glyphs == pair.glyphs )
            arena_fail( arena, kerning->left.line,
                        "glyphs %d and %d are kerned twice", *left, *right );
        *APPEND( arena, pairs ) = pair;
      }
  }

  if ( !pairs.count )
    return;

  qsort( pairs.items, pairs.count, sizeof( Pair ), compare_pairs );
  put( arena, &out, "222222", 0, 1, 0, 14 + 6 * (int)pairs.count, 1,
       (int)pairs.count );
  put_search_hints( arena, &out, (int)pairs.count, 6 );
  for ( EACH( const Pair, pair, pairs ) )
    put( arena, &out, "42", (int)pair->glyphs, pair->value );
  add_table( font, "kern", out );
}
