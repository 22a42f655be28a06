package dev.perpwire.internal.requote;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.RequoteResult;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.trading.Failures;
import dev.perpwire.internal.value.Contracts;
import dev.perpwire.internal.value.Refusals;
import dev.perpwire.internal.value.RequoteResultValue;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Turns the orders that rest into the orders wanted:
 *
 * <ol>
 *   <li>The wanted orders are checked. A failure so far has changed nothing.
 *   <li>Each contract's open orders are read, and its {@link Ladder} pairs old with new.
 *   <li>The new orders are prepared, and then ask for the budget from the market outwards. Each
 *       that gets it has its predecessor cancelled, and is sent.
 *   <li>One more reading tells what has ended meanwhile.
 * </ol>
 */
public final class Requote {
  /** How long an order on the wrong side waits for others to share its cancel. */
  private static final Duration FOR_COMPANY = Duration.ofSeconds(1);

  private static final Duration FOR_THE_LAST_READING = Duration.ofSeconds(3);

  private final CallContext context;

  /** For the steps that come before any order may leave. */
  private final CallContext preparing;

  private final Adapter adapter;
  private final QuoteRequests requests;
  private final List<Order> given;
  private final List<WantedQuote> wanted;
  private final SequencedMap<String, Ladder> ladders = new LinkedHashMap<>();

  private Requote(
      CallContext context, Adapter adapter, List<Order> given, List<OrderRequest> toPlace) {
    this.context = context;
    this.adapter = adapter;
    this.given = given;
    preparing =
        context
            .withRank(Rank.ORDER)
            .withSendDeadline(adapter.session().settings().openingTimeout());
    requests = new QuoteRequests(context, adapter);
    wanted = toPlace.stream().map(request -> new WantedQuote(requests, request)).toList();
  }

  /** {@code requireSupport} throws if the venue lacks a feature that an order needs. */
  public static CompletableFuture<RequoteResult> run(
      CallContext caller,
      Adapter adapter,
      List<Order> given,
      List<OrderRequest> wanted,
      Consumer<OrderRequest> requireSupport) {
    Requote call = new Requote(caller.concurrent(), adapter, given, wanted);
    return caller.join(
        Futures.attempt(() -> call.check(requireSupport))
            .thenCompose(_ -> call.plan())
            .thenCompose(_ -> call.move())
            .thenCompose(_ -> call.eachLadder(call::confirm))
            .thenApply(_ -> call.result())
            .whenComplete((_, failure) -> {
              if (failure != null) {
                call.wanted.forEach(quote -> quote.giveUp(Futures.unwrap(failure)));
              }
            }));
  }

  private CompletableFuture<Void> check(Consumer<OrderRequest> requireSupport) {
    if (adapter.session().settings().keys() == null) {
      throw Session.noCredentials();
    }
    Set<String> clientIds = new HashSet<>();
    for (WantedQuote quote : wanted) {
      requireSupport.accept(quote.request);
      if (!clientIds.add(quote.clientOrderId())) {
        throw Refusals.invalidOrder(
            "Two wanted orders have the client id %s", quote.clientOrderId());
      }
    }
    return Futures.forEach(
            wanted,
            quote -> quote.check(preparing).thenAccept(contract -> ladder(contract).add(quote)))
        .thenRun(() -> {
          if (!adapter.orders().takesLeveragePerOrder()) {
            ladders.values().forEach(Ladder::requireOneLeverage);
          }
          for (Order order : given) {
            if (Quote.couldBe(order)) {
              ladder(adapter.listing().used(Contracts.idOf(order))).add(new Quote(requests, order));
            }
          }
        });
  }

  private Ladder ladder(Instrument contract) {
    return ladders.computeIfAbsent(contract.id(), _ -> new Ladder(contract));
  }

  private CompletableFuture<Void> plan() {
    Futures.whenDone(
        context.sleep(FOR_COMPANY),
        (_, ended) -> {
          if (ended == null) {
            ladders.values().forEach(Ladder::cancelTheWrongSide);
          }
        });
    return eachLadder(ladder ->
        Failures.either(
                OwnBook.read(preparing, adapter, ladder.contract, ladder.old()),
                ladder::pair,
                ladder::leaveUnread)
            .thenCompose(_ -> prepare(ladder)));
  }

  private CompletableFuture<Void> prepare(Ladder ladder) {
    Map<Optional<BigDecimal>, CompletableFuture<Void>> leverages = new ConcurrentHashMap<>();
    List<CompletableFuture<?>> steps = new ArrayList<>();
    for (Ladder.Move move : ladder.moves()) {
      WantedQuote quote = move.wanted();
      steps.add(
          quote.prepare(
              move,
              () ->
                  leverages.computeIfAbsent(
                      quote.request.leverage(), _ -> quote.setLeverage(preparing))));
    }
    return Futures.allEnded(steps);
  }

  private CompletableFuture<Void> move() {
    ladders.values().forEach(Ladder::cancelTheUnwanted);
    ladders.values().stream()
        .flatMap(ladder -> ladder.moves().stream())
        .sorted(Comparator.comparingInt(Ladder.Move::level))
        .forEach(move -> move.wanted().go(move));
    return Futures.allEnded(wanted.stream().map(WantedQuote::ended).toList())
        .thenCompose(_ -> Futures.allEnded(old().map(it -> it.cancel.taken()).toList()));
  }

  /** A new order can have ended at once, and a cancel's answer may lack the last fill. */
  private CompletableFuture<Void> confirm(Ladder ladder) {
    if (!ladder.wasTouched()) {
      return Futures.done();
    }
    Map<String, Quote> byId =
        ladder
            .quotes()
            .collect(toMap(Quote::id, it -> it, (first, _) -> first, LinkedHashMap::new));
    CallContext briefly = context.withRank(Rank.ORDER).withDeadlineNoRetry(FOR_THE_LAST_READING);
    return Failures.either(
            adapter.orders().endedAmong(briefly, ladder.contract, List.copyOf(byId.keySet())),
            ended -> ended.forEach(order -> requireNonNull(byId.get(order.id())).update(order)),
            _ -> {})
        .thenCompose(
            _ -> Futures.allEnded(ladder.old().stream().map(it -> it.cancel.ended()).toList()));
  }

  private RequoteResult result() {
    if (!ladders.isEmpty()
        && ladders.values().stream().allMatch(it -> it.unread().isPresent() && !it.wasTouched())) {
      throw ladders.firstEntry().getValue().unread().orElseThrow();
    }
    List<Quote> quotes = ladders.values().stream().flatMap(Ladder::quotes).toList();
    return new RequoteResultValue(
        quotes.stream().filter(Quote::mayRest).map(Quote::reported).toList(),
        quotes.stream().filter(Quote::hasTraded).map(Quote::reported).toList(),
        Stream.concat(wanted.stream().map(WantedQuote::miss), old().map(Quote::miss))
            .flatMap(Optional::stream)
            .toList());
  }

  private Stream<Quote> old() {
    return ladders.values().stream().flatMap(ladder -> ladder.old().stream());
  }

  private CompletableFuture<Void> eachLadder(Function<Ladder, CompletableFuture<Void>> step) {
    return CompletableFuture.allOf(
        ladders.values().stream().map(step).toArray(CompletableFuture<?>[]::new));
  }
}
