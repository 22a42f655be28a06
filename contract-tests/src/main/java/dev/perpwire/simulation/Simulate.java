package dev.perpwire.simulation;

import dev.perpwire.Venue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The command {@code contract-tests/simulate}. docs/simulation.md describes it. */
public final class Simulate {
  /** From this many seeds on, every rare state must come up. */
  static final int LONG_RUN = 2_000;

  /** Counts over fewer seeds than this say little. */
  private static final int WORTH_COUNTING = 100;

  private static final int QUEUED_PER_CORE = 25;

  private static final Set<String> FLAGS = Set.of("--trace", "--speed");
  private static final String WITH = "--with=";
  private static final String USAGE =
      "Usage: simulate FIRST_SEED COUNT [--trace] [--speed] [--with=TROUBLE]...";

  private final Consumer<String> out;

  private final Map<RareState, Integer> reached = new EnumMap<>(RareState.class);

  private final Map<Venue, LongSummaryStatistics> cost = new EnumMap<>(Venue.class);
  private int passed;
  private int failed;

  Simulate(Consumer<String> out) {
    this.out = out;
  }

  public static void main(String[] args) {
    System.exit(run(List.of(args), System.out::println, System.err::println));
  }

  /** Gives the exit status. */
  static int run(List<String> args, Consumer<String> out, Consumer<String> errors) {
    List<Trouble> needed =
        Stream.of(Trouble.values()).filter(it -> args.contains(WITH + it)).toList();
    List<String> numbers = new ArrayList<>(args);
    numbers.removeAll(FLAGS);
    needed.forEach(trouble -> numbers.remove(WITH + trouble));
    if (numbers.size() != 2
        || !numbers.get(0).matches("[0-9]{1,18}")
        || !numbers.get(1).matches("[1-9][0-9]{0,8}")) {
      errors.accept(USAGE);
      return 2;
    }
    long first = Long.parseLong(numbers.get(0));
    int count = Integer.parseInt(numbers.get(1));
    Simulate simulation = new Simulate(out);
    LongStream seeds =
        LongStream.iterate(first, seed -> seed + 1)
            .filter(seed -> Scenario.of(seed).troubles().containsAll(needed))
            .limit(count);
    if (args.contains("--trace")) {
      seeds.forEach(seed -> simulation.report(Run.of(seed, out)));
    } else {
      simulation.runSideBySide(seeds);
    }
    if (args.contains("--speed")) {
      simulation.cost.forEach((venue, nanos) ->
          errors.accept(
              String.format(
                  Locale.ROOT,
                  "%7.1f runs per CPU second on %s",
                  1e9 / nanos.getAverage(),
                  venue)));
    }
    return simulation.sumUp(count >= LONG_RUN, count >= WORTH_COUNTING ? errors : note -> {})
        ? 0
        : 1;
  }

  /** Runs share nothing, so each core takes its own. They are reported in order, as they end. */
  private void runSideBySide(LongStream seeds) {
    int cores = Runtime.getRuntime().availableProcessors();
    Deque<CompletableFuture<Run.Outcome>> runs = new ArrayDeque<>();
    try (ExecutorService threads = Executors.newFixedThreadPool(cores)) {
      seeds.forEach(seed -> {
        runs.add(CompletableFuture.supplyAsync(() -> Run.of(seed, null), threads));
        if (runs.size() > QUEUED_PER_CORE * cores) {
          report(runs.remove().join());
        }
      });
      runs.forEach(run -> report(run.join()));
    }
  }

  private void report(Run.Outcome outcome) {
    Scenario scenario = outcome.scenario();
    List<String> breaches = new ArrayList<>();
    outcome
        .breaches()
        .forEach((check, text) -> breaches.add("rule " + check.rule + " " + check + ": " + text));
    outcome.reached().forEach(state -> reached.merge(state, 1, Integer::sum));
    cost.computeIfAbsent(scenario.venue(), venue -> new LongSummaryStatistics())
        .accept(outcome.cpuNanos());
    String line =
        scenario.seed()
            + " "
            + scenario.venue()
            + (breaches.isEmpty() ? " passed " : " FAILED ")
            + outcome.digest();
    out.accept(breaches.isEmpty() ? line : line + " " + String.join(" | ", breaches));
    passed += breaches.isEmpty() ? 1 : 0;
    failed += breaches.isEmpty() ? 0 : 1;
  }

  /** The counts go to the other stream, so that the first has just a line for each run. */
  boolean sumUp(boolean isLong, Consumer<String> notes) {
    for (RareState state : RareState.values()) {
      int runs = reached.getOrDefault(state, 0);
      boolean isMissed = isLong && runs == 0;
      failed += isMissed ? 1 : 0;
      notes.accept(count(runs, "reached " + state + (isMissed ? ": FAILED, as some must" : "")));
    }
    out.accept(passed + " passed, " + failed + " failed");
    return failed == 0;
  }

  private static String count(int runs, String what) {
    return String.format(Locale.ROOT, "%7d runs %s", runs, what);
  }
}
