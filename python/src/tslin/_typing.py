"""Gives a function of `x` the type of its result: one for a series, and maybe a Batch for more."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, Concatenate, ParamSpec, Protocol, TypeVar, cast, overload

from ._fit import FitResult
from ._results import Batch, Shown

P = ParamSpec("P")
R = TypeVar("R", bound=Shown, covariant=True)


class _Series(Protocol):
    def to_frame(self) -> Any:
        ...


class _Frame(Protocol):
    def itertuples(self) -> Any:
        ...


class OnSeries(Protocol[P, R]):
    @overload
    def __call__(self, x: Mapping[Any, Any] | Sequence[Sequence[Any]] | _Frame,
                 *args: P.args, **kwargs: P.kwargs) -> R | Batch[R]:
        ...

    @overload
    def __call__(self, x: Sequence[float | None] | _Series | FitResult,
                 *args: P.args, **kwargs: P.kwargs) -> R:
        ...

    @overload
    def __call__(self, x: object, *args: P.args, **kwargs: P.kwargs) -> R | Any:
        """The type of an array or of another package's fit does not say how many series it has."""


def on_series(function: Callable[Concatenate[object, P], R | Batch[R]]) -> OnSeries[P, R]:
    return cast(OnSeries[P, R], function)
