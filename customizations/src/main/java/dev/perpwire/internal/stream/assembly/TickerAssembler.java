package dev.perpwire.internal.stream.assembly;

import dev.perpwire.Ticker;
import java.time.Instant;

/** Passes each ticker on, unless a later one has overtaken it. */
final class TickerAssembler implements Assembler<Ticker, Ticker> {
  private Instant newest = Instant.MIN;

  @Override
  public void accept(Ticker ticker, Output<Ticker> out) {
    Instant time = ticker.time().orElse(newest);
    if (!time.isBefore(newest)) {
      newest = time;
      out.value(ticker);
    }
  }

  @Override
  public void interrupted() {
    newest = Instant.MIN;
  }
}
