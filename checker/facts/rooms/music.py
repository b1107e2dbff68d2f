"""Tells described music from the other sources of a room."""

import re

from checker.model.sources import Source

_MUSIC = re.compile(
    r"(?<![^\W\d_])(music|loudspeaker|sound.system|karaoke|orchestra"
    r"|музык[аи]|музыкальн\w+ сопровожд|громкоговорител|звукоусил|караоке|оркестр)",
    re.IGNORECASE,
)


def is_music(source: Source) -> bool:
    """Tell whether a source is named as music, is no machine, and has its sound power by band.

    No other field will do: a dishwasher fluctuates too.
    """
    machine = source.details.machine if source.details else None
    is_plant = source.source_kind not in (None, "other") or machine not in (None, "other")
    return bool(source.lw and not is_plant and _MUSIC.search(f"{source.id} {source.name or ''}"))
