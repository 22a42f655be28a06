package dev.perpwire.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import okio.AsyncTimeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WatchdogNapTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 1100})
  void aTimeOutFiresWhetherItIsDueBeforeOrAfterTheNapEnds(long millis) throws InterruptedException {
    CountDownLatch fired = new CountDownLatch(1);
    AsyncTimeout timeout =
        new AsyncTimeout() {
          @Override
          protected void timedOut() {
            fired.countDown();
          }
        };
    timeout.timeout(millis, TimeUnit.MILLISECONDS);

    WatchdogNap.ensure();
    timeout.enter();

    assertThat(fired.await(30, TimeUnit.SECONDS)).isTrue();
  }
}
