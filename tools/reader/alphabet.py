"""The characters that the reader can write, and how printed text becomes a label."""

import re
import unicodedata

ASCII = "".join(chr(code) for code in range(0x20, 0x7F) if chr(code) != "`")
ACCENTED = "áàâäąçćčďéèêëęěğíìîïĺľłńñňóòôöŕřśşšťúùûüůýÿźżžœæãõåøāēīūģķļņėįųőűățđþ"
CYRILLIC = "абвгдеёжзийклмнопрстуфхцчшщъыьэюяєіїґђјљњћџ"
GREEK = "αβγδεζηθικλμνξοπρστυφχψωάέήίόύώϊϋ"
SIGNS = "€£$₺₹¥₽₴°ºª§×²³µ½®©«»¿¡•№"
LETTERS = "".join(letters + letters.upper() for letters in (ACCENTED, CYRILLIC, GREEK)) + "ßıİðÐșȘţŢς"

# Letters that print alike are one class. The app gives each word the letters of its own script (src/ocr/scripts.ts).
TWINS = {
    **dict(zip("АВЕКМНОРСТХІЈЁЇаеорсухіјёї", "ABEKMHOPCTXIJËÏaeopcyxijëï", strict=True)),
    **dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧΪΫΓΠΦοόκμ", "ABEZHIKMNOPTYXÏŸГПФoóкµ", strict=True)),
    **dict(zip("ÐșȘţŢ", "ĐşŞțȚ", strict=True)),
}
ALPHABET = "".join(c for c in dict.fromkeys(ASCII + LETTERS + SIGNS) if c not in TWINS)
CLASS_OF = {character: index + 1 for index, character in enumerate(ALPHABET)}

# Typographic forms are drawn as they are and read as their plain form: a scan cannot tell most of them apart.
PLAIN_FORM = dict(zip("–—−‘’´`“”„·", "---''''\"\"\"•", strict=True))
PRINTABLE = frozenset(ALPHABET) | frozenset(PLAIN_FORM) | frozenset(TWINS)

# Leaders and rules made of characters carry no meaning, and nobody can count them.
_LEADER = re.compile(r"([-._=~])\1{3,}")
_PLAIN = str.maketrans(PLAIN_FORM | TWINS)
_BASE_LETTER = {"ł": "l", "Ł": "L", "ı": "i", "ø": "o", "Ø": "O", "ß": "ss", "œ": "oe", "Œ": "OE", **PLAIN_FORM}
_SCRIPTS = {"cyrillic": re.compile("[\u0400-\u04ff]"), "greek": re.compile("[\u0386-\u03ce]")}


def script_of(text: str) -> str:
    return next((name for name, letters in _SCRIPTS.items() if letters.search(text)), "latin")


def label_of(printed: str) -> str:
    """What the reader should write for a printed line."""
    return " ".join(_LEADER.sub(" ", printed.translate(_PLAIN)).split())


def printable(text: str) -> str:
    """The text with every kind of space made plain, and without the characters that cannot be read."""
    if PRINTABLE.issuperset(text):
        return text
    return "".join(c for c in unicodedata.normalize("NFC", re.sub(r"\s", " ", text)) if c in PRINTABLE)


def unaccented(character: str) -> str:
    """What a printer that lacks the character prints in its place."""
    return _BASE_LETTER.get(character) or unicodedata.normalize("NFD", character)[0]


def decode(classes: list[int]) -> str:
    """Greedy CTC decoding of the best class of each step."""
    kept = (now for before, now in zip([0, *classes], classes, strict=False) if now not in (0, before))
    return " ".join("".join(ALPHABET[index - 1] for index in kept).split())
