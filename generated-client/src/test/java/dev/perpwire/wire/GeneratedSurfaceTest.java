package dev.perpwire.wire;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.internal.wire.Parameters;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import retrofit2.Retrofit;

/** Checks every generated class. */
class GeneratedSurfaceTest {
  @Test
  void retrofitAcceptsEveryInterface() throws Exception {
    Retrofit retrofit =
        new Retrofit.Builder()
            .baseUrl("http://127.0.0.1/")
            .addConverterFactory(new Parameters())
            .validateEagerly(true)
            .build();

    assertThat(classes(".*\\.generated\\.\\w+Service"))
        .hasSize(5)
        .allSatisfy(service -> assertThat(retrofit.create(service)).isInstanceOf(service));
  }

  @Test
  void everyModelIsFinalAndImmutableAndHasNoPublicConstructor() throws Exception {
    assertThat(classes(".*\\.model\\.\\w+"))
        .hasSizeGreaterThan(150)
        .allSatisfy(model -> {
          assertThat(model).isFinal();
          assertThat(model.getConstructors()).isEmpty();
          assertThat(model.getDeclaredFields())
              .allMatch(field -> Modifier.isFinal(field.getModifiers()));
        });
  }

  @Test
  void noAccessorGivesAFloatingPointNumber() throws Exception {
    assertThat(classes(".*\\.model\\.\\w+"))
        .flatExtracting(model -> List.of(model.getDeclaredMethods()))
        .extracting(method -> method.getGenericReturnType().getTypeName())
        .contains("java.math.BigDecimal")
        .noneMatch(type -> type.matches("(?i).*\\b(double|float)\\b.*"));
  }

  private static List<Class<?>> classes(String pattern) throws Exception {
    Path root = Path.of(OpenEnum.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<Class<?>> classes = new ArrayList<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name =
            root.relativize(file).toString().replaceAll("[/\\\\]", ".").replace(".class", "");
        if (name.matches(pattern)) {
          classes.add(Class.forName(name));
        }
      }
    }
    return classes;
  }
}
