package plankton.dsl.script.words;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import plankton.dsl.script.mistakes.Place;
import plankton.engine.model.Mistake;

/** Where each word was said, so that what the engine finds wrong with a case can be shown at its line. */
public final class Statements {
    private final Map<List<String>, Place> places = new HashMap<>();
    private final Map<String, Place> laws = new LinkedHashMap<>();
    private final Map<String, String> declared = new LinkedHashMap<>();
    private final Set<List<String>> spoiled = new HashSet<>();
    private final Set<String> spoiledNames = new HashSet<>();
    private String latestName = "";

    Statements() {}

    /** The line that says the word of a mistake or, failing that, the one that opens its block. */
    public Optional<Place> placeOf(Mistake mistake) {
        String block = mistake.block();
        String inGroup = block.equals("body") ? "bodies" : "?";
        return Stream.of(
                        List.of(block, mistake.name(), mistake.word()),
                        List.of(block, mistake.name(), ""),
                        // A member of a group from a list is a body to the engine.
                        List.of(inGroup, mistake.name(), mistake.word()),
                        List.of(inGroup, mistake.name(), "shape"),
                        List.of(block, "", mistake.word()),
                        List.of(block, "", ""),
                        List.of(mistake.word(), "", ""))
                .map(places::get)
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** The line that declares the law or the metric with this label. */
    public Optional<Place> placeOfLaw(String label) {
        return Optional.ofNullable(laws.get(label));
    }

    /** The names that a word declared, also in statements that failed. A metric is declared by {@code metric}. */
    public List<String> namesOf(String word) {
        return declared.keySet().stream()
                .filter(key -> key.startsWith(word + " "))
                .map(declared::get)
                .toList();
    }

    /** Whether a mistake may be no more than a result of a statement that failed, and is reported by itself. */
    public boolean mayFollowFromFailure(Mistake mistake) {
        boolean placing = mistake.word().isEmpty()
                || Set.of("at", "scatter", "shape", "line", "probe").contains(mistake.word());
        return spoiled.contains(List.of(mistake.block(), mistake.name()))
                || spoiled.contains(List.of(mistake.block(), ""))
                || (placing && spoiled.contains(List.of("domain", "")))
                || (placing && spoiled.contains(List.of("resolution", "")))
                || (!spoiled.isEmpty() && placeOf(mistake).isEmpty())
                || spoiledNames.stream()
                        .anyMatch(name -> mistake.message().contains("'" + name + "'")
                                || mistake.message().contains("'" + name + "-"));
    }

    /** Whether a name would have been declared, had its statement not failed. */
    public boolean mayBeMissing(String name) {
        return spoiledNames.contains(name) || spoiled.contains(List.of("include", "?"));
    }

    void note(Block block, String word, Object[] arguments, Place place) {
        latestName = Arrays.stream(arguments)
                .filter(CharSequence.class::isInstance)
                .map(Object::toString)
                .findFirst()
                .orElse("");
        if (block.scope() == Scope.CASE) {
            places.put(List.of(word, latestName, ""), place);
            places.putIfAbsent(List.of(word, "", ""), place);
            declared.put(word + " " + latestName, latestName);
        } else {
            places.put(List.of(block.scope().label(), block.subject(), word), place);
            if (block.subject().isEmpty()) {
                places.put(List.of(block.scope().label(), latestName, word), place);
            }
        }
    }

    void succeeded() {
        latestName = "";
    }

    void noteLaw(String word, String label, Place place) {
        places.put(List.of(word, label, ""), place);
        laws.put(label, place);
        declared.put(word + " " + label, label);
    }

    /** Notes that a word failed in a block, which may therefore be incomplete. */
    void spoil(Block block, String word) {
        boolean top = block.scope() == Scope.CASE;
        spoiled.add(top ? List.of(word, "?") : List.of(block.scope().label(), block.subject()));
        String name = top ? latestName : block.subject();
        if (!name.isEmpty()) {
            spoiledNames.add(name);
        }
        // A word in the wrong place is missing from the right one.
        if (!block.scope().has(word)) {
            Scope.knowing(word).forEach(home -> spoiled.add(List.of(home.label(), "")));
        }
    }

    /** Notes that a group lacks some of its members. */
    void spoilName(String group) {
        spoiledNames.add(group);
    }

    boolean isSpoiled(Block block) {
        return spoiled.contains(List.of(block.scope().label(), block.subject()));
    }
}
