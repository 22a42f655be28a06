package dev.perpwire.sandbox;

import com.google.gson.JsonElement;
import java.util.List;

/** The replies that an OpenAPI document describes. */
public record ReplySchemas(SandboxVenue venue) {
  /** Where a reply breaks the schema of its operation and status, or has an undeclared member. */
  public List<String> faults(String operationId, int status, JsonElement reply) {
    return new SchemaCheck(SpecJar.document(venue))
        .ofReply(SpecJar.operations(venue).get(operationId), new Answer(status, reply));
  }
}
