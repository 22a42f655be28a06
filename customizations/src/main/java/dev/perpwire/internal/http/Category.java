package dev.perpwire.internal.http;

import dev.perpwire.AuthenticationException;
import dev.perpwire.ClockSkewException;
import dev.perpwire.ConnectionException;
import dev.perpwire.DuplicateOrderException;
import dev.perpwire.InsufficientFundsException;
import dev.perpwire.InvalidOrderException;
import dev.perpwire.InvalidRequestException;
import dev.perpwire.OrderClosedException;
import dev.perpwire.OrderNotFoundException;
import dev.perpwire.PerpwireException;
import dev.perpwire.RateLimitException;
import dev.perpwire.RejectedException;
import dev.perpwire.UnavailableException;
import dev.perpwire.UnknownSymbolException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.wire.Operation;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** What a venue's error means for the caller. */
public enum Category {
  AUTHENTICATION,
  CLOCK,
  REQUEST_LIMIT,
  ORDER_LIMIT,
  BAN,
  BAD_REQUEST,
  INVALID_ORDER,
  UNKNOWN_SYMBOL,
  REJECTED,
  INSUFFICIENT_FUNDS,
  DUPLICATE,
  ORDER_NOT_FOUND,
  ORDER_CLOSED,
  SUSPENDED,
  /** The request never reached the venue. */
  MISDIRECTED,
  /** The venue broke down part-way: a write may or may not have taken effect. */
  BREAKDOWN,
  /** A code that no table lists. */
  UNLISTED;

  /** The failure of a request that the client itself will not send. */
  public static PerpwireException notSent(Operation<?, ?> operation, String reason) {
    Failure failure = Failure.of(operation.id() + " was not sent: " + reason);
    return BAD_REQUEST.toException(failure, operation.spendsOrder(), null);
  }

  PerpwireException toException(Failure failure, boolean placement, @Nullable Duration retryAfter) {
    return switch (this) {
      case AUTHENTICATION -> new AuthenticationException(failure);
      case CLOCK -> new ClockSkewException(failure);
      case REQUEST_LIMIT, ORDER_LIMIT, BAN ->
          new RateLimitException(failure, retryAfter, this == BAN);
      case BAD_REQUEST ->
          placement ? new InvalidOrderException(failure) : new InvalidRequestException(failure);
      case INVALID_ORDER -> new InvalidOrderException(failure);
      case UNKNOWN_SYMBOL -> new UnknownSymbolException(failure);
      case REJECTED, UNLISTED -> new RejectedException(failure);
      case INSUFFICIENT_FUNDS -> new InsufficientFundsException(failure);
      case DUPLICATE -> new DuplicateOrderException(failure);
      case ORDER_NOT_FOUND -> new OrderNotFoundException(failure);
      case ORDER_CLOSED -> new OrderClosedException(failure);
      case MISDIRECTED -> new ConnectionException(failure);
      case SUSPENDED, BREAKDOWN -> new UnavailableException(failure);
    };
  }
}
