package dev.perpwire.cli.internal.output;

import dev.perpwire.Candle;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A candlestick chart. Where there are more candles than columns, neighbours share one. */
public final class Chart {
  private static final int MOST_ROWS = 20;
  private static final int LEAST_ROWS = 5;

  /** The title, the time axis and the shell's prompt. */
  private static final int OTHER_LINES = 4;

  private static final int ROWS_PER_LABEL = 4;

  private record Bar(BigDecimal open, BigDecimal high, BigDecimal low, BigDecimal close) {
    static Bar of(List<Candle> candles) {
      return new Bar(
          candles.getFirst().open(),
          candles.stream().map(Candle::high).max(Comparator.naturalOrder()).orElseThrow(),
          candles.stream().map(Candle::low).min(Comparator.naturalOrder()).orElseThrow(),
          candles.getLast().close());
    }
  }

  private final List<Candle> candles;
  private final Output output;
  private final Bar whole;
  private final int rows;
  private final int scale;

  /** Takes at least one candle, oldest first. */
  public Chart(List<Candle> candles, Output output) {
    this.candles = candles;
    this.output = output;
    whole = Bar.of(candles);
    boolean flat = whole.high().compareTo(whole.low()) == 0;
    rows = flat ? 1 : Math.clamp(output.terminal().rows() - OTHER_LINES, LEAST_ROWS, MOST_ROWS);
    scale =
        candles.stream()
            .mapToInt(candle -> candle.close().stripTrailingZeros().scale())
            .reduce(0, Math::max);
  }

  public List<String> lines(String title) {
    int room = Math.max(1, output.terminal().columns() - priceAt(rows - 1).length() - 3);
    int each = (candles.size() + room - 1) / room;
    List<Bar> bars = new ArrayList<>();
    for (int first = 0; first < candles.size(); first += each) {
      bars.add(Bar.of(candles.subList(first, Math.min(candles.size(), first + each))));
    }
    String gap = bars.size() * 2 <= room ? " " : "";
    List<String> lines = new ArrayList<>();
    lines.add(
        output.paint(Style.BOLD, Text.printable(title))
            + "  close "
            + Text.of(whole.close())
            + (each > 1 ? "  (" + each + " candles a column)" : ""));
    for (int row = rows - 1; row >= 0; row--) {
      StringBuilder line = new StringBuilder();
      for (Bar bar : bars) {
        line.append(cell(bar, row)).append(gap);
      }
      boolean labelled = row == 0 || (rows - 1 - row) % ROWS_PER_LABEL == 0;
      lines.add((line + (labelled ? "  " + priceAt(row) : "")).stripTrailing());
    }
    String from = Text.of(candles.getFirst().openTime());
    String to = Text.of(candles.getLast().openTime()) + " UTC";
    int width = bars.size() * (1 + gap.length());
    lines.add(output.paint(Style.DIM, Text.padRight(from + "  ", width - to.length()) + to));
    return lines;
  }

  private String cell(Bar bar, int row) {
    if (row > rowOf(bar.high()) || row < rowOf(bar.low())) {
      return " ";
    }
    boolean rose = bar.close().compareTo(bar.open()) >= 0;
    boolean body =
        row >= rowOf(bar.open().min(bar.close())) && row <= rowOf(bar.open().max(bar.close()));
    String glyphs = output.terminal().hasUnicode() ? "│█░" : "|#=";
    int glyph = !body ? 0 : rose || output.hasColour() ? 1 : 2;
    return output.paint(rose ? Style.GREEN : Style.RED, glyphs.substring(glyph, glyph + 1));
  }

  private int rowOf(BigDecimal price) {
    return rows == 1
        ? 0
        : price
            .subtract(whole.low())
            .multiply(BigDecimal.valueOf(rows - 1L))
            .divide(whole.high().subtract(whole.low()), 0, RoundingMode.HALF_UP)
            .intValue();
  }

  private String priceAt(int row) {
    BigDecimal rise =
        whole
            .high()
            .subtract(whole.low())
            .multiply(BigDecimal.valueOf(row))
            .divide(BigDecimal.valueOf(Math.max(1, rows - 1)), MathContext.DECIMAL64);
    return whole.low().add(rise).setScale(scale, RoundingMode.HALF_UP).toPlainString();
  }
}
