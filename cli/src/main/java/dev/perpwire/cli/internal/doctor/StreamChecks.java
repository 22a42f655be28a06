package dev.perpwire.cli.internal.doctor;

import dev.perpwire.Exchange;
import dev.perpwire.Feature;
import dev.perpwire.Feed;
import dev.perpwire.LiveAccount;
import dev.perpwire.Order;
import dev.perpwire.OrderBook;
import dev.perpwire.PerpwireException;
import dev.perpwire.Ticker;
import dev.perpwire.cli.internal.doctor.Report.Result;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Checks the market's stream, the account's, and that the test order arrives on the latter. */
final class StreamChecks {
  private final Exchange exchange;
  private final StreamWitness witness;
  private final Duration wait;
  private final Report report;
  private final Guesses guesses;
  private boolean accountIsLive;

  StreamChecks(
      Exchange exchange, StreamWitness witness, Duration wait, Report report, Guesses guesses) {
    this.exchange = exchange;
    this.witness = witness;
    this.wait = wait;
    this.report = report;
    this.guesses = guesses;
  }

  void checkMarket(String symbol) throws InterruptedException {
    // The ticker keeps the socket open between the two books.
    Feed<Ticker> ticker = exchange.streams().ticker(symbol);
    try (ticker) {
      if (checkBook("market stream", symbol) && pushes()) {
        guesses.observe(Guess.NEW_SNAPSHOT, checkBook("resubscribing", symbol));
      }
    }
  }

  void checkAccount() throws InterruptedException {
    LiveAccount account = exchange.streams().account(witness);
    accountIsLive = checkStream("account stream", account::awaitLive, account::cause);
  }

  void checkOrder(Order order) throws InterruptedException {
    String name = "order on stream";
    report.begin(name);
    if (!accountIsLive) {
      report.skip(name, "needs the account stream");
      return;
    }
    String advice = "A live account will learn of orders late, by REST. Please report this.";
    if (pushes()) {
      if (!witness.awaitPush(wait)) {
        report.add(name, Result.FAILED, "no push named it", advice);
        return;
      }
      boolean readable = witness.wasPushedAs(order.id());
      guesses.observeInPart(Guess.BROKER_PUSHES, readable);
      guesses.observeInPart(Guess.EDGEX_PUSHES, readable);
      if (!readable) {
        report.add(name, Result.FAILED, "its push is unreadable, or has another id", advice);
        return;
      }
    }
    if (witness.awaitInLiveAccount(wait)) {
      report.add(
          name,
          Result.OK,
          (pushes() ? "was pushed, and the" : "the") + " live account shows it",
          "");
    } else {
      report.add(name, Result.FAILED, "the live account did not show it", "Please report this.");
    }
  }

  private boolean checkBook(String name, String symbol) throws InterruptedException {
    try (Feed<OrderBook> book = exchange.streams().orderBook(symbol, 1)) {
      return checkStream(name, book::awaitLive, book::cause);
    }
  }

  private boolean checkStream(
      String name, Consumer<Duration> awaitLive, Supplier<Optional<PerpwireException>> cause)
      throws InterruptedException {
    report.begin(name);
    try {
      awaitLive.accept(wait);
      report.add(
          name,
          Result.OK,
          pushes() ? "is live" : "is live, by polling: the venue has no sockets",
          "");
      return true;
    } catch (PerpwireException e) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      PerpwireException reason = cause.get().orElse(e);
      report.fail(name, reason, pushes() ? Advice.onStream(reason) : Advice.on(reason));
      return false;
    }
  }

  private boolean pushes() {
    return exchange.venue().supports(Feature.PUSHED_MARKET_DATA);
  }
}
