package dev.ramify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.ramify.daemon.guard.SizeLimits;
import dev.ramify.daemon.wire.Messages;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The page's own routes, called as its script calls them. The browser is in {@code .ci/checks/page}. */
@Timeout(120)
@Tag("slow")
class PageTest extends WithHttpDaemon {
    private static final String STREETS = """
            name,surface,WKT
            South,sand,"LINESTRING (500000 0, 500100 0)"
            East,rock,"LINESTRING (500100 0, 500100 100)"
            North,rock,"LINESTRING (500100 100, 500000 100)"
            West,sand,"LINESTRING (500000 100, 500000 0)"
            Cross,sand,"LINESTRING (500000 0, 500040 55, 500100 100)"
            Lane,rock,"LINESTRING (500100 100, 500160 130)"
            """;
    private static final String SITES = """
            name,x,y
            Exchange,500030,-8
            School,500109,70
            Farm,500165,120
            Mill,499990,35
            """;

    PageTest() {
        super(new SizeLimits(100, 100, 1 << 20), 2 << 20);
    }

    private String upload(Object content) throws Exception {
        return ann.post("/page/files", content).json().get("digest").asText();
    }

    /** Projects are stored in this form, so it must stay readable as it is. */
    private ObjectNode project(String sites, String edits) throws Exception {
        return (ObjectNode) Http.parse("""
                {"files": [{"name": "streets.csv", "digest": "%s", "use": "network", "layer": "", "kind": "lines"},
                           {"name": "../my sites.csv", "digest": "%s", "use": "sites", "layers": []}],
                 "options": {"root": ["Exchange"], "important": ["name=School"], "crs": ["EPSG:32631"],
                             "drop-rate": ["2"], "skip-unreachable": [], "threads": ["1"]},
                 "rates": [{"key": "surface", "value": "sand", "rate": 1.125}, {"key": "*", "value": "*", "rate": 9}]
                 %s}""".formatted(upload(STREETS), upload(sites), edits));
    }

    private String solve(JsonNode project, String base) throws Exception {
        String order = "{\"project\": " + project + ", \"base\": \"" + base + "\"}";
        return ann.post("/page/jobs", order).json().get("job").asText();
    }

    private static JsonNode last(Http.Answer stream, String kind) {
        return stream.events(kind).get(stream.events(kind).size() - 1);
    }

    private void assertSameFiles(String job, String sites, Object... flags) throws Exception {
        List<Object> line =
                new ArrayList<>(List.of("solve", Files.writeString(folder.resolve("streets.csv"), STREETS)));
        line.addAll(List.of("--sites", Files.writeString(folder.resolve("sites.csv"), sites), "--threads", 1));
        line.addAll(List.of(
                "--rates",
                Files.writeString(folder.resolve("rates.csv"), "key,value,rate\nsurface,sand,1.125\n*,*,9")));
        line.addAll(List.of("--root", "Exchange", "--crs", "EPSG:32631", "--drop-rate", 2, "--skip-unreachable"));
        List<String> formats = List.of("csv", "geojson", "kml", "graphml", "json");
        formats.forEach(format -> line.addAll(List.of("--output", folder.resolve("plan." + format))));
        assertThat(Invocation.of(line, List.of(flags)).output()).contains("OPTIMAL");
        for (String format : formats) {
            String timing = "\"seconds\":[\\d.]+|\"source\":\"[\\w-]+\"";
            assertThat(ann.get("/page/jobs/" + job + "/plan." + format).text().replaceAll(timing, ""))
                    .isEqualTo(
                            Files.readString(folder.resolve("plan." + format)).replaceAll(timing, ""));
        }
    }

    @Test
    void thePageWritesTheFilesOfTheCommandBeforeAndAfterEdits() throws Exception {
        String first = solve(project(SITES, ""), "");
        JsonNode before = last(ann.get("/page/jobs/" + first), "plan");
        assertSameFiles(first, SITES, "--important", "name=School");

        String edits = """
                , "streets": [{"features": [4], "forbidden": true, "name": "Cross"}, {"features": [1], "name": "East"}],
                "sites": [{"id": "Mill", "name": "Mill", "requirement": 2, "optional": null, "prize": null}]""";
        String second = solve(project(SITES, edits), first);
        Http.Answer stream = ann.get("/page/jobs/" + second);
        assertThat(last(stream, "origin").at("/before/cost")).isEqualTo(before.at("/quantities/cost"));
        assertThat(last(stream, "origin").at("/before/gone")).hasSize(1);
        assertThat(last(stream, "draft").at("/forbidden/0/feature").asInt()).isEqualTo(4);
        JsonNode options =
                ann.get("/v1/GetJob?includeRequest=true&jobId=" + second).json().at("/request/options");
        assertThat(options.get("repairStart").asBoolean()).isTrue();
        assertThat(options.at("/start/edges")).hasSize(before.get("built").size() - 1);
        assertSameFiles(
                second, SITES, "--important", "name=School,Mill", "--forbid", "name=Cross", "--existing", "name=East");
    }

    @Test
    void anOptionalSiteIsServedOnlyIfItIsWorthIt() throws Exception {
        for (int prize : List.of(100, 1000)) {
            String edit = ", \"sites\": [{\"id\": \"Farm\", \"optional\": true, \"prize\": " + prize + "}]";
            JsonNode plan = last(ann.get("/page/jobs/" + solve(project(SITES, edit), "")), "plan");
            assertThat(plan.at("/sites/outcome/2").asText()).isEqualTo(prize == 100 ? "left out" : "served");
        }
    }

    @Test
    void notesAndRefusalsHaveThePlannersNamesForTheFiles() throws Exception {
        JsonNode draft =
                ann.post("/page/read", project(SITES + "Moon,0,0\n", "")).json();
        assertThat(draft.get("notes").toString())
                .contains(
                        "'Moon' (../my sites.csv line 6)",
                        "streets.csv: each edge costs its rate in the table of rates")
                .doesNotContain("upload-", "ramify-page");
        ann.post("/page/read", project("name,x,y\na,b,c\n", ""))
                .assertFailed(400, "INVALID_ARGUMENT", "../my sites.csv: ");
        ObjectNode streetsAlone = project(SITES, "");
        streetsAlone.withArray("files").remove(1);
        streetsAlone.withObject("/options").remove(List.of("root", "important"));
        assertThat(ann.post("/page/read", streetsAlone).json().get("refusal").asText())
                .contains("no customers");
    }

    @Test
    void onlyAProjectThatIsAcceptedEndsTheRunningSearch() throws Exception {
        String running = ann.post("/v1/Submit", endless("")).json().get("jobId").asText();
        String order = "{\"project\": %s, \"stop\": \"%s\"}";
        for (String flag : List.of("gap", "crs", "root", "problem")) {
            ObjectNode project = project(SITES, "");
            project.withObject("/options").putArray(flag).add("typo");
            ann.post("/page/jobs", order.formatted(project, running)).assertFailed(400, "INVALID_ARGUMENT", "typo");
        }
        assertThat(ann.get("/v1/GetJob?jobId=" + running)
                        .json()
                        .at("/job/state")
                        .asText())
                .isIn("JOB_STATE_QUEUED", "JOB_STATE_RUNNING");
        assertThat(ann.post("/page/jobs", order.formatted(project(SITES, ""), running))
                        .status())
                .isEqualTo(200);
        assertThat(ann.get("/v1/Watch?jobId=" + running).text()).contains("INTERRUPTED");
    }

    @Test
    void noOptionNamesAFileOnTheServer() throws Exception {
        Path secret = Files.writeString(folder.resolve("secret.csv"), SITES);
        for (String flag : List.of("sites", "nodes", "rates", "start", "output", "rate=1 --sites")) {
            ObjectNode project = project(SITES, "");
            project.withObject("/options").putArray(flag).add(secret.toString());
            ann.post("/page/read", project).assertFailed(400, "INVALID_ARGUMENT", "the page has no option");
        }
        ObjectNode project = project(SITES, "");
        project.withObject("/files/1").put("layer", "/../.." + secret);
        ann.post("/page/read", project).assertFailed(400, "INVALID_ARGUMENT", "could pass for a path");
        project = project("name,lon,lat\nExchange,3,0\n", "");
        project.withObject("/options").putArray("crs").add("+proj=utm +zone=31 +ellps=WGS84 +nadgrids=" + secret);
        ann.post("/page/read", project).assertFailed(400, "INVALID_ARGUMENT", "names a grid file");
    }

    @Test
    void filesAndPlansBelongToTheirCallerAndGoWithTheirJob() throws Exception {
        ObjectNode project = project(SITES + "Barn,500050,-20\n", "");
        String file = "/page/files/" + project.at("/files/1/digest").asText();
        String job = solve(project, "");
        assertThat(last(ann.get("/page/jobs/" + job), "search").get("status").asText())
                .isEqualTo("OPTIMAL");
        for (String path : List.of(file, "/page/jobs/" + job, "/page/jobs/" + job + "/plan.csv")) {
            host.as("bob").get(path).assertFailed(404, "NOT_FOUND", "");
            host.http.get(path).assertFailed(401, "UNAUTHENTICATED", "token");
        }
        host.as("bob").post("/page/read", project).assertFailed(404, "NOT_FOUND", "no longer stored");
        assertThat(ann.post("/v1/DeleteJob", "{\"jobId\": \"" + job + "\"}").status())
                .isEqualTo(200);
        ann.get(file).assertFailed(404, "NOT_FOUND", "no longer stored");
        ann.get("/page/jobs/" + job).assertFailed(404, "NOT_FOUND", job);

        // The reading is still at hand, but a job must not be kept without its files.
        int jobs = ann.get("/v1/ListJobs").json().get("jobs").size();
        ann.post("/page/jobs", "{\"project\": " + project + "}").assertFailed(404, "NOT_FOUND", "send it again");
        assertThat(ann.get("/v1/ListJobs").json().get("jobs")).hasSize(jobs);
    }

    @Test
    void theLimitsOfARequestHoldForFiles() throws Exception {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(new byte[2 << 20]);
        }
        ann.post("/page/files", packed.toByteArray()).assertFailed(400, "INVALID_ARGUMENT", "limit of 1 MiB");
        String many = IntStream.range(0, 60)
                .mapToObj(i -> "h" + i + "," + (500_001 + i) + ",-5\n")
                .collect(Collectors.joining());
        ann.post("/page/read", project(SITES + many, ""))
                .assertFailed(400, "INVALID_ARGUMENT", "nodes; this daemon takes at most");
        String first = upload("a".repeat(1 << 20));
        ann.post("/page/files", "b".repeat(1 << 20)).assertFailed(507, "RESOURCE_EXHAUSTED", "store is full");
        assertThat(ann.send(ann.request("/page/files/" + first).DELETE()).status())
                .isEqualTo(200);
        ann.get("/page/files/" + first).assertFailed(404, "NOT_FOUND", "");
    }

    /** Returns the stream of a job that has an instance and a project, as if another release had read the project. */
    private Http.Answer stored(Object instance, Object project) throws Exception {
        String job = ann.post("/v1/Submit", "{\"instance\": " + instance + "}")
                .json()
                .get("jobId")
                .asText();
        byte[] origin = ("{\"project\": " + project + "}").getBytes(StandardCharsets.UTF_8);
        host.daemon.openLocalAccess().files().attach("token:ann", job, "page-origin", origin, List.of());
        return ann.get("/page/jobs/" + job);
    }

    @Test
    void aPlanThatWasMadeWithoutTheFarSideOfAForbiddenBridgeHasItsMap() throws Exception {
        String way = "<way id='%d'><nd ref='%d'/><nd ref='%d'/><tag k='highway' v='road'/></way>";
        String near = "<osm><node id='1' lon='9' lat='50'/><node id='2' lon='9.003' lat='50'/>"
                + "<node id='3' lon='9.0035' lat='50'/><node id='4' lon='9.0035' lat='50.0005'/>"
                + way.formatted(1, 1, 2);
        String project = """
                {"files": [{"name": "river.osm", "digest": "%s", "use": "network"},
                           {"name": "homes.csv", "digest": "%s", "use": "sites"}], "streets": [%s]}""";
        String homes = upload("name,lon,lat\nNear,9.001,50.0001\nFar,9.0036,50.0003\n");
        String nearSideAlone = solve(Http.parse(project.formatted(upload(near + "</osm>"), homes, "")), "");
        JsonNode instance = ann.get("/v1/GetJob?includeRequest=true&jobId=" + nearSideAlone)
                .json()
                .at("/request/instance");

        String both = upload(near + way.formatted(2, 2, 3) + way.formatted(3, 3, 4) + "</osm>");
        Http.Answer stream =
                stored(instance, project.formatted(both, homes, "{\"features\": [1], \"forbidden\": true}"));

        assertThat(last(stream, "draft").get("hasFiles").asBoolean()).isTrue();
        assertThat(last(stream, "draft").at("/forbidden/0/feature").asInt()).isEqualTo(1);
        assertThat(last(stream, "plan").at("/quantities/served").asInt()).isEqualTo(2);
    }

    @Test
    void anEditOfAGraphsEdgeIsNotTakenForOneOfAMapsLine() throws Exception {
        String edit = ", \"streets\": [{\"features\": [4], \"name\": \"Cross\", \"onMap\": %s}]";
        assertThat(ann.post("/page/read", project(SITES, edit.formatted(true))).status())
                .isEqualTo(200);
        ann.post("/page/read", project(SITES, edit.formatted(false)))
                .assertFailed(400, "INVALID_ARGUMENT", "streets.csv is now read as a map, so the edit of 'Cross'");
    }

    @Test
    void aPlanWhoseFilesNowReadDifferentlyIsNotDrawnOnThem() throws Exception {
        String instance = com.google.protobuf.util.JsonFormat.printer().print(Messages.instance(Invocation.ring()));
        Http.Answer stream = stored(instance, project(SITES, ""));
        assertThat(last(stream, "draft").at("/notes/0").asText()).contains("reads the files differently");
        assertThat(last(stream, "draft").get("hasFiles").asBoolean()).isFalse();
        assertThat(last(stream, "origin").at("/project/files")).hasSize(2);
        assertThat(last(stream, "plan").at("/quantities/cost").asInt()).isEqualTo(14);
    }
}
