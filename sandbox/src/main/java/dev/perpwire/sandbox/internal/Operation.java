package dev.perpwire.sandbox.internal;

import com.google.gson.JsonElement;
import java.util.List;

/** What the OpenAPI document says about one method and path. */
public record Operation(
    String id,
    String method,
    String path,
    boolean signed,
    int weight,
    boolean spendsOrder,
    List<String> required,
    List<QueryParameter> query,
    JsonElement example) {}
