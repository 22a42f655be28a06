package dev.perpwire.feeds;

import static dev.perpwire.feeds.LiveVenue.await;
import static dev.perpwire.feeds.LiveVenue.live;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.AuthenticationException;
import dev.perpwire.Feed;
import dev.perpwire.FeedListener;
import dev.perpwire.FeedState;
import dev.perpwire.PerpwireException;
import dev.perpwire.UnknownSymbolException;
import dev.perpwire.Venue;
import dev.perpwire.broker.BhexClient;
import dev.perpwire.broker.BrokerStreams;
import dev.perpwire.broker.model.KlineInterval;
import dev.perpwire.edgex.EdgexStreams;
import dev.perpwire.edgex.EdgexV1Client;
import dev.perpwire.edgex.EdgexV2Client;
import dev.perpwire.edgex.model.DepthLevel;
import dev.perpwire.edgex.model.EdgexAccountPush;
import dev.perpwire.edgex.model.KlineType;
import dev.perpwire.edgex.model.PriceType;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.SandboxStreams;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every channel of the typed clients brings its model. */
class TypedChannelsTest {
  @Test
  void theBrokersChannels() {
    try (LiveVenue at = new LiveVenue(Venue.BHEX)) {
      BrokerStreams streams = at.exchange.client(BhexClient.class).streams();
      String symbol = at.symbol;
      String index = at.exchange.market().instrument(symbol).indexName().orElseThrow();

      eachBringsAValue(
          at,
          BrokerStreams.class,
          streams.depth(symbol, push -> {}),
          streams.diffDepth(symbol, push -> {}),
          streams.mergedDepth(symbol, 0, push -> {}),
          streams.trades(symbol, push -> {}),
          streams.klines(symbol, KlineInterval.MONTH_1, push -> {}),
          streams.ticker(symbol, push -> {}),
          streams.index(index, push -> {}),
          streams.depthV2(symbol, push -> {}),
          streams.tradesV2(symbol, push -> {}),
          streams.klinesV2(symbol, KlineInterval.MINUTE_1, push -> {}),
          streams.tickerV2(symbol, push -> {}),
          streams.bookTickerV2(symbol, push -> {}),
          streams.orderEvents(event -> {}),
          streams.fillEvents(event -> {}),
          streams.positionEvents(event -> {}),
          streams.balanceEvents(event -> {}));

      assertThat(at.sockets.connections()).isEqualTo(3);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"EDGEX_V1", "EDGEX_V2"})
  void edgexsChannels(Venue venue) {
    try (LiveVenue at = new LiveVenue(venue)) {
      EdgexStreams streams = edgex(at);
      String id = at.exchange.market().instrument(at.symbol).id();

      eachBringsAValue(
          at,
          EdgexStreams.class,
          streams.depth(id, DepthLevel.TOP_200, push -> {}),
          streams.trades(id, push -> {}),
          streams.klines(id, PriceType.LAST_PRICE, KlineType.HOUR_1, push -> {}),
          streams.ticker(id, push -> {}),
          streams.allTickers(push -> {}),
          streams.allTickersEachSecond(push -> {}),
          streams.bookTicker(id, push -> {}),
          streams.allBookTickers(push -> {}),
          streams.allBookTickersEachSecond(push -> {}),
          streams.fundingRate(id, push -> {}),
          streams.allFundingRates(push -> {}),
          streams.metadata(push -> {}),
          streams.account(push -> {}));

      assertThatThrownBy(() -> live(streams.trades("999", push -> {})))
          .isInstanceOf(UnknownSymbolException.class);
    }
  }

  @Test
  void eachAttemptIsSignedAnewAndARefusalShowsNoSecret() {
    try (LiveVenue at = new LiveVenue(Venue.EDGEX_V2)) {
      List<PerpwireException> causes = new CopyOnWriteArrayList<>();
      Feed<EdgexAccountPush> account =
          live(
              edgex(at)
                  .account(
                      new FeedListener<>() {
                        @Override
                        public void onValue(EdgexAccountPush push) {}

                        @Override
                        public void onState(FeedState state, Optional<PerpwireException> cause) {
                          cause.ifPresent(causes::add);
                        }
                      }));
      String echo = "key " + at.sandbox.apiKey() + ", passphrase " + at.sandbox.passphrase();

      at.sandbox.inject(SandboxStreams.HANDSHAKE, Fault.reply(401, echo));
      at.sockets.drop();
      await("the recovery", () -> causes.size() == 2 && account.state() == FeedState.LIVE);

      assertThat(causes.getLast())
          .isInstanceOf(AuthenticationException.class)
          .hasMessageContaining("key ***, passphrase ***");
      assertThat(at.sandbox.requests())
          .filteredOn(request -> request.operationId().equals(SandboxStreams.HANDSHAKE))
          .map(request -> request.parameter("timestamp").orElseThrow())
          .hasSize(3)
          .doesNotHaveDuplicates();
    }
  }

  private static EdgexStreams edgex(LiveVenue at) {
    return at.exchange.venue() == Venue.EDGEX_V1
        ? at.exchange.client(EdgexV1Client.class).streams()
        : at.exchange.client(EdgexV2Client.class).streams();
  }

  private static void eachBringsAValue(LiveVenue at, Class<?> api, Feed<?>... feeds) {
    assertThat(api.getMethods())
        .filteredOn(method -> method.getReturnType() == Feed.class)
        .hasSameSizeAs(feeds);
    List.of(feeds).forEach(LiveVenue::live);
    at.setPrice(61_000);
    at.buy(10);
    for (Feed<?> feed : feeds) {
      await(feed.toString(), () -> feed.latest().isPresent());
    }
  }
}
