/* All three engines are loaded and called the same way, through pointers. */

#include "worker.h"

#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>

#include <freetype/ftmm.h>
#include <freetype/ftoutln.h>
#include <hb-ot.h>

#include "stock.h"

#define CALL( worker, function )                                             \
  ( (__typeof__( function )*)dlsym( ( worker )->code, #function ) )

enum
{
  MAX_AXES = 64,
  HALF_WAY = 0x8000
};

/* Newer than the HarfBuzz headers that may be installed. */
typedef void ( *Draw_Glyph )( hb_font_t*,
                              hb_codepoint_t,
                              hb_draw_funcs_t*,
                              void* );

struct Worker
{
  void*    code;
  Job      job;
  uint32_t num_glyphs;

  FT_Library library;
  FT_Face    face;

  hb_font_t*       font;
  hb_draw_funcs_t* draw_funcs;
};

static void
check( bool failed, const char* what )
{
  if ( !failed )
    return;
  fprintf( stderr, "bench-load: cannot %s\n", what );
  exit( EXIT_FAILURE );
}

static int
count_line( const FT_Vector* to, void* count )
{
  (void)to;
  ++*(size_t*)count;
  return 0;
}

static int
count_conic( const FT_Vector* control, const FT_Vector* to, void* count )
{
  (void)control;
  return count_line( to, count );
}

static int
count_cubic( const FT_Vector* a,
             const FT_Vector* b,
             const FT_Vector* to,
             void*            count )
{
  (void)a;
  return count_conic( b, to, count );
}

static void
count_hb_line( hb_draw_funcs_t* funcs,
               void*            count,
               hb_draw_state_t* state,
               float            x,
               float            y,
               void*            data )
{
  (void)funcs, (void)state, (void)x, (void)y, (void)data;
  ++*(size_t*)count;
}

static void
count_hb_conic( hb_draw_funcs_t* funcs,
                void*            count,
                hb_draw_state_t* state,
                float            ax,
                float            ay,
                float            x,
                float            y,
                void*            data )
{
  (void)ax, (void)ay;
  count_hb_line( funcs, count, state, x, y, data );
}

static void
count_hb_cubic( hb_draw_funcs_t* funcs,
                void*            count,
                hb_draw_state_t* state,
                float            ax,
                float            ay,
                float            bx,
                float            by,
                float            x,
                float            y,
                void*            data )
{
  (void)ax, (void)ay;
  count_hb_conic( funcs, count, state, bx, by, x, y, data );
}

static void
open_harfbuzz( Worker* worker, Font font )
{
  hb_blob_t* blob = CALL( worker, hb_blob_create )(
    (const char*)font.data, (uint32_t)font.size, HB_MEMORY_MODE_READONLY,
    NULL, NULL );
  hb_face_t*       face  = CALL( worker, hb_face_create )( blob, 0 );
  hb_draw_funcs_t* funcs = CALL( worker, hb_draw_funcs_create )();

  worker->num_glyphs = CALL( worker, hb_face_get_glyph_count )( face );
  worker->font       = CALL( worker, hb_font_create )( face );
  worker->draw_funcs = funcs;

  if ( worker->job.varied )
  {
    const uint32_t num_axes =
      CALL( worker, hb_ot_var_get_axis_count )( face );
    int coords[MAX_AXES];

    check( num_axes == 0 || num_axes > MAX_AXES, "vary a font" );
    for ( size_t n = 0; n < MAX_AXES; n++ )
      coords[n] = HALF_WAY / 4; /* 2.14 */
    CALL( worker, hb_font_set_var_coords_normalized )
    ( worker->font, coords, num_axes );
  }

  CALL( worker, hb_draw_funcs_set_move_to_func )
  ( funcs, count_hb_line, NULL, NULL );
  CALL( worker, hb_draw_funcs_set_line_to_func )
  ( funcs, count_hb_line, NULL, NULL );
  CALL( worker, hb_draw_funcs_set_quadratic_to_func )
  ( funcs, count_hb_conic, NULL, NULL );
  CALL( worker, hb_draw_funcs_set_cubic_to_func )
  ( funcs, count_hb_cubic, NULL, NULL );

  CALL( worker, hb_face_destroy )( face );
  CALL( worker, hb_blob_destroy )( blob );
}

static void
open_freetype( Worker* worker, Font font )
{
  FT_Fixed axes[MAX_AXES];

  for ( size_t n = 0; n < MAX_AXES; n++ )
    axes[n] = HALF_WAY;

  check( CALL( worker, FT_Init_FreeType )( &worker->library ) ||
           CALL( worker, FT_New_Memory_Face )( worker->library, font.data,
                                               (FT_Long)font.size, 0,
                                               &worker->face ) ||
           CALL( worker, FT_Set_Pixel_Sizes )( worker->face, 0, 16 ),
         "open a font" );

  if ( worker->job.varied )
    check( CALL( worker, FT_Set_Var_Blend_Coordinates )(
             worker->face, COUNT_OF( axes ), axes ),
           "vary a font" );

  worker->num_glyphs = (uint32_t)worker->face->num_glyphs;
}

Worker*
worker_new( Engine engine, Font font, Job job )
{
  const char* libraries[] = { BUILD_DIR "/lib/libfreetype.so.6",
                              STOCK_LIBRARY,
                              BUILD_DIR "/bench/libharfbuzz-peer.so" };

  void* code = dlopen( libraries[engine], RTLD_NOW | RTLD_LOCAL );

  if ( !code || !font.data )
    return NULL;

  Worker* worker = calloc( 1, sizeof *worker );

  if ( !worker )
    abort();
  worker->code = code;
  worker->job  = job;
  if ( engine == HARFBUZZ )
    open_harfbuzz( worker, font );
  else
    open_freetype( worker, font );
  return worker;
}

static void
run_harfbuzz( Worker* worker )
{
  const Draw_Glyph draw =
    (Draw_Glyph)dlsym( worker->code, "hb_font_draw_glyph" );
  size_t segments = 0;

  for ( uint32_t glyph = 0; glyph < worker->num_glyphs; glyph++ )
    draw( worker->font, glyph, worker->draw_funcs, &segments );
  check( segments < worker->num_glyphs, "draw with HarfBuzz" );
}

static void
run_freetype( Worker* worker )
{
  const FT_Outline_Funcs funcs = { count_line,  count_line, count_conic,
                                   count_cubic, 0,          0 };

  __typeof__( FT_Load_Glyph )*        load = CALL( worker, FT_Load_Glyph );
  __typeof__( FT_Outline_Decompose )* decompose =
    CALL( worker, FT_Outline_Decompose );

  const FT_Int32 flags    = worker->job.load_flags;
  size_t         segments = 0;
  FT_Error       error    = 0;

  for ( uint32_t glyph = 0; glyph < worker->num_glyphs; glyph++ )
  {
    error |= load( worker->face, glyph, flags );
    if ( flags & FT_LOAD_NO_SCALE )
      error |= decompose( &worker->face->glyph->outline, &funcs, &segments );
  }
  check( error, "load every glyph" );
}

void
worker_run( Worker* worker )
{
  if ( worker->font )
    run_harfbuzz( worker );
  else
    run_freetype( worker );
}

void
worker_free( Worker* worker )
{
  if ( !worker )
    return;
  if ( worker->font )
  {
    CALL( worker, hb_font_destroy )( worker->font );
    CALL( worker, hb_draw_funcs_destroy )( worker->draw_funcs );
  }
  else
    CALL( worker, FT_Done_FreeType )( worker->library );
  free( worker );
}
