package dev.perpwire.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Takes the measurements and prints their tables. */
public final class Main {
  private Main() {}

  /** Takes the folder for the results, and a pattern for the names of the measurements to take. */
  public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
    Predicate<String> wanted = Pattern.compile(args[1]).asMatchPredicate();
    compare(
        Contest.ALL.stream().filter(contest -> wanted.test(contest.key())).toList(),
        Path.of(args[0]));
    if (wanted.test("start-up")) {
      StartUp.report();
    }
    if (wanted.test("tables")) {
      TableMemory.report();
    }
    if (wanted.test("latency")) {
      Latency.report();
    }
    if (wanted.test("shared-load")) {
      SharedLoad.report();
    }
    if (wanted.test("paging")) {
      LongHistory.report();
    }
    if (wanted.test("stream-load")) {
      StreamLoad.report();
    }
    if (wanted.test("paper-delay")) {
      PaperLoad.reportDelay();
    }
    if (wanted.test("paper-heap")) {
      PaperLoad.reportHeap();
    }
  }

  private static void compare(List<Contest> contests, Path folder)
      throws IOException, RunnerException {
    Path file = folder.resolve("ratios.json");
    Files.deleteIfExists(file); // A run that fails must not leave an older one's figures.
    Table table =
        new Table(
            "%-14s %10s %10s %7s %17s  %s",
            "Benchmark", "Ours us", "Peer us", "Ratio", "By round", "Peer");
    JsonObject ratios = new JsonObject();
    try (PrintStream log = new PrintStream(folder.resolve("jmh.log").toFile(), UTF_8)) {
      OutputFormat format = OutputFormatFactory.createFormatInstance(log, VerboseMode.NORMAL);
      for (Contest contest : contests) {
        Contest.Result result = contest.run(format);
        ratios.addProperty(contest.key(), new BigDecimal(result.ratio(), new MathContext(3)));
        table.row(
            contest.key(),
            Table.number(result.ours().median(), 1),
            Table.number(result.peer().median(), 1),
            Table.number(result.ratio(), 3),
            Table.range(result.roundRatios(), 3),
            contest.peer());
      }
    }
    Files.writeString(file, ratios + "\n");
  }
}
