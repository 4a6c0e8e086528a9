package org.mobigraph.graph.internal.backup;

import com.github.luben.zstd.Zstd;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.graph.Dataset;
import org.mobigraph.graph.internal.Contents;
import org.mobigraph.graph.internal.Props;
import org.mobigraph.graph.internal.Schema;
import org.mobigraph.graph.internal.site.Catalog;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.internal.Memory;
import org.mobigraph.model.internal.arrays.IntList;

/** A backup that has been checked from its first byte to its last. Its blocks are read when they are asked for. */
public final class BackupFile implements AutoCloseable {
    private static final Pattern FIRST_LINE = Pattern.compile(BackupFormat.FIRST_WORDS + "(\\d{1,9})\n");
    private static final int FIRST_LINE_BYTES = 40;
    private static final int CHUNK_BYTES = 1 << 20;

    /** A block ends at a megabyte, and goes beyond that only by its last node. */
    private static final int MOST_BLOCK_BYTES = 1 << 29;

    /** What a byte of a block may take as objects. */
    private static final double MEMORY_A_BYTE = 16;

    private final Path path;
    private final FileChannel file;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Dataset> datasets = new ArrayList<>();
    private long nodeCount;
    private long linkCount;

    private record Block(byte kind, long position, int packedSize, int size) {}

    private BackupFile(Path path, FileChannel file) {
        this.path = path;
        this.file = file;
    }

    /** A file that is cut off, altered, newer or no backup at all is bad input. */
    public static BackupFile open(Path path) throws IOException {
        if (!Files.isRegularFile(path)) {
            throw new BadInputException(
                    Files.isDirectory(path)
                            ? path
                                    + " is a folder, and a backup is one file. To use a store's folder, name"
                                    + " it with ‹db›."
                            : "There is no file " + path + ".");
        }
        BackupFile backup = new BackupFile(path, FileChannel.open(path));
        try {
            backup.check();
            return backup;
        } catch (IOException | RuntimeException e) {
            backup.close();
            throw e;
        }
    }

    private void check() throws IOException {
        Matcher line = FIRST_LINE.matcher(new String(
                read(0, (int) Math.min(file.size(), FIRST_LINE_BYTES)).array(), StandardCharsets.ISO_8859_1));
        if (!line.lookingAt()) {
            throw new BadInputException(
                    path + " is not a mobigraph backup, or its start is damaged. Nothing was changed.");
        }
        if (Long.parseLong(line.group(1)) > BackupFormat.VERSION) {
            throw new BadInputException(
                    path + " is a backup of format " + line.group(1) + ", and this mobigraph reads up to "
                            + BackupFormat.VERSION + ". Nothing was changed; use a newer mobigraph.");
        }
        long end = file.size() - BackupFormat.CHECKSUM_BYTES;
        if (end < line.end() || !checksum(end).equals(read(end, BackupFormat.CHECKSUM_BYTES))) {
            throw new BadInputException(
                    path + " is cut off or altered: its checksum does not match. Nothing was changed."
                            + " Copy the file again, or make a new backup.");
        }
        findBlocks(line.end(), end);
        try {
            checkNodes();
            linkSets().forEach(links -> linkCount += links.count());
        } catch (UncheckedIOException e) {
            throw e;
        } catch (RuntimeException e) {
            throw malformed(e);
        }
    }

    private ByteBuffer checksum(long end) throws IOException {
        MessageDigest digest = BackupFormat.checksum();
        for (long at = 0; at < end; at += CHUNK_BYTES) {
            digest.update(read(at, (int) Math.min(CHUNK_BYTES, end - at)));
        }
        return ByteBuffer.wrap(digest.digest());
    }

    private void findBlocks(long start, long end) throws IOException {
        for (long at = start; at < end; ) {
            ByteBuffer head = read(at, BackupFormat.BLOCK_HEAD_BYTES);
            byte kind = head.get();
            int size = head.getInt();
            Block block = new Block(kind, at + BackupFormat.BLOCK_HEAD_BYTES, head.getInt(), size);
            at = block.position + block.packedSize;
            if ((kind != BackupFormat.NODES && kind != BackupFormat.LINKS)
                    || size < 0
                    || size > MOST_BLOCK_BYTES
                    || block.packedSize < 0
                    || at > end) {
                throw malformed(null);
            }
            Memory.require(MEMORY_A_BYTE * size + block.packedSize, "Reading " + path);
            blocks.add(block);
        }
    }

    /** Whatever is restored must let the store list its data sets, or no later command could drop it. */
    private void checkNodes() {
        List<Props> heads = new ArrayList<>();
        Map<String, List<Props>> weeks = new HashMap<>();
        for (Contents.Nodes nodes : nodeSets()) {
            require(Collections.disjoint(nodes.labels(), BackupFormat.LEFT_OUT));
            nodeCount += nodes.count();
            for (int index = 0; index < nodes.count(); index++) {
                Props props = nodes.props().apply(index);
                String owner = BackupFormat.claimedBy(nodes.labels(), props);
                if (BackupFormat.isDataset(nodes.labels(), props)) {
                    heads.add(props);
                } else if (owner != null && nodes.labels().contains(Schema.WEEK)) {
                    weeks.computeIfAbsent(owner, name -> new ArrayList<>()).add(props);
                }
            }
        }
        for (Props head : heads) {
            Dataset dataset = Catalog.entry(head, weeks.getOrDefault(head.text(Schema.NAME), List.of()))
                    .dataset();
            Dataset.checkName(dataset.name());
            require(dataset.weeks().isEmpty() == (dataset.kind() == Dataset.Kind.VISITS));
            datasets.add(dataset);
        }
        require(names().size() == datasets.size());
        datasets.sort(Comparator.comparing(Dataset::name));
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw new IllegalArgumentException("the graph is not that of a store");
        }
    }

    private BadInputException malformed(@Nullable RuntimeException cause) {
        String message = path + " is not a backup as mobigraph writes them. Nothing was changed.";
        return cause == null ? new BadInputException(message) : new BadInputException(message, cause);
    }

    public List<Dataset> datasets() {
        return List.copyOf(datasets);
    }

    Set<String> names() {
        return datasets.stream().map(Dataset::name).collect(Collectors.toSet());
    }

    long nodeCount() {
        return nodeCount;
    }

    public long linkCount() {
        return linkCount;
    }

    Iterable<Contents.Nodes> nodeSets() {
        return () -> contents(BackupFormat.NODES)
                .map(in -> {
                    List<String> labels = in.names();
                    List<Props> nodes = new ArrayList<>();
                    while (in.hasMore()) {
                        nodes.add(in.props());
                    }
                    return new Contents.Nodes(labels, nodes.size(), nodes::get);
                })
                .iterator();
    }

    Iterable<Contents.Links> linkSets() {
        return () -> contents(BackupFormat.LINKS)
                .map(in -> {
                    String type = in.names().get(0);
                    IntList ends = new IntList();
                    List<Props> links = new ArrayList<>();
                    while (in.hasMore()) {
                        ends.add(in.below(nodeCount));
                        ends.add(in.below(nodeCount));
                        links.add(in.props());
                    }
                    return new Contents.Links(
                            type, links.size(), link -> ends.get(2 * link), link -> ends.get(2 * link + 1), links::get);
                })
                .iterator();
    }

    private Stream<BlockReader> contents(byte kind) {
        return blocks.stream().filter(block -> block.kind == kind).map(block -> {
            try {
                return new BlockReader(
                        Zstd.decompress(read(block.position, block.packedSize).array(), block.size));
            } catch (IOException e) {
                throw new UncheckedIOException(e.getMessage(), e);
            }
        });
    }

    private ByteBuffer read(long position, int size) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(size);
        while (bytes.hasRemaining()) {
            if (file.read(bytes, position + bytes.position()) < 0) {
                throw new EOFException(path + " got shorter while it was read.");
            }
        }
        return bytes.flip();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
