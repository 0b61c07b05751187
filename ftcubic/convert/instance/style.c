#include "convert/instance/style.h"

#include <stdio.h>

#include <hb-ot.h>

#define STAT_ELIDABLE 0x0002U

static void
add_units( Name* name, const uint16_t* units, size_t length )
{
  if ( !length || name->length + length >= MAX_NAME_LENGTH )
    return;
  if ( name->length )
    name->units[name->length++] = ' ';
  memcpy( name->units + name->length, units, length * sizeof *units );
  name->length += length;
}

void
cv_add_name( Name* name, const Name* more )
{
  add_units( name, more->units, more->length );
}

void
cv_add_word( Name* name, const char* word )
{
  Name wide = { .length = 0 };

  for ( ; word[wide.length] && wide.length < MAX_NAME_LENGTH; wide.length++ )
    wide.units[wide.length] = (uint8_t)word[wide.length];
  cv_add_name( name, &wide );
}

Name
cv_read_name( const Place* place, unsigned id )
{
  hb_face_t*                face = hb_font_get_face( place->font );
  Name                      name = { .length = 0 };
  unsigned                  count;
  const hb_ot_name_entry_t* entries = hb_ot_name_list_names( face, &count );

  for ( unsigned i = 0; i <= count && !name.length; i++ )
    if ( i == 0 || entries[i - 1].name_id == id )
    {
      unsigned length = MAX_NAME_LENGTH + 1;

      hb_ot_name_get_utf16( face, id,
                            i ? entries[i - 1].language : HB_LANGUAGE_INVALID,
                            &length, name.units );
      name.length = length;
    }
  return name;
}

static bool
spells( const uint16_t* units, size_t length, const char* word )
{
  for ( size_t i = 0; i < length; i++ )
    if ( !word[i] || units[i] != word[i] )
      return false;
  return !word[length];
}

/* Adds `STAT`'s word for one value of an axis; false if it has none. */
static bool
add_axis_value( const Place* place,
                FT_ULong     axis,
                FT_Fixed     value,
                Name*        name )
{
  const Span stat    = source_table( place->source, "STAT" );
  const Span axes    = span_from( stat, get_uint( stat, 8, 4 ) );
  const Span offsets = span_from( stat, get_uint( stat, 14, 4 ) );

  for ( size_t i = 0; i < get_u16( stat, 12 ); i++ )
  {
    const Span record = span_from( offsets, get_u16( offsets, 2 * i ) );

    if ( get_u16( record, 0 ) < 1 || get_u16( record, 0 ) > 3 ||
         get_uint( axes, (size_t)get_u16( record, 2 ) * get_u16( stat, 4 ),
                   4 ) != axis ||
         (int32_t)get_uint( record, 8, 4 ) != value )
      continue;

    const Name word = cv_read_name( place, get_u16( record, 6 ) );

    if ( !( get_u16( record, 4 ) & STAT_ELIDABLE ) )
      cv_add_name( name, &word );
    return true;
  }
  return false;
}

static Name
describe_place( const Place* place )
{
  Name name = { .length = 0 };

  for ( FT_UInt i = 0; i < place->variation->num_axis; i++ )
  {
    const FT_Var_Axis* axis       = place->variation->axis + i;
    const bool         is_default = place->design[i] == axis->def;
    char               word[32]   = "";

    /* The default of an axis such as optical size is no part of a name. */
    if ( ( is_default && axis->tag != TAG( "wght" ) &&
           axis->tag != TAG( "wdth" ) ) ||
         add_axis_value( place, axis->tag, place->design[i], &name ) ||
         is_default )
      continue;

    if ( axis->tag == TAG( "ital" ) && place->design[i] == 0x10000 )
    {
      cv_add_word( &name, "Italic" );
      continue;
    }

    hb_tag_to_string( (hb_tag_t)axis->tag, word );
    snprintf( word + 4, sizeof word - 4, "%g",
              (double)place->design[i] / 65536 );
    cv_add_word( &name, word );
  }
  return name;
}

static long
find_named( const Place* place )
{
  const FT_MM_Var* variation = place->variation;

  for ( FT_UInt i = 0; i < variation->num_namedstyles; i++ )
    if ( memcmp( variation->namedstyle[i].coords, place->design,
                 variation->num_axis * sizeof *place->design ) == 0 )
      return (long)i;
  return -1;
}

Style
cv_find_style( const Place* place )
{
  Style style       = { .named = find_named( place ) };
  Name  words       = { .length = 0 };
  bool  says_italic = false;

  /* FreeType adds a default instance that the font lacks, under name 2 or 17. */
  if ( style.named >= 0 )
    words =
      cv_read_name( place, place->variation->namedstyle[style.named].strid );
  if ( !words.length )
    words = describe_place( place );

  for ( size_t start = 0, end = 0; start < words.length; start = ++end )
  {
    while ( end < words.length && words.units[end] != ' ' )
      end++;

    const uint16_t* word = words.units + start;

    if ( spells( word, end - start, "Italic" ) )
      says_italic = true;
    else if ( !spells( word, end - start, "Regular" ) )
      add_units( &style.rest, word, end - start );
  }

  style.italic =
    says_italic ||
    ( get_u16( source_table( place->source, "head" ), HEAD_STYLE ) &
      STYLE_ITALIC );
  style.whole = words;
  if ( style.italic && !says_italic )
    cv_add_word( &style.whole, "Italic" );
  if ( !style.whole.length )
    cv_add_word( &style.whole, "Regular" );

  style.bold = spells( style.rest.units, style.rest.length, "Bold" );
  if ( style.bold )
    style.rest.length = 0;
  return style;
}
