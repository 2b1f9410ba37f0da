package dev.ramify.web.api;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.EnumDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Descriptors.GenericDescriptor;
import com.google.protobuf.Descriptors.MethodDescriptor;

/** Describes the routes in OpenAPI 3.1. It is derived from the protocol, comments included, so it cannot drift. */
final class OpenApi {
    private static final String SCHEMAS = "#/components/schemas/";

    private final ProtoComments comments = new ProtoComments();
    private final ObjectNode document = JsonNodeFactory.instance.objectNode();
    private final ObjectNode schemas = JsonNodeFactory.instance.objectNode();

    private OpenApi() {}

    static String json() {
        return new OpenApi().describe().toPrettyString();
    }

    private ObjectNode describe() {
        document.put("openapi", "3.1.0")
                .putObject("info")
                .put("title", "Ramify")
                .put("version", "v1")
                .put("description", "The calls of " + RpcRoutes.SERVICE.getFullName() + " as HTTP and JSON.");
        ArrayNode security = document.putArray("security");
        security.addObject();
        security.addObject().putArray("token");
        ObjectNode paths = document.putObject("paths");
        RpcRoutes.SERVICE
                .getMethods()
                .forEach(method -> route(method, paths.putObject(RpcRoutes.path(method.getName()))));
        ObjectNode error = schemas.putObject("Error").put("type", "object").putObject("properties");
        error.putObject("code").put("type", "string").put("description", "gRPC's code, such as NOT_FOUND.");
        error.putObject("message").put("type", "string").put("description", "What is wrong, and the way out.");
        ObjectNode components = document.putObject("components");
        components.set("schemas", schemas);
        components
                .putObject("securitySchemes")
                .putObject("token")
                .put("type", "http")
                .put("scheme", "bearer");
        return document;
    }

    private void route(MethodDescriptor method, ObjectNode path) {
        ObjectNode post = operation(method, path.putObject("post").put("operationId", method.getName()));
        content(post.putObject("requestBody"), "application/json", message(method.getInputType()));
        if (RpcRoutes.READING.contains(method.getName())) {
            ObjectNode get = path.putObject("get").put("operationId", method.getName() + "ByQuery");
            ArrayNode parameters = operation(method, get).putArray("parameters");
            for (FieldDescriptor field : method.getInputType().getFields()) {
                ObjectNode parameter = parameters
                        .addObject()
                        .put("name", field.getJsonName())
                        .put("in", "query")
                        .put("description", comments.of(field));
                type(field, parameter.putObject("schema"));
            }
        }
    }

    private ObjectNode operation(MethodDescriptor method, ObjectNode operation) {
        ObjectNode responses = operation.put("description", comments.of(method)).putObject("responses");
        boolean streams = method.isServerStreaming();
        String meaning = streams
                ? "Server-sent events. Each is named after its kind, and its data is one such object."
                : comments.of(method.getOutputType());
        content(
                responses.putObject("200").put("description", meaning),
                streams ? "text/event-stream" : "application/json",
                message(method.getOutputType()));
        content(responses.putObject("default").put("description", "A failure."), "application/json", SCHEMAS + "Error");
        return operation;
    }

    private static void content(ObjectNode holder, String mediaType, String schema) {
        holder.putObject("content").putObject(mediaType).putObject("schema").put("$ref", schema);
    }

    private static String name(GenericDescriptor type) {
        return type.getFullName().substring(type.getFile().getPackage().length() + 1);
    }

    /** Adds a message's schema unless it is there, and returns the reference to it. */
    private String message(Descriptor type) {
        if (!schemas.has(name(type))) {
            ObjectNode properties = schemas.putObject(name(type))
                    .put("type", "object")
                    .put("description", comments.of(type))
                    .putObject("properties");
            for (FieldDescriptor field : type.getFields()) {
                ObjectNode property = properties.putObject(field.getJsonName()).put("description", comments.of(field));
                type(field, field.isRepeated() ? property.put("type", "array").putObject("items") : property);
            }
        }
        return SCHEMAS + name(type);
    }

    private String enumeration(EnumDescriptor type) {
        ObjectNode schema = schemas.putObject(name(type)).put("type", "string");
        ArrayNode values = schema.putArray("enum");
        StringBuilder description = new StringBuilder(comments.of(type)).append('\n');
        type.getValues().forEach(value -> {
            values.add(value.getName());
            description.append("\n- ").append(value.getName()).append(": ").append(comments.of(value));
        });
        schema.put("description", description.toString());
        return SCHEMAS + name(type);
    }

    private void type(FieldDescriptor field, ObjectNode schema) {
        switch (field.getJavaType()) {
            case MESSAGE -> schema.put("$ref", message(field.getMessageType()));
            case ENUM -> schema.put("$ref", enumeration(field.getEnumType()));
            case INT -> schema.put("type", "integer").put("format", "int32");
            case LONG -> schema.put("type", "string").put("format", "int64");
            case DOUBLE, FLOAT -> schema.put("type", "number").put("format", "double");
            case BOOLEAN -> schema.put("type", "boolean");
            case STRING, BYTE_STRING -> schema.put("type", "string");
        }
    }
}
