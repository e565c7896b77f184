"""Draws a front with Matplotlib."""

import math
from collections.abc import Sequence
from itertools import combinations
from typing import TYPE_CHECKING, Any

import pandas as pd

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def plot(front: pd.DataFrame, objectives: Sequence[str] | None = None) -> "Figure":
    """Draws the trade-off in each pair of objectives and, if the routes have lines, their map.

    A route has the same colour in every panel.
    """
    from matplotlib import colormaps, pyplot

    units = front.attrs.get("units", {})
    names = list(objectives or [name for name in units if name in front.columns])
    if not names:
        raise ValueError("this frame does not say what its objectives are; name them with objectives=")
    routes = front.dropna(subset=names).sort_values(names).reset_index(drop=True)
    colours = [colormaps["viridis"](0.9 * rank / max(1, len(routes) - 1)) for rank in range(len(routes))]
    pairs: list[tuple[str, str | None]] = list(combinations(names, 2)) or [(names[0], None)]
    mapped = hasattr(routes, "geom_type") and routes.geometry.notna().any()

    count = len(pairs) + int(mapped)
    width = count if count <= 3 else math.ceil(math.sqrt(count))
    height = math.ceil(count / width)
    figure = pyplot.figure(figsize=(5 * width, 4.2 * height), layout="constrained")

    def label(name: str) -> str:
        return f"{name} ({units[name]})" if units.get(name) else name

    for position, (across, up) in enumerate(pairs, 1):
        panel = figure.add_subplot(height, width, position)
        panel.scatter(routes[across], routes[up] if up else range(1, len(routes) + 1), c=colours)
        panel.set_xlabel(label(across), parse_math=False)
        panel.set_ylabel(label(up) if up else "route", parse_math=False)
        panel.grid(alpha=0.3)
        panel.set_axisbelow(True)
    if mapped:
        _draw_map(routes, colours, figure.add_subplot(height, width, count))
    statuses = ", ".join(front["status"].unique()) if "status" in front else ""
    figure.suptitle(f"{len(routes)} route{'s' * (len(routes) != 1)}" + f" ({statuses})" * bool(statuses))
    return figure


def _draw_map(routes: Any, colours: list[Any], panel: Any) -> None:
    # Later routes are thinner, so that those beneath still show on a shared street.
    widths = [1.2 + 3.5 * rank / len(routes) for rank in reversed(range(len(routes)))]
    for line, colour, width in zip(routes.geometry, colours, widths, strict=True):
        for part in [] if line is None else getattr(line, "geoms", [line]):
            panel.plot(*part.xy, color=colour, linewidth=width, solid_capstyle="round")
    in_degrees = routes.crs is not None and routes.crs.is_geographic
    panel.set_aspect(1 / math.cos(math.radians(routes.total_bounds[1])) if in_degrees else 1)
    panel.set_axis_off()
