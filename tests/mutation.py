"""Raises each constant of each formula by 5 %, one at a time and in memory, and lists those that nothing notices."""

import ast
import inspect
import sys
from collections.abc import Iterator
from typing import Any
from unittest import mock

from methods import formula_name, package_formulas, recording
from spot_values import SPOT_VALUES, is_met
from stesura.core.expression import read_function
from stesura.core.formula import Formula
from stesura.validation.comparison import run_case
from stesura.validation.model import Case, chapters

FACTOR = 1.05


def mutants(formula: Formula[...]) -> Iterator[tuple[float, dict[str, Any]]]:
    """Each constant other than 0, with the attributes of the formula that has it changed. The printed form follows."""
    (definition,) = ast.parse(inspect.getsource(formula._function)).body
    definition.decorator_list = []
    for node in ast.walk(definition.body[-1]):
        if isinstance(node, ast.Constant) and (constant := node.value):
            node.value = constant * FACTOR
            source, names = ast.unparse(definition), dict(formula._function.__globals__)
            node.value = constant
            exec(source, names)
            yield constant, {"_function": names[formula.name], "expression": read_function(source)}


def main() -> None:
    reaching: dict[Formula[...], list[Case]] = {}
    for case in (case for chapter in chapters().values() for case in chapter.cases):
        with recording() as evaluated:
            assert run_case(case).passed, case.id
        for formula in evaluated:
            reaching.setdefault(formula, []).append(case)
    constants = missed = formulas = blind = 0
    for formula in (f for f in package_formulas() if formula_name(f).startswith(tuple(sys.argv[1:] or [""]))):
        unnoticed, all_mutants = [], list(mutants(formula))
        for constant, attributes in all_mutants:
            with mock.patch.dict(vars(formula), attributes):
                spots = (is_met(*spot) for spot in SPOT_VALUES if spot[0] is formula)
                if all(spots) and all(run_case(case).passed for case in reaching.get(formula, [])):
                    unnoticed.append(constant)
        if unnoticed:
            print(f"{formula_name(formula)}: {unnoticed} of {len(all_mutants)}", flush=True)
        constants, missed = constants + len(all_mutants), missed + len(unnoticed)
        formulas, blind = formulas + bool(all_mutants), blind + (0 < len(unnoticed) == len(all_mutants))
    print(f"Constants noticed: {constants - missed} of {constants}.")
    print(f"Formulas with none noticed: {blind} of the {formulas} that have constants.")


if __name__ == "__main__":
    main()
