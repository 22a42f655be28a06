package dev.perpwire.build.codegen;

import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.OpenAPI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.openapitools.codegen.DefaultCodegen;
import org.openapitools.codegen.SupportingFile;
import org.openapitools.codegen.model.ModelMap;
import org.openapitools.codegen.model.ModelsMap;
import org.openapitools.codegen.model.OperationsMap;

/**
 * The OpenAPI Generator back end behind {@code generated-client/templates}.
 *
 * <p>The stock Java back end cannot give an operation a request class of its own, unwrap an
 * envelope or share models between documents, so the templates get their data from {@link Views}.
 * The additional property {@code streams} names the venue's AsyncAPI document, if it has one.
 */
@SuppressWarnings("NullAway.Init") // The generator calls preprocessOpenAPI before all that uses it.
public final class PerpwireGenerator extends DefaultCodegen {
  private static final String TABLES = "dev.perpwire.internal.generated";

  private Views views;

  /** Called by OpenAPI Generator. */
  public PerpwireGenerator() {
    embeddedTemplateDir = "Java";
    modelTemplateFiles.put("model.mustache", ".java");
    apiTemplateFiles.put("api.mustache", ".java");
  }

  @Override
  public String getName() {
    return "perpwire";
  }

  @Override
  public boolean getUseInlineModelResolver() {
    return false;
  }

  @Override
  public boolean getUseOpenapiNormalizer() {
    return false;
  }

  @Override
  public void preprocessOpenAPI(OpenAPI openApi) {
    Object file = additionalProperties.get("streams");
    StreamDocument streams =
        file == null ? StreamDocument.NONE : StreamDocument.read(Path.of(file.toString()));
    views = new Views(Json.mapper().valueToTree(openApi), streams, getApiNamePrefix());
    additionalProperties.put("document", views.document());
    String folder = folderOf(TABLES);
    supportingFiles.add(
        new SupportingFile("service.mustache", folder, getApiNamePrefix() + "Service.java"));
    supportingFiles.add(
        new SupportingFile("document.mustache", folder, getApiNamePrefix() + "Document.java"));
  }

  @Override
  public Map<String, ModelsMap> postProcessAllModels(Map<String, ModelsMap> stock) {
    Map<String, ModelsMap> models = new TreeMap<>();
    SharedShapes shapes = new SharedShapes(Path.of(outputFolder).resolveSibling("shapes"));
    for (ModelView view : views.models()) {
      if (shapes.isNew(view)) {
        ModelsMap model = new ModelsMap();
        model.putAll(additionalProperties);
        model.setModels(List.of());
        model.put("view", view);
        models.put(view.qualifiedName(), model);
      }
    }
    return models;
  }

  @Override
  public OperationsMap postProcessOperationsWithModels(OperationsMap group, List<ModelMap> models) {
    String tag = group.getOperations().getOperation().get(0).tags.get(0).getName();
    group.put("view", views.api(tag, apiPackage));
    return group;
  }

  @Override
  public String modelFilename(String template, String qualifiedName) {
    return Path.of(outputFolder, folderOf(qualifiedName) + ".java").toString();
  }

  @Override
  public String toApiName(String tag) {
    return getApiNamePrefix() + Names.pascal(tag);
  }

  @Override
  public String escapeQuotationMark(String input) {
    return input;
  }

  @Override
  public String escapeUnsafeCharacters(String input) {
    return input; // Nothing that the stock model escapes reaches the templates.
  }

  @Override
  public void postProcess() {}

  private static String folderOf(String javaName) {
    return javaName.replace('.', '/');
  }
}
