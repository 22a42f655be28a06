package dev.perpwire.cli;

import com.google.gson.JsonObject;
import dev.perpwire.FeedGap;
import dev.perpwire.FeedListener;
import dev.perpwire.FeedState;
import dev.perpwire.JsonWritable;
import dev.perpwire.PerpwireException;
import dev.perpwire.cli.internal.output.Json;
import dev.perpwire.cli.internal.output.Output;
import dev.perpwire.cli.internal.output.Style;
import dev.perpwire.cli.internal.output.Text;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Writes what a feed brings, a line for each event, until the feed or the output ends. */
final class EventLog {
  private static final int KIND_WIDTH = 8;
  private static final int BACKLOG = 10_000;

  private final Output output;
  private final boolean json;
  private final Executor writer;
  private final boolean wordsAreMessages;
  private final CompletableFuture<Optional<PerpwireException>> end;

  EventLog(Output output, boolean json) {
    this(output, json, Runnable::run, false);
  }

  /** For a command that must go on while nobody reads its output. Lines are lost past a backlog. */
  static EventLog neverBlocking(Output output, boolean json) {
    return new EventLog(output, json, backgroundWriter(), false);
  }

  /** The same, but only JSON goes to standard output, which may be a key file. */
  static EventLog besideKeyFile(Output output, boolean json) {
    return new EventLog(output, json, backgroundWriter(), true);
  }

  private static Executor backgroundWriter() {
    return new ThreadPoolExecutor(
        1,
        1,
        0,
        TimeUnit.SECONDS,
        new ArrayBlockingQueue<>(BACKLOG),
        Thread.ofPlatform().name("perpwire-log").daemon().factory(),
        new ThreadPoolExecutor.DiscardOldestPolicy());
  }

  private EventLog(Output output, boolean json, Executor writer, boolean wordsAreMessages) {
    this.wordsAreMessages = wordsAreMessages;
    this.writer = writer;
    this.output = output;
    this.json = json;
    end = output.failure().thenApply(closed -> Optional.empty());
  }

  /** In JSON, the value is the member {@code data}. */
  void event(String kind, JsonWritable value, Style style, String words) {
    event(kind, Instant.now(), value, style, words);
  }

  void event(String kind, Instant time, JsonWritable value, Style style, String words) {
    event(kind, time, Json.of(value), style, words);
  }

  void event(String kind, Instant time, JsonObject data, Style style, String words) {
    JsonObject event = Json.event(kind, time);
    event.add("data", data);
    write(event, time, kind, style, words);
  }

  /** In JSON, the words are the member {@code message}. */
  void note(String kind, Style style, String words) {
    Instant now = Instant.now();
    JsonObject event = Json.event(kind, now);
    event.addProperty("message", words);
    write(event, now, kind, style, words);
  }

  void state(FeedState state, Optional<PerpwireException> cause) {
    if (state == FeedState.CLOSED) {
      end.complete(cause);
      return;
    }
    Instant now = Instant.now();
    JsonObject event = Json.event("state", now);
    event.addProperty("state", state.name());
    cause.ifPresent(failure -> event.addProperty("cause", failure.getMessage()));
    String words = state + cause.map(failure -> ": " + failure.getMessage()).orElse("");
    write(event, now, "state", state == FeedState.LIVE ? Style.BOLD : Style.YELLOW, words);
  }

  /** A listener that logs states and gaps, and leaves the values to {@code onValue}. */
  <T> FeedListener<T> listener(Consumer<T> onValue) {
    return new FeedListener<>() {
      @Override
      public void onValue(T value) {
        onValue.accept(value);
      }

      @Override
      public void onState(FeedState state, Optional<PerpwireException> cause) {
        state(state, cause);
      }

      @Override
      public void onGap(FeedGap gap) {
        Instant now = Instant.now();
        JsonObject event = Json.event("gap", now);
        event.addProperty("reason", gap.reason());
        write(event, now, "gap", Style.YELLOW, gap.reason());
      }
    };
  }

  /** Returns when the output has closed, and throws the failure that has ended the feed. */
  int await() throws InterruptedException {
    try {
      Optional<PerpwireException> failure = end.get();
      if (failure.isPresent()) {
        throw failure.get();
      }
      return Exit.OK;
    } catch (ExecutionException e) {
      throw new AssertionError("It is only ever completed with a value", e);
    }
  }

  /** Waits until every line so far has been written, or the time is up. */
  void flush(Duration limit) {
    CompletableFuture.runAsync(() -> {}, writer)
        .completeOnTimeout(null, limit.toMillis(), TimeUnit.MILLISECONDS)
        .join();
  }

  private void write(JsonObject event, Instant time, String kind, Style style, String words) {
    if (json) {
      writer.execute(() -> output.print(event));
    } else if (wordsAreMessages) {
      String line = Text.timeOfDay(time) + "  " + Text.padRight(kind, KIND_WIDTH) + "  " + words;
      writer.execute(() -> output.message(line));
    } else {
      String head =
          output.paint(Style.DIM, Text.timeOfDay(time)) + "  " + Text.padRight(kind, KIND_WIDTH);
      writer.execute(
          () -> output.print(List.of(head + "  " + output.paint(style, Text.printable(words)))));
    }
  }
}
