"""What a layer is made of, by the catalogue in materials.yaml."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path

from checker.cache import shipped_yaml
from checker.model.fabric import LayerRole


@dataclass(frozen=True)
class Material:
    role: LayerRole
    words: str
    unless: str | None = None
    density: float | None = None
    ru: str = ""
    en: str = ""

    def is_named(self, name: str) -> bool:
        excepted = self.unless and re.search(self.unless, name)
        return not excepted and bool(re.search(self.words, name))


@cache
def _catalogue() -> list[Material]:
    return [Material(**entry) for entry in shipped_yaml(Path(__file__).with_suffix(".yaml"))]


@lru_cache(maxsize=4096)
def materials_in(name: str | None) -> tuple[Material, ...]:
    """Return the entries that a name matches, the decisive one first."""
    spaced = re.sub(r"_|(?<=[a-z])(?=[A-Z])", " ", (name or "")[:500])
    plain = " ".join(spaced.lower().replace("ё", "е").split())
    return tuple(material for material in _catalogue() if material.is_named(plain))
