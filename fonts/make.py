"""Makes the fonts in this folder from their npm packages. See README.md.

Each is cut down to what the pages use and given a family name of its own, so that no installed font of
the same name can take its place.
"""
import sys
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

GOOGLE = "@expo-google-fonts/"
DEJAVU = "dejavu-fonts-ttf/ttf/"
EVERYTHING = "0-10FFFF"
# Arabic, Hebrew, Lao and the like are better served by a font of the game's own.
SYMBOLS = "20-52F,1D00-2BFF,2C60-2C7F,2E00-2E7F,A720-A7FF,FB00-FB06,FFFD,1F000-1F6FF"
FEATURES = "ccmp,locl,mark,mkmk,kern,liga,lnum,tnum,case,smcp,c2sc,ssty"

FACES = [
    ("Text", "Regular", GOOGLE + "literata/400Regular/Literata_400Regular.ttf", EVERYTHING),
    ("Text", "Italic", GOOGLE + "literata/400Regular_Italic/Literata_400Regular_Italic.ttf", EVERYTHING),
    ("Text", "Bold", GOOGLE + "literata/700Bold/Literata_700Bold.ttf", EVERYTHING),
    ("Text", "Bold Italic", GOOGLE + "literata/700Bold_Italic/Literata_700Bold_Italic.ttf", EVERYTHING),
    ("Sans", "Regular", GOOGLE + "fira-sans/400Regular/FiraSans_400Regular.ttf", EVERYTHING),
    ("Sans", "Bold", GOOGLE + "fira-sans/600SemiBold/FiraSans_600SemiBold.ttf", EVERYTHING),
    ("Display", "Bold", GOOGLE + "alegreya/700Bold/Alegreya_700Bold.ttf", EVERYTHING),
    ("Symbols", "Regular", DEJAVU + "DejaVuSans.ttf", SYMBOLS),
    ("Mono", "Regular", DEJAVU + "DejaVuSansMono.ttf", "20-17F,370-45F,2010-2027,2500-259F"),
    ("Math", "Regular", DEJAVU + "DejaVuMathTeXGyre.ttf", "20-FF,300-3FF,2000-27FF,1D400-1D49B,1D6A4-1D71B"),
]

for role, style, source, unicodes in FACES:
    font = TTFont(Path(sys.argv[1], source), recalcTimestamp=False)
    options = subset.Options(hinting=False, notdef_outline=True, layout_features=FEATURES.split(","))
    options.name_IDs = [0, 5, 13, 14]
    cutter = subset.Subsetter(options)
    cutter.populate(unicodes=set(subset.parse_unicodes(unicodes)) & set(font.getBestCmap()))
    cutter.subset(font)
    family, file = f"Sumwhere {role}", f"Sumwhere{role}-{style.replace(' ', '')}"
    for name_id, text in {1: family, 2: style, 4: f"{family} {style}", 6: file}.items():
        font["name"].setName(text, name_id, 3, 1, 0x409)
    font.save(Path(__file__).with_name(file + ".ttf"))
