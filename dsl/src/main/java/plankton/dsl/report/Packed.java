package plankton.dsl.report;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;

/** Arrays of numbers as little-endian base 64, which {@code common.js} unpacks. */
final class Packed {
    private Packed() {}

    /** Every digit, or a single number if they are all the same. */
    static JsonElement exact(double[] values) {
        if (isConstant(values)) {
            return new JsonPrimitive(values[0]);
        }
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(values);
        return new JsonPrimitive(Base64.getEncoder().encodeToString(bytes.array()));
    }

    private static boolean isConstant(double[] values) {
        for (double value : values) {
            if (value != values[0]) {
                return false;
            }
        }
        return values.length > 0 && Double.isFinite(values[0]);
    }

    /** In two bytes each if that holds them to the tolerance, or else in four. */
    static JsonObject within(double[] values, double tolerance) {
        return rounded(values, Field.extent(values).span() / (1 << 17) <= tolerance ? 2 : 4);
    }

    /** Positive values of any range, in one byte each. */
    static JsonObject logarithms(double[] values) {
        double[] logarithms = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            logarithms[i] = Math.log(values[i]);
        }
        JsonObject packed = rounded(logarithms, 1);
        packed.addProperty("logarithms", true);
        return packed;
    }

    /** Each value as a step of one, two or four bytes between the least and the greatest. */
    static JsonObject rounded(double[] values, int width) {
        Axis extent = Field.extent(values);
        double steps = extent.span() == 0 ? 0 : ((1L << (8 * width)) - 1) / extent.span();
        double low = extent.low();
        byte[] bytes = new byte[width * values.length];
        for (int i = 0; i < values.length; i++) {
            long step = (long) ((values[i] - low) * steps + 0.5);
            for (int k = 0; k < width; k++) {
                bytes[width * i + k] = (byte) (step >> (8 * k));
            }
        }
        JsonObject packed = new JsonObject();
        packed.addProperty("low", low);
        packed.addProperty("high", extent.high());
        packed.addProperty("width", width);
        packed.addProperty("bytes", Base64.getEncoder().encodeToString(bytes));
        return packed;
    }
}
