package plankton.engine.internal.io;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** A CSV file that grows during a run, and can be cut back to where it was at a checkpoint. */
public final class TableFile implements Closeable {
    private final FileChannel channel;
    private final OpenFile identity;
    private final CRC32 checksum;

    /** How much of a table had been written, and the checksum of that much. */
    public record Mark(long length, long checksum) {
        public static final Mark EMPTY = new Mark(0, 0);
    }

    /** Opens a table, which must {@link #startsWith} the mark, and drops all that follows the mark. */
    public TableFile(Path file, Mark mark) throws IOException {
        checksum = checksumOf(file, mark.length());
        channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        channel.truncate(mark.length()).position(mark.length());
        identity = new OpenFile(file);
    }

    /** Whether the file still begins with the bytes that it had at the mark. */
    public static boolean startsWith(Path file, Mark mark) throws IOException {
        return Files.isRegularFile(file)
                && Files.size(file) >= mark.length()
                && checksumOf(file, mark.length()).getValue() == mark.checksum();
    }

    /** Adds whole rows, which reach the file at once so that it can be watched. */
    public void append(CharSequence rows) throws IOException {
        byte[] bytes = rows.toString().getBytes(StandardCharsets.UTF_8);
        AtomicFile.writeFully(channel, ByteBuffer.wrap(bytes));
        checksum.update(bytes);
    }

    public void requireInPlace() throws IOException {
        identity.requireInPlace(channel.position());
    }

    /** Forces the rows so far to the disk. */
    public Mark mark() throws IOException {
        channel.force(false);
        return new Mark(channel.position(), checksum.getValue());
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    static CRC32 checksumOf(Path file, long length) throws IOException {
        CRC32 checksum = new CRC32();
        if (length > 0) {
            try (InputStream in = new CheckedInputStream(Files.newInputStream(file), checksum)) {
                byte[] chunk = new byte[1 << 16];
                long left = length;
                while (left > 0) {
                    int read = in.read(chunk, 0, (int) Math.min(chunk.length, left));
                    if (read < 0) {
                        throw new EOFException(file.toString());
                    }
                    left -= read;
                }
            }
        }
        return checksum;
    }
}
