package dev.perpwire.simulation;

import dev.perpwire.OrderRequest;
import dev.perpwire.RequoteResult;
import dev.perpwire.internal.call.Futures;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the bot's calls, and reports their starts and ends to the rules. */
final class Caller {
  private final World world;

  Caller(World world) {
    this.world = world;
  }

  /** Blocks, while the rest of the run goes on. */
  void call(Client client, Action action) {
    Call call = begin(client, action, "blocks to");
    Object result;
    try {
      result = action.call(client.exchange);
    } catch (RuntimeException e) {
      end(call, null, e);
      return;
    }
    end(call, result, null);
  }

  Call start(Client client, Action action) {
    Call call = begin(client, action, "starts to");
    follow(call, action.start(client.exchange));
    return call;
  }

  void startAndGiveUp(Client client, Action action, Duration after, boolean byCancelling) {
    Call call = begin(client, action, "starts, and gives up after " + after.toMillis() + " ms, to");
    CompletableFuture<?> future = action.start(client.exchange);
    call.givenUp = true;
    follow(call, future);
    if (byCancelling) {
      Futures.whenDone(client.process.after(after), (due, never) -> future.cancel(true));
    } else {
      var _ = future.orTimeout(after.toNanos(), TimeUnit.NANOSECONDS);
    }
  }

  private Call begin(Client client, Action action, String how) {
    Call call = new Call(world.calls.size() + 1, action, client, world.now());
    world.story.tell("bot", "call " + call.number + " " + how + " " + Words.of(action));
    world.begin(call);
    if (action instanceof Action.Requote requote) {
      for (OrderRequest wanted : requote.wanted()) {
        Call part = new Call(world.calls.size() + 1, new Action.Place(wanted), client, world.now());
        part.isPart = true;
        call.parts.add(part);
        world.begin(part);
      }
    }
    return call;
  }

  private void follow(Call call, CompletableFuture<?> future) {
    Futures.whenDone(future, (result, failure) -> world.guarded(() -> end(call, result, failure)));
  }

  private void end(Call call, @Nullable Object result, @Nullable Throwable failure) {
    call.result = result;
    call.failure = failure;
    call.endedAt = world.now();
    world.story.record(String.valueOf(failure == null ? result : failure));
    world.story.show(
        "bot",
        () ->
            "call "
                + call.number
                + " ends: "
                + (failure == null
                    ? Words.of(result)
                    : failure.getClass().getSimpleName() + ": " + failure.getMessage()));
    call.parts.forEach(part -> endAsPartOf(call, part));
    world.rules.forEach(rule -> rule.onCallEnded(call));
  }

  private void endAsPartOf(Call requote, Call part) {
    part.givenUp = requote.givenUp;
    part.failure = requote.failure;
    part.endedAt = requote.endedAt;
    if (requote.result instanceof RequoteResult result) {
      OrderRequest wanted = part.order().orElseThrow();
      Optional<RequoteResult.Miss> miss =
          result.missed().stream().filter(it -> it.request().equals(Optional.of(wanted))).findAny();
      part.result =
          Stream.of(
                  result.resting().stream(),
                  result.filled().stream(),
                  miss.flatMap(it -> it.order()).stream())
              .flatMap(orders -> orders)
              .filter(order -> order.clientOrderId().equals(wanted.clientOrderId()))
              .findFirst()
              .orElse(null);
      part.failure = part.result == null ? miss.map(it -> it.reason()).orElse(null) : null;
    }
    world.rules.forEach(rule -> rule.onCallEnded(part));
  }
}
