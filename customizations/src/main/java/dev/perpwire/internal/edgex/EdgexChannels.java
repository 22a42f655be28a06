package dev.perpwire.internal.edgex;

import static java.util.Objects.requireNonNull;

import dev.perpwire.edgex.model.DepthLevel;
import dev.perpwire.edgex.model.EdgexDepthPush;
import dev.perpwire.edgex.model.EdgexKlinePush;
import dev.perpwire.edgex.model.EdgexSubscription;
import dev.perpwire.edgex.model.EdgexTickerPush;
import dev.perpwire.edgex.model.EdgexTradePush;
import dev.perpwire.edgex.model.KlineType;
import dev.perpwire.edgex.model.PriceType;
import dev.perpwire.internal.stream.source.Channel;
import dev.perpwire.internal.wire.Codecs;

/** The channels of edgeX's public socket. */
public final class EdgexChannels {
  private EdgexChannels() {}

  public static Channel<EdgexDepthPush> depth(String contractId, DepthLevel level) {
    return named(
        "depth." + checked(contractId) + "." + requireNonNull(level, "level").value(),
        EdgexDepthPush.class);
  }

  public static Channel<EdgexTradePush> trades(String contractId) {
    return ofContract("trades", contractId, EdgexTradePush.class);
  }

  public static Channel<EdgexTickerPush> ticker(String contractId) {
    return ofContract("ticker", contractId, EdgexTickerPush.class);
  }

  public static Channel<EdgexKlinePush> klines(
      String contractId, PriceType priceType, KlineType klineType) {
    return named(
        String.join(
            ".",
            "kline",
            requireNonNull(priceType, "priceType").value(),
            checked(contractId),
            requireNonNull(klineType, "klineType").value()),
        EdgexKlinePush.class);
  }

  public static <M> Channel<M> ofContract(String topic, String contractId, Class<M> push) {
    return named(topic + "." + checked(contractId), push);
  }

  public static <M> Channel<M> named(String name, Class<M> push) {
    return new Channel<>(
        name, request("subscribe", name), request("unsubscribe", name), Codecs.of(push));
  }

  private static String request(String type, String channel) {
    return Codecs.of(EdgexSubscription.class)
        .toJson(EdgexSubscription.builder().type(type).channel(channel).build());
  }

  private static String checked(String contractId) {
    if (!requireNonNull(contractId, "contractId").matches("[0-9]+")) {
      throw new IllegalArgumentException(
          "contractId must be a number, but is '" + contractId + "'");
    }
    return contractId;
  }
}
