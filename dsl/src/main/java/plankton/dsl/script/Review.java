package plankton.dsl.script;

import groovy.lang.Script;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import plankton.dsl.script.compile.Finding;
import plankton.dsl.script.mistakes.Phrases;
import plankton.dsl.script.mistakes.Place;
import plankton.dsl.script.mistakes.ScriptException;
import plankton.dsl.script.mistakes.ScriptMistake;
import plankton.dsl.script.mistakes.Sources;
import plankton.dsl.script.mistakes.Typos;
import plankton.dsl.script.words.Diagnosis;
import plankton.dsl.script.words.Draft;
import plankton.dsl.script.words.Hints;
import plankton.dsl.script.words.Scope;
import plankton.dsl.script.words.Unit;
import plankton.engine.internal.text.Names;
import plankton.engine.model.Case;
import plankton.engine.model.InvalidCaseException;
import plankton.engine.model.Mistake;
import plankton.engine.model.Side;

/** Gathers what the compiler, the script and the engine found wrong with a case, and keeps each mistake once. */
final class Review {
    private final Evaluation evaluation;
    private final Draft draft;
    private final Sources sources;
    private final List<ScriptMistake> mistakes = new ArrayList<>();
    private final boolean complete;

    /** @param complete whether the script reached its end; if not, what it left out is no mistake */
    Review(Evaluation evaluation, boolean complete) {
        this.evaluation = evaluation;
        this.draft = evaluation.draft();
        this.sources = draft.sources();
        this.complete = complete;
    }

    /** @throws ScriptException with every mistake */
    Case acceptedCase() {
        mistakes.addAll(draft.mistakes());
        Case built = complete ? build() : null;
        if (complete && draft.mistakes().isEmpty()) {
            draft.parameters().unused().forEach(message -> mistakes.add(new ScriptMistake(sources.nowhere(), message)));
        }
        draft.surfaces().forEach(this::checkSpelling);
        for (Finding finding : evaluation.findings()) {
            messageOf(finding).ifPresent(message -> add(finding, message));
        }
        if (mistakes.isEmpty()) {
            return built;
        }
        Map<String, ScriptMistake> distinct = new LinkedHashMap<>();
        mistakes.stream().sorted(sources.readingOrder()).forEach(each -> distinct.putIfAbsent(each.toString(), each));
        throw new ScriptException(List.copyOf(distinct.values()));
    }

    private Case build() {
        draft.parameters().values().forEach(draft.stated()::parameter);
        draft.stated().script(sources.all().get(0).text());
        try {
            return draft.stated().build();
        } catch (InvalidCaseException invalid) {
            for (Mistake mistake : invalid.mistakes()) {
                if (!draft.statements().mayFollowFromFailure(mistake)) {
                    mistakes.add(CaseScript.located(mistake, invalid.getCause(), draft));
                }
            }
        } catch (RuntimeException failure) {
            // Validation samples the script's profiles and signals.
            Place place = sources.origin(failure).orElseGet(sources::nowhere);
            mistakes.add(new ScriptMistake(place, Diagnosis.of(failure), failure));
        }
        return null;
    }

    /** A criterion that is not used may name what the case lacks, so only a near miss is a mistake this early. */
    private void checkSpelling(String surface, Place place) {
        if (surface.length() > 2 && Names.nearest(surface, surfaces()).isPresent()) {
            unknownSurface(surface).ifPresent(message -> mistakes.add(new ScriptMistake(place, message)));
        }
    }

    /** The compiler knows more about a name than the line did when it failed on it, so its message wins. */
    private void add(Finding finding, String message) {
        Place place = sources.place(finding.unit(), finding.line());
        Throwable cause = null;
        for (Iterator<ScriptMistake> earlier = mistakes.iterator(); earlier.hasNext(); ) {
            ScriptMistake mistake = earlier.next();
            if (mistake.place().equals(place)
                    && mistake.message().contains("`" + finding.name() + "`")
                    && mistake.cause() != null) {
                cause = mistake.cause();
                earlier.remove();
            }
        }
        mistakes.add(new ScriptMistake(place, message, cause));
    }

    private Optional<String> messageOf(Finding finding) {
        String name = finding.name();
        return switch (finding.kind()) {
            case MISTAKE -> Optional.of(finding.detail());
            case READ -> isVariable(name) ? Optional.empty() : unknownVariable(finding);
            case ASSIGNED -> idleAssignment(name);
            case CALL -> unknownCall(name, Scope.valueOf(finding.detail()));
            case BODY -> isMember(name) ? Optional.empty() : unknown("body", name, declared("body"));
            case GROUP ->
                declared("body").contains(name) ? Optional.empty() : unknown("group", name, declared("bodies"));
            case METRIC -> unknown("metric", name, declared("metric"));
            case SURFACE -> unknownSurface(name);
            case DECLARED, METHOD, APPLY -> Optional.empty();
        };
    }

    /** A word or a unit that Groovy took for a variable hints at a slip elsewhere in the line. */
    private Optional<String> unknownVariable(Finding read) {
        String name = read.name();
        boolean misread =
                Unit.labelled(name).isPresent() || (!Scope.knowing(name).isEmpty() && !Scope.ANYWHERE.has(name));
        return Typos.in(sources.place(read.unit(), read.line()).text())
                .filter(typo -> misread)
                .or(() -> Optional.of(Hints.unknownVariable(name, variables())));
    }

    /** At the top level, {@code gravity = 9.81} and {@code end = 5} only make variables. */
    private Optional<String> idleAssignment(String name) {
        List<Scope> homes = Scope.knowing(name);
        if (homes.isEmpty()
                || Scope.isYielding(name)
                || homes.contains(Scope.ANYWHERE)
                || !evaluation.binding().hasVariable(name)
                || evaluation.names(Finding.Kind.READ).contains(name)) {
            return Optional.empty();
        }
        return Optional.of("This makes a variable `" + name + "`, which nothing reads."
                + (homes.contains(Scope.CASE)
                        ? Scope.CASE.word(name).advice()
                        : " " + Hints.unknownWord(name, Scope.CASE, Set.of())));
    }

    private Optional<String> unknownCall(String name, Scope scope) {
        Set<String> methods = evaluation.names(Finding.Kind.METHOD);
        if (methods.contains(name)
                || isVariable(name)
                || anyScript(script ->
                        !script.getMetaClass().respondsTo(script, name).isEmpty())) {
            return Optional.empty();
        } else if (Scope.ANYWHERE.has(name)) {
            return Optional.of("`" + name + "` has the wrong number of values."
                    + Scope.ANYWHERE.word(name).advice());
        }
        return Optional.of(
                Hints.mathFunctions().contains(name)
                        ? "`" + name + "` has the wrong number of values."
                        : Hints.unknownWord(name, scope, methods));
    }

    private Optional<String> unknownSurface(String name) {
        return isMember(name) ? Optional.empty() : unknown("body, group or side", name, surfaces());
    }

    private List<String> surfaces() {
        List<String> known = declared("body");
        known.addAll(declared("bodies"));
        Arrays.stream(Side.values()).map(Side::label).forEach(known::add);
        return known;
    }

    private Optional<String> unknown(String kind, String name, List<String> known) {
        if (!complete || known.contains(name) || draft.statements().mayBeMissing(name)) {
            return Optional.empty();
        }
        return Optional.of(
                "There is no " + kind + " '" + name + "'." + Phrases.suggestionOrList(name, known, "There is"));
    }

    private List<String> declared(String word) {
        return new ArrayList<>(draft.statements().namesOf(word));
    }

    private boolean isMember(String name) {
        return name.matches(".*-\\d+") && declared("bodies").contains(name.substring(0, name.lastIndexOf('-')));
    }

    private boolean isVariable(String name) {
        return evaluation.binding().hasVariable(name)
                || evaluation.names(Finding.Kind.ASSIGNED).contains(name)
                || anyScript(script -> script.getMetaClass().hasProperty(script, name) != null);
    }

    private Set<String> variables() {
        Set<String> variables = evaluation.names(Finding.Kind.DECLARED);
        variables.addAll(evaluation.names(Finding.Kind.ASSIGNED));
        return variables;
    }

    private boolean anyScript(Predicate<Script> test) {
        return evaluation.scripts().stream().anyMatch(test);
    }
}
