package plankton.engine.internal.solver;

import static plankton.engine.internal.text.Words.number;

import java.util.Optional;

/** What has been learnt from the failed tries at one step. */
final class Retry {
    private static final double LEAST_CAUTION = 1.0 / 16;
    private static final double MOST_SOUND_GAIN = 1000;

    private double stepShare = 1;
    private double caution = 1;
    private double soundGain = 1;

    /** Returns false if there is nothing left to try. */
    boolean learn(Setback setback, boolean soundSpeedIsGiven) {
        if (setback.kind == Setback.Kind.OVERSHOT) {
            stepShare /= 3;
        } else if (setback.kind == Setback.Kind.COMPRESSED && !soundSpeedIsGiven) {
            soundGain *= 3;
            stepShare /= 3;
        } else {
            // An instability comes of too long a substep, or of a flow that has outrun the sound within the step.
            caution *= stepShare < 1 || soundSpeedIsGiven ? 0.6 : 0.8;
            soundGain *= stepShare < 1 && !soundSpeedIsGiven ? 1.5 : 1;
            stepShare /= 2;
        }
        return caution >= LEAST_CAUTION && soundGain <= MOST_SOUND_GAIN;
    }

    /** Changes the settings, once the step has been restored to its start. */
    void apply(LongStep step) {
        step.control.beCautious(caution);
        if (soundGain > 1) {
            step.sound.raise(soundGain);
        }
    }

    double stepShare() {
        return stepShare;
    }

    /** A step that was only shortened is routine, and is not worth a word. */
    Optional<String> notice(LongStep step) {
        if (caution == 1 && soundGain == 1) {
            return Optional.empty();
        }
        String cure = soundGain > 1
                ? "a sound speed of " + number(step.coefficients.soundSpeed) + " m/s"
                : "shorter substeps";
        return Optional.of("Step " + step.steps + " failed; went back, and carried on to t = " + number(step.time)
                + " s with " + cure + ".");
    }
}
