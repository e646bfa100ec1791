package plankton.engine.internal.settings;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a field of the model as a plain setting: a number, a vector or a choice, which may be optional. Its check, its
 * place in a checkpoint, its line in {@code check} and its help all follow from this.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Setting {
    /** What a resume does if the value has changed. */
    enum Resume {
        /** The saved state is built on it. */
        REFUSES,
        /** It acts on the state from outside, so the new value takes effect. */
        WARNS,
        /** It says only when to stop. */
        ACCEPTS
    }

    /** In a script; empty if only a Java program can set it. */
    String word();

    /** Its name in messages, such as "the shifting". Checkpoints know it by this, so it never changes. */
    String title();

    String meaning();

    Resume resume();

    /** The least and the greatest value. Without them a number must be positive, and a vector finite. */
    double[] range() default {};

    /** What a checkpoint holds if it is not stated. */
    String unset() default "automatic";

    /** True only where release 1.0 had the setting, but did not save it. Otherwise a checkpoint without it had the default. */
    boolean onceUnsaved() default false;
}
