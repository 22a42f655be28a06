package dev.perpwire.safety;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.ExitListener;
import dev.perpwire.FlattenResult;
import dev.perpwire.Order;
import dev.perpwire.Position;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** An operator sees the way out as it happens. */
@ParameterizedClass
@EnumSource(Venue.class)
class ExitListenerTest implements ExitListener {
  @Parameter Venue venue;
  private final List<String> heard = new ArrayList<>();

  @Override
  public void onCanceled(Order order) {
    heard.add("cancelled " + order.id());
    throw new IllegalStateException("A listener's failure stops nothing");
  }

  @Override
  public void onClosed(Position position) {
    heard.add("closed " + position.symbol());
  }

  @Override
  public void onWaiting(List<FlattenResult.Problem> problems) {
    problems.forEach(problem -> heard.add("waiting for " + problem.symbol().orElse("the account")));
  }

  @Test
  void flattenTellsEachThingOnceAndAtTheTime() {
    try (Rig rig = new Rig(venue)) {
      rig.buy(1);
      Order order = rig.place();
      rig.sandbox.halt(rig.symbol);

      var flatten = rig.exchange.account().flattenAsync(Duration.ofMinutes(1), this);
      rig.time.advance(Duration.ofSeconds(20));
      assertThat(heard).containsExactly("cancelled " + order.id(), "waiting for " + rig.symbol);
      rig.sandbox.resume(rig.symbol);

      assertThat(rig.join(flatten).isFlat()).isTrue();
      assertThat(heard).hasSize(3).endsWith("closed " + rig.symbol);
    }
  }

  @Test
  void cancelAllTellsWhatItWaitsFor() {
    try (Rig rig = new Rig(venue)) {
      Order order = rig.place();
      rig.sandbox.faults(request ->
          Optional.of(Fault.serverErrorBefore())
              .filter(any -> request.operationId().startsWith("cancel"))
              .filter(any -> rig.time.elapsed().toSeconds() < 10));

      assertThat(rig.orders.cancelAll(Duration.ofMinutes(1), this).isComplete()).isTrue();

      assertThat(heard).startsWith("waiting for " + rig.symbol).endsWith("cancelled " + order.id());
    }
  }
}
