package dev.perpwire;

/** Whether a {@link Feed} can be trusted. Later releases may add values. */
public enum FeedState {
  /** It has not been live yet, and keeps trying. */
  CONNECTING,
  /** It follows the venue. */
  LIVE,
  /** It has been live, may have missed something since, and is recovering. */
  STALE,
  /** It was closed, or has failed for good. */
  CLOSED
}
