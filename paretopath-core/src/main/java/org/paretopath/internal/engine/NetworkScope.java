package org.paretopath.internal.engine;

import java.util.List;
import java.util.Optional;
import org.paretopath.internal.engine.heuristic.PointHeuristic;
import org.paretopath.internal.engine.heuristic.SearchGraphBuilder;
import org.paretopath.internal.engine.searchgraph.Candidate;
import org.paretopath.internal.engine.sectors.Scope;
import org.paretopath.internal.engine.sectors.SectorSearch;
import org.paretopath.internal.engine.support.Effort;
import org.paretopath.internal.engine.support.MemoryBudget;
import org.paretopath.internal.engine.support.Task;

/** A query's scope in a network: the point heuristic, and the search graph that it leaves. */
record NetworkScope(Workspace workspace, PointHeuristic bounds, Task task) implements Scope {
  @Override
  public boolean findExtremes() {
    return bounds.findExtremes(task.request.threads, task.deadline);
  }

  @Override
  public long[] ideal() {
    return bounds.ideal();
  }

  @Override
  public List<Candidate> extremes() {
    return bounds.extremes();
  }

  @Override
  public Optional<SectorSearch> open(List<Candidate> routes, MemoryBudget memory) {
    List<Candidate> extremes = extremes();
    bounds.complete(extremes, task.ceiling, task.request.threads, task.deadline);
    task.effort.end(Effort.Phase.HEURISTIC);
    var builder =
        new SearchGraphBuilder(workspace.queryGraph, bounds, extremes, task, workspace.zeros());
    return Optional.of(new SectorSearch(builder.cut(memory.part()), routes, task, memory));
  }
}
