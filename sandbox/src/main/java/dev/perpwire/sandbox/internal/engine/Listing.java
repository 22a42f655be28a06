package dev.perpwire.sandbox.internal.engine;

import dev.perpwire.sandbox.internal.Problem;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** The contracts and their markets. Finding a contract needs no lock. */
final class Listing {
  /** Keeps the made-up settlements' ids below those of real ones in the same millisecond. */
  static final int MAX_CONTRACTS = Funding.IDS_PER_MILLI / 2;

  private final boolean matching;
  private final Interval fundingInterval;
  private final List<Market> markets = new CopyOnWriteArrayList<>();
  private final Map<String, Market> byId = new ConcurrentHashMap<>();

  Listing(boolean matching, Interval fundingInterval) {
    this.matching = matching;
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
    Funding funding =
        new Funding(fundingInterval, listedAt, contract.openingPrice(), markets.size());
    Market market = new Market(contract, matching, listedAt, funding);
    byId.put(contract.id(), market);
    markets.add(market);
    return market;
  }
}
