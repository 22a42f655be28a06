package dev.perpwire.exchange;

import static dev.perpwire.exchange.Desk.dec;
import static dev.perpwire.exchange.Facts.assertExactly;
import static dev.perpwire.exchange.Facts.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.Feature;
import dev.perpwire.MarginMode;
import dev.perpwire.OrderRequest;
import dev.perpwire.RejectedException;
import dev.perpwire.Side;
import dev.perpwire.TimeInForce;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.ReceivedRequest;
import java.math.BigDecimal;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ParameterizedClass
@CsvSource({"EDGEX_V1, 10000001, 21", "EDGEX_V2, 30000001, 22"})
class EdgexWireTest extends WireForm {
  private final Venue venue;
  private final String contractId;
  private final int lifetimeDays;

  EdgexWireTest(Venue venue, String contractId, int lifetimeDays) {
    super(venue);
    this.venue = venue;
    this.contractId = contractId;
    this.lifetimeDays = lifetimeDays;
  }

  @ParameterizedTest
  @CsvSource({
    "GTC, GOOD_TIL_CANCEL",
    "IOC, IMMEDIATE_OR_CANCEL",
    "FOK, FILL_OR_KILL",
    "POST_ONLY, POST_ONLY"
  })
  void limit(TimeInForce timeInForce, String spelled) {
    ReceivedRequest request = sent(desk.bid().timeInForce(timeInForce).clientOrderId("c"));

    assertExactly(
        request,
        """
        accountId=%s contractId=%s side=BUY type=LIMIT size=0.010 price=64000 timeInForce=%s
        reduceOnly=false clientOrderId=c isPositionTpsl=false isSetOpenTp=false isSetOpenSl=false
        l2Size=0.010 l2Value=640.000 l2LimitFee=1 expireTime=%s l2ExpireTime=%s
        """
            .formatted(
                desk.sandbox.accountId(), contractId, spelled, inDays(lifetimeDays), inDays(30)));
  }

  @ParameterizedTest
  @CsvSource({"BUY, 650000", "SELL, 0.1"})
  void aMarketOrderSendsZeroAndSignsAWidePrice(Side side, BigDecimal signed) {
    ReceivedRequest request = sent(desk.atMarket(side, 1000));

    assertHas(request, "type=MARKET price=0 timeInForce=IMMEDIATE_OR_CANCEL side=" + side);
    assertThat(dec(request.parameters().get("l2Value"))).isEqualByComparingTo(signed);
  }

  @Test
  void stopsTriggerOnTheLastPrice() {
    String trigger = "triggerPrice=66000 triggerPriceType=LAST_PRICE ";

    assertHas(
        sent(desk.stop()), trigger + "type=STOP_LIMIT price=66100 timeInForce=GOOD_TIL_CANCEL");
    assertHas(
        sent(OrderRequest.stopMarket(desk.symbol, Side.BUY, desk.lots(1), dec("66000"))),
        trigger + "type=STOP_MARKET price=0 timeInForce=IMMEDIATE_OR_CANCEL");
  }

  @Test
  void reduceOnlyIsAFlag() {
    assertHas(sentToClose(Side.SELL), "side=SELL reduceOnly=true");
  }

  @Test
  void leverageIsSetFirst() {
    desk.place(desk.bid().leverage(dec("2.5")));

    assertHas(desk.writes().get(0), "leverage=2.5 contractId=" + contractId);
    assertHas(desk.writes().get(1), "type=LIMIT leverage=-");
  }

  @Test
  void leverageIsSetEvenIfItCannotBeRead() {
    desk.sandbox.inject("getAccount", Fault.reply(404, ""));

    desk.place(desk.bid().leverage(dec("10")));

    assertHas(desk.writes().get(0), "leverage=10 contractId=" + contractId);
    assertHas(desk.writes().get(1), "type=LIMIT");
  }

  @Test
  void anOrderIsNotSentAtALeverageThatWasRefused() {
    desk.place(desk.bid());

    assertThatThrownBy(() -> desk.place(desk.bid().leverage(dec("5"))))
        .isInstanceOf(RejectedException.class);
    assertThat(desk.requests("placeOrder")).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"CROSS, 0", "ISOLATED, 1"})
  void onlyV2HasAMarginModeAndItsCodesAreTheBrokersReversed(MarginMode mode, int code) {
    boolean hasModes = venue.supports(Feature.MARGIN_MODE);
    if (hasModes) {
      desk.account.setMarginMode(desk.symbol, mode);
      assertHas(lastWrite(), "contractId=" + contractId + " marginMode=" + code);
    }

    desk.place(desk.atMarket(Side.BUY, 1));

    assertHas(desk.account.positions().get(0), "marginMode=" + (hasModes ? mode : "-"));
  }

  private static long inDays(int days) {
    return Desk.START.plusSeconds(1).plus(Duration.ofDays(days)).toEpochMilli();
  }
}
