package dev.perpwire.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.Feature;
import dev.perpwire.Venue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DocsTest {
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)");

  @Test
  void theFeatureTableSaysWhatEachVenueSupports() throws IOException {
    List<List<String>> table = Docs.table("docs/venues.md", "Feature");

    assertThat(table.stream().skip(1).map(row -> row.get(0).replace("`", "")))
        .containsExactlyElementsOf(Stream.of(Feature.values()).map(Feature::name).toList());
    for (Venue venue : Venue.values()) {
      int column = table.get(0).indexOf("`" + venue + "`");
      for (List<String> row : table.subList(1, table.size())) {
        Feature feature = Feature.valueOf(row.get(0).replace("`", ""));
        assertThat(row.get(column))
            .as("%s on %s", feature, venue)
            .isEqualTo(venue.supports(feature) ? "yes" : "no");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"bhex", "ace", "doex", "edgex-v1", "edgex-v2"})
  void theEvidenceTableCountsTheDocumentsOperations(String document) throws IOException {
    List<List<String>> table = Docs.table("docs/venues.md", "Document");
    List<String> row =
        table.stream().filter(r -> r.get(0).equals("`" + document + "`")).findFirst().orElseThrow();
    String json = Files.readString(Docs.ROOT.resolve("spec/target/openapi/" + document + ".json"));

    assertThat(row.get(1)).isEqualTo(count(json, "\"operationId\""));
    for (String level : List.of("captured", "server-run", "vendor-sdk", "vendor-doc")) {
      assertThat(row.get(table.get(0).indexOf("`" + level + "`")))
          .as(level)
          .isEqualTo(count(json, "\"x-evidence\" : \"" + level + "\""));
    }
  }

  @Test
  void everyFailureIsInTheTableOfErrors() throws IOException {
    Path sources = Docs.ROOT.resolve("customizations/src/main/java/dev/perpwire");
    List<String> documented =
        Docs.table("docs/order-safety.md", "Exception").stream()
            .skip(1)
            .map(row -> row.get(0).replaceAll("[^A-Za-z]", "") + ".java")
            .toList();

    try (Stream<Path> files = Files.list(sources)) {
      assertThat(files.map(file -> file.getFileName().toString()))
          .filteredOn(name -> name.endsWith("Exception.java") && !name.startsWith("Perpwire"))
          .containsExactlyInAnyOrderElementsOf(documented);
    }
  }

  @Test
  void theReadmeNamesTheVersionThatIsBuilt() throws IOException {
    Matcher version =
        Pattern.compile("<version>.*?</version>")
            .matcher(Files.readString(Docs.ROOT.resolve("pom.xml")));

    assertThat(version.find()).isTrue();
    assertThat(Docs.ROOT.resolve("README.md")).content().contains(version.group());
  }

  @ParameterizedTest
  @MethodSource("dev.perpwire.examples.Docs#pages")
  void everyLinkLeadsToAFileAndItsHeading(Path page) throws IOException {
    for (Matcher link = LINK.matcher(Files.readString(page)); link.find(); ) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(Docs.anchors(target)).as("%s", target).contains(link.group(2));
      }
    }
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    assertThat(Docs.table("README.md", "Page").stream().skip(1))
        .map(row -> Docs.ROOT.resolve(row.get(0).replaceAll(".*\\(|\\)", "")))
        .containsExactlyInAnyOrderElementsOf(Docs.pages().stream().skip(1).toList());
  }

  private static String count(String text, String needle) {
    return String.valueOf(Pattern.compile(needle, Pattern.LITERAL).matcher(text).results().count());
  }
}
