/* ftcubic check: what is wrong with fonts, as lines or JSON. */

#include "tool/audit/audit.h"
#include "tool/commands/cli.h"
#include "tool/base/json.h"
#include "tool/font/tables.h"

typedef struct Settings_
{
  bool         strict, pedantic;
  bool         json;
  Face_Options face;

} Settings;

typedef struct Tally_
{
  const Tool_Font* font;
  char             source[LINE_SIZE / 2]; /* the file, and maybe the face */
  size_t           errors, warnings;
  size_t           advisories; /* among the warnings */
  json_t*          findings;   /* NULL when printing lines */
  bool             out_of_memory;

} Tally;

static const char*
severity( const Finding* finding )
{
  return finding->is_error ? "error" : "warning";
}

static void
print_finding( const Tally* tally, const Finding* finding )
{
  char where[2 * SENTENCE_SIZE] = "", title[TITLE_SIZE];

  if ( font_is_hybrid( tally->font ) )
    append( where, sizeof where, ", '%s'", finding->table );
  if ( finding->glyph >= 0 )
    append( where, sizeof where, ": %s",
            glyph_title( tally->font, (FT_UInt)finding->glyph, title ) );
  append_place( where, sizeof where, finding->place );
  if ( finding->location )
    append( where, sizeof where, ", at %s", finding->location );
  print_line( "%s%s: %s: %s [%s]; %s", tally->source, where,
              severity( finding ), finding->words.breach, finding->words.id,
              finding->words.remedy );
}

/* Adds the keys that only some findings have. */
static json_t*
with_details( json_t* object, const Finding* finding )
{
  const Roll* roll   = finding->roll;
  json_t*     glyphs = roll ? json_array() : NULL;

  for ( size_t i = 0; roll && i < roll->count; i++ )
    glyphs = json_with_item( glyphs, json_integer( roll->glyphs[i] ) );
  if ( ( roll && json_object_set_new( object, "glyphs", glyphs ) ) ||
       ( finding->location &&
         json_object_set_new( object, "location",
                              json_text( finding->location ) ) ) ||
       ( finding->advisory &&
         json_object_set_new( object, "advisory", json_true() ) ) )
  {
    json_decref( object );
    return NULL;
  }
  return object;
}

static json_t*
finding_json( const Tool_Font* font, const Finding* finding )
{
  char name[NAME_SIZE] = "";

  if ( finding->glyph >= 0 )
    glyph_name( font, (FT_UInt)finding->glyph, name );

  json_t* object = json_pack(
    "{ss ss ss so so so so so so ss}", "severity", severity( finding ),
    "rule", finding->words.id, "table", finding->table, "glyph",
    json_index( finding->glyph ), "name", json_text( *name ? name : NULL ),
    "component", json_index( finding->place.component ), "contour",
    json_index( finding->place.contour ), "point",
    json_index( finding->place.point ), "message",
    json_text( finding->words.breach ), "remedy", finding->words.remedy );

  return with_details( object, finding );
}

static void
take_finding( const Finding* finding, void* user )
{
  Tally* tally = user;

  tally->errors += finding->is_error;
  tally->warnings += !finding->is_error;
  tally->advisories += finding->advisory;
  if ( !tally->findings )
    print_finding( tally, finding );
  else if ( json_array_append_new( tally->findings,
                                   finding_json( tally->font, finding ) ) )
    tally->out_of_memory = true;
}

/* `results` gathers the JSON; it is NULL when printing lines. */
static Exit_Status
check_face( Tool_Font* font, const Settings* settings, json_t* results )
{
  const FT_Face face  = font->face;
  const size_t  total = (size_t)face->num_glyphs;
  Tally tally = { .font = font, .findings = results ? json_array() : NULL };

  append( tally.source, sizeof tally.source, "%s", font->path );
  if ( face->num_faces > 1 )
    append( tally.source, sizeof tally.source, ", face %ld",
            face->face_index );

  const bool complete = audit_font( font, take_finding, &tally );

  if ( results &&
       ( json_array_append_new(
           results,
           json_pack( "{so sI sI sI sI so}", "file", json_text( font->path ),
                      "face_index", (json_int_t)face->face_index,
                      "glyph_count", (json_int_t)total, "errors",
                      (json_int_t)tally.errors, "warnings",
                      (json_int_t)tally.warnings, "findings",
                      tally.findings ) ) ||
         tally.out_of_memory ) )
  {
    report_no_memory();
    return STATUS_TROUBLE;
  }
  if ( !complete )
    return STATUS_TROUBLE;
  if ( !results )
    print_line( "%s: %zu glyph%s, %zu error%s, %zu warning%s", tally.source,
                total, plural( total ), tally.errors, plural( tally.errors ),
                tally.warnings, plural( tally.warnings ) );
  return tally.errors > 0 || ( settings->pedantic && tally.warnings > 0 ) ||
             ( settings->strict && tally.warnings > tally.advisories )
           ? STATUS_FINDING
           : STATUS_OK;
}

static Exit_Status
check_file( const char* path, const Settings* settings, json_t* results )
{
  Face_Options options = settings->face;
  const bool   every   = options.index == EVERY_FACE;
  Exit_Status  status  = STATUS_OK;
  Tool_Font    font;

  options.index = every ? 0 : options.index;
  for ( bool more = true; more; options.index++ )
  {
    if ( !font_open( &font, path, &options ) )
    {
      if ( results )
        json_array_append_new(
          results, json_pack( "{so so}", "file", json_text( path ), "error",
                              json_text( last_report() ) ) );
      return STATUS_TROUBLE;
    }
    status = worse_status( status, check_face( &font, settings, results ) );
    more   = every && options.index + 1 < font.face->num_faces &&
           options.index < UINT16_MAX;
    font_close( &font );
  }
  return status;
}

static Exit_Status
run( const void* data, char** operands )
{
  const Settings* settings = data;
  json_t*         results  = settings->json ? json_array() : NULL;
  Exit_Status     status   = STATUS_OK;

  for ( ; *operands && ( results || !settings->json ); operands++ )
    status =
      worse_status( status, check_file( *operands, settings, results ) );
  if ( settings->json &&
       !json_write( json_pack( "{si so}", "version", JSON_REPORT_VERSION,
                               "fonts", results ),
                    "-" ) )
    return STATUS_TROUBLE;
  return status;
}

static const Option options[] = {
  { "strict", 0, NULL, "let warnings fail the check too, but for advice",
    parse_flag, offsetof( Settings, strict ) },
  { "pedantic", 0, NULL, "let every warning fail the check", parse_flag,
    offsetof( Settings, pedantic ) },
  { 0 } };

static const Settings defaults = {
  .face = { .index = EVERY_FACE, .accepts_bitmaps = true, .quiet = true } };

const Command check_command = {
  .name     = "check",
  .summary  = "list the breaches of the rules, and how to mend them",
  .operands = "FONT...",
  .description =
    "Check every glyph of every face, and at every master of a variable "
    "font.  An\n"
    "error means that a glyph cannot be drawn; a warning, that renderers may "
    "draw it\n"
    "differently.  The exit status is 1 if there is an error.  A hybrid is "
    "checked\n"
    "in both 'GLYF' and 'glyf', and the two are compared.\n\n"
    "Warnings that many sound fonts earn, such as overlap-flag and "
    "use-my-metrics,\n"
    "are advice: they fail the check only under --pedantic.",
  .examples      = "  ftcubic check Font.ttf\n"
                   "  ftcubic check --strict --json fonts/*.ttf",
  .min_operands  = 1,
  .max_operands  = ANY_NUMBER,
  .groups        = { { options, 0 },
                     { json_options, offsetof( Settings, json ) },
                     FACE_OPTION_GROUPS( Settings, face ) },
  .defaults      = &defaults,
  .settings_size = sizeof( Settings ),
  .run           = run };
