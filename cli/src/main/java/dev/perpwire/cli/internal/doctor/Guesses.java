package dev.perpwire.cli.internal.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.perpwire.Venue;
import dev.perpwire.cli.internal.output.Style;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The guesses that docs/venues.md lists for a venue, and what a run has shown of each. */
final class Guesses {
  private static final String HEADER = "| Venue | Guess |";
  private static final Set<Venue> BROKERS = Set.of(Venue.BHEX, Venue.ACE, Venue.DOEX);

  /** A guess that a run can test, and words by which the page states it. */
  enum Testable {
    FEE_CAP("The fee cap", Verdict.HELD),
    RATE_LIMITS("rate limits", Verdict.NOT_TESTED),
    NEW_SNAPSHOT("brings a new snapshot", Verdict.HELD),
    // These also speak of fills and positions, which a resting order does not bring.
    PRIVATE_REPLIES("Private replies have", Verdict.PARTLY_HELD),
    PRIVATE_PUSHES("Private pushes", Verdict.PARTLY_HELD);

    final String words;
    final Verdict atBest;

    Testable(String words, Verdict atBest) {
      this.atBest = atBest;
      this.words = words;
    }
  }

  enum Verdict {
    HELD,
    PARTLY_HELD,
    DID_NOT_HOLD,
    NOT_TESTED;

    Style style() {
      return this == NOT_TESTED ? Style.DIM : this == DID_NOT_HOLD ? Style.RED : Style.GREEN;
    }
  }

  record Outcome(String text, Verdict verdict) {}

  private final Map<Testable, Boolean> held = new ConcurrentHashMap<>();

  /** One failure outweighs any success. */
  void observe(Testable guess, boolean holds) {
    held.merge(guess, holds, Boolean::logicalAnd);
  }

  List<Outcome> outcomes(Venue venue) {
    return of(venue).stream().map(text -> new Outcome(text, verdictOn(text))).toList();
  }

  static List<String> of(Venue venue) {
    List<String> guesses = new ArrayList<>();
    boolean inTable = false;
    for (String line : page().lines().toList()) {
      inTable = line.startsWith(HEADER) || (inTable && line.startsWith("|"));
      String[] cells = line.split("\\|", -1);
      if (inTable && names(cells[1], venue)) {
        guesses.add(cells[2].strip().replaceAll("\\[([^]]*)]\\([^)]*\\)", "$1").replace("`", ""));
      }
    }
    return guesses;
  }

  private Verdict verdictOn(String text) {
    return held.entrySet().stream()
        .filter(observed -> text.contains(observed.getKey().words))
        .map(observed -> observed.getValue() ? observed.getKey().atBest : Verdict.DID_NOT_HOLD)
        .findFirst()
        .orElse(Verdict.NOT_TESTED);
  }

  private static boolean names(String cell, Venue venue) {
    return Stream.of(cell.strip().toUpperCase(Locale.ROOT).split(", | AND ", -1))
        .map(name -> name.replace(' ', '_'))
        .anyMatch(name ->
            venue.name().startsWith(name)
                || name.equals("ALL")
                || (name.equals("BROKERS") && BROKERS.contains(venue)));
  }

  private static String page() {
    try (InputStream in = Guesses.class.getResourceAsStream("venues.md")) {
      return new String(requireNonNull(in, "venues.md").readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
