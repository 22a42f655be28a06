package dev.perpwire.benchmarks;

import java.util.List;

/** Measurements, in rising order. */
record Sample(List<Double> values) {
  Sample {
    values = values.stream().sorted().toList();
  }

  /** By nearest rank: 0 gives the least value and 100 the greatest. */
  double percentile(int percent) {
    return values.get(Math.max(0, Math.floorDiv(percent * values.size() - 1, 100)));
  }

  double median() {
    return percentile(50);
  }
}
