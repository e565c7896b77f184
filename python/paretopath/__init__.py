"""Exact multi-objective shortest paths: every route that no other beats in all objectives.

with paretopath.Network(graph, objectives=["length", "travel_time"]) as network:
    front = network.route(a, b, max={"travel_time": "+25%"})
"""

from ._errors import InputError, JavaError, ParetopathWarning
from ._network import Network
from ._plot import plot

__all__ = ["InputError", "JavaError", "Network", "ParetopathWarning", "plot"]
