package dev.perpwire.sandbox.internal.engine;

import dev.perpwire.sandbox.internal.Problem;
import dev.perpwire.sandbox.internal.Settings;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** The contracts and their markets. Finding a contract needs no lock. */
public final class Listing {
  /** Keeps the made-up settlements' ids below those of real ones in the same millisecond. */
  public static final int MAX_CONTRACTS = Funding.IDS_PER_MILLI / 2;

  private final boolean matching;
  private final int keptMinutes;
  private final Duration fundingInterval;
  private final List<Market> markets = new CopyOnWriteArrayList<>();
  private final Map<String, Market> byId = new ConcurrentHashMap<>();

  Listing(Settings settings, Duration fundingInterval) {
    matching = settings.matching();
    keptMinutes = settings.keptRecords();
    this.fundingInterval = fundingInterval;
  }

  List<Market> markets() {
    return Collections.unmodifiableList(markets);
  }

  Market market(String id) {
    Market market = byId.get(id);
    if (market == null) {
      throw Problem.UNKNOWN_CONTRACT.refusal("There is no contract '" + id + "'");
    }
    return market;
  }

  Market add(Contract contract, long listedAt) {
    return add(contract, listedAt, fundingInterval);
  }

  /** Nothing about it is made up: it has no past, and its book is empty. */
  void add(GivenContract given, long now) {
    Market market = add(given.contract(), now, given.fundingInterval().orElse(fundingInterval));
    market.startRecording(now);
    market.setBook(new TreeMap<>(), new TreeMap<>());
    market.funding().announce(BigDecimal.ZERO);
    given.lastFunding().ifPresent(market.funding()::continueFrom);
  }

  private Market add(Contract contract, long listedAt, Duration interval) {
    Funding funding = new Funding(interval, listedAt, contract.openingPrice(), markets.size());
    Market market =
        new Market(contract, matching, new Tape(contract, listedAt, keptMinutes), funding);
    byId.put(contract.id(), market);
    markets.add(market);
    return market;
  }
}
