package dev.perpwire.internal.call;

import dev.perpwire.internal.platform.Scheduler;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;

/**
 * Lets calls that ask the same kind of thing at the same moment share one request. It runs as a
 * call of its own, so that none of them can end it for the others, and on the terms of the one that
 * has least time. So each must have a deadline. Thread-safe.
 *
 * @param <Q> what one call asks
 * @param <A> what it is answered
 */
public final class SharedRequest<Q, A> {
  /** Long enough for the calls that one turn of the budget, or one reply, has set going. */
  private static final Duration GATHERING = Duration.ofMillis(10);

  private record Asker<Q, A>(CallContext context, Q question, CompletableFuture<A> answer) {}

  private final CallRunner runner;
  private final int most;
  private final BooleanSupplier isAlone;
  private final BiFunction<CallContext, List<Q>, List<CompletableFuture<A>>> send;
  private List<Asker<Q, A>> gathered = new ArrayList<>();

  /**
   * Makes one for up to {@code most} questions at a time.
   *
   * @param isAlone whether no other call could join, so that there is no point in waiting
   * @param send gives an answer for each question, in their order
   */
  public SharedRequest(
      CallRunner runner,
      int most,
      BooleanSupplier isAlone,
      BiFunction<CallContext, List<Q>, List<CompletableFuture<A>>> send) {
    this.runner = runner;
    this.most = most;
    this.isAlone = isAlone;
    this.send = send;
  }

  public CompletableFuture<A> ask(CallContext context, Q question) {
    if (most == 1 || isAlone.getAsBoolean()) {
      return Futures.attempt(() -> send.apply(context, List.of(question)).get(0));
    }
    Asker<Q, A> asker = new Asker<>(context, question, new CompletableFuture<>());
    List<Asker<Q, A>> group;
    int place;
    synchronized (this) {
      group = gathered;
      group.add(asker);
      place = group.size();
      if (place == most) {
        gathered = new ArrayList<>();
      }
    }
    if (place == 1) {
      Futures.whenDone(runner.scheduler().after(GATHERING), (due, never) -> leave(group));
    } else if (place == most) {
      leave(group);
    }
    return context.join(context.failOnAbort(asker.answer()));
  }

  private void leave(List<Asker<Q, A>> group) {
    List<Asker<Q, A>> waiting;
    synchronized (this) {
      waiting = group.stream().filter(it -> !it.answer().isDone()).toList();
      group.clear(); // A full group leaves before its alarm, which then finds nobody.
    }
    if (waiting.isEmpty()) {
      return;
    }
    Futures.whenDone(
        runner.background(own -> sendFor(own, waiting)),
        (done, failure) -> {
          if (failure != null) {
            waiting.forEach(it -> it.answer().completeExceptionally(failure));
          }
        });
  }

  private CompletableFuture<Void> sendFor(CallContext own, List<Asker<Q, A>> askers) {
    CallContext hastiest =
        Collections.min(
            askers.stream().map(Asker::context).toList(),
            Comparator.comparing(it -> it.atMost(Scheduler.FOREVER)));
    List<CompletableFuture<A>> answers =
        send.apply(own.onTermsOf(hastiest), askers.stream().map(Asker::question).toList());
    for (int i = 0; i < askers.size(); i++) {
      CompletableFuture<A> answer = askers.get(i).answer();
      Futures.whenDone(answers.get(i), (value, failure) -> Futures.settle(answer, value, failure));
    }
    return Futures.allEnded(answers);
  }
}
