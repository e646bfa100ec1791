package plankton.engine.internal.run;

import java.io.Serializable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import plankton.engine.plugin.Plugin;

/**
 * Finds every variable that the user's code can reach, and gives it a key that another run of the case finds again:
 * the path to it, such as "force 'tumble' 1/state/value".
 */
final class MemorySlots {
    private static final int DEEPEST = 12;
    private static final Pattern ENGINE_STATE = Pattern.compile("plankton\\.engine\\.(geometry|model|internal)\\.");

    /** Of Groovy's own fields, these hold what is the user's. */
    private static final Set<String> GROOVY_FIELDS = Set.of(
            "groovy.lang.Reference.value",
            "groovy.lang.MapWithDefault.delegate",
            "groovy.lang.ListWithDefault.delegate",
            "groovy.util.Expando.expandoProperties",
            "org.codehaus.groovy.runtime.ConversionHandler.delegate");

    final Map<String, MemorySlot> byKey = new LinkedHashMap<>();

    /** Those that know the user's classes. */
    final Set<ClassLoader> loaders = new LinkedHashSet<>();

    private final Set<Object> holders = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<String, Integer> namesakes = new HashMap<>();

    /**
     * The first path to an object gives its key. Release 1.0 knew only the fields of plugins, so all other paths wait
     * here, and the keys in its checkpoints keep their meaning.
     */
    private final Deque<Runnable> later = new ArrayDeque<>();

    /** @param others objects, maps of variables, and classes for their static fields */
    MemorySlots(List<CaseCode> code, List<Map.Entry<String, Object>> others) {
        List<CaseCode> distinct =
                code.stream().filter(entry -> holders.add(entry.code())).toList();
        distinct.forEach(entry -> addFields(entry.title(), keyOf(entry.title()), entry.code(), 0));
        for (Map.Entry<String, Object> other : others) {
            addRoot(other.getKey(), keyOf(other.getKey()), other.getValue());
        }
        while (!later.isEmpty()) {
            later.remove().run();
        }
    }

    private String keyOf(String owner) {
        return owner + " " + namesakes.merge(owner, 1, Integer::sum);
    }

    private void addRoot(String owner, String key, Object root) {
        if (root instanceof Class<?> type) {
            addStatics(owner, key, type);
        } else if (root instanceof Map<?, ?> variables && holders.add(root)) {
            byKey.put(key + "/variables", new MemorySlot(owner, Variable.fixed(root), true));
            variables.keySet().forEach(name -> add(owner, key + "/" + name, Variable.entry(variables, name), 0));
        } else if (holders.add(root)) {
            addParts(owner, key, root, 0);
        }
    }

    private void add(String owner, String path, Variable variable, int depth) {
        Object value = variable.getter().get();
        boolean isHolder = value != null && (holders.contains(value) || isHolder(value));
        String key = path;
        while (byKey.containsKey(key)) {
            key += "'";
        }
        MemorySlot slot = new MemorySlot(owner, variable, isHolder);
        byKey.put(key, slot);
        String parent = key;
        if (depth >= DEEPEST || slot.firstDigest().isPresent()) {
            return;
        } else if (!isHolder) {
            later.add(() -> addPartsOnce(owner, parent, value, depth + 1));
        } else if (holders.add(value)) {
            addFields(owner, key, value, depth + 1);
        }
    }

    private void addPartsOnce(String owner, String path, Object value, int depth) {
        if (holders.add(value)) {
            addParts(owner, path, value, depth);
        }
    }

    private void addParts(String owner, String path, Object value, int depth) {
        String name = path.replaceFirst("/value$", "");
        Object container = value instanceof Object[] array ? Arrays.asList(array) : value;
        if (container instanceof Map<?, ?> map) {
            int index = 0;
            for (Object key : map.keySet()) {
                String label = key instanceof String text ? text : String.valueOf(index);
                add(owner, name + "[" + label + "]", Variable.entry(map, key), depth);
                index++;
            }
        } else if (container instanceof Collection<?> items) {
            int index = 0;
            for (Object item : items) {
                Variable variable = items instanceof List<?> list ? Variable.item(list, index) : Variable.fixed(item);
                add(owner, name + "[" + index++ + "]", variable, depth);
            }
        } else {
            addFields(owner, path, value, depth);
        }
    }

    private void addFields(String owner, String path, Object object, int depth) {
        Object holder = Proxy.isProxyClass(object.getClass()) ? Proxy.getInvocationHandler(object) : object;
        List<Field> fields = new ArrayList<>();
        for (Class<?> level = holder.getClass();
                level != null && !SavedValues.isJdk(level);
                level = level.getSuperclass()) {
            loaders.add(level.getClassLoader());
            fields.addAll(fieldsOf(level, 0));
            if (level.getName().equals("groovy.lang.Closure")) {
                addMakerOf(owner, path, holder, level, depth);
            }
        }
        fields.sort(Comparator.comparing(Field::getName));
        fields.forEach(field -> add(owner, path + "/" + field.getName(), Variable.field(holder, field), depth));
    }

    /** A closure that an object of the user's has made, such as {@code counter.&tick}, can change that object. */
    private void addMakerOf(String owner, String path, Object closure, Class<?> closureClass, int depth) {
        for (Field field : closureClass.getDeclaredFields()) {
            if (field.getName().equals("owner") && field.trySetAccessible()) {
                Object maker = Variable.valueOf(closure, field);
                boolean isUsers = maker != null && maker.getClass().getClassLoader() != closureClass.getClassLoader();
                if (isUsers && !SavedValues.isCode(maker.getClass()) && !SavedValues.isJdk(maker.getClass())) {
                    later.add(() -> addPartsOnce(owner, path + "/owner", maker, depth + 1));
                }
            }
        }
    }

    private void addStatics(String owner, String path, Class<?> type) {
        loaders.add(type.getClassLoader());
        try {
            List<Field> fields = new ArrayList<>(fieldsOf(type, Modifier.STATIC));
            fields.removeIf(Field::isSynthetic);
            fields.sort(Comparator.comparing(Field::getName));
            fields.forEach(field -> add(owner, path + "/" + field.getName(), Variable.field(null, field), 0));
        } catch (LinkageError unusable) {
            // A class that cannot be initialised remembers nothing. If the case uses it, it fails there.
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

    /** @param staticBit {@link Modifier#STATIC} for the static fields, or zero for the others */
    private static List<Field> fieldsOf(Class<?> type, int staticBit) {
        List<Field> fields = new ArrayList<>();
        for (Field field : type.getDeclaredFields()) {
            boolean wanted = (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == staticBit;
            if (wanted && mayHoldUsersState(field) && field.trySetAccessible()) {
                fields.add(field);
            }
        }
        return fields;
    }

    private static boolean mayHoldUsersState(Field field) {
        String type = field.getDeclaringClass().getName();
        if (type.startsWith("groovy.")
                || type.startsWith("org.codehaus.groovy.")
                || type.startsWith("org.apache.groovy.")) {
            return GROOVY_FIELDS.contains(type + "." + field.getName());
        }
        boolean inEngine = Objects.equals(
                field.getDeclaringClass().getProtectionDomain(), MemorySlots.class.getProtectionDomain());
        return !inEngine || !ENGINE_STATE.matcher(type).lookingAt();
    }
}
