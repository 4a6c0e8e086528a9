package org.mobigraph.cli.analysis;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.mobigraph.cli.output.FileContent;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.Result;

/**
 * A folder of results. {@code run.json} lists the checksum of each file that mobigraph wrote there, and only such a
 * file, unchanged since, is ever overwritten.
 */
public final class OutFolder {
    public static final String REPORT = "report.html";

    private static final String RECORD = "run.json";
    private static final String FILES = "files";

    private final Path folder;
    private final ObjectMapper json = new ObjectMapper();
    private final SortedMap<String, String> checksums = new TreeMap<>();

    /** Checks what can be checked before the work starts. */
    public OutFolder(Path folder) throws IOException {
        this.folder = folder;
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw new BadInputException(existing + " is not a folder that can be written. Give another with --out.");
        }
        if (Files.exists(folder.resolve(RECORD), LinkOption.NOFOLLOW_LINKS)) {
            JsonNode record = earlierRecord();
            if (!record.path("program").asText().equals("mobigraph")) {
                throw inTheWay(RECORD);
            }
            record.path(FILES)
                    .properties()
                    .forEach(
                            file -> checksums.put(file.getKey(), file.getValue().asText()));
        }
        requireFree(REPORT);
    }

    private JsonNode earlierRecord() throws IOException {
        try {
            return Files.isRegularFile(folder.resolve(RECORD))
                    ? json.readTree(folder.resolve(RECORD).toFile())
                    : json.missingNode();
        } catch (JsonProcessingException e) {
            return json.missingNode();
        }
    }

    public void write(Result result, FileContent report, ObjectNode record, int threads) throws IOException {
        Map<String, FileContent> files = new LinkedHashMap<>();
        result.tables().forEach(table -> files.put(table.name() + ".csv", FileContent.csv(table, threads)));
        result.documents().forEach((name, text) -> files.put(name, out -> out.write(text)));
        files.put(REPORT, report);
        for (String name : files.keySet()) {
            requireFree(name);
        }

        try {
            for (Map.Entry<String, FileContent> file : files.entrySet()) {
                file.getValue().saveAs(folder.resolve(file.getKey()));
                checksums.put(file.getKey(), checksum(folder.resolve(file.getKey())));
            }
        } finally {
            // Also after a failure, or the files written so far would stand in the way of the next try.
            checksums.forEach(record.putObject(FILES)::put);
            FileContent run =
                    out -> out.write(json.writerWithDefaultPrettyPrinter().writeValueAsString(record) + "\n");
            run.saveAs(folder.resolve(RECORD));
        }
    }

    private void requireFree(String name) throws IOException {
        Path file = folder.resolve(name);
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)
                && !(Files.isRegularFile(file) && checksum(file).equals(checksums.get(name)))) {
            throw inTheWay(name);
        }
    }

    private BadInputException inTheWay(String name) {
        return new BadInputException(
                folder.resolve(name) + " was not written by mobigraph, or has been changed since, so"
                        + " nothing was written. Move it, or give another folder.");
    }

    private static String checksum(Path file) throws IOException {
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
