"""Notes on the values of properties."""

from checker.model.text import Text

WORDS = {
    "value_refused": Text("Значение не принято. {}", "A value was not taken. {}"),
}
