package dev.ramify.web.api;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.EnumValueDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import dev.ramify.formats.text.Lines;
import dev.ramify.model.BadInputException;
import dev.ramify.web.http.RequestLimits;
import java.io.CharConversionException;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Reads requests in protobuf's JSON mapping. Protobuf's own parser first builds a tree many times the size of the text,
 * and its refusals name no field. This one streams, stops at a list that is beyond the limits, and names the place.
 */
final class JsonRequests {
    private static final JsonFactory JSON = new JsonFactory();
    private static final int LONGEST_NUMBER = 100;
    private static final Set<String> NOT_FINITE = Set.of("NaN", "Infinity", "-Infinity");

    /** Lists that hold neither nodes nor edges may be this long, however low the limits are. */
    private static final int LONGEST_OTHER_LIST = 1000;

    private final RequestLimits limits;

    JsonRequests(RequestLimits limits) {
        this.limits = limits;
    }

    /** Reads a body. An empty one is a request with no fields. */
    Message body(byte[] body, Message blank) throws IOException {
        Message.Builder request = blank.newBuilderForType();
        try (JsonParser json = JSON.createParser(body)) {
            json.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
            if (json.nextToken() != null) {
                message(json, request, "");
            }
            if (json.nextToken() != null) {
                throw new BadInputException("the body goes on after its object; send one request");
            }
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String place = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            String fault = e.getOriginalMessage().replaceFirst("(?s) ?\\([^(]*\\[Source.*", "");
            throw new BadInputException("the body is not JSON" + place + ": " + fault, e);
        } catch (CharConversionException e) {
            throw new BadInputException("the body is not JSON; send it as UTF-8", e);
        }
        Message built = request.build();
        limits.checkBytes(built.getSerializedSize());
        return built;
    }

    /** Reads the parameters of a URL, each of which is a field with one plain value. */
    Message query(Map<String, String> parameters, Message blank) {
        Message.Builder request = blank.newBuilderForType();
        parameters.forEach((name, text) -> {
            FieldDescriptor field = field(request.getDescriptorForType(), name, "");
            request.setField(field, scalar(field, text, () -> name));
        });
        return request.build();
    }

    private void message(JsonParser json, Message.Builder message, String path) throws IOException {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            throw new BadInputException((path.isEmpty() ? "the body" : path) + " is not an object; write it in { }");
        }
        String prefix = path.isEmpty() ? "" : path + ".";
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String place = prefix + json.currentName();
            FieldDescriptor field = field(message.getDescriptorForType(), json.currentName(), prefix);
            if (json.nextToken() == JsonToken.VALUE_NULL) {
                continue;
            }
            if (field.isRepeated()) {
                list(json, message, field, place);
            } else {
                message.setField(field, value(json, message, field, () -> place));
            }
        }
    }

    private void list(JsonParser json, Message.Builder message, FieldDescriptor field, String place)
            throws IOException {
        if (json.currentToken() != JsonToken.START_ARRAY) {
            throw new BadInputException(place + " is not a list; write it in [ ]");
        }
        int longest = Math.max(LONGEST_OTHER_LIST, Math.max(limits.nodes(), limits.edges()));
        for (int i = 0; json.nextToken() != JsonToken.END_ARRAY; i++) {
            if (i == longest) {
                throw new BadInputException(place + " has more than " + longest + " entries; this daemon takes at most "
                        + limits.nodes() + " nodes and " + limits.edges() + " edges");
            }
            int position = i;
            message.addRepeatedField(field, value(json, message, field, () -> place + "[" + position + "]"));
        }
    }

    private static FieldDescriptor field(Descriptor type, String name, String prefix) {
        return type.getFields().stream()
                .filter(field ->
                        field.getJsonName().equals(name) || field.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no field " + Lines.quote(prefix + name) + "; use "
                        + type.getFields().stream()
                                .map(FieldDescriptor::getJsonName)
                                .collect(Collectors.joining(", "))));
    }

    private Object value(JsonParser json, Message.Builder parent, FieldDescriptor field, Supplier<String> place)
            throws IOException {
        if (field.getJavaType() == FieldDescriptor.JavaType.MESSAGE) {
            Message.Builder inner = parent.newBuilderForField(field);
            message(json, inner, place.get());
            return inner.build();
        }
        if (!json.currentToken().isScalarValue() || json.currentToken() == JsonToken.VALUE_NULL) {
            throw new BadInputException(place.get() + " is no single value; use " + expected(field));
        }
        return scalar(field, json.getText(), place);
    }

    private static Object scalar(FieldDescriptor field, String text, Supplier<String> place) {
        Object value;
        try {
            value = switch (field.getJavaType()) {
                case STRING -> text;
                case INT -> number(text).intValueExact();
                case LONG -> number(text).longValueExact();
                case DOUBLE ->
                    NOT_FINITE.contains(text)
                            ? Double.parseDouble(text)
                            : number(text).doubleValue();
                case BOOLEAN -> text.matches("true|false") ? Boolean.valueOf(text) : null;
                case ENUM ->
                    text.matches("\\d{1,9}")
                            ? field.getEnumType().findValueByNumber(Integer.parseInt(text))
                            : field.getEnumType().findValueByName(text);
                default -> throw new IllegalStateException(field.getFullName() + " has a type that is not read");
            };
        } catch (NumberFormatException | ArithmeticException unfit) {
            value = null;
        }
        if (value == null) {
            throw new BadInputException(place.get() + " is " + Lines.quote(text) + "; use " + expected(field));
        }
        return value;
    }

    private static BigDecimal number(String text) {
        if (text.length() > LONGEST_NUMBER) {
            throw new NumberFormatException();
        }
        return new BigDecimal(text);
    }

    private static String expected(FieldDescriptor field) {
        return switch (field.getJavaType()) {
            case INT -> "a whole number of 32 bits";
            case LONG -> "a whole number of 64 bits";
            case DOUBLE -> "a number";
            case BOOLEAN -> "true or false";
            case ENUM ->
                field.getEnumType().getValues().stream()
                        .map(EnumValueDescriptor::getName)
                        .collect(Collectors.joining(", ", "one of ", ""));
            default -> "a text";
        };
    }
}
