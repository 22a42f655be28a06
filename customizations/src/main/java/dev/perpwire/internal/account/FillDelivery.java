package dev.perpwire.internal.account;

import dev.perpwire.AccountListener;
import dev.perpwire.Fill;
import java.lang.reflect.Method;

/**
 * Hands fills to the listener, and enters each in the ledger only as it does so. It runs on the
 * listener's thread.
 */
final class FillDelivery {
  /** A token holds every recent fill, so it is not written for a listener that ignores it. */
  private static final ClassValue<Boolean> TAKES_TOKENS =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> listener) {
          try {
            Method onFill = listener.getMethod("onFill", Fill.class, String.class);
            return onFill.getDeclaringClass() != AccountListener.class;
          } catch (NoSuchMethodException | LinkageError hidden) {
            return true;
          }
        }
      };

  private final Object lock;
  private final FillLedger ledger;
  private boolean closed;

  /** {@code lock} guards the ledger. */
  FillDelivery(Object lock, FillLedger ledger) {
    this.lock = lock;
    this.ledger = ledger;
  }

  /** From now on no fill is handed over, so the token is final. */
  void close() {
    synchronized (lock) {
      closed = true;
    }
  }

  void fill(AccountListener listener, Fill fill) {
    ResumeToken token;
    synchronized (lock) {
      if (closed) {
        return;
      }
      ledger.delivered(fill.id());
      token = TAKES_TOKENS.get(listener.getClass()) ? ledger.token() : null;
    }
    if (token == null) {
      listener.onFill(fill);
    } else {
      listener.onFill(fill, token.text());
    }
  }

  void reversal(AccountListener listener, Fill fill) {
    ResumeToken token;
    synchronized (lock) {
      if (closed) {
        return;
      }
      ledger.reversalDelivered(fill.id());
      token = ledger.token();
    }
    listener.onFillReversed(fill, token.text());
  }
}
