package dev.perpwire.internal.account;

import static dev.perpwire.internal.account.ViewRig.START;
import static dev.perpwire.internal.account.ViewRig.fill;
import static dev.perpwire.internal.account.ViewRig.order;
import static dev.perpwire.internal.account.ViewRig.position;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.AccountListener;
import dev.perpwire.Fill;
import dev.perpwire.Order;
import dev.perpwire.OrderStatus;
import dev.perpwire.Position;
import dev.perpwire.PositionSide;
import dev.perpwire.internal.trading.AccountPart;
import dev.perpwire.internal.trading.AccountPush.Stamp;
import dev.perpwire.internal.trading.Reported;
import dev.perpwire.internal.trading.ReportedFill;
import dev.perpwire.internal.value.BalanceValue;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AccountViewTest {
  private final ViewRig rig = new ViewRig();

  @Test
  void twinsOfOneMillisecondResumeFromEachOtherWhicheverIsListedFirst() {
    rig.millis += 60_000;
    List<ReportedFill> twins =
        List.of(fill("9", "1", START + 5), fill("7", "1", START + 5), fill("8", "1", START + 5));
    rig.read(twins.subList(0, 1));
    rig.read(twins);

    assertThat(rig.fills).containsExactly("9", "7", "8");
    assertThat(rig.tokens.stream().map(token -> resumed(token, twins)))
        .containsExactly(List.of("7", "8"), List.of("8"), List.of());
  }

  @Test
  void aListThatLagsAsAWholeLosesNothingHoweverLate() {
    ReportedFill first = fill("1", "1", START + 1);
    rig.millis += Duration.ofHours(1).toMillis();
    rig.read(List.of(first));

    assertThat(resumed(rig.view.token(), List.of(first, fill("2", "1", START + 2))))
        .containsExactly("2");
  }

  @Test
  void aFillThatTrailsALaterOneByAMinuteIsStillFoundWhileRunning() {
    ReportedFill later = fill("2", "2", START + 61_000);
    rig.millis += 62_000;
    rig.read(List.of(later));
    List<ReportedFill> both = List.of(later, fill("1", "1", START + 1_000));

    rig.read(both);

    assertThat(rig.fills).containsExactly("2", "1");
    assertThat(resumed(rig.tokens.get(1), both)).isEmpty();
  }

  @Test
  void aTokenWaitsForAFillThatAnOrderHasAnnounced() {
    rig.push(order("1", OrderStatus.PARTIALLY_FILLED, 1, START + 1_000));
    ReportedFill later = fill("2", "2", START + 61_000);
    rig.millis += 62_000;
    rig.read(List.of(later));

    assertThat(resumed(rig.tokens.get(0), List.of(later, fill("1", "1", START + 1_000))))
        .containsExactly("1");
  }

  @Test
  void aFillWithAWildTimeDoesNotSettleThoseStillToCome() {
    ReportedFill wild = fill("1", "1", START + Duration.ofDays(1).toMillis());
    rig.read(List.of(wild));
    rig.read(List.of(wild, fill("2", "1", START + 1)));

    assertThat(rig.fills).containsExactly("1", "2");
  }

  @Test
  void aTokenStaysSmallThroughManyQuickRestarts() {
    List<ReportedFill> listed = new ArrayList<>();
    String token = rig.view.token();
    for (int second = 1; second <= 200; second++) {
      ViewRig restarted = new ViewRig(token);
      restarted.millis += second * 1_000L;
      // Ids as the venues make them: the time, and 22 bits below it.
      listed.add(fill(Long.toString(restarted.millis << 22), "1", restarted.millis));
      restarted.read(listed);
      assertThat(restarted.fills).hasSize(1);
      token = restarted.tokens.get(0);
    }

    assertThat(token).hasSizeLessThan(120);
  }

  @Test
  void anOrderEndsTheSameWhateverOrderItsReportsComeIn() {
    List<Order> reports =
        new ArrayList<>(
            List.of(
                order("1", OrderStatus.PENDING, 0, START),
                order("1", OrderStatus.OPEN, 0, START),
                order("1", OrderStatus.PARTIALLY_FILLED, 2, START),
                order("1", OrderStatus.CANCELING, 2, START),
                order("1", OrderStatus.PARTIALLY_FILLED, 3, START),
                Reported.withStatus(order("1", OrderStatus.OPEN, 0, START), OrderStatus.CANCELED)));
    for (int seed = 0; seed < 200; seed++) {
      Collections.shuffle(reports, new Random(seed));
      ViewRig shuffled = new ViewRig();

      reports.forEach(shuffled::push);

      Order last = shuffled.orders.get(shuffled.orders.size() - 1);
      assertThat(last.status()).isEqualTo(OrderStatus.CANCELED);
      assertThat(last.filledQuantity()).contains(BigDecimal.valueOf(3));
      assertThat(shuffled.orders).extracting(OrderProgress::filled).isSorted();
      assertThat(shuffled.orders).extracting(OrderProgress::hasEnded).isSorted();
      assertThat(shuffled.view.openOrders()).isEmpty();
    }
  }

  @Test
  void anOldPushDoesNotReopenAnOrderThatHasBeenForgotten() {
    for (int i = 0; i < OrderTracker.MAX_ENDED + 2; i++) {
      rig.push(order("o" + i, OrderStatus.CANCELED, 0, START + i));
    }

    rig.push(order("o0", OrderStatus.OPEN, 0, START));

    assertThat(rig.view.openOrders()).isEmpty();
  }

  @Test
  void anOrderThatTheVenueCannotFindIsGivenUpOnlyAfterAMinuteAndAsUnknown() {
    rig.push(order("1", OrderStatus.OPEN, 0, START));
    rig.view.missing("1");
    assertThat(rig.view.openOrders()).hasSize(1);

    rig.millis += 60_000;
    rig.view.missing("1");
    rig.deliver();

    assertThat(rig.view.openOrders()).isEmpty();
    assertThat(rig.orders)
        .extracting(Order::status)
        .containsExactly(OrderStatus.OPEN, OrderStatus.UNKNOWN);
  }

  @Test
  void aReplyThatIsOlderThanAPushDoesNotUndoItButALaterOneCorrectsIt() {
    AccountView.Asked asked = rig.view.asking(0);
    rig.millis += 10;
    rig.push(position(2), Stamp.NONE);

    rig.view.listedPositions(List.of(position(1)), asked);
    rig.view.listedPositions(List.of(), asked);
    assertThat(rig.view.positions()).containsExactly(position(2));

    rig.millis += 5_000;
    rig.view.listedPositions(List.of(position(3)), rig.view.asking(0));
    assertThat(rig.view.positions()).containsExactly(position(3));
  }

  @Test
  void aPushThatALaterVersionHasOvertakenIsIgnored() {
    rig.push(position(0), new Stamp(8L, null));
    rig.push(position(5), new Stamp(7L, null));

    assertThat(rig.view.positions()).isEmpty();
  }

  @Test
  void ofTwoChangesWithOneTimeTheSecondIsLeftToRestWhichIsAskedAtOnce() {
    rig.push(position(4), new Stamp(null, START));
    rig.push(position(0), new Stamp(null, START));

    assertThat(rig.view.positions()).containsExactly(position(4));
    assertThat(rig.schedule.dueAt(AccountPart.POSITIONS)).isEqualTo(rig.nanoTime());

    rig.millis += 1_600;
    rig.view.listedPositions(List.of(), rig.view.asking(0));
    assertThat(rig.view.positions()).isEmpty();
  }

  @Test
  void aChangeThatFollowsAnUnchangedCopyOfTheSameTimeIsTakenAtOnce() {
    rig.push(position(0), new Stamp(null, START));
    rig.push(position(4), new Stamp(null, START));

    assertThat(rig.view.positions()).containsExactly(position(4));
  }

  @Test
  void aFlipWhoseOldSideIsInDoubtOpensNoNewOne() {
    rig.view.listedPositions(List.of(position(3)), rig.view.asking(0));

    rig.push(List.of(position(PositionSide.SHORT, 1), position(0)), new Stamp(1L, rig.millis - 5));

    assertThat(rig.view.positions()).containsExactly(position(3));
  }

  @Test
  void aListOpensANewSideBesideOneInDoubtOnlyIfItShowsBoth() {
    Position hedge = position(PositionSide.SHORT, 1);
    rig.push(position(3), Stamp.NONE);

    rig.view.listedPositions(List.of(hedge), rig.view.asking(0));
    assertThat(rig.view.positions()).containsExactly(position(3));

    rig.view.listedPositions(List.of(position(2), hedge), rig.view.asking(0));
    assertThat(rig.view.positions()).containsExactly(position(3), hedge);
  }

  @Test
  void aPushThatOnlyOurSlowClockMakesLookNewerDoesNotUndoAList() {
    rig.view.listedPositions(List.of(position(3)), rig.view.asking(100));

    rig.push(position(1), new Stamp(null, rig.millis + 50));

    assertThat(rig.view.positions()).containsExactly(position(3));
  }

  @Test
  void aLatePushDoesNotUndoAList() {
    rig.millis += 10_000;
    rig.view.listedPositions(List.of(position(3)), rig.view.asking(0));

    rig.push(position(1), new Stamp(1L, START));
    rig.push(position(2), new Stamp(2L, rig.millis - 5));

    assertThat(rig.view.positions()).containsExactly(position(3));
  }

  @Test
  void aBalanceIsToldAgainOnlyForMoreThanRounding() {
    for (String total : List.of("99.990249985", "99.99024998", "99.99025")) {
      Optional<BigDecimal> amount = Optional.of(new BigDecimal(total));
      rig.view.listedBalances(
          List.of(new BalanceValue("USDT", amount, amount, Optional.empty())), rig.view.asking(0));
    }
    rig.deliver();

    assertThat(rig.balances)
        .extracting(it -> it.total().orElseThrow().toPlainString())
        .containsExactly("99.990249985", "99.99025");
  }

  @Test
  void aListenerThatTakesNoTokenGetsItsFillsAndTheTokenStillCoversThem() {
    List<String> plain = new ArrayList<>();
    rig.listener =
        new AccountListener() {
          @Override
          public void onFill(Fill fill) {
            plain.add(fill.id());
          }
        };
    List<ReportedFill> listed = List.of(fill("1", "1", START + 5), fill("2", "1", START + 5));

    rig.read(listed);

    assertThat(plain).containsExactly("1", "2");
    assertThat(resumed(rig.view.token(), listed)).isEmpty();
  }

  private static List<String> resumed(String token, List<ReportedFill> listed) {
    ViewRig restarted = new ViewRig(token);
    restarted.millis += Duration.ofDays(1).toMillis();
    restarted.read(listed);
    return restarted.fills;
  }
}
