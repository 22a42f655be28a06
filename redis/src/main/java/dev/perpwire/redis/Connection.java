package dev.perpwire.redis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.platform.MonotonicClock;
import dev.perpwire.internal.platform.Tasks;
import io.lettuce.core.RedisChannelHandler;
import io.lettuce.core.RedisClient;
import io.lettuce.core.RedisCommandExecutionException;
import io.lettuce.core.RedisConnectionStateListener;
import io.lettuce.core.RedisNoScriptException;
import io.lettuce.core.ScriptOutputType;
import io.lettuce.core.api.StatefulRedisConnection;
import io.lettuce.core.api.async.RedisAsyncCommands;
import io.lettuce.core.pubsub.RedisPubSubAdapter;
import io.lettuce.core.pubsub.StatefulRedisPubSubConnection;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Two sockets to one run of a Redis server: one for the budget script and one for news. Its futures
 * complete on the client's event loop.
 */
final class Connection implements AutoCloseable {
  private static final String SCRIPT = script();

  private final StatefulRedisConnection<String, String> commands;
  private final StatefulRedisPubSubConnection<String, String> news;
  private final String digest;
  private final String info;
  private final long openedNanos;
  private final MonotonicClock clock;
  private final Duration patience;
  private final Map<String, List<Consumer<String>>> readers = new ConcurrentHashMap<>();
  private final CompletableFuture<String> lost = new CompletableFuture<>();
  private volatile @Nullable Long refusedSinceNanos;

  private Connection(
      StatefulRedisConnection<String, String> commands,
      StatefulRedisPubSubConnection<String, String> news,
      String info,
      Duration patience,
      Tasks tasks) {
    this.commands = commands;
    this.news = news;
    this.info = info;
    this.patience = patience;
    clock = tasks.scheduler();
    openedNanos = clock.nanoTime();
    digest = commands.async().digest(SCRIPT);
    RedisConnectionStateListener watcher =
        new RedisConnectionStateListener() {
          @Override
          public void onRedisDisconnected(RedisChannelHandler<?, ?> socket) {
            lost.complete("the connection was closed");
          }
        };
    commands.addListener(watcher);
    news.addListener(watcher);
    news.addListener(
        new RedisPubSubAdapter<>() {
          @Override
          public void message(String channel, String text) {
            for (Consumer<String> reader : readers.getOrDefault(channel, List.of())) {
              tasks.execute(() -> reader.accept(text));
            }
          }
        });
  }

  /**
   * Blocks until both sockets are open.
   *
   * @param patience how long the server may refuse every run of the script
   */
  static Connection open(RedisClient client, Duration patience, Tasks tasks) {
    StatefulRedisConnection<String, String> commands = client.connect();
    try {
      String info = info(commands);
      return new Connection(commands, client.connectPubSub(), info, patience, tasks);
    } catch (RuntimeException e) {
      commands.close();
      throw e;
    }
  }

  private static String info(StatefulRedisConnection<String, String> commands) {
    try {
      return commands.sync().info("server");
    } catch (RedisCommandExecutionException forbidden) {
      return "";
    }
  }

  /** Differs after every restart. Null if the server does not tell. */
  @Nullable String runId() {
    return field("run_id");
  }

  /** The least time that the server has been up, if it tells. */
  @Nullable Duration uptime() {
    String seconds = field("uptime_in_seconds"); // It counts the changes of its clock's second.
    return seconds == null
        ? null
        : Duration.ofSeconds(Math.max(0, Long.parseLong(seconds) - 1))
            .plusNanos(clock.nanoTime() - openedNanos);
  }

  private @Nullable String field(String name) {
    Matcher line = Pattern.compile("(?m)^" + name + ":(\\w+)").matcher(info);
    return line.find() ? line.group(1) : null;
  }

  /** Runs the budget script, and sends its text if the server has forgotten it. */
  CompletableFuture<List<Object>> run(String key, String channel, String report) {
    String[] keys = {key};
    CompletableFuture<List<Object>> reply =
        watched(() ->
            Futures.catching(
                commands()
                    .<List<Object>>evalsha(digest, ScriptOutputType.MULTI, keys, channel, report)
                    .toCompletableFuture(),
                RedisNoScriptException.class,
                forgotten ->
                    commands()
                        .<List<Object>>eval(SCRIPT, ScriptOutputType.MULTI, keys, channel, report)
                        .toCompletableFuture()));
    Futures.whenDone(reply, (_, failure) -> noteRun(failure));
    return reply;
  }

  /** A demoted server keeps its sockets, and has many ways to refuse. The address may lead on. */
  private void noteRun(@Nullable Throwable failure) {
    Long since = refusedSinceNanos;
    if (failure == null) {
      refusedSinceNanos = null;
      if (since != null) { // A full Redis 8 refuses subscriptions too.
        for (String channel : readers.keySet()) {
          var _ = subscribe(channel);
        }
      }
    } else if (since == null) {
      refusedSinceNanos = clock.nanoTime();
    } else if (clock.nanoTime() - since >= patience.toNanos()) {
      lost.complete(Failures.describe(failure));
    }
  }

  /** The reader gets each message on a thread of its own. */
  CompletableFuture<Void> subscribe(String channel, Consumer<String> reader) {
    readers.computeIfAbsent(channel, it -> new CopyOnWriteArrayList<>()).add(reader);
    return subscribe(channel);
  }

  private CompletableFuture<Void> subscribe(String channel) {
    return watched(() -> news.async().subscribe(channel));
  }

  /** The socket for news is otherwise quiet, and could die unnoticed. */
  void keepAlive() {
    var _ = watched(() -> news.async().ping());
  }

  RedisAsyncCommands<String, String> commands() {
    return commands.async();
  }

  /** Gives the reason once this is of no more use. */
  CompletableFuture<String> lost() {
    return lost;
  }

  private <T> CompletableFuture<T> watched(Supplier<CompletionStage<T>> command) {
    CompletableFuture<T> reply = Futures.attempt(() -> command.get().toCompletableFuture());
    Futures.whenDone(
        reply,
        (value, failure) -> {
          if (failure != null && !Failures.isRefusal(failure)) {
            lost.complete(Failures.describe(failure));
          }
        });
    return reply;
  }

  @Override
  public void close() {
    commands.close();
    news.close();
  }

  private static String script() {
    try (InputStream text = requireNonNull(Connection.class.getResourceAsStream("budget.lua"))) {
      return new String(text.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
