"""A list of ids as a single parameter.

`IN (?, ?, ...)` is a new statement for each length, and writing and parsing it costs more than running it.
"""

from collections.abc import Collection
from typing import Any

from sqlalchemy import ColumnElement, Dialect, Text, TypeDecorator, bindparam
from sqlalchemy.ext.compiler import compiles
from sqlalchemy.sql.compiler import SQLCompiler
from sqlalchemy.sql.functions import FunctionElement


def among(column: ColumnElement[int], parameter: str = "ids") -> ColumnElement[bool]:
    """Whether the column holds one of the integers that are given under that name."""
    return _Among(column, bindparam(parameter, type_=_Ids)).as_comparison(1, 2)


class _Ids(TypeDecorator[Collection[int]]):
    impl = Text
    cache_ok = True

    def process_bind_param(self, value: Collection[int] | None, dialect: Dialect) -> str:
        listed = ",".join(map(str, value or ()))
        return f"[{listed}]" if dialect.name == "sqlite" else f"{{{listed}}}"


class _Among(FunctionElement[bool]):
    inherit_cache = True


@compiles(_Among)
def _compile(element: _Among, compiler: SQLCompiler, **options: Any) -> str:
    column, ids = (compiler.process(clause, **options) for clause in element.clauses)
    if compiler.dialect.name == "sqlite":
        return f"({column} IN (SELECT value FROM json_each({ids})))"
    return f"({column} = ANY(CAST({ids} AS bigint[])))"
