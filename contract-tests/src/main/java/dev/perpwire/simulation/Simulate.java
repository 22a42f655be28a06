package dev.perpwire.simulation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/** The command {@code contract-tests/simulate}. docs/simulation.md describes it. */
public final class Simulate {
  /** From this many seeds on, every rare state and every switched-off check must come up. */
  static final int LONG_RUN = 2_000;

  private static final String USAGE = "Usage: simulate FIRST_SEED COUNT [--trace] [--all]";

  private final Consumer<String> out;
  private final boolean all;
  private final Map<RareState, Integer> reached = new EnumMap<>(RareState.class);
  private final Map<Check, Integer> overlooked = new EnumMap<>(Check.class);
  private int passed;
  private int failed;

  private Simulate(Consumer<String> out, boolean all) {
    this.out = out;
    this.all = all;
  }

  public static void main(String[] args) {
    System.exit(run(List.of(args), System.out::println, System.err::println));
  }

  /** Gives the exit status. */
  static int run(List<String> args, Consumer<String> out, Consumer<String> errors) {
    List<String> numbers =
        args.stream().filter(it -> !it.equals("--trace") && !it.equals("--all")).toList();
    if (numbers.size() != 2
        || !numbers.get(0).matches("[0-9]{1,18}")
        || !numbers.get(1).matches("[1-9][0-9]{0,8}")) {
      errors.accept(USAGE);
      return 2;
    }
    long first = Long.parseLong(numbers.get(0));
    int count = Integer.parseInt(numbers.get(1));
    Simulate simulation = new Simulate(out, args.contains("--all"));
    if (args.contains("--trace")) {
      LongStream.range(first, first + count).forEach(seed -> simulation.report(Run.of(seed, out)));
    } else {
      simulation.runSideBySide(first, count);
    }
    return simulation.sumUp(count >= LONG_RUN, errors) ? 0 : 1;
  }

  /** Runs share nothing, so each core takes its own. */
  private void runSideBySide(long first, int count) {
    int batch = 25 * Runtime.getRuntime().availableProcessors();
    for (long from = first; from < first + count; from += batch) {
      LongStream.range(from, Math.min(from + batch, first + count))
          .parallel()
          .mapToObj(seed -> Run.of(seed, null))
          .toList()
          .forEach(this::report);
    }
  }

  private void report(Run.Outcome outcome) {
    Scenario scenario = outcome.scenario();
    List<String> breaches = new ArrayList<>();
    outcome
        .breaches()
        .forEach(
            (check, text) -> {
              if (!all && SwitchedOff.covers(check, scenario)) {
                overlooked.merge(check, 1, Integer::sum);
              } else {
                breaches.add("rule " + check.rule + " " + check + ": " + text);
              }
            });
    outcome.reached().forEach(state -> reached.merge(state, 1, Integer::sum));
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
  private boolean sumUp(boolean isLong, Consumer<String> notes) {
    for (RareState state : RareState.values()) {
      tally(notes, "reached " + state, reached.getOrDefault(state, 0), isLong);
    }
    if (!all) {
      SwitchedOff.LIST.forEach(
          off ->
              tally(
                  notes,
                  "switched off, and broken " + off.check(),
                  overlooked.getOrDefault(off.check(), 0),
                  isLong));
    }
    out.accept(passed + " passed, " + failed + " failed");
    return failed == 0;
  }

  private void tally(Consumer<String> notes, String what, int runs, boolean isRequired) {
    boolean isMissing = runs == 0 && isRequired;
    failed += isMissing ? 1 : 0;
    notes.accept(
        String.format(
            Locale.ROOT,
            "%7d runs %s%s",
            runs,
            what,
            isMissing ? ": FAILED, as a long run must have some" : ""));
  }
}
