package dev.perpwire.internal.http;

import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.wire.Operation;
import java.util.concurrent.CompletableFuture;
import okhttp3.Request;

/** One layer on a call's way to the venue. */
public interface Stage {
  <R> CompletableFuture<R> send(CallContext context, Operation<?, R> operation, Request request);
}
