package dev.perpwire.sandbox;

import dev.perpwire.sandbox.internal.Parameters;
import dev.perpwire.sandbox.internal.http.Request;
import java.util.Map;
import java.util.Optional;

/** A request as it reached the sandbox, before any check or fault. */
public final class ReceivedRequest {
  private final String operationId;
  private final String method;
  private final String path;
  private final String query;
  private final String body;
  private final Map<String, String> parameters;

  ReceivedRequest(String operationId, Request request, Parameters parameters) {
    this.operationId = operationId;
    this.method = request.method();
    this.path = request.path();
    this.query = request.query();
    this.body = request.body();
    this.parameters = parameters.asMap();
  }

  /**
   * The operation's id in the venue's OpenAPI document, or {@link SandboxStreams#HANDSHAKE}; empty
   * if the request matches none.
   */
  public String operationId() {
    return operationId;
  }

  /** The HTTP method. */
  public String method() {
    return method;
  }

  /** The path, without the query. */
  public String path() {
    return path;
  }

  /** The query as sent, still percent-encoded and without the {@code ?}; empty if absent. */
  public String query() {
    return query;
  }

  /** The body as UTF-8 text; empty if absent. */
  public String body() {
    return body;
  }

  /**
   * The decoded parameters of the query and of a form or JSON body. A JSON array is joined by
   * commas, a nested member is named like {@code openTp.size}, and nulls are left out.
   */
  public Map<String, String> parameters() {
    return parameters;
  }

  /** One of the {@link #parameters()}, if it was sent. */
  public Optional<String> parameter(String name) {
    return Optional.ofNullable(parameters.get(name));
  }

  /** The method and the path. The query is left out, as it may hold a signature. */
  @Override
  public String toString() {
    return method + " " + path;
  }
}
