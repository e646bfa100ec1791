package plankton.dsl.script.words;

import groovy.lang.Closure;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import plankton.dsl.outline.Measured;
import plankton.dsl.script.mistakes.Misuse;
import plankton.engine.model.Signal;

/** What {@code table('file')} gives. It never changes, so its parts are transient, and checkpoints pass them by. */
public final class Table {
    private final transient Measured measured;

    Table(Measured measured) {
        this.measured = measured;
    }

    /** For each row, a map from the name of a column to a number, a text, or null for an empty cell. */
    public List<Map<String, Object>> getRows() {
        return new Rows(measured);
    }

    public List<String> getColumns() {
        return measured.names();
    }

    /** One column as a function of another, linear between the rows. */
    public Closure<Double> signal(String argument, String value) {
        Measured.Curve curve = measured.curve(argument, value);
        return new Line(
                "The signal '" + value + "' of " + measured.file() + " has no value there: ",
                Signal.linear(curve.arguments(), curve.values()));
    }

    @Override
    public String toString() {
        return "the table " + measured.file();
    }

    private static final class Rows extends AbstractList<Map<String, Object>> implements RandomAccess {
        private final transient Measured measured;

        Rows(Measured measured) {
            this.measured = measured;
        }

        @Override
        public Map<String, Object> get(int row) {
            return new Cells(measured, Objects.checkIndex(row, size()));
        }

        @Override
        public int size() {
            return measured.size();
        }
    }

    /** A misspelt name is a mistake here, where a plain map would give null. */
    private static final class Cells extends AbstractMap<String, Object> {
        private final transient Measured measured;
        private final int row;

        Cells(Measured measured, int row) {
            this.measured = measured;
            this.row = row;
        }

        @Override
        public Object get(Object name) {
            return measured.value(row, String.valueOf(name));
        }

        @Override
        public boolean containsKey(Object name) {
            return measured.has(String.valueOf(name));
        }

        @Override
        public Object getOrDefault(Object name, Object otherwise) {
            return containsKey(name) && get(name) != null ? get(name) : otherwise;
        }

        @Override
        public Set<Entry<String, Object>> entrySet() {
            Map<String, Object> cells = new LinkedHashMap<>();
            measured.names().forEach(name -> cells.put(name, get(name)));
            return Collections.unmodifiableMap(cells).entrySet();
        }
    }

    /** A signal as the closure {@code { a -> b }}. */
    public static final class Line extends Closure<Double> {
        private static final long serialVersionUID = 1L;

        private final String complaint;
        private final transient Signal<Double> signal;

        Line(String complaint, Signal<Double> signal) {
            super(null);
            this.complaint = complaint;
            this.signal = signal;
        }

        public Double doCall(Object argument) {
            double at = Values.number(argument, "The argument of a signal must be");
            try {
                return signal.at(at);
            } catch (IllegalArgumentException outside) {
                throw new Misuse(complaint + outside.getMessage() + ".");
            }
        }
    }
}
