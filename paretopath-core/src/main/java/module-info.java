/** Graphs, the searches for their Pareto fronts, and the index. */
module org.paretopath.core {
  requires java.management;
  requires static org.jspecify;

  exports org.paretopath;
  exports org.paretopath.analysis;
  exports org.paretopath.graph;
  exports org.paretopath.search;
  exports org.paretopath.collect;
  exports org.paretopath.io;
  exports org.paretopath.paper;
}
