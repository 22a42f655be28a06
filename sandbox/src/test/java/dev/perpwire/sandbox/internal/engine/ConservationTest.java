package dev.perpwire.sandbox.internal.engine;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perpwire.sandbox.internal.Ids;
import dev.perpwire.sandbox.internal.Limit;
import dev.perpwire.sandbox.internal.Parameters;
import dev.perpwire.sandbox.internal.Problem;
import dev.perpwire.sandbox.internal.Refusal;
import dev.perpwire.sandbox.internal.Settings;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Seeded random trading, checked against books that the test keeps from the listener's events
 * alone.
 */
class ConservationTest {
  private static final int SEEDS = Integer.getInteger("perpwire.campaign.seeds", 8);
  private static final int STEPS = 400;
  private static final BigDecimal DEPOSIT = new BigDecimal("20000");
  private static final BigDecimal ROUNDING = new BigDecimal("0.000000005");

  static Stream<Arguments> cases() {
    return IntStream.range(0, SEEDS)
        .boxed()
        .flatMap(seed -> Stream.of(Arguments.of(seed, false), Arguments.of(seed, true)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void moneyIsConserved(int seed, boolean inverse) {
    Session session = new Session(seed, inverse);

    for (int step = 0; step < STEPS; step++) {
      session.act();
      session.checkBooks();
    }
    session.flatten();

    session.checkBooks();
    assertThat(session.fills).hasSizeGreaterThan(20);
    assertThat(session.account.available("COIN"))
        .isEqualByComparingTo(session.account.balance("COIN"));
    // Flat, the profit is what was sold less what was bought. Only a division has to be rounded.
    assertThat(session.sum(Fill::profit))
        .isCloseTo(
            session.sum(session::proceeds),
            within(
                inverse ? ROUNDING.multiply(BigDecimal.valueOf(session.closedPositions)) : ZERO));
  }

  @Test
  void theSeedsReachEveryWayForAnOrderToEnd() {
    Set<Order.Status> reached = new HashSet<>();
    for (int seed = 0; seed < 8; seed++) {
      Session session = new Session(seed, false);
      IntStream.range(0, STEPS).forEach(step -> session.act());
      session.book.orders().forEach(order -> reached.add(order.status()));
    }

    assertThat(reached).contains(Order.Status.values());
  }

  /** The seed also chooses the position mode, the margin mode and whether matching is on. */
  private static final class Session implements BookListener {
    final Random random;
    final Contract contract;
    final Book book;
    final Account account;
    final Operator operator;
    final Market market;
    final boolean oneWay;
    final List<Fill> fills = new ArrayList<>();
    final Map<Long, Order.Status> heardOrders = new HashMap<>();
    BigDecimal deposits = DEPOSIT;
    BigDecimal funding = ZERO;
    List<Level> heardBids;
    int closedPositions;
    long now = 1_795_048_761_529L;

    Session(int seed, boolean inverse) {
      random = new Random(seed);
      oneWay = seed % 2 == 0;
      contract =
          new Contract(
              "C",
              "C",
              "C",
              "USDT",
              "COIN",
              "C",
              inverse,
              new BigDecimal(inverse ? "1000000" : "0.001"),
              new BigDecimal("65000"),
              new BigDecimal("0.1"),
              ONE,
              new BigDecimal("100000"),
              Rules.usual(ONE));
      Limit limit = new Limit(1, Duration.ofSeconds(1));
      book =
          new Book(
              new Settings(
                  now,
                  limit,
                  limit,
                  true,
                  seed % 8 < 6,
                  false,
                  List.of(),
                  Map.of("COIN", DEPOSIT),
                  Integer.MAX_VALUE,
                  Ids.repeatable()),
              List.of(contract),
              Duration.ofHours(8),
              seed % 4 < 2);
      account = book.account();
      operator = new Operator(book);

      market = book.market(contract);
      heardBids = market.depth(true, 5);
      book.listen(this);
      if (book.isMatching()) {
        operator.setDepth(market, 10, new BigDecimal("7"), now);
      }
    }

    @Override
    public void onFill(Fill fill) {
      fills.add(fill);
    }

    @Override
    public void onOrder(Order order, long time) {
      heardOrders.put(order.id(), order.status());
    }

    @Override
    public void onPosition(Position position, long time) {
      closedPositions += position.quantity().signum() == 0 ? 1 : 0;
    }

    @Override
    public void onMarket(Market changed, long time) {
      heardBids = changed.depth(true, 5);
    }

    void act() {
      now += random.nextInt(5000);
      int choice = random.nextInt(100);
      if (choice < 60) {
        placeAtRandom();
      } else if (choice < 75 && book.isMatching() && random.nextBoolean()) {
        giveMarketData();
      } else if (choice < 85) {
        operator.setPrice(market, near(choice < 83 ? 3000 : 60_000), now);
      } else if (choice < 92) {
        book.openBefore(Long.MAX_VALUE).findFirst().ifPresent(order -> book.cancel(order, now));
      } else if (choice < 97) {
        settleFunding(BigDecimal.valueOf(random.nextInt(2001) - 1000L, 6));
      } else {
        BigDecimal balance = BigDecimal.valueOf(random.nextInt(3) == 0 ? 50 : 5000);
        deposits = deposits.add(balance.subtract(account.balance("COIN")));
        operator.setBalance("COIN", balance, now);
      }
    }

    private void giveMarketData() {
      BigDecimal price = near(3000);
      BigDecimal size = BigDecimal.valueOf(1L + random.nextInt(9));
      switch (random.nextInt(3)) {
        case 0 -> operator.setBook(market, Map.of(price, size), Map.of(price.add(ONE), size), now);
        case 1 ->
            operator.printTrade(market, new Level(price, size), random.nextBoolean(), now, now);
        default -> operator.setMarkPrice(market, price, price, now);
      }
    }

    void checkBooks() {
      BigDecimal expected =
          deposits.add(sum(Fill::profit)).subtract(sum(Fill::allFees)).subtract(funding);
      assertThat(account.balance("COIN")).isEqualByComparingTo(expected);
      assertThat(
              account.total(
                  "COIN", held -> held.isLong() ? held.quantity() : held.quantity().negate()))
          .isEqualByComparingTo(
              sum(fill ->
                  fill.order().terms().isBuy() ? fill.quantity() : fill.quantity().negate()));
      assertThat(account.orderMargin("COIN"))
          .isEqualByComparingTo(
              book.openBefore(Long.MAX_VALUE).map(Order::margin).reduce(ZERO, BigDecimal::add));
      assertThat(book.orders()).allMatch(order -> heardOrders.get(order.id()) == order.status());
      assertThat(heardBids).isEqualTo(market.depth(true, 5));
      assertThat(market.ask().signum() == 0 || market.bid().compareTo(market.ask()) < 0)
          .as("the book is not crossed")
          .isTrue();
    }

    void flatten() {
      book.openBefore(Long.MAX_VALUE).toList().forEach(order -> book.cancel(order, now));
      while (account.positions().findAny().isPresent()) {
        Position held = account.positions().findFirst().orElseThrow();
        place(
            !held.isLong(),
            Terms.Effect.CLOSE,
            held.quantity(),
            ZERO,
            Trigger.NONE,
            Terms.Lifetime.IMMEDIATE);
        operator.setPrice(market, market.price(), now);
      }
    }

    BigDecimal sum(Function<Fill, BigDecimal> amount) {
      return fills.stream().map(amount).reduce(ZERO, BigDecimal::add);
    }

    /** Selling an inverse contract buys the coin that it is paid in. */
    BigDecimal proceeds(Fill fill) {
      BigDecimal value = worth(fill.quantity(), fill.price());
      return fill.order().terms().isBuy() == contract.inverse() ? value : value.negate();
    }

    private BigDecimal worth(BigDecimal quantity, BigDecimal price) {
      BigDecimal units = quantity.multiply(contract.multiplier());
      return contract.inverse()
          ? units.divide(price, 30, RoundingMode.HALF_EVEN)
          : units.multiply(price);
    }

    private void settleFunding(BigDecimal rate) {
      funding =
          funding.add(
              account.total(
                  "COIN",
                  held ->
                      worth(held.quantity(), market.price())
                          .multiply(held.isLong() ? rate : rate.negate())
                          .setScale(8, RoundingMode.HALF_EVEN)));
      operator.settleFunding(market, rate, now);
    }

    private void placeAtRandom() {
      BigDecimal level = near(3000);
      Trigger trigger =
          random.nextInt(5) > 0
              ? Trigger.NONE
              : new Trigger(
                  level,
                  level.compareTo(market.price()) > 0,
                  Trigger.Source.LAST,
                  oneWay ? null : Parameters.none());
      try {
        place(
            random.nextBoolean(),
            random.nextInt(3) == 0
                ? Terms.Effect.CLOSE
                : oneWay ? Terms.Effect.NET : Terms.Effect.OPEN,
            BigDecimal.valueOf(1L + random.nextInt(40)),
            random.nextInt(4) == 0 ? ZERO : near(random.nextBoolean() ? 12 : 3000),
            trigger,
            List.of(Terms.Lifetime.values()).get(Math.max(0, random.nextInt(6) - 2)));
      } catch (Refusal refusal) {
        assertThat(refusal.reason()).isEqualTo(Problem.INSUFFICIENT_MARGIN);
      }
    }

    private void place(
        boolean isBuy,
        Terms.Effect effect,
        BigDecimal quantity,
        BigDecimal price,
        Trigger trigger,
        Terms.Lifetime lifetime) {
      book.place(
          new Terms(
              contract,
              "c" + book.version(),
              isBuy,
              effect,
              quantity,
              price,
              price,
              trigger,
              lifetime,
              BigDecimal.valueOf(1L + random.nextInt(60)),
              0,
              List.of(),
              Parameters.none()),
          now);
    }

    private BigDecimal near(int ticks) {
      return contract
          .ticksFrom(market.price(), random.nextInt(2 * ticks + 1) - (long) ticks)
          .max(new BigDecimal("10000"));
    }
  }
}
