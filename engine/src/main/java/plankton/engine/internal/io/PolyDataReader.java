package plankton.engine.internal.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the arrays of a file that {@link PolyData} wrote. It is no general VTK reader. */
final class PolyDataReader {
    private static final int LONGEST_HEADER = 1 << 13;
    private static final Pattern ARRAY = Pattern.compile("<DataArray type=\"(\\w+)\" Name=\"(\\w+)\""
            + " NumberOfComponents=\"(\\d+)\" NumberOfTuples=\"(\\d+)\" format=\"appended\" offset=\"(\\d+)\"/>");

    private final ByteBuffer bytes;
    private final Map<String, Entry> entries = new HashMap<>();

    private record Entry(PolyData.Type type, int width, int tuples, int start) {}

    PolyDataReader(Path file) throws IOException {
        bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        String header = StandardCharsets.ISO_8859_1
                .decode(bytes.slice(0, Math.min(LONGEST_HEADER, bytes.limit())))
                .toString();
        int data = header.indexOf(PolyData.APPENDED) + PolyData.APPENDED.length();
        Matcher array = ARRAY.matcher(header);
        while (array.find()) {
            Entry entry = new Entry(
                    PolyData.Type.valueOf(array.group(1)),
                    Integer.parseInt(array.group(3)),
                    Integer.parseInt(array.group(4)),
                    data + Integer.parseInt(array.group(5)) + Long.BYTES);
            if (entry.start + (double) entry.tuples * Math.max(1, entry.width) * entry.type.bytes > bytes.limit()) {
                throw new IOException("it is cut short");
            }
            entries.put(array.group(2), entry);
        }
    }

    boolean has(String name) {
        return entries.containsKey(name);
    }

    /** One component of an array. */
    double[] component(String name, int component) throws IOException {
        Entry entry = entries.get(name);
        if (entry == null) {
            throw new IOException("it has no array '" + name + "'");
        }
        double[] values = new double[entry.tuples];
        for (int i = 0; i < values.length; i++) {
            int at = entry.start + (i * entry.width + component) * entry.type.bytes;
            values[i] = switch (entry.type) {
                case Float64 -> bytes.getDouble(at);
                case Float32 -> bytes.getFloat(at);
                case Int32 -> bytes.getInt(at);
            };
        }
        return values;
    }
}
