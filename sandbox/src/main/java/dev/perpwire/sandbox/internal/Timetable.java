package dev.perpwire.sandbox.internal;

import dev.perpwire.sandbox.internal.engine.Market;
import dev.perpwire.sandbox.internal.engine.Operator;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;

/** Price paths and funding that run on the venue's clock. All but {@link #close} need the lock. */
public final class Timetable implements AutoCloseable {

  private final Engine engine;
  private final Operator operator;
  private final Map<Market, Iterator<BigDecimal>> paths = new HashMap<>();
  private final Set<Market> settling = new HashSet<>();
  private volatile boolean closed;

  public Timetable(Engine engine, Operator operator) {
    this.engine = engine;
    this.operator = operator;
  }

  /** Takes the first price one step from now, in place of any path that the market follows. */
  public void follow(Market market, Iterator<BigDecimal> prices, long stepMillis, long now) {
    paths.put(market, prices);
    scheduleStep(market, prices, stepMillis, now + stepMillis);
  }

  public void stopFollowing(Market market) {
    paths.remove(market);
  }

  /** Settles the announced rate at the end of every funding interval from now on. */
  public void settleRegularly(Market market, long now) {
    if (settling.add(market)) {
      scheduleSettlement(market, now);
    }
  }

  @Override
  public void close() {
    closed = true;
  }

  private void scheduleStep(
      Market market, Iterator<BigDecimal> prices, long stepMillis, long time) {
    engine.schedule(
        time,
        () -> {
          if (!closed && prices.equals(paths.get(market)) && prices.hasNext()) {
            operator.setPrice(market, prices.next(), time);
            scheduleStep(market, prices, stepMillis, time + stepMillis);
          }
        });
  }

  private void scheduleSettlement(Market market, long after) {
    long time = market.funding().periodEnd(after);
    engine.schedule(
        time,
        () -> {
          if (!closed) {
            operator.settleFunding(market, market.funding().nextRate(), time);
            scheduleSettlement(market, time);
          }
        });
  }
}
