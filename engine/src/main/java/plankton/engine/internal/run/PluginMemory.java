package plankton.engine.internal.run;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plankton.engine.internal.io.Checkpoint;
import plankton.engine.model.Case;
import plankton.engine.model.InvalidCaseException;

/**
 * Saves and restores what the user's code remembers: the fields of plugins, the variables that closures capture, and
 * those of a script. Only what the run has changed is saved, so a field that the case sets, such as a stiffness, follows
 * the case.
 */
final class PluginMemory {
    private static final String VALUES = "plugins";

    /** The digests of the values before the run: of those that it has left alone, and of those that it has changed. */
    private static final String SETTINGS = "unchanged";

    private static final String BEGINNINGS = "changed";
    private static final String SCRIPT = "script";
    private static final String LOST = "lost";
    private static final String OPAQUE_IN_RELEASE_1 = "opaque";
    private static final Pattern KEY = Pattern.compile("(?s)(.*'|[^/]*) \\d+(?:/[^/]+)*?/([^/]+)(?:/value)?");

    private final MemorySlots slots;

    /** Notes every variable as it is before the run. */
    PluginMemory(Case c, List<Map.Entry<String, Object>> others) {
        slots = new MemorySlots(CaseCode.allOf(c), others);
    }

    /** Adds the changed values to a checkpoint, and returns their description. */
    JsonObject saveIn(Checkpoint checkpoint) {
        JsonObject settings = new JsonObject();
        JsonObject beginnings = new JsonObject();
        JsonArray lost = new JsonArray();
        Map<String, Object> values = new TreeMap<>();
        slots.byKey.forEach((key, slot) -> {
            if (!slot.hasChanged()) {
                slot.firstDigest().ifPresent(digest -> settings.addProperty(key, digest));
            } else if (slot.canBeRestored() && SavedValues.write(slot.value()).isPresent()) {
                values.put(key, slot.value());
                slot.firstDigest().ifPresent(digest -> beginnings.addProperty(key, digest));
            } else {
                lost.add(key);
            }
        });
        if (!values.isEmpty()) {
            // In one stream, so that fields that share an object share it again.
            checkpoint.bytes().put(VALUES, SavedValues.write(values).orElseThrow());
        }
        JsonObject description = new JsonObject();
        description.add(SETTINGS, settings);
        description.add(BEGINNINGS, beginnings);
        description.add(LOST, lost);
        return description;
    }

    /** What to tell the user about variables that a description lists as changed but not saved. */
    static List<String> losses(JsonObject description) {
        List<String> losses = new ArrayList<>();
        for (JsonElement key : description.getAsJsonArray(LOST)) {
            losses.add("A checkpoint cannot hold " + inWords(key.getAsString()) + ", so it starts afresh in a resumed"
                    + " run. Keep it in a variable that is not final, and in classes that implement Serializable; or"
                    + " mark the field transient.");
        }
        return losses;
    }

    /** Release 1.0 saved only what plugins hold, and did not note whether its run had changed anything else. */
    Optional<String> doubtAbout(JsonObject description) {
        List<String> names = new ArrayList<>();
        slots.byKey.forEach((key, slot) -> {
            Object value = slot.value();
            boolean mayChange = value instanceof Collection || value instanceof Map || value instanceof Random;
            if (mayChange && slot.owner.equals(SCRIPT) && slot.firstDigest().isPresent()) {
                names.add("'" + nameOf(key) + "'");
            }
        });
        return description.has(BEGINNINGS) || names.isEmpty()
                ? Optional.empty()
                : Optional.of("Checkpoints of release 1.0 lack the variables of a script that have no `def`. If the run"
                        + " had changed " + String.join(" or ", names) + ", that has started afresh.");
    }

    /**
     * Puts the saved values back, and tells how the variables differ from those that the saved run began with.
     *
     * @param end of the case. A variable that holds it is there to be changed
     */
    List<String> restoreFrom(Checkpoint checkpoint, JsonObject description, double end) {
        Map<String, Set<String>> settings = new LinkedHashMap<>();
        for (String key : differing(description, SETTINGS)) {
            MemorySlot slot = slots.byKey.get(key);
            if (!(slot.owner.equals(SCRIPT) && slot.value() instanceof Number number && number.doubleValue() == end)) {
                settings.computeIfAbsent(slot.owner, owner -> new LinkedHashSet<>())
                        .add(nameOf(key));
            }
        }
        List<String> changes = new ArrayList<>();
        settings.forEach((owner, names) ->
                changes.add("a setting of the " + owner + " changed (" + String.join(", ", names) + ")"));
        for (String key : differing(description, BEGINNINGS)) {
            changes.add("the first value of " + inWords(key) + " changed, as with a new seed. That has no effect, since"
                    + " the run goes on from the saved value");
        }
        if (checkpoint.bytes().containsKey(VALUES)) {
            savedValues(checkpoint).forEach((key, value) -> restore((String) key, value));
        }
        return changes;
    }

    private List<String> differing(JsonObject description, String part) {
        List<String> keys = new ArrayList<>();
        if (description.get(part) instanceof JsonObject digests) {
            digests.asMap().forEach((key, saved) -> {
                MemorySlot slot = slots.byKey.get(key);
                if (slot != null
                        && !slot.firstDigest().orElse(OPAQUE_IN_RELEASE_1).equals(saved.getAsString())) {
                    keys.add(key);
                }
            });
        }
        return keys;
    }

    private Map<?, ?> savedValues(Checkpoint checkpoint) {
        try {
            return (Map<?, ?>) SavedValues.read(checkpoint.bytes().get(VALUES), slots.loaders);
        } catch (IOException | ClassNotFoundException e) {
            throw new InvalidCaseException("Cannot resume: a class that a plugin keeps its memory in has changed or is"
                    + " missing (" + e.getMessage() + ").");
        }
    }

    private void restore(String key, Object value) {
        String refusal = "Cannot resume: the checkpoint holds " + inWords(key);
        if (!slots.byKey.containsKey(key)) {
            throw new InvalidCaseException(refusal + ", which the case no longer has.");
        }
        try {
            slots.byKey.get(key).restore(value);
        } catch (RuntimeException e) {
            throw new InvalidCaseException(refusal + ", which has changed its type or cannot be set.");
        }
    }

    /** From "force 'tumble' 1/state/value" to "'state' of the force 'tumble'". */
    private static String inWords(String key) {
        Matcher parts = KEY.matcher(key);
        return parts.matches() ? "'" + parts.group(2) + "' of the " + parts.group(1) : key;
    }

    static String nameOf(String key) {
        Matcher parts = KEY.matcher(key);
        return parts.matches() ? parts.group(2) : key;
    }
}
