package plankton.engine.internal.io;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/**
 * Named arrays of numbers and of bytes, and the file that holds them. All is big-endian:
 *
 * <pre>
 * "PLANKTON"  int32 version  int32 entries  entry...  int32 CRC-32 of all before
 * entry: int32 length, name in UTF-8, 'D' or 'B', int32 count, that many doubles or bytes
 * </pre>
 */
public record Checkpoint(Map<String, double[]> numbers, Map<String, byte[]> bytes) {
    /** Raise this, and go on reading the old one, whenever the meaning of an entry changes. */
    public static final int VERSION = 2;

    private static final long MAGIC = 0x504c414e4b544f4eL;
    private static final int SMALLEST = 20;
    private static final int CHUNK = 1 << 13;

    /** A checkpoint that is whole, but newer than this release. */
    public static final class TooNewException extends IOException {
        private static final long serialVersionUID = 1L;

        TooNewException(int version) {
            super("it has version " + version + ", and this release of Plankton reads up to version " + VERSION);
        }
    }

    /** A file that is not a whole checkpoint. */
    public static final class DamagedException extends IOException {
        private static final long serialVersionUID = 1L;

        public DamagedException(String reason, Throwable cause) {
            super(reason, cause);
        }
    }

    public Checkpoint() {
        this(new TreeMap<>(), new TreeMap<>());
    }

    /** Makes this the checkpoint of a folder, and keeps the one before. A failure leaves both as they were. */
    public void saveIn(Path folder) throws IOException {
        Path latest = folder.resolve(Layout.CHECKPOINT);
        Path draft = AtomicFile.draft(latest, this::writeTo);
        if (Files.exists(latest)) {
            AtomicFile.move(latest, folder.resolve(Layout.PREVIOUS_CHECKPOINT));
        }
        AtomicFile.move(draft, latest);
    }

    private void writeTo(FileChannel channel) throws IOException {
        CRC32 checksum = new CRC32();
        DataOutputStream out = new DataOutputStream(
                new CheckedOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel)), checksum));
        out.writeLong(MAGIC);
        out.writeInt(VERSION);
        out.writeInt(numbers.size() + bytes.size());
        ByteBuffer chunk = ByteBuffer.allocate(CHUNK * Double.BYTES);
        for (Map.Entry<String, double[]> entry : numbers.entrySet()) {
            double[] values = entry.getValue();
            writeHeading(out, entry.getKey(), 'D', values.length);
            for (int done = 0; done < values.length; done += CHUNK) {
                int count = Math.min(CHUNK, values.length - done);
                chunk.asDoubleBuffer().put(values, done, count);
                out.write(chunk.array(), 0, count * Double.BYTES);
            }
        }
        for (Map.Entry<String, byte[]> entry : bytes.entrySet()) {
            writeHeading(out, entry.getKey(), 'B', entry.getValue().length);
            out.write(entry.getValue());
        }
        out.writeInt((int) checksum.getValue());
        out.flush();
        channel.force(true);
    }

    private static void writeHeading(DataOutputStream out, String name, char kind, int count) throws IOException {
        byte[] text = name.getBytes(StandardCharsets.UTF_8);
        out.writeInt(text.length);
        out.write(text);
        out.writeByte(kind);
        out.writeInt(count);
    }

    /** Reads a file, and trusts no length in it before the checksum has passed. */
    public static Checkpoint read(Path file) throws IOException {
        long size = Files.size(file);
        requireWhole(file, size);
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            in.skipNBytes(Long.BYTES);
            int version = in.readInt();
            if (version > VERSION) {
                throw new TooNewException(version);
            }
            Checkpoint checkpoint = new Checkpoint();
            for (int left = readCount(in, size); left > 0; left--) {
                String name = new String(in.readNBytes(readCount(in, size)), StandardCharsets.UTF_8);
                if (in.readByte() == 'D') {
                    checkpoint.numbers.put(name, readDoubles(in, readCount(in, size / Double.BYTES)));
                } else {
                    checkpoint.bytes.put(name, in.readNBytes(readCount(in, size)));
                }
            }
            return checkpoint;
        } catch (EOFException e) {
            throw new DamagedException("it is cut short", e);
        }
    }

    private static void requireWhole(Path file, long size) throws IOException {
        try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
            if (size < SMALLEST || in.readLong() != MAGIC) {
                throw new DamagedException("it does not start as a checkpoint does", null);
            }
            in.skipNBytes(size - Long.BYTES - Integer.BYTES);
            if (in.readInt()
                    != (int) TableFile.checksumOf(file, size - Integer.BYTES).getValue()) {
                throw new DamagedException("its checksum is wrong", null);
            }
        }
    }

    private static int readCount(DataInputStream in, long most) throws IOException {
        int count = in.readInt();
        if (count < 0 || count > most) {
            throw new DamagedException("it states an impossible length", null);
        }
        return count;
    }

    private static double[] readDoubles(DataInputStream in, int length) throws IOException {
        double[] values = new double[length];
        byte[] chunk = new byte[Math.min(CHUNK, length) * Double.BYTES];
        for (int done = 0; done < length; done += CHUNK) {
            int count = Math.min(CHUNK, length - done);
            in.readFully(chunk, 0, count * Double.BYTES);
            ByteBuffer.wrap(chunk).asDoubleBuffer().get(values, done, count);
        }
        return values;
    }
}
