"""Usage: damage.py FONT SEED

Writes copies of FONT with one small damage each, at places that SEED picks,
and prints each file's name and the kind of finding that it must give.
"""
import random
import sys

from fontTools.ttLib import TTFont

pick = random.Random(int(sys.argv[2])).choice
font = TTFont(sys.argv[1], recalcBBoxes=False)


def subtables(tag, types, features=None):
    """Those of the lookups that a feature names."""
    if tag not in font:
        return []
    table = font[tag].table
    named = {i for record in table.FeatureList.FeatureRecord
             if not features or record.FeatureTag in features
             for i in record.Feature.LookupListIndex}
    found = [getattr(sub, "ExtSubTable", sub) for i in sorted(named)
             for sub in table.LookupList.Lookup[i].SubTable]
    return [sub for sub in found if sub.LookupType in types]


def change(name, kind, tag, places, alter):
    """Saves the font with one entry of a dictionary altered, or gone for None."""
    if not places:
        return
    holder, key = pick(places)
    old = holder.pop(key)
    if alter:
        holder[key] = alter(old)
    copy = TTFont(sys.argv[1], recalcBBoxes=False)
    copy[tag] = font[tag]
    copy.save(name + ".font")
    holder[key] = old
    print(name + ".font", kind)


def fields(records, name):
    return [(vars(r), name) for r in records if getattr(r, name, 0)]


def entries(dictionaries):
    return [(d, key) for d in dictionaries for key in sorted(d)]


def nudge(number):
    return number + 3


def other(glyph):
    return pick([name for name in font.getGlyphOrder() if name != glyph])


pairs = subtables("GPOS", [2], ["kern"])
marks = subtables("GPOS", [4])
singles = [s.mapping for s in subtables("GSUB", [1])]

change("glyph-pair", "kerning", "GPOS",
       fields([r.Value1 for s in pairs if s.Format == 1
               for p in s.PairSet for r in p.PairValueRecord], "XAdvance"), nudge)
change("class-pair", "kerning", "GPOS",
       fields([c.Value1 for s in pairs if s.Format == 2
               for r in s.Class1Record for c in r.Class2Record], "XAdvance"), nudge)
change("class-member", "kerning", "GPOS",
       entries(s.ClassDef2.classDefs for s in pairs if s.Format == 2), None)
change("base-anchor", "marks", "GPOS",
       fields([a for s in marks for r in s.BaseArray.BaseRecord
               for a in r.BaseAnchor], "XCoordinate"), nudge)
change("mark-anchor", "marks", "GPOS",
       fields([r.MarkAnchor for s in marks for r in s.MarkArray.MarkRecord],
              "YCoordinate"), nudge)
change("cursive-anchor", "positioning", "GPOS",
       fields([r.ExitAnchor for s in subtables("GPOS", [3])
               for r in s.EntryExitRecord], "YCoordinate"), nudge)
change("lost-substitute", "substitution", "GSUB", entries(singles), None)
change("wrong-substitute", "substitution", "GSUB", entries(singles), other)
change("lost-ligature", "substitution", "GSUB",
       entries(s.ligatures for s in subtables("GSUB", [4])), None)
change("context", "substitution", "GSUB",
       [(vars(c), "glyphs") for s in subtables("GSUB", [6])
        if s.Format == 3 and s.SubstLookupRecord
        for c in s.InputCoverage[:1] if len(c.glyphs) > 1], lambda g: g[1:])
change("lost-character", "characters", "cmap", entries([font.getBestCmap()]), None)
change("wrong-character", "characters", "cmap", entries([font.getBestCmap()]), other)
change("descender", "metrics", "hhea", fields([font["hhea"]], "descent"), nudge)
