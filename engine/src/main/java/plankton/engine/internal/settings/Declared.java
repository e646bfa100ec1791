package plankton.engine.internal.settings;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import plankton.engine.geometry.Vec;
import plankton.engine.internal.text.Words;

/** A {@link Setting}, and the means to read it from a part of a case. */
public final class Declared {
    private static final int DIGITS = 12;

    private static final ClassValue<List<Declared>> OF_CLASS = new ClassValue<>() {
        @Override
        protected List<Declared> computeValue(Class<?> type) {
            return Arrays.stream(type.getDeclaredFields())
                    .filter(field -> field.isAnnotationPresent(Setting.class))
                    .map(Declared::new)
                    .toList();
        }
    };

    private final Field field;
    private final Setting setting;
    private final Object untouched;

    private Declared(Field field) {
        this.field = field;
        setting = field.getAnnotation(Setting.class);
        try {
            Constructor<?> plain = field.getDeclaringClass().getDeclaredConstructor();
            plain.setAccessible(true);
            field.setAccessible(true);
            untouched = plain.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("A class with settings needs a constructor that leaves them at their defaults", e);
        }
    }

    /** The settings of a class of the model, in the order of its fields. */
    public static List<Declared> in(Class<?> part) {
        return OF_CLASS.get(part);
    }

    public Setting setting() {
        return setting;
    }

    /** A {@code Double}, a {@link Vec} or an enum; empty if it is optional and not stated. */
    public Optional<?> valueIn(Object part) {
        try {
            Object value = field.get(part);
            if (value instanceof OptionalDouble number) {
                return number.stream().boxed().findFirst();
            }
            return value instanceof Optional<?> optional ? optional : Optional.ofNullable(value);
        } catch (IllegalAccessException e) {
            throw new LinkageError("The field was made accessible", e);
        }
    }

    public boolean isVector() {
        return field.getType() == Vec.class;
    }

    /** As checkpoints hold it. */
    public String textIn(Object part) {
        return valueIn(part).map(Declared::text).orElse(setting.unset());
    }

    public String defaultText() {
        return textIn(untouched);
    }

    /** A choice is written as in a script: {@code LONG_STEP} is long-step. */
    public static String text(Object value) {
        if (value instanceof Number number) {
            return Words.number(number.doubleValue(), DIGITS);
        } else if (value instanceof Vec vector) {
            return "(" + text(vector.x()) + ", " + text(vector.y()) + (vector.z() == 0 ? "" : ", " + text(vector.z()))
                    + ")";
        }
        return value instanceof Enum<?> choice
                ? choice.name().toLowerCase(Locale.ROOT).replace('_', '-')
                : String.valueOf(value);
    }
}
