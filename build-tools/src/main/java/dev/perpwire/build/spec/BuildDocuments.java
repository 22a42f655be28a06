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
import java.util.stream.Stream;

/** Bundles each {@code *.openapi.yaml}, validates it, and writes it as YAML and JSON. */
public final class BuildDocuments {
  private static final String ROOT_SUFFIX = ".openapi.yaml";
  private static final ObjectWriter JSON =
      new JsonMapper()
          .writer(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
  private static final ObjectWriter YAML =
      YAMLMapper.builder().disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER).build().writer();

  private BuildDocuments() {}

  /** Takes the folder of the sources and the folder to write to. */
  public static void main(String[] args) throws IOException {
    Path sources = Path.of(args[0]);
    Path output = Files.createDirectories(Path.of(args[1]));
    List<Path> roots;
    try (Stream<Path> files = Files.walk(sources, 2)) {
      roots = files.filter(file -> file.toString().endsWith(ROOT_SUFFIX)).sorted().toList();
    }
    for (Path root : roots) {
      String name = root.getFileName().toString().replace(ROOT_SUFFIX, "");
      JsonNode document = Bundler.bundle(sources, root);
      write(output.resolve(name + ".json"), JSON.writeValueAsString(document) + "\n");
      write(output.resolve(name + ".yaml"), YAML.writeValueAsString(document));
    }
  }

  private static void write(Path file, String document) throws IOException {
    ParseOptions options = new ParseOptions();
    options.setResolve(true);
    List<String> messages =
        new OpenAPIV3Parser().readContents(document, null, options).getMessages();
    if (!messages.isEmpty()) {
      throw new IllegalStateException(
          "Swagger Parser rejects " + file.getFileName() + ":\n  " + String.join("\n  ", messages));
    }
    Files.writeString(file, document);
  }
}
