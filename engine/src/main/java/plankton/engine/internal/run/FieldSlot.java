package plankton.engine.internal.run;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import plankton.engine.geometry.Vec;
import plankton.engine.plugin.Plugin;

/** One field of a plugin, or of an object that a plugin holds, and what was in it before the run. */
final class FieldSlot {
    private static final String OPAQUE = "opaque";

    /** The plugin that it belongs to, in words. */
    final String owner;

    private final Object holder;
    private final Field field;
    private final Object first;
    private final boolean walkedInto;
    private final String firstDigest;

    /**
     * Notes the present value.
     *
     * @param walkedInto whether the value is an object whose own fields have slots
     */
    FieldSlot(String owner, Object holder, Field field, boolean walkedInto) {
        this.owner = owner;
        this.holder = holder;
        this.field = field;
        this.walkedInto = walkedInto;
        first = value();
        firstDigest = walkedInto ? OPAQUE : digest(first);
    }

    static Object valueOf(Object holder, Field field) {
        try {
            return field.get(holder);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("The field was made accessible", e);
        }
    }

    Object value() {
        return valueOf(holder, field);
    }

    /** Tells this field's value before the run from that in another run. */
    String firstDigest() {
        return firstDigest;
    }

    /** Whether the run has changed the value, or may have: a container that cannot be saved cannot be compared. */
    @SuppressWarnings("ReferenceEquality")
    boolean hasChanged() {
        Object now = value();
        if (firstDigest.equals(OPAQUE)) {
            return now != first || (!walkedInto && holdsUsersData(now));
        }
        return !digest(now).equals(firstDigest);
    }

    /** Sets the field or, where Java forbids that, as in a lambda or a record, refills the container in it. */
    @SuppressWarnings("unchecked")
    void restore(Object saved) throws IllegalAccessException {
        boolean settable = !holder.getClass().isHidden() && !holder.getClass().isRecord();
        if (!settable && first instanceof Map<?, ?> map) {
            map.clear();
            ((Map<Object, Object>) map).putAll((Map<?, ?>) saved);
        } else if (!settable && first instanceof Collection<?> collection) {
            collection.clear();
            ((Collection<Object>) collection).addAll((Collection<?>) saved);
        } else if (!settable && first != null && first.getClass().isArray()) {
            System.arraycopy(saved, 0, first, 0, Array.getLength(first));
        } else {
            field.set(holder, saved);
        }
    }

    private static boolean holdsUsersData(Object value) {
        Collection<?> items = List.of();
        if (value instanceof Map<?, ?> map) {
            items = map.values();
        } else if (value instanceof Collection<?> collection) {
            items = collection;
        } else if (value instanceof Object[] array) {
            items = Arrays.asList(array);
        }
        return items.stream()
                .anyMatch(item -> item != null && !SavedValues.isCode(item.getClass()) && !(item instanceof Plugin));
    }

    private static String digest(Object value) {
        if (value instanceof Double number) {
            return Double.toHexString(number);
        }
        if (value == null || value instanceof Integer || value instanceof Long || value instanceof Boolean) {
            return String.valueOf(value);
        }
        if (value instanceof Vec v) {
            return digest(v.x()) + " " + digest(v.y()) + " " + digest(v.z());
        }
        if (value instanceof String text) {
            return digestOfBytes(text.getBytes(StandardCharsets.UTF_8));
        }
        return SavedValues.write(value).map(FieldSlot::digestOfBytes).orElse(OPAQUE);
    }

    private static String digestOfBytes(byte[] bytes) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        return bytes.length + ":" + checksum.getValue() + ":" + Arrays.hashCode(bytes);
    }
}
