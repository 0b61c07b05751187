#include "tool/font/face_options.h"

static bool
parse_index( const Option* option, const char* text, void* field )
{
  return parse_integer( option, text, 0, UINT16_MAX, field );
}

const Option reading_options[] = {
  { "cubic-outlines", 0, READING_CHOICES,
    "how to read bit 7 of point flags (default: auto)", parse_choice_text,
    offsetof( Face_Options, reading ) },
  { 0 } };

const Option index_options[] = {
  { "face-index", 0, "N", "the face in a collection, counted from 0",
    parse_index, offsetof( Face_Options, index ) },
  { 0 } };

const Option variation_options[] = {
  { "variations", 0, "LIST", "axis values, such as wght=700,wdth=80",
    parse_string, offsetof( Face_Options, variations ) },
  { "named-instance", 0, "NAME",
    "a named instance, or its number counted from 0", parse_string,
    offsetof( Face_Options, instance ) },
  { 0 } };

const Option colour_options[] = {
  { "color", 0, NULL, "use colour even for glyphs that have plain outlines",
    parse_flag, offsetof( Face_Options, colours.always ) },
  { "font-palette", 0, "N", "the colour palette, counted from 0", parse_index,
    offsetof( Face_Options, colours.palette ) },
  { 0 } };
