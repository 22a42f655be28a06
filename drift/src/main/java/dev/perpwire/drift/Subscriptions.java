package dev.perpwire.drift;

import dev.perpwire.Feed;
import dev.perpwire.FeedListener;
import dev.perpwire.broker.BrokerStreams;
import dev.perpwire.broker.model.KlineInterval;
import dev.perpwire.edgex.EdgexStreams;
import dev.perpwire.edgex.model.DepthLevel;
import dev.perpwire.edgex.model.KlineType;
import dev.perpwire.edgex.model.PriceType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** One subscription for each kind of push that a dialect has. */
final class Subscriptions {
  /** Opens a feed. */
  interface Subscription extends Function<FeedListener<Object>, Feed<?>> {}

  private Subscriptions() {}

  static List<Subscription> of(
      Object streams, String contract, Optional<String> index, boolean hasKeys) {
    if (streams instanceof BrokerStreams broker) {
      return ofBroker(broker, contract, index);
    }
    return ofEdgex((EdgexStreams) streams, contract, hasKeys);
  }

  private static List<Subscription> ofBroker(
      BrokerStreams streams, String symbol, Optional<String> index) {
    KlineInterval minute = KlineInterval.of("1m");
    List<Subscription> all = new ArrayList<>();
    all.add(listener -> streams.trades(symbol, listener));
    all.add(listener -> streams.depth(symbol, listener));
    all.add(listener -> streams.diffDepth(symbol, listener));
    all.add(listener -> streams.klines(symbol, minute, listener));
    all.add(listener -> streams.ticker(symbol, listener));
    index.ifPresent(name -> all.add(listener -> streams.index(name, listener)));
    all.add(listener -> streams.tradesV2(symbol, listener));
    all.add(listener -> streams.depthV2(symbol, listener));
    all.add(listener -> streams.klinesV2(symbol, minute, listener));
    all.add(listener -> streams.tickerV2(symbol, listener));
    all.add(listener -> streams.bookTickerV2(symbol, listener));
    return all;
  }

  private static List<Subscription> ofEdgex(EdgexStreams streams, String id, boolean hasKeys) {
    List<Subscription> all = new ArrayList<>();
    all.add(streams::metadata);
    all.add(listener -> streams.ticker(id, listener));
    all.add(listener -> streams.depth(id, DepthLevel.of("15"), listener));
    all.add(listener -> streams.trades(id, listener));
    all.add(listener -> streams.klines(id, PriceType.LAST_PRICE, KlineType.MINUTE_1, listener));
    all.add(listener -> streams.fundingRate(id, listener));
    all.add(listener -> streams.bookTicker(id, listener));
    if (hasKeys) {
      all.add(streams::account);
    }
    return all;
  }
}
