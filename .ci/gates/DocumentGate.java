import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.parser.OpenAPIV3Parser;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.openapitools.openapidiff.core.OpenApiCompare;
import org.openapitools.openapidiff.core.model.ChangedOpenApi;
import org.openapitools.openapidiff.core.output.ConsoleRender;

/** Runs openapi-diff on each document of an old folder and its namesake in a new one. */
public class DocumentGate {
  public static void main(String[] args) throws Exception {
    int compared = 0;
    boolean broken = false;
    try (DirectoryStream<Path> documents = Files.newDirectoryStream(Path.of(args[0]), "*.json")) {
      for (Path file : documents) {
        OpenAPI before = read(file);
        OpenAPI after = read(Path.of(args[1]).resolve(file.getFileName()));
        admitNewEnumValues(before, after);
        ChangedOpenApi diff = OpenApiCompare.fromSpecifications(before, after);
        if (diff.isIncompatible()) {
          System.out.println(new ConsoleRender().render(diff));
          broken = true;
        }
        System.out.println(file.getFileName() + (diff.isIncompatible() ? " breaks" : " is compatible"));
        compared++;
      }
    }
    System.exit(broken || compared == 0 ? 1 : 0);
  }

  private static OpenAPI read(Path file) throws Exception {
    return Objects.requireNonNull(
        new OpenAPIV3Parser().readContents(Files.readString(file)).getOpenAPI(), file.toString());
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
