import com.fasterxml.jackson.databind.JsonNode;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.parser.OpenAPIV3Parser;
import java.util.List;
import java.util.Objects;
import org.openapitools.openapidiff.core.OpenApiCompare;
import org.openapitools.openapidiff.core.model.ChangedOpenApi;
import org.openapitools.openapidiff.core.output.ConsoleRender;

/** Has openapi-diff compare what two versions of an OpenAPI document put on the wire. */
class DocumentGate {
  static List<String> breaks(JsonNode older, JsonNode newer) {
    OpenAPI before = parse(older);
    OpenAPI after = parse(newer);
    admitNewEnumValues(before, after);
    ChangedOpenApi diff = OpenApiCompare.fromSpecifications(before, after);
    if (!diff.isIncompatible()) {
      return List.of();
    }
    diff.setNewEndpoints(List.of());
    diff.setChangedOperations(diff.getChangedOperations().stream().filter(it -> it.isIncompatible()).toList());
    return List.of(new ConsoleRender().render(diff));
  }

  private static OpenAPI parse(JsonNode document) {
    return Objects.requireNonNull(new OpenAPIV3Parser().readContents(document.toString()).getOpenAPI());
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
