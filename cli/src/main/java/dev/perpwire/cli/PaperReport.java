package dev.perpwire.cli;

import static java.util.stream.Collectors.toMap;

import com.google.gson.JsonObject;
import dev.perpwire.Side;
import dev.perpwire.cli.internal.output.Style;
import dev.perpwire.cli.internal.output.Text;
import dev.perpwire.cli.internal.paper.FollowedContract;
import dev.perpwire.cli.internal.paper.Follower;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxFill;
import dev.perpwire.sandbox.SandboxPosition;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Tells what happens on the paper venue, and sums it up. Thread-safe. */
final class PaperReport implements Follower.Listener {
  private record Totals(long fills, BigDecimal profit, BigDecimal fees) {
    static final Totals NONE = new Totals(0, BigDecimal.ZERO, BigDecimal.ZERO);

    Totals plus(Totals other) {
      return new Totals(fills + other.fills, profit.add(other.profit), fees.add(other.fees));
    }
  }

  private final EventLog log;
  private final List<FollowedContract> contracts;
  private final Map<String, String> assetBySymbol;
  private final Map<String, Totals> totalsByAsset = new ConcurrentHashMap<>();

  private volatile boolean isOpen;

  PaperReport(EventLog log, List<FollowedContract> contracts) {
    this.log = log;
    this.contracts = contracts;
    assetBySymbol =
        contracts.stream()
            .collect(toMap(each -> each.instrument().symbol(), FollowedContract::marginAsset));
  }

  /** Nothing is told before this, so that the keys come first. */
  void open() {
    isOpen = true;
    for (FollowedContract contract : contracts) {
      contract.substitutes().forEach(words -> onWarning(contract.instrument().symbol(), words));
    }
  }

  @Override
  public void onHalt(String symbol, String reason) {
    note("halted", Style.YELLOW, symbol + " is halted, as " + reason);
  }

  @Override
  public void onResume(String symbol) {
    note("trading", Style.BOLD, symbol + " trades again");
  }

  @Override
  public void onWarning(String symbol, String words) {
    note("warning", Style.YELLOW, symbol + ": " + words);
  }

  void onFill(SandboxFill fill) {
    String asset = assetOf(fill.symbol());
    totalsByAsset.merge(asset, new Totals(1, fill.profit(), fill.fee()), Totals::plus);
    Side side = fill.isBuy() ? Side.BUY : Side.SELL;
    JsonObject data = new JsonObject();
    data.addProperty("id", fill.id());
    data.addProperty("orderId", fill.orderId());
    data.addProperty("symbol", fill.symbol());
    data.addProperty("side", side.name());
    data.addProperty("price", Text.of(fill.price()));
    data.addProperty("quantity", Text.of(fill.quantity()));
    data.addProperty("fee", Text.of(fill.fee()));
    data.addProperty("feeAsset", asset);
    data.addProperty("realizedPnl", Text.of(fill.profit()));
    data.addProperty("maker", fill.isMaker());
    data.addProperty("liquidation", fill.isLiquidation());
    String words =
        "%s %s %s at %s, fee %s, order %s%s"
            .formatted(
                Text.of(side),
                Text.of(fill.quantity()),
                fill.symbol(),
                Text.of(fill.price()),
                Text.of(fill.fee()),
                fill.orderId(),
                fill.isLiquidation() ? ", liquidation" : "");
    log.event("fill", fill.time(), data, Style.PLAIN, words);
  }

  /** One event for each open position, and then one for each asset. They are the last. */
  void summarize(Sandbox sandbox, Map<String, BigDecimal> openingBalances) {
    isOpen = false;
    Instant now = Instant.now();
    Map<String, BigDecimal> unrealized = new HashMap<>();
    for (SandboxPosition position : sandbox.positions()) {
      unrealized.merge(assetOf(position.symbol()), position.unrealizedProfit(), BigDecimal::add);
      JsonObject data = new JsonObject();
      data.addProperty("symbol", position.symbol());
      data.addProperty("side", position.isLong() ? "LONG" : "SHORT");
      data.addProperty("quantity", Text.of(position.quantity()));
      data.addProperty("entryPrice", Text.of(position.entryPrice()));
      data.addProperty("unrealizedPnl", Text.of(position.unrealizedProfit()));
      log.event("position", now, data, Style.PLAIN, position.toString());
    }
    openingBalances.forEach((asset, opening) ->
        summarize(
            asset,
            opening,
            sandbox.balance(asset),
            unrealized.getOrDefault(asset, BigDecimal.ZERO),
            now));
  }

  /** A contract that a control route has added is margined like the first. */
  private String assetOf(String symbol) {
    return assetBySymbol.getOrDefault(symbol, contracts.getFirst().marginAsset());
  }

  private void note(String kind, Style style, String words) {
    if (isOpen) {
      log.note(kind, style, words);
    }
  }

  private void summarize(
      String asset, BigDecimal opening, BigDecimal closing, BigDecimal unrealized, Instant now) {
    Totals totals = totalsByAsset.getOrDefault(asset, Totals.NONE);
    Map<String, BigDecimal> amounts = new LinkedHashMap<>();
    amounts.put("opening", opening);
    amounts.put("tradingProfit", totals.profit());
    amounts.put("fees", totals.fees().negate());
    amounts.put(
        "fundingAndTransfers",
        closing.subtract(opening).subtract(totals.profit()).add(totals.fees()));
    amounts.put("closing", closing);
    amounts.put("unrealizedProfit", unrealized);
    amounts.put("equity", closing.add(unrealized));

    JsonObject data = new JsonObject();
    data.addProperty("asset", asset);
    data.addProperty("fills", totals.fills());
    StringBuilder words = new StringBuilder(asset + ": fills " + totals.fills());
    amounts.forEach((name, amount) -> {
      data.addProperty(name, Text.of(amount));
      words
          .append(", ")
          .append(name.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT))
          .append(' ')
          .append(Text.of(amount));
    });
    log.event("summary", now, data, Style.BOLD, words.toString());
  }
}
