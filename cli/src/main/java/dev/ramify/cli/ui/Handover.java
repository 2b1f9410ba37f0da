package dev.ramify.cli.ui;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ramify.formats.input.FileSurvey;
import dev.ramify.formats.layer.Sidecars;
import dev.ramify.model.BadInputException;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Hands the files of the command line to a page, by uploading them as a browser would. */
final class Handover {
    /** What comes between the page's address and its token. */
    static final String TOKEN = "#token=";

    private static final ObjectMapper JSON = new ObjectMapper();

    private Handover() {}

    /** Returns some files with those that belong to them, and refuses any that cannot be read. */
    static List<Path> withSidecars(List<Path> files) {
        Set<Path> all = new LinkedHashSet<>();
        for (Path file : files) {
            if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
                throw new BadInputException(file + ": there is no such file, or it cannot be read; check the name");
            }
            all.add(file);
            String stem = Sidecars.stem(String.valueOf(file.getFileName()));
            FileSurvey.SIDECARS.stream()
                    .flatMap(extension -> Stream.of(extension, extension.toUpperCase(Locale.ROOT)))
                    .map(extension -> file.resolveSibling(stem + "." + extension))
                    .filter(Files::isRegularFile)
                    .forEach(all::add);
        }
        return List.copyOf(all);
    }

    /** Uploads files to the page at an address with a token, and returns the address that opens them. */
    static String addressOf(List<Path> files, String page) throws IOException, InterruptedException {
        if (files.isEmpty()) {
            return page;
        }
        HttpClient client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .proxy(HttpClient.Builder.NO_PROXY)
                .build();
        List<Map<String, String>> stored = new ArrayList<>();
        for (Path file : files) {
            String digest = upload(client, page, file.toString(), HttpRequest.BodyPublishers.ofFile(file));
            stored.add(Map.of("name", String.valueOf(file.getFileName()), "digest", digest));
        }
        String list = JSON.writeValueAsString(Map.of("files", stored));
        return page + "&open=" + upload(client, page, "the list of files", HttpRequest.BodyPublishers.ofString(list));
    }

    private static String upload(HttpClient client, String page, String name, HttpRequest.BodyPublisher content)
            throws IOException, InterruptedException {

        HttpRequest request = HttpRequest.newBuilder(URI.create(page).resolve("/page/files"))
                .header("Authorization", "Bearer " + page.substring(page.indexOf(TOKEN) + TOKEN.length()))
                .POST(content)
                .build();
        HttpResponse<String> response = client.send(request, HttpResponse.BodyHandlers.ofString());
        JsonNode answer = JSON.readTree(response.body());
        if (response.statusCode() != 200) {
            throw new BadInputException(name + ": " + answer.path("message").asText());
        }
        return answer.path("digest").asText();
    }
}
