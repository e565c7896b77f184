"""Python's objects as the texts that Java knows states and places by, and back."""

import numbers
import re
import unicodedata
from collections.abc import Hashable, Iterable
from typing import Any

import pandas as pd

# What a table's reader leaves as it is: no padding, comment, exponent or 12.0.
_PLAIN = re.compile(r"(?!-?\d+\.0+$)[\w(-]([\w .,:()'/-]*[\w.)])?")


def _text(value: object) -> str:
    # pandas makes floats of whole numbers once a column has a gap.
    return str(int(value)) if isinstance(value, float) and value.is_integer() else str(value)


def is_missing(value: object) -> bool:
    return value is None or value is pd.NA or value is pd.NaT or (isinstance(value, float) and value != value)


def is_point(value: Any) -> bool:
    """Whether a value is a Shapely geometry, or a latitude and a longitude."""
    return hasattr(value, "geom_type") or (
        not isinstance(value, str | bytes)
        and hasattr(value, "__len__")
        and len(value) == 2
        and all(isinstance(number, numbers.Real) for number in value)
    )


def name_states(states: Iterable[Hashable]) -> dict[Hashable, str]:
    """Gives each state a text of its own: the one it prints as if that will do, for the messages' sake."""
    names: dict[Hashable, str] = {state: str(state) if type(state) is int else "" for state in states}
    if all(names.values()):
        return names
    taken = set(names.values())
    for number, (state, name) in enumerate(names.items()):
        if not name:
            name = _text(state)
            if name in taken or not _PLAIN.fullmatch(name) or not unicodedata.is_normalized("NFC", name):
                name = re.sub(r"\W+", "_", name[:40], flags=re.ASCII) + f"~{number}"
            names[state] = name
            taken.add(name)
    return names


class Places:
    """Words the places of one call, and knows the states in its results."""

    def __init__(
        self, names: dict[Hashable, str], states: dict[str, Hashable], crs: Any, has_cells: bool
    ) -> None:
        self._has_cells = has_cells
        self._names = names
        self._crs = crs
        self._of_file = _FileStates()
        self.states = states or self._of_file

    def is_cell(self, place: Any) -> bool:
        """Whether a place is a raster's row and column."""
        return (
            self._has_cells
            and is_point(place)
            and not hasattr(place, "geom_type")
            and all(isinstance(number, numbers.Integral) for number in place)
        )

    def text(self, place: Any) -> str:
        if is_missing(place):
            return ""
        if not hasattr(place, "geom_type") and isinstance(place, Hashable) and place in self._names:
            return self._names[place]
        if hasattr(place, "geom_type"):
            if place.is_empty:
                return ""
            point = place if place.geom_type == "Point" else place.representative_point()
            return f"xy:{point.x!r},{point.y!r}"
        if self.is_cell(place):
            self._of_file.paired = True
            return ":".join(map(str, place))
        if is_point(place):
            return ",".join(repr(float(number)) for number in place)
        self._of_file.numbered |= isinstance(place, numbers.Real)
        return _text(place)

    def texts(self, places: pd.Series) -> list[str]:
        if getattr(places.array, "crs", None) is None:
            return [self.text(place) for place in places.tolist()]
        shapes = places.array.to_crs(self._crs or 4326)
        if self._crs is not None:
            return [self.text(shape) for shape in shapes]
        points = shapes.representative_point()
        return ["" if x != x else self.text([y, x]) for x, y in zip(points.x, points.y, strict=True)]

    def end(self, text: str) -> Hashable:
        """Returns the state of this name, or else the text of a point on a road."""
        return self.states[text] if self.states is self._of_file else self.states.get(text, text)


class _FileStates(dict[str, Hashable]):
    """A file's ids are text. They come back as numbers or pairs to a caller who gave them so."""

    numbered = False
    paired = False

    def __missing__(self, text: str) -> Hashable:
        state: Hashable = text
        if self.numbered and re.fullmatch(r"0|-?[1-9][0-9]*", text):
            state = int(text)
        elif self.paired and re.fullmatch(r"[0-9]+:[0-9]+", text):
            state = tuple(map(int, text.split(":")))
        self[text] = state
        return state
