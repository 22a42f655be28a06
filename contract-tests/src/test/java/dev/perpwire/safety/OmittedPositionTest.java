package dev.perpwire.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import dev.perpwire.Account;
import dev.perpwire.AccountListener;
import dev.perpwire.ConnectionException;
import dev.perpwire.IncompleteListException;
import dev.perpwire.LiveAccount;
import dev.perpwire.Position;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.SandboxPosition;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** A position that the list leaves out while its margin is held has not gone. */
@ParameterizedClass
@EnumSource(names = {"BHEX", "ACE", "DOEX"})
class OmittedPositionTest {
  @Parameter Venue venue;
  @AutoClose Rig rig;

  @BeforeEach
  void holdTwo() {
    rig = new Rig(venue);
    rig.buy(2);
    rig.sandbox.fill(rig.orders.place(rig.limitOnEther().build()).id());
  }

  @Test
  void readsFailRatherThanLeaveItOut() {
    Account account = rig.exchange.account();
    rig.always("listPositions", withoutBitcoin());

    assertThatThrownBy(account::positions).isInstanceOf(IncompleteListException.class);
    assertThatThrownBy(() -> account.netQuantity(rig.symbol))
        .isInstanceOf(IncompleteListException.class);
    assertThat(account.positions(rig.ether())).hasSize(1);
  }

  @Test
  void oneShortListIsMadeUpFor() {
    rig.sandbox.inject("listPositions", withoutBitcoin());

    assertThat(rig.exchange.account().positions()).hasSize(2);
  }

  @Test
  void onlyAnEmptyListNeedsTheBalances() {
    rig.always("getBalances", Fault.stallBefore());

    assertThat(rig.exchange.account().positions()).hasSize(2);
    rig.sandbox.inject("listPositions", Fault.reply(200, "[]"));
    assertThatThrownBy(rig.exchange.account()::positions).isInstanceOf(ConnectionException.class);
  }

  @Test
  void closePositionClosesItUnseen() {
    Position bitcoin = rig.exchange.account().positions(rig.symbol).get(0);
    rig.always("listPositions", withoutBitcoin());

    assertThat(rig.exchange.account().closePosition(bitcoin).isFlat()).isTrue();
    assertThat(rig.sandbox.positions()).map(SandboxPosition::symbol).containsExactly(rig.ether());
  }

  @Test
  void anotherPositionIsStillSeenToClose() {
    Position ether = rig.exchange.account().positions(rig.ether()).get(0);
    rig.always("listPositions", withoutBitcoin());

    assertThat(rig.exchange.account().closePosition(ether).isFlat()).isTrue();
  }

  @Test
  void aLiveAccountKeepsIt() {
    List<Position> closed = new ArrayList<>();
    LiveAccount account =
        rig.exchange
            .streams()
            .account(
                new AccountListener() {
                  @Override
                  public void onPositionClosed(Position position) {
                    closed.add(position);
                  }
                });
    account.awaitLive(Duration.ofSeconds(5));
    rig.always("listPositions", withoutBitcoin());
    int before = rig.arrivals("listPositions").size();

    rig.time.advance(Duration.ofMinutes(2));

    assertThat(rig.arrivals("listPositions")).hasSizeGreaterThan(before);
    assertThat(closed).isEmpty();
    assertThat(account.positions()).hasSize(2);
  }

  private Fault withoutBitcoin() {
    return Fault.rewrite(body -> {
      JsonArray rows = JsonParser.parseString(body).getAsJsonArray();
      rows.asList().removeIf(row -> row.toString().contains(rig.symbol));
      return rows.toString();
    });
  }
}
