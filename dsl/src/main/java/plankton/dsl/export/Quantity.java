package plankton.dsl.export;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import plankton.dsl.report.Field;
import plankton.dsl.script.mistakes.Phrases;

/** What a figure can be coloured by. */
enum Quantity {
    SPEED(Field.SPEED, Field.SPEED),
    U(Field.SPEED, Field.VORTICITY),
    V(Field.SPEED, Field.VORTICITY),
    PRESSURE(Field.PRESSURE, Field.PRESSURE),
    VORTICITY(Field.VORTICITY, Field.VORTICITY),
    SPACING(Field.SPACING, Field.SPACING);

    final String unit;

    /** The field of the report whose colours and kind of scale it takes. */
    final Field style;

    Quantity(Field measure, Field style) {
        this.unit = measure.unit;
        this.style = style;
    }

    static Quantity named(String name) {
        List<String> labels = Arrays.stream(values()).map(Quantity::label).toList();
        if (!labels.contains(name)) {
            throw new IllegalArgumentException("There is no field '" + name + "'. --field takes "
                    + String.join(", ", labels) + "." + Phrases.suggestion(name, labels));
        }
        return values()[labels.indexOf(name)];
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    double of(Flow flow) {
        return switch (this) {
            case SPEED -> flow.speed();
            case U -> flow.u();
            case V -> flow.v();
            case PRESSURE -> flow.pressure();
            case VORTICITY -> flow.vorticity();
            case SPACING -> flow.spacing();
        };
    }
}
