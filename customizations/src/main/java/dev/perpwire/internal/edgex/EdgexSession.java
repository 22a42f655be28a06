package dev.perpwire.internal.edgex;

import dev.perpwire.edgex.model.CancelAllOrdersRequest;
import dev.perpwire.edgex.model.CancelOrdersByClientIdRequest;
import dev.perpwire.edgex.model.CancelOrdersRequest;
import dev.perpwire.edgex.model.GetMetadataRequest;
import dev.perpwire.edgex.model.PlaceOrderRequest;
import dev.perpwire.edgex.model.SetMarginModeRequest;
import dev.perpwire.internal.Libraries;
import dev.perpwire.internal.Settings;
import dev.perpwire.internal.generated.EdgexV1Document;
import dev.perpwire.internal.generated.EdgexV2Document;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.trading.Listing;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A session with either edgeX version, with its orders signed and its writes made safe. */
public final class EdgexSession {
  private final Session session;
  private final Listing<ListedContract> listing;
  private final OrderFinder finder;
  private @Nullable EdgexPlacement placement;

  private EdgexSession(
      Settings settings, EdgexDialect dialect, Function<Session, OrderFinder> newFinder) {
    if (settings.keyHeader() != null) {
      throw new IllegalStateException("edgeX has no key header to rename");
    }
    EdgexKeys keys = dialect.keys();
    if (keys != null) {
      // Opening Bouncy Castle's signed jar and building the tables is best done meanwhile.
      settings.platform().scheduler().workers().execute(() -> rehearse(keys));
    }
    Session opened = new Session(settings, dialect);
    session = opened;
    listing =
        new Listing<>(
            opened.runner(),
            context ->
                opened
                    .send(context, GetMetadataRequest.builder().build())
                    .thenApply(ListedContract::of),
            ListedContract::instrument);
    finder = newFinder.apply(opened);
    if (keys != null) {
      Libraries.requireBouncyCastle();
      placement = new EdgexPlacement(opened, listing, finder, keys);
      opened.route(PlaceOrderRequest.class, placement::place);
      EdgexCancels cancels = new EdgexCancels(opened, finder);
      opened.routeCancel(CancelOrdersRequest.class, cancels::byId);
      opened.routeCancel(CancelOrdersByClientIdRequest.class, cancels::byClientId);
      opened.routeCancel(CancelAllOrdersRequest.class, cancels::all);
    }
  }

  private static void rehearse(EdgexKeys keys) {
    try {
      keys.rehearse();
    } catch (LinkageError tooOld) {
      // The constructor is about to refuse that library by name.
    }
  }

  public static EdgexSession v1(Settings settings) {
    EdgexV1Keys keys = settings.keysAs(EdgexV1Keys.class, "edgexV1");
    return new EdgexSession(
        settings,
        new EdgexDialect(new EdgexV1Document(), keys, EdgexDialect.V1_LIMITS),
        OrderFinder.V1::new);
  }

  public static EdgexSession v2(Settings settings) {
    EdgexV2Keys keys = settings.keysAs(EdgexV2Keys.class, "edgexV2");
    EdgexSession edgex =
        new EdgexSession(
            settings,
            new EdgexDialect(new EdgexV2Document(), keys, EdgexDialect.V2_LIMITS),
            OrderFinder.V2::new);
    if (keys != null) {
      edgex.session.route(
          SetMarginModeRequest.class,
          new MarginModeSigning(edgex.session, edgex.listing, keys)::send);
    }
    return edgex;
  }

  public Session session() {
    return session;
  }

  Listing<?> listing() {
    return listing;
  }

  Adapter adapter(Object typedClient, EdgexMarketAdapter market) {
    return new Adapter(
        session,
        typedClient,
        listing,
        market,
        new EdgexOrderAdapter(session, listing, finder, market, placement),
        new EdgexAccountAdapter(session, listing));
  }
}
