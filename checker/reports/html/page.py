"""Puts the page together: a static part that reads without scripts, and the data for them."""

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from checker.model.report import STATUSES, Report
from checker.model.text import printable
from checker.reports.drawing.charts import chart_svg
from checker.reports.html import assets
from checker.reports.html.groups import Group, groups_of
from checker.reports.html.outline import Outline
from checker.reports.html.payload import packed, payload
from checker.reports.maps import map_svg
from checker.reports.phrases import STATUS_WORDS, Phrases

# The static part is bounded, so that a huge building still opens at once. It says what it omits.
_MOST_ENTRIES, _MOST_PLACES, _MOST_CHARTS = 300, 12, 6


def report_html(report: Report) -> str:
    groups = groups_of(report)
    css, script = assets.report_css(), assets.report_script()
    site_map = report.site_map
    page = _environment().get_template("report.html.j2")
    return page.render(
        report=report,
        outline=Outline(report, groups),
        say=Phrases(report),
        statuses=STATUSES,
        word=lambda status: STATUS_WORDS[status](report.lang),
        most=_MOST_ENTRIES,
        most_places=_MOST_PLACES,
        charts=_leading_charts(report, groups),
        site_map=assets.svg_address(map_svg(site_map, report.lang)) if site_map else None,
        data=Markup(packed(payload(report, groups))),
        css=css,
        script=script,
        policy=assets.content_policy(css, script),
    )


def _environment() -> Environment:
    return Environment(
        loader=FileSystemLoader(assets.STATIC),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: printable(value) if type(value) is str else value,
    )


def _leading_charts(report: Report, groups: list[Group]) -> list[tuple[str, str]]:
    """Return the title and image of the charts that explain the most urgent findings."""
    rank = {finding.id: group.number for group in groups for finding in group.findings}
    last = len(groups)
    charts = sorted(
        report.charts, key=lambda c: min((rank.get(id, last) for id in c.findings), default=last)
    )
    return [(c.title, assets.svg_address(chart_svg(c, report.lang))) for c in charts[:_MOST_CHARTS]]
