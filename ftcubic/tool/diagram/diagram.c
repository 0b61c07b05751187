#include "tool/diagram/diagram.h"

#include <math.h>

#include <freetype/ftbbox.h>
#include <freetype/ftoutln.h>

#include "tool/font/fault_words.h"
#include "tool/diagram/plot.h"

enum
{
  MARGIN       = 20,
  LEGEND_WIDTH = 216,
  ROW          = 22,
  NOTE_ROW     = 19,
  MAX_FAULTS   = 3,

  /* Around the glyph, for point numbers and the names of metrics. */
  SIDE_ROOM = 84,
  END_ROOM  = 44
};

/* The first character that maps to the glyph, or 0. */
static uint32_t
character_of( const Char_Map* map, FT_UInt glyph )
{
  Mapping mapping = charmap_from( map, 0 );

  while ( mapping.glyph != 0 && mapping.glyph != glyph )
    mapping = charmap_from( map, mapping.character + 1 );
  return mapping.character;
}

static double
draw_faults( const Plot* plot, Point pen, double room )
{
  const Diagram*    diagram     = plot->diagram;
  FT_Cubic_Glyph    description = plot->description;
  const Label_Style alert       = { 14, COLOUR_ALERT, 0, room };
  bool              explained   = false;
  char              text[LINE_SIZE];

  for ( FT_UInt32 i = 0; i < description->num_faults; i++ )
  {
    const FT_Cubic_Fault* fault = &description->faults[i];

    explained = explained || fault->error;
    if ( i > MAX_FAULTS )
      continue;
    pen.y += NOTE_ROW;
    if ( i < MAX_FAULTS )
      label_draw( plot->painter, alert, pen, "%s: %s",
                  fault->error ? "Error" : "Warning",
                  fault_text( diagram->font, diagram->glyph, fault, text ) );
    else
      label_draw( plot->painter, alert, pen, "and %u more",
                  description->num_faults - MAX_FAULTS );
  }
  if ( description->error && !explained )
  {
    pen.y += NOTE_ROW;
    label_draw( plot->painter, alert, pen, "Error: %s",
                error_text( description->error ) );
  }
  return pen.y;
}

/* Returns where the heading ends. */
static double
draw_heading( const Plot* plot, Area area, const char* artwork )
{
  const Diagram* diagram = plot->diagram;
  const uint32_t character =
    character_of( &diagram->font->characters, diagram->glyph );
  const double room = area.width - 2 * MARGIN;
  Point        pen  = { area.x + MARGIN, area.y + 32 };
  char         text[LINE_SIZE], style[ITEM_SIZE];

  const double used =
    16 + label_draw(
           plot->painter, ( Label_Style ){ 20, COLOUR_TEXT, 0, room / 2 },
           pen, "%s", glyph_label( diagram->font, diagram->glyph, text ) );

  snprintf( text, sizeof text, "glyph %u", diagram->glyph );
  if ( character )
    append( text, sizeof text, ", U+%04X", character );
  if ( diagram->style.size > 0 )
    append( text, sizeof text, "; %s", style_text( &diagram->style, style ) );
  else
    append( text, sizeof text, "; %d units per em",
            diagram->font->face->units_per_EM );
  if ( plot->home.description )
    append_location( text, sizeof text, diagram->font, -1 );
  label_draw( plot->painter,
              ( Label_Style ){ 14, COLOUR_QUIET, 0, room - used },
              ( Point ){ pen.x + used, pen.y }, "%s", text );

  pen.y += 4;
  if ( plot->description->num_terms > 0 )
  {
    pen.y += NOTE_ROW;
    label_draw( plot->painter,
                ( Label_Style ){ 14, mark_colour( LINE_OPERAND ), 0, room },
                pen, "Formula: %s",
                formula_text( diagram->font, plot->description, text ) );
  }
  if ( *artwork )
  {
    pen.y += NOTE_ROW;
    label_draw( plot->painter, ( Label_Style ){ 14, COLOUR_FOCUS, 0, room },
                pen, "Artwork: %s", artwork );
  }
  return draw_faults( plot, pen, room ) + 12;
}

static double
rounded( FT_Pos value )
{
  return round( (double)value / 64 * 100 ) / 100;
}

static void
draw_fact( const Plot*   plot,
           Point*        pen,
           const char*   name,
           const FT_Pos* values,
           int           count )
{
  const Label_Style quiet = { 13, COLOUR_QUIET, 0, 0 };
  const double      width = LEGEND_WIDTH - 2 * MARGIN;
  const double used = label_draw( plot->painter, quiet, *pen, "%s", name );
  char         text[ITEM_SIZE] = "";

  for ( int i = 0; i < count; i++ )
    append( text, sizeof text, "%s%g", i ? " to " : "",
            rounded( values[i] ) );
  label_draw( plot->painter,
              ( Label_Style ){ 13, COLOUR_TEXT, 1, width - used - 4 },
              ( Point ){ pen->x + width, pen->y }, "%s", text );
  pen->y += NOTE_ROW;
}

static void
draw_facts( const Plot* plot, Point pen )
{
  const FT_BBox exact = plot->exact_box, control = plot->control_box;

  if ( plot->description->error )
    return;
  draw_fact( plot, &pen, "advance", &plot->advance, 1 );
  if ( plot->home.description )
    draw_fact( plot, &pen, "default advance", &plot->home.advance, 1 );
  if ( plot->description->stored.n_points == 0 )
    return;
  draw_fact( plot, &pen, "left bearing", &exact.xMin, 1 );
  draw_fact( plot, &pen, "right bearing",
             ( FT_Pos[] ){ plot->advance - exact.xMax }, 1 );
  draw_fact( plot, &pen, "exact x", ( FT_Pos[] ){ exact.xMin, exact.xMax },
             2 );
  draw_fact( plot, &pen, "exact y", ( FT_Pos[] ){ exact.yMin, exact.yMax },
             2 );
  draw_fact( plot, &pen, "control x",
             ( FT_Pos[] ){ control.xMin, control.xMax }, 2 );
  draw_fact( plot, &pen, "control y",
             ( FT_Pos[] ){ control.yMin, control.yMax }, 2 );
}

static void
draw_legend( const Plot* plot, Point pen )
{
  const Mark cubic = font_has( plot->diagram->font, FT_CUBIC_FACE_BSPLINE )
                       ? MARK_KNOT
                       : MARK_CUBIC;

  for ( Mark mark = 0; mark < MARK_COUNT; mark++ )
  {
    const bool counted =
      plot_shows( plot, PART_POINTS ) &&
      ( mark <= MARK_QUADRATIC || mark == cubic || mark == MARK_IMPLIED );

    if ( !counted && plot->uses[mark] == 0 )
      continue;
    mark_sample( plot->painter->cr, mark,
                 ( Point ){ pen.x + 13.5, pen.y - 4.5 } );
    label_draw( plot->painter, ( Label_Style ){ 13, COLOUR_TEXT, 0, 0 },
                ( Point ){ pen.x + 36, pen.y }, "%s", mark_name( mark ) );
    if ( counted )
      label_draw( plot->painter, ( Label_Style ){ 13, COLOUR_QUIET, 1, 0 },
                  ( Point ){ pen.x + LEGEND_WIDTH - 2 * MARGIN, pen.y },
                  "%zu", plot->uses[mark] );
    pen.y += ROW;
  }
  if ( plot->unnumbered > 0 )
  {
    label_draw( plot->painter, ( Label_Style ){ 13, COLOUR_ALERT, 0, 0 }, pen,
                "no room for %zu number%s", plot->unnumbered,
                plural( plot->unnumbered ) );
    pen.y += ROW;
  }
  if ( plot->unpaired > 0 )
  {
    label_draw( plot->painter, ( Label_Style ){ 13, COLOUR_ALERT, 0, 0 }, pen,
                "no default for %zu point%s", plot->unpaired,
                plural( plot->unpaired ) );
    pen.y += ROW;
  }
  draw_facts( plot, ( Point ){ pen.x, pen.y + 12 } );
}

/* The glyph must be in the slot. */
static void
measure( Plot* plot )
{
  FT_GlyphSlot slot = plot->diagram->font->face->glyph;

  if ( plot->description->error )
    return;
  plot->advance = lround( (double)slot->advance.x *
                          font_pixel_scale( plot->diagram->font ) );
  FT_Outline_Get_CBox( &slot->outline, &plot->control_box );
  if ( FT_Outline_Get_BBox( &slot->outline, &plot->exact_box ) )
    plot->exact_box = plot->control_box;
}

/* Around the points, here and at home, and any artwork. */
static FT_BBox
box_to_show( const Plot* plot )
{
  const Art_Extent* art = &plot->art_extent;
  FT_BBox           box, home = { 0, 0, 0, 0 };

  FT_Outline_Get_CBox( &plot->description->stored, &box );
  if ( plot->home.description )
    FT_Outline_Get_CBox( &plot->home.description->stored, &home );
  return ( FT_BBox ){
    lround(
      fmin( fmin( (double)box.xMin, (double)home.xMin ), 64 * art->low.x ) ),
    lround( fmin( fmin( (double)box.yMin, (double)home.yMin ),
                  -64 * art->high.y ) ),
    lround(
      fmax( fmax( (double)box.xMax, (double)home.xMax ), 64 * art->high.x ) ),
    lround( fmax( fmax( (double)box.yMax, (double)home.yMax ),
                  -64 * art->low.y ) ) };
}

static void
fit( Plot* plot, Diagram* diagram )
{
  const Area    area = plot->area;
  const double  em   = diagram->style.size > 0
                         ? diagram->style.size
                         : diagram->font->face->units_per_EM;
  const FT_BBox box  = box_to_show( plot );

  const double left  = fmin( 0, (double)box.xMin / 64 );
  const double right = fmax(
    fmax( (double)plot->advance, (double)box.xMax ) / 64, left + em / 4 );
  const double bottom =
    fmin( diagram->whole_em ? -0.22 * em : 0, (double)box.yMin / 64 );
  const double top =
    fmax( diagram->whole_em ? 0.78 * em : em / 4, (double)box.yMax / 64 );
  const double scale = fmin(
    fmax( area.width - 2 * SIDE_ROOM, area.width / 2 ) / ( right - left ),
    fmax( area.height - 2 * END_ROOM, area.height / 2 ) / ( top - bottom ) );

  diagram->centre =
    ( Point ){ area.x + area.width / 2, area.y + area.height / 2 };
  plot->scale  = scale * diagram->zoom;
  plot->origin = ( Point ){ round( diagram->centre.x + diagram->pan.x -
                                   plot->scale * ( left + right ) / 2 ),
                            round( diagram->centre.y + diagram->pan.y +
                                   plot->scale * ( bottom + top ) / 2 ) };
}

bool
diagram_draw( Painter* painter, Diagram* diagram, Area area )
{
  Plot plot = { .painter = painter, .diagram = diagram };
  char artwork[LINE_SIZE];

  /* All else that loads into the slot comes first. */
  artwork_text( diagram->font, diagram->glyph, artwork );
  plot.art =
    artwork_choose( diagram->font, diagram->glyph, diagram->style.size );
  if ( diagram->style.size > 0 && plot.art.kind != ART_OUTLINE )
    plot.art_extent =
      brush_measure( diagram->font, &diagram->style, &plot.art );
  if ( plot_shows( &plot, PART_MOVES ) )
    plot.home = home_load( diagram );
  plot.description =
    glyph_describe( diagram->font, diagram->glyph, &diagram->style );
  if ( !plot.description )
  {
    home_free( &plot.home );
    return false;
  }
  diagram->error = plot.description->error;
  measure( &plot );

  const double top = draw_heading( &plot, area, artwork );

  plot.area = ( Area ){ area.x + MARGIN, top,
                        fmax( 1, area.width - MARGIN - LEGEND_WIDTH ),
                        fmax( 1, area.y + area.height - MARGIN - top ) };
  fit( &plot, diagram );

  const bool ready = placer_open( &plot.placer, plot.area );

  if ( ready )
  {
    fill_area( painter->cr,
               ( Area ){ plot.area.x - 1, top - 1, plot.area.width + 2,
                         plot.area.height + 2 },
               COLOUR_RULE );
    fill_area( painter->cr, plot.area, COLOUR_WHITE );
    push_clip( painter->cr, plot.area );
    plot_shapes( &plot );
    plot_points( &plot );
    cairo_restore( painter->cr );
    draw_legend(
      &plot, ( Point ){ plot.area.x + plot.area.width + MARGIN, top + 14 } );
    placer_close( &plot.placer );
  }
  diagram->pixel_failure = plot.pixel_failure;
  FT_Cubic_Done_Glyph( plot.description );
  home_free( &plot.home );
  return ready;
}
