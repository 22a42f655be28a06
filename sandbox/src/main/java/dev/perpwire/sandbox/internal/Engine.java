package dev.perpwire.sandbox.internal;

import dev.perpwire.sandbox.internal.engine.Book;
import dev.perpwire.sandbox.internal.http.Reply;
import java.time.Clock;
import java.time.Duration;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Takes a call through the checks that need no state, then applies it under the one lock. */
public final class Engine {
  /** Work that needs the book to stand still. */
  public interface BookWork<T> {
    T apply(Book book, long now);
  }

  private record Task(long time, long sequence, Runnable work) {}

  private final Dialect dialect;
  private final Clock clock;
  private final boolean strict;
  private final Budget requests;
  private final Budget orders;
  private final @Nullable Budget publicCalls;
  private final Queue<Task> agenda =
      new PriorityQueue<>(Comparator.comparingLong(Task::time).thenComparingLong(Task::sequence));
  private long taskCount;
  private LongConsumer afterLook = now -> {};

  public Engine(Dialect dialect, Settings settings, Clock clock) {
    this.dialect = dialect;
    this.clock = clock;
    strict = settings.strict();
    requests = new Budget(settings.requestLimit());
    orders = new Budget(settings.orderLimit());
    // Our own choice: no venue is known to limit them, but a proxy before one may.
    publicCalls =
        settings.strict() ? new Budget(dialect.publicLimit(settings.requestLimit())) : null;
  }

  public Reply process(Call call) {
    try {
      admit(call);
      return dialect.success(call, withBook((book, now) -> handle(call.at(now))));
    } catch (Refusal refusal) {
      return dialect.failure(call, refusal);
    }
  }

  public void processAfter(Call call, Duration delay) {
    try {
      admit(call);
    } catch (Refusal unheard) {
      return;
    }
    Call late = call.at(call.now() + delay.toMillis());
    schedule(
        late.now(),
        () -> {
          try {
            handle(late);
          } catch (Refusal unheard) {
            // Its connection is gone, so there is nobody to tell.
          }
        });
  }

  /** Runs the work under the lock, at the first look at the book from that time on. */
  public synchronized void schedule(long time, Runnable work) {
    agenda.add(new Task(time, taskCount++, work));
  }

  /** Runs the work once everything that is due has happened, in order of time. */
  public synchronized <T> T withBook(BookWork<T> work) {
    long now = clock.millis();
    while (!agenda.isEmpty() && agenda.element().time() <= now) {
      agenda.remove().work().run();
    }
    try {
      return work.apply(dialect.book(), now);
    } finally {
      afterLook.accept(now);
    }
  }

  /** Does what is due: the agenda, and then the streams' pushes and heartbeats. */
  public void tick() {
    withBook((book, now) -> now);
  }

  /** The venue's time of the first task on the agenda. Heartbeats are not on it. */
  public synchronized OptionalLong nextDue() {
    return agenda.isEmpty() ? OptionalLong.empty() : OptionalLong.of(agenda.element().time());
  }

  /** Sets what runs under the lock at the end of every {@link #withBook}. */
  public synchronized void afterEachLook(LongConsumer work) {
    afterLook = work;
  }

  private void admit(Call call) {
    Operation operation = call.operation();
    if (operation.signed()) {
      dialect.authenticate(call);
      if (!requests.spend(operation.weight(), call.now())) {
        throw Problem.REQUEST_LIMIT.refusal("Too many requests");
      }
      if (operation.spendsOrder() && !orders.spend(1, call.now())) {
        throw Problem.ORDER_LIMIT.refusal("Too many new orders");
      }
    } else {
      dialect.authenticateIfNamed(call);
      if (publicCalls != null && !publicCalls.spend(1, call.now())) {
        throw Problem.REQUEST_LIMIT.refusal("Too many requests");
      }
    }
    call.parameters().requireReadable();
    dialect.inspect(call);
  }

  private Object handle(Call call) {
    Object payload = answer(call);
    // Afterwards, so that a fault which the venue has its own code for gets that code.
    if (strict && call.operation().method().equals("GET")) {
      call.operation().query().forEach(parameter -> parameter.check(call.parameters()));
    }
    return payload;
  }

  private Object answer(Call call) {
    Operation operation = call.operation();
    Optional<Routes.Handler> handler = dialect.routes().find(operation);
    if (handler.isPresent()) {
      return handler.get().handle(call);
    }
    operation.required().forEach(call.parameters()::text);
    return dialect.payloadOf(operation.example());
  }
}
