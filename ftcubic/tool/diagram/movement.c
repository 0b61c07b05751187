#include "tool/diagram/movement.h"

#include "tool/font/glyph_lookup.h"

static bool
is_at_default( const Tool_Font* font )
{
  for ( FT_UInt i = 0; font->variation && i < font->variation->num_axis; i++ )
    if ( font->coordinates[i] != font->variation->axis[i].def )
      return false;
  return true;
}

Home
home_load( const Diagram* diagram )
{
  Tool_Font* font  = diagram->font;
  Home       home  = { .advance = 0 };
  FT_Glyph   shape = NULL;

  if ( is_at_default( font ) || !FT_IS_SCALABLE( font->face ) ||
       !font_apply_axes( font, true ) )
    return home;
  home.description = glyph_describe( font, diagram->glyph, &diagram->style );
  home.advance     = font->face->glyph->advance.x;

  /* `FT_Get_Glyph` refuses an advance that 16.16 bits do not hold. */
  font->face->glyph->advance = ( FT_Vector ){ 0, 0 };
  if ( home.description && !home.description->error &&
       !FT_Get_Glyph( font->face->glyph, &shape ) )
    home.shape = (FT_OutlineGlyph)shape;
  if ( !font_apply_axes( font, false ) || !home.shape )
    home_free( &home );
  return home;
}

void
home_free( Home* home )
{
  FT_Cubic_Done_Glyph( home->description );
  FT_Done_Glyph( (FT_Glyph)home->shape );
  *home = ( Home ){ .advance = 0 };
}

/* What is left of one contour. */
typedef struct Cursor_
{
  const FT_Outline* outline;
  int               next, end;

} Cursor;

static Cursor
contour_cursor( const FT_Outline* outline, int contour )
{
  return ( Cursor ){ outline, contour_start( outline, contour ),
                     outline->contours[contour] + 1 };
}

/* The length of the run of on-curve points, or of controls, that is next. */
static int
run_length( Cursor cursor, bool on_curve )
{
  int i = cursor.next;

  while ( i < cursor.end && ( FT_CURVE_TAG( cursor.outline->tags[i] ) ==
                              FT_CURVE_TAG_ON ) == on_curve )
    i++;
  return i - cursor.next;
}

static size_t
pair_run( Cursor from, Cursor to, int count, Move_Visitor visit, void* user )
{
  for ( int i = 0; i < count; i++ )
    visit( point_of( from.outline->points[from.next + i] ),
           point_of( to.outline->points[to.next + i] ), user );
  return (size_t)count;
}

/* Curves are never dropped, so controls pair up in order.  Of lines that */
/* differ in number, only the start is sure.  Returns the points paired.  */
static size_t
pair_contour( Cursor from, Cursor to, Move_Visitor visit, void* user )
{
  size_t paired = 0;

  for ( bool on_curve = true; from.next < from.end && to.next < to.end;
        on_curve      = !on_curve )
  {
    const int had = run_length( from, on_curve );
    const int has = run_length( to, on_curve );

    if ( had != has && ( !on_curve || had == 0 || has == 0 ) )
      break;
    paired += pair_run( from, to, had == has ? has : 1, visit, user );
    from.next += had;
    to.next += has;
  }
  return paired;
}

size_t
home_pair_points( const Home*       home,
                  const FT_Outline* stored,
                  Move_Visitor      visit,
                  void*             user )
{
  const FT_Outline* before   = &home->description->stored;
  size_t            unpaired = (size_t)stored->n_points;

  for ( int i = 0;
        before->n_contours == stored->n_contours && i < stored->n_contours;
        i++ )
  {
    const Cursor from = contour_cursor( before, i );
    const Cursor to   = contour_cursor( stored, i );

    unpaired -= from.end - from.next == to.end - to.next
                  ? pair_run( from, to, to.end - to.next, visit, user )
                  : pair_contour( from, to, visit, user );
  }
  return unpaired;
}
