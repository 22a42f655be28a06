package dev.perpwire.internal.stream.assembly;

import dev.perpwire.Trade;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Passes each trade on once, and says where some may be missing. */
final class TradeAssembler implements Assembler<Batch<TradeReport>, Trade> {
  /** Memory goes by count and not by age: a replay holds the latest trades, however old. */
  private static final int REMEMBERED = 2_000;

  /** A replay this short is all that the contract has ever had. */
  private static final int SHORTEST_FULL_REPLAY = 30;

  private final Set<String> seen = new LinkedHashSet<>();
  private boolean started;
  private boolean interrupted;

  @Override
  public void accept(Batch<TradeReport> batch, Output<Trade> out) {
    if (started && (batch.replay() ? !reachesBack(batch.items()) : interrupted)) {
      out.gap("Trades may be missing: the venue's replay does not reach the last one delivered");
    }
    started = true;
    interrupted = false;
    for (TradeReport report : batch.items()) {
      if (seen.add(report.id())) {
        if (seen.size() > REMEMBERED) {
          seen.remove(seen.iterator().next());
        }
        out.value(report.trade());
      }
    }
    out.live();
  }

  @Override
  public void confirmed(Output<Trade> out) {
    out.live();
  }

  @Override
  public void interrupted() {
    interrupted = true;
  }

  private boolean reachesBack(List<TradeReport> replay) {
    return seen.isEmpty()
        ? replay.size() < SHORTEST_FULL_REPLAY
        : replay.stream().anyMatch(report -> seen.contains(report.id()));
  }
}
