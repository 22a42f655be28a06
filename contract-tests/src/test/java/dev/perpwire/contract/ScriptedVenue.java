package dev.perpwire.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.perpwire.ClientBuilder;
import dev.perpwire.RateBudget;
import dev.perpwire.Venue;
import dev.perpwire.virtual.VirtualPlatform;
import dev.perpwire.virtual.VirtualProcess;
import dev.perpwire.virtual.VirtualTime;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import okhttp3.Headers;
import okhttp3.HttpUrl;
import okhttp3.mockwebserver.Dispatcher;
import okhttp3.mockwebserver.MockResponse;
import okhttp3.mockwebserver.MockWebServer;
import okhttp3.mockwebserver.RecordedRequest;

/**
 * A plain loopback server that checks nothing and keeps every request as it came. An operation
 * without a script gets the spec's example, and the server's time is the client's.
 */
final class ScriptedVenue implements AutoCloseable {
  static final long NOW = 1_538_323_200_000L;

  /** A request as it arrived. */
  record Arrival(String id, HttpUrl url, Headers headers, String body) {
    String query() {
      return Objects.toString(url.encodedQuery(), "");
    }

    /** The query without the timestamp and signature that end it. */
    String parameters() {
      return query().replaceFirst("&?timestamp=\\d+&signature=[0-9a-f]{64}$", "");
    }

    JsonObject json() {
      return JsonParser.parseString(body).getAsJsonObject();
    }
  }

  private final Spec spec;
  private final VirtualProcess process;
  private final MockWebServer server = new MockWebServer();
  private final Map<String, MockResponse> script = new ConcurrentHashMap<>();
  private final List<Arrival> arrivals = new CopyOnWriteArrayList<>();
  private final List<AutoCloseable> clients = new ArrayList<>();

  ScriptedVenue(Venue venue) {
    this(venue, NOW);
  }

  ScriptedVenue(Venue venue, long now) {
    spec = Spec.of(venue);
    process = new VirtualProcess(new VirtualTime(Instant.ofEpochMilli(now), Duration.ofDays(1)));
    server.setDispatcher(
        new Dispatcher() {
          @Override
          public MockResponse dispatch(RecordedRequest request) {
            // On a reused connection, Nagle's algorithm would hold each body back for 40 ms.
            return answer(request).setHeader("Connection", "close");
          }
        });
    try {
      server.start(InetAddress.getLoopbackAddress(), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** From now on, answers an operation with this single-quoted JSON. */
  ScriptedVenue reply(String id, String template, Object... values) {
    return reply(id, 200, Json.quoted(template, values));
  }

  ScriptedVenue reply(String id, int status, String body) {
    return reply(id, new MockResponse().setResponseCode(status).setBody(body));
  }

  ScriptedVenue reply(String id, MockResponse response) {
    script.put(spec.endpoint(id).id(), response);
    return this;
  }

  /** Answers with this payload in edgeX's envelope. */
  @SuppressWarnings("AnnotateFormatMethod") // As for Json.quoted.
  ScriptedVenue data(String id, String template, Object... values) {
    return reply(id, "{'code':'SUCCESS','data':%s}", template.formatted(values));
  }

  /** Points a builder at this server, with credentials, and without any real waiting. */
  <C> ClientBuilder<C> configure(ClientBuilder<C> builder) {
    return anonymous(builder).credentials(AnyClient.credentials(spec.venue()));
  }

  <C> ClientBuilder<C> anonymous(ClientBuilder<C> builder) {
    return builder
        .baseUrl("http://127.0.0.1:" + server.getPort())
        .rateBudget(RateBudget.unlimited())
        .resolveTimeout(Duration.ofSeconds(10))
        .platform(VirtualPlatform.overOkHttp(process));
  }

  /** A new client, which is closed with this server. */
  AnyClient client() {
    return client(builder -> builder);
  }

  AnyClient client(UnaryOperator<ClientBuilder<?>> changes) {
    Venue venue = spec.venue();
    return own(
        new AnyClient(venue, changes.apply(configure(AnyClient.builder(venue))), process::join));
  }

  <C extends AutoCloseable> C own(C client) {
    clients.add(client);
    return client;
  }

  List<Arrival> received(String id) {
    return arrivals.stream().filter(arrival -> arrival.id().equals(id)).toList();
  }

  Arrival only(String id) {
    assertThat(received(id)).as("requests for " + id).hasSize(1);
    return received(id).get(0);
  }

  private MockResponse answer(RecordedRequest request) {
    HttpUrl url = HttpUrl.get("http://127.0.0.1" + request.getPath());
    Endpoint endpoint = spec.endpointAt(request.getMethod(), url.encodedPath()).orElse(null);
    if (endpoint == null) {
      return new MockResponse().setResponseCode(404);
    }
    arrivals.add(
        new Arrival(endpoint.id(), url, request.getHeaders(), request.getBody().readUtf8()));
    MockResponse scripted = script.get(endpoint.id());
    return scripted != null ? scripted.clone() : new MockResponse().setBody(example(endpoint));
  }

  private String example(Endpoint endpoint) {
    return endpoint
        .exampleReply()
        .toString()
        .replaceFirst("(\"(?:serverTime|timeMillis)\":\"?)\\d+", "$1" + process.clock().millis());
  }

  @Override
  public void close() {

    try {
      for (AutoCloseable client : clients) {
        client.close();
      }
      server.close();
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }
}
