package dev.perpwire.safety;

import dev.perpwire.broker.AceClient;
import dev.perpwire.broker.BhexClient;
import dev.perpwire.broker.model.AcePriceType;
import dev.perpwire.broker.model.BrokerOrderSide;
import dev.perpwire.broker.model.HedgeSide;
import dev.perpwire.broker.model.OrderKind;
import dev.perpwire.broker.model.PlaceOrderV2Request;
import dev.perpwire.edgex.EdgexV1Client;
import dev.perpwire.edgex.EdgexV2Client;
import dev.perpwire.edgex.model.EdgexOrderType;
import dev.perpwire.edgex.model.EdgexSide;
import dev.perpwire.exapi.DoexClient;
import dev.perpwire.exapi.model.DoexOrderKind;
import dev.perpwire.exapi.model.DoexPlaceOrderRequest;
import dev.perpwire.exapi.model.DoexPositionSide;
import dev.perpwire.exapi.model.DoexPriceType;
import java.math.BigDecimal;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** The ways in which a user can place an order. */
enum Form {
  BLOCKING,
  ASYNC,
  TYPED,
  TYPED_ASYNC;

  /** Places one limit order under a generated client id, and gives the venue's id for it. */
  String place(Rig rig) {
    return switch (this) {
      case BLOCKING -> rig.place().id();
      case ASYNC -> rig.join(rig.orders.placeAsync(rig.limit().build())).id();
      case TYPED, TYPED_ASYNC -> placeTyped(rig);
    };
  }

  private String placeTyped(Rig rig) {
    return switch (rig.venue) {
      case BHEX -> {
        var api = rig.exchange.client(BhexClient.class).orders();
        var order =
            dev.perpwire.broker.model.PlaceOrderRequest.builder()
                .symbol(rig.symbol)
                .side(HedgeSide.BUY_OPEN)
                .orderType(OrderKind.LIMIT)
                .quantity(rig.lots(1))
                .price(Rig.PRICE)
                .leverage(BigDecimal.TEN)
                .build();
        yield call(rig, order, api::place, api::placeAsync).orderId();
      }
      case ACE -> {
        var api = rig.exchange.client(AceClient.class).orders();
        var order =
            PlaceOrderV2Request.builder()
                .symbol(rig.symbol)
                .side(BrokerOrderSide.BUY_OPEN)
                .priceType(AcePriceType.INPUT)
                .isPostOnly(false)
                .isReduceOnly(false)
                .orderType(OrderKind.LIMIT)
                .quantity(rig.lots(1))
                .price(Rig.PRICE)
                .build();
        yield call(rig, order, api::place, api::placeAsync).orderId();
      }
      case DOEX -> {
        var api = rig.exchange.client(DoexClient.class).orders();
        var order =
            DoexPlaceOrderRequest.builder()
                .symbol(rig.symbol)
                .side(HedgeSide.BUY_OPEN)
                .positionSide(DoexPositionSide.LONG)
                .orderType(DoexOrderKind.LIMIT)
                .priceType(DoexPriceType.INPUT)
                .quantity(rig.lots(1))
                .price(Rig.PRICE)
                .leverage(BigDecimal.TEN)
                .build();
        yield call(rig, order, api::place, api::placeAsync).orderId();
      }
      case EDGEX_V1 -> {
        var api = rig.exchange.client(EdgexV1Client.class).orders();
        yield call(rig, edgexOrder(rig), api::place, api::placeAsync).orderId();
      }
      case EDGEX_V2 -> {
        var api = rig.exchange.client(EdgexV2Client.class).orders();
        yield call(rig, edgexOrder(rig), api::place, api::placeAsync).orderId();
      }
    };
  }

  private static dev.perpwire.edgex.model.PlaceOrderRequest edgexOrder(Rig rig) {
    return dev.perpwire.edgex.model.PlaceOrderRequest.builder()
        .contractId(rig.exchange.market().instrument(rig.symbol).id())
        .side(EdgexSide.BUY)
        .type(EdgexOrderType.LIMIT)
        .size(rig.lots(1))
        .price(Rig.PRICE)
        .build();
  }

  private <Q, R> R call(
      Rig rig, Q request, Function<Q, R> blocking, Function<Q, CompletableFuture<R>> async) {
    return this == TYPED ? blocking.apply(request) : rig.join(async.apply(request));
  }
}
