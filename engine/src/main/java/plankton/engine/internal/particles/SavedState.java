package plankton.engine.internal.particles;

import java.util.LinkedHashMap;
import java.util.Map;

/** Named arrays of numbers: what a checkpoint stores, and what a failed step goes back to. Arrays are reused. */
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
        double[] held = arrays.get(name);
        if (held == null || held.length != values.length) {
            arrays.put(name, values.clone());
        } else {
            System.arraycopy(values, 0, held, 0, values.length);
        }
    }

    public double[] array(String name) {
        double[] held = arrays.get(name);
        if (held == null) {
            throw new IllegalArgumentException("The saved state lacks '" + name + "'.");
        }
        return held;
    }

    public double number(String name) {
        return array(name)[0];
    }

    public void copyInto(String name, double[] target) {
        double[] held = array(name);
        if (held.length != target.length) {
            throw new IllegalArgumentException("The saved '" + name + "' does not fit this case.");
        }
        System.arraycopy(held, 0, target, 0, target.length);
    }
}
