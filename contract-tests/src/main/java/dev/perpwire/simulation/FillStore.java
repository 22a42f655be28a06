package dev.perpwire.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The bot's database, which outlives its process: each fill, with the token that came with it. */
final class FillStore {
  private record Row(String fillId, String token) {}

  private final List<Row> rows = new ArrayList<>();

  void add(String fillId, String token) {
    rows.add(new Row(fillId, token));
  }

  boolean has(String fillId) {
    return rows.stream().anyMatch(row -> row.fillId().equals(fillId));
  }

  Optional<String> token() {
    return rows.isEmpty() ? Optional.empty() : Optional.of(rows.get(rows.size() - 1).token());
  }

  /** These were heard, but the crash came before they were committed. */
  void loseLast(int count) {
    rows.subList(Math.max(0, rows.size() - count), rows.size()).clear();
  }
}
