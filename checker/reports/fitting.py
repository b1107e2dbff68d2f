"""Fits words and numbers to a format: its characters, its width and its digits."""

import math

from checker.model.text import Text


def shortened(words: str, letters: int) -> str:
    return words if len(words) <= letters else words[: max(letters - 1, 0)].rstrip() + "…"


def tenths(value: float) -> Text:
    """Write one decimal place even where it is zero, so that a column lines up."""
    english = f"{value:.1f}"
    return Text(english.replace(".", ","), english)


def and_more(count: int) -> Text:
    """Return what follows a list that was cut short by `count`, or nothing if it was not."""
    return Text(f" и ещё {count}", f" and {count} more") if count > 0 else Text("", "")


def round_length(most: float) -> float:
    """Return the length of a scale bar: the largest of 1, 2, 5, 10, 20… that fits in `most`."""
    decade = 10.0 ** math.floor(math.log10(most))
    return max(step * decade for step in (1, 2, 5) if step * decade <= most * 1.0001)
