package dev.perpwire.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class SocketMeterTest {
  private long now;
  private final SocketMeter meter = new SocketMeter(1 << 20, () -> now);

  @Test
  void ourOwnMessagesAndAFewPongsASecondPass() throws IOException {
    OutputStream out = meter.output(OutputStream.nullOutputStream());
    for (int count = 0; count < 1000; count++) {
      meter.noteSending();
      out.write(new byte[1]);
      out.write(new byte[1]);
      now += Duration.ofMillis(10).toNanos();
    }

    assertThat(meter.excess()).isNull();
  }

  @Test
  void nothingIsReadWhileThePeerTakesNoWrite() throws Exception {
    CompletableFuture<Void> blocked = new CompletableFuture<>();
    CompletableFuture<Void> taken = new CompletableFuture<>();
    OutputStream out =
        meter.output(
            new OutputStream() {
              @Override
              public void write(int b) {
                blocked.complete(null);
                taken.join();
              }
            });
    new Thread(
            new FutureTask<>(() -> {
              out.write(new byte[1]);
              return 0;
            }))
        .start();
    blocked.join();
    FutureTask<Integer> read =
        new FutureTask<>(() -> meter.input(new ByteArrayInputStream(new byte[] {7})).read());
    Thread reader = new Thread(read);
    reader.start();
    while (reader.isAlive() && reader.getState() != Thread.State.BLOCKED) {
      Thread.onSpinWait();
    }
    assertThat(read).isNotDone();

    taken.complete(null);

    assertThat(read.get()).isEqualTo(7);
  }
}
