#include "tool/layout/prober.h"

#include <stdio.h>
#include <time.h>

#include "tool/layout/limits.h"

/* Glyphs go in as characters past Unicode's last. */
#define FIRST_CODE ( LAST_CHARACTER + 1 )

enum
{
  RUNS_PER_CLOCK_READING = 1024
};

bool
tag_is_among( hb_tag_t tag, const char* tags )
{
  for ( ; *tags; tags += TAG_SIZE )
    if ( tag == hb_tag_from_string( tags, 4 ) )
      return true;
  return false;
}

static hb_blob_t*
without_positioning( hb_face_t* face, hb_tag_t tag, void* tables )
{
  (void)face;
  return tag_is_among( tag, "GPOS kern kerx trak " )
           ? NULL
           : hb_face_reference_table( tables, tag );
}

static hb_blob_t*
without_substitution( hb_face_t* face, hb_tag_t tag, void* tables )
{
  (void)face;
  return tag_is_among( tag, "GSUB morx mort trak " )
           ? NULL
           : hb_face_reference_table( tables, tag );
}

static hb_bool_t
get_glyph( hb_font_t*      font,
           void*           prober,
           hb_codepoint_t  code,
           hb_codepoint_t* glyph,
           void*           user )
{
  (void)font;
  (void)prober;
  (void)user;
  *glyph = code - FIRST_CODE;
  return code >= FIRST_CODE;
}

static hb_position_t
get_advance( hb_font_t* font, void* prober, hb_codepoint_t glyph, void* user )
{
  (void)font;
  (void)glyph;
  (void)user;
  return ( (const Prober*)prober )->advance;
}

static hb_bool_t
get_origin( hb_font_t*     font,
            void*          prober,
            hb_codepoint_t glyph,
            hb_position_t* x,
            hb_position_t* y,
            void*          user )
{
  (void)font;
  (void)prober;
  (void)glyph;
  (void)user;
  *x = *y = 0;
  return true;
}

static void
copy_location( Prober* prober, hb_font_t* font )
{
  const FT_MM_Var* variation = prober->font->variation;
  const FT_UInt    axes      = variation ? variation->num_axis : 0;
  FT_Fixed*        blend     = allocate( axes, sizeof *blend );
  int*             location  = allocate( axes, sizeof *location );

  if ( !blend || !location )
    prober->failed = true;
  else if ( axes &&
            !FT_Get_Var_Blend_Coordinates( prober->font->face, axes, blend ) )
  {
    for ( FT_UInt i = 0; i < axes; i++ )
      location[i] = (int)FT_MulDiv( blend[i], 1, 4 );
    hb_font_set_var_coords_normalized( font, location, axes );
  }
  free( blend );
  free( location );
}

static hb_font_t*
create_font( Prober* prober, hb_reference_table_func_t get_table )
{
  hb_face_t* face =
    hb_face_create_for_tables( get_table, prober->font->tables, NULL );

  hb_face_set_upem( face, (unsigned)prober->repertoire->em );
  hb_face_set_glyph_count( face, (unsigned)prober->repertoire->glyphs.count );

  hb_font_t*       font      = hb_font_create( face );
  hb_font_funcs_t* functions = hb_font_funcs_create();

  hb_font_funcs_set_nominal_glyph_func( functions, get_glyph, NULL, NULL );
  hb_font_funcs_set_glyph_h_advance_func( functions, get_advance, NULL,
                                          NULL );
  hb_font_funcs_set_glyph_v_advance_func( functions, get_advance, NULL,
                                          NULL );
  hb_font_funcs_set_glyph_v_origin_func( functions, get_origin, NULL, NULL );
  hb_font_set_funcs( font, functions, prober, NULL );
  copy_location( prober, font );
  hb_font_funcs_destroy( functions );
  hb_face_destroy( face );
  return font;
}

static double
thread_seconds( void )
{
  struct timespec now = { 0, 0 };

  clock_gettime( CLOCK_THREAD_CPUTIME_ID, &now );
  return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

void
prober_open( Prober*           prober,
             Tool_Font*        font,
             const Repertoire* repertoire,
             const Scripts*    scripts )
{
  *prober = ( Prober ){ .font       = font,
                        .repertoire = repertoire,
                        .scripts    = scripts,
                        .buffer     = hb_buffer_create(),
                        .deadline = thread_seconds() + MAX_PROBING_SECONDS };

  prober->fonts[STAGE_SUBSTITUTION] =
    create_font( prober, without_positioning );
  prober->fonts[STAGE_POSITIONING] =
    create_font( prober, without_substitution );
  hb_buffer_set_unicode_funcs( prober->buffer, hb_unicode_funcs_get_empty() );
}

void
prober_close( Prober* prober )
{
  hb_buffer_destroy( prober->buffer );
  for ( int stage = 0; stage < STAGE_COUNT; stage++ )
    hb_font_destroy( prober->fonts[stage] );
}

hb_tag_t
stage_table( Stage stage )
{
  return stage == STAGE_SUBSTITUTION ? HB_OT_TAG_GSUB : HB_OT_TAG_GPOS;
}

hb_face_t*
prober_face( const Prober* prober, Stage stage )
{
  return hb_font_get_face( prober->fonts[stage] );
}

static unsigned
select_script( const Prober* prober,
               Stage         stage,
               hb_script_t   script,
               hb_tag_t*     chosen )
{
  hb_tag_t tags[HB_OT_MAX_TAGS_PER_SCRIPT];
  unsigned count = LENGTH_OF( tags ), index;

  hb_ot_tags_from_script_and_language( script, HB_LANGUAGE_INVALID, &count,
                                       tags, NULL, NULL );
  hb_ot_layout_table_select_script( prober_face( prober, stage ),
                                    stage_table( stage ), count, tags, &index,
                                    chosen );
  return index;
}

unsigned
prober_script_index( const Prober* prober, Stage stage, hb_script_t script )
{
  return select_script( prober, stage, script, NULL );
}

static void
add_feature( Prober* prober, hb_tag_t tag, uint32_t value )
{
  prober->features[prober->feature_count++] = ( hb_feature_t ){
    tag, value, HB_FEATURE_GLOBAL_START, HB_FEATURE_GLOBAL_END };
}

void
prober_select( Prober* prober, const Setting* setting, const char* silenced )
{
  const bool vertical =
    tag_is_among( setting->feature, "valt vapk vchw vhal vkrn vpal " );
  const bool leftwards =
    !vertical && script_runs_leftwards( setting->script );
  hb_tag_t script = HB_OT_TAG_DEFAULT_SCRIPT;
  char     language[ITEM_SIZE];

  /* A script's own shaper would find no syllables in these codes.  So the */
  /* plain one runs, and a private subtag names the tables' script.        */
  select_script( prober, setting->stage, setting->script, &script );
  snprintf( language, sizeof language, "und-x-hbsc-%08x-hbot-%08x", script,
            setting->language ? setting->language
                              : HB_OT_TAG_DEFAULT_LANGUAGE );
  prober->setting    = *setting;
  prober->properties = ( hb_segment_properties_t ){
    .direction = vertical    ? HB_DIRECTION_TTB
                 : leftwards ? HB_DIRECTION_RTL
                             : HB_DIRECTION_LTR,
    .script    = leftwards ? HB_SCRIPT_PHOENICIAN : HB_SCRIPT_LATIN,
    .language  = hb_language_from_string( language, -1 ) };

  prober->feature_count = 0;
  for ( ; *silenced; silenced += TAG_SIZE )
    add_feature( prober, hb_tag_from_string( silenced, 4 ), 0 );
  if ( setting->feature )
    add_feature( prober, setting->feature, setting->value );
}

void
prober_collect_lookups( const Prober* prober, hb_set_t* lookups )
{
  const Stage stage = prober->setting.stage;
  unsigned    axes;
  const int*  location =
    hb_font_get_var_coords_normalized( prober->fonts[stage], &axes );
  hb_shape_plan_t* plan = hb_shape_plan_create_cached2(
    prober_face( prober, stage ), &prober->properties, prober->features,
    prober->feature_count, location, axes, NULL );

  hb_ot_shape_plan_collect_lookups( plan, stage_table( stage ), lookups );
  hb_shape_plan_destroy( plan );
}

Shaped
prober_run( Prober* prober, const int32_t* glyphs, size_t count )
{
  hb_buffer_t* buffer = prober->buffer;
  Shaped       shaped = { 0, NULL, NULL };

  if ( !prober->failed && ++prober->runs % RUNS_PER_CLOCK_READING == 0 &&
       thread_seconds() > prober->deadline )
  {
    report( "%s: shaping its rules takes more than the limit of %d seconds",
            prober->font->path, MAX_PROBING_SECONDS );
    prober->failed = true;
  }
  if ( prober->failed )
    return shaped;

  hb_buffer_clear_contents( buffer );
  hb_buffer_set_content_type( buffer, HB_BUFFER_CONTENT_TYPE_UNICODE );
  hb_buffer_set_segment_properties( buffer, &prober->properties );
  for ( size_t i = 0; i < count; i++ )
    hb_buffer_add( buffer, FIRST_CODE + (uint32_t)glyphs[i], (unsigned)i );
  hb_shape( prober->fonts[prober->setting.stage], buffer, prober->features,
            prober->feature_count );
  if ( prober->properties.direction == HB_DIRECTION_RTL )
    hb_buffer_reverse( buffer );

  shaped.glyphs    = hb_buffer_get_glyph_infos( buffer, &shaped.count );
  shaped.positions = hb_buffer_get_glyph_positions( buffer, NULL );
  return shaped;
}
