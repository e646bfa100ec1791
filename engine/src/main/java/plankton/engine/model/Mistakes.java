package plankton.engine.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.settings.Declared;
import plankton.engine.internal.settings.Setting;
import plankton.engine.internal.text.Words;

/** Collects what is wrong with a case, so that all of it is reported at once. */
final class Mistakes {
    private static final int MOST = 50;

    private final List<Mistake> found = new ArrayList<>();
    private int count;

    /** A place in the case, as in {@link Mistake}. Its checks return whether the value passed. */
    final class At {
        private final String block;
        private final String name;
        private final String word;

        private At(String block, String name, String word) {
            this.block = block;
            this.name = name;
            this.word = word;
        }

        At word(String other) {
            return new At(block, name, other);
        }

        boolean fail(String message) {
            if (++count <= MOST) {
                found.add(new Mistake(block, name, word, message));
            }
            return false;
        }

        /** Whether nothing has been found wrong here. */
        boolean isSound() {
            return found.stream()
                    .noneMatch(mistake -> mistake.block().equals(block)
                            && mistake.name().equals(name)
                            && mistake.word().equals(word));
        }

        /**
         * Checks each {@link Setting} of a part of the case, unless its word has a mistake already.
         *
         * @param of what follows the title of a setting in a message, such as " of 'bead'"
         */
        void settings(Object part, String of) {
            for (Declared declared : Declared.in(part.getClass())) {
                Setting setting = declared.setting();
                At at = word(setting.word());
                String what = setting.title().replaceFirst("^the ", "The ") + of;
                Object value = declared.valueIn(part).orElse(null);
                if (!at.isSound()) {
                    continue;
                }
                if (value instanceof Vec || declared.isVector()) {
                    at.vector(what, (Vec) value);
                } else if (value instanceof Double number && setting.range().length == 0) {
                    at.positive(what, number);
                } else if (value instanceof Double number) {
                    at.within(what, number, setting.range()[0], setting.range()[1]);
                }
            }
        }

        boolean positive(String what, double value) {
            if (Double.isNaN(value)) {
                return fail(what + " is missing, or is not a number.");
            }
            if (value <= 0) {
                return fail(what + " must be positive, but is " + Words.number(value) + ".");
            }
            return within(what, value, 1 / Limits.MAGNITUDE, Limits.MAGNITUDE);
        }

        boolean finite(String what, double value) {
            return Math.abs(value) <= Limits.MAGNITUDE
                    || fail(what + " must be a finite number below 1e30, but is " + Words.number(value) + ".");
        }

        boolean within(String what, double value, double low, double high) {
            return (value >= low && value <= high)
                    || fail(what + " must be from " + Words.number(low) + " to " + Words.number(high) + ", but is "
                            + Words.number(value) + ".");
        }

        boolean vector(String what, Vec value) {
            if (value == null) {
                return fail(what + " is missing.");
            }
            if (!(value.length() <= Limits.MAGNITUDE)) {
                return fail(what + " must be finite and below 1e30, but is " + Words.point(value) + ".");
            }
            return value.z() == 0
                    || fail(what + " must lie in the plane, but has z = " + Words.number(value.z()) + ".");
        }

        /** What the user's own function gives, if it gives a sound vector. */
        Optional<Vec> vectorFrom(String what, Supplier<Vec> call) {
            return resultOf(what, call).filter(value -> vector(what, value));
        }

        <T> Optional<T> resultOf(String what, Supplier<T> call) {
            try {
                Optional<T> value = Optional.ofNullable(call.get());
                if (value.isEmpty()) {
                    fail(what + " gives no value.");
                }
                return value;
            } catch (Exception | AssertionError | StackOverflowError e) {
                // Groovy throws checked exceptions unannounced.
                fail(what + " fails: " + Words.reason(e));
                return Optional.empty();
            }
        }
    }

    At at(String block, String name, String word) {
        return new At(block, name, word);
    }

    At at(String block, String word) {
        return new At(block, "", word);
    }

    /** Runs some checks, and returns whether they found nothing. */
    boolean passes(Runnable checks) {
        int before = count;
        checks.run();
        return count == before;
    }

    /** Whether more mistakes would go unreported, so that costly searches may end. */
    boolean isFull() {
        return count > MOST;
    }

    void throwIfAny() {
        if (isFull()) {
            found.add(new Mistake("", "", "", "There are more mistakes than these " + MOST + "."));
        }
        if (!found.isEmpty()) {
            throw new InvalidCaseException(found);
        }
    }
}
