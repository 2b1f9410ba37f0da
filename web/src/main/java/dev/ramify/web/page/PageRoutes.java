package dev.ramify.web.page;

import com.google.common.base.Suppliers;
import dev.ramify.web.http.Reply;
import dev.ramify.web.http.Request;
import dev.ramify.web.http.RequestLimits;
import dev.ramify.web.http.Routes;
import dev.ramify.web.view.Assets;
import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The page, and the routes below {@code /page} that only it calls. They may change with it in any release. */
public final class PageRoutes {
    private static final String BYTES = "application/octet-stream";
    private static final String NAME = "page";

    private final Planner planner;
    private final Uploads uploads;
    private final Drafts drafts;
    private final PageJobs jobs;

    public PageRoutes(Planner planner, RequestLimits limits) {
        this.planner = planner;
        uploads = new Uploads(limits);
        drafts = new Drafts(planner, uploads, limits);
        jobs = new PageJobs(planner, drafts, limits);
    }

    public void addTo(Routes routes, @Nullable BaseMap baseMap) {
        open(routes, "/", "text/html", () -> Assets.html("page/page.html"));
        open(routes, "/page.js", "text/javascript", () -> Assets.script("page/main.js"));
        open(routes, "/page.css", "text/css", () -> Assets.style("page/page.css", "page/panels.css"));
        routes.add("GET", "/page/settings", NAME, request -> json(Collections.singletonMap("baseMap", baseMap)));
        routes.add(
                "POST",
                "/page/files",
                NAME,
                request -> json(Map.of("digest", uploads.store(request.caller(), request.body()))));
        routes.add(
                "GET",
                "/page/files/{digest}",
                NAME,
                request -> new Reply.Body(
                        BYTES, Uploads.content(request.caller(), "the file", request.parameter("digest"))));
        routes.add("DELETE", "/page/files/{digest}", NAME, request -> {
            request.caller().discard(request.parameter("digest"));
            return json(Map.of());
        });
        routes.add("POST", "/page/example", NAME, request -> json(uploads.example(request.caller())));
        routes.add(
                "POST",
                "/page/survey",
                NAME,
                request -> json(uploads.survey(
                        request.caller(),
                        PageJson.read(request.body(), Project.class).files())));
        routes.add("POST", "/page/read", NAME, this::read);
        routes.add("POST", "/page/read-ahead", NAME, request -> {
            var unused = read(request);
            return json(Map.of());
        });
        routes.add("POST", "/page/jobs", NAME, this::solve);
        routes.add("GET", "/page/jobs/{job}", NAME, request -> (Reply.Events) job(request)::stream);
        routes.add(
                "GET",
                "/page/jobs/{job}/{file}",
                NAME,
                request -> new Reply.Body(BYTES, job(request).file(request.parameter("file"), planner)));
    }

    private static void open(Routes routes, String path, String type, Supplier<String> text) {
        routes.open(path, Suppliers.memoize(() -> Reply.text(type, text.get()))::get);
    }

    private static Reply json(Object value) {
        return Reply.json(PageJson.write(value));
    }

    private OpenJob job(Request request) throws IOException {
        return jobs.open(request.caller(), request.parameter("job"));
    }

    private Reply read(Request request) throws IOException {
        Draft draft = drafts.of(request.caller(), PageJson.read(request.body(), Project.class));
        return Reply.json(drafts.picture(draft));
    }

    private Reply solve(Request request) throws IOException {
        PageJobs.Order order = PageJson.read(request.body(), PageJobs.Order.class);
        return json(Map.of("job", jobs.start(request.caller(), order)));
    }
}
