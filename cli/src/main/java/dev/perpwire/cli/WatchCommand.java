package dev.perpwire.cli;

import dev.perpwire.AccountListener;
import dev.perpwire.Balance;
import dev.perpwire.Exchange;
import dev.perpwire.FeedState;
import dev.perpwire.Fill;
import dev.perpwire.Order;
import dev.perpwire.PerpwireException;
import dev.perpwire.Position;
import dev.perpwire.cli.internal.input.Destination;
import dev.perpwire.cli.internal.output.Output;
import dev.perpwire.cli.internal.output.Phrases;
import dev.perpwire.cli.internal.output.Style;
import dev.perpwire.cli.internal.output.Tables;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "watch",
    description = "Follow the account's orders, fills, positions and balances.",
    footer = {"  perpwire watch ace", "  perpwire watch ace --since 1h --json"})
final class WatchCommand extends VenueCommand {
  @Option(
      names = "--since",
      paramLabel = "TIME",
      description = "Begin with the fills since then, such as 1h.")
  @Nullable Instant since;

  @Override
  int run(Destination destination, Output output) throws InterruptedException {
    try (Exchange exchange = destination.signed()) {
      output.message("Watching " + destination + ". Times are UTC, and Ctrl-C ends it.");
      EventLog log = new EventLog(output, json);
      if (since == null) {
        exchange.streams().account(new Events(log));
      } else {
        exchange.streams().account(new Events(log), since);
      }
      return log.await();
    }
  }

  private record Events(EventLog log) implements AccountListener {
    @Override
    public void onOrder(Order order) {
      log.event("order", order, Style.PLAIN, Phrases.of(order));
    }

    @Override
    public void onFill(Fill fill) {
      log.event(
          "fill",
          fill.time().orElseGet(Instant::now),
          fill,
          Tables.styleOf(fill.side()),
          Phrases.of(fill));
    }

    @Override
    public void onFillReversed(Fill fill, String resumeToken) {
      log.event("reversal", fill, Style.YELLOW, Phrases.of(fill));
    }

    @Override
    public void onPosition(Position position) {
      log.event("position", position, Tables.styleOf(position.side()), Phrases.of(position));
    }

    @Override
    public void onPositionClosed(Position last) {
      log.event("closed", last, Style.PLAIN, Phrases.of(last));
    }

    @Override
    public void onBalance(Balance balance) {
      log.event("balance", balance, Style.PLAIN, Phrases.of(balance));
    }

    @Override
    public void onState(FeedState state, Optional<PerpwireException> cause) {
      log.state(state, cause);
    }
  }
}
