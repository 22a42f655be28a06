package dev.perpwire.stream;

import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.gson.Gson;
import dev.perpwire.ClientBuilder;
import dev.perpwire.Instrument;
import dev.perpwire.broker.model.BrokerInfo;
import dev.perpwire.broker.model.CreateListenKeyRequest;
import dev.perpwire.broker.model.DeleteListenKeyRequest;
import dev.perpwire.broker.model.GetBrokerInfoRequest;
import dev.perpwire.broker.model.ListenKey;
import dev.perpwire.internal.broker.AcePlugin;
import dev.perpwire.internal.edgex.EdgexV1Plugin;
import dev.perpwire.internal.edgex.EdgexV2Plugin;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.stream.StreamContext;
import dev.perpwire.internal.stream.source.MarketFeeds;
import dev.perpwire.internal.trading.AccountPush;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.trading.VenuePlugin;
import dev.perpwire.wire.ApiRequest;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A client on a {@link ScriptedPlatform}, for which every symbol is a contract with that id. */
final class ScriptedStreams implements AutoCloseable {
  /** Never called: these clients send no request. */
  private static final String UNUSED_ADDRESS = "http://127.0.0.1:9";

  final ScriptedPlatform platform = new ScriptedPlatform();
  final MarketFeeds feeds;
  private final Adapter adapter;

  ScriptedStreams(VenuePlugin venue, UnaryOperator<ClientBuilder<Adapter>> options) {
    adapter =
        options
            .apply(
                new ClientBuilder<>(venue::open).baseUrl(UNUSED_ADDRESS).platform(platform::open))
            .build();
    Session session = adapter.session();

    feeds =
        new MarketFeeds(
            session,
            (context, symbol) -> completedFuture(instrument(symbol)),
            adapter.market().streams());
  }

  static ScriptedStreams edgex() {
    return new ScriptedStreams(new EdgexV2Plugin(), UnaryOperator.identity());
  }

  static ScriptedStreams edgexV1() {
    return new ScriptedStreams(new EdgexV1Plugin(), UnaryOperator.identity());
  }

  static ScriptedStreams broker() {
    return new ScriptedStreams(new AcePlugin(), UnaryOperator.identity());
  }

  /** Answers a kind of REST request in place of the venue. */
  <Q extends ApiRequest<R>, R> void answer(Class<Q> type, Function<Q, CompletableFuture<R>> reply) {
    adapter.session().route(type, (context, request) -> reply.apply(request));
  }

  /** What the live account is given of each private frame, on a broker with this listing. */
  List<AccountPush> accountPushes(String brokerInfo, String... frames) {
    BrokerInfo info = new Gson().fromJson(brokerInfo, BrokerInfo.class);
    ListenKey key = ListenKey.builder().listenKey("key").build();
    answer(GetBrokerInfoRequest.class, request -> completedFuture(info));
    answer(CreateListenKeyRequest.class, request -> completedFuture(key));
    answer(DeleteListenKeyRequest.class, request -> completedFuture(null));
    platform.join(adapter.call(adapter.listing()::instruments).async());
    List<AccountPush> pushes = new ArrayList<>();
    adapter.account().stream(adapter.listing()).pushes().orElseThrow().open(pushes::add);
    accept().push(frames);
    return pushes;
  }

  StreamContext context() {
    return StreamContext.of(adapter.session());
  }

  <C> C client(Class<C> type) {
    return type.cast(adapter.typedClient());
  }

  /** Waits for the next attempt to connect, and lets it succeed. */
  ScriptedPlatform.Socket accept() {
    platform.settle();
    return platform.nextSocket().accept();
  }

  /** Time in which the venue sends heartbeats and nothing else. */
  void passQuietly(Duration time) {
    for (long second = 0; second < time.toSeconds(); second++) {
      platform.socket().push("{\"type\":\"pong\",\"pong\":1}");
      platform.advance(Duration.ofSeconds(1));
    }
  }

  @Override
  public void close() {
    adapter.session().close();
    platform.settle();
  }

  private static Instrument instrument(String symbol) {
    return (Instrument)
        Proxy.newProxyInstance(
            Instrument.class.getClassLoader(),
            new Class<?>[] {Instrument.class},
            (proxy, method, arguments) -> symbol);
  }
}
