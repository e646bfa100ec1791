package plankton.dsl.script.words;

import groovy.transform.NamedParam;
import java.util.Map;
import plankton.engine.model.Output;

/** The words of {@code output { }}. */
public final class OutputWords extends Block {
    private static final int DEFAULT_POINTS = 101;

    private Output output = Output.defaults();

    OutputWords() {
        super(Scope.OUTPUT);
    }

    @Help(example = "output { every 0.5 }")
    @Usage("every seconds")
    public void every(double seconds) {
        output = output.withEvery(seconds);
    }

    @Help(example = "output { sample 10.ms }")
    @Usage("sample seconds")
    public void sample(double seconds) {
        output = output.withSample(seconds);
    }

    @Help(
            meaning =
                    "Writes the velocity and the pressure along a line, at the last time. It has 101 points by default.",
            example = "output { line 'across', from: [0.05, 0], to: [0.05, 0.1], points: 41 }")
    @Usage("line 'name', from: [x, y], to: [x, y], points: n")
    public void line(@NamedParam("from") @NamedParam("to") @NamedParam("points") Map<String, ?> where, String name) {
        NamedArguments given = named("line", where);
        int points = given.has("points") ? given.count("points") : DEFAULT_POINTS;
        output = output.withLine(name, given.vector("from"), given.vector("to"), points);
    }

    @Help(
            meaning = "Writes the velocity and the pressure at a point, over time.",
            example = "output { probe 'centre', at: [0.05, 0.05] }")
    @Usage("probe 'name', at: [x, y]")
    public void probe(@NamedParam("at") Map<String, ?> where, String name) {
        output = output.withProbe(name, named("probe", where).vector("at"));
    }

    Output output() {
        return output;
    }
}
