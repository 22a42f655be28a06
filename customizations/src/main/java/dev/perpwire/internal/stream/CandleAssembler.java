package dev.perpwire.internal.stream;

import dev.perpwire.Candle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Passes candles on in order of time, starting with the current one. */
final class CandleAssembler implements Assembler<Batch<Candle>, Candle> {
  private @Nullable Candle last;
  private boolean interrupted;

  @Override
  public void accept(Batch<Candle> batch, Output<Candle> out) {
    List<Candle> candles = batch.items();
    if (!candles.isEmpty()) {
      if (last == null) {
        candles = batch.replay() ? candles.subList(candles.size() - 1, candles.size()) : candles;
      } else if ((interrupted || batch.replay()) && startsAfter(candles.get(0), last)) {
        out.gap("The candles from " + last.openTime() + " on may be missing or unfinished");
      }
      for (Candle candle : candles) {
        if (last == null || (!startsAfter(last, candle) && (interrupted || !candle.equals(last)))) {
          last = candle;
          out.value(candle);
        }
      }
      interrupted = false;
    }
    out.live();
  }

  @Override
  public void interrupted() {
    interrupted = true;
  }

  private static boolean startsAfter(Candle one, Candle other) {
    return one.openTime().isAfter(other.openTime());
  }
}
