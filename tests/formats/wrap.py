"""Usage: wrap.py FONTS_DIR OUTPUT_DIR

Has fontTools put the project's fonts in containers.  No table is parsed, since
fontTools may not know bit 7 or the upper-case tables.
"""
import sys

from fontTools.ttLib import TTCollection, TTFont, woff2

NAMES = ["variable", "undeclared", "hinted", "upper", "hybrid", "formulas"]
fonts, output = sys.argv[1:]


def read(name):
    return TTFont(f"{fonts}/{name}.ttf", recalcBBoxes=False, recalcTimestamp=False)


# It would otherwise rewrite `glyf` to pad the glyphs.
woff2.WOFF2Writer._normaliseGlyfAndLoca = lambda *arguments, **options: None

for name in NAMES:
    font = read(name)
    font.flavor = "woff"
    font.save(f"{output}/{name}.woff")
    font.flavor = "woff2"
    font.flavorData = woff2.WOFF2FlavorData(transformedTables=())
    font.save(f"{output}/{name}.woff2")

collection = TTCollection()
collection.fonts = [read(name) for name in NAMES]
collection.save(f"{output}/all.ttc")
