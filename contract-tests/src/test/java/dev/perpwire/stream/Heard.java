package dev.perpwire.stream;

import static java.util.stream.Collectors.joining;

import dev.perpwire.FeedGap;
import dev.perpwire.FeedListener;
import dev.perpwire.FeedState;
import dev.perpwire.OrderBook;
import dev.perpwire.PerpwireException;
import dev.perpwire.Trade;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A listener that keeps what it hears as lines of text. */
final class Heard<T> implements FeedListener<T> {
  private final List<String> lines = new ArrayList<>();
  private final Function<T, String> show;

  Heard(Function<T, String> show) {
    this.show = show;
  }

  static Heard<OrderBook> books() {
    return new Heard<>(Heard::show);
  }

  /** In these tests a trade's price is its id. */
  static Heard<Trade> trades() {
    return new Heard<>(trade -> trade.price().toPlainString());
  }

  /** Bids, a slash and asks, each level as price:quantity. */
  static String show(OrderBook book) {
    return (show(book.bids()) + " / " + show(book.asks())).strip();
  }

  private static String show(List<OrderBook.Level> side) {
    return side.stream()
        .map(level -> level.price().toPlainString() + ":" + level.quantity().toPlainString())
        .collect(joining(" "));
  }

  /** What was heard since this was last asked. */
  synchronized List<String> take() {
    List<String> taken = List.copyOf(lines);
    lines.clear();
    return taken;
  }

  @Override
  public synchronized void onValue(T value) {
    lines.add(show.apply(value));
  }

  @Override
  public synchronized void onState(FeedState state, Optional<PerpwireException> cause) {
    lines.add(state + cause.map(why -> " " + why.getClass().getSimpleName()).orElse(""));
  }

  @Override
  public synchronized void onGap(FeedGap gap) {
    lines.add(gap.dropped().isPresent() ? "gap of " + gap.dropped().getAsLong() : "gap");
  }
}
