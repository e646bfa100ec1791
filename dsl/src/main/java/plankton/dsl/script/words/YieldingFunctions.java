package plankton.dsl.script.words;

import java.util.Random;
import plankton.dsl.outline.Measured;
import plankton.dsl.script.mistakes.Sources;
import plankton.engine.laws.Seeds;

/** The functions that came after the first release. They are not imported, so a script's own names come first. */
public final class YieldingFunctions {
    private YieldingFunctions() {}

    @Help(
            meaning =
                    "Measured numbers from a file beside the script, as spreadsheets and instruments save them. `rows` "
                            + "has a map for each row, by column name. `signal('a', 'b')` is `{ a -> b }`, linear between the rows;"
                            + " asking outside them is a mistake.",
            example = "def speed = table('stage.csv').signal('time', 'speed')\ndomain { wall 'top', velocity: { t -> "
                    + "vec(speed(t), 0) } }")
    @Yielding
    @Usage("table('file')")
    public static Table table(String file) {
        Sources sources = Draft.current("table").sources();
        Measured measured = Measured.read(sources.data(file), warning -> sources.warn(sources.running(), warning));
        sources.noteTable(measured.file(), measured.checksum());
        return new Table(measured);
    }

    @Help(
            meaning =
                    "A java.util.Random whose streams are unrelated for neighbouring seeds, and for each name. Those of "
                            + "`new Random(1)` and `new Random(2)` start alike.",
            example = "def heading = 2 * PI * random(param('seed', 1), 'bead').nextDouble()\nforce propulsion(force: "
                    + "vec(1e-4, 0).rotated(heading)), on: 'bead'")
    @Yielding
    @Usage("random(seed)")
    public static Random random(Number seed) {
        return Seeds.random(Values.seed(seed, "The seed of `random` must be"));
    }

    @Usage("random(seed, 'name')")
    public static Random random(Number seed, Object name) {
        if (!(name instanceof CharSequence || name instanceof Number)) {
            throw Values.mismatch("The name of a stream must be", "a text or a number, such as `body.name`", name);
        }
        return Seeds.random(Values.seed(seed, "The seed of `random` must be"), name.toString());
    }
}
