package dev.perpwire.stream;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.internal.stream.StreamContext;
import dev.perpwire.internal.stream.delivery.FeedStatus;
import dev.perpwire.internal.stream.delivery.Mailbox;
import dev.perpwire.internal.stream.delivery.Recency;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class FeedStatusTest implements Recency {
  @AutoClose private final ScriptedStreams venue = ScriptedStreams.edgex();
  private boolean isOverdue;

  @Test
  void aWaiterWakesIfAnOverdueFeedIsRenewedBeforeItIsToldStale() {
    StreamContext context = venue.context();
    FeedStatus status =
        new FeedStatus(
            "feed",
            context,
            new Mailbox<>("feed", context.listeners(), 1, (_, _) -> true, _ -> {}));
    status.follow(this);
    status.live();
    isOverdue = true;

    CompletableFuture<Void> waiter = status.awaitLiveAsync();
    venue.platform.advance(Duration.ofSeconds(1));
    assertThat(waiter).isNotDone();

    isOverdue = false;
    venue.platform.advance(Duration.ofSeconds(1));
    assertThat(waiter).isCompleted();
  }

  @Override
  public long asOf() {
    return 0;
  }

  @Override
  public boolean isOverdue(long now) {
    return isOverdue;
  }
}
