package dev.perpwire.internal.stream.assembly;

import dev.perpwire.Ticker;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.internal.Failure;
import java.time.Duration;
import java.time.Instant;

/** Passes each ticker on, unless a later one has overtaken it. */
final class TickerAssembler implements Assembler<Ticker, Ticker> {
  /** Beyond this, the newest one's time may be wrong, and would keep all others out. */
  private static final Duration MAX_OVERTAKING = Duration.ofSeconds(2);

  private Instant newest = Instant.MIN;

  @Override
  public void accept(Ticker ticker, Output<Ticker> out) {
    Instant time = ticker.time().orElse(newest);
    if (!time.isBefore(newest)) {
      newest = time;
      out.value(ticker);
    } else if (time.plus(MAX_OVERTAKING).isBefore(newest)) {
      throw new UnreadableReplyException(Failure.of("The ticker's time has gone back"));
    }
  }

  @Override
  public void interrupted() {
    newest = Instant.MIN;
  }
}
