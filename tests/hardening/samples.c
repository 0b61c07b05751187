#include "samples.h"

const Sample samples[NUM_SAMPLES] = {
  { OWN_FONT( "composite.ttf" ), "auto" },
  { OWN_FONT( "hinted.ttf" ), "auto" },
  { OWN_FONT( "variable.ttf" ), "auto" },
  { OWN_FONT( "invalid.ttf" ), "auto" },
  { OWN_FONT( "upper.ttf" ), "auto" },
  { OWN_FONT( "bspline.ttf" ), "bspline" },
  { OWN_FONT( "formulas.ttf" ), "auto" },
  { OWN_FONT( "formulas-variable.ttf" ), "auto" },
  { OWN_FONT( "formulas-invalid.ttf" ), "auto" },
  { OWN_FONT( "layers.otf" ), "auto" },
  { OWN_FONT( "layers-invalid.otf" ), "auto" } };
