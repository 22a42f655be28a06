package dev.perpwire.simulation;

import static java.util.Objects.requireNonNullElse;

import dev.perpwire.AuthenticationException;
import dev.perpwire.Feed;
import dev.perpwire.FeedState;
import dev.perpwire.FlattenResult;

/** Rule 9. Once the venue is healed, everything is LIVE again, and one flatten ends flat. */
final class Recovery implements Rule {
  private final World world;

  Recovery(World world) {
    this.world = world;
  }

  /** No refusal lasts here, so only a key that has never worked may be given up on. */
  @Override
  public void onHeard(Client client, Object value) {
    if (value instanceof Client.Failed failed) {
      world.require(
          failed.name().equals("account")
              && !client.wasAccountLive()
              && failed.cause() instanceof AuthenticationException refusal
              && refusal.code().isPresent(),
          Check.ONLY_A_VERDICT_CLOSES,
          "the %s was closed by %s",
          failed.name(),
          failed.cause());
    }
  }

  @Override
  public void onStage(Stage stage, Client client) {
    if (stage == Stage.RECOVERED) {
      for (Feed<?> feed : client.feeds) {
        world.require(
            feed.state() == FeedState.LIVE, Check.FEEDS_RECOVER, "%s: %s", feed, feed.cause());
      }
      world.require(
          client.account.state() == FeedState.LIVE,
          Check.ACCOUNT_RECOVERS,
          "%s: %s",
          client.account,
          client.account.cause());
    } else if (stage == Stage.IDLE) {
      Call last = world.calls.get(world.calls.size() - 1);
      boolean isFlat = last.result instanceof FlattenResult result && result.isFlat();
      world.require(
          isFlat,
          Check.HEALED_VENUE_IS_LEFT_FLAT,
          "the last flatten ended with %s",
          Words.of(requireNonNullElse(last.result, last.failure)));
    }
  }
}
