package dev.perpwire.benchmarks;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import dev.perpwire.broker.model.BrokerOrder;
import dev.perpwire.broker.model.ListOrderHistoryRequest;
import dev.perpwire.broker.model.OrderKind;
import dev.perpwire.internal.http.ReplyPath;
import dev.perpwire.wire.OpenEnum;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Decodes a page of 100 orders from bytes. */
@State(Scope.Thread)
public class DecodeOrdersBenchmark {
  /** The values of the order's five enums that the pages hold. */
  public enum Word {
    BUY_OPEN,
    SELL_CLOSE,
    LIMIT,
    INPUT,
    GTC,
    FILLED,
    CANCELED
  }

  /** The peer's {@code OrderFee}. */
  public record Fee(
      @Nullable String feeTokenId, @Nullable String feeTokenName, @Nullable BigDecimal fee) {}

  /** The peer's {@link BrokerOrder}. */
  public record Row(
      String orderId,
      @Nullable String clientOrderId,
      @Nullable String symbol,
      @Nullable Long time,
      @Nullable Long updateTime,
      Word side,
      Word orderType,
      Word priceType,
      Word timeInForce,
      Word status,
      @Nullable BigDecimal price,
      @Nullable BigDecimal leverage,
      @Nullable BigDecimal origQty,
      @Nullable BigDecimal executedQty,
      @Nullable BigDecimal avgPrice,
      @Nullable BigDecimal marginLocked,
      List<Fee> fees,
      @Nullable Boolean isPostOnly,
      @Nullable Boolean isReduceOnly) {}

  private final ReplyPath<List<BrokerOrder>> path =
      new ReplyPath<>(ListOrderHistoryRequest.builder().orderType(OrderKind.LIMIT).build());
  private final ObjectReader jackson = new ObjectMapper().readerForListOf(Row.class);
  private final Inputs<byte[]> ourPages = Inputs.of(16, Payloads::orders);
  private final Inputs<byte[]> peerPages = Inputs.of(16, Payloads::orders);

  @Setup
  public void compare() throws IOException {
    for (int i = 0; i < ourPages.size(); i++) {
      Inputs.requireEqual(ours().stream().map(DecodeOrdersBenchmark::row).toList(), peer());
    }
  }

  @Benchmark
  public List<BrokerOrder> ours() {
    return path.decode(ourPages.next());
  }

  @Benchmark
  public List<Row> peer() throws IOException {
    return jackson.readValue(peerPages.next());
  }

  private static Row row(BrokerOrder order) {
    return new Row(
        order.orderId(),
        order.clientOrderId(),
        order.symbol(),
        order.time(),
        order.updateTime(),
        word(order.side()),
        word(order.orderType()),
        word(order.priceType()),
        word(order.timeInForce()),
        word(order.status()),
        order.price(),
        order.leverage(),
        order.origQty(),
        order.executedQty(),
        order.avgPrice(),
        order.marginLocked(),
        order.fees().stream()
            .map(fee -> new Fee(fee.feeTokenId(), fee.feeTokenName(), fee.fee()))
            .toList(),
        order.isPostOnly(),
        order.isReduceOnly());
  }

  private static Word word(@Nullable OpenEnum constant) {
    return Word.valueOf(requireNonNull(constant).value());
  }
}
