package dev.perpwire.simulation;

import dev.perpwire.sandbox.internal.engine.Market;
import dev.perpwire.sandbox.internal.engine.Order;
import dev.perpwire.sandbox.internal.engine.Trade;
import dev.perpwire.sandbox.internal.http.Request;
import java.time.Duration;

/**
 * One of the rules, or a part of one. It watches a run, and tells the {@link World} of each breach.
 */
interface Rule {
  /** The stages of a run that follow the trading. */
  enum Stage {
    /** The bot's flatten begins. */
    WAY_OUT,
    /** Every fault has been healed, and the client has had its time to recover. */
    RECOVERED,
    /** A last flatten has ended. Nothing is asked of the client any more. */
    IDLE,
    /** The feeds and the live account are about to be closed. */
    IDLE_OVER,
    /** The client is about to be closed. */
    FEEDS_CLOSED,
    END
  }

  default void onStage(Stage stage, Client client) {}

  /** Called once a second while the process runs, when it wakes, and when anything turns live. */
  default void onLook(Client client) {}

  default void onCall(Call call) {}

  default void onCallEnded(Call call) {}

  /** A request or a handshake has left the client. */
  default void onSent(Client client, Request request) {}

  default void onArrival(Arrival arrival) {}

  /** The client has read a 418 or 429 that asks it to stay away for this long. */
  default void onToldToPause(Client client, Duration pause) {}

  default void onVenueOrder(Order order, boolean isNew) {}

  default void onVenueBook(Market market) {}

  default void onVenueBalance() {}

  default void onVenueTrade(Market market, Trade trade) {}

  /** A listener of the bot's has been given a value, or has heard of an end. */
  default void onHeard(Client client, Object value) {}
}
