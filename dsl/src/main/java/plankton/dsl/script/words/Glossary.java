package plankton.dsl.script.words;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plankton.dsl.script.mistakes.Phrases;
import plankton.engine.internal.settings.Declared;
import plankton.engine.internal.settings.Setting;
import plankton.engine.internal.text.Words;
import plankton.engine.model.Body;
import plankton.engine.model.Domain;
import plankton.engine.model.Fluid;
import plankton.engine.model.Numerics;
import plankton.engine.model.Output;
import plankton.engine.model.Resolution;
import plankton.engine.model.Time;
import plankton.engine.plugin.BodyView;
import plankton.engine.plugin.History;
import plankton.engine.plugin.PairView;
import plankton.engine.plugin.ParticleView;
import plankton.engine.plugin.RunView;
import plankton.engine.plugin.WallView;

/** The help on the language, made from the declarations of its words and of the model's settings. */
public final class Glossary {
    private static final Map<Scope, Class<?>> MODELS = Map.of(
            Scope.DOMAIN, Domain.class,
            Scope.FLUID, Fluid.class,
            Scope.BODY, Body.class,
            Scope.BODIES, Body.class,
            Scope.RESOLUTION, Resolution.class,
            Scope.TIME, Time.class,
            Scope.NUMERICS, Numerics.class,
            Scope.OUTPUT, Output.class);

    /** By the names that the manual gives them in a closure. */
    private static final Map<String, Class<?>> VIEWS = new TreeMap<>(Map.of(
            "run", RunView.class,
            "body", BodyView.class,
            "wall", WallView.class,
            "pair", PairView.class,
            "particle", ParticleView.class,
            "history", History.class));

    /**
     * One meaning of a word.
     *
     * @param notes on its arguments, its range and its rule on a resume
     */
    public record Entry(List<Scope> homes, List<String> forms, String meaning, List<String> notes, String example) {
        public String place() {
            return homes.stream().map(Glossary::place).collect(Collectors.joining(" or "));
        }
    }

    private Glossary() {}

    /** Empty if it is no word. {@code density} has two entries: one for the fluid, and one for bodies. */
    public static List<Entry> entries(String name) {
        Map<Help, List<Scope>> meanings = new LinkedHashMap<>();
        for (Scope scope : Scope.knowing(name)) {
            Help help =
                    scope.word(name).help().orElseThrow(() -> new IllegalStateException("`" + name + "` has no @Help"));
            meanings.computeIfAbsent(help, key -> new ArrayList<>()).add(scope);
        }
        return meanings.entrySet().stream()
                .map(meaning -> entry(name, meaning.getKey(), meaning.getValue()))
                .toList();
    }

    /** Lists of names under their headings: the words of each scope, the units, and what each view offers. */
    public static Map<String, List<String>> index() {
        Map<String, List<String>> index = new LinkedHashMap<>();
        Arrays.stream(Scope.values()).forEach(scope -> index.put(place(scope), List.copyOf(scope.names())));
        index.put(
                "after a number",
                Unit.labels().stream().map(label -> "." + label).toList());
        VIEWS.forEach((name, type) -> index.put("after " + name + ".", List.copyOf(Hints.members(type))));
        return index;
    }

    private static String place(Scope scope) {
        return scope.isBlock() ? "in " + scope.label() + " { }" : scope == Scope.CASE ? "at the top level" : "anywhere";
    }

    private static Entry entry(String name, Help help, List<Scope> homes) {
        Word word = homes.get(0).word(name);
        Optional<Setting> setting = Stream.ofNullable(MODELS.get(homes.get(0)))
                .flatMap(model -> Declared.in(model).stream())
                .map(Declared::setting)
                .filter(declared -> declared.word().equals(name))
                .findFirst();
        List<String> notes = new ArrayList<>();
        if (!word.keys().isEmpty()) {
            notes.add("It takes "
                    + Phrases.list(
                            word.keys().stream().map(key -> key + ":").sorted().toList(), "and") + ".");
        }
        Scope.openedBy(name).ifPresent(block -> notes.add("Its words are " + Phrases.list(block.names(), "and") + "."));
        setting.map(Setting::range)
                .filter(range -> range.length > 0)
                .ifPresent(range ->
                        notes.add("It ranges from " + Words.number(range[0]) + " to " + Words.number(range[1]) + "."));
        setting.map(Glossary::onResume).ifPresent(notes::add);
        return new Entry(
                homes,
                List.copyOf(word.usages()),
                setting.map(Setting::meaning).orElse(help.meaning()),
                notes,
                help.example());
    }

    private static String onResume(Setting setting) {
        return switch (setting.resume()) {
            case REFUSES -> "A run cannot resume with another value.";
            case WARNS -> "A run can resume with another value, and then warns.";
            case ACCEPTS -> "A run can resume with another value.";
        };
    }
}
