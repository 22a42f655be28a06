package dev.perpwire.internal.limit;

import java.util.List;

/** What is left of a budget's windows and of its pauses. */
public record Standing(List<Standing.Count> counts, List<Delay> pauses) {
  /** The present window of one limit. More may have been spent than it allows. */
  public record Count(Limit limit, long spent, long millisLeft) {}
}
