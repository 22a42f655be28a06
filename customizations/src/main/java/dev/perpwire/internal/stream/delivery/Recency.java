package dev.perpwire.internal.stream.delivery;

import dev.perpwire.internal.stream.StreamContext;

/** How fresh a source's data is. It is asked when a feed is read, so it takes no source's lock. */
public interface Recency {
  /** About when the venue last vouched for the data, on the {@link StreamContext}'s clock. */
  long asOf();

  /** Whether it is too old to be called live, though no timer may have noticed yet. */
  boolean isOverdue(long now);
}
