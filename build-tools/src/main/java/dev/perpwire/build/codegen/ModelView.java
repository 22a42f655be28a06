package dev.perpwire.build.codegen;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the model templates print: an enum if there are constants, else a class with fields.
 *
 * @param reply set if the class is a request: the type that it is answered with
 * @param neverEmpty whether a reply with none of the fields is refused
 * @param wireNames every name that the document declares, hidden ones too
 */
record ModelView(
    String packageName,
    String name,
    List<String> doc,
    List<String> imports,
    @Nullable String reply,
    boolean positional,
    boolean neverEmpty,
    List<Field> fields,
    List<String> wireNames,
    boolean numeric,
    List<Constant> constants) {

  record Field(
      String name,
      String wireName,
      List<String> aliases,
      String type,
      String codec,
      List<String> doc,
      boolean required,
      @Nullable String check,
      boolean list,
      boolean map,
      boolean deprecated,
      boolean sensitive) {

    boolean nullable() {
      return !required && !collection();
    }

    /** A reply's list or map that may be empty, but whose absence must not read as that. */
    boolean mustBeSent() {
      return required && collection() && check == null;
    }

    boolean collection() {
      return list || map;
    }
  }

  record Constant(String name, String value, List<String> aliases, List<String> doc) {}

  static ModelView enumeration(String name, JsonNode schema) {
    JsonNode aliases = schema.path("x-enum-aliases");
    List<Constant> constants = new ArrayList<>();
    for (int i = 0; i < schema.get("enum").size(); i++) {
      String value = schema.get("enum").get(i).asText();
      if (!aliases.has(value)) {
        constants.add(
            new Constant(
                schema.required("x-enum-varnames").required(i).asText(),
                value,
                aliases
                    .propertyStream()
                    .filter(alias -> alias.getValue().asText().equals(value))
                    .map(Map.Entry::getKey)
                    .toList(),
                Names.javadoc(schema.path("x-enum-descriptions").path(i).asText())));
      }
    }
    return new ModelView(
        Names.modelPackage(schema),
        name,
        Names.javadoc(schema.path("description").asText()),
        List.of(),
        null,
        false,
        false,
        List.of(),
        List.of(),
        Types.typeOf(schema).equals("integer"),
        constants);
  }

  /**
   * A class with one field for each member that callers see.
   *
   * @param owner the schema or operation that has the members
   */
  static ModelView object(
      String name,
      JsonNode owner,
      String description,
      List<Member> members,
      @Nullable JavaType reply,
      Types types) {
    String packageName = Names.modelPackage(owner);
    Imports imports = new Imports(packageName);
    List<Field> fields = new ArrayList<>();
    for (Member member : members) {
      if (!member.isSuppliedByClient() && member.aliasOf().isEmpty()) {
        fields.add(field(member, members, reply != null, types, imports));
      }
    }
    String replyName = reply == null ? null : imports.shorten(reply.name());
    return new ModelView(
        packageName,
        name,
        Names.javadoc(description),
        imports.names(),
        replyName,
        owner.has("x-columns"),
        owner.path("minProperties").asInt() > 0,
        fields,
        members.stream().map(Member::wireName).toList(),
        false,
        List.of());
  }

  private static Field field(
      Member member, List<Member> all, boolean inRequest, Types types, Imports imports) {
    JsonNode definition = member.definition();
    JavaType type = types.of(member.schema());
    String fallback = types.resolve(member.schema()).path("description").asText();
    return new Field(
        Names.member(member.wireName(), definition),
        member.wireName(),
        member.otherSpellings(all),
        imports.shorten(type.name()),
        imports.shorten(type.codec()),
        Names.javadoc(
            definition.path("description").asText(fallback),
            definition.path("x-client-note").asText()),
        member.isRequiredOfCaller(),
        member.isRequiredOfCaller() ? check(type, inRequest) : null,
        type.element() != null,
        type.isMap(),
        definition.path("deprecated").asBoolean(),
        definition.path("x-sensitive").asBoolean());
  }

  /** The method of {@code Fields} that enforces a required field. A reply's list may be empty. */
  private static @Nullable String check(JavaType type, boolean inRequest) {
    if (type.element() != null) {
      return inRequest ? "nonEmpty" : null;
    }
    return type.isMap() ? null : "required";
  }

  String qualifiedName() {
    return packageName + "." + name;
  }

  boolean isEnum() {
    return !constants.isEmpty();
  }

  boolean isRequest() {
    return reply != null;
  }

  /** All that two documents must agree on to share this class; prose may differ. */
  String shape() {
    Stream<String> members =
        Stream.concat(
                fields.stream()
                    .map(f ->
                        List.of(
                            f.name(),
                            f.wireName(),
                            f.aliases(),
                            f.codec(),
                            f.required(),
                            f.sensitive())),
                constants.stream().map(c -> List.of(c.name(), c.value(), c.aliases())))
            .map(Object::toString);
    // Columns are told apart by their order, and all else by name.
    return "%s positional=%s neverEmpty=%s numeric=%s -> %s"
        .formatted(
            (positional ? members : members.sorted()).toList(),
            positional,
            neverEmpty,
            numeric,
            reply);
  }
}
