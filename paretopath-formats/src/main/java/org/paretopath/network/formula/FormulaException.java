package org.paretopath.network.formula;

/** Why a formula cannot be parsed, or has no value on an edge. */
public final class FormulaException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public FormulaException(String reason) {
    super(reason);
  }

  /** A condition may raise and drop one on every edge, and the trace would tell nothing. */
  @Override
  public synchronized Throwable fillInStackTrace() {
    return this;
  }
}
