#include "sfnt/open.h"

#include <stdio.h>

#include <freetype/ftcubic.h>
#include <freetype/ftparams.h>

FT_Error
sfnt_open_face( FT_Library  library,
                Span        file,
                FT_Long     index,
                const char* reading,
                FT_Face*    face )
{
  char               value[16] = "";
  FT_Parameter       params[]  = { { FT_PARAM_TAG_IGNORE_SBIX, NULL },
                                   { FT_PARAM_TAG_CUBIC_OUTLINES, value } };
  const FT_Open_Args args      = { .flags       = FT_OPEN_MEMORY | FT_OPEN_PARAMS,
                                   .memory_base = file.data,
                                   .memory_size = (FT_Long)file.size,
                                   .num_params  = reading ? 2 : 1,
                                   .params      = params };

  if ( reading )
    snprintf( value, sizeof value, "%s", reading );
  return FT_Open_Face( library, &args, index, face );
}
