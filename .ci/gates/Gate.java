import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Compares each built document of an old folder with its namesake in a new one, and prints what would break. */
public class Gate {
  /** Formats to which our client, and every one of spec/generators, gives the type of another. */
  private static final Map<String, String> SAME_TYPE = Map.of("decimal-or-blank", "decimal", "id-list", "int64");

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

  private static JsonNode read(Path file) throws IOException {
    JsonNode document = new ObjectMapper().readTree(file.toFile());
    for (JsonNode schema : document.findParents("format")) {
      String equivalent = SAME_TYPE.get(schema.get("format").asText());
      if (equivalent != null) {
        ((ObjectNode) schema).put("format", equivalent);
      }
    }
    return document;
  }
}
