package dev.perpwire.exchange;

import static dev.perpwire.exchange.Desk.dec;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.AccountListener;
import dev.perpwire.Exchange;
import dev.perpwire.Fill;
import dev.perpwire.LiveAccount;
import dev.perpwire.OrderRequest;
import dev.perpwire.Position;
import dev.perpwire.Side;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Another program trades a contract that was listed after this client had read the list. */
class NewContractTest extends OnEveryVenue {
  @Test
  void itIsToldByNameAndNotTakenForDelisted() {
    List<String> heard = new ArrayList<>();
    AccountListener listener =
        new AccountListener() {
          @Override
          public void onFill(Fill fill, String resumeToken) {
            heard.add("fill " + fill.symbol());
          }

          @Override
          public void onPosition(Position position) {
            heard.add("position " + position.symbol());
          }
        };
    try (LiveAccount account = desk.exchange.streams().account(listener);
        Exchange other = desk.newExchange()) {
      account.awaitLive(Duration.ofSeconds(10));
      String added = desk.sandbox.addContract("NEW", dec("10"), dec("0.01"), BigDecimal.ONE);

      other
          .orders()
          .place(
              OrderRequest.market(added, Side.BUY, BigDecimal.TEN)
                  .leverage(BigDecimal.TEN)
                  .build());
      other
          .orders()
          .place(
              OrderRequest.limit(added, Side.BUY, BigDecimal.TEN, dec("9"))
                  .leverage(BigDecimal.TEN)
                  .build());
      desk.pass(Duration.ofSeconds(35));

      assertThat(heard).containsExactly("position " + added, "fill " + added);
      assertThat(desk.orders.cancelAll(added).isComplete()).isTrue();
    }
  }
}
