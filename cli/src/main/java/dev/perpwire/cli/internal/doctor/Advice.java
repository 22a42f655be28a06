package dev.perpwire.cli.internal.doctor;

import dev.perpwire.AuthenticationException;
import dev.perpwire.ClockSkewException;
import dev.perpwire.ConnectionException;
import dev.perpwire.InsufficientFundsException;
import dev.perpwire.InvalidOrderException;
import dev.perpwire.PerpwireException;
import dev.perpwire.RateLimitException;
import dev.perpwire.UnavailableException;
import dev.perpwire.UnreadableReplyException;
import java.net.UnknownHostException;
import javax.net.ssl.SSLException;

/** What to do about a failure. */
final class Advice {
  private static final String OWN_WORDS =
      " The command for the same step shows the venue's own words.";

  private Advice() {}

  static String on(PerpwireException failure) {
    if (failure instanceof AuthenticationException) {
      return onKeys(failure.code().orElse(""));
    }
    if (failure instanceof ClockSkewException) {
      return "The venue refuses our timestamps. Turn on time synchronisation, and look for a slow proxy.";
    }
    if (failure instanceof RateLimitException limit) {
      return limit.isBan()
          ? "This address is banned. Stop every program that uses it, and wait."
          : "The rate limit is spent. Stop other programs on this key or address, and try in a minute.";
    }
    if (failure instanceof ConnectionException) {
      return onConnection(failure);
    }
    if (failure instanceof InsufficientFundsException) {
      return "Move some margin to the futures account, or name a contract with a smaller minimum.";
    }
    if (failure instanceof InvalidOrderException) {
      return "The venue may not take a price this far from the market. Try --distance 3, or another contract."
          + OWN_WORDS;
    }
    return switch (failure.httpStatus().orElse(0)) {
      case 403, 451 -> "A gateway blocks this address or region. Try from another network.";
      case 404, 405, 410 ->
          "Nothing is at that path. Check the venue's name, and give only scheme and host as the URL.";
      default -> onOther(failure);
    };
  }

  /** A stream that fails while the REST calls work. */
  static String onStream(PerpwireException failure) {
    return failure instanceof AuthenticationException || failure instanceof RateLimitException
        ? on(failure)
        : "If the streams are on another host, give --stream-url. A proxy must let WebSockets through.";
  }

  private static String onKeys(String code) {
    if (code.equals("-1022") || code.contains("SIGNATURE")) {
      return "The signature was refused. Copy the secret and the private key again.";
    }
    if (code.equals("-1023")) {
      return "Give the key a list of allowed IP addresses in the venue's app.";
    }
    return "Check that the keys are whole, enabled and made for this host, that they have this permission,"
        + " and that they allow your IP address. A white label may need --key-header, and edgeX a whitelisted account.";
  }

  private static String onConnection(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof UnknownHostException) {
        return "The host's name does not resolve. Check the base URL and your DNS. The venue may have closed.";
      }
      if (cause instanceof SSLException) {
        return "TLS failed. Check the scheme, this machine's date, and any proxy that replaces certificates.";
      }
    }
    return "Nothing answers. Check the base URL, your firewall and your proxy.";
  }

  private static String onOther(PerpwireException failure) {
    if (failure instanceof UnreadableReplyException) {
      return "The reply is not what we expect. Check the venue and the base URL, then run 'perpwire drift'.";
    }
    return failure instanceof UnavailableException
        ? "The venue is down or in maintenance. Try again later."
        : "Run 'perpwire drift', and report both results." + OWN_WORDS;
  }
}
