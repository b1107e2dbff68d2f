"""Names for findings that last from one run to the next, whatever the language."""

import hashlib
import json
from typing import Any

from checker.engine.packs.pack import Check, Rule
from checker.engine.trials.judging import Outcome
from checker.facts.fact import ancestry

_as_json = json.JSONEncoder(sort_keys=True, default=str, check_circular=False).encode


def finding_id(outcome: Outcome) -> str:
    """Name the requirement and its subject. The values play no part."""
    rule, check = outcome.rule, outcome.check
    which = (rule.written.key, _position(rule, check)) if check else rule.written.key[:2]
    subject = None if outcome.is_general else (outcome.subject.name, outcome.subject.address)
    return f"{rule.written.clause}-{_digest([which, subject, outcome.band], 10)}"


def review_code(outcome: Outcome, id: str) -> str:
    """Name a question together with the facts behind it, so that an answer lapses with them."""
    read = ancestry([*outcome.because, *outcome.inputs, *outcome.others_facts])
    facts = sorted((fact.address, fact.value) for fact in read if not fact.inputs)
    subjects = sorted(
        [each.address, each.substance()] for each in (outcome.subject, *outcome.others)
    )
    question = outcome.message.en if outcome.message else None
    return f"{id}.{_digest([question, outcome.min, outcome.max, facts, subjects], 6)}"


def _position(rule: Rule, check: Check) -> tuple[str | None, int]:
    """Count within one quantity, so that a requirement added to the rule renames few others."""
    quantity = check.written.quantity
    alike = [each for each in rule.checks if each.written.quantity == quantity]
    return quantity, alike.index(check)


def _digest(content: Any, length: int) -> str:
    return hashlib.sha256(_as_json(content).encode()).hexdigest()[:length]
