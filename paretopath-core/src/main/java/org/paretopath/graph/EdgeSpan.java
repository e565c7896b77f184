package org.paretopath.graph;

import java.io.Serializable;

/**
 * The part of an edge that a route takes, as shares of the edge from its tail on.
 *
 * @param edge the graph's edge
 * @param from 0 unless the route joins the edge part-way
 * @param to 1 unless the route leaves the edge part-way
 */
public record EdgeSpan(int edge, double from, double to) implements Serializable {}
