package dev.perpwire.internal.stream.assembly;

import dev.perpwire.Candle;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.internal.Failure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What every dialect needs to turn a push into updates. */
public final class Updates {
  private Updates() {}

  /** Without a stream's set-up, which would cost more than the few items of a push. */
  public static <A, B> List<B> map(List<A> items, Function<A, B> convert) {
    List<B> converted = new ArrayList<>(items.size());
    for (int i = 0; i < items.size(); i++) {
      converted.add(convert.apply(items.get(i)));
    }
    return converted;
  }

  /** Trades of one millisecond keep their order. */
  public static List<Batch<TradeReport>> trades(List<TradeReport> trades, boolean replay) {
    return sorted(trades, Comparator.comparing(report -> report.trade().time()), replay);
  }

  public static List<Batch<Candle>> candles(List<Candle> candles, boolean replay) {
    return sorted(candles, Comparator.comparing(Candle::openTime), replay);
  }

  /** Refuses an item that names a contract other than its channel's. */
  public static void requireAbout(String contract, @Nullable String named) {
    if (named != null && !named.equals(contract)) {
      throw new UnreadableReplyException(
          Failure.of("A push for " + contract + " is about another contract"));
    }
  }

  private static <T> List<Batch<T>> sorted(List<T> items, Comparator<T> order, boolean replay) {
    return List.of(new Batch<>(items.stream().sorted(order).toList(), replay));
  }
}
