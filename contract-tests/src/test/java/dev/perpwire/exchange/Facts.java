package dev.perpwire.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.JsonWritable;
import dev.perpwire.sandbox.ReceivedRequest;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.platform.commons.support.ReflectionSupport;

/**
 * Compares a value or a request with text such as {@code "side=BUY price=-"}. A dash means absent,
 * and a value's decimals are written without trailing zeros.
 */
public final class Facts {
  private Facts() {}

  /** Every member that is present must be named. */
  public static void assertExactly(Object value, String expected) {
    assertThat(of(value)).isEqualTo(parse(expected));
  }

  public static void assertHas(Object value, String expected) {
    Map<String, String> actual = of(value);
    Map<String, String> wanted = parse(expected);
    Map<String, String> named = new TreeMap<>();
    for (String name : wanted.keySet()) {
      assertThat(value instanceof ReceivedRequest || members(value).containsKey(name))
          .as("%s is a member", name)
          .isTrue();
      named.put(name, actual.getOrDefault(name, "-"));
    }
    assertThat(named).isEqualTo(wanted);
  }

  static String plain(BigDecimal amount) {
    return amount.stripTrailingZeros().toPlainString();
  }

  private static Map<String, String> of(Object value) {
    Map<String, String> facts = new TreeMap<>();
    if (value instanceof ReceivedRequest request) {
      facts.putAll(request.parameters());
      facts.keySet().removeAll(Set.of("timestamp", "signature", "l2Signature", "l2Nonce"));
      return facts;
    }
    members(value)
        .forEach((name, member) ->
            (member instanceof Optional<?> optional ? optional : Optional.of(member))
                .map(it -> it instanceof BigDecimal amount ? plain(amount) : it.toString())
                .ifPresent(text -> facts.put(name, text)));
    return facts;
  }

  private static Map<String, Object> members(Object value) {
    Map<String, Object> members = new TreeMap<>();
    for (Method method : value.getClass().getInterfaces()[0].getMethods()) {
      if (method.getParameterCount() == 0 && method.getDeclaringClass() != JsonWritable.class) {
        members.put(method.getName(), ReflectionSupport.invokeMethod(method, value));
      }
    }
    return members;
  }

  private static Map<String, String> parse(String text) {
    return Pattern.compile("\\s+")
        .splitAsStream(text.strip())
        .map(pair -> pair.split("=", 2))
        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
  }
}
