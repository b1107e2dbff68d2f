"""Clauses that the description's own data decide, and that stay questions without them."""

import pytest

from checker import check
from tests.support import finding, findings

SN, TKP = "sn-2.04.01-2020", "tkp-45-2.04-154-2009"
both = pytest.mark.parametrize("code", [SN, TKP])

# B = 50 m², so 4 Ψ / B = 0.08, which 1 / (2π r²) equals at 1.41 m.
SHOP = {"id": "r", "use": "workshop", "room_type": 1, "length": 20, "width": 10, "height": 5}
BARE = SHOP | {"psi": {"1000": 1}}
# A = 100 / 15 + 450 m², so B = 1,314 m² and the effect is 14.2 dB. The limit is 75 dB.
LINED = BARE | {"psi_untreated": {"1000": 1}, "linings": [{"area": 600, "alpha": {"1000": 0.75}}]}
PRESS = {"id": "s", "space": "r", "source_kind": "other", "period": "day", "lw": {"1000": 90}}
PLAN = [[[0, 0], [20, 0], [20, 10], [0, 10]]]


def checked(room, source, code, only, **more):
    description = {"spaces": [room], "sources": [PRESS | source]} | more
    return check(description, code=code, only=only, lang="en")


def at_distances(room, code, *distances, only="7.1"):
    paths = [{"to": f"p{i}", "distance": r, "near_field": 1} for i, r in enumerate(distances)]
    points = [{"id": path["to"], "space": "r"} for path in paths]
    source = {"size": 0.4, "placement": "surface", "paths": paths}
    return checked(room, source, code, only, reference_points=points)


def statuses(report, **wanted):
    return {each.status for each in findings(report, **wanted)}


@both
@pytest.mark.parametrize(
    ("nearest", "expected"), [(1.4, {"pass"}), (1.5, set()), (4, set()), (4.5, {"fail"})]
)
def test_a_point_is_in_direct_sound_by_its_share_of_the_level(code, nearest, expected):
    # Direct sound adds 0.51 dB at 4 m and 0.41 dB at 4.5 m.
    assert statuses(at_distances(BARE, code, nearest, 12), quantity="direct_points") == expected


@both
def test_an_estimated_field_leaves_the_zones_a_question(code):
    assert statuses(at_distances(SHOP, code, 8, 12)) == {"pass", "review"}


@both
def test_points_that_all_hug_the_source_fail(code):
    lined = at_distances(LINED, code, 1, 1.2)
    assert statuses(lined, quantity="reflected_points") == {"fail"}


@pytest.mark.parametrize(("points", "status"), [(2, "fail"), (3, "pass")])
def test_unlike_sources_in_a_lined_room_need_three_points(points, status):
    sources = [PRESS, PRESS | {"id": "t", "lw": {"1000": 74}}]
    places = [{"id": f"p{i}", "space": "r"} for i in range(points)]
    report = checked(LINED, {}, SN, "13.2.5", sources=sources, reference_points=places)
    assert finding(report, quantity="point_count").status == status


@both
@pytest.mark.parametrize(("outline", "status"), [({"bottom": 0}, "fail"), ({}, "review")])
def test_a_low_point_fails_only_over_a_known_floor(code, outline, status):
    point = {"id": "p", "space": "r", "position": [5, 5, 0.3]}
    room = SHOP | {"outline": {"lines": PLAN} | outline}
    report = checked(room, {}, code, "7.1", reference_points=[point])
    found = finding(report, quantity="point_height")
    assert (found.actual, found.status) == (0.3, status)


@both
def test_positions_with_an_origin_of_their_own_are_not_held_to_the_outline(code):
    room = SHOP | {"outline": {"lines": PLAN, "bottom": 6}}
    points = [{"id": id, "space": "r", "position": [x, 5, 1.5]} for id, x in (("p", 3), ("q", 9))]
    report = checked(room, {"position": [2, 5, 1]}, code, "7.1", reference_points=points)
    assert statuses(report, quantity="point_height") == {"pass"}


@pytest.mark.parametrize(("lw", "relied", "status"), [(98, 12, "pass"), (99, 13, "fail")])
def test_a_design_may_not_rely_on_more_than_a_lining_can_give(lw, relied, status):
    found = finding(checked(LINED, {"lw": {"1000": lw}}, SN, "13.2.7"), band=1000)
    assert (found.actual, found.max, found.status) == (relied, 12, status)


@pytest.mark.parametrize(("lw", "expected"), [(98, set()), (99, {"review"})])
def test_the_tkp_only_asks_about_its_cap(lw, expected):
    assert statuses(checked(LINED, {"lw": {"1000": lw}}, TKP, "13.2.3"), band=1000) == expected


@pytest.mark.parametrize(("code", "clause"), [(SN, "13.2.7"), (SN, "13.2.14"), (TKP, "13.2.10")])
def test_an_estimated_level_leaves_the_caps_a_question(code, clause):
    room = SHOP | {"linings": LINED["linings"]}
    assert statuses(checked(room, {"lw": {"1000": 110}}, code, clause)) == {"review"}


@both
@pytest.mark.parametrize(("kind", "status"), [("other", "pass"), ("hvac", "review")])
def test_only_the_noise_of_its_own_work_spares_a_workshop_a_cabin(code, kind, status):
    level = {"id": "l", "at": "r", "period": "day", "source_kind": kind}
    level |= {"character": "fluctuating", "laeq": 60, "lamax": 70}
    assert statuses(check({"spaces": [SHOP], "levels": [level]}, code=code, only="12.1")) == {
        status
    }


@both
def test_a_workshop_with_a_partial_spectrum_keeps_its_question(code):
    assert statuses(checked(BARE, {}, code, "12.1")) == {"review"}


def test_two_steady_lift_levels_may_be_the_two_modes():
    level = {"at": "r", "period": "night", "source_kind": "lift", "character": "steady", "laeq": 20}
    levels = [level | {"id": id} for id in ("start", "travel")]
    report = check({"spaces": [{"id": "r", "use": "bedroom"}], "levels": levels}, only="11.5.7")
    assert statuses(report) == {"review"}
