package dev.perpwire.cli.internal.doctor;

import dev.perpwire.Venue;
import dev.perpwire.cli.internal.output.Style;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** What a run has shown of each guess. */
final class Guesses {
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

  private final Map<Guess, Verdict> verdicts = new ConcurrentHashMap<>();

  /** One failure outweighs any success. */
  void observe(Guess guess, boolean holds) {
    observe(guess, holds ? Verdict.HELD : Verdict.DID_NOT_HOLD);
  }

  /** For a guess that also speaks of fills and positions, which a resting order does not bring. */
  void observeInPart(Guess guess, boolean holds) {
    observe(guess, holds ? Verdict.PARTLY_HELD : Verdict.DID_NOT_HOLD);
  }

  List<Outcome> outcomes(Venue venue) {
    return Stream.of(Guess.values())
        .filter(guess -> guess.venues.contains(venue))
        .map(guess -> new Outcome(guess.text, verdicts.getOrDefault(guess, Verdict.NOT_TESTED)))
        .toList();
  }

  private void observe(Guess guess, Verdict verdict) {
    verdicts.merge(guess, verdict, (before, now) -> before == Verdict.DID_NOT_HOLD ? before : now);
  }
}
