#include "tool/font/instances.h"

#include <ctype.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <hb-ot.h>

int
instance_count( const FT_MM_Var* variation )
{
  return variation ? (int)variation->num_namedstyles : 0;
}

static const char*
read_name( hb_face_t* tables, FT_UInt id, char out[INSTANCE_NAME_SIZE] )
{
  unsigned size = INSTANCE_NAME_SIZE;

  out[0] = '\0';
  hb_ot_name_get_utf8( tables, id, HB_LANGUAGE_INVALID, &size, out );
  return out;
}

const char*
instance_name( hb_face_t*       tables,
               const FT_MM_Var* variation,
               int              index,
               char             out[INSTANCE_NAME_SIZE] )
{
  if ( !*read_name( tables, variation->namedstyle[index].strid, out ) )
    snprintf( out, INSTANCE_NAME_SIZE, "instance %d", index );
  return out;
}

static bool
is_alike( const char* a, const char* b )
{
  for ( ;; a++, b++ )
  {
    a += strspn( a, " -_" );
    b += strspn( b, " -_" );
    if ( tolower( (unsigned char)*a ) != tolower( (unsigned char)*b ) )
      return false;
    if ( !*a )
      return true;
  }
}

int
instance_find( hb_face_t*       tables,
               const FT_MM_Var* variation,
               const char*      text )
{
  const int count = instance_count( variation );
  int       alike = NO_INSTANCE;
  char      name[INSTANCE_NAME_SIZE];

  for ( int i = 0; i < count; i++ )
  {
    if ( strcmp( instance_name( tables, variation, i, name ), text ) == 0 )
      return i;
    if ( alike == NO_INSTANCE &&
         ( is_alike( name, text ) ||
           ( *read_name( tables, variation->namedstyle[i].psid, name ) &&
             is_alike( name, text ) ) ) )
      alike = i;
  }

  char*      end;
  const long number = strtol( text, &end, 10 );

  return isdigit( (unsigned char)*text ) && !*end && number < count
           ? (int)number
           : alike;
}

int
instance_at( const FT_MM_Var* variation, const FT_Fixed* coordinates )
{
  for ( int i = 0; i < instance_count( variation ); i++ )
    if ( memcmp( variation->namedstyle[i].coords, coordinates,
                 variation->num_axis * sizeof *coordinates ) == 0 )
      return i;
  return NO_INSTANCE;
}
