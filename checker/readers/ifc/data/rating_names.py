"""Which names of properties speak of a sound rating, however an office spells them."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cache

from checker.model.mapping import Entry, PartEntry, PartKind, names_requirement

_LOOK_ALIKES = str.maketrans("авеёкмнопрстух", "abeekmhonpctyx")
_VENDOR = re.compile(r"^(?:adsk|rus|могэ|мгэ|цгэ|spb|bim|ifc|pset|ac|revit|renga)[_. -]+")
_UNIT = re.compile(r"(?<![^\W_])(?:в |in )?(?:db|дб) ?(?P<weighted>\(?[aа])?[)\] .]*$")
_PUNCTUATION = re.compile(r"[\s,._:;()\[\]'′’‘`´ʹ\-–—]+")
_ACTUAL = re.compile(r"факт[а-я]*|достигнут[а-я]*|actual|achieved|vorhanden[a-z]*", re.IGNORECASE)
_SYMBOLS = ("rw", "lnw", "ratran", "raтран")

_START, _END = r"(?<![^\W_])", r"(?![^\W\d_])"
_TRAFFIC = r"r ?[aа] ?(?:тр|tr)[^\W_]*|r ?w ?\+ ?[cс] ?tr"
_IMPACT = r"l ?[nп] ?(?:t ?)?w|[fa]?iic"
_OTHER = r"[fa]?stc|[fa]?iic|oitc|[dl] ?(?:2m ?)?n ?t ?w|d ?n ?w|r ?w ?\+ ?[cс](?: ?tr)?"
_SYMBOL = re.compile(rf"{_START}(?:r ?w|{_TRAFFIC}|{_IMPACT}|{_OTHER}){_END}")
_INSULATION = re.compile(
    r"(?:звуко|шумо|гука|гуко) ?[иі]зол|изоляц.*шум|(?:ударн|воздушн)\w* шум|шумозащит"
    r"|(?:sound|noise) ?(?:insul|isol|reduc|transm|proof|rating|class)|(?:impact|airborne) ?sound"
    r"|a[ck]o?usti\w*? ?(?:rating|insul|isol|perform|class)|акустич\w* (?:класс|рейтинг|характ)"
    r"|schall ?(?:dämm|daemm|schutz)|(?:tritt|luft)schall"
)
# The measures of an insulating layer, absorption, improvements and references to documents.
_NO_RATING = re.compile(
    r"толщин|площад|объ[её]м|масса|плотност|материал|поглощ|улучшен|снижени|протокол|сертификат"
    r"|thick|width|area|volume|densit|material|absor|coeffic|improv|report|certif|dicke|verbesser"
    rf"|[δ∆]|delta|{_START}(?:d ?[lr] ?w|мм|mm){_END}|^[^+]*{_START}[cс] ?tr$"
)
_OTHER_QUANTITY = re.compile(rf"{_START}(?:{_OTHER}){_END}|class|klasse|класс")
_FIELDS = {
    "ra_tran_ventilating": re.compile(r"ventilat|проветрив"),
    "lnw_upward": re.compile(r"upward|снизу вверх"),
    "lnw_sideways": re.compile(r"sideways"),
    "lnw": re.compile(rf"{_START}(?:{_IMPACT}){_END}|ударн|impact|tritt"),
    "ra_tran": re.compile(rf"{_START}(?:{_TRAFFIC})|транспорт|traffic"),
    "rw": re.compile(rf"{_START}r ?w{_END}|воздушн"),
}


class Spellings:
    """Finds the shipped entries whose name a property has, but for its spelling."""

    def __init__(self, lines: Iterable[Entry]) -> None:
        self._by_key: dict[str, list[PartEntry]] = {}
        for line in lines:
            if isinstance(line, PartEntry):
                # Only by its exact name is a window's bare number known to be RA,tran, and not Rw.
                is_open = line.parts == ["window"]
                alike = line.model_copy(update={"labelled_only": True}) if is_open else line
                self._by_key.setdefault(_key(line.name), []).append(alike)
        self._found: dict[str, list[PartEntry]] = {}

    def entries(self, name: str) -> list[PartEntry]:
        """Return the entries for `Ln,w`, `ADSK_Звукоизоляция` or `Звукоизоляция Rw, дБ`."""
        if name not in self._found:
            self._found[name] = self._entries(name) if speaks_of_rating(name) else []
        return self._found[name]

    def _entries(self, name: str) -> list[PartEntry]:
        bare = _ACTUAL.sub("", _VENDOR.sub("", _lowered(name)))
        unit = _UNIT.search(bare)
        key = _key(bare[: unit.start()] if unit else bare)
        for symbol in map(_key, _SYMBOLS):  # Beside words, the symbol tells the quantity.
            if key.removesuffix(symbol) in self._by_key or key.removeprefix(symbol) in self._by_key:
                key = key if key in self._by_key else symbol
        lines = self._by_key.get(key, [])
        is_weighted = unit and unit["weighted"]
        return [line for line in lines if not is_weighted or line.field.startswith("ra_tran")]


@cache
def speaks_of_rating(name: str) -> bool:
    """Tell whether a name is that of a sound insulation, and not of one that is required."""
    words = _words(name)
    is_rating = _SYMBOL.search(words) or _INSULATION.search(words)
    return bool(is_rating) and not _NO_RATING.search(words) and not is_required(name)


def has_symbol(name: str) -> bool:
    return bool(_SYMBOL.search(_words(name)))


def is_required(*names: str) -> bool:
    """Tell whether names, such as a set's and its property's, speak only of what is needed."""
    return any(map(names_requirement, names)) and not any(map(_ACTUAL.search, names))


@cache
def likely_entry(name: str, kind: PartKind | None) -> PartEntry:
    """Return an entry for a property that the table lacks, with the field that it hints at."""
    words = _words(name)
    plain = "ra_tran" if kind == "window" else "rw"
    field = next((field for field, hint in _FIELDS.items() if hint.search(words)), plain)
    is_other = bool(_OTHER_QUANTITY.search(words))
    line = PartEntry(name="-", field="rw", labelled_only=is_other)
    return line.model_copy(update={"name": name, "field": field})


def _lowered(name: str) -> str:
    return unicodedata.normalize("NFKC", name).strip().casefold()


def _key(name: str) -> str:
    return _PUNCTUATION.sub("", _lowered(name)).translate(_LOOK_ALIKES)


def _words(name: str) -> str:
    """Return a name as words in lower case, with look-alike letters in the script of their word."""
    spaced = re.sub(r"(?<=[a-zа-я])(?=[A-ZА-Я])", " ", name)
    return " ".join(map(_in_one_script, _PUNCTUATION.split(_lowered(spaced))))


def _in_one_script(word: str) -> str:
    latin, cyrillic = "aceopxy", "асеорху"
    if word.isascii() or len(word) < 7:  # A symbol such as RAтран mixes the scripts by right.
        return word
    is_latin = 2 * sum(letter.isascii() for letter in word) > len(word)
    return word.translate(str.maketrans(*((cyrillic, latin) if is_latin else (latin, cyrillic))))
