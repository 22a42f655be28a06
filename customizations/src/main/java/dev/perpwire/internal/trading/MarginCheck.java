package dev.perpwire.internal.trading;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;
import static java.util.stream.Collectors.toSet;

import dev.perpwire.IncompleteListException;
import dev.perpwire.PerpwireException;
import dev.perpwire.Position;
import dev.perpwire.RateLimitException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.paging.Pages;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a list of positions is whole. The brokers silently leave out a position whose price
 * they cannot read, but the balances still show its margin. The two are read a moment apart, so one
 * difference proves nothing.
 */
public final class MarginCheck {
  /** What a comparison says of the list. */
  public enum Verdict {
    WHOLE,
    SHORT,
    /** The account may have changed between the two readings. */
    UNCLEAR
  }

  private static final int MAX_READINGS = 5;
  private static final Duration BRIEFLY = Duration.ofSeconds(3);

  /** So much of a margin may move with the price between two readings. */
  private static final BigDecimal DRIFT = new BigDecimal("0.05");

  private static final int LEAST_DECIMALS = 2;
  private static final int MOST_DECIMALS = 7;

  /** The margin of the listed positions beside that which the balances hold. */
  private record Comparison(
      Map<String, BigDecimal> sizes, BigDecimal listed, BigDecimal held, BigDecimal rounding) {
    static Comparison of(List<Position> positions, BigDecimal held) {
      Map<String, BigDecimal> sizes = new HashMap<>();
      BigDecimal listed = BigDecimal.ZERO;
      BigDecimal rounding = BigDecimal.ZERO;
      for (Position position : positions) {
        sizes.merge(position.symbol() + position.side(), position.quantity(), BigDecimal::add);
        BigDecimal margin = position.margin().orElseThrow();
        listed = listed.add(margin);
        int decimals = Math.clamp(margin.scale(), LEAST_DECIMALS, MOST_DECIMALS);
        rounding = rounding.add(BigDecimal.ONE.movePointLeft(decimals));
      }
      return new Comparison(sizes, listed, held, rounding);
    }

    BigDecimal gap() {
      return held.subtract(listed);
    }
  }

  private @Nullable Comparison last;

  /** Every position. A list that has some is not held back by a venue whose balances are down. */
  public static CompletableFuture<List<Position>> all(CallContext context, AccountAdapter account) {
    Function<List<Position>, CompletableFuture<Optional<BigDecimal>>> heldMargin =
        listed ->
            listed.isEmpty()
                ? account.positionMargin(context)
                : Futures.catching(
                    account.positionMargin(context.withReplyTimeout(BRIEFLY)),
                    PerpwireException.class,
                    unread ->
                        unread instanceof RateLimitException || context.isAborted()
                            ? failedFuture(unread)
                            : completedFuture(Optional.empty()));
    return new MarginCheck().read(context, account, heldMargin, 1);
  }

  /** The list, which must be proven whole if it lacks something that the caller cares about. */
  public static CompletableFuture<List<Position>> provenIf(
      CallContext context, AccountAdapter account, Predicate<List<Position>> lacksSomething) {
    return new MarginCheck()
        .read(
            context,
            account,
            listed ->
                lacksSomething.test(listed)
                    ? account.positionMargin(context)
                    : completedFuture(Optional.empty()),
            1);
  }

  public static IncompleteListException leftOut() {
    return new IncompleteListException(
        Failure.of("A position that the venue does not list holds margin"));
  }

  /** {@code held} is the margin of all positions according to the balances, if they state it. */
  public Verdict compare(List<Position> listed, Optional<BigDecimal> held) {
    if (held.isEmpty() || listed.stream().anyMatch(it -> it.margin().isEmpty())) {
      return Verdict.WHOLE;
    }
    Comparison before = last;
    Comparison now = Comparison.of(listed, held.get());
    if (isWithin(now.gap(), now.rounding())) {
      last = null;
      return Verdict.WHOLE;
    }
    last = now;
    if (before == null || !before.sizes().equals(now.sizes())) {
      return Verdict.UNCLEAR;
    }
    boolean isSteady = isWithin(now.gap().subtract(before.gap()), now.rounding());
    boolean movesWithThePrice = now.listed().compareTo(before.listed()) != 0;
    if (!isSteady && !movesWithThePrice) {
      return Verdict.UNCLEAR;
    }
    BigDecimal allowed = isSteady ? BigDecimal.ZERO : now.held().multiply(DRIFT);
    return now.gap().compareTo(allowed) > 0 ? Verdict.SHORT : Verdict.WHOLE;
  }

  private CompletableFuture<List<Position>> read(
      CallContext context,
      AccountAdapter account,
      Function<List<Position>, CompletableFuture<Optional<BigDecimal>>> heldMargin,
      int reading) {
    return Pages.toList(context, Pages.map(account.holdings(), Holding::position))
        .thenCompose(listed ->
            heldMargin
                .apply(listed)
                .thenCompose(held ->
                    switch (compare(listed, held)) {
                      case WHOLE -> completedFuture(listed);
                      case SHORT -> failedFuture(leftOut());
                      case UNCLEAR ->
                          reading < MAX_READINGS
                              ? read(context, account, heldMargin, reading + 1)
                                  .thenApply(later -> addsTo(listed, later) ? later : listed)
                              : failedFuture(keepsChanging());
                    }));
  }

  private static IncompleteListException keepsChanging() {
    return new IncompleteListException(
        Failure.of("The positions changed too fast to be checked against the balances"));
  }

  /** A later reading serves only to find what the earlier one left out. */
  private static boolean addsTo(List<Position> earlier, List<Position> later) {
    Set<String> symbols = earlier.stream().map(Position::symbol).collect(toSet());
    return later.stream().anyMatch(position -> !symbols.contains(position.symbol()));
  }

  private static boolean isWithin(BigDecimal amount, BigDecimal bound) {
    return amount.abs().compareTo(bound) <= 0;
  }
}
