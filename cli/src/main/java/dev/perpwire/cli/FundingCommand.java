package dev.perpwire.cli;

import com.google.gson.JsonObject;
import dev.perpwire.Exchange;
import dev.perpwire.FundingRate;
import dev.perpwire.JsonWritable;
import dev.perpwire.cli.internal.input.Destination;
import dev.perpwire.cli.internal.output.Json;
import dev.perpwire.cli.internal.output.Output;
import dev.perpwire.cli.internal.output.Table;
import dev.perpwire.cli.internal.output.Tables;
import dev.perpwire.cli.internal.output.Text;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "funding",
    description = "Rank the contracts by their yearly funding rate.",
    footer = {"  perpwire funding edgex-v2", "  perpwire funding ace BTC/USDT --json"})
final class FundingCommand extends ListCommand {
  private static final BigDecimal SECONDS_A_YEAR =
      BigDecimal.valueOf(Duration.ofDays(365).toSeconds());
  private static final int YEARLY_SCALE = 8;

  @Parameters(index = "1", arity = "0..1", paramLabel = "SYMBOL", description = ANY_SYMBOL)
  @Nullable String symbol;

  private record Row(FundingRate rate) implements JsonWritable {
    /** The coming rate, or else the last, for 365 days without compounding. */
    Optional<BigDecimal> yearly() {
      return rate.nextRate()
          .or(rate::lastRate)
          .flatMap(each ->
              seconds()
                  .map(seconds ->
                      each.multiply(SECONDS_A_YEAR)
                          .divide(seconds, YEARLY_SCALE, RoundingMode.HALF_EVEN)));
    }

    Optional<BigDecimal> seconds() {
      return rate.interval()
          .map(Duration::toSeconds)
          .filter(seconds -> seconds > 0)
          .map(BigDecimal::valueOf);
    }

    @Override
    public String toJson() {
      JsonObject json = Json.of(rate);
      yearly().ifPresent(yearly -> json.addProperty("yearlyRate", Text.of(yearly)));
      return json.toString();
    }
  }

  @Override
  int list(Destination destination, Output output) {
    try (Exchange exchange = destination.anonymous()) {
      if (symbol != null) {
        return showOne(table(), new Row(exchange.market().fundingRate(resolve(exchange, symbol))));
      }
      Comparator<Row> highestFirst =
          Comparator.comparing((Row row) -> row.yearly().isEmpty())
              .thenComparing(row -> row.yearly().orElse(BigDecimal.ZERO).negate());
      List<Row> rows =
          exchange.market().fundingRates().stream().map(Row::new).sorted(highestFirst).toList();
      return show(table(), rows, "No contract has a funding rate.");
    }
  }

  private static Table<Row> table() {
    BigDecimal hour = BigDecimal.valueOf(Duration.ofHours(1).toSeconds());
    return new Table<Row>()
        .column("Symbol", row -> row.rate().symbol())
        .column(
            "Yearly %",
            row -> percent(row.yearly()).map(yearly -> yearly.setScale(2, RoundingMode.HALF_EVEN)),
            row -> Tables.signOf(row.yearly()))
        .column("Next %", row -> percent(row.rate().nextRate()))
        .column("Last %", row -> percent(row.rate().lastRate()))
        .column(
            "Hours",
            row -> row.seconds().map(seconds -> seconds.divide(hour, 2, RoundingMode.HALF_EVEN)))
        .column("Next at (UTC)", row -> row.rate().nextTime());
  }

  private static Optional<BigDecimal> percent(Optional<BigDecimal> fraction) {
    return fraction.map(value -> value.movePointRight(2));
  }
}
