package dev.perpwire.internal.trading;

import dev.perpwire.Feed;
import dev.perpwire.FeedListener;
import dev.perpwire.PerpwireException;
import dev.perpwire.internal.paging.PageSource;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A dialect's side of the live account, beyond the lists that the other adapters read. */
public interface AccountStreamAdapter {
  /** The venue's private socket. */
  interface Pushes {
    Feed<AccountPush> open(FeedListener<AccountPush> listener);

    /** Replaces a socket that has been found to lose events. */
    void reconnect(PerpwireException cause);

    /** False if conditional orders have to be polled. */
    boolean coverStops();
  }

  /** What tells this account from others of the venue. It may be a secret; null without keys. */
  @Nullable String owner();

  /** Every contract's fills from that time on, newest first. Older ones may follow. */
  PageSource<ReportedFill> fillsSince(long millis);

  /** Empty if the venue has none. */
  Optional<Pushes> pushes();
}
