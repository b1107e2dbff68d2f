"""How much of a model was accounted for: its rooms' surfaces, its parts and its ratings."""

from pydantic import Field

from checker.model.values import Model


class Account(Model):
    """One account. Its three amounts add up to all that the model holds."""

    used: int = Field(0, ge=0, description="Went into the description.")
    set_aside: int = Field(0, ge=0, description="Left out for a reason that cannot hide a fault.")
    unsettled: int = Field(0, ge=0, description="Bars a pass, by a note or an unknown finding.")

    @property
    def total(self) -> int:
        return self.used + self.set_aside + self.unsettled


class Accounts(Model):
    """What the reader of a model accounted for."""

    surfaces: Account = Field(description="The boundaries of the rooms, in whole m².")
    parts: Account = Field(description="Walls, slabs, doors, windows, openings and rated things.")
    statements: Account = Field(description="Ratings in the model's properties.")
