package dev.perpwire.simulation;

import static java.util.Objects.requireNonNull;

import dev.perpwire.Feature;
import dev.perpwire.IncompleteListException;
import dev.perpwire.InvalidRequestException;
import dev.perpwire.LedgerEntry;
import dev.perpwire.PerpwireException;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.platform.Scheduler;
import dev.perpwire.internal.trading.AccountLedger;
import dev.perpwire.internal.trading.TimeRange;
import dev.perpwire.sandbox.internal.engine.Account;
import dev.perpwire.sandbox.internal.engine.Contract;
import dev.perpwire.sandbox.internal.engine.Market;
import dev.perpwire.sandbox.internal.engine.Position;
import dev.perpwire.wire.Paged;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/**
 * The part of the bot that reads the account's past while the rest trades. It also has the venue
 * settle funding, take deposits and liquidate, so that there is more to read than trades.
 */
final class Bookkeeper {
  private final World world;
  private final Dice dice;
  private final Statements rule;
  private final boolean hasLedger;

  Bookkeeper(World world) {
    this.world = world;
    dice = world.dice("bookkeeper");
    rule = new Statements(world);
    hasLedger = world.scenario.venue().supports(Feature.LEDGER);
  }

  void act(Client client) {
    if (dice.percent(8)) {
      moveMoney();
    }
    if (world.scenario.has(Trouble.PRICE_GAPS) && dice.percent(3)) {
      dice.pickAny(world.venue.book().account().positions().toList()).ifPresent(this::liquidate);
    }
    if (dice.percent(4)) {
      var _ = readFills(client, pastRange());
    }
    if (hasLedger && dice.percent(4)) {
      var _ = readLedger(client, pastRange());
    }
    if (hasLedger && dice.percent(5)) {
      TimeRange past = pastRange();
      var _ =
          readStatements(client, dice.percent(50) ? past : new TimeRange(past.from(), Instant.MAX));
    }
  }

  /** Reads the whole run, once nothing trades any more. */
  void closeTheBooks(Client client) {
    TimeRange all = new TimeRange(Instant.EPOCH, Instant.MAX);
    await(readFills(client, all));
    if (hasLedger) {
      await(readLedger(client, all));
      await(readStatements(client, all));
    }
  }

  private void await(CompletableFuture<?> reading) {
    world.time.runUntil(reading::isDone, Scheduler.FOREVER);
  }

  private void moveMoney() {
    Market market = dice.pick(world.ledger.markets());
    if (dice.percent(70)) {
      BigDecimal rate = BigDecimal.valueOf(dice.between(-75, 75), 5);
      world.story.tell("market", market.contract().name() + " settles funding at " + rate);
      world.sandbox.settleFunding(market.contract().name(), rate);
    } else {
      String asset = world.ledger.asset();
      BigDecimal deposit = BigDecimal.valueOf(dice.between(1, 50_000), 2);
      world.story.tell("market", deposit + " is paid in");
      world.sandbox.setBalance(
          asset, world.sandbox.balance(asset).max(BigDecimal.ZERO).add(deposit));
    }
  }

  /** Takes out all but the margin, moves the price past what that bears, and pays back in. */
  private void liquidate(Position position) {
    Account account = world.venue.book().account();
    Contract contract = position.contract();
    String asset = contract.marginAsset();
    BigDecimal before = account.balance(asset);
    if (before.signum() <= 0
        || world.ledger.market(contract.name()).status() != Market.Status.TRADING) {
      return;
    }
    world.story.tell("market", "the account is drained, and " + contract.name() + " turns on it");
    world.sandbox.setBalance(asset, account.total(asset, Position::margin).min(before));
    if (position.quantity().signum() > 0) {
      BigDecimal past = position.isLong() ? contract.tick().negate() : contract.tick();
      BigDecimal price =
          contract.onTick(account.liquidationPrice(position), RoundingMode.HALF_EVEN).add(past);
      if (price.compareTo(position.markPrice().divide(BigDecimal.TWO)) > 0
          && price.compareTo(position.markPrice().multiply(BigDecimal.TWO)) < 0) {
        world.sandbox.setPrice(contract.name(), price);
      }
    }
    world.sandbox.setBalance(asset, before);
  }

  /** It ends where the lists have caught up. Its bounds tend to be the very times of entries. */
  private TimeRange pastRange() {
    long settled = world.sandbox.clock().millis() - StreamFaults.LONGEST_LAG.toMillis();
    long one = Math.min(anyTime(), settled);
    long other = dice.percent(40) ? settled : Math.min(anyTime(), settled);
    return new TimeRange(
        Instant.ofEpochMilli(Math.min(one, other)), Instant.ofEpochMilli(Math.max(one, other)));
  }

  private long anyTime() {
    return dice.pick(rule.movements()).time() + dice.pick(List.of(-1, 0, 0, 1));
  }

  private CompletableFuture<?> readFills(Client client, TimeRange range) {
    return follow(
        "the fills of " + range,
        client.exchange.orders().fills(range.from(), range.to()).toListAsync(),
        fills -> rule.judgeFills(range, fills));
  }

  private CompletableFuture<?> readLedger(Client client, TimeRange range) {
    return follow(
        "the ledger of " + range,
        ledger(client, range).toListAsync(),
        entries -> rule.judgeLedger(range, entries));
  }

  private CompletableFuture<?> readStatements(Client client, TimeRange range) {
    return follow(
        "the statements of " + range,
        AccountLedger.statements(ledger(client, range)).async(),
        rule::judgeStatements);
  }

  private static Paged<LedgerEntry> ledger(Client client, TimeRange range) {
    return client.exchange.account().ledger(range.from(), range.to());
  }

  private <T> CompletableFuture<?> follow(
      String what, CompletableFuture<List<T>> reading, Consumer<List<T>> judge) {
    world.story.tell("bot", "reads " + what);
    long startedAt = world.now();
    Futures.whenDone(
        reading,
        (values, failure) ->
            world.guarded(() -> {
              world.story.record(String.valueOf(failure == null ? values : failure));
              world.story.show(
                  "bot", () -> what + ": " + Words.of(failure == null ? values : failure));
              if (failure == null) {
                judge.accept(requireNonNull(values));
              } else {
                judgeFailure(what, failure, startedAt);
              }
            }));
    return reading;
  }

  /** A fault or a short budget may stop a reading, but a sound venue's replies can be read. */
  private void judgeFailure(String what, Throwable failure, long startedAt) {
    world.require(
        failure instanceof PerpwireException,
        Check.FAILURES_ARE_TYPED,
        "reading %s threw %s",
        what,
        failure);
    boolean blamesTheReply =
        failure instanceof UnreadableReplyException
            || failure instanceof IncompleteListException
            || failure instanceof InvalidRequestException;
    world.require(
        !blamesTheReply || !world.isSoundSince(startedAt),
        Check.THE_PAST_CAN_BE_READ,
        "reading %s threw %s",
        what,
        failure);
  }
}
