package dev.perpwire.cli.internal.output;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Columns over values, aligned for people or written as CSV.
 *
 * @param <T> what a row shows
 */
public final class Table<T> {
  /** A spreadsheet takes such a cell for a formula. */
  private static final Pattern FORMULA = Pattern.compile("^[\\s\\p{Zs}]*[=+\\-@＝＋－＠]");

  private record Column<T>(String name, Function<T, ?> value, Function<T, Style> style) {
    Optional<?> in(T row) {
      Object cell = value.apply(row);
      return cell instanceof Optional<?> optional ? optional : Optional.of(cell);
    }
  }

  private final List<Column<T>> columns = new ArrayList<>();

  /** Adds a column of what {@link Text#of} can show. */
  public Table<T> column(String name, Function<T, ?> value) {
    return column(name, value, row -> Style.PLAIN);
  }

  public Table<T> column(String name, Function<T, ?> value, Function<T, Style> style) {
    columns.add(new Column<>(name, value, style));
    return this;
  }

  /** A header and a line for each row. A column that no row fills is left out. */
  public List<String> lines(List<? extends T> rows, Output output) {
    List<List<String>> shown =
        columns.stream()
            .filter(column -> rows.stream().anyMatch(row -> column.in(row).isPresent()))
            .map(column -> aligned(column, rows, output))
            .toList();
    return IntStream.rangeClosed(0, rows.size())
        .mapToObj(line ->
            shown.stream().map(cells -> cells.get(line)).collect(joining("  ")).stripTrailing())
        .toList();
  }

  /** Every column, with exact numbers and ISO times. An absent value is an empty cell. */
  public List<String> csv(List<? extends T> rows) {
    List<String> lines = new ArrayList<>();
    lines.add(columns.stream().map(column -> csvName(column.name())).collect(joining(",")));
    for (T row : rows) {
      lines.add(
          columns.stream()
              .map(column -> column.in(row).map(Table::csvCell).orElse(""))
              .collect(joining(",")));
    }
    return lines;
  }

  private List<String> aligned(Column<T> column, List<? extends T> rows, Output output) {
    List<Optional<?>> values = rows.stream().<Optional<?>>map(column::in).toList();
    Optional<Integer> scale =
        values.stream()
            .flatMap(Optional::stream)
            .filter(BigDecimal.class::isInstance)
            .map(number -> Math.max(0, ((BigDecimal) number).stripTrailingZeros().scale()))
            .max(Comparator.naturalOrder());
    List<String> texts = new ArrayList<>();
    texts.add(column.name());
    for (Optional<?> value : values) {
      texts.add(
          value.orElse(null) instanceof BigDecimal number
              ? number.setScale(scale.orElseThrow(), RoundingMode.UNNECESSARY).toPlainString()
              : Text.of(value));
    }
    int width = texts.stream().mapToInt(Text::width).max().orElseThrow();
    List<String> cells = new ArrayList<>();
    for (int line = 0; line < texts.size(); line++) {
      String text = texts.get(line);
      String painted =
          output.paint(line == 0 ? Style.BOLD : column.style().apply(rows.get(line - 1)), text);
      String padding = " ".repeat(width - Text.width(text));
      cells.add(scale.isPresent() ? padding + painted : painted + padding);
    }
    return cells;
  }

  private static String csvName(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replace(" (utc)", "")
        .replace("%", "percent")
        .replaceAll("\\W+", "_");
  }

  private static String csvCell(Object value) {
    if (value instanceof BigDecimal) {
      return Text.of(value);
    }
    String text = value instanceof Instant ? value.toString() : Text.of(value);
    // Some spreadsheets split at semicolons, and ignore quotes that do not start their cell.
    String inert =
        Stream.of(text.split(";", -1))
            .map(part -> FORMULA.matcher(part).find() ? "'" + part : part)
            .collect(joining(";"));
    return inert.matches(".*[\",;].*") ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
  }
}
