package dev.perpwire.sandbox;

import dev.perpwire.sandbox.internal.Call;
import dev.perpwire.sandbox.internal.Dialect;
import dev.perpwire.sandbox.internal.Engine;
import dev.perpwire.sandbox.internal.Problem;
import dev.perpwire.sandbox.internal.http.Reply;
import dev.perpwire.sandbox.internal.stream.StreamServer;
import java.time.Duration;

/** One call, and what a fault can do with it. */
record Attempt(Call call, Engine engine, Dialect dialect, StreamServer streams) {
  Reply process() {
    return call.operation().equals(StreamServer.HANDSHAKE)
        ? streams.upgrade(call)
        : engine.process(call);
  }

  void processAfter(Duration delay) {
    engine.processAfter(call, delay);
  }

  Reply refusal(Problem problem) {
    return dialect.failure(call, problem.refusal("Fault injected by the sandbox"));
  }
}
