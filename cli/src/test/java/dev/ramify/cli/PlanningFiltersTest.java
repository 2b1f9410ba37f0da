package dev.ramify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables of rates, filters, and what is forbidden. */
@Timeout(120)
class PlanningFiltersTest {
    private Town town;

    @BeforeEach
    void makeFolder(@TempDir Path folder) {
        town = Town.ofOneRoad(folder);
    }

    private Path rates(String titles, String values) {
        return town.file("rates.csv", "key,value," + titles, "kind,road," + values);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            material cost/m,labour cost/m,total cost/m | 1,2,3        | 3000 | 'total cost/m', as prices per metre
            labour cost/m,rate                         | 1,2          | 2000 | not used: 'labour cost/m'
            old cost/m,new cost/m                      | ,2           | 2000 | column 'new cost/m'
            Cost ($/LF)                                | 0.3048       | 1000 | per foot
            Cost (EUR/lfm)                             | 2            | 2000 | per metre
            prix €/ml                                  | 2            | 2000 | per metre
            rate,unit                                  | 7,per km     | 7    | per km
            cost,unit                                  | 7,EUR/km     | 7    | per km
            cost per km,unit                           | 7,EUR        | 7    | per km
            """)
    void theColumnOfRatesIsChosenAndNamed(String titles, String values, double cost, String note) {
        Transcript run = town.solve("--rates", rates(titles, values));
        assertThat(Town.objective(run)).isEqualTo(cost);
        assertThat(run.err()).contains(note);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            material cost/m,labour cost/m | 1,2    | could each be the cost
            Cost (EUR/rod)                | 1      | a unit that is not known
            rate,unit                     | 1,each | line 2: the column 'unit' has 'each'
            cost/m,unit                   | 1,km   | line 2: the column 'unit' has 'km'
            """)
    void ratesThatAreInDoubtAreRefused(String titles, String values, String fault) {
        assertThat(town.refusal("--rates", rates(titles, values))).contains(fault);
    }

    @Test
    void aNamedColumnIsATotalOnlyIfItIsPerNoUnit() {
        town.streets("Cost ($/LF);Cost ($/rod);cost per segment", "0 0,1000 0;0.3048;5;9");
        assertThat(town.cost("--cost", "Cost ($/LF)")).isEqualTo(1000);
        assertThat(town.refusal("--cost", "Cost ($/rod)")).contains("a unit that is not known");
        assertThat(town.cost("--cost", "cost per segment")).isEqualTo(9);
    }

    @Test
    void aLineThatCostsNothingIsNamedUnlessItExists() {
        town.streets("cost;existing", "0 0,400 0;0;", "400 0,700 0;0;yes", "700 0,1000 0;5;");
        assertThat(town.solve().err()).contains("cost 0, which may stand for a blank: line 2\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"['trunk', 'road']", "\"trunk; road\"", "(2:trunk,road)"})
    void aCellWithSeveralValuesMatchesByEach(String cell) {
        town.streets("kind", "0 0,1000 0;" + cell, "0 0,0 50,1000 50,1000 0;trunk road");
        assertThat(town.cost("--forbid", "kind=trunk")).isEqualTo(1100);
        assertThat(town.cost("--rates", rates("rate", "2"), "--rate", 9)).isEqualTo(2000);
    }

    @Test
    void codesThatAreEqualAsNumbersStayApart() {
        town.streets("code;width", "0 0,300 0;1.1;2.50", "300 0,1000 0;1.10;3.00");
        assertThat(town.cost("--existing", "code=1.1")).isEqualTo(700);
        assertThat(town.cost("--existing", "code=1.10")).isEqualTo(300);
        Transcript run = town.solve("--existing", "width=2.5");
        assertThat(Town.objective(run)).isEqualTo(700);
        assertThat(run.err()).contains("matches '2.50', as a number");
    }

    @Test
    void eachValueAndRuleThatHasNoEffectIsNamed() {
        town.file("sites.csv", "name,x,y,type", "A,0,0,hospital", "B,1000,0,school");
        Path rates = town.file("rates.csv", "key,value,rate", "*,*,1", "kind,road,2");
        Transcript run = town.solve(
                "--important=type=hospital,schools",
                "--important=tpye=school",
                "--existing=kind=road,raod",
                "--rates",
                rates);
        assertThat(run.err())
                .contains("type=schools matches nothing", "tpye=school matches nothing", "kind=raod matches nothing")
                .contains("match all their lines: kind=road")
                .doesNotContain("hospital matches", "road matches");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1000 0,0 0", "300 0,600 0", "300 0.004,600 0.004"})
    void aCourseIsForbiddenIfOneOfItsLinesIs(String again) {
        town.streets("forbidden", "0 0,1000 0;", again + ";yes", "0 0,0 50,1000 50,1000 0;");
        Transcript run = town.solve();
        assertThat(Town.objective(run)).isEqualTo(1100);
        assertThat(run.err()).contains("forbidden too: 1");
    }

    @Test
    void whatIsLeftOfALineKeepsItsShareOfTheCost() {
        town.streets("cost;forbidden", "0 0,2000 0;80;", "1000 0,2000 0;;yes");
        assertThat(town.cost()).isEqualTo(40);
    }

    @ParameterizedTest
    @CsvSource({"'a b 1 yes,b a 1 no,a b 5 no,b a 5 no', 5", "'a b 1 yes,a b 0 no,b a 0 no,b a 1 yes', 0"})
    void aDuctIsForbiddenIfOneOfItsDirectionsIs(String edges, double cost) {
        String links =
                edges.replaceAll("(.) (.) (.) (\\w+)", "{'source':'$1','target':'$2','cost':$3,'forbidden':'$4'}");
        String graph = "{'directed':true,'nodes':[{'id':'a'},{'id':'b'}],'links':[" + links + "]}";
        Path file = town.file("graph.json", graph.replace('\'', '"'));
        assertThat(Town.objective(Transcript.of("solve", file, "--require-all", 1, "--json")))
                .isEqualTo(cost);
    }

    @Test
    void aMergedCellCountsInEachOfItsRows() throws IOException {
        town.streets("kind", "0 0,300 0;road", "300 0,1000 0;track");
        Path rates = town.folder().resolve("rates.xlsx");
        try (OutputStream out = Files.newOutputStream(rates);
                Workbook book = new Workbook(out, "Test", "1.0")) {
            Worksheet sheet = book.newWorksheet("rates");
            String[] cells = "key,value,rate,,,,kind,road,2,,track,,*,*,9".split(",", -1);
            for (int i = 0; i < cells.length; i++) {
                sheet.value(i / 3, i % 3, cells[i]);
            }
            sheet.range(0, 0, 1, 0).merge();
            sheet.range(2, 0, 3, 0).merge();
            sheet.range(2, 2, 3, 2).merge();
        }
        assertThat(town.cost("--rates", rates)).isEqualTo(2000);
    }
}
