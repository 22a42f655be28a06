package dev.perpwire.cli;

import dev.perpwire.Exchange;
import dev.perpwire.Feed;
import dev.perpwire.FeedState;
import dev.perpwire.OrderBook;
import dev.perpwire.cli.internal.input.Destination;
import dev.perpwire.cli.internal.input.UsageException;
import dev.perpwire.cli.internal.output.Json;
import dev.perpwire.cli.internal.output.Ladder;
import dev.perpwire.cli.internal.output.Output;
import dev.perpwire.cli.internal.output.Screen;
import dev.perpwire.cli.internal.output.Style;
import dev.perpwire.cli.internal.output.Text;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "book",
    description = "Show the order book, once or live.",
    footer = {
      "  perpwire book ace BTC/USDT --watch",
      "  perpwire book ace BTC/USDT --depth 50 --json"
    })
final class BookCommand extends VenueCommand {
  private static final Duration FRAME = Duration.ofMillis(100);
  private static final int TITLE_LINES = 2;

  @Parameters(index = "1", paramLabel = "SYMBOL", description = SYMBOL)
  String symbol;

  @Option(names = "--depth", paramLabel = "N", description = "Levels on each side. Default: 10.")
  int depth = 10;

  @Option(
      names = {"-w", "--watch"},
      description = "Follow the book until Ctrl-C.")
  boolean watch;

  @Override
  int run(Destination destination, Output output) throws InterruptedException {
    if (depth < 1) {
      throw new UsageException("--depth must be at least 1.");
    }
    try (Exchange exchange = destination.anonymous()) {
      String contract = resolve(exchange, symbol);
      if (!watch) {
        return showOnce(exchange.market().orderBook(contract, depth), output);
      }
      if (json || !output.terminal().showsOutput()) {
        EventLog log = new EventLog(output, json);
        exchange
            .streams()
            .orderBook(
                contract,
                depth,
                log.<OrderBook>listener(book -> log.event("book", book, Style.PLAIN, top(book))));
        return log.await();
      }
      return draw(
          exchange.streams().orderBook(contract, depth), contract + " on " + destination, output);
    }
  }

  private int showOnce(OrderBook book, Output output) {
    if (json) {
      output.print(Json.of(book));
    } else {
      int columns = output.terminal().showsOutput() ? output.terminal().columns() : 0;
      output.print(
          Ladder.lines(book, depth, columns, true, output).stream()
              .map(String::stripTrailing)
              .toList());
    }
    return Exit.OK;
  }

  /** The last book stays on the screen while the feed is stale, marked as such. */
  private int draw(Feed<OrderBook> feed, String title, Output output) throws InterruptedException {
    OrderBook last = null;
    String updated = "";
    try (Screen screen = new Screen(output)) {
      while (!output.failure().isDone()) {
        if (feed.state() == FeedState.CLOSED) {
          throw feed.cause().orElseThrow();
        }
        Optional<OrderBook> live = feed.latest();
        if (live.isPresent() && !live.get().equals(last)) {
          last = live.get();
          updated = ", last update " + Text.timeOfDay(Instant.now()) + " UTC";
        }
        String why =
            feed.cause()
                .map(cause -> ": " + Text.of(String.valueOf(cause.getMessage())))
                .orElse("");
        String trouble = last == null ? "CONNECTING" : "STALE" + updated;
        List<String> lines = new ArrayList<>();
        lines.add(output.paint(Style.BOLD, Text.printable(title)) + "  (Ctrl-C ends)");
        lines.add(
            live.isPresent()
                ? output.paint(Style.GREEN, "LIVE") + updated
                : output.paint(Style.YELLOW, trouble + why));
        if (last != null) {
          int room = Math.max(1, (output.terminal().rows() - TITLE_LINES - Ladder.EXTRA_LINES) / 2);
          lines.addAll(
              Ladder.lines(
                  last,
                  Math.min(depth, room),
                  output.terminal().columns(),
                  live.isPresent(),
                  output));
        }
        screen.show(lines);
        Thread.sleep(FRAME.toMillis());
      }
    }
    return Exit.OK;
  }

  private static String top(OrderBook book) {
    return "bid " + best(book.bids()) + "  ask " + best(book.asks());
  }

  private static String best(List<OrderBook.Level> side) {
    return side.isEmpty()
        ? "-"
        : Text.of(side.getFirst().quantity()) + " at " + Text.of(side.getFirst().price());
  }
}
