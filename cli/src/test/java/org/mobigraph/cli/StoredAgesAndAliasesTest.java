package org.mobigraph.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredAgesAndAliasesTest {
    @TempDir
    static Path folder;

    private static Cli cli;

    private static Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace("/", "\n"));
    }

    @BeforeAll
    static void importPeople() throws IOException {
        cli = new Cli(folder.resolve("store"));
        cli.ok("import flows t %", file("flows.csv", "A,A,90,2021-05-03/A,B,10,2021-05-03/B,B,90,2021-05-03"));
        cli.ok(
                "import regions t % --aliases %",
                file(
                        "people.csv",
                        "region,age,population/Alfa,0-19,200/Alfa,20-64,500/Alfa,65+,300"
                                + "/B,0-19,1000/B,20-64,500/B,65+,500"),
                file("aliases.csv", "A,Alfa"));
        cli.ok("import flows t %", file("more.csv", "A,B,10,2021-05-10"));
    }

    private static Cli.Run simulate(String model, String more, Object... values) {
        return cli.ok("simulate t --deterministic --week 2021-W18 --format csv --model " + model + " " + more, values);
    }

    @Test
    void theAgesAreUsedOnlyWhereTheyAreNeeded() throws IOException {
        assertThat(simulate("sir", "").err()).doesNotContain("by age");
        Cli.Run mixed = simulate("sir", "--table ages --contacts %", file("contacts.csv", "3,1,1/1,2,1/1,1,1"));
        assertThat(mixed.err()).contains("those of the data set, as the contacts go by age");
        assertThat(mixed.column("age")).containsOnly("0-19", "20-64", "65+");
        assertThat(mixed.number("population")).isCloseTo(1200, within(1e-9));
        Path campaign = file("model.json", """
            {"states": ["S", "I", "R"], "infectious": {"I": 1},
             "transitions": [{"from": "S", "to": "I", "infection": 1}, {"from": "I", "to": "R", "days": 5}],
             "measures": [{"vaccination": {"doses": 9, "to": "R", "ages": ["65+"]}}]}
            """);
        Cli.Run tiers = simulate("%", "--table ages --merge %", campaign, file("zones.csv", "id,zone/A,all/B,all"));
        assertThat(tiers.column("age")).containsOnly("0-64", "65+");
        assertThat(tiers.number("population")).isCloseTo(2200, within(1e-9));
    }

    @Test
    void anAliasIsGivenOnce() throws IOException {
        assertThat(cli.ok(
                                "import cases t % --aliases % --format csv",
                                file("cases.csv", "date,Alfa,Beta/2021-05-04,1,2"), file("second.csv", "B,Beta"))
                        .number("cases"))
                .isEqualTo(3);
        Path seeds = file("seeds.csv", "region,infected/Alfa,3/Beta,4");
        assertThat(simulate("sir", "--r0 0 --seeds %", seeds).number("infections"))
                .isCloseTo(7, within(1e-9));
        assertThat(simulate(
                                "sir",
                                "--r0 0 --seeds % --aliases %",
                                file("other.csv", "region,infected/A,3/Port,2"),
                                file("own.csv", "A,Port"))
                        .number("infections"))
                .isCloseTo(5, within(1e-9));
        assertThat(cli.ok("import flows t % --replace --dry-run", folder.resolve("flows.csv"))
                        .err())
                .contains("the people by age", "2 aliases");
    }

    @Test
    void theTemplateIsPrintedThoughNothingMatches() throws IOException {
        assertThat(cli.ok("import regions t % --table unmatched --format csv", file("strange.csv", "id,population/X,1"))
                        .column("region"))
                .containsExactly("A", "B");
    }
}
