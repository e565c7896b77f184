package org.paretopath.network.formula;

/** What the names in a formula stand for. An unknown one throws {@link FormulaException}. */
public interface Scope {
  Term variable(String name);

  /** Returns the value of {@code tag("key")}. */
  Term tag(String key);

  /** Returns a number that changes whenever the names may have other values on the same edge. */
  default long version() {
    return 0;
  }
}
