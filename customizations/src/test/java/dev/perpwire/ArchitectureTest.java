package dev.perpwire;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The layers of docs/architecture.md. */
class ArchitectureTest {
  /** Each may use only those before it. */
  private static final List<String> LAYERS =
      List.of(
          "value",
          "platform",
          "call",
          "http",
          "limit",
          "paging",
          "session",
          "stream",
          "trading",
          "requote",
          "exit",
          "account",
          "risk");

  private static final List<String> DIALECTS = List.of("broker", "exapi", "edgex");

  private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

  /** The public classes that start calls. All others in their package are values or failures. */
  private static final DescribedPredicate<JavaClass> ENTRY_POINTS =
      belongToAnyOf(
          Exchange.class,
          Market.class,
          Orders.class,
          Account.class,
          Streams.class,
          ClientBuilder.class,
          Credentials.class,
          RateBudget.class,
          Venue.class);

  @Test
  void noLayerKnowsAHigherOneOrADialect() {
    for (int i = 0; i < LAYERS.size(); i++) {
      Stream<String> forbidden =
          Stream.of(
                  LAYERS.stream().skip(i + 1L).map(ArchitectureTest::internal),
                  DIALECTS.stream().map(ArchitectureTest::internal),
                  DIALECTS.stream().map(dialect -> "dev.perpwire." + dialect + ".."))
              .flatMap(names -> names);
      noClasses()
          .that()
          .resideInAPackage(internal(LAYERS.get(i)))
          .should()
          .dependOnClassesThat(resideInAnyPackage(forbidden.toArray(String[]::new)))
          .check(CLASSES);
    }
  }

  @Test
  void everyInternalPackageHasItsPlace() {
    assertThat(CLASSES.getPackage("dev.perpwire.internal").getSubpackages())
        .map(child -> child.getRelativeName())
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(LAYERS, DIALECTS, List.of("system", "crypto", "wire", "generated"))
                .flatMap(List::stream)
                .toList());
  }

  @Test
  void dialectsKeepApartButForDoexBuildingOnTheBrokers() {
    Map.of(
            "broker", List.of("exapi", "edgex"),
            "exapi", List.of("edgex"),
            "edgex", List.of("broker", "exapi"))
        .forEach((dialect, others) ->
            noClasses()
                .that()
                .resideInAPackage(internal(dialect))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                    others.stream().map(ArchitectureTest::internal).toArray(String[]::new))
                .check(CLASSES));
  }

  @Test
  void nothingInternalKnowsAnEntryPointOrWhichVenueItServes() {
    noClasses()
        .that()
        .resideInAPackage("dev.perpwire.internal..")
        .should()
        .dependOnClassesThat(ENTRY_POINTS)
        .check(CLASSES);
  }

  @Test
  void valuesKnowNothingOfTheMachinery() {
    String[] machinery =
        Stream.concat(LAYERS.stream().skip(1), DIALECTS.stream())
            .map(ArchitectureTest::internal)
            .toArray(String[]::new);
    noClasses()
        .that(resideInAnyPackage("dev.perpwire").and(DescribedPredicate.not(ENTRY_POINTS)))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(machinery)
        .check(CLASSES);
  }

  @Test
  void onlyTheBuilderKnowsTheRealPlatform() {
    noClasses()
        .that()
        .resideOutsideOfPackage(internal("system"))
        .and()
        .doNotBelongToAnyOf(ClientBuilder.class)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(internal("system"))
        .check(CLASSES);
  }

  @Test
  void theRealPlatformKnowsOnlyTheSeam() {
    noClasses()
        .that()
        .resideInAPackage(internal("system"))
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("dev.perpwire..")
                .and(
                    DescribedPredicate.not(
                        resideInAnyPackage(internal("system"), internal("platform")))))
        .check(CLASSES);
  }

  @Test
  void nothingUsesOkHttpsInternals() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAPackage("okhttp3.internal..")
        .check(CLASSES);
  }

  private static String internal(String name) {
    return "dev.perpwire.internal." + name + "..";
  }
}
