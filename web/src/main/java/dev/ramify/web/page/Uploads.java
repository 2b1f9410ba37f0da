package dev.ramify.web.page;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.io.Resources;
import dev.ramify.formats.cost.RateTable;
import dev.ramify.formats.input.FileSurvey;
import dev.ramify.formats.table.Filter;
import dev.ramify.web.http.Caller;
import dev.ramify.web.http.RequestLimits;
import dev.ramify.web.page.Project.Upload;
import io.grpc.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Takes a caller's files in, and lays them out for reading. The limit on a request holds for them once unpacked. */
final class Uploads {
    private static final List<String> EXAMPLE = List.of("streets.geojson", "addresses.csv", "rates.csv");
    private static final int SIZES_KEPT = 1000;

    /** Some stored files, as the page sends and gets them. */
    record FileList(List<Upload> files) {}

    /** A file after its survey, with the rows of a table of rates. */
    record Surveyed(Upload file, List<Project.Rate> rates) {}

    private final RequestLimits limits;

    /** Unpacking takes time, and each edit reads the files again. */
    private final Cache<String, Long> sizes =
            CacheBuilder.newBuilder().maximumSize(SIZES_KEPT).build();

    Uploads(RequestLimits limits) {
        this.limits = limits;
    }

    /** Stores a file, and returns its digest. */
    String store(Caller caller, byte[] content) {
        long size = FileSurvey.unpackedSize(content, limits.bytes());
        String digest = caller.store(content);
        sizes.put(digest, size);
        return digest;
    }

    /** Stores the files of the example town. */
    FileList example(Caller caller) throws IOException {
        List<Upload> files = new ArrayList<>();
        for (String name : EXAMPLE) {
            String digest =
                    store(caller, Resources.toByteArray(Resources.getResource(Uploads.class, "example/" + name)));
            files.add(new Upload(name, digest, Project.Use.NONE, "", "", List.of()));
        }
        return new FileList(files);
    }

    static byte[] content(Caller caller, String name, String digest) {
        return caller.file(digest)
                .orElseThrow(() -> Status.NOT_FOUND
                        .withDescription(name + " is no longer stored; remove it, and add it again")
                        .asRuntimeException());
    }

    /** Writes some files into a folder, and returns their paths in the same order. */
    List<Path> layOut(Caller caller, List<Upload> files, InputFolder folder) throws IOException {
        List<Path> paths = new ArrayList<>();
        long total = 0;
        for (Upload file : files) {
            byte[] content = content(caller, file.name(), file.digest());
            total += sizes.asMap()
                    .computeIfAbsent(file.digest(), first -> FileSurvey.unpackedSize(content, limits.bytes()));
            limits.checkBytes(total);
            paths.add(folder.add(file.name(), content));
        }
        return paths;
    }

    /** Finds out what each of some files holds. */
    List<Surveyed> survey(Caller caller, List<Upload> files) throws IOException {
        List<Surveyed> found = new ArrayList<>();
        try (InputFolder folder = new InputFolder()) {
            List<Path> paths = layOut(caller, files, folder);
            for (int i = 0; i < files.size(); i++) {
                Upload file = files.get(i);
                FileSurvey survey = InputFolder.isSidecar(file) ? null : FileSurvey.of(paths.get(i));
                String kind = survey == null ? "sidecar" : survey.kind().name().toLowerCase(Locale.ROOT);
                found.add(new Surveyed(
                        new Upload(
                                file.name(),
                                file.digest(),
                                Project.Use.NONE,
                                "",
                                kind,
                                survey == null ? List.of() : survey.layers()),
                        survey == null
                                ? List.of()
                                : survey.rates().stream().map(Uploads::row).toList()));
            }
        }
        return found;
    }

    private static Project.Rate row(RateTable.Rule rule) {
        Filter filter = rule.filter();
        return filter == null
                ? new Project.Rate("*", "*", rule.rate())
                : new Project.Rate(filter.key(), filter.values().get(0), rule.rate());
    }
}
