package plankton.dsl.script;

import groovy.lang.Closure;
import groovy.lang.Script;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.codehaus.groovy.runtime.InvokerHelper;
import plankton.dsl.script.compile.Finding;
import plankton.dsl.script.mistakes.Misuse;
import plankton.dsl.script.mistakes.Phrases;
import plankton.dsl.script.words.Draft;
import plankton.dsl.script.words.Hints;
import plankton.dsl.script.words.Scope;
import plankton.dsl.script.words.WordCall;
import plankton.engine.geometry.Vec;
import plankton.engine.plugin.PairForceLaw;

/** What every script extends. It handles the names that are neither words nor declared in the file. */
public abstract class ScriptBase extends Script {
    /** Transient, since checkpoints save the other fields of a script. */
    private transient Evaluation evaluation;

    final void joinTo(Evaluation shared) {
        evaluation = shared;
        setBinding(shared.binding());
    }

    /** In a block, {@code density = 1000} says the word. Elsewhere it makes a variable that all files share. */
    @Override
    public void setProperty(String name, Object value) {
        Optional<Draft> draft = Draft.current();
        boolean shared = getBinding().hasVariable(name) || getMetaClass().hasProperty(this, name) != null;
        if (draft.isEmpty()) {
            throw new Misuse(Hints.assignedWhileRunning(name));
        } else if (isWord(name, value, draft.get().scope(), shared)) {
            draft.get().say(draft.get().sources().running(), name, value);
        } else {
            super.setProperty(name, value);
        }
    }

    /** Groovy would try to call a shared variable that has the name of a yielding word, whatever it holds. */
    @Override
    public Object invokeMethod(String name, Object given) {
        boolean hidesWord = getBinding().hasVariable(name)
                && Scope.yieldsSomewhere(name)
                && !WordCall.isCallable(getBinding().getVariable(name))
                && getMetaClass().respondsTo(this, name).isEmpty();
        return hidesWord ? methodMissing(name, given) : super.invokeMethod(name, given);
    }

    /** Groovy calls this for a method that the file lacks; an included or including file may have it. */
    public Object methodMissing(String name, Object given) {
        Object[] arguments = InvokerHelper.asArray(given);
        for (Script other : evaluation.scripts()) {
            if (!other.getMetaClass().respondsTo(other, name, arguments).isEmpty()) {
                return other.invokeMethod(name, arguments);
            }
        }
        if (getBinding().hasVariable(name) && getBinding().getVariable(name) instanceof Closure<?> closure) {
            return closure.call(arguments);
        } else if (Scope.ANYWHERE.yields(name)) {
            return Scope.ANYWHERE.word(name).call(null, arguments);
        } else if (Scope.ANYWHERE.has(name)) {
            throw Scope.ANYWHERE.word(name).refusal(arguments);
        } else if (Hints.mathFunctions().contains(name)
                || evaluation.names(Finding.Kind.METHOD).contains(name)) {
            throw new Misuse("`" + name + "` cannot take " + Phrases.describeAll(arguments) + ".");
        }
        Draft draft = Draft.current().orElseThrow(() -> new Misuse(Hints.unknownWord(name, Scope.ANYWHERE, Set.of())));
        draft.say(draft.sources().running(), name, arguments);
        return null;
    }

    private static boolean isWord(String name, Object value, Scope scope, boolean shared) {
        if (scope.isBlock()) {
            return !shared || (scope.has(name) && !scope.yields(name));
        }
        // These would otherwise be silently ignored.
        return (name.equals("gravity") && (value instanceof List || value instanceof Vec))
                || (Scope.openedBy(name).isPresent() && value instanceof Closure)
                || (name.equals("pairForce") && value instanceof PairForceLaw);
    }
}
