"""The numbers that a rule states: plain, computed, listed, or one for each category."""

from collections.abc import Callable
from typing import Any, get_args

from checker.engine.language.functions import expect
from checker.engine.language.scope import Compiled, RuleFault, Scope, constant
from checker.facts.subject import FLAG, LIST, NUMBER
from checker.model.problems import quoted
from checker.model.text import Text, join
from checker.model.values import CategoryLetter, RefusedValue, category_letter, plain_number

CATEGORIES: tuple[str, ...] = get_args(CategoryLetter)


def compile_value(
    stated: Any, expression: Callable[[str], Compiled], category: Compiled
) -> Compiled:
    if isinstance(stated, bool):
        return constant(stated, FLAG, str(stated).lower())
    if isinstance(stated, dict):
        options = by_category(stated)
        if lacking := [letter for letter in CATEGORIES if letter not in options]:
            raise RuleFault(
                Text("нет значения для категории ", "no value for category ") + join(lacking)
            )
        compiled = {key: compile_value(item, expression, category) for key, item in options.items()}
        return _chosen_by(category, compiled)
    if isinstance(stated, list):
        numbers = tuple(map(plain_number, stated))
        if None in numbers or not numbers:
            raise RuleFault(Text("в списке должны быть числа", "the list must hold numbers"))
        return constant(numbers, LIST, f"[{', '.join(map(str, stated))}]")
    if (value := plain_number(stated)) is not None:
        return constant(value, NUMBER, f"{value:g}")
    return expression(str(stated))


def by_category(stated: dict[str, Any]) -> dict[str, Any]:
    try:
        options = {category_letter(key): value for key, value in stated.items()}
    except RefusedValue as error:
        raise RuleFault(error.cause) from None
    for key in options:
        if key not in CATEGORIES:
            raise RuleFault(
                quoted(key) + Text(" — не категория (А, Б, В)", " is not a category (А, Б, В)")
            )
    return options


def _chosen_by(category: Compiled, options: dict[str, Compiled]) -> Compiled:
    first = options[CATEGORIES[0]]
    if len({expect(option, first.kind).text for option in options.values()}) == 1:
        return first

    def run(scope: Scope) -> Any:
        letter = scope.assumed_category or category.run(scope)
        return None if letter is None else options[letter].run(scope)

    text = ", ".join(f"{letter}: {option.text}" for letter, option in options.items())
    literal = all(option.literal for option in options.values())
    return Compiled(run, first.kind, None, f"{{{text}}}", literal)
