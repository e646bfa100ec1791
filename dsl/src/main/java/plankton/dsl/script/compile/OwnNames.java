package plankton.dsl.script.compile;

import java.util.HashSet;
import java.util.Set;
import plankton.dsl.script.words.Scope;

/** The names of yielding words that any file of a case uses for something of its own. */
final class OwnNames {
    private final Set<String> names = new HashSet<>();
    private boolean unknown;
    private boolean grown;

    void add(String name) {
        grown |= Scope.yieldsSomewhere(name) && names.add(name);
    }

    /** For code that the compiler does not see, and that may define any name. */
    void addAny() {
        grown |= !unknown;
        unknown = true;
    }

    boolean mayHave(String name) {
        return unknown || names.contains(name);
    }

    /** Whether there are more since this was last asked. */
    boolean haveGrown() {
        boolean answer = grown;
        grown = false;
        return answer;
    }
}
