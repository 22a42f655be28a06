import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * The runner of the stock Java and Kotlin clients, as check-client.ts describes it. Its argument is
 * the folder of one library's clients. It compiles a Java one against the jars that its POM names.
 */
public final class CallOperations {
  record Key(String scheme, String in, String name) {}

  record Body(String schema, JsonElement value) {}

  record Call(
      String document,
      String api,
      String operationId,
      String baseUrl,
      Map<String, JsonElement> query,
      Body body,
      List<Key> keys) {}

  /** What differs between the libraries. */
  private interface Library {
    /** The class of the call's tag, set up with its address and keys. */
    Object operations(Call call) throws Exception;

    Object read(JsonElement json, Type type) throws Exception;

    String write(Object value) throws Exception;
  }

  private interface WithJackson extends Library {
    ObjectMapper mapper();

    @Override
    default Object read(JsonElement json, Type type) throws IOException {
      return mapper().readValue(json.toString(), mapper().constructType(type));
    }

    @Override
    default String write(Object value) throws IOException {
      return mapper().writeValueAsString(value);
    }
  }

  /** The classes of one generated Java client. */
  private record JavaClient(ClassLoader classes) {
    Object newClient() throws ReflectiveOperationException {
      return classes.loadClass(PACKAGE + "ApiClient").getConstructor().newInstance();
    }

    Object operations(Call call, Object client) throws ReflectiveOperationException {
      Class<?> api = classes.loadClass(PACKAGE + "api." + call.api() + "Api");
      return api.getConstructor(client.getClass()).newInstance(client);
    }
  }

  private record OkHttpGson(JavaClient java, Gson gson) implements Library {
    @Override
    public Object operations(Call call) throws Exception {
      Object client = java.newClient();
      invoke(client, "setBasePath", call.baseUrl());
      for (Key key : call.keys()) {
        invoke(invoke(client, "getAuthentication", key.scheme()), "setApiKey", "1");
      }
      return java.operations(call, client);
    }

    @Override
    public Object read(JsonElement json, Type type) {
      return gson.fromJson(json, type);
    }

    @Override
    public String write(Object value) {
      return gson.toJson(value);
    }
  }

  private record Native(JavaClient java, ObjectMapper mapper) implements WithJackson {
    @Override
    public Object operations(Call call) throws Exception {
      Object client = java.newClient();
      invoke(client, "updateBaseUri", call.baseUrl());
      // This library generates nothing for security schemes.
      Consumer<HttpRequest.Builder> keys = request -> call.keys().forEach(key -> add(key, request));
      invoke(client, "setRequestInterceptor", keys);
      return java.operations(call, client);
    }

    private static void add(Key key, HttpRequest.Builder request) {
      URI uri = request.build().uri();
      if (key.in().equals("header")) {
        request.header(key.name(), "1");
      } else {
        request.uri(URI.create(uri + (uri.getQuery() == null ? "?" : "&") + key.name() + "=1"));
      }
    }
  }

  private record Kotlin(String root, ObjectMapper mapper) implements WithJackson {
    @Override
    public Object operations(Call call) throws Exception {
      Class<?> client = Class.forName(root + "infrastructure.ApiClient");
      Object shared = client.getField("Companion").get(null);
      Object keys = invoke(shared, "getApiKey");
      invoke(keys, "clear");
      for (Key key : call.keys()) {
        invoke(keys, "put", key.name(), "1");
      }
      return Class.forName(root + "apis." + call.api() + "Api")
          .getConstructor(String.class, okhttp3.Call.Factory.class)
          .newInstance(call.baseUrl(), invoke(shared, "getDefaultClient"));
    }
  }

  private static final String PACKAGE = "org.openapitools.client.";

  private static Library load(Path folder, String document) throws Exception {
    if (folder.endsWith("kotlin")) {
      String root = "perpwire." + document.replace("-", "") + ".";
      Class<?> serializer = Class.forName(root + "infrastructure.Serializer");
      Object mapper = serializer.getMethod("getJacksonObjectMapper").invoke(null);
      return new Kotlin(root, (ObjectMapper) mapper);
    }
    URL classes = compile(folder.resolve(document)).toUri().toURL();
    JavaClient java = new JavaClient(new URLClassLoader(new URL[] {classes}));
    Object client = java.newClient();
    return folder.endsWith("java-native")
        ? new Native(java, (ObjectMapper) invoke(client, "getObjectMapper"))
        : new OkHttpGson(java, (Gson) invoke(invoke(client, "getJSON"), "getGson"));
  }

  public static void main(String[] args) throws Exception {
    Gson gson = new Gson();
    Map<String, Library> libraries = new HashMap<>();
    for (Call call : gson.fromJson(new InputStreamReader(System.in, UTF_8), Call[].class)) {
      if (!libraries.containsKey(call.document())) {
        libraries.put(call.document(), load(Path.of(args[0]), call.document()));
      }
      Map<String, Object> outcome;
      try {
        String reply = send(libraries.get(call.document()), call);
        outcome = Map.of("reply", JsonParser.parseString(reply));
      } catch (InvocationTargetException e) {
        outcome = Map.of("error", String.valueOf(e.getCause()));
      }
      System.out.writeBytes((gson.toJson(outcome) + "\n").getBytes(UTF_8));
    }
    System.out.flush();
    System.exit(0); // OkHttp's idle threads would keep the process for a minute.
  }

  private static Path compile(Path project) throws IOException {
    Path output = project.resolve("classes");
    String jars = Files.readString(project.resolveSibling("classpath.txt"));
    List<String> arguments =
        new ArrayList<>(List.of("-parameters", "-proc:none", "-cp", jars, "-d", output.toString()));
    try (Stream<Path> files = Files.walk(project.resolve("src/main/java"))) {
      files.filter(Files::isRegularFile).forEach(file -> arguments.add(file.toString()));
    }
    String[] command = arguments.toArray(String[]::new);
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, command) != 0) {
      throw new IllegalStateException(project + " does not compile.");
    }
    return output;
  }

  private static String send(Library library, Call call) throws Exception {
    Object operations = library.operations(call);
    Map<String, JsonElement> values = new HashMap<>();
    call.query().forEach((name, value) -> values.put(folded(name), value));
    if (call.body() != null) {
      values.put(folded(call.body().schema()), call.body().value());
    }
    Method operation = method(operations.getClass(), call.operationId(), values.size());
    List<Object> arguments = new ArrayList<>();
    for (Parameter parameter : operation.getParameters()) {
      JsonElement value = values.get(folded(parameter.getName()));
      arguments.add(library.read(value, parameter.getParameterizedType()));
    }
    return library.write(operation.invoke(operations, arguments.toArray()));
  }

  private static String folded(String name) {
    return name.replace("_", "").toLowerCase(Locale.ROOT);
  }

  private static Object invoke(Object target, String name, Object... arguments)
      throws ReflectiveOperationException {
    return method(target.getClass(), name, arguments.length).invoke(target, arguments);
  }

  private static Method method(Class<?> type, String name, int parameters) {
    return Arrays.stream(type.getMethods())
        .filter(method -> method.getName().equals(name) && method.getParameterCount() == parameters)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException(type + " has no " + name));
  }
}
