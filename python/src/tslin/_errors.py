"""The package's errors and warnings."""

import inspect
import warnings


class TslinError(Exception):
    """Any error of tslin."""


class InputError(TslinError, ValueError):
    """The data, an argument or a fitted model cannot be used."""


class EngineError(TslinError, RuntimeError):
    """Java is missing, or the engine failed."""


class TslinWarning(UserWarning):
    """Something that may make the result misleading."""


class TslinNote(UserWarning):
    """A remark on how the input was understood."""


def warn(message: str, category: type[Warning] = TslinWarning) -> None:
    """Warns at the line that called the package."""
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, category, stacklevel=level)
