package plankton.dsl.script.words;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Where a word can stand, and the class that defines the words there. */
public enum Scope {
    CASE(CaseWords.class),
    DOMAIN(DomainWords.class),
    FLUID(FluidWords.class),
    BODY(BodyWords.class),
    BODIES(GroupWords.class),
    RESOLUTION(ResolutionWords.class),
    TIME(TimeWords.class),
    NUMERICS(NumericsWords.class),
    OUTPUT(OutputWords.class),
    /** Functions, which only compute a value. */
    ANYWHERE(Functions.class, YieldingFunctions.class);

    @SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed.
    private final List<Class<?>> definitions;

    @SuppressWarnings("ImmutableEnumChecker") // Filled on first use, for a faster start.
    private volatile Map<String, Word> words;

    Scope(Class<?>... definitions) {
        this.definitions = List.of(definitions);
    }

    /** The block that a word opens, if it opens one. */
    public static Optional<Scope> openedBy(String word) {
        return blocks().stream().filter(scope -> scope.label().equals(word)).findFirst();
    }

    /** The scopes that know a word. */
    public static List<Scope> knowing(String word) {
        List<Scope> found = new ArrayList<>();
        for (Scope scope : values()) {
            if (scope.has(word)) {
                found.add(scope);
            }
        }
        return found;
    }

    /** Whether the name is that of a word, and only of {@link Yielding} ones. */
    public static boolean isYielding(String word) {
        List<Scope> homes = knowing(word);
        return !homes.isEmpty() && homes.stream().allMatch(home -> home.yields(word));
    }

    /** Whether the name is that of a {@link Yielding} word in any scope. */
    public static boolean yieldsSomewhere(String word) {
        return knowing(word).stream().anyMatch(home -> home.yields(word));
    }

    /** Whether the name is that of a function which every file imports. */
    public static boolean isImported(String word) {
        return ANYWHERE.has(word) && !ANYWHERE.yields(word);
    }

    public static Set<Scope> blocks() {
        return EnumSet.complementOf(EnumSet.of(CASE, ANYWHERE));
    }

    public boolean isBlock() {
        return this != CASE && this != ANYWHERE;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean has(String word) {
        return words().containsKey(word);
    }

    /** Whether this scope has the word, and it is {@link Yielding}. */
    public boolean yields(String word) {
        return has(word) && word(word).isYielding();
    }

    /** Null if this scope has no such word. */
    public Word word(String name) {
        return words().get(name);
    }

    /** In alphabetical order. */
    public Set<String> names() {
        return Collections.unmodifiableSet(words().keySet());
    }

    private Map<String, Word> words() {
        if (words == null) {
            Map<String, Word> found = new TreeMap<>();
            for (Class<?> definition : definitions) {
                for (Method method : definition.getMethods()) {
                    if (method.getDeclaringClass() != Object.class && !method.isSynthetic()) {
                        found.computeIfAbsent(method.getName(), Word::new).add(method);
                    }
                }
            }
            words = found;
        }
        return words;
    }
}
