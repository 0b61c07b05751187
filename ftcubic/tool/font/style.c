#include "tool/font/style.h"

#include <stdio.h>

#include <freetype/tttables.h>
#include <freetype/tttags.h>

#include "tool/font/tables.h"

static bool
parse_size( const Option* option, const char* text, void* field )
{
  return parse_number( option, text, 1, MAX_FONT_SIZE, field );
}

const Option style_options[] = {
  { "font-size", 0, "PIXELS", "pixels per em", parse_size,
    offsetof( Style, size ) },
  { "hinting", 0, HINTING_CHOICES,
    "native is the font's own, auto the autohinter", parse_choice,
    offsetof( Style, hinting ) },
  { "antialias", 0, ANTIALIAS_CHOICES, "the render mode (default: gray)",
    parse_choice, offsetof( Style, antialias ) },
  { 0 } };

static bool
parse_mode( const Option* option, const char* text, void* field )
{
  int index;

  if ( !parse_choice( option, text, &index ) )
    return false;
  *(double*)field = index;
  return true;
}

static bool
parse_list( const Option* option,
            const char*   text,
            Option_Parser parse_item,
            Value_List*   list )
{
  char item[ITEM_SIZE];

  list->count = 0;
  while ( next_list_item( &text, item ) )
  {
    double value;
    size_t i = 0;

    if ( !parse_item( option, item, &value ) )
      return false;
    while ( i < list->count && list->values[i] != value )
      i++;
    if ( i == MAX_LIST_VALUES )
      return FAIL( "--%s takes at most %d values", option->name,
                   MAX_LIST_VALUES );
    if ( i == list->count )
      list->values[list->count++] = value;
  }
  return list->count > 0 ||
         FAIL( "--%s needs a value: %s", option->name, option->value );
}

static bool
parse_sizes( const Option* option, const char* text, void* field )
{
  return parse_list( option, text, parse_size, field );
}

static bool
parse_modes( const Option* option, const char* text, void* field )
{
  return parse_list( option, text, parse_mode, field );
}

const Option style_set_options[] = {
  { "font-size", 0, "LIST", "pixels per em (default: 12,16,48)", parse_sizes,
    offsetof( Style_Set, sizes ) },
  { "hinting", 0, HINTING_CHOICES,
    "one or several, with commas (default: none)", parse_modes,
    offsetof( Style_Set, hintings ) },
  { "antialias", 0, ANTIALIAS_CHOICES,
    "one or several, with commas (default: gray)", parse_modes,
    offsetof( Style_Set, antialiases ) },
  { 0 } };

Style_Set
style_set_completed( const Style_Set* set )
{
  static const Style_Set usual = { { 3, { 12, 16, 48 } },
                                   { 1, { HINTING_NONE } },
                                   { 1, { ANTIALIAS_GRAY } } };

  return ( Style_Set ){ set->sizes.count ? set->sizes : usual.sizes,
                        set->hintings.count ? set->hintings : usual.hintings,
                        set->antialiases.count ? set->antialiases
                                               : usual.antialiases };
}

size_t
style_set_count( const Style_Set* set )
{
  return set->sizes.count * set->hintings.count * set->antialiases.count;
}

Style
style_set_item( const Style_Set* set, size_t index )
{
  const size_t rest = index / set->antialiases.count;

  return ( Style ){
    set->sizes.values[rest / set->hintings.count],
    (int)set->hintings.values[rest % set->hintings.count],
    (int)set->antialiases.values[index % set->antialiases.count] };
}

int
usual_hinting( const Tool_Font* font )
{
  const TT_MaxProfile* profile =
    FT_Get_Sfnt_Table( font->face, FT_SFNT_MAXP );
  const bool unhinted = font_has( font, FT_CUBIC_FACE_TRUETYPE ) && profile &&
                        profile->maxSizeOfInstructions == 0 &&
                        !font_has_table( font, TTAG_fpgm );

  return unhinted ? HINTING_AUTO : HINTING_NATIVE;
}

bool
style_complete( Style* style, bool makes_pixels )
{
  if ( style->size == 0 && style->hinting > HINTING_NONE )
    return FAIL( "--hinting needs --font-size" );
  if ( style->antialias == ANTIALIAS_UNSET )
    style->antialias = ANTIALIAS_GRAY;
  else if ( style->size == 0 )
    return FAIL( "--antialias needs --font-size" );
  else if ( !makes_pixels && style->hinting < HINTING_NATIVE )
    return FAIL(
      "--antialias changes paths only with --hinting=native or auto" );
  return true;
}

const char*
style_text( const Style* style, char text[ITEM_SIZE] )
{
  char hinting[ITEM_SIZE], antialias[ITEM_SIZE];

  snprintf( text, ITEM_SIZE, "%g px, hinting %.8s, %.8s", style->size,
            choice_name( HINTING_CHOICES, style->hinting, hinting ),
            choice_name( ANTIALIAS_CHOICES, style->antialias, antialias ) );
  return text;
}

FT_Render_Mode
style_render_mode( const Style* style )
{
  static const FT_Render_Mode modes[ANTIALIAS_COUNT] = {
    FT_RENDER_MODE_NORMAL, FT_RENDER_MODE_MONO, FT_RENDER_MODE_LCD,
    FT_RENDER_MODE_LCD_V };

  return modes[style->antialias];
}

bool
style_snaps( const Style* style )
{
  return style->hinting >= HINTING_NATIVE ||
         style->antialias == ANTIALIAS_MONO;
}

FT_Int32
style_load_flags( const Style* style )
{
  const FT_Int32 target = FT_LOAD_TARGET_( style_render_mode( style ) );

  switch ( style->size > 0 ? style->hinting : HINTING_NONE )
  {
  case HINTING_LIGHT:
    return FT_LOAD_NO_BITMAP | FT_LOAD_TARGET_LIGHT;
  case HINTING_NATIVE:
    return FT_LOAD_NO_BITMAP | FT_LOAD_NO_AUTOHINT | target;
  case HINTING_AUTO:
    return FT_LOAD_NO_BITMAP | FT_LOAD_FORCE_AUTOHINT | target;
  default:
    return FT_LOAD_NO_BITMAP | FT_LOAD_NO_HINTING | target;
  }
}

FT_Error
style_apply( const Style* style, Tool_Font* font )
{
  return font_set_size( font, style->size > 0 ? style->size
                                              : font->face->units_per_EM );
}
