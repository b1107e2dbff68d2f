"""The position in which each window of a room counts: closed, or letting air in."""

from checker.facts.elements.facade import Window
from checker.facts.fact import Fact, Method, concluded
from checker.model.labels import LABELS
from checker.model.text import Text

POSITION = Method(
    "window_position",
    Text(
        "при принудительной вентиляции окна закрыты, иначе в режиме проветривания",
        "closed with mechanical ventilation, else ventilating",
    ),
)
VENTED = Method(
    "window_position",
    Text(
        "окна закрыты: помещение проветривается через открытый клапан",
        "windows closed: an open air inlet ventilates the room",
    ),
)


def window_rating(window: Window, aired: bool) -> Fact:
    """Return RA,тран in the position in which the window keeps its room supplied with air."""
    if not aired or not _airs_its_room(window):
        return window.ra_tran
    mechanical = window.building.mechanical_ventilation
    if mechanical.value is None:
        return concluded(f"{window.address}.ra_tran(in use)", LABELS["ra_tran"], None, [mechanical])
    rating = window.ra_tran if mechanical.value else _ventilating(window)
    address = f"{window.address}.ra_tran(in use)"
    return concluded(address, rating.label, rating.value, [rating, mechanical], POSITION)


def _airs_its_room(opening: Window) -> bool:
    """Any window does; a door or a vent, where it is rated in a ventilating position."""
    kind = opening.opening.kind
    return kind == "window" or (kind != "passage" and opening.ra_tran_ventilating.value is not None)


def _ventilating(window: Window) -> Fact:
    """An open window is no better than a closed one."""
    opened, closed = window.ra_tran_ventilating, window.ra_tran
    is_known = opened.value is not None and closed.value is not None
    return closed if is_known and closed.value < opened.value else opened
