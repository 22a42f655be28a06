package dev.perpwire.internal.broker;

import dev.perpwire.internal.Keys;
import java.util.List;
import java.util.function.UnaryOperator;

/** The key and secret of BHEX, ACE and DOEX. */
public final class BrokerKeys extends Keys {
  final String apiKey;
  final String secret;

  private BrokerKeys(String apiKey, String secret) {
    this.apiKey = apiKey;
    this.secret = secret;
  }

  public static BrokerKeys of(String apiKey, String secret) {
    return new BrokerKeys(clean(apiKey, "apiKey"), clean(secret, "secret"));
  }

  public static BrokerKeys read(UnaryOperator<String> variable) {
    return of(variable.apply("API_KEY"), variable.apply("SECRET"));
  }

  @Override
  public List<String> secrets() {
    return List.of(apiKey, secret);
  }
}
