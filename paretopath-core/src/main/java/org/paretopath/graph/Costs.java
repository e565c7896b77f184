package org.paretopath.graph;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.paretopath.collect.CompactLongs;

/** One objective's scaled cost for every edge and turn rule. */
final class Costs {
  static final long[] FREE_TURNS = {};
  static final double[] BY_LENGTH = {};

  private static final long[] NO_POTENTIALS = {};

  final Objective objective;

  /** On a grid, by cell. */
  final CompactLongs byEdge;

  final long pathBound;

  /** By edge, what it pays for its ascents and then for its descents; nothing past the end. */
  private final double[] relief;

  /** Rules past its end cost nothing. */
  private final long[] byTurn;

  /** By state; absent where no cost is negative. */
  private final long @Nullable [] potentials;

  private Costs(
      Objective objective,
      CompactLongs byEdge,
      long[] byTurn,
      long bound,
      long @Nullable [] potentials,
      double[] relief) {
    this.relief = relief;
    this.objective = objective;
    this.byEdge = byEdge;
    this.byTurn = byTurn;
    this.pathBound = bound;
    this.potentials = potentials;
  }

  /** Throws {@link IllegalArgumentException} if the costs are too large, or a cycle gains. */
  static Costs of(Objective objective, CompactLongs byEdge, long[] byTurn, Topology topology) {
    return ifSmallEnough(objective, byEdge, byTurn, topology)
        .orElseThrow(() -> tooLarge(objective.name()));
  }

  static Costs ofCells(Objective objective, CompactLongs byCell, long pathBound) {
    return new Costs(objective, byCell, FREE_TURNS, pathBound, null, BY_LENGTH);
  }

  /** Returns the costs, unless a search's sums could overflow. */
  static Optional<Costs> ifSmallEnough(
      Objective objective, CompactLongs byEdge, long[] byTurn, Topology topology) {
    long bound = topology.pathBound(byEdge, byTurn);
    if (bound > Graph.MAX_SCALED_PATH_COST) {
      return Optional.empty();
    }
    long signs = 0;
    for (int edge = 0; edge < byEdge.size(); edge++) {
      signs |= byEdge.get(edge);
    }
    if (signs >= 0) {
      return Optional.of(new Costs(objective, byEdge, byTurn, bound, null, BY_LENGTH));
    }
    var costs =
        new Costs(
            objective,
            byEdge,
            byTurn,
            bound,
            Potentials.of(topology, objective, byEdge),
            BY_LENGTH);
    boolean fits =
        topology.pathBound(costs.reduced(topology), byTurn) <= Graph.MAX_SCALED_PATH_COST;
    return fits ? Optional.of(costs) : Optional.empty();
  }

  boolean isSigned() {
    return potentials != null;
  }

  Costs withRelief(double[] parts) {
    // A stretch of an edge may gain although no whole edge does. One step is only rounding.
    double step = Math.pow(10, -objective.decimals());
    boolean gains = false;
    for (int at = 0; potentials == null && at < parts.length; at += 2) {
      double level = step * (double) byEdge.get(at / 2) - parts[at] - parts[at + 1];
      gains |= Math.min(level, Math.min(parts[at], parts[at + 1])) < -step;
    }
    return new Costs(
        objective, byEdge, byTurn, pathBound, gains ? NO_POTENTIALS : potentials, parts);
  }

  /** Returns these costs with another accrual, and with as many more decimals as it needs. */
  Costs accruing(Accrual accrual, Topology topology) {
    String name = objective.name();
    int decimals = Math.max(objective.decimals(), accrual.decimals());
    BigDecimal step = objective.step().movePointLeft(decimals - objective.decimals());
    var changed =
        new Objective(name, objective.unit(), decimals, objective.rounded(), accrual, step);
    long factor = BigDecimal.TEN.pow(decimals - objective.decimals()).longValueExact();
    if (changed.isBattery() && topology.grid().isPresent()) {
      throw new IllegalArgumentException(
          "no cell of a raster charges a battery; set a budget instead");
    } else if (changed.isWorstEdge() && isSigned()) {
      throw new IllegalArgumentException(
          name + " has negative costs, which a worst-edge cost cannot have");
    } else if (changed.scaledFloor(accrual.capacity()) > Graph.MAX_SCALED_PATH_COST) {
      throw new IllegalArgumentException("the capacity " + accrual.capacity() + " is too large");
    } else if (pathBound > Graph.MAX_SCALED_PATH_COST / factor) {
      throw tooLarge(name);
    }
    return factor == 1
        ? new Costs(changed, byEdge, byTurn, pathBound, potentials, relief)
        : of(
                changed,
                CompactLongs.of(byEdge.size(), edge -> factor * byEdge.get(edge)),
                Arrays.stream(byTurn).map(cost -> factor * cost).toArray(),
                topology)
            .withRelief(relief);
  }

  boolean hasRelief() {
    return relief.length > 0;
  }

  Relief relief(int edge) {
    return 2 * edge < relief.length
        ? new Relief(relief[2 * edge], relief[2 * edge + 1])
        : Relief.NONE;
  }

  long ofTurn(int rule) {
    return rule < byTurn.length ? byTurn[rule] : 0;
  }

  long potential(int state) {
    return potentials == null || potentials.length == 0 ? 0 : potentials[state];
  }

  /** Returns each edge's cost with the potentials applied, which is never negative. */
  CompactLongs reduced(Topology topology) {
    return potentials == null
        ? byEdge
        : CompactLongs.of(
            byEdge.size(),
            edge ->
                byEdge.get(edge)
                    + potential(topology.tails[edge])
                    - potential(topology.heads[edge]));
  }

  static IllegalArgumentException tooLarge(String name) {
    return new IllegalArgumentException(
        "the costs in "
            + name
            + " are too large: a path could sum to more than "
            + Graph.MAX_SCALED_PATH_COST
            + "; use a larger unit");
  }
}
