package dev.perpwire.build.codegen;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One operation as the API, service and document templates print it. */
record OperationView(
    String id,
    String method,
    String httpMethod,
    String path,
    List<String> doc,
    String summary,
    boolean deprecated,
    int weight,
    boolean spendsOrder,
    boolean readOnly,
    boolean signed,
    boolean takesIdentity,
    String request,
    boolean requestIsOptional,
    boolean hasBody,
    List<Parameter> query,
    List<String> supplied,
    String reply,
    String replyCodec,
    @Nullable Paging paging) {

  record Parameter(String name, String wireName, String type, boolean list) {}

  /** The {@code x-paging} of an operation. Parameter names are as on the wire; "" is none. */
  record Paging(
      String style,
      String cursor,
      String floor,
      String size,
      int maxSize,
      boolean cursorMayBeIgnored,
      String item,
      String items,
      String key,
      String next) {}

  boolean hasReply() {
    return !reply.equals(JavaType.NOTHING.name());
  }
}
