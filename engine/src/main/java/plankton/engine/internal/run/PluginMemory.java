package plankton.engine.internal.run;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.Serializable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plankton.engine.internal.io.Checkpoint;
import plankton.engine.model.Case;
import plankton.engine.model.InvalidCaseException;
import plankton.engine.plugin.Plugin;

/**
 * Saves and restores what the user's code remembers: the fields of plugins, and the variables that closures capture.
 * Only what the run has changed is saved, so a field that the case sets, such as a stiffness, follows the case.
 */
final class PluginMemory {
    private static final String VALUES = "plugins";
    private static final int DEEPEST = 12;
    private static final Pattern ENGINE_STATE = Pattern.compile("plankton\\.engine\\.(geometry|model|internal)\\.");

    private final Map<String, FieldSlot> slots = new LinkedHashMap<>();
    private final Set<Object> holders = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<ClassLoader> loaders = new LinkedHashSet<>();

    /** Notes every field as it is before the run. */
    PluginMemory(Case c, Plugins plugins) {
        List<Map.Entry<String, Object>> roots = new ArrayList<>();
        plugins.entries()
                .forEach(entry -> roots.add(Map.entry(entry.kind() + " '" + entry.name() + "'", entry.plugin())));
        c.metrics().forEach(metric -> roots.add(Map.entry("metric '" + metric.name() + "'", metric.measure())));
        c.time().stopWhen().ifPresent(condition -> roots.add(Map.entry("condition 'stopWhen'", condition)));
        roots.removeIf(root -> !holders.add(root.getValue()));
        Map<String, Integer> namesakes = new HashMap<>();
        for (Map.Entry<String, Object> root : roots) {
            String owner = root.getKey();
            walk(owner, owner + " " + namesakes.merge(owner, 1, Integer::sum), root.getValue(), 0);
        }
    }

    private void walk(String owner, String path, Object object, int depth) {
        Object holder = Proxy.isProxyClass(object.getClass()) ? Proxy.getInvocationHandler(object) : object;
        for (Field field : fieldsOf(holder.getClass())) {
            loaders.add(holder.getClass().getClassLoader());
            Object value = FieldSlot.valueOf(holder, field);
            boolean isHolder = value != null && (holders.contains(value) || isHolder(value));
            String key = path + "/" + field.getName();
            while (slots.containsKey(key)) {
                key += "'";
            }
            slots.put(key, new FieldSlot(owner, holder, field, isHolder));
            if (isHolder && depth < DEEPEST && holders.add(value)) {
                walk(owner, key, value, depth + 1);
            }
        }
    }

    /** An object that keeps its identity and has its fields restored, rather than being replaced by a saved copy. */
    private static boolean isHolder(Object value) {
        Class<?> type = value.getClass();
        if (SavedValues.isCode(type)
                || value instanceof Plugin
                || type.getName().equals("groovy.lang.Reference")) {
            return true;
        }
        return !(value instanceof Serializable) && !SavedValues.isJdk(type);
    }

    private static List<Field> fieldsOf(Class<?> type) {
        List<Field> fields = new ArrayList<>();
        for (Class<?> level = type; level != null && !SavedValues.isJdk(level); level = level.getSuperclass()) {
            for (Field field : level.getDeclaredFields()) {
                boolean kept = (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0;
                if (kept && mayHoldUsersState(field) && field.trySetAccessible()) {
                    fields.add(field);
                }
            }
        }
        fields.sort(Comparator.comparing(Field::getName));
        return fields;
    }

    /** Of Groovy's own fields, only a captured variable and the closure behind a proxy are the user's. */
    private static boolean mayHoldUsersState(Field field) {
        String type = field.getDeclaringClass().getName();
        if (type.startsWith("groovy.")
                || type.startsWith("org.codehaus.groovy.")
                || type.startsWith("org.apache.groovy.")) {
            return type.equals("groovy.lang.Reference")
                    || (type.endsWith(".ConversionHandler") && field.getName().equals("delegate"));
        }
        boolean inEngine = Objects.equals(
                field.getDeclaringClass().getProtectionDomain(), PluginMemory.class.getProtectionDomain());
        return !inEngine || !ENGINE_STATE.matcher(type).lookingAt();
    }

    /** Adds the changed values to a checkpoint, and returns their description. */
    JsonObject saveIn(Checkpoint checkpoint) {
        JsonObject unchanged = new JsonObject();
        JsonArray lost = new JsonArray();
        Map<String, Object> values = new TreeMap<>();
        slots.forEach((key, slot) -> {
            if (!slot.hasChanged()) {
                unchanged.addProperty(key, slot.firstDigest());
            } else if (SavedValues.write(slot.value()).isPresent()) {
                values.put(key, slot.value());
            } else {
                lost.add(key);
            }
        });
        if (!values.isEmpty()) {
            // In one stream, so that fields that share an object share it again.
            checkpoint.bytes().put(VALUES, SavedValues.write(values).orElseThrow());
        }
        JsonObject description = new JsonObject();
        description.add("unchanged", unchanged);
        description.add("lost", lost);
        return description;
    }

    /** What to tell the user about fields that a description lists as changed but not saved. */
    static List<String> losses(JsonObject description) {
        List<String> losses = new ArrayList<>();
        for (JsonElement key : description.getAsJsonArray("lost")) {
            losses.add("A checkpoint cannot hold " + inWords(key.getAsString()) + ", so it starts afresh in a resumed"
                    + " run. Make the classes in it implement Serializable, or mark the field transient.");
        }
        return losses;
    }

    /** Puts the saved values back, and returns the plugins whose settings differ from those in the saved run. */
    Set<String> restoreFrom(Checkpoint checkpoint, JsonObject description) {
        if (checkpoint.bytes().containsKey(VALUES)) {
            savedValues(checkpoint).forEach((key, value) -> restore((String) key, value));
        }
        Set<String> changed = new LinkedHashSet<>();
        description.getAsJsonObject("unchanged").asMap().forEach((key, digest) -> {
            FieldSlot slot = slots.get(key);
            if (slot != null && !slot.firstDigest().equals(digest.getAsString())) {
                changed.add(slot.owner);
            }
        });
        return changed;
    }

    private Map<?, ?> savedValues(Checkpoint checkpoint) {
        try {
            return (Map<?, ?>) SavedValues.read(checkpoint.bytes().get(VALUES), loaders);
        } catch (IOException | ClassNotFoundException e) {
            throw new InvalidCaseException("Cannot resume: a class that a plugin keeps its memory in has changed or is"
                    + " missing (" + e.getMessage() + ").");
        }
    }

    private void restore(String key, Object value) {
        String refusal = "Cannot resume: the checkpoint holds " + inWords(key);
        if (!slots.containsKey(key)) {
            throw new InvalidCaseException(refusal + ", which the case no longer has.");
        }
        try {
            slots.get(key).restore(value);
        } catch (IllegalAccessException | RuntimeException e) {
            throw new InvalidCaseException(refusal + ", which has changed its type or cannot be set.");
        }
    }

    /** From "force 'tumble' 1/state/value" to "'state' of the force 'tumble'". */
    private static String inWords(String key) {
        Matcher parts =
                Pattern.compile("(?s)(.*') \\d+(?:/[^/]+)*?/([^/]+)(?:/value)?").matcher(key);
        return parts.matches() ? "'" + parts.group(2) + "' of the " + parts.group(1) : key;
    }
}
