#include "tool/layout/pair_table.h"

#include "tool/layout/limits.h"

/* With this advance, a glyph that is not attached lands far away. */
#define FAR_ADVANCE ( 1 << 24 )

static const Offset no_offset = { .applies = false };

typedef struct Measure_
{
  Prober*         prober;
  Pair_Kind       kind;
  Pair_Signatures signatures;

  /* For each script, the first that has the same lookups and direction. */
  uint8_t like[ANY_SCRIPT];
  bool    scripts_differ;
  bool    legacy; /* some script falls back on `kern` */

  Classes sides[2];
  Offset* cells; /* by the classes of both */

} Measure;

static void
select_script( Measure* measure, size_t script )
{
  const Setting setting = { STAGE_POSITIONING,
                            measure->prober->scripts->list[script], 0, 0, 0 };

  prober_select( measure->prober, &setting,
                 pair_kind_silences( measure->kind ) );
}

static bool
has_kern_feature( const Prober* prober, hb_script_t script )
{
  return hb_ot_layout_language_find_feature(
    prober_face( prober, STAGE_POSITIONING ), HB_OT_TAG_GPOS,
    prober_script_index( prober, STAGE_POSITIONING, script ),
    HB_OT_LAYOUT_DEFAULT_LANGUAGE_INDEX, HB_TAG( 'k', 'e', 'r', 'n' ), NULL );
}

/* Groups the scripts, and adds the lookups of them all to `chosen`. */
static void
group_scripts( Measure* measure, hb_set_t* chosen )
{
  const Scripts* scripts = measure->prober->scripts;
  hb_set_t*      lookups = hb_set_create();
  uint64_t       signatures[ANY_SCRIPT];

  for ( size_t i = 0; i < scripts->count; i++ )
  {
    const bool legacy =
      measure->kind == PAIRS_KERNING &&
      !has_kern_feature( measure->prober, scripts->list[i] );

    select_script( measure, i );
    hb_set_clear( lookups );
    prober_collect_lookups( measure->prober, lookups );
    hb_set_union( chosen, lookups );

    signatures[i] = 2U * legacy + script_runs_leftwards( scripts->list[i] );
    for ( hb_codepoint_t lookup = HB_SET_VALUE_INVALID;
          hb_set_next( lookups, &lookup ); )
      signatures[i] =
        signature_with( signature_with( signatures[i], 0 ), lookup );
    for ( measure->like[i] = 0;
          signatures[measure->like[i]] != signatures[i]; )
      measure->like[i]++;
    measure->scripts_differ |= measure->like[i] != 0;
    measure->legacy |= legacy;
  }
  hb_set_destroy( lookups );
}

static uint8_t
script_group( const Measure* measure, int32_t glyph )
{
  const uint8_t script = measure->prober->scripts->of_glyph[glyph];

  return !measure->scripts_differ ? 0
         : script == ANY_SCRIPT   ? ANY_SCRIPT
                                  : measure->like[script];
}

static bool
find_classes( Measure* measure )
{
  Prober*      prober = measure->prober;
  hb_face_t*   face   = prober_face( prober, STAGE_POSITIONING );
  const size_t count  = prober->repertoire->glyphs.count;
  hb_set_t*    chosen = hb_set_create();

  group_scripts( measure, chosen );
  pair_signatures_add( &measure->signatures, prober, measure->kind, chosen );
  hb_set_destroy( chosen );
  if ( measure->legacy )
    pair_signatures_add_legacy( &measure->signatures, prober );

  for ( int side = 0; side < 2; side++ )
  {
    uint64_t* signatures = measure->signatures.sides[side];

    /* A lookup may pass over a class of glyphs, or any set of marks. */
    for ( uint32_t glyph = 0; glyph < count; glyph++ )
      if ( signatures[glyph] )
      {
        const uint64_t type = hb_ot_layout_get_glyph_class( face, glyph );
        const uint64_t self =
          type == HB_OT_LAYOUT_GLYPH_CLASS_MARK ? glyph : 0;

        signatures[glyph] = signature_with(
          signatures[glyph],
          self << 32 | type << 8 | script_group( measure, (int32_t)glyph ) );
      }
    if ( !classes_of_signatures( &measure->sides[side], signatures, count ) )
      return false;
  }
  return !prober->failed;
}

static int32_t
clamped( int64_t value )
{
  return (int32_t)( value < -MAX_OFFSET  ? -MAX_OFFSET
                    : value > MAX_OFFSET ? MAX_OFFSET
                                         : value );
}

/* From the origin of the glyph on the left to that of the one on the right. */
static int64_t
distance( const hb_glyph_position_t places[2], bool leftwards )
{
  return (int64_t)places[leftwards].x_advance - places[leftwards].x_offset +
         places[!leftwards].x_offset;
}

static Offset
measure_pair( Measure* measure, const int32_t pair[2] )
{
  Prober*    prober    = measure->prober;
  const bool leftwards = prober->properties.direction == HB_DIRECTION_RTL;
  hb_glyph_position_t alone[2] = { { 0 } };

  /* What a glyph gets alone has a probe of its own. */
  for ( int side = 0; side < 2; side++ )
    if ( hb_set_has( measure->signatures.loners,
                     (hb_codepoint_t)pair[side] ) )
    {
      const Shaped shaped = prober_run( prober, &pair[side], 1 );

      if ( shaped.count == 1 )
        alone[side] = shaped.positions[0];
    }

  const Shaped shaped = prober_run( prober, pair, 2 );

  if ( shaped.count != 2 )
    return no_offset;

  const hb_glyph_position_t* places = shaped.positions;
  const int64_t              x =
    distance( places, leftwards ) - distance( alone, leftwards );
  const int64_t y = (int64_t)places[1].y_offset - places[0].y_offset -
                    alone[1].y_offset + alone[0].y_offset;
  const int64_t around = (int64_t)places[0].x_advance + places[1].x_advance -
                         alone[0].x_advance - alone[1].x_advance - x;

  if ( measure->kind == PAIRS_KERNING )
    return ( Offset ){ clamped( x ), clamped( y ), clamped( around ),
                       x || y || around };
  if ( llabs( x ) > FAR_ADVANCE / 2 ||
       !( x || y || places[1].x_offset || measure->kind == PAIRS_CURSIVE ) )
    return no_offset;
  return ( Offset ){ clamped( leftwards ? -x : x ), clamped( y ), 0, true };
}

/* A pair with no script of its own takes the first that does something. */
static void
measure_in_script( Measure* measure, uint8_t script )
{
  const Classes *rows = &measure->sides[0], *columns = &measure->sides[1];

  select_script( measure, script );
  for ( size_t row = 0; row < rows->count && !measure->prober->failed; row++ )
    for ( size_t column = 0; column < columns->count; column++ )
    {
      const int32_t pair[2] = { rows->first_item[row],
                                columns->first_item[column] };
      const uint8_t first   = script_group( measure, pair[0] );
      const uint8_t second  = script_group( measure, pair[1] );
      Offset*       cell    = &measure->cells[row * columns->count + column];

      if ( ( first == script || first == ANY_SCRIPT ) &&
           ( second == script || second == ANY_SCRIPT ) && !cell->applies )
        *cell = measure_pair( measure, pair );
    }
}

static bool
measure_all( Measure* measure )
{
  Prober*      prober  = measure->prober;
  Classes*     rows    = &measure->sides[0];
  const size_t columns = measure->sides[1].count;

  if ( columns > 0 && rows->count > MAX_CLASS_PAIRS / columns )
  {
    prober->truncated = true;
    rows->count       = MAX_CLASS_PAIRS / columns;
  }
  measure->cells = allocate( rows->count * columns, sizeof( Offset ) );
  if ( !measure->cells )
    return false;

  prober->advance = measure->kind == PAIRS_KERNING ? 0 : FAR_ADVANCE;
  for ( uint8_t script = 0; script < prober->scripts->count; script++ )
    if ( measure->like[script] == script )
      measure_in_script( measure, script );
  prober->advance = 0;
  return !prober->failed;
}

uint64_t
signature_with_offset( uint64_t signature, Offset offset )
{
  return signature_with( signature_with( signature, (uint32_t)offset.around ),
                         (uint64_t)(uint32_t)offset.x << 32 |
                           (uint32_t)offset.y );
}

Offset
offset_less( Offset a, Offset b )
{
  return ( Offset ){ a.x - b.x, a.y - b.y, a.around - b.around, true };
}

/* Marks of one anchor differ by a constant, so they can share a column: each */
/* column's signature is taken from its first cell, which goes to `tops`.     */
static void
sign_cells( const Measure* measure, uint64_t* signatures[2], Offset* tops )
{
  const size_t columns = measure->sides[1].count;

  for ( size_t row = 0; row < measure->sides[0].count; row++ )
    for ( size_t column = 0; column < columns; column++ )
    {
      const Offset cell = measure->cells[row * columns + column];

      if ( !cell.applies )
        continue;
      if ( !tops[column].applies && measure->kind != PAIRS_KERNING )
        tops[column] = cell;
      signatures[0][row] = signature_with_offset(
        signature_with( signatures[0][row], column ), cell );
      signatures[1][column] =
        signature_with_offset( signature_with( signatures[1][column], row ),
                               offset_less( cell, tops[column] ) );
    }
}

static bool
fill_table( Pair_Table*    table,
            const Measure* measure,
            const Classes  merged[2],
            const Offset*  tops )
{
  table->rows    = merged[0].count;
  table->columns = merged[1].count;
  table->cells   = allocate( table->rows * table->columns, sizeof( Offset ) );
  if ( !table->cells )
    return false;

  for ( size_t row = 0; row < table->rows; row++ )
    for ( size_t column = 0; column < table->columns; column++ )
      table->cells[row * table->columns + column] =
        measure->cells[(size_t)merged[0].first_item[row] *
                         measure->sides[1].count +
                       (size_t)merged[1].first_item[column]];

  for ( size_t i = 0; i < measure->prober->repertoire->glyphs.count; i++ )
  {
    const int32_t row    = measure->sides[0].of_item[i];
    const int32_t column = measure->sides[1].of_item[i];

    if ( row != NO_CLASS && (size_t)row < measure->sides[0].count )
      table->row_of[i] = merged[0].of_item[row];
    if ( column != NO_CLASS )
      table->column_of[i] = merged[1].of_item[column];
    if ( table->column_of[i] != NO_CLASS )
      table->shift_of[i] = offset_less(
        tops[column], tops[merged[1].first_item[table->column_of[i]]] );
  }
  return true;
}

/* Merges the classes that turned out alike, and drops the idle ones. */
static bool
condense( Pair_Table* table, const Measure* measure )
{
  const size_t rows       = measure->sides[0].count,
               columns    = measure->sides[1].count;
  uint64_t* signatures[2] = { allocate( rows, sizeof( uint64_t ) ),
                              allocate( columns, sizeof( uint64_t ) ) };
  Offset*   tops          = allocate( columns, sizeof *tops );
  Classes   merged[2]     = { { NULL, NULL, 0 }, { NULL, NULL, 0 } };
  bool      done          = signatures[0] && signatures[1] && tops;

  if ( done )
    sign_cells( measure, signatures, tops );
  done = done && classes_of_signatures( &merged[0], signatures[0], rows ) &&
         classes_of_signatures( &merged[1], signatures[1], columns ) &&
         fill_table( table, measure, merged, tops );

  for ( int side = 0; side < 2; side++ )
  {
    classes_free( &merged[side] );
    free( signatures[side] );
  }
  free( tops );
  return done;
}

bool
pair_table_start( Pair_Table* table, size_t glyph_count )
{
  *table =
    ( Pair_Table ){ .row_of    = allocate( glyph_count, sizeof( int32_t ) ),
                    .column_of = allocate( glyph_count, sizeof( int32_t ) ),
                    .shift_of  = allocate( glyph_count, sizeof( Offset ) ) };
  if ( !table->row_of || !table->column_of || !table->shift_of )
    return false;
  for ( size_t i = 0; i < glyph_count; i++ )
    table->row_of[i] = table->column_of[i] = NO_CLASS;
  return true;
}

bool
pair_table_take( Pair_Table* table, Prober* prober, Pair_Kind kind )
{
  const size_t count   = prober->repertoire->glyphs.count;
  Measure      measure = {
         .prober     = prober,
         .kind       = kind,
         .signatures = { { allocate( count, sizeof( uint64_t ) ),
                           allocate( count, sizeof( uint64_t ) ) },
                         hb_set_create() } };
  const bool done = pair_table_start( table, count ) &&
                    measure.signatures.sides[0] &&
                    measure.signatures.sides[1] && find_classes( &measure ) &&
                    measure_all( &measure ) && condense( table, &measure );

  for ( int side = 0; side < 2; side++ )
  {
    free( measure.signatures.sides[side] );
    classes_free( &measure.sides[side] );
  }
  hb_set_destroy( measure.signatures.loners );
  free( measure.cells );
  return done;
}

Offset
pair_table_get( const Pair_Table* table, int32_t first, int32_t second )
{
  const int32_t row = table->row_of[first], column = table->column_of[second];

  if ( row == NO_CLASS || column == NO_CLASS )
    return no_offset;

  const Offset cell =
    table->cells[(size_t)row * table->columns + (size_t)column];
  const Offset shift = table->shift_of[second];

  return cell.applies ? ( Offset ){ cell.x + shift.x, cell.y + shift.y,
                                    cell.around, true }
                      : no_offset;
}

void
pair_table_free( Pair_Table* table )
{
  free( table->cells );
  free( table->row_of );
  free( table->column_of );
  free( table->shift_of );
  *table = ( Pair_Table ){ .rows = 0 };
}
