package dev.perpwire.simulation;

import dev.perpwire.LedgerEntry;
import dev.perpwire.LedgerEntry.Kind;
import dev.perpwire.internal.trading.TimeRange;
import dev.perpwire.internal.value.Statement;
import dev.perpwire.sandbox.internal.engine.Deposit;
import dev.perpwire.sandbox.internal.engine.Fill;
import dev.perpwire.sandbox.internal.engine.FundingPayment;
import dev.perpwire.sandbox.internal.engine.Movement;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rule 10: ledgers, fills and statements over a range are those of the venue's own records. */
final class Statements {
  private record Change(long millis, String asset, Kind kind, BigDecimal amount) {
    Change {
      amount = amount.stripTrailingZeros();
    }
  }

  private final World world;

  Statements(World world) {
    this.world = world;
  }

  /** Oldest first. */
  List<Movement> movements() {
    return List.copyOf(world.venue.book().account().movementsAfter(0));
  }

  void judgeLedger(TimeRange range, List<LedgerEntry> entries) {
    List<Change> told =
        entries.stream()
            .map(it -> new Change(it.time().toEpochMilli(), it.asset(), it.kind(), it.amount()))
            .filter(it -> it.amount().signum() != 0)
            .toList();
    List<Change> booked = changes(range).toList();
    world.require(
        counted(told).equals(counted(booked)),
        Check.LEDGER_IS_TRUE,
        "the ledger of %s has %s, but the venue booked %s",
        range,
        told,
        booked);
    List<Long> times = told.stream().map(Change::millis).toList();
    world.require(
        times.equals(times.stream().sorted().toList().reversed()),
        Check.LEDGER_IS_TRUE,
        "the ledger of %s is not newest first",
        range);
  }

  void judgeFills(TimeRange range, List<dev.perpwire.Fill> fills) {
    List<String> told = fills.stream().map(Statements::summary).toList();
    List<String> booked =
        within(range)
            .flatMap(it -> it instanceof Fill fill ? Stream.of(fill) : Stream.empty())
            .map(it -> summary(Long.toString(it.id()), it.profit(), it.allFees()))
            .toList()
            .reversed();
    world.require(
        told.equals(booked),
        Check.FILLS_OF_A_RANGE_ARE_TRUE,
        "the fills of %s are %s, but the venue booked %s",
        range,
        told,
        booked);
  }

  void judgeStatements(List<Statement> statements) {
    world.require(
        statements.stream()
            .map(Statement::asset)
            .toList()
            .equals(List.copyOf(world.venue.book().account().assets())),
        Check.STATEMENT_ADDS_UP,
        "not every asset has one of %s",
        statements);
    statements.forEach(this::judge);
  }

  private void judge(Statement told) {
    String asset = told.asset();
    TimeRange range = new TimeRange(told.from(), told.to());
    List<BigDecimal> booked =
        List.of(
            sum(asset, new TimeRange(Instant.MIN, told.from()), Kind.values()),
            sum(asset, range, Kind.TRADING_PROFIT),
            sum(asset, range, Kind.FEE, Kind.LIQUIDATION_FEE),
            sum(asset, range, Kind.FUNDING),
            sum(asset, range, Kind.TRANSFER),
            sum(asset, range, Kind.OTHER),
            sum(asset, new TimeRange(Instant.MIN, told.to()), Kind.values()));
    List<BigDecimal> figures =
        Stream.of(
                told.opening(),
                told.tradingProfit(),
                told.fees(),
                told.funding(),
                told.transfers(),
                told.other(),
                told.closing())
            .map(BigDecimal::stripTrailingZeros)
            .toList();
    world.require(
        told.addsUp() && (figures.equals(booked) || mayLackRowsThatCancelOut(told, booked)),
        Check.STATEMENT_ADDS_UP,
        "the venue booked %s, against %s",
        booked,
        told);
    world.reach(
        RareState.STATEMENT_WITH_A_LIQUIDATION,
        sum(asset, range, Kind.LIQUIDATION_FEE).signum() != 0);
  }

  /** Nothing shows that a lagging ledger lacks its last rows, if those change no balance. */
  private boolean mayLackRowsThatCancelOut(Statement told, List<BigDecimal> booked) {
    TimeRange last = new TimeRange(told.to().minus(StreamFaults.LONGEST_LAG), told.to());
    return world.scenario.has(Trouble.LAGGING_READS)
        && within(last).count() > 1
        && told.opening().compareTo(booked.getFirst()) == 0
        && told.closing().compareTo(booked.getLast()) == 0;
  }

  private BigDecimal sum(String asset, TimeRange range, Kind... kinds) {
    return changes(range)
        .filter(it -> it.asset().equals(asset) && List.of(kinds).contains(it.kind()))
        .map(Change::amount)
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .stripTrailingZeros();
  }

  /** It compares the times itself, as the client's own test of them is under judgement. */
  private Stream<Movement> within(TimeRange range) {
    return movements().stream()
        .filter(it -> {
          Instant time = Instant.ofEpochMilli(it.time());
          return time.compareTo(range.from()) >= 0 && time.compareTo(range.to()) < 0;
        });
  }

  private Stream<Change> changes(TimeRange range) {
    return within(range).flatMap(Statements::changes).filter(it -> it.amount().signum() != 0);
  }

  private static Stream<Change> changes(Movement movement) {
    BiFunction<Kind, BigDecimal, Change> change =
        (kind, amount) -> new Change(movement.time(), movement.asset(), kind, amount);
    return switch (movement) {
      case Deposit _ -> Stream.of(change.apply(Kind.TRANSFER, movement.amount()));
      case FundingPayment _ -> Stream.of(change.apply(Kind.FUNDING, movement.amount()));
      case Fill fill ->
          Stream.of(
              change.apply(Kind.TRADING_PROFIT, fill.profit()),
              change.apply(Kind.FEE, fill.fee().negate()),
              change.apply(Kind.LIQUIDATION_FEE, fill.penalty().negate()));
    };
  }

  private static Map<Change, Long> counted(List<Change> changes) {
    return changes.stream().collect(Collectors.groupingBy(it -> it, Collectors.counting()));
  }

  private static String summary(dev.perpwire.Fill fill) {
    return summary(
        fill.id(),
        fill.realizedPnl().orElseThrow(),
        fill.fee().orElseThrow().add(fill.liquidationFee().orElse(BigDecimal.ZERO)));
  }

  private static String summary(String id, BigDecimal profit, BigDecimal fees) {
    return id + ": " + profit.stripTrailingZeros() + " less " + fees.stripTrailingZeros();
  }
}
