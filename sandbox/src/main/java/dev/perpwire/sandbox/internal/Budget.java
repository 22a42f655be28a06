package dev.perpwire.sandbox.internal;

/** Counts spending in fixed windows that are aligned to the epoch. Refused calls count too. */
final class Budget {
  private final Limit limit;
  private long window;
  private long spent;

  Budget(Limit limit) {
    this.limit = limit;
  }

  synchronized boolean spend(int cost, long now) {
    long current = Math.floorDiv(now, limit.window().toMillis());
    // A call that arrived just before the boundary can get here after one from just past it.
    if (current != window && current != window - 1) {
      window = current;
      spent = 0;
    }
    spent += cost;
    return spent <= limit.amount();
  }
}
