package org.mobigraph.graph.internal.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.luben.zstd.ZstdCompressCtx;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestOutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;
import org.mobigraph.graph.internal.Database;
import org.mobigraph.graph.internal.Tx;

/** Gathers nodes with the same labels, and relationships of one type, into blocks, and writes those. */
final class BackupOutput implements AutoCloseable {
    private static final int BLOCK_BYTES = 1 << 20;
    private static final int MOST_OPEN_BLOCKS = 64;

    private final DigestOutputStream checked;
    private final DataOutputStream out;
    private final ZstdCompressCtx packer = new ZstdCompressCtx().setLevel(1).setChecksum(true);
    private final Map<List<String>, Block> open = new LinkedHashMap<>();

    /** By Neo4j's id: a node's place in the file, by which relationships name it. */
    private final LongIntHashMap numbers = new LongIntHashMap();

    private byte kind = BackupFormat.NODES;

    private static final class Block {
        final BlockWriter bytes = new BlockWriter();
        final LongArrayList ids = new LongArrayList();
    }

    BackupOutput(OutputStream file) throws IOException {
        checked = new DigestOutputStream(file, BackupFormat.checksum());
        out = new DataOutputStream(checked);
        out.write((BackupFormat.FIRST_WORDS + BackupFormat.VERSION + "\n").getBytes(UTF_8));
    }

    void node(Tx.AnyNode node) {
        List<String> labels = node.labels().stream().sorted().toList();
        add(labels, node.id(), bytes -> bytes.props(node.props()));
    }

    /** Ends the nodes, and gives their ids in ascending order. */
    long[] beginLinks() {
        writeAll();
        kind = BackupFormat.LINKS;
        return numbers.keySet().toSortedArray();
    }

    /** One that has an end outside the file is left out. */
    void link(Tx.AnyLink link) {
        int from = numbers.getIfAbsent(link.from(), -1);
        int to = numbers.getIfAbsent(link.to(), -1);
        if (from >= 0 && to >= 0) {
            add(List.of(link.type()), link.id(), bytes -> bytes.count(from)
                    .count(to)
                    .props(link.props()));
        }
    }

    private void add(List<String> names, long id, Consumer<BlockWriter> content) {
        Block block = open.get(names);
        if (block == null) {
            if (open.size() == MOST_OPEN_BLOCKS) {
                writeAll();
            }
            block = new Block();
            block.bytes.names(names);
            open.put(names, block);
        }
        content.accept(block.bytes);
        block.ids.add(id);
        if (block.ids.size() == Database.BATCH || block.bytes.size() >= BLOCK_BYTES) {
            write(block);
            open.remove(names);
        }
    }

    private void writeAll() {
        open.values().forEach(this::write);
        open.clear();
    }

    private void write(Block block) {
        if (kind == BackupFormat.NODES) {
            for (long id : block.ids.toArray()) {
                numbers.put(id, numbers.size());
            }
        }
        byte[] packed = packer.compress(block.bytes.toArray());
        try {
            out.writeByte(kind);
            out.writeInt(block.bytes.size());
            out.writeInt(packed.length);
            out.write(packed);
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    void finish() throws IOException {
        writeAll();
        out.write(checked.getMessageDigest().digest());
        out.flush();
    }

    @Override
    public void close() {
        packer.close();
    }
}
