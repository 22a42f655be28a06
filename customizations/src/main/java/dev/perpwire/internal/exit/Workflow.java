package dev.perpwire.internal.exit;

import dev.perpwire.FlattenResult;
import java.util.List;

/** A call that takes many requests, as its {@link Driver} sees it. */
interface Workflow<R> {
  /** Sends whatever is due. */
  void advance();

  boolean isDone();

  /** Why it is not done. */
  List<FlattenResult.Problem> problems();

  /** Asked once, when it is done or the time is up. */
  R result();
}
