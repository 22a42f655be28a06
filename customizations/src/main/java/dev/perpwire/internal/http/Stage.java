package dev.perpwire.internal.http;

import dev.perpwire.internal.flight.Flight;
import dev.perpwire.internal.wire.Operation;
import java.util.concurrent.CompletableFuture;
import okhttp3.Request;

/** One layer on a call's way to the venue. */
public interface Stage {
  <R> CompletableFuture<R> send(Flight flight, Operation<?, R> operation, Request request);
}
