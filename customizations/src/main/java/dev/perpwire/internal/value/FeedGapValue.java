package dev.perpwire.internal.value;

import dev.perpwire.FeedGap;
import dev.perpwire.internal.wire.Printable;
import java.util.OptionalLong;

/** The data behind {@link FeedGap}. */
public record FeedGapValue(OptionalLong dropped, String reason) implements FeedGap {
  @Override
  public String toString() {
    return Printable.of(reason);
  }
}
