package plankton.engine.internal.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Builds one VTK XML PolyData file, with its arrays appended raw and little-endian. */
final class PolyData {
    static final String APPENDED = "<AppendedData encoding=\"raw\">\n_";

    private static final int CHUNK = 1 << 16;

    private final StringBuilder xml = new StringBuilder("""
            <?xml version="1.0"?>
            <VTKFile type="PolyData" version="1.0" byte_order="LittleEndian" header_type="UInt64">
            <PolyData>
            """);
    private final List<DataArray> arrays = new ArrayList<>();
    private long offset;

    /** The types of array that are written, named as VTK names them. */
    enum Type {
        Float64(8),
        Float32(4),
        Int32(4);

        final int bytes;

        Type(int bytes) {
            this.bytes = bytes;
        }
    }

    /** Adds a line of XML. No text of the user's goes in here. */
    PolyData tag(String tag) {
        xml.append(tag).append('\n');
        return this;
    }

    /** Adds an array from its components. A vector in the plane gets a third component of zero. */
    PolyData array(String name, Type type, double[]... components) {
        DataArray array = new DataArray(type, components);
        tag("<DataArray type=\"" + type + "\" Name=\"" + name + "\" NumberOfComponents=\"" + array.width()
                + "\" NumberOfTuples=\"" + array.tuples() + "\" format=\"appended\" offset=\"" + offset + "\"/>");
        arrays.add(array);
        offset += Long.BYTES + array.bytes();
        return this;
    }

    void write(Path file) throws IOException {
        Path draft = AtomicFile.draft(file, channel -> {
            AtomicFile.writeFully(channel, StandardCharsets.US_ASCII.encode(xml + "</PolyData>\n" + APPENDED));
            ByteBuffer chunk = ByteBuffer.allocate(CHUNK).order(ByteOrder.LITTLE_ENDIAN);
            for (DataArray array : arrays) {
                array.write(channel, chunk);
            }
            AtomicFile.writeFully(channel, StandardCharsets.US_ASCII.encode("\n</AppendedData>\n</VTKFile>\n"));
        });
        AtomicFile.move(draft, file);
    }

    private static final class DataArray {
        private final Type type;
        private final double[][] components;

        DataArray(Type type, double[][] components) {
            this.type = type;
            this.components = components;
        }

        int tuples() {
            return components[0].length;
        }

        int width() {
            return components.length == 2 ? 3 : components.length;
        }

        long bytes() {
            return (long) tuples() * width() * type.bytes;
        }

        /** A chunk at a time, so that a frame is never held twice. */
        void write(FileChannel channel, ByteBuffer chunk) throws IOException {
            chunk.clear().putLong(bytes());
            for (int i = 0; i < tuples(); i++) {
                if (chunk.remaining() < width() * type.bytes) {
                    AtomicFile.writeFully(channel, chunk.flip());
                    chunk.clear();
                }
                putTuple(i, chunk);
            }
            AtomicFile.writeFully(channel, chunk.flip());
        }

        private void putTuple(int i, ByteBuffer chunk) {
            for (int c = 0; c < width(); c++) {
                double value = c < components.length ? components[c][i] : 0;
                switch (type) {
                    case Float64 -> chunk.putDouble(value);
                    case Float32 -> chunk.putFloat((float) value);
                    case Int32 -> chunk.putInt((int) value);
                }
            }
        }
    }
}
