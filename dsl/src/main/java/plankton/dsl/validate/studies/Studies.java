package plankton.dsl.validate.studies;

import java.util.List;
import plankton.dsl.validate.Study;

/** The studies, in the order of the table: first those of Hu et al., and then the others. */
public final class Studies {
    public static final List<Study> ALL = List.of(
            new Poiseuille(),
            new CylinderArray(),
            new DrivenArray(),
            new Channel(),
            new ShearPair(),
            new Resistance(),
            new Swimmer(),
            new Rotors(),
            new TaylorGreen(),
            new Cavity(),
            new SchaeferTurek(),
            new Squirmer(),
            new SettlingDisk(),
            new CheckCases(),
            new ErrorBars());

    private Studies() {}
}
