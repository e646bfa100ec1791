package plankton.engine.internal.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A result table in memory. Every cell is a number, but for the second column of a table that has a row per name. */
public final class Table {
    static final Table EMPTY = new Table(List.of());

    private static final int NAME_COLUMN = 1;

    private final List<String> columns;
    private final List<double[]> rows = new ArrayList<>();
    private final Map<String, Table> byName = new LinkedHashMap<>();

    private Table(List<String> columns) {
        this.columns = columns;
    }

    /** Reads a table, without the unfinished last row that a killed run may leave. */
    static Table read(Path file, boolean named) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        int whole = bytes.length;
        while (whole > 0 && bytes[whole - 1] != '\n') {
            whole--;
        }
        try (CSVParser parser =
                CSVParser.parse(new ByteArrayInputStream(bytes, 0, whole), StandardCharsets.UTF_8, CSVFormat.RFC4180)) {
            Iterator<CSVRecord> records = parser.iterator();
            if (!records.hasNext()) {
                return EMPTY;
            }
            Table table = new Table(records.next().stream().map(Csv::unguarded).toList());
            records.forEachRemaining(record -> table.add(record, named));
            return table;
        }
    }

    private void add(CSVRecord record, boolean named) {
        if (record.size() != columns.size()) {
            throw new IllegalArgumentException("row " + record.getRecordNumber() + " does not match the header");
        }
        double[] row = new double[columns.size()];
        for (int i = 0; i < row.length; i++) {
            boolean noNumber = record.get(i).isEmpty() || (named && i == NAME_COLUMN);
            row[i] = noNumber ? Double.NaN : Double.parseDouble(record.get(i));
        }
        rows.add(row);
        if (named) {
            String name = Csv.unguarded(record.get(NAME_COLUMN));
            byName.computeIfAbsent(name, key -> new Table(columns)).rows.add(row);
        }
    }

    public List<String> columns() {
        return columns;
    }

    public int rows() {
        return rows.size();
    }

    /** A column, with NaN for empty cells. */
    public double[] numbers(String column) {
        int index = columns.indexOf(column);
        if (index < 0 && !rows.isEmpty()) {
            throw new IllegalArgumentException("There is no column '" + column + "' among " + columns + ".");
        }
        double[] numbers = new double[rows.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = rows.get(i)[index];
        }
        return numbers;
    }

    /** The rows of each body, wall or probe, in the order of the case. */
    public Map<String, Table> byName() {
        return Collections.unmodifiableMap(byName);
    }
}
