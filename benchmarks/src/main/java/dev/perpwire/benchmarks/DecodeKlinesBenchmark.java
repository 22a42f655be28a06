package dev.perpwire.benchmarks;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import dev.perpwire.broker.model.Kline;
import dev.perpwire.broker.model.KlineInterval;
import dev.perpwire.broker.model.ListKlinesRequest;
import dev.perpwire.internal.http.ReplyPath;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Decodes 1,000 klines from bytes. */
@State(Scope.Thread)
public class DecodeKlinesBenchmark {
  /** The peer's {@link Kline}. */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  public record Row(
      Long openTime,
      BigDecimal open,
      BigDecimal high,
      BigDecimal low,
      BigDecimal close,
      BigDecimal volume,
      @Nullable Long closeTime,
      @Nullable BigDecimal quoteVolume,
      @Nullable Long tradeCount,
      @Nullable BigDecimal takerBuyVolume,
      @Nullable BigDecimal takerBuyQuoteVolume) {}

  private final ReplyPath<List<Kline>> path =
      new ReplyPath<>(
          ListKlinesRequest.builder()
              .symbol(Payloads.SYMBOL)
              .interval(KlineInterval.of("1m"))
              .build());
  private final ObjectReader jackson = new ObjectMapper().readerForListOf(Row.class);
  private final Inputs<byte[]> ourPages = Inputs.of(16, Payloads::klines);
  private final Inputs<byte[]> peerPages = Inputs.of(16, Payloads::klines);

  @Setup
  public void compare() throws IOException {
    for (int i = 0; i < ourPages.size(); i++) {
      Inputs.requireEqual(ours().stream().map(DecodeKlinesBenchmark::row).toList(), peer());
    }
  }

  @Benchmark
  public List<Kline> ours() {
    return path.decode(ourPages.next());
  }

  @Benchmark
  public List<Row> peer() throws IOException {
    return jackson.readValue(peerPages.next());
  }

  private static Row row(Kline kline) {
    return new Row(
        kline.openTime(),
        kline.open(),
        kline.high(),
        kline.low(),
        kline.close(),
        kline.volume(),
        kline.closeTime(),
        kline.quoteVolume(),
        kline.tradeCount(),
        kline.takerBuyVolume(),
        kline.takerBuyQuoteVolume());
  }
}
