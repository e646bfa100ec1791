package plankton.engine.internal.particles;

import java.util.LinkedHashMap;
import java.util.Map;

/** Named arrays of numbers: what a checkpoint stores. It keeps the arrays that it is given, and copies none. */
public final class SavedState {
    private final Map<String, double[]> arrays;

    public SavedState() {
        this(Map.of());
    }

    public SavedState(Map<String, double[]> arrays) {
        this.arrays = new LinkedHashMap<>(arrays);
    }

    public Map<String, double[]> asMap() {
        return arrays;
    }

    public void put(String name, double... values) {
        arrays.put(name, values);
    }

    public boolean has(String name) {
        return arrays.containsKey(name);
    }

    public double[] array(String name) {
        if (!has(name)) {
            throw new IllegalArgumentException("The saved state lacks '" + name + "'.");
        }
        return arrays.get(name);
    }

    public double[] array(String name, int length) {
        if (array(name).length != length) {
            throw new IllegalArgumentException("The saved '" + name + "' does not fit this case.");
        }
        return array(name);
    }
}
