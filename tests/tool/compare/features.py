"""Usage: features.py FONT SOURCE.fea...

Gives FONT the features of each source, as SOURCE.ttf.  A line such as
"# instance Bold wght=700" adds a named instance.
"""
import re
import sys

from fontTools.feaLib.builder import addOpenTypeFeatures
from fontTools.ttLib import TTFont
from fontTools.ttLib.tables._f_v_a_r import NamedInstance

for path in sys.argv[2:]:
    font = TTFont(sys.argv[1])
    addOpenTypeFeatures(font, path)
    with open(path) as source:
        for name, tag, value in re.findall(r"# instance (\S+) (\w+)=(\d+)", source.read()):
            instance = NamedInstance()
            instance.subfamilyNameID = font["name"].addName(name)
            instance.coordinates = {tag: int(value)}
            font["fvar"].instances.append(instance)
    font.save(path.replace(".fea", ".ttf"))
