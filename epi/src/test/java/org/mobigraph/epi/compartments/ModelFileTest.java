package org.mobigraph.epi.compartments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.mobigraph.epi.compartments.SimulationTest.ALONE;
import static org.mobigraph.epi.compartments.SimulationTest.EQUATIONS;
import static org.mobigraph.epi.compartments.SimulationTest.THREE;
import static org.mobigraph.epi.compartments.SimulationTest.infections;
import static org.mobigraph.epi.compartments.SimulationTest.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.Workers;

/** What a model file may say, and how its mistakes are named. */
class ModelFileTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        'measures':{'form':3,'transmission':1}     | at measures: the key 'form' is unknown. Did you mean 'from'?
        'measures':[{'from':3}]                    | at measures[0]: a measure needs an effect
        'measures':[{'regions':'wets','travel':0}] | at measures[0].regions
        'measures':[{'from':'2020-03-01','imports':1}] | this network has no dates
        'measures':[{'contacts':{'school':0}}]     | no contacts for 'school'
        'measures':[{'from':9,'until':9,'imports':1}] | must end after it starts
        'scenarios':[{'name':'a'},{'name':'a'}]    | at scenarios[1].name: another scenario
        'seed':'R'                                 | nothing would start
        'r0':{'range':[3,2]}                       | at r0.range[1]: this must be a number from 3
        """)
    void aMistakeNamesItsPlace(String key, String message) {
        assertThatThrownBy(() -> run(THREE, EQUATIONS.withR0(null), Models.SIR, key))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("m.json")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        'to':'R','days':5    | 'to':'r','days':5              | [1].to: there is no state 'r'. Did you mean 'R'?
        'to':'R'             | 'to':{'R':0.5,'S':0.4}         | the shares sum to 0.9
        'to':'R'             | 'to':{'R':[0.5,0.2],'S':'rest'} | this list has 2 shares, but there are no age groups
        {'from':'I','to':'R' | {'from':'R','to':'S'           | 'I' is infectious and has no exit
        'days':5             | 'days':5,'stages':1000         | at transitions[1].stages
        'days':5             | 'days':'five'                  | must be a number
        """)
    void aMistakeInTheCourseNamesTheWayOut(String right, String wrong, String message) {
        assertThatThrownBy(() -> run(THREE, EQUATIONS, Models.SIR.replace(right, wrong)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void everyPresetRunsAndTheSchemaHasEveryKey() throws IOException {
        CompartmentModel.PRESETS.forEach(name -> assertThat(
                        infections(Simulation.of(ALONE, CompartmentModel.preset(name), EQUATIONS, Workers.of(1)))[0])
                .isCloseTo(796_850, within(100.0)));
        JsonNode schema = new ObjectMapper().readTree(CompartmentModel.schema());
        for (String unknown : List.of(
                "'?':1",
                "'run':{'?':1}",
                "'scenarios':{'?':1}",
                "'r0':{'?':1}",
                "'measures':{'?':1}",
                "'measures':{'imports':1,'trigger':{'?':1}}",
                "'measures':{'travel':{'?':1}}",
                "'measures':{'vaccination':{'?':1}}")) {
            String message = catchThrowable(
                            () -> run(THREE, Models.of(Models.SIR, unknown).options(), Models.SIR, unknown))
                    .getMessage();
            List<String> keys = List.of(
                    message.replaceFirst(".*The keys are: (.*)\\.", "$1").split(", "));
            assertThat(descendants(schema))
                    .as(message)
                    .anyMatch(object ->
                            object.size() == keys.size() && keys.stream().allMatch(object::has));
        }
    }

    private static Stream<JsonNode> descendants(JsonNode node) {
        return Stream.concat(
                Stream.of(node), StreamSupport.stream(node.spliterator(), false).flatMap(ModelFileTest::descendants));
    }
}
