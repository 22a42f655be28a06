package dev.perpwire.cli.internal.output;

import dev.perpwire.OrderBook;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** An order book with its asks above its bids, and bars for the running total. */
public final class Ladder {
  private static final int LONGEST_BAR = 40;

  /** The header and the spread. */
  public static final int EXTRA_LINES = 2;

  private record Rung(boolean bid, OrderBook.Level level, BigDecimal total) {}

  private Ladder() {}

  /** A book that is not live is drawn without its colours. */
  public static List<String> lines(
      OrderBook book, int depth, int columns, boolean live, Output output) {
    List<Rung> rungs = new ArrayList<>(rungs(false, book.asks(), depth).reversed());
    int asks = rungs.size();
    rungs.addAll(rungs(true, book.bids(), depth));
    if (rungs.isEmpty()) {
      return List.of("The book is empty.");
    }
    Function<Rung, Style> style = rung -> !live ? Style.DIM : rung.bid() ? Style.GREEN : Style.RED;
    List<String> lines =
        new ArrayList<>(
            new Table<Rung>()
                .column("Side", rung -> rung.bid() ? "bid" : "ask", style)
                .column("Price", rung -> rung.level().price(), style)
                .column("Quantity", rung -> rung.level().quantity())
                .column("Total", Rung::total)
                .lines(rungs, output));
    int used = lines.getFirst().replaceAll("\033\\[[0-9]*m", "").length() + 2;
    BigDecimal room = BigDecimal.valueOf(Math.clamp(columns - used - 1, 0, LONGEST_BAR));
    BigDecimal most = rungs.stream().map(Rung::total).max(Comparator.naturalOrder()).orElseThrow();
    String block = !output.terminal().hasUnicode() ? (live ? "#" : ".") : live ? "█" : "░";
    for (int i = 0; i < rungs.size() && most.signum() > 0; i++) {
      Rung rung = rungs.get(i);
      int length = rung.total().multiply(room).divide(most, 0, RoundingMode.CEILING).intValue();
      lines.set(
          i + 1,
          lines.get(i + 1)
              + "  "
              + output.paint(style.apply(rung), block.repeat(Math.max(0, length))));
    }
    lines.add(asks + 1, output.paint(Style.DIM, "      spread " + Text.of(spread(book))));
    return List.copyOf(lines);
  }

  private static Optional<BigDecimal> spread(OrderBook book) {
    return book.asks().isEmpty() || book.bids().isEmpty()
        ? Optional.empty()
        : Optional.of(book.asks().getFirst().price().subtract(book.bids().getFirst().price()));
  }

  private static List<Rung> rungs(boolean bid, List<OrderBook.Level> levels, int depth) {
    List<Rung> rungs = new ArrayList<>();
    BigDecimal total = BigDecimal.ZERO;
    for (OrderBook.Level level : levels.subList(0, Math.min(depth, levels.size()))) {
      total = total.add(level.quantity());
      rungs.add(new Rung(bid, level, total));
    }
    return rungs;
  }
}
