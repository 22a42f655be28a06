package dev.perpwire.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Operations that only one version of edgeX has. */
class EdgexVersionTest {
  @Test
  void v1FindsEndedOrdersAndFillsById() {
    try (EdgexWire wire = new EdgexWire(SandboxVenue.EDGEX_V1)) {
      String id = wire.place("clientOrderId=c1").text("data.orderId");
      assertThat(wire.call("getHistoryOrders", "orderIdList=" + id).at("data").items()).isEmpty();

      wire.sandbox.fill(id);

      String fillId = wire.call("listFills", "").text("data.dataList.0.id");
      assertThat(
              wire.call("getHistoryOrdersByClientId", "clientOrderIdList=c1").text("data.0.status"))
          .isEqualTo("FILLED");
      assertThat(
              wire.call("getFills", "orderFillTransactionIdList=" + fillId).text("data.0.orderId"))
          .isEqualTo(id);
    }
  }

  @Test
  void v2KeepsTheMarginModeThatItsSignerSets() {
    try (EdgexWire wire = new EdgexWire(SandboxVenue.EDGEX_V2)) {
      String signer = SpecJar.vectors("edgex-v2-order").text("signerAddress");
      String change =
          "contractId=$BTC&marginMode=1&l2Nonce=1&l2ExpireTime=%d&l2Signature=%s&signer="
              .formatted(Wire.START + 1, "1".repeat(130));

      assertThat(wire.call("setMarginMode", change + "0x1").code())
          .isEqualTo("INVALID_L2_SIGNATURE");
      wire.call("setMarginMode", change + signer);

      assertThat(wire.call("getAccount", "").text("data.contractIdToMarginMode." + wire.btc()))
          .isEqualTo("1");
    }
  }
}
