package dev.perpwire.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import dev.perpwire.ClientBuilder;
import dev.perpwire.Credentials;
import dev.perpwire.Venue;
import dev.perpwire.broker.AceClient;
import dev.perpwire.broker.BhexClient;
import dev.perpwire.edgex.EdgexV1Client;
import dev.perpwire.edgex.EdgexV2Client;
import dev.perpwire.exapi.DoexClient;
import dev.perpwire.wire.ApiRequest;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** A venue's real typed client, called by the tag and method that the spec gives an operation. */
final class AnyClient implements AutoCloseable {
  static final String ACCOUNT_ID = "712045583104917504";
  static final String API_KEY = "tAQfOrPIZAhym0qHISRt8EFvxPemdBm5j5WMlkm3Ke9aFp0EGWC2CGM8GHV4kCYW";
  static final String SECRET = "lH3ELTNiFxCQTmi9pPcWWikhsjO04Yoqw3euoHUuOLC3GYBW64ZqzQsiOEHXQS76";
  static final String PASSPHRASE = "open-sesame";
  static final String PRIVATE_KEY =
      "0x03685347a2c3b83ede08a7388ee0939ba6f06cb55b6909286ffd0e224dc8ada0";

  private static final Gson GSON = new Gson();

  private final Spec spec;
  private final Object typed;
  private final Function<CompletableFuture<?>, ?> join;

  AnyClient(Venue venue, ClientBuilder<?> builder) {
    this(venue, builder, CompletableFuture::join);
  }

  AnyClient(Venue venue, ClientBuilder<?> builder, Function<CompletableFuture<?>, ?> join) {
    this.join = join;
    spec = Spec.of(venue);
    typed = builder.build();
  }

  static ClientBuilder<?> builder(Venue venue) {
    return switch (venue) {
      case BHEX -> BhexClient.builder();
      case ACE -> AceClient.builder();
      case DOEX -> DoexClient.builder();
      case EDGEX_V1 -> EdgexV1Client.builder();
      case EDGEX_V2 -> EdgexV2Client.builder();
    };
  }

  /** Throw-away keys, with the account of the specs' examples. */
  static Credentials credentials(Venue venue) {
    return switch (venue) {
      case BHEX, ACE, DOEX -> Credentials.hmac(API_KEY, SECRET);
      case EDGEX_V1 -> Credentials.edgexV1(ACCOUNT_ID, PRIVATE_KEY);
      case EDGEX_V2 -> Credentials.edgexV2(ACCOUNT_ID, API_KEY, SECRET, PASSPHRASE, PRIVATE_KEY);
    };
  }

  /** Calls an operation with the spec's example. */
  @SuppressWarnings("TypeParameterUnusedInFormals")
  <R> R call(String id) {
    return call(id, new JsonObject());
  }

  /** Calls an operation with the spec's example, changed in the given wire fields. */
  @SuppressWarnings("TypeParameterUnusedInFormals")
  <R> R call(String id, JsonObject changes) {
    Endpoint endpoint = spec.endpoint(id);
    return call(endpoint, Json.with(endpoint.exampleRequest(), changes));
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The test knows the reply.
  <R> R call(Endpoint endpoint, JsonObject fields) {
    return (R) Reflection.call(api(endpoint), endpoint.method(), request(endpoint, fields));
  }

  Object callAsync(Endpoint endpoint, JsonObject fields) {
    Object future =
        Reflection.call(api(endpoint), endpoint.method() + "Async", request(endpoint, fields));
    return join.apply((CompletableFuture<?>) future);
  }

  ApiRequest<?> request(Endpoint endpoint, JsonObject fields) {
    Class<?> type = Reflection.method(api(endpoint), endpoint.method(), 1).getParameterTypes()[0];
    ApiRequest<?> request = (ApiRequest<?>) GSON.fromJson(fields, type);
    // A misspelt field would otherwise travel as an extra parameter, and look right on the wire.
    assertThat(request.extraParameters()).as("fields that %s lacks", type).isEmpty();
    return request;
  }

  private Object api(Endpoint endpoint) {
    return Reflection.call(typed, endpoint.tag());
  }

  @Override
  public void close() {
    Reflection.call(typed, "close");
  }
}
