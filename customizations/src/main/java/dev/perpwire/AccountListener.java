package dev.perpwire;

import java.util.Optional;

/**
 * Hears a {@link LiveAccount}. Calls come one at a time, never on a socket's thread, and the
 * account already includes the event being told. The first load is told as events too.
 *
 * <p>A listener may block: no fill is dropped, however far behind it falls. What it throws is
 * logged, and the event counts as heard.
 */
public interface AccountListener {
  /** The first call, which may come before {@link Streams#account} has returned. */
  default void onOpen(LiveAccount account) {}

  /** An order is new, or its status or filled quantity has moved forwards. Steps may be skipped. */
  default void onOrder(Order order) {}

  /** A fill, exactly once, under the id that {@link Orders#fills} gives it. */
  default void onFill(Fill fill) {}

  /**
   * The same, with the token from which {@link Streams#account(AccountListener, String)} goes on
   * after this fill. Store the two in one transaction. By default it calls {@link #onFill(Fill)}.
   */
  default void onFill(Fill fill, String resumeToken) {
    onFill(fill);
  }

  /**
   * The venue has thrown out a fill after matching it, as only edgeX does. Undo the fill if you
   * hold one of this id, and store the token with that change.
   */
  default void onFillReversed(Fill fill, String resumeToken) {}

  /** A position has opened, or its quantity or entry price has changed. */
  default void onPosition(Position position) {}

  /** A position is now flat. It is given as it last stood. */
  default void onPositionClosed(Position position) {}

  /** A balance is new or has changed. */
  default void onBalance(Balance balance) {}

  /**
   * The state has changed, or an attempt to recover has failed. {@link FeedState#CLOSED} is the
   * last call.
   *
   * @param cause why the account is not live; empty if it is, or if you closed it
   */
  default void onState(FeedState state, Optional<PerpwireException> cause) {}
}
