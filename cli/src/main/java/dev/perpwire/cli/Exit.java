package dev.perpwire.cli;

import dev.perpwire.AbortedException;
import dev.perpwire.ConnectionException;
import dev.perpwire.IncompleteListException;
import dev.perpwire.OrderNotFinalException;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.PerpwireException;
import dev.perpwire.UnavailableException;
import dev.perpwire.UnknownSymbolException;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.UnsupportedFeatureException;

/** The exit statuses. The first three and {@link #USAGE} are also those of {@code drift/check}. */
final class Exit {
  static final int OK = 0;
  static final int CHECK_FAILED = 1;
  static final int NO_ANSWER = 2;
  static final int REFUSED = 3;
  static final int OUTCOME_UNKNOWN = 4;
  static final int NOT_FLAT = 5;
  static final int DECLINED = 6;
  static final int USAGE = 64;
  static final int BROKEN = 70;
  static final int CANNOT_WRITE = 74;
  static final int INTERRUPTED = 130;

  private Exit() {}

  static int of(PerpwireException failure) {
    if (failure instanceof OutcomeUnknownException || failure instanceof OrderNotFinalException) {
      return OUTCOME_UNKNOWN;
    }
    if (failure instanceof UnknownSymbolException
        || failure instanceof UnsupportedFeatureException) {
      return USAGE;
    }
    if (failure instanceof AbortedException) {
      return INTERRUPTED;
    }
    boolean unanswered =
        failure instanceof ConnectionException
            || failure instanceof UnavailableException
            || failure instanceof UnreadableReplyException
            || failure instanceof IncompleteListException;
    return unanswered ? NO_ANSWER : REFUSED;
  }
}
