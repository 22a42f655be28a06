package dev.perpwire.internal.requote;

import dev.perpwire.OrderRequest;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** The old orders of one side that are not kept, handed out from the market outwards. */
final class Spares {
  private final Deque<Quote> opening = new ArrayDeque<>();
  private final Deque<Quote> closing = new ArrayDeque<>();
  private final List<Quote> freeing = new ArrayList<>();

  /** How much more the new closing orders need of the position than {@link #freeing} ties up. */
  private BigDecimal lacking = BigDecimal.ZERO;

  Spares(List<Quote> outwards) {
    outwards.forEach(it -> (it.latest().reduceOnly().orElse(false) ? closing : opening).add(it));
  }

  /**
   * An opening order takes the place of one. Closing orders share a position, so they go by size.
   */
  List<Quote> makingRoomFor(OrderRequest wanted) {
    if (!wanted.reduceOnly()) {
      return Stream.ofNullable(opening.poll()).toList();
    }
    lacking = lacking.add(wanted.quantity());
    while (lacking.signum() > 0 && !closing.isEmpty()) {
      Quote next = closing.remove();
      freeing.add(next);
      lacking = lacking.subtract(next.rest().orElse(BigDecimal.ZERO));
    }
    return List.copyOf(freeing);
  }

  List<Quote> left() {
    return Stream.concat(opening.stream(), closing.stream()).toList();
  }
}
