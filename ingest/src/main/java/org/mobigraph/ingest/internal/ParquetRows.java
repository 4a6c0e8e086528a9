package org.mobigraph.ingest.internal;

import static java.util.Objects.requireNonNull;

import blue.strategic.parquet.Hydrator;
import blue.strategic.parquet.HydratorSupplier;
import blue.strategic.parquet.ParquetReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.hadoop.metadata.ParquetMetadata;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/** A Parquet file as rows of text under the names of its columns. Nested columns are passed over. */
final class ParquetRows implements Rows {
    private static final long JULIAN_DAY_OF_1970 = 2_440_588;
    private static final Set<CompressionCodecName> CODECS =
            EnumSet.of(CompressionCodecName.UNCOMPRESSED, CompressionCodecName.SNAPPY, CompressionCodecName.ZSTD);

    private final Map<String, PrimitiveType> columns = new LinkedHashMap<>();
    private final ParquetReader<List<String>, List<String>> reader;
    private long line;

    private ParquetRows(Source source, Path file) throws IOException {
        ParquetMetadata metadata = ParquetReader.readMetadata(file.toFile());
        metadata.getBlocks().stream()
                .flatMap(block -> block.getColumns().stream())
                .filter(chunk -> !CODECS.contains(chunk.getCodec()))
                .findAny()
                .ifPresent(chunk -> {
                    throw source.problem("Parquet packed with " + chunk.getCodec()
                            + " cannot be read. Save it with snappy, which is usual, or zstd.");
                });
        metadata.getFileMetaData().getSchema().getFields().stream()
                .filter(field -> field.isPrimitive() && !field.isRepetition(Type.Repetition.REPEATED))
                .forEach(field -> columns.put(field.getName(), field.asPrimitiveType()));
        reader = ParquetReader.spliterator(file.toFile(), HydratorSupplier.constantly(new Texts()), columns.keySet());
    }

    static Reading reading(Source source) throws IOException {
        Path file = source.file();
        Reading.Opener opener = () -> Source.guarded(() -> new ParquetRows(source, file));
        return new Reading(TableFile.firstRows(opener.open()), opener, Reading.Marks.POINT);
    }

    @Override
    public @Nullable Row next() throws IOException {
        if (line++ == 0) {
            return new Row(0, List.copyOf(columns.keySet()));
        }
        List<String> cells = new ArrayList<>();
        return Source.guarded(() -> reader.tryAdvance(cells::addAll)) ? new Row(line - 1, cells) : null;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private static String text(PrimitiveType type, @Nullable Object value) {
        if (value == null || (value instanceof Number number && Double.isNaN(number.doubleValue()))) {
            return "";
        }
        if (type.getPrimitiveTypeName() == PrimitiveType.PrimitiveTypeName.INT96) {
            // Spark's timestamps, which arrive in hexadecimal: nanoseconds, then the Julian day.
            ByteBuffer bytes = ByteBuffer.wrap(
                            HexFormat.of().parseHex(value.toString().substring(2)))
                    .order(ByteOrder.LITTLE_ENDIAN);
            return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(LocalDateTime.ofEpochSecond(
                    bytes.getLong() / 1_000_000_000 + (bytes.getInt() - JULIAN_DAY_OF_1970) * 86_400,
                    0,
                    ZoneOffset.UTC));
        }
        String text = value instanceof Integer whole
                ? type.stringifier().stringify(whole.intValue())
                : value instanceof Long whole
                        ? type.stringifier().stringify(whole.longValue())
                        : value instanceof Number number && Double.isFinite(number.doubleValue())
                                ? new BigDecimal(value.toString())
                                        .stripTrailingZeros()
                                        .toPlainString()
                                : value.toString();
        LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
        boolean isTime = meaning instanceof LogicalTypeAnnotation.TimestampLogicalTypeAnnotation
                || meaning instanceof LogicalTypeAnnotation.TimeLogicalTypeAnnotation;
        return isTime ? text.substring(0, text.indexOf('.')) : text.strip();
    }

    private final class Texts implements Hydrator<List<String>, List<String>> {
        @Override
        public List<String> start() {
            return new ArrayList<>(columns.size());
        }

        @Override
        public List<String> add(List<String> cells, String column, @Nullable Object value) {
            cells.add(text(requireNonNull(columns.get(column)), value));
            return cells;
        }

        @Override
        public List<String> finish(List<String> cells) {
            return cells;
        }
    }
}
