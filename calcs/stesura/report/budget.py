"""Stops a project's own template that loops without end or writes without bound. Shipped ones run unchecked."""

import re
import time
from collections.abc import Callable, Iterable, Iterator
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import Any

from jinja2 import Environment, nodes, pass_context
from jinja2.visitor import NodeTransformer

from stesura.core import limits
from stesura.report.figures import plotted_bytes

_IMAGE = re.compile(r"data:[\w/+]+;base64,[\w+/=]+")
# These make as much as a number among their arguments asks for.
_PADDING = ("batch", "center", "expandtabs", "indent", "ljust", "rjust", "slice", "zfill")
_MOST_BITS = 4096  # a float ends at 1024


@dataclass
class _Spent:
    start: float = field(default_factory=time.thread_time)
    steps: int = 0
    characters: int = 0
    image_bytes: int = 0


_SPENT: ContextVar[_Spent] = ContextVar("spent")


def start_budget() -> None:
    """Before each chapter."""
    _SPENT.set(_Spent())


def _keep(limit: limits.Limit, amount: float) -> None:
    """Not an InputError, so that it is given the template's line."""
    if amount > limit.most:
        raise OverflowError(limit.message)


def _made(value: Any) -> Any:
    spent = _SPENT.get()
    spent.steps += 1
    _keep(limits.TEMPLATE_STEPS, spent.steps)
    if not spent.steps % 16:
        _keep(limits.TEMPLATE_SECONDS, time.thread_time() - spent.start)
    if isinstance(value, str | list | tuple) and len(value) > limits.TEMPLATE_CHARACTERS.most:
        _keep(limits.TEMPLATE_CHARACTERS, len(_IMAGE.sub("", value) if isinstance(value, str) else value))
        _keep(limits.TEMPLATE_IMAGE_MEGABYTES, len(value) / 1e6)
    return value


def _turns(members: Iterable[Any]) -> Iterator[Any]:
    return map(_made, members)


def _written(value: Any) -> Any:
    spent, text = _SPENT.get(), value if isinstance(value, str) else str(value)
    images = sum(image.end() - image.start() for image in _IMAGE.finditer(text))
    spent.characters, spent.image_bytes = spent.characters + len(text) - images, spent.image_bytes + images
    spent.image_bytes += plotted_bytes(text)
    _keep(limits.TEMPLATE_CHARACTERS, spent.characters)
    _keep(limits.TEMPLATE_IMAGE_MEGABYTES, spent.image_bytes / 1e6)
    return value


def _width(value: Any) -> Any:
    _keep(limits.TEMPLATE_CHARACTERS, value if isinstance(value, int) else 0)
    return value


def _product(left: Any, right: Any) -> Any:
    for repeated, times in ((left, right), (right, left)):
        if isinstance(times, int) and isinstance(repeated, str | list | tuple):
            _keep(limits.TEMPLATE_CHARACTERS, len(repeated) * times)
    if isinstance(left, int) and isinstance(right, int) and left.bit_length() + right.bit_length() > _MOST_BITS:
        raise OverflowError("the number is too large")
    return left * right


def _power(base: Any, exponent: Any) -> Any:
    if isinstance(base, int) and isinstance(exponent, int) and (base.bit_length() - 1) * exponent > _MOST_BITS:
        raise OverflowError("the number is too large")
    return base**exponent


def _at_run_time(function: Callable[..., Any]) -> Callable[..., Any]:
    """Jinja would call a plain filter on constants while compiling."""
    return pass_context(lambda _, *arguments: function(*arguments))


BUDGET_FILTERS = {each.__name__: _at_run_time(each) for each in (_made, _turns, _written, _width, _product, _power)}


def _through(function: Callable[..., Any], node: nodes.Node, *others: nodes.Expr) -> nodes.Filter:
    return nodes.Filter(node, function.__name__, list(others), [], None, None, lineno=node.lineno)


class _Metering(NodeTransformer):
    def generic_visit(self, node: nodes.Node, *args: Any, **kwargs: Any) -> nodes.Node:
        node = super().generic_visit(node)
        if isinstance(node, nodes.For):
            node.iter = _through(_turns, node.iter)
        elif isinstance(node, nodes.Output):
            node.nodes = [_through(_written, part) for part in node.nodes]
        elif isinstance(node, nodes.Include):
            node.template = _through(_made, node.template)
        elif isinstance(node, nodes.Mul | nodes.Pow):
            return _through(_product if isinstance(node, nodes.Mul) else _power, node.left, node.right)
        elif isinstance(node, nodes.Call | nodes.Filter):
            if (node.name if isinstance(node, nodes.Filter) else getattr(node.node, "attr", "")) in _PADDING:
                node.args = [_through(_width, argument) for argument in node.args]
                for keyword in node.kwargs:
                    keyword.value = _through(_width, keyword.value)
            return _through(_made, node)
        return _through(_made, node) if isinstance(node, nodes.Add | nodes.Concat) else node

    def visit_CallBlock(self, node: nodes.CallBlock) -> nodes.Node:
        """Its call must stay a call."""
        call = node.call
        super().generic_visit(node)
        node.call = call
        return node


def metered(template: nodes.Template, environment: Environment) -> nodes.Template:
    """The same template, with its loops, calls and output counted."""
    _Metering().visit(template).set_environment(environment)
    return template
