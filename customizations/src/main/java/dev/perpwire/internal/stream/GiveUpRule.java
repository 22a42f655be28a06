package dev.perpwire.internal.stream;

import dev.perpwire.AuthenticationException;
import dev.perpwire.InvalidOrderException;
import dev.perpwire.InvalidRequestException;
import dev.perpwire.PerpwireException;
import dev.perpwire.internal.Failure;
import java.time.Duration;

/**
 * The one rule for closing a feed or an account: only a verdict does that. A verdict is a refusal
 * in the venue's own code, or the client's own; a web page or a bare status is none. For something
 * that has worked, it must also last, as venues send refusals by mistake. Not thread-safe.
 */
public final class GiveUpRule {
  private static final Duration LASTING = Duration.ofMinutes(5);

  /** So that a pause of the process does not make two refusals a lasting one. */
  private static final int LEAST_REFUSALS = 5;

  private final StreamContext context;
  private final boolean needsKey;
  private boolean hasWorked;
  private long signedAnswers;
  private int refusals;
  private long firstRefusalAt;

  private GiveUpRule(StreamContext context, boolean needsKey) {
    this.context = context;
    this.needsKey = needsKey;
  }

  /** It needs no key, so a refusal of one is no verdict. */
  public static GiveUpRule forMarketData(StreamContext context) {
    return new GiveUpRule(context, false);
  }

  /** Any signed call of the client that succeeds shows that the account works. */
  public static GiveUpRule forAccount(StreamContext context) {
    return new GiveUpRule(context, true);
  }

  public void worked() {
    hasWorked = true;
    refusals = 0;
  }

  /** Takes in a failure, and tells whether to stop trying. */
  public boolean givesUpAfter(PerpwireException failure) {
    long answers = context.session().signedAnswers();
    if (needsKey && answers != signedAnswers) {
      signedAnswers = answers;
      worked();
    }
    if (!isVerdict(failure)) {
      return false;
    }
    long now = context.nanoTime();
    if (refusals++ == 0) {
      firstRefusalAt = now;
    }
    return !hasWorked || (refusals >= LEAST_REFUSALS && now - firstRefusalAt >= LASTING.toNanos());
  }

  private boolean isVerdict(PerpwireException failure) {
    boolean refuses =
        failure instanceof InvalidRequestException
            || failure instanceof InvalidOrderException
            || (needsKey && failure instanceof AuthenticationException);
    return refuses && !Failure.isBareStatus(failure);
  }
}
