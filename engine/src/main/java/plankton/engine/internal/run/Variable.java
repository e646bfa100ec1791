package plankton.engine.internal.run;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A place where the user's code keeps a value: a field, or an item of a container.
 *
 * @param setter null where Java forbids setting it
 */
record Variable(Supplier<Object> getter, Consumer<Object> setter) {
    /** @param holder null for a static field */
    static Variable field(Object holder, Field field) {
        Class<?> type = field.getDeclaringClass();
        boolean fixed = holder == null ? Modifier.isFinal(field.getModifiers()) : type.isHidden() || type.isRecord();
        return new Variable(() -> valueOf(holder, field), fixed ? null : value -> set(holder, field, value));
    }

    @SuppressWarnings("unchecked")
    static Variable entry(Map<?, ?> map, Object key) {
        // A map with defaults would make the entry anew.
        return new Variable(
                () -> map.containsKey(key) ? map.get(key) : null, value -> ((Map<Object, Object>) map).put(key, value));
    }

    @SuppressWarnings("unchecked")
    static Variable item(List<?> list, int index) {
        return new Variable(
                () -> index < list.size() ? list.get(index) : null, value -> ((List<Object>) list).set(index, value));
    }

    static Variable fixed(Object value) {
        return new Variable(() -> value, null);
    }

    static Object valueOf(Object holder, Field field) {
        try {
            return field.get(holder);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("The field was made accessible", e);
        }
    }

    private static void set(Object holder, Field field, Object value) {
        try {
            field.set(holder, value);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("The field was made accessible", e);
        }
    }
}
