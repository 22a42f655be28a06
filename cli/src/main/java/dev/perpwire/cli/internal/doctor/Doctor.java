package dev.perpwire.cli.internal.doctor;

import dev.perpwire.CallListener;
import dev.perpwire.ClientBuilder;
import dev.perpwire.Exchange;
import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.cli.internal.doctor.Report.Result;
import dev.perpwire.cli.internal.input.Destination;
import dev.perpwire.cli.internal.input.Symbols;
import dev.perpwire.cli.internal.input.UsageException;
import dev.perpwire.cli.internal.input.VenueNames;
import dev.perpwire.cli.internal.output.Output;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import okhttp3.OkHttpClient;
import org.jspecify.annotations.Nullable;

/** Runs the checks in order, and leaves out those that an earlier failure makes pointless. */
public final class Doctor implements AutoCloseable {
  private final String clientId = UUID.randomUUID().toString().replace("-", "");
  private final StreamWitness witness = new StreamWitness(clientId);
  private final Guesses guesses = new Guesses();
  private final Duration wait;
  private final Output output;
  private final Exchange exchange;
  private final Report report;
  private final StreamChecks streams;
  private final boolean anyKey;
  private @Nullable String keyProblem;
  private boolean canRead;

  private @Nullable TestOrder order;

  /** Bad keys are a finding, but a bad address is a {@link UsageException}. */
  public Doctor(Destination destination, Duration wait, Output output) {
    this.wait = wait;
    this.output = output;
    anyKey = !destination.keys().isEmpty();
    exchange = open(destination);
    report = new Report(destination, output);
    streams = new StreamChecks(exchange, witness, wait, report, guesses);
  }

  public Exchange exchange() {
    return exchange;
  }

  public Report report() {
    return report;
  }

  /** The checks that trade nothing. Gives the contract that it chose, if the host answers. */
  public Optional<Instrument> examine(@Nullable String symbol) throws InterruptedException {
    if (!report.passes(
        "host", "answers, and lists its contracts", exchange.market()::instruments)) {
      report.skip("other checks", "need the host");
      return Optional.empty();
    }
    Optional<Instrument> contract = choose(symbol);
    new ClockCheck(exchange, report).run();
    canRead =
        checkKeys()
            && report.passes(
                "read permission", "positions and open orders can be read", this::readAccount);
    if (contract.isPresent()) {
      streams.checkMarket(contract.get().symbol());
    } else {
      report.add(
          "market stream",
          Result.FAILED,
          "no contract trades",
          "Name one that 'perpwire markets' lists.");
    }
    if (canRead) {
      streams.checkAccount();
    } else {
      report.skip("account stream", "needs keys that can read");
    }
    return contract;
  }

  /** The test order, unless a check says why there can be none. */
  public Optional<OrderRequest> planOrder(Optional<Instrument> contract, BigDecimal percentUnder)
      throws InterruptedException {
    if (contract.isEmpty() || !canRead) {
      report.add(
          "test order",
          Result.FAILED,
          "not placed",
          "It needs a host, a contract and keys that can read.");
      return Optional.empty();
    }
    return report
        .attempt(
            "test order", () -> TestOrder.plan(exchange, contract.get(), percentUnder, clientId))
        .flatMap(this::orNoPrice);
  }

  /** Whatever happens after the order has left, it is cancelled before this returns or throws. */
  public void tryOrder(OrderRequest request) throws InterruptedException {
    TestOrder placed = new TestOrder(exchange.orders(), request, wait, report, guesses);
    order = placed;
    try {
      Optional<Order> accepted = placed.place();
      if (accepted.isPresent()) {
        placed.lookUp(accepted.get().id());
        streams.checkOrder(accepted.get());
      }
    } catch (InterruptedException e) {
      output.message("Interrupted. Making sure that the test order is gone.");
      throw e;
    } finally {
      placed.remove();
      if (placed.mayBeLeft()) {
        output.message("THE TEST ORDER MAY STILL BE OPEN. With the same host and keys, run:");
        output.message(
            "  perpwire cancel %s %s --client-id %s"
                .formatted(VenueNames.of(exchange.venue()), request.symbol(), clientId));
      }
    }
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
  }

  public boolean mayHaveLeftAnOrder() {
    return order != null && order.mayBeLeft();
  }

  /** Completes the report. */
  public Report finish(boolean wasToTrade) {
    if (!wasToTrade && canRead) {
      report.skip("trade permission", "only an order can show it: add --trade");
    }
    report.guesses(guesses.outcomes(exchange.venue()));
    return report;
  }

  @Override
  public void close() {
    exchange.close();
  }

  private Exchange open(Destination destination) {
    OkHttpClient tapped = new OkHttpClient.Builder().addInterceptor(witness).build();
    UnaryOperator<ClientBuilder<Exchange>> settings =
        builder -> builder.httpClient(tapped).resolveTimeout(wait).listener(this::onCall);
    try {
      return destination.signed(settings);
    } catch (UsageException e) {
      keyProblem = e.getMessage();
      return destination.anonymous(settings);
    }
  }

  /** So few calls can refute the rate limits, but never confirm them. */
  private void onCall(CallListener.Event call) {
    if (call.httpStatus().orElse(0) == 429) {
      guesses.observe(Guess.RATE_LIMITS, false);
    }
  }

  /** The named contract, or else a linear one that trades, and bitcoin if there is a choice. */
  private Optional<Instrument> choose(@Nullable String symbol) {
    List<Instrument> listed = exchange.market().instruments();
    if (symbol != null) {
      return Optional.of(exchange.market().instrument(Symbols.resolve(symbol, listed)));
    }
    return listed.stream()
        .filter(contract -> contract.tradable().orElse(true) && !contract.closeOnly().orElse(false))
        .min(
            Comparator.comparing((Instrument contract) -> contract.inverse().orElse(true))
                .thenComparing(contract -> !contract.baseAsset().orElse("").equals("BTC")));
  }

  private boolean checkKeys() throws InterruptedException {
    if (keyProblem != null) {
      String advice = keyProblem + ". Keys come from the environment or --env-file.";
      report.add(
          "keys",
          anyKey ? Result.FAILED : Result.SKIPPED,
          anyKey ? "cannot be used" : "none are set",
          advice);
      return false;
    }
    return report.passes("keys", "a signed request was accepted", exchange.account()::balances);
  }

  private void readAccount() {
    exchange.account().positions();
    var _ = exchange.orders().open().iterator().hasNext();
  }

  private Optional<OrderRequest> orNoPrice(Optional<OrderRequest> planned) {
    if (planned.isEmpty()) {
      report.add(
          "test order",
          Result.FAILED,
          "the book has no bid to stay under",
          "Name another contract.");
    }
    return planned;
  }
}
