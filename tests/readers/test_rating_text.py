import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.model.fabric import Construction
from checker.readers.rating_text import ParsedRatings, parse_ratings

RW_52 = [
    *("52", "52dB", "52 дБ.", "Rw52", "Rw 52 dB", "52 Rw (dB)", "Rw = 52 дБ", "RW: 52", "Rw-52"),
    *("Rw – 52 дБ", "R'w 52", "R′w = 52", "Rw, дБ: 52", "\xa0Rw\xa052\n", "52 dB Rw", "R_w=52.0"),
    *("Индекс изоляции воздушного шума Rw = 52 дБ", "Rw 52 дБ (треб. 50)", "Rw 52; Rw норм 50"),
    "Rw 52 дБ (протокол № 12-3 от 01.02.2021)",
]


@pytest.mark.parametrize("text", RW_52)
def test_spellings_of_one_value(text):
    assert parse_ratings(text, "rw") == ParsedRatings({"rw": 52})


@pytest.mark.parametrize(
    ("text", "default", "values"),
    [
        ("52,5", "rw", {"rw": 52.5}),
        ("57", "lnw", {"lnw": 57}),
        ("53 (-1;-4)", "rw", {"rw": 53, "c": -1, "ctr": -4}),
        ("33 (0, −4)", "ra_tran", {"rw": 33, "c": 0, "ctr": -4}),
        ("Rw (C;Ctr) = 53 (–1; –4) dB", "rw", {"rw": 53, "c": -1, "ctr": -4}),
        ("Rw=53, C=-1, Ctr=-4", "rw", {"rw": 53, "c": -1, "ctr": -4}),
        ("Rw 54 дБ; Lnw 57 дБ", "rw", {"rw": 54, "lnw": 57}),
        ("Rw54 L'n,w57", "rw", {"rw": 54, "lnw": 57}),
        ("54 Rw / 57 Lnw", "rw", {"rw": 54, "lnw": 57}),
        ("Rw 54\nLn,w 57", "rw", {"rw": 54, "lnw": 57}),
        ("RAтран = 32 дБА", "rw", {"ra_tran": 32}),
        ("RА,тран 32", "rw", {"ra_tran": 32}),
        ("32 дБА", "ra_tran", {"ra_tran": 32}),
        ("Rw 35", "ra_tran", {"rw": 35}),
        ("Lnw 38", "lnw_upward", {"lnw_upward": 38}),
    ],
)
def test_values_go_to_their_fields(text, default, values):
    assert parse_ratings(text, default) == ParsedRatings(values)


@pytest.mark.parametrize("text", ["", " ", "n/a", "N/A", "-", "—", "нет", "н/д", "None"])
def test_blanks_are_simply_empty(text):
    assert parse_ratings(text, "rw") == ParsedRatings()


REFUSED = {
    "another quantity": [
        *("STC 50", "50 STC", "STC-50", "DnT,w 53 dB", "L'nT,w 55", "Dn,e,w 40", "IIC 50"),
        *("Rw+Ctr 45", "Rw + C = 50", "ΔLw 22", "ΔRw 12", "RA,tr 30"),
    ],
    "requirement": [
        *("≥ 52", ">=52", "Rw > 52", "не менее 52", "Rw норм = 52", "треб. 52", "52 (треб.)"),
        *("min 52", "52+", "до 52 дБ", "erf. R'w 53", "Требуется: Rw 52; Lnw 60"),
        "52 (протокол, требуемое значение)",
    ],
    "range": ["50-55", "Rw 50…55 дБ", "50 дБ – 55 дБ", "52±2"],
    "class": ["класс 3", "Class B", "SSK 4"],
    "placeholder": ["0", "0,0", "Rw 0 dB"],
    "possible": ["520", "-52", "3", "Rw 200"],
    "unclear": ["52/57", "Rw 52; Rw 54", "52 54"],
    "dBA": ["32 дБА"],
    "not understood": ["AcousticRating", "около 52", "EI 60", "Rw", "52 мм", "5" * 100_000, "C 1"],
}


@pytest.mark.parametrize(
    ("cause", "text"),
    [pytest.param(c, t, id=t[:20]) for c, texts in REFUSED.items() for t in texts],
)
def test_what_is_not_an_achieved_rating_is_refused_with_its_cause(cause, text):
    parsed = parse_ratings(text, "rw")
    assert parsed.values == {}
    assert cause in parsed.refusal.en


def test_a_rating_beside_another_quantity_is_kept():
    parsed = parse_ratings("Rw 52; STC 50", "rw")
    assert parsed.values == {"rw": 52}
    assert "STC is another quantity" in parsed.refusal.en


PIECES = ["Rw", "Lnw", "Ctr", "STC", "52", "0", "-4", "(", ")", ";", ",", " ", "дБ", "(-1;-4)", "²"]


@given(st.lists(st.sampled_from(PIECES), max_size=8).map("".join) | st.text(max_size=30))
def test_any_text_gives_values_that_a_description_accepts(text):
    values = parse_ratings(text, "rw").values
    assert Construction(id="x", **values).rw == values.get("rw")


@pytest.mark.parametrize(
    "text",
    [
        *(".55", ",55", "Rw = .55", "Lnw -20", "Lnw = -20", "Rw: -52"),
        *("Rw 52 (по протоколу 48 дБ)", "52 (протокол № 3, Rw 48)"),
    ],
)
def test_a_sign_or_an_aside_that_changes_the_value_is_not_dropped(text):
    parsed = parse_ratings(text, "rw")
    assert parsed.values == {} and parsed.refusal


@pytest.mark.parametrize("text", ["Lnw-58", "Lnw - 58", "Lnw– 58 дБ", "Lnw.58"])
def test_a_dash_after_the_label_is_no_minus(text):
    assert parse_ratings(text, "rw") == ParsedRatings({"lnw": 58})
