"""Small descriptions with stated levels, and the findings of Table 6.1 on them."""

from checker import check
from checker.model.uses import TERRITORY_USES
from tests.tables.sn_levels_reading import OCTAVES
from tests.tables.support import SN


def describe(places, levels=(), category="Б", **building):
    """`places` maps an id to "building type/use/activity"."""
    spaces, territories = [], []
    for id_, place in places.items():
        building_type, use, *activity = place.split("/")
        if use in TERRITORY_USES:
            territories.append({"id": id_, "use": use})
            continue
        room = {"id": id_, "use": use, "building_type": building_type}
        room |= {"unit": id_} if use in ("bedroom", "living_room") else {}
        spaces.append(room | ({"activity": activity[0]} if activity else {}))
    first_type = next(iter(places.values())).partition("/")[0]
    return {
        "building": {"type": first_type, "category": category, **building},
        "spaces": spaces,
        "territories": territories,
        "levels": list(levels),
    }


def level(id_, at, period, values, character="fluctuating", **fields):
    """`values` is keyed by the table's columns."""
    entry = {"id": id_, "at": at, "period": period, "character": character, "source_kind": "other"}
    entry |= {name: values[name] for name in ("laeq", "lamax") if name in values}
    if character == "steady":
        entry["octaves"] = {f"{band:g}": values[band] for band in OCTAVES if band in values}
        if not is_judged_as_both(character, fields):
            entry.pop("lamax", None)  # the table's maximum would show that the noise fluctuates
    return entry | fields


def is_judged_as_both(character, fields):
    """Impulsive noise is never steady (6.2), and a lift's maximum always counts (11.5.6)."""
    varies = fields.get("impulsive") or fields.get("source_kind") == "lift"
    return character == "steady" and bool(varies)


def judge(description, code=SN):
    return [f for f in check(description, only="6", code=code).findings if f.table == "6.1"]


def column(finding):
    return float(finding.band) if finding.quantity == "level" and finding.band else finding.quantity


def outcomes(findings, subject):
    """Return what was compared for one subject, as sorted (column, row, limit, status)."""
    return in_order(
        (column(f), f.row, f.max, f.status)
        for f in findings
        if f.subject == subject and f.max is not None
    )


def expected(position, limits, character, status, **fields):
    """6.1 judges steady noise by octaves and LA; 6.2 judges the rest by LAeq and LAmax."""
    columns = (*map(float, OCTAVES), "laeq") if character == "steady" else ("laeq", "lamax")
    columns += ("lamax",) * is_judged_as_both(character, fields)
    return in_order((name, position, limits[name], status) for name in columns)


def in_order(rows):
    return sorted(rows, key=lambda row: str(row[0]))


def shifted(limits, by, lamax=None):
    return {
        name: limit + (lamax if name == "lamax" and lamax is not None else by)
        for name, limit in limits.items()
    }
