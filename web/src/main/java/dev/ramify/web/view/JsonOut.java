package dev.ramify.web.view;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** Writes the objects of the page's data, which are mostly parallel arrays because those keep large pages small. */
public final class JsonOut {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private final JsonGenerator json;

    private JsonOut(JsonGenerator json) {
        this.json = json;
    }

    /** Writes the fields of one object. */
    @FunctionalInterface
    public interface Fields {
        void write(JsonOut out) throws IOException;
    }

    /** Writes the fields of the object that stands for an item. */
    @FunctionalInterface
    public interface ItemFields<T> {
        void write(T item) throws IOException;
    }

    /** Returns an object as one line. */
    public static String of(Fields fields) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            json.writeStartObject();
            fields.write(new JsonOut(json));
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    public void object(String name, Fields fields) throws IOException {
        json.writeObjectFieldStart(name);
        fields.write(this);
        json.writeEndObject();
    }

    public <T> void objects(String name, Collection<T> items, ItemFields<T> fields) throws IOException {
        json.writeArrayFieldStart(name);
        for (T item : items) {
            json.writeStartObject();
            fields.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Writes a value that is JSON already. */
    public void raw(String name, String value) throws IOException {
        json.writeFieldName(name);
        json.writeRawValue(value);
    }

    public void flag(String name, boolean value) throws IOException {
        json.writeBooleanField(name, value);
    }

    public void text(String name, String value) throws IOException {
        json.writeStringField(name, value);
    }

    public void texts(String name, Collection<String> values) throws IOException {
        json.writeFieldName(name);
        json.writeArray(values.toArray(String[]::new), 0, values.size());
    }

    public void texts(String name, int[] items, IntFunction<String> value) throws IOException {
        texts(name, Arrays.stream(items).mapToObj(value).toList());
    }

    /** Writes a number, or null for NaN. */
    public void number(String name, double value) throws IOException {
        json.writeFieldName(name);
        number(value);
    }

    public void numbers(String name, int[] values) throws IOException {
        json.writeFieldName(name);
        json.writeArray(values, 0, values.length);
    }

    public void numbers(String name, int[] items, IntToDoubleFunction value) throws IOException {
        json.writeArrayFieldStart(name);
        for (int item : items) {
            number(value.applyAsDouble(item));
        }
        json.writeEndArray();
    }

    public void numbers(String name, double[] values) throws IOException {
        json.writeArrayFieldStart(name);
        for (double value : values) {
            number(value);
        }
        json.writeEndArray();
    }

    private void number(double value) throws IOException {
        if (value == (int) value) {
            json.writeNumber((int) value);
        } else if (Double.isFinite(value)) {
            json.writeNumber(value);
        } else {
            json.writeNull();
        }
    }
}
