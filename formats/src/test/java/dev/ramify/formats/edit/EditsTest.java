package dev.ramify.formats.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ramify.formats.InputFeatures;
import dev.ramify.formats.ReadOptions;
import dev.ramify.formats.edit.Edits.SiteEdit;
import dev.ramify.formats.input.InputFiles;
import dev.ramify.model.Solution;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditsTest {
    /** A square of 100 m, all on one line of the file, with a home 10 m inside its north side and one by its south. */
    private static final String SQUARE = """
            {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "EPSG:25832"}}, "features": [\
            {"type": "Feature", "properties": {"name": "Mill"}, "geometry": {"type": "Point", "coordinates": [70,90]}},\
            {"type": "Feature", "properties": {"name": "Farm"}, "geometry": {"type": "Point", "coordinates": [20,5]}},\
            %s]}""";

    @TempDir
    private Path folder;

    private InputFiles.Opened square() throws IOException {
        String sides = Stream.of("[0,0],[100,0]", "[100,0],[100,100]", "[100,100],[0,100]", "[0,100],[0,0]")
                .map(ends -> "{\"type\": \"Feature\", \"properties\": {}, \"geometry\": {\"type\": \"LineString\","
                        + " \"coordinates\": [" + ends + "]}}")
                .collect(Collectors.joining(","));
        return InputFiles.open(
                Files.writeString(folder.resolve("a.json"), SQUARE.formatted(sides)), ReadOptions.DEFAULT);
    }

    private static EditedInput edited(InputFiles.Opened opened, Edits edits) {
        return EditedInput.read(opened, edits.forbidden()).with(edits, note -> {});
    }

    private static double cost(EditedInput input, int[] edges) {
        return Arrays.stream(edges).mapToDouble(input.data().graph()::cost).sum();
    }

    private static int[] all(EditedInput input) {
        return IntStream.range(0, input.features().length).toArray();
    }

    @Test
    void aForbiddenLineSendsItsSitesToAnotherAndAnExistingOneIsFree() throws IOException {
        InputFiles.Opened opened = square();
        EditedInput whole = edited(opened, new Edits(Set.of(), Set.of(), Map.of()));
        EditedInput cut = edited(opened, new Edits(Set.of(2), Set.of(0), Map.of()));
        assertThat(whole.features()).containsExactly(0, 0, 1, 2, 2, 3, -1, -1);
        assertThat(cut.features()).containsExactly(0, 0, 1, 1, 3, -1, -1);
        assertThat(cut.forbiddenLines()).containsOnlyKeys(2);
        assertThat(cost(whole, all(whole))).isCloseTo(400 + 10 + 5, within(1e-9));
        assertThat(cost(cut, all(cut))).isCloseTo(200 + 30 + 5, within(1e-9));
        assertThat(cut.data().features().ducts().get(0).kind()).isEqualTo(InputFeatures.Kind.EXISTING);
    }

    @Test
    void aForbiddenLineTakesItsTwinAlong() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.csv"),
                "WKT;name\nLINESTRING (0 0,90 0);a\nLINESTRING (90 0,0 0);b\nLINESTRING (90 0,90 50);c\n");
        InputFiles.Opened opened = InputFiles.open(file, ReadOptions.DEFAULT);
        assertThat(edited(opened, new Edits(Set.of(0), Set.of(), Map.of())).features())
                .containsExactly(2);
    }

    @Test
    void aPlanIsFoundAgainOnLinesThatAreCutElsewhere() throws IOException {
        InputFiles.Opened opened = square();
        EditedInput whole = edited(opened, new Edits(Set.of(), Set.of(), Map.of()));
        EditedInput cut = edited(opened, new Edits(Set.of(2), Set.of(), Map.of()));
        // From the farm by the south and east sides to the mill.
        Solution plan = Solution.of(whole.data().graph(), new int[] {1, 2, 3, 6, 7});
        CarryOver there = CarryOver.of(whole, plan, cut);
        assertThat(there.kept().edges()).containsExactly(1, 2, 3, 6);
        assertThat(there.gone()).containsExactly(3, 6);
        CarryOver back = CarryOver.of(cut, there.kept(), whole);
        assertThat(back.kept().edges()).containsExactly(1, 2, 7);
        assertThat(back.gone()).isEmpty();
    }

    @Test
    void aGraphKeepsItsNumbersAndTheReadingStaysAsItWas() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "from,to,cost\na,b,1\nb,c,2\nc,a,3\n");
        EditedInput read = EditedInput.read(InputFiles.open(file, ReadOptions.DEFAULT), Set.of(1));
        Map<String, SiteEdit> sites = Map.of(
                "a", new SiteEdit(2, null, null), "b", new SiteEdit(1, true, 7.0), "z", new SiteEdit(1, null, null));
        List<String> notes = new ArrayList<>();
        EditedInput changed = read.with(new Edits(Set.of(1), Set.of(2), sites), notes::add);
        assertThat(changed.data().graph().isLoop(1)).isTrue();
        assertThat(changed.data().graph().costs()).containsExactly(1, 2, 0);
        assertThat(changed.data().sites().requirements()).containsExactly(2, 1, 0);
        assertThat(changed.data().sites().mustServe()).containsExactly(true, false, false);
        assertThat(changed.data().sites().prizes()).containsExactly(0, 7, 0);
        assertThat(notes).singleElement().asString().contains("no longer has", "z");
        assertThat(read.data().sites().requirements()).containsOnly(0);
        CarryOver carried = CarryOver.of(read, Solution.of(read.data().graph(), new int[] {0, 1}), changed);
        assertThat(carried.kept().edges()).containsExactly(0);
        assertThat(carried.gone()).containsExactly(1);
    }
}
