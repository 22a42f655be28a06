package dev.perpwire.internal.stream.assembly;

import dev.perpwire.Candle;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.internal.Failure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Passes candles on in order of time, starting with the current one. */
final class CandleAssembler implements Assembler<Batch<Candle>, Candle> {
  private @Nullable Candle last;

  /** The candle before the last, in the form that was delivered as final. */
  private @Nullable Candle finished;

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
      candles.forEach(candle -> accept(candle, batch.replay(), out));
      interrupted = false;
    }
    out.live();
  }

  @Override
  public void interrupted() {
    interrupted = true;
  }

  private void accept(Candle candle, boolean replay, Output<Candle> out) {
    if (last == null || startsAfter(candle, last)) {
      finished = last;
      deliver(candle, out);
    } else if (!startsAfter(last, candle)) {
      if (!interrupted && !replay && hasLessVolume(candle, last)) {
        // It has been overtaken, or a trade was struck out. A replay will tell.
        throw new UnreadableReplyException(Failure.of("A candle's volume has fallen"));
      }
      if (interrupted || !candle.equals(last)) {
        deliver(candle, out);
      }
    } else if (finished != null && finished.openTime().equals(candle.openTime())) {
      if (!candle.equals(finished)) {
        finished = candle;
        cameLate(candle, out);
      }
    } else if (!replay) {
      cameLate(candle, out);
    }
  }

  private void deliver(Candle candle, Output<Candle> out) {
    last = candle;
    out.value(candle);
  }

  /** It is not delivered, as listeners take a candle for final once a later one has come. */
  private static void cameLate(Candle candle, Output<Candle> out) {
    out.gap("The candle of " + candle.openTime() + " has changed after a later one began");
  }

  private static boolean hasLessVolume(Candle one, Candle other) {
    return one.volume()
        .flatMap(volume -> other.volume().map(volume::compareTo))
        .filter(order -> order < 0)
        .isPresent();
  }

  private static boolean startsAfter(Candle one, Candle other) {
    return one.openTime().isAfter(other.openTime());
  }
}
