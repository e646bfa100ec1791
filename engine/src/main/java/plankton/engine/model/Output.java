package plankton.engine.model;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.settings.Setting;
import plankton.engine.internal.settings.Setting.Resume;

/** What a run records, and how often. */
public final class Output {

    @Setting(
            word = "every",
            title = "the time between frames",
            meaning = "The time between frames. The last frame is always written.",
            resume = Resume.WARNS,
            onceUnsaved = true)
    private OptionalDouble every = OptionalDouble.empty();

    @Setting(
            word = "sample",
            title = "the time between samples",
            meaning = "The time between the rows of the tables. By default a run has some hundreds.",
            resume = Resume.WARNS,
            onceUnsaved = true)
    private OptionalDouble sample = OptionalDouble.empty();

    private List<Line> lines = List.of();
    private List<Probe> probes = List.of();

    private Output() {}

    /** Evenly spaced points, ends included, at which the last state is sampled. */
    public record Line(String name, Vec from, Vec to, int points) {}

    /** A point at which velocity and pressure are recorded over time. */
    public record Probe(String name, Vec at) {}

    public static Output defaults() {
        return new Output();
    }

    /** The time between frames. The last frame is always written. */
    public OptionalDouble every() {
        return every;
    }

    public Output withEvery(double value) {
        return with(copy -> copy.every = OptionalDouble.of(value));
    }

    /** The time between rows of the tables; by default there are some hundreds. */
    public OptionalDouble sample() {
        return sample;
    }

    public Output withSample(double value) {
        return with(copy -> copy.sample = OptionalDouble.of(value));
    }

    public List<Line> lines() {
        return lines;
    }

    public Output withLine(String name, Vec from, Vec to, int points) {
        Line line = new Line(name, from, to, points);
        return with(copy ->
                copy.lines = Stream.concat(lines.stream(), Stream.of(line)).toList());
    }

    public List<Probe> probes() {
        return probes;
    }

    public Output withProbe(String name, Vec at) {
        Probe probe = new Probe(name, at);
        return with(copy ->
                copy.probes = Stream.concat(probes.stream(), Stream.of(probe)).toList());
    }

    private Output with(Consumer<Output> change) {
        Output copy = new Output();
        copy.every = every;
        copy.sample = sample;
        copy.lines = lines;
        copy.probes = probes;
        change.accept(copy);
        return copy;
    }
}
