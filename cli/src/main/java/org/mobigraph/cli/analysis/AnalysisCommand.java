package org.mobigraph.cli.analysis;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mobigraph.catalog.Analysis;
import org.mobigraph.catalog.Call;
import org.mobigraph.catalog.Catalog;
import org.mobigraph.catalog.Remarks;
import org.mobigraph.cli.command.DeclaredOptions;
import org.mobigraph.cli.command.GroupedHelp;
import org.mobigraph.cli.command.StoreAction;
import org.mobigraph.cli.options.FormatOption;
import org.mobigraph.cli.output.Console;
import org.mobigraph.graph.Store;
import org.mobigraph.model.Result;
import org.mobigraph.report.Report;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;

/**
 * The command of an entry in the catalog. It computes the result, prints one of its tables, and can save all of them.
 */
public final class AnalysisCommand extends StoreAction {
    @Mixin
    FormatOption format;

    @CommandLine.Option(
            names = "--table",
            paramLabel = "NAME",
            order = GroupedHelp.OUTPUT + 1,
            description = "Print another of the result's tables.")
    @Nullable
    String table;

    @CommandLine.Option(
            names = "--out",
            paramLabel = "DIR",
            order = GroupedHelp.OUTPUT + 2,
            description = "Write every table as CSV, run.json and report.html.")
    @Nullable
    Path out;

    private final Catalog.Entry entry;
    private final Analysis analysis;
    private final HostOptions hostOptions = new HostOptions();

    public AnalysisCommand(Catalog.Entry entry) {
        this.entry = entry;
        analysis = entry.declaration().get();
    }

    @Override
    public void declare(CommandSpec command) {
        List<String> examples = analysis.examples();
        command.usageMessage()
                .description(entry.summary())
                .footer((examples.size() > 1 ? "Examples:" : "Example:") + "%n  mobigraph "
                        + String.join("%n  mobigraph ", examples));
        DeclaredOptions.addArguments(command, analysis.arguments());
        DeclaredOptions.addOptions(command, entry.options());
        hostOptions.addTo(command, analysis.options());
    }

    @Override
    public void run(Store store, Console console) throws IOException {
        CommandHost host = new CommandHost(store, console, hostOptions);
        Call call = new Call(
                DeclaredOptions.values(spec, analysis.arguments(), entry.options()),
                host,
                table == null ? "" : table,
                out != null,
                new Remarks(console.usersText()));
        OutFolder folder = out == null ? null : new OutFolder(out);
        Result computed = analysis.run(call);
        Result result = call.remarks().addedTo(computed);
        // Saved before the table is looked up or printed, so that a slip there does not cost a long run.
        try {
            if (folder != null) {
                Report report = Report.ofAny(host.subject(), computed)
                        .wordedAs(result)
                        .crediting(call.remarks().sources());
                ObjectNode record = RunRecord.of(spec, host.dataset(), result, call.remarks());
                folder.write(
                        result,
                        page -> report.write(page, RunRecord.inWords(record), console.usersText()::asFlags),
                        record,
                        host.threads());
            }
        } finally {
            format.print(result, table, console);
        }
        console.out().flush();
        analysis.afterwards(computed, call);
        if (out != null) {
            console.note("Wrote " + out.resolve(OutFolder.REPORT) + ", with the tables and run.json beside it.");
        }
    }
}
