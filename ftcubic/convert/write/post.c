/* A font with a `CFF ` table keeps its glyph names there.  They move to a */
/* `post` table of version 2.                                              */

#include <stdio.h>
#include <stdlib.h>

#include "convert/write/tables.h"

#define POST_HEADER_SIZE   32
#define NUM_STANDARD_NAMES 258
#define MAX_NAME_LENGTH    255

/* HarfBuzz knows the standard names: they are those of the glyphs in a */
/* font whose `post` is of version 1.                                   */
static hb_blob_t*
standard_table( hb_face_t* face, hb_tag_t tag, void* user )
{
  static const char post[POST_HEADER_SIZE] = { 0, 1 };

  (void)face, (void)user;
  if ( tag != TAG( "post" ) )
    return NULL;
  return hb_blob_create( post, sizeof( post ), HB_MEMORY_MODE_READONLY, NULL,
                         NULL );
}

/* False if there are more names than the table can number. */
static bool
put_names( const Source* source, hb_font_t* standard, Bytes* post )
{
  Job*     job     = source->job;
  Bytes    strings = { 0 };
  uint32_t next    = NUM_STANDARD_NAMES;

  put_int( job, post, 2, source->num_glyphs );
  for ( uint32_t i = 0; i < source->num_glyphs; i++ )
  {
    char           name[MAX_NAME_LENGTH + 1];
    hb_codepoint_t number;

    if ( FT_Get_Glyph_Name( source->face, i, name, sizeof( name ) ) ||
         !*name )
      snprintf( name, sizeof( name ), "glyph%u", (unsigned)i );

    if ( !hb_font_get_glyph_from_name( standard, name, -1, &number ) )
    {
      number = next++;
      put_int( job, &strings, 1, (int64_t)strlen( name ) );
      put_span( job, &strings, ( Span ){ (uint8_t*)name, strlen( name ) } );
    }
    put_int( job, post, 2, number );
  }

  put_span( job, post, span_of( &strings ) );
  free( strings.items );
  return next <= UINT16_MAX + 1U;
}

bool
cv_write_names( const Source* source, Tables* out )
{
  Job*       job  = source->job;
  Span       old  = source_table( source, "post" );
  Bytes      post = { 0 };
  hb_face_t* face;
  hb_font_t* standard;

  if ( is_truetype( source ) || !source_table( source, "CFF " ).size ||
       !FT_HAS_GLYPH_NAMES( source->face ) )
    return true;

  /* The four numbers at the end are about the memory for the old outlines. */
  put_int( job, &post, 4, 0x00020000 );
  for ( size_t at = 4; at < POST_HEADER_SIZE; at += 4 )
    put_int( job, &post, 4, at < 16 ? get_uint( old, at, 4 ) : 0 );

  face     = hb_face_create_for_tables( standard_table, NULL, NULL );
  standard = hb_font_create( face );

  if ( !put_names( source, standard, &post ) && !job->failed )
  {
    post.count = POST_HEADER_SIZE;
    set_int( &post, 0, 4, 0x00030000 );
    cv_note( job, "Removed the glyph names: 'post' cannot hold so many." );
  }

  hb_font_destroy( standard );
  hb_face_destroy( face );
  return cv_add_table( job, out, "post", &post );
}
