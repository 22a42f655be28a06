package dev.perpwire.build.codegen;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** One operation of a document, with the Java types of its request and reply worked out. */
final class Endpoint {
  private final String path;
  private final String httpMethod;
  private final JsonNode operation;
  private final Types types;
  private final List<Member> members;
  private final JsonNode payload;
  private final JavaType reply;

  Endpoint(String path, String httpMethod, JsonNode operation, Types types) {
    this.path = path;
    this.httpMethod = httpMethod.toUpperCase(Locale.ROOT);
    this.operation = operation;
    this.types = types;
    members =
        operation.has("requestBody")
            ? Member.of(types.resolve(schemaOf(operation.get("requestBody"))))
            : operation.path("parameters").valueStream().map(Member::parameter).toList();
    JsonNode whole = schemaOf(operation.requiredAt("/responses/200"));
    JsonNode resolved = types.resolve(whole);
    payload =
        resolved.path("x-envelope").asBoolean() ? resolved.requiredAt("/properties/data") : whole;
    JavaType declared = types.of(payload);
    reply = declared.equals(JavaType.RAW_JSON) ? JavaType.NOTHING : declared;
  }

  String tag() {
    return operation.required("tags").get(0).asText();
  }

  ModelView request() {
    String description = "The parameters of `" + id() + "`: " + summary();
    return ModelView.object(requestName(), operation, description, members, reply, types);
  }

  OperationView view(Imports imports) {
    boolean hasBody = operation.has("requestBody");
    int weight = operation.required("x-weight").asInt();
    boolean takesIdentity = operation.path("x-takes-identity").asBoolean();
    boolean signed = !operation.path("security").isEmpty() && !takesIdentity;
    String facts =
        "`%s %s`. %s, weight %s. Evidence: %s."
            .formatted(
                httpMethod,
                path,
                signed ? "Signed" : "Public",
                weight,
                operation.required("x-evidence").asText());
    return new OperationView(
        id(),
        operation.path("x-method").asText(id()),
        httpMethod,
        path.substring(1), // Relative, so that a base URL may have a path of its own.
        Names.javadoc(summary(), operation.path("description").asText(), facts),
        summary(),
        operation.path("deprecated").asBoolean(),
        weight,
        operation.path("x-spends-order").asBoolean(),
        operation.required("x-read-only").asBoolean(),
        signed,
        takesIdentity,
        imports.shorten(Names.modelPackage(operation) + "." + requestName()),
        members.stream().noneMatch(Member::isRequiredOfCaller)
            && operation.get("x-read-only").asBoolean(),
        hasBody,
        hasBody ? List.of() : query(imports),
        members.stream().filter(Member::isSuppliedByClient).map(Member::wireName).toList(),
        imports.shorten(reply.name()),
        imports.shorten(reply.codec()),
        operation.has("x-paging") ? paging(operation.get("x-paging"), imports) : null);
  }

  private List<OperationView.Parameter> query(Imports imports) {
    List<OperationView.Parameter> query = new ArrayList<>();
    for (Member member : members) {
      if (!member.isSuppliedByClient()) {
        JavaType type = types.of(member.schema());
        boolean list = type.element() != null;
        query.add(
            new OperationView.Parameter(
                Names.member(member.wireName(), member.definition()),
                member.wireName(),
                list ? "String" : imports.shorten(type.name()),
                list));
      }
    }
    return query;
  }

  private OperationView.Paging paging(JsonNode paging, Imports imports) {
    JsonNode page = types.resolve(payload);
    JsonNode list = paging.has("items") ? member(page, paging.get("items")).schema() : payload;
    JavaType item = requireNonNull(types.of(list).element(), id() + " pages through no list");
    JsonNode itemSchema = types.named(item.name().replaceAll(".*\\.", ""));
    return new OperationView.Paging(
        paging.required("style").asText().toUpperCase(Locale.ROOT),
        parameter(paging.path("cursor")),
        parameter(paging.path("floor")),
        parameter(paging.path("size")),
        paging.required("maxSize").asInt(),
        paging.path("cursorMayBeIgnored").asBoolean(),
        imports.shorten(item.name()),
        getter("page", page, paging.path("items"), "page"),
        getter("item", itemSchema, paging.path("key"), "null"),
        getter("page", page, paging.path("next"), "null"));
  }

  private String parameter(JsonNode name) {
    return name.isMissingNode() ? "" : find(members, name).wireName();
  }

  private String getter(String variable, JsonNode schema, JsonNode property, String otherwise) {
    if (property.isMissingNode()) {
      return variable + " -> " + otherwise;
    }
    String accessor = Names.member(property.asText(), member(schema, property).definition());
    return variable + " -> " + variable + "." + accessor + "()";
  }

  private Member member(JsonNode schema, JsonNode name) {
    return find(Member.of(schema), name);
  }

  private Member find(List<Member> candidates, JsonNode name) {
    return candidates.stream()
        .filter(member -> member.wireName().equals(name.asText()))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException(id() + ": x-paging names unknown " + name));
  }

  private String id() {
    return operation.get("operationId").asText();
  }

  private String summary() {
    return operation.required("summary").asText().replaceFirst("\\.?$", ".");
  }

  private String requestName() {
    return operation.path("x-request-name").asText(Names.pascal(id()) + "Request");
  }

  private JsonNode schemaOf(JsonNode message) {
    return types.resolve(message).requiredAt("/content/application~1json/schema");
  }
}
