"""Which clauses `--only` selects."""

from collections.abc import Sequence

from checker.engine.packs.pack import Pack, Rule, clause_order
from checker.model.problems import quoted, refusal
from checker.model.text import Text, join


def selected_clauses(pack: Pack, only: Sequence[str]) -> list[str]:
    ruled = sorted({rule.written.clause for rule in pack.rules}, key=clause_order)
    selected = [c for c in ruled if not only or any(_within(c, wanted) for wanted in only)]
    tables = {rule.written.table: rule.written.clause for rule in pack.rules}
    for wanted in only:
        if any(_within(clause, wanted) for clause in ruled):
            continue
        # A clause with no rules may be listed, unless it was meant as a table that is left out.
        exists = any(_within(clause, wanted) for clause in pack.head.clauses)
        if not (exists and selected and tables.get(wanted, selected[0]) in selected):
            raise refusal(_no_clause(pack, wanted, ruled), place="--only")
    return selected


def selected_rules(pack: Pack, clauses: Sequence[str]) -> list[Rule]:
    """Return the rules of these clauses, and those of others that ask to come with them."""
    wanted = set(clauses)
    return [
        rule
        for rule in pack.rules
        if rule.written.clause in wanted or wanted.intersection(rule.written.row.selected_with)
    ]


def _within(clause: str, wanted: str) -> bool:
    return f"{clause}.".startswith(f"{wanted}.")


def _no_clause(pack: Pack, wanted: str, ruled: list[str]) -> Text:
    cause = Text("нет требований в пункте ", "there are no requirements in clause ") + quoted(
        wanted
    )
    for rule in pack.rules:
        if rule.written.table == wanted:
            hint = Text(f"; таблица {wanted} — это пункт ", f"; Table {wanted} is clause ")
            return cause + hint + rule.written.clause
    sections = dict.fromkeys(clause.split(".")[0] for clause in ruled)
    return cause + Text("; они есть в разделах ", "; there are some in sections ") + join(sections)
