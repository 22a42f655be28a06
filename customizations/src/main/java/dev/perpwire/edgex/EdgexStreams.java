package dev.perpwire.edgex;

import dev.perpwire.Feed;
import dev.perpwire.FeedListener;
import dev.perpwire.edgex.model.DepthLevel;
import dev.perpwire.edgex.model.EdgexAccountPush;
import dev.perpwire.edgex.model.EdgexBookTickerPush;
import dev.perpwire.edgex.model.EdgexDepthPush;
import dev.perpwire.edgex.model.EdgexFundingRatePush;
import dev.perpwire.edgex.model.EdgexKlinePush;
import dev.perpwire.edgex.model.EdgexMetadataPush;
import dev.perpwire.edgex.model.EdgexTickerPush;
import dev.perpwire.edgex.model.EdgexTradePush;
import dev.perpwire.edgex.model.KlineType;
import dev.perpwire.edgex.model.PriceType;
import dev.perpwire.internal.edgex.EdgexChannels;
import dev.perpwire.internal.edgex.EdgexSockets;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.stream.source.Channel;
import dev.perpwire.internal.stream.source.ChannelFeeds.Traffic;
import java.util.List;

/**
 * Every WebSocket channel of edgeX, as the venue sends it. Thread-safe.
 *
 * <p>A feed reconnects and subscribes afresh by itself, and reports each interruption as a gap. The
 * venue then sends another snapshot. Unlike {@link dev.perpwire.Streams}, these feeds check no
 * versions and drop no repeats.
 */
public final class EdgexStreams {
  private final EdgexSockets sockets;

  EdgexStreams(Session session) {
    sockets = EdgexSockets.of(session);
  }

  /** A snapshot of a book, then changes that give each level's new size. */
  public Feed<EdgexDepthPush> depth(
      String contractId, DepthLevel level, FeedListener<? super EdgexDepthPush> listener) {
    return open(EdgexChannels.depth(contractId, level), Traffic.CHANGES, listener);
  }

  /** Recent trades, newest first, then new ones. */
  public Feed<EdgexTradePush> trades(
      String contractId, FeedListener<? super EdgexTradePush> listener) {
    return open(EdgexChannels.trades(contractId), Traffic.PLAIN, listener);
  }

  /** Recent candles, newest first, then the current one as it changes. */
  public Feed<EdgexKlinePush> klines(
      String contractId,
      PriceType priceType,
      KlineType klineType,
      FeedListener<? super EdgexKlinePush> listener) {
    return open(EdgexChannels.klines(contractId, priceType, klineType), Traffic.PLAIN, listener);
  }

  /** One contract's last 24 hours. */
  public Feed<EdgexTickerPush> ticker(
      String contractId, FeedListener<? super EdgexTickerPush> listener) {
    return open(EdgexChannels.ticker(contractId), Traffic.PLAIN, listener);
  }

  /** The channel {@code ticker.all}. */
  public Feed<EdgexTickerPush> allTickers(FeedListener<? super EdgexTickerPush> listener) {
    return open(
        EdgexChannels.named("ticker.all", EdgexTickerPush.class), Traffic.CHANGES, listener);
  }

  /** The channel {@code ticker.all.1s}, which repeats every contract each second. */
  public Feed<EdgexTickerPush> allTickersEachSecond(
      FeedListener<? super EdgexTickerPush> listener) {
    return open(
        EdgexChannels.named("ticker.all.1s", EdgexTickerPush.class), Traffic.BULKY, listener);
  }

  /** One contract's best bid and ask. V2 is reported to send the snapshot and nothing more. */
  public Feed<EdgexBookTickerPush> bookTicker(
      String contractId, FeedListener<? super EdgexBookTickerPush> listener) {
    return open(
        EdgexChannels.ofContract("bookTicker", contractId, EdgexBookTickerPush.class),
        Traffic.PLAIN,
        listener);
  }

  /** The channel {@code bookTicker.all}. */
  public Feed<EdgexBookTickerPush> allBookTickers(
      FeedListener<? super EdgexBookTickerPush> listener) {
    return open(
        EdgexChannels.named("bookTicker.all", EdgexBookTickerPush.class),
        Traffic.CHANGES,
        listener);
  }

  /** The channel {@code bookTicker.all.1s}. */
  public Feed<EdgexBookTickerPush> allBookTickersEachSecond(
      FeedListener<? super EdgexBookTickerPush> listener) {
    return open(
        EdgexChannels.named("bookTicker.all.1s", EdgexBookTickerPush.class),
        Traffic.BULKY,
        listener);
  }

  /** One contract's funding. */
  public Feed<EdgexFundingRatePush> fundingRate(
      String contractId, FeedListener<? super EdgexFundingRatePush> listener) {
    return open(
        EdgexChannels.ofContract("fundingRate", contractId, EdgexFundingRatePush.class),
        Traffic.PLAIN,
        listener);
  }

  /** The channel {@code fundingRate.all}. */
  public Feed<EdgexFundingRatePush> allFundingRates(
      FeedListener<? super EdgexFundingRatePush> listener) {
    return open(
        EdgexChannels.named("fundingRate.all", EdgexFundingRatePush.class),
        Traffic.BULKY,
        listener);
  }

  /** The listings. On V2 their {@code global} part is out of date. */
  public Feed<EdgexMetadataPush> metadata(FeedListener<? super EdgexMetadataPush> listener) {
    return open(EdgexChannels.named("metadata", EdgexMetadataPush.class), Traffic.BULKY, listener);
  }

  /**
   * The account's events, starting with a snapshot if this feed is the one that opens the private
   * socket. Needs credentials.
   */
  public Feed<EdgexAccountPush> account(FeedListener<? super EdgexAccountPush> listener) {
    return sockets.feeds().open(sockets.account(), "account", push -> List.of(push), listener);
  }

  private <M> Feed<M> open(Channel<M> channel, Traffic traffic, FeedListener<? super M> listener) {
    return sockets.feeds().open(sockets.market(), channel, traffic, listener);
  }
}
