"""What the training lines say: invoice text, thinned with words and codes so that no vocabulary is trusted."""

import random
import string
from collections.abc import Callable
from random import choice, choices, randint

from alphabet import ACCENTED, PRINTABLE, printable, script_of
from draws import chance

# Longer lines cost more to train on and teach no more: the network sees about a dozen characters at a time.
LONGEST_LINE = 30
SCRIPT_SHARES = {"latin": 79, "cyrillic": 13, "greek": 8}
_RARE = sorted(c for c in PRINTABLE - set(string.ascii_letters + string.digits + " ") if script_of(c) == "latin")
_CURRENCIES = [*"€€€€$$$££₺₺₹₹¥", "EUR", "USD", "GBP", "CHF", "Kč", "zł", "TL", "PLN", "CZK", "DT", "Rs."]
_CURRENCIES += ["kr", "Ft", "lei", "R$", "₽", "₴", "руб.", "грн", "лв."]
_GREEK_CAPITALS = str.maketrans("ΆΈΉΊΌΎΏ", "ΑΕΗΙΟΥΩ")
_CONSONANTS = [*"bbccddffgghhjkkllmmnnppqrrssttvwxyz", "ch", "ng", "sh", "st", "tr", "ll", "rn", ""]


def _digits(count: int) -> str:
    return "".join(choices("00112345678900123456789", k=count))


def _amount() -> str:
    point = choice(".,")
    whole = f"{int(10 ** random.uniform(-0.5, choice((2, 3, 4, 7)))):,}"
    whole = whole.replace(",", choice(("", " ", "'" if chance(0.2) else "", *("," if point == "." else ".") * 3)))
    count = choice((2, 2, 2, 2, 2, 2, 2, 2, 1, 3, 3, 4))
    text = whole + point + ("0" * count if chance(0.3) else _digits(count))
    if chance(0.25):
        sign, gap = choice(_CURRENCIES) if chance(0.8) else _capitals(randint(1, 3)), choice(("", " "))
        text = sign + gap + text if chance(0.5) else text + gap + sign
    if chance(0.2):
        text = choice(("-{}", "-{}", "−{}", "- {}", "{}-", "({})", "{}%", "{} %", "+{}", "*{}", "@{}", "={}")).format(
            text
        )
    return text


def _capitals(count: int) -> str:
    return "".join(choices(string.ascii_uppercase, k=count))


def _code() -> str:
    def part() -> str:
        return _digits(randint(1, 7)) if chance(0.65) else _capitals(randint(1, 4))

    separator = choice(("", "", "", "-", "-", "/", " ", ".", ":", "_"))
    return part() + "".join((separator if chance(0.8) else "") + part() for _ in range(randint(0, 3)))


def _look_alikes() -> str:
    """A code in which only the shapes tell O from 0, I from 1, S from 5 and B from 8."""
    pools = ("000011158" + string.digits, "OOOOIIISBZGQD" + string.ascii_uppercase)
    first = randint(0, 1)
    return "".join("".join(choices(pools[(first + run) % 2], k=randint(1, 4))) for run in range(randint(2, 5)))


def _spaced_digits() -> str:
    """As in telephone, account and register numbers and written-out dates, where only the gap tells of a space."""
    gap = choice((" ", " ", " ", " ", ", ", ". ", " - ", " / "))
    groups = [_digits(randint(1, 4)) for _ in range(randint(2, 5 if gap == " " else 3))]
    return choice(("", "", "", "+", _capitals(2))) + gap.join(groups)


def _date() -> str:
    parts = [f"{randint(1, 31):02}", f"{randint(1, 12):02}", str(randint(1995, 2039))[choice((0, 0, 2)) :]]
    time = f"{randint(0, 23):02}:{randint(0, 59):02}" + choice(("", f":{randint(0, 59):02}")) + choice(("", "", " PM"))
    date = choice("//..-").join(parts if chance(0.75) else parts[::-1])
    return choice((date, date, time, f"{date} {time}"))


def _count() -> str:
    number = int(10 ** random.uniform(0, choice((1, 1, 2, 3)))) if chance(0.93) else 0
    forms = (
        "{}%",
        "{} %",
        "{}x",
        "{} x",
        "{} X",
        "x{}",
        "{} ×",
        "#{}",
        "{}.",
        "({})",
        "n° {}",
        "Nº {}",
        "№ {}",
        "№{}",
        "{} шт",
        "{} г.",
        "{} m²",
        "{} m³",
        "{}l",
        "§ {}",
        "@{}%",
        "@ {}",
        '{}"',
        "({}%)",
    )
    return choice(forms).format(number) if chance(0.35) else str(number)


def _invented_word() -> str:
    syllables = (choice(_CONSONANTS) + choice("aaaeeiioouuy") for _ in range(randint(1, 3)))
    return "".join(syllables) + (choice(_CONSONANTS) if chance(0.6) else "")


def _rare_word() -> str:
    letters = list(_invented_word() if chance(0.7) else _digits(randint(1, 4)))
    for _ in range(randint(1, 2)):
        letters.insert(randint(0, len(letters)), choice(_RARE if chance(0.6) else ACCENTED))
    return "".join(letters)


def _punctuated(word: str) -> str:
    forms = ("{},", "{},", "{}.", "{}.", "{}:", "{}:", "{} :", ": {}", "({})", "({})", "{} -", "{} &", "{} /", "{}!")
    rarer = ("[{}]", '"{}"', "{}'s", "l’{}", "{};", "{}?", "*{}", "** {} **", "{} |", "{} •", "{} –", "{} #", "<{}>")
    return choice((*forms, "«{}»", "{} №") if chance(0.8) else rarer).format(word)


def _in_capitals(text: str) -> str:
    """Greek capitals drop their accents."""
    return text.upper().translate(_GREEK_CAPITALS)


class Texts:
    def __init__(self, generated: list[str], words: dict[str, list[str]]) -> None:
        self._generated: dict[str, list[str]] = {script: [] for script in SCRIPT_SHARES}
        self._words: dict[str, list[list[str]]] = {script: [] for script in SCRIPT_SHARES}
        for line in filter(None, (printable(line).strip() for line in generated)):
            self._generated[script_of(line)].append(line)
        for listed in words.values():
            self._words[script_of(listed[len(listed) // 2])].append(listed)
        self._english = self._words["latin"][0]
        self._script = "latin"
        kinds: dict[Callable[[], str], float] = {
            self._invoice_line: 37,
            self._phrase: 22,
            self._mixture: 12,
            _amount: 14,
            _code: 5,
            _date: 3,
            _look_alikes: 2,
            _spaced_digits: 3,
            _count: 5,
            self._address: 1.5,
            lambda: choice((choice("-–*:/%€$#&+=x"), _capitals(randint(1, 3)))): 2.5,
        }
        self._kinds, self._weights = list(kinds), list(kinds.values())

    def line(self) -> str:
        (self._script,) = choices(list(SCRIPT_SHARES), list(SCRIPT_SHARES.values()))
        text = _shortened(printable(choices(self._kinds, self._weights)[0]()))
        if chance(0.015):
            text += choice(("", " ")) + choice("...-_") * randint(6, 14) + choice(("", " " + _amount()))
        return text

    def _invoice_line(self) -> str:
        line = choice(self._generated[self._script] or [self._phrase()])
        return _in_capitals(line) if chance(0.17) else line.title() if chance(0.06) else line

    def _word(self, words: list[str]) -> str:
        # The shorter of two, since word lists are mostly long inflected forms and print is mostly short words.
        listed = min(choice(words), choice(words), key=len)
        return listed if self._script != "latin" or chance(0.85) else _invented_word()

    def _phrase(self) -> str:
        words = choice(self._words[self._script]) if self._script != "latin" or chance(0.85) else self._english
        case = choice((str, str.capitalize, _in_capitals))
        parts = [case(self._word(words)) for _ in range(randint(1, 3))]
        return " ".join(_punctuated(part) if chance(0.2) else part for part in parts)

    def _mixture(self) -> str:
        def known() -> str:
            return choice(self._invoice_line().split() or [_count()])

        makers = (_amount, _code, _count, _count, _rare_word, _rare_word, _invented_word, known, known)
        if self._script != "latin":
            makers = (_amount, _code, _count, _date, _invented_word, known, known, known, known)
        case = choice((str, str.capitalize, _in_capitals, _in_capitals))
        parts = [case(choice(makers)()) for _ in range(randint(2, 4))]
        text = "".join(
            (_punctuated(p) if chance(0.25) else p) + (" " if chance(0.88) else choice("-/.:,")) for p in parts
        )
        return text[:-1]

    def _address(self) -> str:
        name, host = (self._word(self._english) for _ in range(2))
        ending = choice(("com", "com", "net", "org", "co.uk", "fr", "de", "cz", "com.tr", "es", "it", "nl", "pl", "eu"))
        return choice(("{}@{}.{}", "{}@{}.{}", "www.{}{}.{}", "https://{1}.{2}/{0}")).format(name, host, ending)


def _shortened(text: str) -> str:
    """A run of whole words from anywhere in the text."""
    if len(text) > LONGEST_LINE:
        words = text.split(" ")
        while len(words) > 1 and sum(map(len, words)) + len(words) > LONGEST_LINE:
            words.pop(choice((0, -1)))
        text = " ".join(words)[:LONGEST_LINE]
    return text.strip() or _count()
