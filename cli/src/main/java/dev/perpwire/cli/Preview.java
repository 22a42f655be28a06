package dev.perpwire.cli;

import dev.perpwire.Exchange;
import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.Position;
import dev.perpwire.Ticker;
import dev.perpwire.UnknownSymbolException;
import dev.perpwire.cli.internal.input.Destination;
import dev.perpwire.cli.internal.input.VenueNames;
import dev.perpwire.cli.internal.output.Output;
import dev.perpwire.cli.internal.output.Phrases;
import dev.perpwire.cli.internal.output.Text;
import dev.perpwire.internal.risk.MarketPrice;
import dev.perpwire.internal.session.OrderTerms;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Shows what a command is about to change, and what that is worth. Its reads are a courtesy: one
 * that fails or is slow must not keep anybody from getting out.
 */
final class Preview {
  private static final Duration ALL_READS = Duration.ofSeconds(5);
  private static final int LABEL_WIDTH = 11;
  private static final int BOOK_DEPTH = 15;
  private static final MathContext PRICE_DIGITS = new MathContext(12);

  /** A limit that lies further than this through the market is most likely a slip. */
  private static final BigDecimal FAR = new BigDecimal("0.02");

  private final Exchange exchange;
  private final Output output;
  private final long deadline;

  Preview(Destination destination, Exchange exchange, Output output) {
    this.exchange = exchange;
    this.output = output;
    line("Venue", VenueNames.of(destination.venue()));
    line("Host", destination.host());
    deadline = System.nanoTime() + ALL_READS.toNanos();
  }

  void line(String label, String text) {
    output.message(Text.padRight(label, LABEL_WIDTH) + text);
  }

  void request(OrderRequest order) throws InterruptedException {
    line("Order", Phrases.of(order));
    // A delisted contract has no book, and can still be closed.
    Optional<MarketPrice> market =
        read(exchange.market().orderBookAsync(order.symbol(), BOOK_DEPTH).exceptionally(_ -> null))
            .flatMap(MarketPrice::of);
    if (market.isEmpty()) {
      line(
          "Price",
          "unknown, as the book could not be read: a limit through the market trades at the market");
      line("Value", value(order.symbol(), order.quantity(), order.price().or(order::triggerPrice)));
      return;
    }
    OrderTerms terms = OrderTerms.of(order);
    BigDecimal price = market.get().of(terms, order.side());
    boolean isOwn = order.price().filter(limit -> limit.compareTo(price) == 0).isPresent();
    String about = isOwn ? "" : "about ";
    line("Price", about + Text.of(price.round(PRICE_DIGITS)));
    line(
        "Value",
        about + value(order.symbol(), order.quantity(), Optional.of(price.round(PRICE_DIGITS))));
    BigDecimal through = market.get().through(terms, order.side());
    if (through.compareTo(FAR) > 0) {
      line(
          "Warning",
          "the limit lies %s %% through the price of %s"
              .formatted(
                  Text.of(through.movePointRight(2).setScale(1, RoundingMode.HALF_UP)),
                  Text.of(market.get().reference(terms, order.side()))));
    }
  }

  void orders(List<Order> orders) throws InterruptedException {
    for (Order order : orders) {
      Optional<BigDecimal> quantity = order.quantity();
      String value =
          quantity.isEmpty()
              ? "unknown"
              : value(order.symbol(), quantity.get(), order.price().or(order::triggerPrice));
      line("Cancel", Phrases.of(order) + "; value " + value);
    }
  }

  void orders(CompletableFuture<List<Order>> reading) throws InterruptedException {
    orders(list("Cancel", "open orders", reading));
  }

  void positions(List<Position> positions) throws InterruptedException {
    for (Position position : positions) {
      line(
          "Close",
          Phrases.of(position)
              + "; value "
              + value(position.symbol(), position.quantity(), Optional.empty()));
    }
  }

  void positions(CompletableFuture<List<Position>> reading) throws InterruptedException {
    positions(list("Close", "positions", reading));
  }

  private <T> List<T> list(String label, String what, CompletableFuture<List<T>> reading)
      throws InterruptedException {
    Optional<List<T>> list = read(reading);
    if (list.isEmpty()) {
      line(label, "all " + what + ", which could not be listed just now");
    } else if (list.get().isEmpty()) {
      line(label, "no " + what + " are listed");
    }
    return list.orElse(List.of());
  }

  /** At the given price, or else about so much at the last one. */
  private String value(String symbol, BigDecimal quantity, Optional<BigDecimal> limit)
      throws InterruptedException {
    Optional<Instrument> contract =
        read(exchange.market().instrumentsAsync())
            .flatMap(
                listed -> listed.stream().filter(each -> each.symbol().equals(symbol)).findFirst())
            .filter(found -> found.contractSize().isPresent() && found.inverse().isPresent());
    Optional<BigDecimal> price = limit;
    if (price.isEmpty() && contract.isPresent() && System.nanoTime() - deadline < 0) {
      price =
          read(exchange.market().tickerAsync(symbol))
              .flatMap(Ticker::lastPrice)
              .filter(last -> last.signum() > 0);
    }
    if (contract.isEmpty() || price.isEmpty()) {
      return "unknown";
    }
    return (limit.isEmpty() ? "about " : "")
        + Text.of(contract.get().valueOf(quantity, price.get()))
        + contract.get().quoteAsset().map(asset -> " " + asset).orElse("");
  }

  private <T> Optional<T> read(CompletableFuture<T> reading) throws InterruptedException {
    try {
      return Optional.ofNullable(reading.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS));
    } catch (ExecutionException e) {
      if (e.getCause() instanceof UnknownSymbolException unknown) {
        throw unknown;
      }
      return Optional.empty();
    } catch (TimeoutException e) {
      reading.cancel(false);
      return Optional.empty();
    }
  }
}
