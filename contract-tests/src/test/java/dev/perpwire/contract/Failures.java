package dev.perpwire.contract;

import static dev.perpwire.contract.Json.quoted;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.perpwire.PerpwireException;
import dev.perpwire.Venue;

/** Assertions that the error tests of all dialects share. */
final class Failures {
  private Failures() {}

  /** The failure of a new client's call with the spec's example. */
  static PerpwireException of(ScriptedVenue venue, String id) {
    AnyClient client = venue.client();
    PerpwireException failure =
        catchThrowableOfType(PerpwireException.class, () -> client.call(id));
    assertThat(failure).as("the failure of " + id).isNotNull();
    return failure;
  }

  static void assertIs(PerpwireException failure, String type, String code, int status) {
    assertThat(failure.getClass().getSimpleName()).as(code).isEqualTo(type + "Exception");
    assertThat(failure.code()).contains(code);
    assertThat(failure.httpStatus()).hasValue(status);
    assertThat(failure).hasMessageContaining(code);
  }

  /** Makes every look-up for an order come back empty-handed. */
  static ScriptedVenue withoutOrders(Venue which) {
    ScriptedVenue venue = new ScriptedVenue(which);
    if (!Spec.of(which).isEdgex()) {
      return venue.reply("getOrder", 400, quoted("{'code':-2013,'msg':'No such order'}"));
    }
    venue.data("getOrdersByClientId", "[]");
    return which == Venue.EDGEX_V1
        ? venue.data("getHistoryOrdersByClientId", "[]")
        : venue.data("listOrderHistory", "{'dataList':[], 'nextPageOffsetData':''}");
  }
}
