package dev.perpwire.internal.limit;

/** The count of one limit in the venue's current window. {@link LocalCounters} guards it. */
final class Window {
  private final Limit limit;
  private final long lengthMillis;
  private long nowMillis;
  private boolean isMeasured;
  private long spent;
  private long unanswered;

  Window(Limit limit) {
    this.limit = limit;
    lengthMillis = limit.window().toMillis();
  }

  Limit limit() {
    return limit;
  }

  /** A window for another limit that starts with this one's count. */
  Window succeededBy(Limit other) {
    Window next = new Window(other);
    next.nowMillis = nowMillis;
    next.isMeasured = isMeasured;
    next.spent = spent;
    next.unanswered = unanswered;
    return next;
  }

  void advanceTo(Moment now) {
    long venueMillis = now.venueMillis();
    if (venueMillis / lengthMillis > nowMillis / lengthMillis) {
      spent = unanswered; // Calls still under way may be counted in either window.
    }
    // A small step back must not turn the window twice; after a large one it would never turn.
    // The first measurement replaces a guess, whichever way it steps.
    if (venueMillis > nowMillis
        || venueMillis < nowMillis - lengthMillis
        || (now.isMeasured() && !isMeasured)) {
      nowMillis = venueMillis;
    }
    isMeasured |= now.isMeasured();
  }

  boolean affords(Charge charge) {
    return charge.fits(limit, spent);
  }

  long millisLeft() {
    return lengthMillis - nowMillis % lengthMillis;
  }

  Standing.Count count() {
    return new Standing.Count(limit, spent, millisLeft());
  }

  void pay(Charge charge) {
    spent += charge.cost(limit.kind());
    unanswered += charge.cost(limit.kind());
  }

  void finish(Charge charge) {
    unanswered = Math.max(0, unanswered - charge.cost(limit.kind()));
  }

  /** What is unanswered is carried from window to window, so this one has counted it. */
  void refund(Charge charge) {
    spent = Math.max(0, spent - charge.cost(limit.kind()));
    finish(charge);
  }

  /** By so much that no refund opens it again. */
  void exhaust() {
    spent = Math.max(spent, limit.amount() + unanswered);
  }
}
