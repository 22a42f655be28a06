package dev.perpwire.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.perpwire.Credentials;
import dev.perpwire.Exchange;
import dev.perpwire.OrderBook;
import dev.perpwire.RateBudget;
import dev.perpwire.Venue;
import dev.perpwire.cli.internal.output.Text;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxVenue;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * A sandbox in the real venue's place, the command that follows it, and a bot on the paper venue.
 */
final class PaperDesk implements AutoCloseable {
  final Desk desk;
  final Sandbox real;
  final String symbol;
  final Venue venue;
  Desk.Running command;
  Exchange bot;

  PaperDesk(Venue venue, UnaryOperator<Sandbox.Builder> options) {
    this.venue = venue;
    desk =
        new Desk(
            venue,
            options.apply(Sandbox.builder(SandboxVenue.valueOf(venue.name())).matching(true)));
    real = desk.sandbox;
    symbol = desk.symbol;
  }

  /** Returns once the bot can trade. */
  PaperDesk start(String arguments) {
    command = desk.start("paper $V " + arguments);
    command.awaitOutput("_BASE_URL");
    String printed = command.out.toString(UTF_8);
    Map<String, String> variables = new HashMap<>();
    Pattern.compile("(PERPWIRE_\\w+)(?:=|\":\")([^\"\n]+)")
        .matcher(printed)
        .results()
        .forEach(pair -> variables.put(pair.group(1), pair.group(2)));
    bot =
        Exchange.builder(venue)
            .baseUrl(variables.get("PERPWIRE_" + venue + "_BASE_URL"))
            .credentials(Credentials.fromEnv(venue, variables))
            .resolveTimeout(
                Duration.ofMillis(100)) // A broker's refusal in a halt leaves an order in doubt.
            .rateBudget(RateBudget.unlimited())
            .build();
    return this;
  }

  /** Thousandths of a bitcoin, in the venue's own unit. */
  BigDecimal lots(long count) {
    return BigDecimal.valueOf(count, venue.name().startsWith("EDGEX") ? 3 : 0);
  }

  void setBook(String bid, String ask, long lots) {
    real.setBook(
        symbol, Map.of(new BigDecimal(bid), lots(lots)), Map.of(new BigDecimal(ask), lots(lots)));
  }

  /** Waits until this has been written on standard error so many times. */
  void awaitMessage(String text, int times) {
    Desk.await(() -> command.err.toString(UTF_8).split(Pattern.quote(text), -1).length > times);
  }

  static String show(OrderBook book) {
    return show(book.bids()) + " / " + show(book.asks());
  }

  private static String show(List<OrderBook.Level> side) {
    return side.stream()
        .map(level -> Text.of(level.quantity()) + "@" + Text.of(level.price()))
        .collect(joining(" "));
  }

  @Override
  public void close() {
    if (bot != null) {
      bot.close();
      command.interrupt();
    }
    desk.close();
  }
}
