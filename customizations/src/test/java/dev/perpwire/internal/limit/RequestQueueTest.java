package dev.perpwire.internal.limit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.internal.call.CallRunner;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.system.SystemPlatform;
import dev.perpwire.internal.system.SystemScheduler;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** The queue over counters that answer when the test says so, as those in another process do. */
class RequestQueueTest {
  private record Payment(Charge charge, CompletableFuture<Optional<Delay>> answer) {}

  private final List<Payment> payments = new ArrayList<>();
  private final List<Charge> finished = new ArrayList<>();

  @AutoClose
  private final CallRunner runner =
      new CallRunner(new SystemScheduler("perpwire"), SystemPlatform.CLOCK, SystemPlatform.RANDOM);

  private final RequestQueue queue = new RequestQueue(new SlowCounters());

  @Test
  void aSlowPaymentHoldsUpItsOwnRankButNoHigherOne() {
    var first = enter(Rank.READ);
    var second = enter(Rank.READ);
    var cancel = enter(Rank.CANCEL);
    assertThat(payments).map(it -> it.charge().rank()).containsExactly(Rank.READ, Rank.CANCEL);

    payments.get(1).answer().complete(Optional.empty());
    assertThat(cancel).isCompletedWithValue(Optional.empty());
    assertThat(first).isNotDone();

    payments.get(0).answer().complete(Optional.empty());
    assertThat(first).isDone();
    assertThat(second).isNotDone();
    assertThat(payments).hasSize(3);
  }

  @Test
  void aCallThatGivesUpWhilePayingIsNotCountedInLaterWindows() {
    var call = enter(Rank.ORDER);
    runner.close();
    payments.get(0).answer().complete(Optional.empty());

    assertThat(call).isCompletedExceptionally();
    assertThat(finished).hasSize(1);
  }

  @Test
  void oneRefusalAnswersAllWhoCannotWaitThatLong() {
    var calls = Stream.generate(() -> enter(Rank.READ)).limit(100).toList();
    Delay anHour = new Delay(Duration.ofHours(1), Set.of(Limit.Kind.WEIGHT), false);
    payments.get(0).answer().complete(Optional.of(anHour));

    assertThat(payments).hasSize(1);
    assertThat(calls).allMatch(call -> call.getNow(Optional.empty()).isPresent());
  }

  @Test
  void aFreeReadPassesASlowPayment() {
    var order = enter(Rank.ORDER);

    assertThat(enter(new Charge(Rank.READ, Limit.Kind.WEIGHT, 0, false, 0)))
        .isCompletedWithValue(Optional.empty());
    assertThat(order).isNotDone();
  }

  @Test
  void aRefusalThatNewsHasOvertakenIsAskedAgain() {
    var call = enter(Rank.READ);
    queue.liftHolds();
    payments.get(0).answer().complete(Optional.of(Delay.untilTurn(Limit.Kind.WEIGHT, 3_600_000)));
    payments.get(1).answer().complete(Optional.empty());

    assertThat(call).isCompletedWithValue(Optional.empty());
  }

  private CompletableFuture<Optional<Delay>> enter(Rank rank) {
    return enter(new Charge(rank, Limit.Kind.WEIGHT, 1, false, 0));
  }

  private CompletableFuture<Optional<Delay>> enter(Charge charge) {
    return runner.background(context ->
        queue.enter(context, charge, Duration.ofMinutes(1), () -> new Moment(0, 0, true)));
  }

  private final class SlowCounters implements Counters {
    @Override
    public CompletableFuture<Optional<Delay>> pay(Charge charge, Moment now) {
      if (charge.isFree()) {
        return CompletableFuture.completedFuture(Optional.empty());
      }
      Payment payment = new Payment(charge, new CompletableFuture<>());
      payments.add(payment);
      return payment.answer();
    }

    @Override
    public void finish(Charge charge, Moment now) {
      finished.add(charge);
    }

    @Override
    public Standing standing(Moment now) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void setTerms(Terms terms) {}

    @Override
    public void pause(Delay pause, Moment now) {}

    @Override
    public void exhaust(Limit.Kind kind, Moment now) {}
  }
}
