package dev.perpwire.sandbox.internal.engine;

import static java.math.BigDecimal.ONE;
import static java.util.Objects.requireNonNull;

import dev.perpwire.sandbox.internal.Refusal;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** What a test does in the venue's place. Its mistakes are exceptions rather than refusals. */
public final class Operator {
  private static final BigDecimal MAX_BALANCE = BigDecimal.TEN.pow(18);
  private static final int BALANCE_DECIMALS = 8;

  private final Book book;
  private long lastSettlementId;

  public Operator(Book book) {
    this.book = book;
  }

  /** Finds a contract by its name or its id. */
  public Market market(String symbol) {
    requireNonNull(symbol, "symbol");
    return book.markets().stream()
        .filter(market ->
            market.contract().name().equals(symbol) || market.contract().id().equals(symbol))
        .findFirst()
        .orElseThrow(() ->
            new IllegalArgumentException(
                "This venue has no contract '%s'. It has %s"
                    .formatted(symbol, book.contracts().stream().map(Contract::name).toList())));
  }

  public static void checkPrice(Contract contract, BigDecimal price) {
    try {
      contract.checkPrice(requireNonNull(price, "price"));
    } catch (Refusal refusal) {
      throw new IllegalArgumentException(
          "%s on %s, not %s".formatted(refusal.text(), contract.name(), price), refusal);
    }
  }

  public static void checkRate(BigDecimal rate) {
    if (requireNonNull(rate, "rate").abs().compareTo(ONE) >= 0) {
      throw new IllegalArgumentException(
          "rate is a fraction between -1 and 1, such as 0.0001, not " + rate);
    }
  }

  /** The price nearest to this one that the contract can have. */
  public static BigDecimal nearestPrice(Contract contract, BigDecimal price) {
    return contract
        .onTick(price, RoundingMode.HALF_EVEN)
        .min(contract.onTick(Contract.MAX_PRICE, RoundingMode.DOWN));
  }

  public void setPrice(Market market, BigDecimal price, long now) {
    checkPrice(market.contract(), price);
    market.startRecording(now);
    market.moveTo(price);
    tradeAndFollowUp(market, () -> book.matcher().tradeUpToPrice(market, now), now);
  }

  public void setDepth(Market market, int levels, BigDecimal quantity, long now) {
    requireMatching();
    if (levels < 0 || levels > Offers.MAX_LEVELS) {
      throw new IllegalArgumentException(
          "levels must be from 0 to " + Offers.MAX_LEVELS + ", not " + levels);
    }
    checkMultiple("quantity", quantity, market.contract().step());
    market.reshape(levels, quantity);
    setPrice(market, nearestPrice(market.contract(), market.price()), now);
  }

  public void setBook(
      Market market, Map<BigDecimal, BigDecimal> bids, Map<BigDecimal, BigDecimal> asks, long now) {
    requireMatching();
    NavigableMap<BigDecimal, BigDecimal> buying = checked("bids", bids, market.contract());
    NavigableMap<BigDecimal, BigDecimal> selling = checked("asks", asks, market.contract());
    if (!buying.isEmpty()
        && !selling.isEmpty()
        && buying.lastKey().compareTo(selling.firstKey()) >= 0) {
      throw new IllegalArgumentException(
          "The best bid, %s, must be under the best ask, %s"
              .formatted(buying.lastKey(), selling.firstKey()));
    }
    market.setBook(buying, selling);
    tradeAndFollowUp(market, () -> book.matcher().tradeWithBook(market, now), now);
  }

  public void printTrade(Market market, Level trade, boolean takerBought, long tradedAt, long now) {
    requireMatching();
    checkMultiple("price", trade.price(), market.contract().tick());
    checkMultiple("quantity", trade.quantity(), market.contract().step());
    book.matcher().print(market, trade.price(), trade.quantity(), takerBought, now);
    tradeAndFollowUp(
        market, () -> book.matcher().tradeThrough(market, trade, takerBought, tradedAt, now), now);
  }

  public void setMarkPrice(Market market, BigDecimal mark, BigDecimal index, long now) {
    requireMatching();
    if (requireNonNull(mark, "mark").signum() <= 0
        || requireNonNull(index, "index").signum() <= 0) {
      throw new IllegalArgumentException(
          "The mark and index price must be positive, not %s and %s".formatted(mark, index));
    }
    market.setMark(mark, index);
    tradeAndFollowUp(market, () -> {}, now);
  }

  public void announceFunding(Market market, BigDecimal rate, long now) {
    checkRate(rate);
    market.funding().startRecording(now);
    market.funding().announce(rate);
    book.tell(listener -> listener.onFundingRate(market, now));
  }

  public void settleFunding(Market market, BigDecimal rate, long now) {
    checkRate(rate);
    Contract contract = market.contract();
    lastSettlementId =
        Math.max(now * Funding.IDS_PER_MILLI + Listing.MAX_CONTRACTS, lastSettlementId + 1);
    Funding.Settlement settlement =
        new Funding.Settlement(lastSettlementId, now, rate, market.price());
    market.funding().add(settlement);
    book.tell(listener -> listener.onFundingRate(market, now));
    for (Position position :
        book.account().positions().filter(held -> held.contract().equals(contract)).toList()) {
      BigDecimal owed =
          Contract.round(contract.value(position.quantity(), market.price()).multiply(rate));
      FundingPayment payment =
          new FundingPayment(
              book.newId(),
              now,
              contract,
              position.isLong(),
              position.quantity(),
              settlement,
              position.isLong() ? owed.negate() : owed);
      book.account().payFunding(position, payment);
      book.tell(listener -> listener.onFunding(payment));
      book.tell(listener -> listener.onPosition(position, now));
      book.tell(listener -> listener.onBalance(payment.asset(), now));
    }
    checkMargin(now);
  }

  public BigDecimal balance(String asset) {
    if (!book.account().assets().contains(requireNonNull(asset, "asset"))) {
      throw new IllegalArgumentException(
          "This venue has no asset '" + asset + "'. It has " + book.account().assets());
    }
    return book.account().balance(asset);
  }

  public static BigDecimal checkBalance(BigDecimal amount) {
    if (requireNonNull(amount, "amount").signum() < 0
        || amount.compareTo(MAX_BALANCE) > 0
        || amount.stripTrailingZeros().scale() > BALANCE_DECIMALS) {
      throw new IllegalArgumentException(
          "amount must be from 0 to 10^18, with at most 8 decimals, not " + amount);
    }
    return amount;
  }

  public void setBalance(String asset, BigDecimal amount, long now) {
    BigDecimal change = checkBalance(amount).subtract(balance(asset));
    if (change.signum() != 0) {
      book.account().post(new Deposit(book.newId(), now, asset, change));
      book.tell(listener -> listener.onBalance(asset, now));
      checkMargin(now);
    }
  }

  /** Lists a contract that has no past. */
  public void add(Contract contract, long now) {
    if (book.markets().stream()
        .anyMatch(market -> market.contract().name().equals(contract.name()))) {
      throw new IllegalStateException("This venue already has " + contract.name());
    }
    if (book.markets().size() >= Listing.MAX_CONTRACTS) {
      throw new IllegalStateException(
          "A sandbox holds at most " + Listing.MAX_CONTRACTS + " contracts");
    }
    checkPrice(contract, contract.openingPrice());
    Market market = book.listing().add(contract, now);
    market.startRecording(now);
    book.tell(listener -> listener.onListing(market, now));
  }

  /** What a halt has held back happens when it ends. */
  public void setStatus(Market market, Market.Status status, long now) {
    boolean endsHalt = market.status() == Market.Status.HALTED && status != Market.Status.HALTED;
    boolean opensOrCloses =
        (market.status() == Market.Status.CLOSED) != (status == Market.Status.CLOSED);
    market.setStatus(status);
    book.tell(listener -> listener.onListing(market, now));
    if (endsHalt && market.hasGivenBook()) {
      tradeAndFollowUp(market, () -> book.matcher().tradeWithBook(market, now), now);
    } else if (endsHalt) {
      setPrice(market, nearestPrice(market.contract(), market.price()), now);
    } else if (opensOrCloses) {
      // A ticker says whether the market is open.
      book.touch(market);
      book.publish(now);
    }
  }

  /**
   * Ends a change of the market: unless it is halted, fills come first, then liquidations and
   * stops.
   */
  private void tradeAndFollowUp(Market market, Runnable fills, long now) {
    book.touch(market);
    if (market.status() != Market.Status.HALTED) {
      fills.run();
    }
    book.matcher().react(market, now);
    book.publish(now);
  }

  private void requireMatching() {
    if (!book.isMatching()) {
      throw new IllegalStateException("This needs a sandbox with matching on");
    }
  }

  private static NavigableMap<BigDecimal, BigDecimal> checked(
      String side, Map<BigDecimal, BigDecimal> sizes, Contract contract) {
    if (requireNonNull(sizes, side).size() > Offers.MAX_LEVELS) {
      throw new IllegalArgumentException(
          "%s must have at most %d levels, not %d"
              .formatted(side, Offers.MAX_LEVELS, sizes.size()));
    }
    NavigableMap<BigDecimal, BigDecimal> sorted = new TreeMap<>();
    sizes.forEach((price, quantity) -> {
      checkMultiple("price", price, contract.tick());
      checkMultiple("quantity", quantity, contract.step());
      if (sorted.put(price, quantity) != null) {
        throw new IllegalArgumentException(side + " have the price " + price + " twice");
      }
    });
    return sorted;
  }

  private static void checkMultiple(String name, BigDecimal amount, BigDecimal step) {
    if (requireNonNull(amount, name).signum() <= 0
        || amount.divide(step, 0, RoundingMode.DOWN).multiply(step).compareTo(amount) != 0) {
      throw new IllegalArgumentException(
          "%s must be a positive multiple of %s, not %s"
              .formatted(name, step.toPlainString(), amount));
    }
  }

  private void checkMargin(long now) {
    book.matcher().checkMargin(now);
    book.publish(now);
  }
}
