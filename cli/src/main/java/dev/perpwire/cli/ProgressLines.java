package dev.perpwire.cli;

import dev.perpwire.ExitListener;
import dev.perpwire.FlattenResult;
import dev.perpwire.Order;
import dev.perpwire.Position;
import dev.perpwire.cli.internal.output.Output;
import dev.perpwire.cli.internal.output.Phrases;
import java.util.List;

/** Says how a flatten or a cancel-all is getting on, as it happens. */
record ProgressLines(Output output) implements ExitListener {
  private static final int MAX_PROBLEMS = 5;

  @Override
  public void onCanceled(Order order) {
    output.message("Cancelled  " + Phrases.of(order));
  }

  @Override
  public void onClosed(Position position) {
    output.message("Closed     " + Phrases.of(position));
  }

  @Override
  public void onWaiting(List<FlattenResult.Problem> problems) {
    problems.stream()
        .limit(MAX_PROBLEMS)
        .forEach(it -> output.message("Waiting    " + Phrases.of(it)));
    if (problems.size() > MAX_PROBLEMS) {
      output.message("Waiting    for " + (problems.size() - MAX_PROBLEMS) + " more");
    }
  }
}
