package dev.perpwire.cli.internal.doctor;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.perpwire.PerpwireException;
import dev.perpwire.cli.internal.input.Destination;
import dev.perpwire.cli.internal.input.VenueNames;
import dev.perpwire.cli.internal.output.Output;
import dev.perpwire.cli.internal.output.Style;
import dev.perpwire.cli.internal.output.Text;
import dev.perpwire.drift.ReplyRedactor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What the doctor found. It holds our own words, the host, and statuses and codes that have passed
 * the drift check's filter, so it is safe to paste.
 */
public final class Report {
  private static final int WIDTH = 100;
  private static final int RESULT_WIDTH = 13;
  private static final int NAME_WIDTH = 19;

  enum Result {
    OK,
    WARNING,
    FAILED,
    SKIPPED;

    Style style() {
      return switch (this) {
        case OK -> Style.GREEN;
        case WARNING -> Style.YELLOW;
        case FAILED -> Style.RED;
        case SKIPPED -> Style.DIM;
      };
    }
  }

  private record Check(String name, Result result, String detail, String advice) {}

  private final List<Check> checks = new ArrayList<>();
  private final Destination destination;
  private final ReplyRedactor redactor;
  private final Output output;
  private List<Guesses.Outcome> guesses = List.of();

  Report(Destination destination, Output output) {
    this.destination = destination;
    this.output = output;
    redactor =
        new ReplyRedactor(
            destination.keys().values().stream().filter(key -> !key.isBlank()).toList());
  }

  void begin(String name) {
    output.progress("Checking: " + name);
  }

  /** Runs a check that records its own result, unless it fails. Gives what the check gives. */
  <T> Optional<T> attempt(String name, Supplier<T> check) throws InterruptedException {
    begin(name);
    try {
      return Optional.of(check.get());
    } catch (PerpwireException e) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      fail(name, e, Advice.on(e));
      return Optional.empty();
    }
  }

  /** Like {@link #attempt}, for a check that passes unless it throws. */
  boolean passes(String name, String detail, Runnable check) throws InterruptedException {
    Optional<String> passed =
        attempt(
            name,
            () -> {
              check.run();
              return detail;
            });
    passed.ifPresent(said -> add(name, Result.OK, said, ""));
    return passed.isPresent();
  }

  void add(String name, Result result, String detail, String advice) {
    checks.add(new Check(name, result, detail, advice));
  }

  /** The failure's message quotes the venue, so only its type, status and code are used. */
  void fail(String name, PerpwireException failure, String advice) {
    add(name, Result.FAILED, failure.getClass().getSimpleName() + redactor.answer(failure), advice);
  }

  public void skip(String name, String reason) {
    add(name, Result.SKIPPED, reason, "");
  }

  void guesses(List<Guesses.Outcome> outcomes) {
    guesses = outcomes;
  }

  public boolean hasFailure() {
    return checks.stream().anyMatch(check -> check.result() == Result.FAILED);
  }

  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Perpwire %s, Java %s, %s"
            .formatted(version(), Runtime.version().feature(), Text.of(destination)));
    lines.add("");
    for (Check check : checks) {
      lines.add(
          label(check.result(), check.result().style())
              + Text.padRight(check.name(), NAME_WIDTH)
              + Text.of(check.detail()));
      Text.wrap(Text.of(check.advice()), WIDTH - RESULT_WIDTH - NAME_WIDTH)
          .forEach(line -> lines.add(" ".repeat(RESULT_WIDTH + NAME_WIDTH) + line));
    }
    lines.add("");
    lines.add("Guesses of docs/venues.md");
    for (Guesses.Outcome guess : guesses) {
      List<String> text = Text.wrap(guess.text(), WIDTH - RESULT_WIDTH);
      lines.add(label(guess.verdict(), guess.verdict().style()) + text.get(0));
      text.stream().skip(1).forEach(line -> lines.add(" ".repeat(RESULT_WIDTH) + line));
    }
    lines.add("");
    lines.add("This report holds no key, id, amount or message of the venue.");
    return lines;
  }

  public JsonObject json() {
    JsonArray checkList = new JsonArray();
    for (Check check : checks) {
      JsonObject entry = new JsonObject();
      entry.addProperty("name", check.name());
      entry.addProperty("result", check.result().name());
      entry.addProperty("detail", check.detail());
      if (!check.advice().isEmpty()) {
        entry.addProperty("advice", check.advice());
      }
      checkList.add(entry);
    }
    JsonArray guessList = new JsonArray();
    for (Guesses.Outcome guess : guesses) {
      JsonObject entry = new JsonObject();
      entry.addProperty("guess", guess.text());
      entry.addProperty("verdict", guess.verdict().name());
      guessList.add(entry);
    }
    JsonObject json = new JsonObject();
    json.addProperty("version", version());
    json.addProperty("venue", VenueNames.of(destination.venue()));
    json.addProperty("host", destination.host());
    json.addProperty("passed", !hasFailure());
    json.add("checks", checkList);
    json.add("guesses", guessList);
    return json;
  }

  private String label(Enum<?> result, Style style) {
    return output.paint(style, Text.padRight(Text.of(result).replace('-', ' '), RESULT_WIDTH));
  }

  private static String version() {
    return requireNonNullElse(Report.class.getPackage().getImplementationVersion(), "unpackaged");
  }
}
