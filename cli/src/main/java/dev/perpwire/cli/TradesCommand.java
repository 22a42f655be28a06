package dev.perpwire.cli;

import dev.perpwire.Exchange;
import dev.perpwire.Feature;
import dev.perpwire.Feed;
import dev.perpwire.Trade;
import dev.perpwire.cli.internal.input.Destination;
import dev.perpwire.cli.internal.input.UsageException;
import dev.perpwire.cli.internal.output.Output;
import dev.perpwire.cli.internal.output.Tables;
import dev.perpwire.cli.internal.output.Text;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "trades",
    description = "Show everybody's recent trades.",
    footer = {
      "  perpwire trades ace BTC/USDT",
      "  perpwire trades edgex-v2 BTC/USDC --watch --json"
    })
final class TradesCommand extends ListCommand {
  private static final Duration TO_CONNECT = Duration.ofSeconds(15);
  private static final Duration TO_FIRST_TRADE = Duration.ofSeconds(5);
  private static final Duration END_OF_REPLAY = Duration.ofMillis(300);
  private static final int MOST_REPLAYED = 60;

  @Parameters(index = "1", paramLabel = "SYMBOL", description = SYMBOL)
  String symbol;

  @Option(
      names = {"-w", "--watch"},
      description = "Follow the trades until Ctrl-C.")
  boolean watch;

  @Override
  int list(Destination destination, Output output) throws InterruptedException {
    if (watch && csv) {
      throw new UsageException("--watch cannot write CSV. Use --json.");
    }
    try (Exchange exchange = destination.anonymous()) {
      String contract = resolve(exchange, symbol);
      if (watch) {
        EventLog log = new EventLog(output, json);
        exchange.streams().trades(contract, log.<Trade>listener(trade -> log(trade, log)));
        return log.await();
      }
      List<Trade> trades =
          venue.supports(Feature.RECENT_TRADES)
              ? exchange.market().trades(contract)
              : replayed(exchange, contract);
      return show(Tables.trades(), trades, "The venue sent no trades.");
    }
  }

  private static void log(Trade trade, EventLog log) {
    String words =
        Text.padRight(Text.of(trade.takerSide()), 5)
            + Text.of(trade.quantity())
            + " at "
            + Text.of(trade.price());
    log.event("trade", trade.time(), trade, Tables.styleOf(trade.takerSide()), words);
  }

  /** A venue without a call for recent trades replays them to a new subscription. */
  private static List<Trade> replayed(Exchange exchange, String contract)
      throws InterruptedException {
    BlockingQueue<Trade> heard = new LinkedBlockingQueue<>();
    List<Trade> trades = new ArrayList<>();
    try (Feed<Trade> feed = exchange.streams().trades(contract, heard::add)) {
      feed.awaitLive(TO_CONNECT);
      Trade next = heard.poll(TO_FIRST_TRADE.toMillis(), TimeUnit.MILLISECONDS);
      while (next != null && trades.size() < MOST_REPLAYED) {
        trades.add(next);
        next = heard.poll(END_OF_REPLAY.toMillis(), TimeUnit.MILLISECONDS);
      }
    }
    return trades;
  }
}
