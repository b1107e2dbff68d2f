"""A small SVG chart of values by band against their limits."""

import math
import textwrap
from itertools import groupby

from checker.model.drawing import Chart, Series
from checker.model.text import Lang, Text, number, printable
from checker.reports.drawing import svg
from checker.reports.fitting import shortened

_WIDTH, _LEFT, _RIGHT, _PLOT_HEIGHT = 440, 42, 425, 160
_TITLE_LETTERS = 62
_PENS = {
    "value": (svg.INK, None),
    "limit": ("#2456b3", "6 3"),
    "upper": ("#c1121f", "6 3"),
    "lower": ("#c1121f", "2 3"),
}


class _Axes:
    def __init__(self, chart: Chart, top: float) -> None:
        known = [v for series in chart.series for v in series.values if v is not None] or [0]
        low = 0 if chart.kind == "reverberation" else min(known)
        rough = max(max(known) - low, 0.5 if chart.kind == "reverberation" else 10) / 6
        power = 10.0 ** math.floor(math.log10(rough))
        step = next(each * power for each in (1, 2, 5, 10) if each * power >= rough)
        first, last = math.ceil(low / step) - (low != 0), math.floor(max(known) / step) + 1
        self.ticks = [n * step for n in range(first, last + 1)]
        self.bottom = top + _PLOT_HEIGHT
        self._bands = chart.bands

    def x(self, band: float) -> float:
        first, last = self._bands[0], self._bands[-1]
        share = math.log(band / first) / math.log(last / first) if last > first else 0.5
        return _LEFT + 14 + share * (_RIGHT - _LEFT - 28)

    def y(self, value: float) -> float:
        low, high = self.ticks[0], self.ticks[-1]
        return self.bottom - (value - low) / (high - low) * _PLOT_HEIGHT


def chart_svg(chart: Chart, lang: Lang) -> str:
    """Return an `<svg>` with its own title and legend. A band with no value breaks the line."""
    rows = textwrap.wrap(printable(chart.title), _TITLE_LETTERS, max_lines=3, placeholder="…")
    drawn = [svg.text(row, 8, 16 + 14 * n, 11) for n, row in enumerate(rows)]
    top = 14 * len(rows) + 28
    axes = _Axes(chart, top)
    drawn += [
        svg.text(chart.unit, _LEFT - 5, top - 10, 10, "end", svg.GREY),
        _grid(chart, axes, lang),
    ]
    drawn += [_curve(series, chart.bands, axes) for series in reversed(chart.series)]
    drawn.append(_legend(chart, axes.bottom + 36, lang))
    return svg.document("".join(drawn), _WIDTH, axes.bottom + 48, chart.title)


def _grid(chart: Chart, axes: _Axes, lang: Lang) -> str:
    lines = [[(_LEFT + 0.0, axes.y(tick)), (_RIGHT, axes.y(tick))] for tick in axes.ticks]
    lines += [
        [(axes.x(b), axes.bottom), (axes.x(b), axes.bottom - _PLOT_HEIGHT)] for b in chart.bands
    ]
    drawn = [svg.tag("path", d=svg.path_data(lines), stroke="#dde1e6", stroke_width=0.7)]
    for tick in axes.ticks:
        words = number(tick)(lang).replace("-", "−")
        drawn.append(svg.text(words, _LEFT - 5, axes.y(tick) + 3.5, 10, "end", svg.GREY))
    for band in chart.bands[1::3] if len(chart.bands) > 10 else chart.bands:
        drawn.append(
            svg.text(number(band)(lang), axes.x(band), axes.bottom + 14, 10, "middle", svg.GREY)
        )
    return "".join(drawn)


def _curve(series: Series, bands: list[float], axes: _Axes) -> str:
    points = [
        None if value is None else (axes.x(band), axes.y(value))
        for band, value in zip(bands, series.values, strict=True)
    ]
    runs = [list(filter(None, run)) for known, run in groupby(points, bool) if known]
    if series.role != "value":
        # A limit in one band alone would have no length.
        runs = [r if r[1:] else [(r[0][0] - 9, r[0][1]), (r[0][0] + 9, r[0][1])] for r in runs]
        return _stroke(series, runs)
    dots = (svg.tag("circle", cx=x, cy=y, r=2.4, fill=svg.INK) for run in runs for x, y in run)
    return _stroke(series, runs) + "".join(dots)


def _stroke(series: Series, runs: list[list[svg.XY]]) -> str:
    colour, dashes = _PENS[series.role]
    data = svg.path_data(runs)
    return svg.tag(
        "path", d=data, fill="none", stroke=colour, stroke_width=1.7, stroke_dasharray=dashes
    )


def _legend(chart: Chart, y: float, lang: Lang) -> str:
    drawn, x = [svg.text(Text("Гц", "Hz")(lang), _RIGHT, y - 10, 10, "end", svg.GREY)], 8.0
    for series in chart.series:
        label = shortened(series.label, 34)
        drawn += [_stroke(series, [[(x, y - 3), (x + 20, y - 3)]]), svg.text(label, x + 24, y, 10)]
        x += 36 + len(label) * 10 * svg.LETTER
    return "".join(drawn)
