import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.parser.OpenAPIV3Parser;
import java.io.ByteArrayOutputStream;
import java.io.OutputStreamWriter;
import java.util.List;
import java.util.Objects;
import org.openapitools.openapidiff.core.OpenApiCompare;
import org.openapitools.openapidiff.core.compare.OpenApiDiffOptions;
import org.openapitools.openapidiff.core.model.BackwardIncompatibleProp;
import org.openapitools.openapidiff.core.model.ChangedOpenApi;
import org.openapitools.openapidiff.core.output.ConsoleRender;

/** Has openapi-diff compare what two versions of an OpenAPI document put on the wire. */
class DocumentGate {
  /** openapi-diff takes any change of a pattern for a break, in either direction. */
  private static final OpenApiDiffOptions OPTIONS = OpenApiDiffOptions.builder()
      .configProperty(BackwardIncompatibleProp.SCHEMA_PATTERN_CHANGED.getPropertyName(), "false")
      .build();

  static List<String> breaks(JsonNode older, JsonNode newer) {
    OpenAPI before = parse(older);
    OpenAPI after = parse(newer);
    admitNewEnumValues(before, after);
    ChangedOpenApi diff = OpenApiCompare.fromSpecifications(before, after, OPTIONS);
    if (!diff.isIncompatible()) {
      return List.of();
    }
    diff.setNewEndpoints(List.of());
    diff.setChangedOperations(diff.getChangedOperations().stream().filter(it -> it.isIncompatible()).toList());
    ByteArrayOutputStream report = new ByteArrayOutputStream();
    new ConsoleRender().render(diff, new OutputStreamWriter(report, UTF_8));
    return List.of(report.toString(UTF_8));
  }

  private static OpenAPI parse(JsonNode document) {
    JsonNode copy = document.deepCopy();
    copy.findValues("parameters").forEach(list -> list.forEach(DocumentGate::defaultMinimum));
    return Objects.requireNonNull(new OpenAPIV3Parser().readContents(copy.toString()).getOpenAPI());
  }

  /** As in {@link SourceGate}, a count or time without a lower bound starts at 0. */
  private static void defaultMinimum(JsonNode parameter) {
    if (parameter.get("schema") instanceof ObjectNode schema && schema.path("type").asText().equals("integer")) {
      schema.putIfAbsent("minimum", schema.numberNode(0));
    }
  }

  /** openapi-diff takes a new value in a reply for a break, but our enums are open. */
  @SuppressWarnings("unchecked")
  private static void admitNewEnumValues(OpenAPI before, OpenAPI after) {
    for (var named : before.getComponents().getSchemas().entrySet()) {
      Schema<Object> older = named.getValue();
      Schema<Object> newer = after.getComponents().getSchemas().get(named.getKey());
      if (older.getEnum() != null && newer != null && newer.getEnum() != null) {
        newer.getEnum().stream().filter(value -> !older.getEnum().contains(value)).forEach(older.getEnum()::add);
      }
    }
  }
}
