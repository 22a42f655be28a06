package dev.perpwire.build.spec;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.ParseOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Bundles each {@code *.openapi.yaml} and {@code *.asyncapi.yaml}, as YAML and as JSON. */
public final class BuildDocuments {
  private static final String NOTICE =
      "# Generated from the sources in Perpwire's spec folder. Edit those, not this.\n";
  private static final ObjectWriter JSON =
      new JsonMapper()
          .writer(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
  private static final ObjectWriter YAML =
      YAMLMapper.builder().disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER).build().writer();

  private BuildDocuments() {}

  /** Takes the folder of the sources, the one for OpenAPI, and optionally the one for AsyncAPI. */
  public static void main(String[] args) throws IOException {
    Path sources = Path.of(args[0]);
    build(sources, Path.of(args[1]), "openapi", BuildDocuments::requireValidOpenApi);
    if (args.length > 2) {
      build(sources, Path.of(args[2]), "asyncapi", (name, tree) -> JsonSchemas.convertAll(tree));
    }
  }

  private static void build(
      Path sources, Path output, String format, BiConsumer<String, JsonNode> finish)
      throws IOException {
    String suffix = "." + format + ".yaml";
    Path folder = Files.createDirectories(output);
    // A document whose root was removed must not live on in the jar.
    for (Path earlier : filesIn(folder)) {
      Files.delete(earlier);
    }
    List<Path> roots;
    try (Stream<Path> files = Files.walk(sources, 2)) {
      roots = files.filter(file -> file.toString().endsWith(suffix)).sorted().toList();
    }
    for (Path root : roots) {
      String name = root.getFileName().toString().replace(suffix, "");
      JsonNode document = Bundler.bundle(sources, root);
      finish.accept(name, document);
      Files.writeString(folder.resolve(name + ".json"), JSON.writeValueAsString(document) + "\n");
      Files.writeString(folder.resolve(name + ".yaml"), NOTICE + YAML.writeValueAsString(document));
    }
  }

  static List<Path> filesIn(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().endsWith(".yaml") || file.toString().endsWith(".json"))
          .toList();
    }
  }

  private static void requireValidOpenApi(String name, JsonNode document) {
    ParseOptions options = new ParseOptions();
    options.setResolve(true);
    List<String> messages =
        new OpenAPIV3Parser().readContents(document.toString(), null, options).getMessages();
    if (!messages.isEmpty()) {
      throw new IllegalStateException(
          "Swagger Parser rejects " + name + ".json:\n  " + String.join("\n  ", messages));
    }
  }
}
