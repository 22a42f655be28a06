package dev.perpwire.internal.system;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ListenerThreadsTest {
  private final List<Thread> started = new CopyOnWriteArrayList<>();

  @Test
  void tasksThatBlockHoldUpNoOtherAndEndOnClose() throws InterruptedException {
    ListenerThreads threads = new ListenerThreads(this::newThread, Duration.ofHours(1));
    CountDownLatch running = new CountDownLatch(50);

    for (int task = 0; task < 50; task++) {
      threads.execute(() -> {
        running.countDown();
        try {
          new CountDownLatch(1).await();
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
        }
      });
    }

    assertThat(running.await(30, SECONDS)).isTrue();
    threads.close();
    for (Thread thread : started) {
      thread.join(30_000);
      assertThat(thread.isAlive()).isFalse();
    }
  }

  /** With an idle time of 20 µs, threads keep ending just as they are needed. */
  @ParameterizedTest
  @ValueSource(longs = {20_000, 60_000_000_000L})
  void noTaskIsLeftWaiting(long idleNanos) throws InterruptedException {
    ListenerThreads threads = new ListenerThreads(this::newThread, Duration.ofNanos(idleNanos));
    Semaphore done = new Semaphore(0);

    for (int round = 0; round < 300; round++) {
      int tasks = round % 4;
      for (int task = 0; task < tasks; task++) {
        threads.execute(done::release);
      }
      assertThat(done.tryAcquire(tasks, 30, SECONDS)).isTrue();
    }
    threads.close();
  }

  private Thread newThread(Runnable work) {
    Thread thread = new Thread(work);
    thread.setDaemon(true);
    started.add(thread);
    return thread;
  }
}
