package dev.perpwire.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A status and a JSON value, read by paths such as {@code data.0.id}. */
record Answer(int status, JsonElement json) {
  Answer at(String path) {
    JsonElement value = json;
    for (String step : path.split("\\.", -1)) {
      value =
          value.isJsonArray()
              ? value.getAsJsonArray().get(Integer.parseInt(step))
              : value.getAsJsonObject().get(step);
      assertThat(value).as("%s in %s", path, json).isNotNull();
    }
    return new Answer(status, value);
  }

  String text(String path) {
    return at(path).json().getAsString();
  }

  /** The values at several paths. */
  List<String> texts(String... paths) {
    return Stream.of(paths).map(this::text).toList();
  }

  List<Answer> items() {
    return json.getAsJsonArray().asList().stream().map(item -> new Answer(status, item)).toList();
  }

  /** The value at one path in every item. */
  List<String> each(String path) {
    return items().stream().map(item -> item.text(path)).toList();
  }

  Set<String> names() {
    return json.getAsJsonObject().keySet();
  }

  String code() {
    return text("code");
  }
}
