package dev.perpwire.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.Account;
import dev.perpwire.ClientBuilder;
import dev.perpwire.Exchange;
import dev.perpwire.Feed;
import dev.perpwire.JsonWritable;
import dev.perpwire.LiveAccount;
import dev.perpwire.Market;
import dev.perpwire.OrderRequest;
import dev.perpwire.Orders;
import dev.perpwire.RateBudget;
import dev.perpwire.Streams;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares docs/api.md with the classes. */
class ApiPageTest {
  private static final String PAGE = "docs/api.md";
  private static final Pattern CODE = Pattern.compile("`([^`]+)`");
  private static final Set<String> UNLISTED = Set.of("equals", "hashCode", "toString", "toJson");

  @ParameterizedTest
  @ValueSource(
      classes = {
        Exchange.class,
        Market.class,
        Orders.class,
        OrderRequest.Builder.class,
        Account.class,
        Streams.class,
        Feed.class,
        LiveAccount.class,
        ClientBuilder.class,
        RateBudget.class
      })
  void listsEveryMethodAndNoOther(Class<?> type) throws IOException {
    assertThat(listed(type))
        .containsExactlyInAnyOrderElementsOf(methods(type).map(ApiPageTest::shape).toList());
  }

  @Test
  void listsEveryWayToStartAnOrder() throws IOException {
    Stream<Method> factories =
        methods(OrderRequest.class).filter(method -> Modifier.isStatic(method.getModifiers()));

    assertThat(listed(OrderRequest.class))
        .containsExactlyInAnyOrderElementsOf(factories.map(ApiPageTest::shape).toList());
  }

  @ParameterizedTest
  @ValueSource(classes = {Exchange.class, Market.class, Orders.class, Account.class, Streams.class})
  void namesWhatEachMethodReturns(Class<?> type) throws IOException {
    List<List<String>> rows = rows(type);

    assertThat(methods(type).filter(method -> method.getReturnType() != void.class))
        .allSatisfy(method ->
            assertThat(rows)
                .filteredOn(row -> shapes(row).anyMatch(shape(method)::equals))
                .flatMap(row -> codes(row.get(1)).toList())
                .containsAnyOf(
                    method.getReturnType().getSimpleName(),
                    method.getGenericReturnType().getTypeName()));
  }

  @ParameterizedTest
  @ValueSource(classes = {Market.class, Orders.class, Account.class})
  void isRightThatEveryCallThatWaitsHasAnAsyncTwin(Class<?> type) {
    assertThat(methods(type).filter(it -> !it.getReturnType().getSimpleName().equals("Paged")))
        .allSatisfy(call -> type.getMethod(call.getName() + "Async", call.getParameterTypes()));
  }

  @Test
  void listsEveryMemberOfEachValue() throws Exception {
    List<List<String>> table = Docs.table(PAGE, "Value");

    assertThat(table).hasSizeGreaterThan(1);
    for (List<String> row : table.subList(1, table.size())) {
      Class<?> value = Class.forName("dev.perpwire." + row.get(0).replace("`", ""));
      assertThat(JsonWritable.class).isAssignableFrom(value);
      assertThat(codes(row.get(1)))
          .as(row.get(0))
          .containsExactlyInAnyOrderElementsOf(methods(value).map(Method::getName).toList());
    }
  }

  private static Stream<Method> methods(Class<?> type) {
    return Stream.of(type.getDeclaredMethods())
        .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
        .filter(method -> !method.toString().contains("dev.perpwire.internal."))
        .filter(method -> !method.getName().endsWith("Async"))
        .filter(method -> !UNLISTED.contains(method.getName()));
  }

  private static List<String> listed(Class<?> type) throws IOException {
    return rows(type).stream().flatMap(ApiPageTest::shapes).toList();
  }

  private static List<List<String>> rows(Class<?> type) throws IOException {
    return Docs.tableUnder(PAGE, type.getCanonicalName().replace("dev.perpwire.", ""));
  }

  /** A method's name and its number of parameters, as in {@code cancel/2}. */
  private static String shape(Method method) {
    return method.getName() + "/" + method.getParameterCount();
  }

  private static Stream<String> shapes(List<String> row) {
    return codes(row.get(0))
        .map(call -> call.split("[(,)]"))
        .map(parts -> parts[0] + "/" + (parts.length - 1));
  }

  private static Stream<String> codes(String cell) {
    return CODE.matcher(cell).results().map(code -> code.group(1));
  }
}
