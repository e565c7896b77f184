package org.paretopath.network.elements;

/** An element that a relation lists, and its role there. */
public record Member(Type type, long id, String role) {
  /** In the order of their numbers in PBF. */
  public enum Type {
    NODE,
    WAY,
    RELATION
  }
}
