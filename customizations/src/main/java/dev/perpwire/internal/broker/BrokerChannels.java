package dev.perpwire.internal.broker;

import static java.util.Objects.requireNonNull;

import dev.perpwire.broker.model.DepthPush;
import dev.perpwire.broker.model.KlineInterval;
import dev.perpwire.broker.model.KlinePush;
import dev.perpwire.broker.model.KlinePushV2;
import dev.perpwire.broker.model.Subscription;
import dev.perpwire.broker.model.SubscriptionEvent;
import dev.perpwire.broker.model.SubscriptionParams;
import dev.perpwire.broker.model.SubscriptionV2;
import dev.perpwire.broker.model.TickerPush;
import dev.perpwire.broker.model.TradePush;
import dev.perpwire.internal.stream.source.Channel;
import dev.perpwire.internal.wire.Codecs;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The channels of the broker family's two market sockets. */
public final class BrokerChannels {
  /** Enough to close the candles of a short outage. */
  private static final int REPLAYED_KLINES = 10;

  private static final Pattern PING = Pattern.compile("(?i)p(?=ing)");

  private BrokerChannels() {}

  public static Channel<DepthPush> depth(String symbol) {
    return v1("depth", symbol, DepthPush.class);
  }

  public static Channel<TradePush> trades(String symbol) {
    return v1("trade", symbol, TradePush.class);
  }

  public static Channel<TickerPush> ticker(String symbol) {
    return v1("realtimes", symbol, TickerPush.class);
  }

  public static Channel<KlinePush> klines(String symbol, KlineInterval interval) {
    String topic = "kline_" + requireNonNull(interval, "interval").value();
    return v1(topic, topic, symbol, params().limit(REPLAYED_KLINES), KlinePush.class);
  }

  public static Channel<DepthPush> mergedDepth(String symbol, int scale) {
    return v1(
        "mergedDepth_" + scale, "mergedDepth", symbol, params().dumpScale(scale), DepthPush.class);
  }

  public static Channel<KlinePushV2> klinesV2(String symbol, KlineInterval interval) {
    String label = "kline_" + requireNonNull(interval, "interval").value();
    return v2(label, "kline", symbol, params().klineType(interval), KlinePushV2.class);
  }

  /** A topic of version 1 that has no options. */
  public static <M> Channel<M> v1(String topic, String symbol, Class<M> push) {
    return v1(topic, topic, symbol, params(), push);
  }

  /** A topic of version 2 that has no options. */
  public static <M> Channel<M> v2(String topic, String symbol, Class<M> push) {
    return v2(topic, topic, symbol, params(), push);
  }

  private static <M> Channel<M> v1(
      String label, String topic, String symbol, SubscriptionParams.Builder params, Class<M> push) {
    Subscription.Builder request =
        Subscription.builder().symbol(checked(symbol)).topic(topic).params(params.build());
    return channel(label, symbol, event -> request.event(event).build(), push);
  }

  private static <M> Channel<M> v2(
      String label, String topic, String symbol, SubscriptionParams.Builder params, Class<M> push) {
    SubscriptionV2.Builder request =
        SubscriptionV2.builder().topic(topic).params(params.symbol(checked(symbol)).build());
    return channel(label, symbol, event -> request.event(event).build(), push);
  }

  private static <M> Channel<M> channel(
      String label, String symbol, Function<SubscriptionEvent, Object> request, Class<M> push) {
    return new Channel<>(
        BrokerFrames.channelName(label, null, symbol),
        text(request.apply(SubscriptionEvent.SUBSCRIBE)),
        text(request.apply(SubscriptionEvent.CANCEL)),
        Codecs.of(push));
  }

  /** The server takes any frame with the letters "ping" for a heartbeat, so one is escaped. */
  private static String text(Object request) {
    return PING.matcher(Codecs.<Object>of(request.getClass()).toJson(request))
        .replaceAll(letter -> "\\\\u%04x".formatted((int) letter.group().charAt(0)));
  }

  private static SubscriptionParams.Builder params() {
    return SubscriptionParams.builder().binary(false);
  }

  private static String checked(String symbol) {
    if (requireNonNull(symbol, "symbol").isBlank() || symbol.contains(",")) {
      throw new IllegalArgumentException("symbol must name one contract, but is '" + symbol + "'");
    }
    return symbol;
  }
}
