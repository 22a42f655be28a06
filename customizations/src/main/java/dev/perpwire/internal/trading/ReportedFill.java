package dev.perpwire.internal.trading;

import dev.perpwire.Fill;
import java.time.Instant;

/**
 * A fill as a list or a push has it.
 *
 * @param millis its time, without which it could not be told from one delivered long ago
 * @param stands false if the venue has thrown it out
 * @param isBooked false while it lacks its profit, which a second copy will bring
 */
public record ReportedFill(Fill fill, long millis, boolean stands, boolean isBooked) {
  public static ReportedFill of(Fill fill, boolean stands, boolean isBooked) {
    Instant time = Reported.required(fill.time().orElse(null), "a fill's time");
    return new ReportedFill(fill, time.toEpochMilli(), stands, isBooked);
  }
}
