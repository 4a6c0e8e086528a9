package org.mobigraph.ingest.internal.rows;

import blue.strategic.parquet.ParquetReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnReadStore;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.files.Source;

/** A Parquet file as rows of text under the names of its columns. Nested columns are passed over. */
final class ParquetRows implements Rows {

    private final ParquetFileReader reader;
    private final MessageType flat;
    private final List<Function<ColumnReader, String>> writers;
    private List<ColumnReader> columns = List.of();
    private long leftInGroup;
    private long line;

    private ParquetRows(Source source, Path file, Notes notes) throws IOException {
        reader = ParquetFileReader.open(
                ParquetReader.makeInputFile(file.toFile()),
                ParquetReadOptions.builder(new PlainParquetConfiguration())
                        .withCodecFactory(new ParquetCodecs())
                        .usePageChecksumVerification()
                        .build());
        Optional<?> unknown = reader.getRowGroups().stream()
                .flatMap(group -> group.getColumns().stream())
                .map(chunk -> chunk.getCodec())
                .filter(codec -> !ParquetCodecs.KNOWN.contains(codec))
                .findAny();
        if (unknown.isPresent()) {
            reader.close();
            throw source.problem(
                    "Parquet packed with " + unknown.get() + " cannot be read. Save it with snappy, gzip or zstd.");
        }
        ParquetFooter footer = new ParquetFooter(reader.getFileMetaData().getKeyValueMetaData());
        flat = new MessageType(
                "flat",
                withLabelsFirst(
                        reader.getFileMetaData().getSchema().getFields().stream()
                                .filter(field -> field.isPrimitive() && !field.isRepetition(Type.Repetition.REPEATED))
                                .toList(),
                        footer.index,
                        reader.getRecordCount()));
        writers = flat.getFields().stream()
                .map(field -> ParquetCells.of(field.asPrimitiveType(), footer, source, notes))
                .toList();
        reader.setRequestedSchema(flat);
    }

    /** pandas writes its index last. Beside nothing but numbers, it holds the labels of a matrix's rows. */
    private static List<Type> withLabelsFirst(List<Type> fields, List<String> index, long rows) {
        Map<Boolean, List<Type>> labels =
                fields.stream().collect(Collectors.partitioningBy(field -> index.contains(field.getName())));
        List<Type> others = labels.getOrDefault(false, List.of());
        boolean numbers = others.stream()
                .map(Type::asPrimitiveType)
                .allMatch(field -> field.getPrimitiveTypeName().javaType.isPrimitive());
        return index.size() == 1
                        && numbers
                        && (rows <= 2L * others.size()
                                || labels.getOrDefault(true, List.of()).stream()
                                        .noneMatch(field -> field.asPrimitiveType()
                                                .getPrimitiveTypeName()
                                                .javaType
                                                .isPrimitive()))
                ? Stream.concat(labels.getOrDefault(true, List.of()).stream(), others.stream())
                        .toList()
                : fields;
    }

    static Reading reading(Source source, Notes notes) throws IOException {
        Path file = source.file();
        Reading.Opener opener = () -> Source.guarded(() -> new ParquetRows(source, file, notes));
        return new Reading(TableFile.firstRows(opener.open()), opener, Reading.Marks.POINT);
    }

    @Override
    public @Nullable Row next() throws IOException {
        if (line++ == 0) {
            return new Row(
                    0,
                    flat.getFields().stream()
                            .map(Type::getName)
                            .map(name -> name.matches("__index_level_\\d+__") ? "" : name)
                            .toList());
        }
        if (leftInGroup == 0 && !Source.guarded(this::nextGroup)) {
            return null;
        }
        leftInGroup--;
        return new Row(line - 1, Source.guarded(() -> IntStream.range(0, columns.size())
                .mapToObj(this::take)
                .toList()));
    }

    private boolean nextGroup() throws IOException {
        PageReadStore group = reader.readNextRowGroup();
        if (group != null) {
            ColumnReadStore store = new ColumnReadStoreImpl(
                    group,
                    new DummyRecordConverter(flat).getRootConverter(),
                    flat,
                    reader.getFileMetaData().getCreatedBy());
            columns = flat.getColumns().stream().map(store::getColumnReader).toList();
            leftInGroup = group.getRowCount();
        }
        return group != null;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private String take(int index) {
        ColumnReader column = columns.get(index);
        boolean present =
                column.getCurrentDefinitionLevel() == column.getDescriptor().getMaxDefinitionLevel();
        String text = present ? writers.get(index).apply(column) : "";
        column.consume();
        return text;
    }
}
