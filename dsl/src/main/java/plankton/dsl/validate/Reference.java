package plankton.dsl.validate;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import plankton.engine.internal.io.IoErrors;

/** A table of {@code cases/reference}, or some of its rows. */
public final class Reference {
    private final Path file;
    private final List<CSVRecord> rows;

    private Reference(Path file, List<CSVRecord> rows) {
        this.file = file;
        this.rows = rows;
    }

    static Reference read(Path file) {
        CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
        try (CSVParser parser = CSVParser.parse(file, StandardCharsets.UTF_8, format)) {
            return new Reference(file, parser.getRecords());
        } catch (IOException e) {
            throw new IllegalArgumentException("Cannot read " + file + ": " + IoErrors.reason(e) + ".", e);
        }
    }

    /** The rows that have one of these texts in a column. */
    public Reference where(String column, String... texts) {
        List<CSVRecord> found = new ArrayList<>();
        for (String text : texts) {
            if (!found.addAll(
                    rows.stream().filter(row -> row.get(column).equals(text)).toList())) {
                throw new IllegalArgumentException(file + " has no row whose " + column + " is " + text + ".");
            }
        }
        return new Reference(file, found);
    }

    Path file() {
        return file;
    }

    /** The lines of the file that hold these rows. */
    List<Long> lines() {
        return rows.stream().map(row -> row.getRecordNumber() + 1).toList();
    }

    public double[] numbers(String column) {
        return rows.stream()
                .mapToDouble(row -> Double.parseDouble(row.get(column)))
                .toArray();
    }

    /** Of the first row. */
    public double number(String column) {
        return Double.parseDouble(rows.get(0).get(column));
    }

    public Curve curve(String x, String y) {
        return new Curve(numbers(x), numbers(y));
    }
}
