package dev.perpwire.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.entry;

import com.google.gson.Gson;
import dev.perpwire.broker.model.BrokerOrder;
import dev.perpwire.broker.model.BrokerOrderType;
import dev.perpwire.broker.model.DepthLevel;
import dev.perpwire.broker.model.GetOrderRequest;
import dev.perpwire.broker.model.IndexPrices;
import dev.perpwire.broker.model.OrderKind;
import dev.perpwire.edgex.model.CancelOrdersRequest;
import dev.perpwire.edgex.model.EdgexOrder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the templates promise of every model and request, shown on a few. */
class GeneratedModelsTest {
  private static final Gson GSON = new Gson();

  @Test
  void aRequiredFieldIsRefusedByName() {
    assertThatIllegalStateException()
        .isThrownBy(() -> GetOrderRequest.builder().build())
        .withMessage("GetOrderRequest.orderType is required");
    assertThatNullPointerException()
        .isThrownBy(() -> GetOrderRequest.builder().orderType(null))
        .withMessage("orderType");
  }

  @Test
  void aRequiredListOfARequestMayNotBeEmpty() {
    assertThatIllegalStateException()
        .isThrownBy(() -> CancelOrdersRequest.builder().orderIds(List.of()).build())
        .withMessageContaining("orderIds");
  }

  @Test
  void aValueDoesNotChangeWithItsBuilderOrItsArguments() {
    List<String> symbols = new ArrayList<>(List.of("A"));
    CancelOrdersRequest.Builder builder =
        CancelOrdersRequest.builder().orderIds(symbols).extraParameter("x", "1");
    CancelOrdersRequest request = builder.build();

    symbols.add("B");
    builder.extraParameter("y", "2");
    request.toBuilder().extraParameter("z", "3");

    assertThat(request.orderIds()).containsExactly("A").isUnmodifiable();
    assertThat(request.extraParameters()).containsOnlyKeys("x").isUnmodifiable();
  }

  @Test
  void decodedCollectionsAreUnmodifiable() {
    BrokerOrder order = read("{'orderId':1, 'fees':[{}], 'new':1}", BrokerOrder.class);

    assertThat(order.fees()).hasSize(1).isUnmodifiable();
    assertThat(order.unknownFields()).hasSize(1).isUnmodifiable();
    assertThat(read("{'index':{'A':'1'}}", IndexPrices.class).index()).hasSize(1).isUnmodifiable();
  }

  @Test
  void aCollectionRefusesNullByName() {
    assertThatNullPointerException()
        .isThrownBy(() -> CancelOrdersRequest.builder().orderIds(Collections.singletonList(null)))
        .withMessageContaining("orderIds");
    assertThatNullPointerException()
        .isThrownBy(() -> IndexPrices.builder().edp(Collections.singletonMap("A", null)))
        .withMessageContaining("edp");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{'orderId':1}", "{'orderId':1, 'fees':null, 'price':null}"})
  void absentIsNullAndAnAbsentListIsEmpty(String json) {
    BrokerOrder order = read(json, BrokerOrder.class);

    assertThat(order.price()).isNull();
    assertThat(order.fees()).isEmpty();
  }

  @Test
  void unknownFieldsAndColumnsAreKeptExactly() {
    assertThat(
            read("{'orderId':1, 'x':{'a':[1507958879526339329,1.10]}}", BrokerOrder.class)
                .unknownFields())
        .containsExactly(entry("x", "{\"a\":[1507958879526339329,1.10]}"));
    assertThat(read("['1','2','third']", DepthLevel.class).unknownFields())
        .containsExactly(entry("2", "\"third\""));
  }

  @Test
  void aCopyIsEqualUntilItIsChanged() {
    BrokerOrder order = read("{'orderId':1, 'price':'2', 'new':3}", BrokerOrder.class);

    assertThat(order.toBuilder().build()).isEqualTo(order).hasSameHashCodeAs(order);
    assertThat(order.toBuilder().price(BigDecimal.TEN).build()).isNotEqualTo(order);
  }

  @Test
  void anExtraParameterFollowsTheDeclaredOnes() {
    CancelOrdersRequest request =
        CancelOrdersRequest.builder().extraParameter("note", "n").orderIds(List.of("1")).build();

    assertThat(GSON.toJson(request)).isEqualTo("{\"orderIdList\":[\"1\"],\"note\":\"n\"}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"orderIdList", "accountId", ""})
  void anExtraParameterCannotStandInForADeclaredOne(String name) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CancelOrdersRequest.builder().extraParameter(name, "1"))
        .withMessageContaining("'" + name + "'");
  }

  @Test
  void toStringHidesSensitiveAndUnknownValues() {
    EdgexOrder order =
        read("{'id':'7', 'l2Signature':{'r':'0xabc'}, 'token':'xyz'}", EdgexOrder.class);

    assertThat(order).hasToString("EdgexOrder{id=7, token=...}");
    assertThat(order.l2Signature()).hasToString("ReportedSignature{}");
    assertThat(order.l2Signature().r()).isEqualTo("0xabc");
  }

  @Test
  void valuesOfDifferentEnumsAreNeverEqual() {
    assertThat(OrderKind.of("NEW_KIND")).isEqualTo(OrderKind.of("NEW_KIND"));
    assertThat((Object) OrderKind.LIMIT).isNotEqualTo(BrokerOrderType.LIMIT);
  }

  private static <T> T read(String json, Class<T> type) {
    return GSON.fromJson(json.replace('\'', '"'), type);
  }
}
