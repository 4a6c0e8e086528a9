package org.mobigraph.ingest.internal.rows;

import com.github.luben.zstd.ZstdInputStream;
import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;

/** Unpacks Parquet's pages. Parquet's own codecs need Hadoop for gzip. */
final class ParquetCodecs implements CompressionCodecFactory {
    static final Set<CompressionCodecName> KNOWN = Set.of(
            CompressionCodecName.UNCOMPRESSED,
            CompressionCodecName.SNAPPY,
            CompressionCodecName.GZIP,
            CompressionCodecName.ZSTD,
            CompressionCodecName.LZ4,
            CompressionCodecName.LZ4_RAW);

    /** Pages are a few MB. A damaged header must not claim the whole heap. */
    private static final int LARGEST_PAGE = 1 << 28;

    @Override
    public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
        return new BytesInputDecompressor() {
            @Override
            public BytesInput decompress(BytesInput page, int size) throws IOException {
                return codec == CompressionCodecName.UNCOMPRESSED
                        ? page
                        : BytesInput.from(unpack(codec, page.toInputStream(), size));
            }

            @Override
            public void decompress(ByteBuffer page, int packedSize, ByteBuffer target, int size) {
                throw new UnsupportedOperationException("Pages are read on the heap");
            }

            @Override
            public void release() {}
        };
    }

    private static byte[] unpack(CompressionCodecName codec, InputStream page, int size) throws IOException {
        if (size < 0 || size > LARGEST_PAGE) {
            throw new IOException("a page claims " + size + " bytes");
        }
        byte[] unpacked =
                switch (codec) {
                    case GZIP -> fromStream(new GZIPInputStream(page), size);
                    case ZSTD -> fromStream(new ZstdInputStream(page), size);
                    case SNAPPY -> fromBlock(new SnappyDecompressor(), page.readAllBytes(), size);
                    case LZ4 -> fromHadoopOrBlock(page.readAllBytes(), size);
                    default -> fromBlock(new Lz4Decompressor(), page.readAllBytes(), size);
                };
        if (unpacked.length != size) {
            throw new IOException("a page is not of the size that it claims");
        }
        return unpacked;
    }

    /** Hadoop puts two sizes before each block, and other writers under the same name do not. */
    private static byte[] fromHadoopOrBlock(byte[] page, int size) {
        ByteBuffer blocks = ByteBuffer.wrap(page);
        ByteBuffer unpacked = ByteBuffer.allocate(size);
        while (blocks.remaining() > 2 * Integer.BYTES) {
            int length = blocks.getInt();
            int packed = blocks.getInt();
            if (length < 0 || length > unpacked.remaining() || packed < 0 || packed > blocks.remaining()) {
                return fromBlock(new Lz4Decompressor(), page, size);
            }
            byte[] block = new byte[packed];
            blocks.get(block);
            unpacked.put(fromBlock(new Lz4Decompressor(), block, length));
        }
        return unpacked.hasRemaining() ? fromBlock(new Lz4Decompressor(), page, size) : unpacked.array();
    }

    /** Reads to the end, so that the checksum is seen. */
    private static byte[] fromStream(InputStream in, int size) throws IOException {
        try (in) {
            return in.readNBytes(size + 1);
        }
    }

    private static byte[] fromBlock(Decompressor codec, byte[] block, int size) {
        byte[] unpacked = new byte[size];
        int length = codec.decompress(block, 0, block.length, unpacked, 0, size);
        return length == size ? unpacked : Arrays.copyOf(unpacked, length);
    }

    @Override
    public BytesInputCompressor getCompressor(CompressionCodecName codec) {
        throw new UnsupportedOperationException("Parquet is only read");
    }

    @Override
    public void release() {}
}
