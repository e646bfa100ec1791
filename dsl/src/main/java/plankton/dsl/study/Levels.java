package plankton.dsl.study;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import plankton.dsl.run.Refinement;
import plankton.dsl.script.words.Parameters;
import plankton.engine.internal.text.Words;

/** The resolutions of a convergence study, coarsest first. The coarsest has the numerics that the case states. */
public final class Levels {
    static final int FEWEST = 3;

    private static final int MOST = 20;

    /** Runs that are closer differ more by the scatter of their particles than by their spacing. */
    private static final double LEAST_RATIO = 1.1;

    private final List<Refinement> refinements;

    private Levels(List<Refinement> refinements) {
        this.refinements = refinements;
    }

    /** From the spacing of the case, each finer than the one before by a ratio. */
    public static Levels geometric(int count, double ratio) {
        if (count < FEWEST || count > MOST) {
            throw new IllegalArgumentException("--levels takes from " + FEWEST + " to " + MOST + ".");
        } else if (!(ratio >= LEAST_RATIO && ratio <= 10)) {
            throw new IllegalArgumentException("--ratio takes a number from " + LEAST_RATIO + " to 10.");
        }
        return new Levels(IntStream.range(0, count)
                .mapToObj(level -> new Refinement(rounded(Math.pow(ratio, level)), null))
                .toList());
    }

    /** At the spacings of a list, as typed after {@code --spacings}. */
    public static Levels at(String list) {
        List<Double> spacings = ValueList.parse("--spacings", list).stream()
                .map(Levels::spacing)
                .sorted(Comparator.reverseOrder())
                .toList();
        if (spacings.size() < FEWEST || spacings.size() > MOST) {
            throw new IllegalArgumentException(
                    "--spacings takes from " + FEWEST + " to " + MOST + " values, as in 4mm,3mm,2mm.");
        }
        for (int i = 1; i < spacings.size(); i++) {
            if (rounded(spacings.get(i - 1) / spacings.get(i)) < LEAST_RATIO) {
                throw new IllegalArgumentException(
                        "--spacings: " + Words.number(spacings.get(i - 1)) + " and " + Words.number(spacings.get(i))
                                + " are too close to show an order. Their ratio must be at least " + LEAST_RATIO + ".");
            }
        }
        return new Levels(spacings.stream()
                .map(spacing -> new Refinement(rounded(spacings.get(0) / spacing), spacing))
                .toList());
    }

    List<Refinement> refinements() {
        return refinements;
    }

    private static double spacing(String text) {
        double spacing = Parameters.parseNumber(text).orElse(0);
        if (spacing <= 0) {
            throw new IllegalArgumentException(
                    "--spacings: " + text + " is not a positive length, such as 0.002 or 2mm.");
        }
        return spacing;
    }

    /** To four digits, since a factor names a folder. */
    private static double rounded(double factor) {
        return Double.parseDouble(Words.number(factor));
    }
}
