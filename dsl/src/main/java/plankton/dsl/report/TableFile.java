package plankton.dsl.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import plankton.engine.internal.io.Csv;

/**
 * A result table of any length. One pass over the file counts its rows, and a second takes those that
 * the report has room for. Rows that are damaged are passed over.
 */
final class TableFile {
    private static final int NAME_COLUMN = 1;

    /** The rows of a file this small are kept, which spares a short run the second reading. */
    private static final long SMALL_BYTES = 1 << 20;

    final Path path;

    /** The rows of one body, wall or probe, or all the rows of a table without names. */
    final Map<String, Part> parts = new LinkedHashMap<>();

    private final boolean named;
    private final List<CSVRecord> kept = new ArrayList<>();
    private List<String> header = List.of();
    private long firstDamagedRow;
    private boolean torn;

    final class Part {
        final String name;
        int rows;

        /** The rest is known only for the first parts, up to a limit. */
        private CSVRecord first;

        private final BitSet varying = new BitSet();
        private String lastTime;
        private int[] wanted = {};
        private int[] columns = {};
        private double[][] values;
        private int passed;
        private int taken;

        private Part(String name) {
            this.name = name;
        }

        double lastTime() {
            return number(lastTime);
        }

        boolean varies(String column) {
            return varying.get(header.indexOf(column));
        }

        boolean isZero(String column) {
            return !varies(column) && number(first.get(header.indexOf(column))) == 0;
        }

        /** Says what {@link TableFile#take} is to keep. */
        void want(List<String> names, int[] rowIndices) {
            wanted = rowIndices;
            columns = names.stream().mapToInt(header::indexOf).toArray();
            values = new double[columns.length][wanted.length];
        }

        /** By column, in the order in which they were wanted. */
        double[][] values() {
            return values;
        }
    }

    /** Counts the rows, and notes which columns vary in the first {@code mostParts} parts. */
    TableFile(Path path, boolean named, int mostParts) throws IOException {
        this.path = path;
        this.named = named;
        torn = !endsInLineFeed();
        boolean isSmall = Files.size(path) <= SMALL_BYTES;
        scan(row -> {
            if (isSmall) {
                kept.add(row);
            }
            Part part = parts.computeIfAbsent(nameOf(row), Part::new);
            if (part.rows++ == 0 && parts.size() <= mostParts) {
                part.first = row;
            }
            part.lastTime = row.get(0);
            for (int i = part.varying.nextClearBit(0);
                    part.first != null && i < row.size();
                    i = part.varying.nextClearBit(i + 1)) {
                part.varying.set(i, !row.get(i).equals(part.first.get(i)));
            }
        });
    }

    /** Those that hold numbers. */
    List<String> columns() {
        return IntStream.range(0, header.size())
                .filter(i -> !named || i != NAME_COLUMN)
                .mapToObj(header::get)
                .toList();
    }

    /** Whether it stops in the middle of a row, as it may when a run is killed. */
    boolean isTorn() {
        return torn;
    }

    /** Counting the header as 1, or 0 if none is damaged. */
    long firstDamagedRow() {
        return firstDamagedRow;
    }

    /** Fills in the values that the parts want. */
    void take() throws IOException {
        if (kept.isEmpty()) {
            scan(this::take);
        } else {
            kept.forEach(this::take);
            kept.clear();
        }
    }

    private void take(CSVRecord row) {
        Part part = parts.get(nameOf(row));
        if (part != null && part.taken < part.wanted.length && part.passed++ == part.wanted[part.taken]) {
            for (int k = 0; k < part.columns.length; k++) {
                String cell = row.get(part.columns[k]);
                part.values[k][part.taken] = number(cell);
                if (!cell.isEmpty() && Double.isNaN(part.values[k][part.taken])) {
                    noteDamage(row.getRecordNumber());
                }
            }
            part.taken++;
        }
    }

    private void scan(Consumer<CSVRecord> action) throws IOException {
        try (CSVParser parser = CSVParser.parse(path, StandardCharsets.UTF_8, CSVFormat.RFC4180)) {
            try {
                for (Iterator<CSVRecord> rows = parser.iterator(); rows.hasNext(); ) {
                    CSVRecord row = rows.next();
                    if (torn && !rows.hasNext()) {
                        return;
                    } else if (row.getRecordNumber() == 1) {
                        header = row.stream().map(Csv::unguarded).toList();
                    } else if (row.size() == header.size() && (!named || row.size() > NAME_COLUMN)) {
                        action.accept(row);
                    } else {
                        noteDamage(row.getRecordNumber());
                    }
                }
            } catch (UncheckedIOException e) {
                // After a stray quote, nothing can be told apart.
                noteDamage(parser.getRecordNumber() + 1);
            }
        }
    }

    private void noteDamage(long row) {
        firstDamagedRow = firstDamagedRow == 0 ? row : Math.min(firstDamagedRow, row);
    }

    private boolean endsInLineFeed() throws IOException {
        try (SeekableByteChannel file = Files.newByteChannel(path)) {
            ByteBuffer last = ByteBuffer.allocate(1);
            return file.position(Math.max(0, file.size() - 1)).read(last) == 1 && last.get(0) == '\n';
        }
    }

    private String nameOf(CSVRecord row) {
        return named ? Csv.unguarded(row.get(NAME_COLUMN)) : "";
    }

    private static double number(String cell) {
        try {
            return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
