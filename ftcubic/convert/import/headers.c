/* The tables that describe a font as a whole, from its FontInfo.  The */
/* converter computes boxes and extents anew, so they are left at 0.   */

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include <freetype/t1tables.h>

#include "convert/import/parts.h"

#define MAX_NAME_LENGTH    4000 /* eight fit in `name` */
#define NUM_STANDARD_NAMES 258

#define UNIX_EPOCH 2082844800 /* seconds from 1904 */

#define SELECTION_ITALIC  0x01U
#define SELECTION_BOLD    0x20U
#define SELECTION_REGULAR 0x40U

typedef struct Description_
{
  PS_FontInfoRec info;
  int            weight;
  bool           bold, italic;
  double         angle; /* degrees, negative for a forward slant */
  FT_Pos         ascender, descender, gap;

} Description;

typedef struct Field_
{
  uint8_t width;
  int64_t value;

} Field;

static void
put_fields( Job* job, Bytes* table, const Field* fields, size_t count )
{
  for ( size_t i = 0; i < count; i++ )
    if ( fields[i].value )
      put_int( job, table, fields[i].width, fields[i].value );
    else
      put_zeros_to( job, table, table->count + fields[i].width );
}

static bool
add_fields( Import*      import,
            const char*  name,
            const Field* fields,
            size_t       count )
{
  Bytes table = { 0 };

  put_fields( import->job, &table, fields, count );
  return cv_add_table( import->job, &import->tables, name, &table );
}

static int
weight_class( const char* name )
{
  static const struct
  {
    const char* word;
    int         weight;

  } words[] = {
    { "thin", 100 },      { "extralight", 200 }, { "ultralight", 200 },
    { "light", 300 },     { "demi", 600 },       { "semibold", 600 },
    { "extrabold", 800 }, { "ultrabold", 800 },  { "bold", 700 },
    { "heavy", 900 },     { "black", 900 } };

  char   letters[64];
  size_t length = 0;

  for ( ; name && *name && length + 1 < sizeof( letters ); name++ )
    if ( isalpha( (unsigned char)*name ) )
      letters[length++] = (char)tolower( (unsigned char)*name );
  letters[length] = '\0';

  for ( size_t i = 0; i < COUNT_OF( words ); i++ )
    if ( strstr( letters, words[i].word ) )
      return words[i].weight;

  /* "Medium" is what many regular fonts call themselves. */
  return 400;
}

/* Lines are as far apart as FreeType had them. */
static Description
describe( const Import* import )
{
  FT_Face     face = import->face;
  Description d    = { .ascender  = face->ascender,
                       .descender = face->descender };

  if ( FT_Get_PS_Font_Info( face, &d.info ) )
    memset( &d.info, 0, sizeof( d.info ) );

  /* Whole degrees before FreeType 2.14. */
  d.angle = (double)d.info.italic_angle /
            ( FREETYPE_MAJOR == 2 && FREETYPE_MINOR < 14 ? 1 : 65536 );
  if ( fabs( d.angle ) >= 90 )
    d.angle = 0;

  d.weight = weight_class( d.info.weight );
  d.bold   = d.weight == 700 ||
           ( d.weight == 600 && face->style_name &&
             strstr( face->style_name, "Bold" ) == face->style_name );
  d.italic = face->style_flags & FT_STYLE_FLAG_ITALIC;

  /* FontBBox may be all zero. */
  if ( d.ascender <= 0 || d.descender > 0 )
  {
    d.ascender  = import->box.yMax;
    d.descender = import->box.yMin;
  }
  d.gap = face->height - d.ascender + d.descender;
  d.gap = d.gap > 0 ? d.gap : 0;
  return d;
}

/* The number that a version such as "001.005" begins with, in 16.16. */
static int64_t
revision_of( const char* version )
{
  double number = version ? strtod( version, NULL ) : 0;

  return llround( ( number > 0 && number < INT16_MAX ? number : 1 ) * 65536 );
}

static bool
add_head( Import* import, const Description* d )
{
  const Field head[] = { { 4, 0x00010000 },
                         { 4, revision_of( d->info.version ) },
                         { 4, 0 },
                         { 4, 0x5F0F3CF5 },
                         { 2, 1 }, /* the baseline is at 0 */
                         { 2, import->face->units_per_EM },
                         { 8, UNIX_EPOCH }, /* for the same bytes each time */
                         { 8, UNIX_EPOCH },
                         { 8, 0 },
                         { 2, d->bold + 2 * d->italic },
                         { 2, 8 }, /* the smallest readable size */
                         { 2, 2 }, /* the direction hint, always 2 */
                         { 4, 0 } };

  return add_fields( import, "head", head, COUNT_OF( head ) );
}

static bool
add_counts( Import* import, const Description* d )
{
  const double slope = tan( -d->angle * M_PI / 180 );

  const Field maxp[] = { { 4, 0x00005000 }, { 2, import->num_glyphs } };
  const Field hhea[] = { { 4, 0x00010000 },
                         { 2, d->ascender },
                         { 2, d->descender },
                         { 2, d->gap },
                         { 8, 0 },
                         { 2, slope != 0 ? 1000 : 1 }, /* the caret's rise */
                         { 2, lround( 1000 * slope ) },
                         { 12, 0 },
                         { 2, import->num_glyphs } };

  return add_fields( import, "maxp", maxp, COUNT_OF( maxp ) ) &&
         add_fields( import, "hhea", hhea, COUNT_OF( hhea ) );
}

static FT_Pos
height_of( FT_Face face, const char* letter )
{
  FT_UInt glyph = FT_Get_Name_Index( face, letter );

  return glyph && !FT_Load_Glyph( face, glyph, FT_LOAD_NO_SCALE )
           ? face->glyph->metrics.horiBearingY
           : 0;
}

static bool
add_os2( Import* import, const Description* d )
{
  FT_Face        face = import->face;
  const int64_t  em   = face->units_per_EM;
  const unsigned selection =
    ( d->bold ? SELECTION_BOLD : 0 ) | ( d->italic ? SELECTION_ITALIC : 0 );

  const Field os2[] = {
    { 2, 3 },
    { 2, import->average_advance },
    { 2, d->weight },
    { 2, 5 }, /* of normal width */
    { 2, FT_Get_FSType_Flags( face ) },

    /* Subscripts, superscripts and strikeout: sizes, then offsets. */
    { 2, em * 65 / 100 },
    { 2, em * 60 / 100 },
    { 4, em * 75 / 1000 },
    { 2, em * 65 / 100 },
    { 2, em * 60 / 100 },
    { 4, em * 35 / 100 },
    { 2,
      face->underline_thickness > 0 ? face->underline_thickness : em / 20 },
    { 2, em / 4 },

    { 12, 0 }, /* no class and no PANOSE */
    { 4, import->unicode_ranges[0] },
    { 4, import->unicode_ranges[1] },
    { 8, 0 },
    { 4, TAG( "    " ) }, /* no vendor */
    { 2, selection ? selection : SELECTION_REGULAR },
    { 2, import->first_character },
    { 2, import->last_character },
    { 2, d->ascender },
    { 2, d->descender },
    { 2, d->gap },
    { 2, import->box.yMax }, /* Windows cuts off what lies beyond these */
    { 2, -import->box.yMin },
    { 4, import->code_pages },
    { 4, 0 },
    { 2, height_of( face, "x" ) },
    { 2, height_of( face, "H" ) },
    { 4, ' ' }, /* the default character and the one that breaks words */
    { 2, 2 } /* the longest context is a pair */ };

  return add_fields( import, "OS/2", os2, COUNT_OF( os2 ) );
}

/* FontInfo's bytes are taken for Latin 1. */
static void
put_name( Job* job, Bytes* records, Bytes* strings, int id, const char* text )
{
  const size_t length = text ? strnlen( text, MAX_NAME_LENGTH ) : 0;

  const Field record[] = { { 2, 3 }, /* Windows, Unicode, English */
                           { 2, 1 },
                           { 2, 0x0409 },
                           { 2, id },
                           { 2, 2 * (int64_t)length },
                           { 2, (int64_t)strings->count } };

  if ( length )
    put_fields( job, records, record, COUNT_OF( record ) );
  for ( size_t i = 0; i < length; i++ )
    put_int( job, strings, 2, (uint8_t)text[i] );
}

/* A family has four styles, so any other words move to its name. */
static void
name_family( char* family, size_t size, FT_Face face, const Description* d )
{
  static const char* const styles[] = { "Regular", "Roman",   "Normal",
                                        "Italic",  "Oblique", "Bold" };

  const size_t count = COUNT_OF( styles ) - !d->bold;
  const char*  word  = face->style_name ? face->style_name : "";

  snprintf( family, size, "%s",
            face->family_name ? face->family_name : "Untitled" );
  while ( *word )
  {
    size_t length = strcspn( word, " " ), used = strlen( family ), i = 0;

    while ( i < count &&
            strncmp( word, styles[i], strlen( styles[i] ) ) != 0 )
      i++;
    if ( i < count )
      length = strlen( styles[i] );
    else if ( length )
      snprintf( family + used, size - used, " %.*s", (int)length, word );
    word += length ? length : 1;
  }
}

static bool
add_name( Import* import, const Description* d )
{
  static const char* const styles[] = { "Regular", "Bold", "Italic",
                                        "Bold Italic" };

  Job*        job  = import->job;
  FT_Face     face = import->face;
  const char* own  = FT_Get_Postscript_Name( face );
  Bytes       name = { 0 }, strings = { 0 };
  char        family[CONVERT_TEXT_SIZE], version[CONVERT_TEXT_SIZE];

  name_family( family, sizeof( family ), face, d );
  snprintf( version, sizeof( version ), "Version %.3f",
            (double)revision_of( d->info.version ) / 65536 );

  put_zeros_to( job, &name, 6 );
  put_name( job, &name, &strings, 0, d->info.notice );
  put_name( job, &name, &strings, 1, family );
  put_name( job, &name, &strings, 2, styles[d->bold + 2 * d->italic] );
  put_name( job, &name, &strings, 3, own );
  put_name( job, &name, &strings, 4,
            d->info.full_name ? d->info.full_name : own );
  put_name( job, &name, &strings, 5, version );
  put_name( job, &name, &strings, 6, own );
  if ( face->family_name && strcmp( family, face->family_name ) != 0 )
  {
    put_name( job, &name, &strings, 16, face->family_name );
    put_name( job, &name, &strings, 17, face->style_name );
  }

  set_int( &name, 2, 2, (int64_t)name.count / 12 );
  set_int( &name, 4, 2, (int64_t)name.count );
  put_span( job, &name, span_of( &strings ) );
  free( strings.items );
  return cv_add_table( job, &import->tables, "name", &name );
}

static void
put_glyph_names( Import* import, Bytes* post )
{
  Job* job = import->job;

  put_int( job, post, 2, import->num_glyphs );
  for ( uint32_t i = 0; i < import->num_glyphs; i++ )
    put_int( job, post, 2, i ? NUM_STANDARD_NAMES + i - 1 : 0 );

  for ( uint32_t i = 1; i < import->num_glyphs; i++ )
  {
    char name[GLYPH_NAME_SIZE];

    if ( FT_Get_Glyph_Name( import->face, i, name, sizeof( name ) ) ||
         !*name )
      snprintf( name, sizeof( name ), "glyph%u", (unsigned)i );
    put_int( job, post, 1, (int64_t)strlen( name ) );
    put_span( job, post, ( Span ){ (uint8_t*)name, strlen( name ) } );
  }
}

static bool
add_post( Import* import, const Description* d )
{
  FT_Face    face  = import->face;
  const bool named = FT_HAS_GLYPH_NAMES( face ) &&
                     import->num_glyphs <= UINT16_MAX - NUM_STANDARD_NAMES;

  /* PostScript gives the middle of the underline, and OpenType its top. */
  const Field header[] = {
    { 4, named ? 0x00020000 : 0x00030000 },
    { 4, llround( d->angle * 65536 ) },
    { 2, face->underline_position + face->underline_thickness / 2 },
    { 2, face->underline_thickness },
    { 4, FT_IS_FIXED_WIDTH( face ) },
    { 16, 0 } };

  Bytes post = { 0 };

  put_fields( import->job, &post, header, COUNT_OF( header ) );
  if ( named )
    put_glyph_names( import, &post );
  else if ( FT_HAS_GLYPH_NAMES( face ) )
    cv_note( import->job,
             "Removed the glyph names: 'post' cannot hold so many." );
  return cv_add_table( import->job, &import->tables, "post", &post );
}

bool
cv_import_headers( Import* import )
{
  const Description d = describe( import );

  return add_head( import, &d ) && add_counts( import, &d ) &&
         add_os2( import, &d ) && add_name( import, &d ) &&
         add_post( import, &d );
}
