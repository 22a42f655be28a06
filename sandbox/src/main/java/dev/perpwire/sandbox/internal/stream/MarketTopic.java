package dev.perpwire.sandbox.internal.stream;

import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.engine.Market;
import dev.perpwire.sandbox.internal.engine.Trade;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A public subscription: a first push for its contracts, then one whenever its cue comes. */
public final class MarketTopic implements Topic {
  /** What makes a topic push again. */
  public enum Cue {
    MARKET,
    FUNDING,
    LISTING,
    EVERY_SECOND,
    NEVER
  }

  /**
   * The occasion of a push.
   *
   * @param trades those since the last push; none in the first
   */
  public record Update(Market market, boolean first, List<Trade> trades, long now) {}

  /** The items that one contract adds to a push. Without any, only a first push is made. */
  public interface View {
    List<Row> items(Update update);
  }

  /** Wraps items in the venue's envelope, and sends them. */
  public interface Push {
    void send(List<Row> items, boolean first, long now);
  }

  private final Supplier<List<Market>> markets;
  private final Cue cue;
  private final View view;
  private final Push push;
  private final List<Trade> trades = new ArrayList<>();
  private long lastSecond;

  public MarketTopic(Supplier<List<Market>> markets, Cue cue, View view, Push push) {
    this.markets = markets;
    this.cue = cue;
    this.view = view;
    this.push = push;
  }

  @Override
  public void start(long now) {
    pushAll(true, now);
  }

  @Override
  public void flush(long now) {
    if (cue == Cue.EVERY_SECOND && now / 1000 > lastSecond) {
      pushAll(false, now);
    }
  }

  @Override
  public void onTrade(Market market, Trade trade) {
    if (cue == Cue.MARKET && markets.get().contains(market)) {
      trades.add(trade);
    }
  }

  @Override
  public void onMarket(Market market, long now) {
    pushOn(Cue.MARKET, market, now);
  }

  @Override
  public void onFundingRate(Market market, long now) {
    pushOn(Cue.FUNDING, market, now);
  }

  @Override
  public void onListing(Market market, long now) {
    if (cue == Cue.LISTING) {
      pushAll(false, now);
    }
  }

  private void pushOn(Cue heard, Market market, long now) {
    if (cue == heard && markets.get().contains(market)) {
      List<Row> items = view.items(new Update(market, false, List.copyOf(trades), now));
      trades.clear();
      if (!items.isEmpty()) {
        push.send(items, false, now);
      }
    }
  }

  private void pushAll(boolean first, long now) {
    lastSecond = now / 1000;
    List<Row> items = new ArrayList<>();
    for (Market market : markets.get()) {
      items.addAll(view.items(new Update(market, first, List.of(), now)));
    }
    push.send(items, first, now);
  }
}
