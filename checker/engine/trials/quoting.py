"""Opens a question with its subject and the values that the reviewer is asked about."""

from checker.engine.language.scope import Scope
from checker.engine.packs.pack import Check
from checker.engine.trials.judging import Outcome
from checker.facts.fact import Fact
from checker.model.labels import UNITS
from checker.model.text import Text, join, number


def quote(outcome: Outcome, check: Check) -> None:
    """Put `Bedroom over garage: Rw 35 dB.` before the question, and those facts in its trace."""
    scope = Scope(outcome.subject, band=outcome.band)
    for each in check.quotes:
        each.run(scope)
    words = outcome.subject.in_words() + ": " + join(map(_stated, scope.reads), "; ") + ". "
    opening = Text(*(each[:1].upper() + each[1:] for each in (words.ru, words.en)))
    outcome.message = opening + (outcome.message or "")
    outcome.inputs = [*outcome.inputs, *scope.reads]


def _stated(fact: Fact) -> Text:
    name = (fact.label.symbol or fact.label.words) + " "
    if fact.value is None:
        return name + Text("— нет данных", "not known")
    words = name + number(fact.value, 1)
    if fact.label.unit in UNITS:
        words += " " + UNITS[fact.label.unit]
    return words + Text(" (оценка)", " (estimated)") if fact.guesses else words
