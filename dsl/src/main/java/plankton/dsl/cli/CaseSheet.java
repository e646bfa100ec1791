package plankton.dsl.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plankton.engine.geometry.Bounds;
import plankton.engine.internal.run.Forecast;
import plankton.engine.internal.run.Preview;
import plankton.engine.internal.settings.Declared;
import plankton.engine.internal.text.Words;
import plankton.engine.model.Body;
import plankton.engine.model.Case;
import plankton.engine.model.Domain;
import plankton.engine.model.Fluid;
import plankton.engine.model.Side;

/** The sizes and the expected cost of a case, as {@code check} prints them. */
record CaseSheet(Case c, Preview preview) {
    private static final int MOST_BODIES = 20;

    void print(PrintWriter out) {
        Domain domain = c.domain();
        Fluid fluid = c.fluid();

        out.println("case         " + c.name());
        if (!c.parameters().isEmpty()) {
            out.println(
                    "parameters   " + joined(c.parameters().entrySet().stream().map(CaseSheet::parameter)));
        }
        out.println("domain       " + extent(domain.size().x(), domain.size().y()) + " m, from "
                + Words.point(domain.origin()) + " to "
                + Words.point(domain.origin().plus(domain.size())));
        out.println("sides        "
                + joined(Arrays.stream(Side.values())
                        .map(side -> side.label() + " " + domain.boundary(side).description())));
        out.println("fluid        " + Words.number(fluid.density()) + " kg/m^3, "
                + Words.number(fluid.kinematicViscosity()) + " m^2/s, " + Words.number(fluid.dynamicViscosity())
                + " Pa s" + (fluid.isCreeping() ? ", creeping" : ""));
        String stated = joined(
                Stream.of(c.resolution(), c.time(), c.numerics(), c.output()).flatMap(CaseSheet::statedIn));
        if (!stated.isEmpty()) {
            out.println("settings     " + stated);
        }
        preview.describe().lines().forEach(out::println);
        printForecast(preview.forecast(), out);
        printBodies(out);
    }

    private void printForecast(Forecast forecast, PrintWriter out) {
        String work = c.time().isSteady()
                ? "a steady solve"
                : forecast.steps() + " steps to t = " + Words.number(c.time().end()) + " s";
        String particles = c.resolution().accuracy().isEmpty()
                ? ""
                : " with about " + Words.number((double) forecast.particles(), 2) + " particles";
        out.println("expected     " + work + particles + ", roughly " + Text.duration(forecast.seconds())
                + " on one core, " + forecast.bytes() / 1_000_000 + " MB of heap");
        forecast.doubts().forEach(doubt -> out.println("             " + doubt));
    }

    /** A group gets one row. */
    private void printBodies(PrintWriter out) {
        Map<String, List<Body>> kinds = c.bodies().stream()
                .collect(Collectors.groupingBy(
                        body -> body.group().orElse(body.name()), LinkedHashMap::new, Collectors.toList()));
        if (kinds.isEmpty()) {
            return;
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("body", "at (m)", "extent (m)", "mass (kg/m)", "inertia (kg m)", "motion"));
        kinds.entrySet().stream().limit(MOST_BODIES).forEach(kind -> rows.add(row(kind.getKey(), kind.getValue())));
        out.println();
        Text.table(rows, out);
        if (kinds.size() > MOST_BODIES) {
            out.println("and " + (kinds.size() - MOST_BODIES) + " more");
        }
    }

    private static List<String> row(String name, List<Body> members) {
        Body body = members.get(0);
        Bounds bounds = body.shape().rotated(body.angle()).bounds();
        return List.of(
                name,
                body.group().isPresent() ? members.size() + " members" : Words.point(body.position()),
                extent(bounds.width(), bounds.height()),
                Words.number(body.density() * body.shape().area()),
                Words.number(body.inertia()),
                motion(body)
                        + (body.centreOfMass().length() > 0
                                ? ", centre of mass at " + Words.point(body.centreOfMass())
                                : ""));
    }

    private static String motion(Body body) {
        if (body.isFixed()) {
            return "fixed";
        } else if (body.prescribedVelocity().isPresent()) {
            return body.prescribedSpin().isPresent() ? "prescribed" : "prescribed velocity, free spin";
        }
        return body.prescribedSpin().isPresent() ? "prescribed spin, free velocity" : "free";
    }

    private static Stream<String> statedIn(Object part) {
        return Declared.in(part.getClass()).stream()
                .filter(declared -> !declared.textIn(part).equals(declared.defaultText()))
                .map(declared -> declared.setting().word() + " " + declared.textIn(part));
    }

    private static String parameter(Map.Entry<String, Object> entry) {
        return entry.getKey() + "="
                + (entry.getValue() instanceof Double number ? Words.number(number, 6) : entry.getValue());
    }

    private static String extent(double width, double height) {
        return Words.number(width) + " x " + Words.number(height);
    }

    private static String joined(Stream<String> parts) {
        return parts.collect(Collectors.joining(", "));
    }
}
