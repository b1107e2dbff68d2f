"""The records that claim a sound insulation, and whether anything backs the claim."""

from collections import defaultdict
from collections.abc import Sequence
from typing import ClassVar

from checker.facts.elements.pieces import Piece
from checker.facts.fact import Fact
from checker.facts.insulation.ratings import Ratings
from checker.facts.subject import FLAG, Subject, fact
from checker.facts.survey import Survey
from checker.facts.whole import Whole
from checker.model.fabric import RATINGS, Construction, Rated


class Claim(Subject):
    """A construction in use, or an element or an opening with ratings of its own."""

    name = "claim"
    links: ClassVar[dict[str, type[Subject]]] = {"building": Whole}

    def __init__(self, ratings: Ratings, pieces: Sequence[Piece]) -> None:
        rated = ratings.rated
        super().__init__(rated, ratings.address, ratings.title, rated.id)
        self.rated = rated
        self.building = pieces[0].building
        self.space_ids = [id for piece in pieces for id in piece.space_ids]
        self.ifc = [id for piece in pieces for id in piece.ifc]

    @fact(FLAG)
    def is_backed(self) -> Fact:
        """Every rating cites a test or a calculation. A build-up alone cites nothing."""
        rated, fields = self.rated, _claimed(self.rated)
        origins = (rated.origins.get(field) for field in fields)
        backed = all(rated.evidence or (origin and origin.evidence) for origin in origins)
        return self.concluded("is_backed", bool(fields) and backed)


def claims(survey: Survey) -> list[Claim]:
    in_use: dict[Ratings, list[Piece]] = defaultdict(list)
    for element in (*survey.partitions, *survey.facades):
        for piece in (element, *element.openings):
            for ratings in filter(None, (piece.ratings, piece.ratings.construction)):
                in_use[ratings].append(piece)
    return [Claim(each, pieces) for each, pieces in in_use.items() if _is_a_claim(each.rated)]


def _claimed(rated: Rated) -> list[str]:
    return [field for field in RATINGS if getattr(rated, field) is not None]


def _is_a_claim(rated: Rated) -> bool:
    built_up = isinstance(rated, Construction) and (rated.layers or rated.surface_mass)
    return bool(built_up or _claimed(rated))
