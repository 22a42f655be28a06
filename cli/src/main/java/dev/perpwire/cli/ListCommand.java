package dev.perpwire.cli;

import dev.perpwire.IncompleteListException;
import dev.perpwire.JsonWritable;
import dev.perpwire.cli.internal.input.Destination;
import dev.perpwire.cli.internal.input.UsageException;
import dev.perpwire.cli.internal.output.Json;
import dev.perpwire.cli.internal.output.Output;
import dev.perpwire.cli.internal.output.Table;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** A command whose result is a list, for people, as JSON or as CSV. */
abstract class ListCommand extends VenueCommand {
  @Option(names = "--csv", description = "Write CSV.")
  boolean csv;

  @Override
  final int run(Destination destination, Output output) throws InterruptedException {
    if (csv && json) {
      throw new UsageException("Choose --csv or --json.");
    }
    return list(destination, output);
  }

  abstract int list(Destination destination, Output output) throws InterruptedException;

  /** Writes the rows in the chosen form. For people, an empty list is the message {@code none}. */
  <T extends JsonWritable> int show(Table<T> table, List<T> rows, String none) {
    Output output = perpwire.output();
    if (json) {
      output.print(Json.of(rows));
    } else if (csv) {
      output.print(table.csv(rows));
    } else if (rows.isEmpty()) {
      output.message(none);
    } else {
      output.print(table.lines(rows, output));
    }
    return Exit.OK;
  }

  /**
   * Like {@link #show}. If the venue cuts the list short, what it gave comes before the failure.
   */
  <T extends JsonWritable> int showAll(Table<T> table, Iterable<T> pages, String none) {
    List<T> rows = new ArrayList<>();
    try {
      pages.forEach(rows::add);
    } catch (IncompleteListException e) {
      show(table, rows, none);
      throw e;
    }
    return show(table, rows, none);
  }

  /** A single value is an object in JSON. */
  <T extends JsonWritable> int showOne(Table<T> table, T row) {
    if (json) {
      perpwire.output().print(Json.of(row));
      return Exit.OK;
    }
    return show(table, List.of(row), "");
  }
}
