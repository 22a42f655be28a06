package dev.perpwire;

import static java.util.Objects.requireNonNull;

import dev.perpwire.internal.Keys;
import dev.perpwire.internal.broker.BrokerKeys;
import dev.perpwire.internal.edgex.EdgexV1Keys;
import dev.perpwire.internal.edgex.EdgexV2Keys;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.UnaryOperator;

/**
 * The keys to one account. Whitespace around a value is dropped. A malformed value is refused by
 * its name, and no value is ever shown.
 */
public final class Credentials {
  /** An instance has no fields, so a serialiser that reads by reflection finds nothing to print. */
  private static final Map<Credentials, Keys> KEYS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private Credentials(Keys keys) {
    KEYS.put(this, keys);
  }

  /** For BHEX, ACE and DOEX. */
  public static Credentials hmac(String apiKey, String secret) {
    return new Credentials(BrokerKeys.of(apiKey, secret));
  }

  /** For edgeX V1. The key is hex, with or without {@code 0x}. */
  public static Credentials edgexV1(String accountId, String starkPrivateKey) {
    return new Credentials(EdgexV1Keys.of(accountId, starkPrivateKey));
  }

  /** For edgeX V1, with a key that is kept elsewhere. */
  public static Credentials edgexV1(String accountId, StarkSigner signer) {
    return new Credentials(EdgexV1Keys.of(accountId, signer));
  }

  /** For edgeX V2. The signer key is hex, with or without {@code 0x}. */
  public static Credentials edgexV2(
      String accountId, String apiKey, String secret, String passphrase, String signerPrivateKey) {
    return new Credentials(EdgexV2Keys.of(accountId, apiKey, secret, passphrase, signerPrivateKey));
  }

  /** For edgeX V2, with a signer key that is kept elsewhere. */
  public static Credentials edgexV2(
      String accountId, String apiKey, String secret, String passphrase, EthereumSigner signer) {
    return new Credentials(EdgexV2Keys.of(accountId, apiKey, secret, passphrase, signer));
  }

  /**
   * Reads the variables {@code PERPWIRE_<venue>_<name>}, such as {@code PERPWIRE_ACE_API_KEY}.
   *
   * <ul>
   *   <li>BHEX, ACE, DOEX: {@code API_KEY}, {@code SECRET}
   *   <li>EDGEX_V1: {@code ACCOUNT_ID}, {@code PRIVATE_KEY}
   *   <li>EDGEX_V2: {@code ACCOUNT_ID}, {@code API_KEY}, {@code SECRET}, {@code PASSPHRASE}, {@code
   *       PRIVATE_KEY}
   * </ul>
   *
   * @throws IllegalStateException naming a variable that is not set
   */
  public static Credentials fromEnv(Venue venue) {
    return fromEnv(venue, System.getenv());
  }

  /** Like {@link #fromEnv(Venue)}, from the given variables. */
  public static Credentials fromEnv(Venue venue, Map<String, String> variables) {
    requireNonNull(variables, "variables");
    UnaryOperator<String> variable =
        suffix -> {
          String name = "PERPWIRE_" + venue.name() + "_" + suffix;
          String value = variables.get(name);
          if (value == null || value.isBlank()) {
            throw new IllegalStateException("The environment variable " + name + " is not set");
          }
          return value;
        };
    return new Credentials(requireNonNull(venue, "venue").plugin().readKeys(variable));
  }

  Keys keys() {
    return requireNonNull(KEYS.get(this));
  }

  @Override
  public String toString() {
    return "Credentials[hidden]";
  }
}
