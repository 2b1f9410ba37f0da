package dev.ramify.daemon.monitor;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.ramify.daemon.job.Threads;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;

/**
 * Writes one JSON object a line. Callers' text is only ever a string value, so it cannot forge a line. Lines go out on
 * a thread of their own, and are dropped and counted if nobody reads them, so the log never stalls a job. Thread-safe.
 */
public final class Log implements AutoCloseable {
    private static final int LONGEST_BACKLOG = 10_000;
    private static final JsonFactory JSON =
            JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    private final Consumer<String> sink;
    private final AtomicLong dropped = new AtomicLong();
    private final ThreadPoolExecutor writer = new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(LONGEST_BACKLOG),
            Threads.named("ramify-log"),
            (line, pool) -> dropped.incrementAndGet());

    /** The sink takes whole lines. */
    public Log(Consumer<String> sink) {
        this.sink = sink;
    }

    /** Logs an event with fields, given as name, value, name, value. Empty values are left out. */
    public void info(String event, Object... fields) {
        write("info", event, fields);
    }

    /** Logs an event that an operator should look at. */
    public void warn(String event, Object... fields) {
        write("warning", event, fields);
    }

    /** Sends what libraries log in this process here too, in place of the console. */
    public void captureLibraries() {
        Logger root = Logger.getLogger("");
        Arrays.stream(root.getHandlers()).forEach(root::removeHandler);
        root.addHandler(new Handler() {
            @Override
            public void publish(LogRecord entry) {
                warn(
                        "library",
                        "logger",
                        String.valueOf(entry.getLoggerName()),
                        "message",
                        new SimpleFormatter().formatMessage(entry),
                        "error",
                        Objects.toString(entry.getThrown(), ""));
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        });
    }

    long dropped() {
        return dropped.get();
    }

    private void write(String level, String event, Object... fields) {
        Instant time = Instant.now();
        writer.execute(() -> sink.accept(line(time, level, event, fields)));
    }

    private static String line(Instant time, String level, String event, Object... fields) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            json.writeStartObject();
            json.writeStringField("time", time.toString());
            json.writeStringField("level", level);
            json.writeStringField("event", event);
            for (int i = 0; i < fields.length; i += 2) {
                Object value = fields[i + 1];
                if (!value.equals("")) {
                    json.writeObjectField(fields[i].toString(), value instanceof Number ? value : value.toString());
                }
            }
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Writes the lines that are left. */
    @Override
    public void close() {
        writer.shutdown();
        var unused = Uninterruptibles.awaitTerminationUninterruptibly(writer, Duration.ofSeconds(2));
    }
}
