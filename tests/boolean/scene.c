#include "scene.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <freetype/ftoutln.h>


static void
free_result( Scene* scene )
{
  struct FT_MemoryRec_ memory = allocator_memory( &scene->allocator );

  if ( scene->result.n_points )
  {
    memory.free( &memory, scene->result.points );
    memory.free( &memory, scene->result.tags );
    memory.free( &memory, scene->result.contours );
  }
  memset( &scene->result, 0, sizeof( scene->result ) );

  assert_int_equal( scene->allocator.live_blocks, 0 );
}


void
scene_reset( Scene* scene )
{
  FT_Outline empty = { 0, 0, scene->points, scene->tags, scene->contours, 0 };

  free_result( scene );
  memset( &scene->allocator, 0, sizeof( scene->allocator ) );
  scene->layers    = empty;
  scene->num_terms = 0;
}


void
scene_push( Scene* scene, FT_UInt32 composer )
{
  Boolean_Term term = { composer, scene->layers.n_contours, 0 };

  assert_true( scene->num_terms < SCENE_MAX_TERMS );
  scene->terms[scene->num_terms++] = term;
}


void
scene_add_point( Scene* scene, FT_Pos x, FT_Pos y, int tag )
{
  int index = scene->layers.n_points++;

  assert_true( index < SCENE_MAX_POINTS );
  scene->points[index].x = x;
  scene->points[index].y = y;
  scene->tags[index]     = (unsigned char)tag;
}


void
scene_close_contour( Scene* scene )
{
  scene->contours[scene->layers.n_contours++] = scene->layers.n_points - 1;
  scene->terms[scene->num_terms - 1].num_contours++;
}


void
scene_add_text( Scene* scene, const char* text )
{
  while ( *( text += strspn( text, " " ) ) )
  {
    int   tag = *text == 'q'   ? FT_CURVE_TAG_CONIC
                : *text == 'c' ? FT_CURVE_TAG_CUBIC
                               : FT_CURVE_TAG_ON;
    char* end;
    long  x = strtol( text + ( tag != FT_CURVE_TAG_ON ), &end, 10 );

    assert_int_equal( *end, ',' );
    scene_add_point( scene, x, strtol( end + 1, &end, 10 ), tag );
    if ( *end == ';' )
      scene_close_contour( scene );
    text = end + ( *end == ';' );
  }
}


void
scene_add_outline( Scene*            scene,
                   const FT_Outline* outline,
                   const FT_Matrix*  matrix,
                   FT_Pos            x,
                   FT_Pos            y )
{
  for ( int i = 0, contour = 0; i < outline->n_points; i++ )
  {
    FT_Vector point = outline->points[i];

    FT_Vector_Transform( &point, matrix );
    scene_add_point( scene, point.x + x, point.y + y, outline->tags[i] );
    if ( i == outline->contours[contour] )
    {
      scene_close_contour( scene );
      contour++;
    }
  }
}


void
scene_set( Scene* scene, const char* formula, const char* const* operands )
{
  scene_reset( scene );

  for ( ; *formula; formula++ )
  {
    scene_push( scene, *formula >= 'A' ? 0 : (FT_UInt32)( *formula - '0' ) );
    if ( *formula >= 'A' )
      scene_add_text( scene, operands[*formula - 'A'] );
  }
}


FT_Error
scene_resolve( Scene* scene )
{
  struct FT_MemoryRec_ memory = allocator_memory( &scene->allocator );

  free_result( scene );

  return boolean_resolve( &memory, &scene->layers, scene->terms,
                          scene->num_terms, &scene->result );
}


const char*
outline_text( const FT_Outline* outline )
{
  static const char* const prefixes[] = { "q", "", "c", "?" };
  static char              text[24 * SCENE_MAX_POINTS];

  size_t length = 0;

  text[0] = '\0';
  for ( int i = 0, contour = 0; i < outline->n_points; i++ )
  {
    bool closes = i == outline->contours[contour];

    length += (size_t)snprintf(
      text + length, sizeof( text ) - length, "%s%s%ld,%ld%s", i ? " " : "",
      prefixes[FT_CURVE_TAG( outline->tags[i] )], outline->points[i].x,
      outline->points[i].y, closes ? ";" : "" );
    contour += closes;
  }

  return text;
}


FT_Outline
scene_operand( const Scene* scene, const Boolean_Term* term )
{
  static unsigned short contours[SCENE_MAX_POINTS];

  const unsigned short* ends    = scene->contours + term->first_contour;
  int                   first   = term->first_contour ? ends[-1] + 1 : 0;
  FT_Outline            operand = scene->layers;

  operand.points += first;
  operand.tags += first;
  operand.contours   = contours;
  operand.n_contours = (unsigned short)term->num_contours;
  operand.n_points   = 0;

  for ( FT_UInt32 i = 0; i < term->num_contours; i++ )
  {
    contours[i]      = (unsigned short)( ends[i] - first );
    operand.n_points = (unsigned short)( contours[i] + 1 );
  }

  return operand;
}


void
scene_print( const Scene* scene )
{
  for ( FT_UInt32 i = 0; i < scene->num_terms; i++ )
  {
    FT_Outline operand = scene_operand( scene, scene->terms + i );

    if ( scene->terms[i].composer )
      fprintf( stderr, "composer %u\n", scene->terms[i].composer );
    else
      fprintf( stderr, "operand %s\n", outline_text( &operand ) );
  }

  fprintf( stderr, "result %s\n", outline_text( &scene->result ) );
}
