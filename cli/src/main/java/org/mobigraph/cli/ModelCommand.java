package org.mobigraph.cli;

import java.io.IOException;
import org.mobigraph.cli.command.Action;
import org.mobigraph.cli.output.Console;
import org.mobigraph.epi.compartments.CompartmentModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "model",
        description = "Print a disease model to start your own from, or the JSON Schema of one.",
        footer = "Examples:%n  mobigraph model seirh > mine.json%n  mobigraph model schema > model.schema.json")
final class ModelCommand extends Action {
    @Parameters(paramLabel = "sir|seir|seirh|schema", arity = "0..1", description = "Default: seirh.")
    String name = "seirh";

    @Override
    public void run(Console console) throws IOException {
        console.out().write(name.equals("schema") ? CompartmentModel.schema() : CompartmentModel.presetText(name));
    }
}
