package dev.perpwire.internal.account;

import static dev.perpwire.internal.account.ViewRig.fill;
import static dev.perpwire.internal.account.ViewRig.order;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.OrderStatus;
import dev.perpwire.safety.ChildJvm;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class BoundedMemoryTest {
  private static final int ORDERS = Integer.getInteger("perpwire.memory.orders", 50_000);

  /** The heap has room for the ended orders that are kept on purpose, and not for 50,000. */
  @Test
  @Timeout(value = 6, unit = TimeUnit.MINUTES)
  void ordersAndTheirFillsPassThroughASmallHeap(@TempDir Path folder) throws Exception {
    assertThat(
            ChildJvm.run(
                folder, Duration.ofMinutes(5), "-Xmx24m", Trader.class, Integer.toString(ORDERS)))
        .contains(ORDERS + " fills, 0 open");
  }

  /** Each order opens, gets one fill and is cancelled. */
  static final class Trader {
    private Trader() {}

    public static void main(String[] arguments) {
      ViewRig rig = new ViewRig();
      long fills = 0;
      for (int i = Integer.parseInt(arguments[0]); i > 0; i--) {
        rig.millis += 2_000;
        String id = Long.toString(rig.millis);
        rig.push(order(id, OrderStatus.OPEN, 0, rig.millis));
        rig.push(order(id, OrderStatus.CANCELED, 1, rig.millis));
        rig.read(List.of(fill(id, id, rig.millis)));
        fills += rig.fills.size();
        List.of(rig.fills, rig.tokens, rig.orders).forEach(List::clear);
      }
      System.out.println(fills + " fills, " + rig.view.openOrders().size() + " open");
    }
  }
}
