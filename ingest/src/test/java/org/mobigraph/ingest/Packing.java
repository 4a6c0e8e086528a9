package org.mobigraph.ingest;

import blue.strategic.parquet.ParquetWriter;
import com.github.luben.zstd.Zstd;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.parquet.schema.MessageTypeParser;
import org.dhatim.fastexcel.Worksheet;

/** One small table of flows in each form of file. */
enum Packing {
    GZIP,
    ZSTD,
    ZIP,
    XLSX,
    PARQUET;

    static final String CSV = "origin,destination,trips,date\n01,NA,1.234,2020-03-02\nNA,01,1200,2020-03-13\n";
    static final List<String> FLOWS = List.of("01 NA 1.234 2020-03-02", "NA 01 1200 2020-03-13");

    byte[] bytes(Path scratch) throws IOException {
        return switch (this) {
            case GZIP -> FlowFolder.gzip(CSV.getBytes(StandardCharsets.UTF_8));
            case ZSTD -> Zstd.compress(CSV.getBytes(StandardCharsets.UTF_8));
            case ZIP ->
                zip(Map.of(
                        "README.md",
                        new byte[1],
                        "__MACOSX/._flows.csv",
                        new byte[1],
                        "data/flows.csv.gz",
                        GZIP.bytes(scratch)));
            case XLSX -> workbook("Flows");
            case PARQUET -> parquet(scratch.resolve(UUID.randomUUID() + ".parquet"));
        };
    }

    static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    /** With a sheet of notes first, and typed cells. */
    static byte[] workbook(String... sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("About").value(0, 0, "Synthetic flows");
            for (String name : sheets) {
                Worksheet sheet = book.newWorksheet(name);
                IntStream.range(0, 4).forEach(column -> sheet.value(1, column, CSV.split("[,\n]")[column]));
                for (int row = 0; row < 2; row++) {
                    sheet.value(2 + row, row, 1);
                    sheet.style(2 + row, row).format("00").set();
                    sheet.value(2 + row, 1 - row, "NA");
                    sheet.value(2 + row, 2, row == 0 ? 1.234 : 1200);
                    sheet.value(2 + row, 3, LocalDate.of(2020, 3, 2 + 11 * row));
                    sheet.style(2 + row, 3).format("dd/mm/yy").set();
                }
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] parquet(Path file) throws IOException {
        String schema = "message flows { required binary origin (STRING); required binary destination (STRING);"
                + " required double trips; required int32 date (DATE); }";
        try (ParquetWriter<String[]> writer =
                ParquetWriter.writeFile(MessageTypeParser.parseMessageType(schema), file.toFile(), (row, out) -> {
                    out.write("origin", row[0]);
                    out.write("destination", row[1]);
                    out.write("trips", Double.parseDouble(row[2]));
                    out.write("date", (int) LocalDate.parse(row[3]).toEpochDay());
                })) {
            for (String flow : FLOWS) {
                writer.write(flow.split(" "));
            }
        }
        return Files.readAllBytes(file);
    }
}
