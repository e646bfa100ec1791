package plankton.engine.internal.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Builds one VTK XML PolyData file, with its arrays appended raw and little-endian. */
final class PolyData {
    static final String APPENDED = "<AppendedData encoding=\"raw\">\n_";

    private final StringBuilder xml = new StringBuilder("""
            <?xml version="1.0"?>
            <VTKFile type="PolyData" version="1.0" byte_order="LittleEndian" header_type="UInt64">
            <PolyData>
            """);
    private final List<ByteBuffer> arrays = new ArrayList<>();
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
        int tuples = components[0].length;
        int width = components.length == 2 ? 3 : components.length;
        int length = Math.multiplyExact(tuples, width * type.bytes);
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES + length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.putLong(length);
        for (int i = 0; i < tuples; i++) {
            for (int c = 0; c < width; c++) {
                double value = c < components.length ? components[c][i] : 0;
                switch (type) {
                    case Float64 -> bytes.putDouble(value);
                    case Float32 -> bytes.putFloat((float) value);
                    case Int32 -> bytes.putInt((int) value);
                }
            }
        }
        tag("<DataArray type=\"" + type + "\" Name=\"" + name + "\" NumberOfComponents=\"" + width
                + "\" NumberOfTuples=\"" + tuples + "\" format=\"appended\" offset=\"" + offset + "\"/>");
        arrays.add(bytes.flip());
        offset += bytes.limit();
        return this;
    }

    void write(Path file) throws IOException {
        Path draft = AtomicFile.draft(file, channel -> {
            AtomicFile.writeFully(channel, StandardCharsets.US_ASCII.encode(xml + "</PolyData>\n" + APPENDED));
            for (ByteBuffer array : arrays) {
                AtomicFile.writeFully(channel, array);
            }
            AtomicFile.writeFully(channel, StandardCharsets.US_ASCII.encode("\n</AppendedData>\n</VTKFile>\n"));
        });
        AtomicFile.move(draft, file);
    }
}
