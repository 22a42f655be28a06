package dev.perpwire.sandbox;

import dev.perpwire.sandbox.internal.Call;
import dev.perpwire.sandbox.internal.Dialect;
import dev.perpwire.sandbox.internal.Document;
import dev.perpwire.sandbox.internal.Engine;
import dev.perpwire.sandbox.internal.Failures;
import dev.perpwire.sandbox.internal.Operation;
import dev.perpwire.sandbox.internal.Parameters;
import dev.perpwire.sandbox.internal.Problem;
import dev.perpwire.sandbox.internal.http.Reply;
import dev.perpwire.sandbox.internal.http.Request;
import dev.perpwire.sandbox.internal.stream.StreamServer;
import java.time.Clock;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.stream.Stream;

/** Records each request, finds its operation, and lets a fault or the venue answer. */
final class Dispatcher {
  private static final DateTimeFormatter HTTP_DATE =
      DateTimeFormatter.ofPattern("EEE, dd MMM yyyy HH:mm:ss 'GMT'", Locale.US)
          .withZone(ZoneOffset.UTC);

  private final Document document;
  private final Dialect dialect;
  private final Engine engine;
  private final StreamServer streams;
  private final Clock clock;
  private final Failures failures;
  private final boolean records;
  private final Queue<ReceivedRequest> received = new ConcurrentLinkedQueue<>();
  private final Map<String, Queue<Fault>> injected = new TreeMap<>();
  private volatile Function<ReceivedRequest, Optional<Fault>> policy = request -> Optional.empty();

  Dispatcher(
      Document document,
      Dialect dialect,
      Engine engine,
      StreamServer streams,
      Clock clock,
      Failures failures,
      boolean records) {
    this.document = document;
    this.dialect = dialect;
    this.engine = engine;
    this.streams = streams;
    this.clock = clock;
    this.failures = failures;
    this.records = records;
    if (dialect.streams().isPresent()) {
      injected.put(SandboxStreams.HANDSHAKE, new ConcurrentLinkedQueue<>());
    }
    document
        .operations()
        .forEach(operation -> injected.put(operation.id(), new ConcurrentLinkedQueue<>()));
  }

  List<ReceivedRequest> requests() {
    return List.copyOf(received);
  }

  void inject(String operationId, Fault fault) {
    Queue<Fault> queue = injected.get(operationId);
    if (queue == null) {
      throw new IllegalArgumentException(
          "This venue has no operation '" + operationId + "'. It has " + injected.keySet());
    }
    queue.add(fault);
  }

  void policy(Function<ReceivedRequest, Optional<Fault>> policy) {
    this.policy = policy;
  }

  Reply answer(Request request) {
    Reply reply = undated(request);
    return reply.status() < 400
        ? reply
        : reply.withHeader("Date", HTTP_DATE.format(clock.instant()));
  }

  private Reply undated(Request request) {
    String path =
        Stream.concat(Stream.of(request.path()), dialect.aliasesOf(request.path()).stream())
            .filter(document::hasPath)
            .findFirst()
            .orElse(request.path());
    Optional<Operation> operation =
        streams.isHandshake(request)
            ? Optional.of(StreamServer.HANDSHAKE)
            : document.find(request.method(), path);
    Parameters parameters = Parameters.of(request);
    ReceivedRequest arrival =
        new ReceivedRequest(operation.map(Operation::id).orElse(""), request, parameters);
    if (records) {
      received.add(arrival);
    }
    if (operation.isEmpty()) {
      return dialect.unrouted(request.path(), document.hasPath(path));
    }
    Attempt attempt =
        new Attempt(
            new Call(operation.get(), request, parameters, clock.millis()),
            engine,
            dialect,
            streams);
    try {
      return faultFor(arrival).map(fault -> fault.play(attempt)).orElseGet(attempt::process);
    } catch (RuntimeException | AssertionError e) {
      // A test's policy or rewrite runs on this thread, where nobody would see it fail.
      failures.report("The sandbox failed on " + arrival, e);
      return dialect.failure(attempt.call(), Problem.INTERNAL.refusal("The sandbox failed: " + e));
    }
  }

  private Optional<Fault> faultFor(ReceivedRequest request) {
    return Optional.ofNullable(injected.get(request.operationId()))
        .map(Queue::poll)
        .or(() -> policy.apply(request));
  }
}
