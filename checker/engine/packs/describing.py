"""A pack's rules and clauses as plain records, for people to read against the standard."""

import re
from typing import Any

from checker.engine.packs.pack import Check, Pack, Rule, clause_order
from checker.engine.results.wording import formula
from checker.model.text import Lang

Record = dict[str, Any]


def rule_summary(rule: Rule, lang: Lang) -> Record:
    written = rule.written
    return {
        "clause": written.clause,
        "table": written.table,
        "row": written.row.row,
        "id": written.row.id,
        "subject": rule.subject.name,
        "title": written.row.title(lang),
    }


def rule_details(rule: Rule, pack: Pack, lang: Lang) -> Record:
    row = rule.written.row
    requirements = [_requirement(check, lang) for check in rule.checks]
    expressions = [row.when, row.category, *(r["when"] for r in requirements)]
    return rule_summary(rule, lang) | {
        "file": rule.written.file,
        "when": rule.when.text if rule.when else None,
        "yields_to": row.yields_to,
        "waives": row.waives,
        "values": row.values,
        "require": requirements,
        "terms": _terms_in(" ".join(filter(None, expressions)), pack),
        "readings": [
            text(lang) for text in dict.fromkeys(r for c in rule.checks for r in c.readings)
        ],
        "examples": [example.model_dump(exclude_none=True) for example in row.examples],
    }


def coverage(pack: Pack, lang: Lang) -> list[Record]:
    clauses = sorted(pack.head.clauses.items(), key=lambda item: clause_order(item[0]))
    return [
        {"clause": n, "kind": clause.kind, "title": clause.title(lang)} for n, clause in clauses
    ]


def _requirement(check: Check, lang: Lang) -> Record:
    review = check.written.review
    return {
        "quantity": check.written.quantity,
        "formula": formula(check),
        "when": check.when.text if check.when else None,
        "if_replaced": check.written.if_replaced or None,
        "review": review(lang) if review else None,
    }


def _terms_in(expression: str, pack: Pack) -> dict[str, str]:
    """Return the meaning of every term and set that an expression uses, directly or not."""
    meanings = {name: f"[{', '.join(words)}]" for name, words in pack.head.sets.items()}
    for terms in pack.head.terms.values():
        meanings |= {name: " ".join(term.means.split()) for name, term in terms.items()}
    found: dict[str, str] = {}
    pending = re.findall(r"\w+", expression)
    for name in pending:
        if name in meanings and name not in found:
            found[name] = meanings[name]
            pending.extend(re.findall(r"\w+", meanings[name]))
    return found
