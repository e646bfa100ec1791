package plankton.bench;

import com.google.gson.JsonObject;
import java.util.List;

/** A run of Plankton: the cost of its process, and its summary. */
record Outcome(Cost cost, JsonObject summary) {
    static final List<String> STAGES_OF_A_STEP = List.of("search", "assembly", "advance", "adapt");

    /** Of {@code setup}, of {@code solve}, or of one of its stages. */
    double seconds(String stage) {
        return summary.getAsJsonObject("seconds").get(stage).getAsDouble();
    }

    double metric(String name) {
        return summary.getAsJsonObject("metrics").get(name).getAsDouble();
    }

    int particles() {
        return summary.get("particles").getAsInt();
    }

    long steps() {
        return summary.get("steps").getAsLong();
    }

    double time() {
        return summary.get("time").getAsDouble();
    }

    long products() {
        return summary.getAsJsonObject("numerics").get("products").getAsLong();
    }

    /** The time of all stages of the steps, over the particles and the products. */
    double nanosPerParticleProduct() {
        return 1e9 * STAGES_OF_A_STEP.stream().mapToDouble(this::seconds).sum() / particles() / (double) products();
    }
}
