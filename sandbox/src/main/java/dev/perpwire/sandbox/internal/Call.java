package dev.perpwire.sandbox.internal;

import dev.perpwire.sandbox.internal.http.Request;

/** A request for a known operation, at the venue's time {@code now}. */
public record Call(Operation operation, Request request, Parameters parameters, long now) {
  Call at(long time) {
    return new Call(operation, request, parameters, time);
  }
}
