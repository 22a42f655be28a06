package dev.perpwire.cli;

import static java.util.Objects.requireNonNullElse;

import dev.perpwire.CallListener;
import dev.perpwire.Candle;
import dev.perpwire.CandleInterval;
import dev.perpwire.Exchange;
import dev.perpwire.cli.internal.input.Destination;
import dev.perpwire.cli.internal.input.UsageException;
import dev.perpwire.cli.internal.input.Values;
import dev.perpwire.cli.internal.output.Chart;
import dev.perpwire.cli.internal.output.Output;
import dev.perpwire.cli.internal.output.Tables;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "candles",
    description = "Draw a chart, or list the candles.",
    footer = {
      "  perpwire candles ace BTC/USDT --interval 15m",
      "  perpwire candles ace BTC/USDT --from 30d --csv > btc.csv"
    })
final class CandlesCommand extends ListCommand {
  private static final int USUAL_COUNT = 60;

  @Parameters(index = "1", paramLabel = "SYMBOL", description = SYMBOL)
  String symbol;

  @Option(
      names = {"-i", "--interval"},
      paramLabel = "LENGTH",
      description = "1m, 5m, 15m, 30m, 1h, 2h, 4h, 6h, 8h, 12h, 1d, 1w or 1M. Default: 1h.")
  CandleInterval interval = CandleInterval.HOUR_1;

  @Option(
      names = {"--from", "--since"},
      paramLabel = "TIME",
      description = "Such as 2026-12-01 or 7d. Default: 60 candles before --to.")
  @Nullable Instant from;

  @Option(
      names = "--to",
      paramLabel = "TIME",
      description = "The end, which is left out. Default: now.")
  @Nullable Instant to;

  @Option(names = "--table", description = "List the candles on a terminal too.")
  boolean table;

  @Override
  int list(Destination destination, Output output) {
    Duration length = Values.lengthOf(interval);
    Instant end = requireNonNullElse(to, perpwire.start());
    Instant start = requireNonNullElse(from, end.minus(length.multipliedBy(USUAL_COUNT)));
    if (!start.isBefore(end)) {
      throw new UsageException("--from must be earlier than --to, and than now.");
    }
    CallListener progress = progress(Duration.between(start, end).dividedBy(length), output);
    try (Exchange exchange = destination.anonymous(builder -> builder.listener(progress))) {
      String contract = resolve(exchange, symbol);
      List<Candle> candles = exchange.market().candles(contract, interval, start, end);
      if (json || csv || table || candles.isEmpty() || !output.terminal().showsOutput()) {
        return show(Tables.candles(), candles, "No candles in that time.");
      }
      output.print(new Chart(candles, output).lines(contract + " " + Values.nameOf(interval)));
      return Exit.OK;
    }
  }

  /** Silent until a second page shows that the range is long. */
  private static CallListener progress(long wanted, Output output) {
    AtomicInteger pages = new AtomicInteger();
    return call -> {
      if (call.operation().equals("listKlines")
          && call.failure().isEmpty()
          && pages.incrementAndGet() > 1) {
        output.progress("Fetching up to %s candles: page %s".formatted(wanted, pages.get()));
      }
    };
  }
}
