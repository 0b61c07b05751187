#include "convert/instance/pin.h"

#include <stdio.h>
#include <stdlib.h>

#include "convert/base/file_maker.h"
#include "convert/instance/fields.h"
#include "convert/instance/layout.h"
#include "convert/instance/names.h"

#define COLR_STORE 30

/* `VVAR` serves until the glyphs are read. */
static const char* const variation_tables[] = {
  "fvar", "avar", "gvar", "GVAR", "cvar", "HVAR", "MVAR", "STAT" };

static bool
may_pin( const Source* source )
{
  const Span colr = source_table( source, "COLR" );

  if ( source->job->options->curves == CONVERT_TO_KEEP )
    return FAIL( source->job,
                 "an instance has points of its own, which --to keep cannot "
                 "make; use --to mixed, cubic or quadratic" );
  if ( get_u16( colr, 0 ) > 0 && get_uint( colr, COLR_STORE, 4 ) )
    return FAIL(
      source->job,
      "the paints in 'COLR' vary, and cannot be fixed at one location" );
  return cv_spares_varc( source );
}

/* FreeType names a place by the font's own name for it, or by its values. */
static bool
find_postscript_name( const Place* place,
                      long         named,
                      char         name[MAX_NAME_LENGTH + 1] )
{
  FT_Face face = place->source->face;

  if ( named >= 0 && FT_Set_Named_Instance( face, (FT_UInt)named + 1 ) )
    return FAIL( place->source->job, "the font's variations are damaged" );

  const char* found = FT_Get_Postscript_Name( face );

  snprintf( name, MAX_NAME_LENGTH + 1, "%s", found ? found : "" );
  return true;
}

static bool
rewrite_tables( Place* place )
{
  static const char* const needed[] = { "head", "name", "fvar", "MVAR" };

  Source*    source = place->source;
  hb_blob_t* file =
    cv_build_file( source->job, &source->tables, needed, COUNT_OF( needed ) );
  hb_face_t* face = hb_face_create( file, 0 );
  char       postscript_name[MAX_NAME_LENGTH + 1];

  place->font = hb_font_create( face );

  const Style style = cv_find_style( place );
  const bool  ok =
    file && cv_source_move_font( source, place->font ) &&
    cv_pin_layout( place ) && cv_pin_fields( place, &style ) &&
    find_postscript_name( place, style.named, postscript_name ) &&
    cv_pin_names( place, &style, postscript_name );

  hb_font_destroy( place->font );
  hb_face_destroy( face );
  hb_blob_destroy( file );
  return ok;
}

/* Values are kept within their axes, so they may not be those asked for. */
static void
note_place( const Place* place )
{
  char   text[CONVERT_TEXT_SIZE] = "";
  size_t used                    = 0;

  for ( FT_UInt i = 0; i < place->variation->num_axis && used < sizeof text;
        i++ )
  {
    char tag[5] = "";

    hb_tag_to_string( (hb_tag_t)place->variation->axis[i].tag, tag );
    if ( place->design[i] != place->variation->axis[i].def )
      used += (size_t)snprintf( text + used, sizeof text - used, "%s%s=%g",
                                used ? "," : "", tag,
                                (double)place->design[i] / 65536 );
  }
  cv_note( place->source->job, "Took the instance at %s.",
           used ? text : "the default" );
}

static bool
pin( Source*          source,
     const FT_MM_Var* variation,
     FT_Fixed*        design,
     FT_Fixed*        normalized )
{
  const Convert_Options* options = source->job->options;
  const FT_UInt          count   = variation->num_axis;
  Place                  place   = { source, variation, design, NULL };

  for ( FT_UInt i = 0; i < count; i++ )
  {
    const FT_Var_Axis* axis = variation->axis + i;
    const FT_Fixed     value =
      i < options->num_axes ? options->location[i] : axis->def;

    design[i] = value < axis->minimum   ? axis->minimum
                : value > axis->maximum ? axis->maximum
                                        : value;
  }

  if ( FT_Set_Var_Design_Coordinates( source->face, count, design ) ||
       FT_Get_Var_Blend_Coordinates( source->face, count, normalized ) )
    return FAIL( source->job, "the font's variations are damaged" );

  note_place( &place );

  /* Naming needs the face at the design values, so it is moved last. */
  return cv_source_set_location( source, normalized, count ) &&
         rewrite_tables( &place ) &&
         cv_source_move( source, normalized, count );
}

bool
cv_pin_instance( Source* source )
{
  Job*       job       = source->job;
  FT_MM_Var* variation = NULL;

  if ( !job->options->location )
    return true;
  if ( !may_pin( source ) )
    return false;
  if ( FT_Get_MM_Var( source->face, &variation ) )
    return FAIL( job, "the font is not variable, and so has no instances" );

  FT_Fixed* values =
    cv_allocate( job, 2 * (size_t)variation->num_axis, sizeof *values );
  const bool ok =
    values && pin( source, variation, values, values + variation->num_axis );

  free( values );
  FT_Done_MM_Var( source->library, variation );

  cv_note( job, "Removed the variations%s.",
           source_table( source, "STAT" ).size ? " and 'STAT'" : "" );
  for ( size_t i = 0; i < COUNT_OF( variation_tables ); i++ )
    cv_remove_table( &source->tables, TAG( variation_tables[i] ) );
  source->is_instance = true;
  return ok;
}
