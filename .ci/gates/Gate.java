import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Compares each built document of an old folder with its namesake in a new one, and prints what would break. */
public class Gate {
  public static void main(String[] args) throws IOException {
    List<Path> documents;
    try (Stream<Path> files = Files.list(Path.of(args[0]))) {
      documents = files.filter(file -> file.toString().endsWith(".json")).sorted().toList();
    }
    boolean broken = documents.isEmpty();
    for (Path file : documents) {
      Path successor = Path.of(args[1]).resolve(file.getFileName());
      List<String> breaks = Files.exists(successor) ? breaks(read(file), read(successor)) : List.of("it is gone");
      System.out.println(file.getFileName() + (breaks.isEmpty() ? " is compatible" : " breaks a released client:"));
      breaks.stream().distinct().forEach(it -> System.out.print(it.indent(2)));
      broken |= !breaks.isEmpty();
    }
    System.exit(broken ? 1 : 0);
  }

  private static List<String> breaks(JsonNode before, JsonNode after) {
    List<String> breaks = new ArrayList<>(SourceGate.breaks(before, after));
    breaks.addAll(before.has("asyncapi") ? StreamGate.breaks(before, after) : DocumentGate.breaks(before, after));
    return breaks;
  }

  /** Drops the differences of format that no generator configuration turns into a difference of type. */
  private static JsonNode read(Path file) throws IOException {
    JsonNode document = new ObjectMapper().readTree(file.toFile());
    for (JsonNode schema : document.findParents("format")) {
      String format = schema.get("format").asText();
      if (format.equals("decimal-or-blank")) {
        ((ObjectNode) schema).put("format", "decimal");
      } else if (format.equals("int64") && schema.path("type").asText().equals("string")) {
        ((ObjectNode) schema).remove("format");
      }
    }
    return document;
  }
}
