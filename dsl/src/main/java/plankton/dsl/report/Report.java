package plankton.dsl.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import plankton.engine.internal.io.AtomicFile;
import plankton.engine.internal.io.Layout;
import plankton.engine.internal.io.ResultFolder;
import plankton.engine.internal.results.RunSummary;
import plankton.engine.internal.results.SummaryJson;

/** Writes report.html and the picture of the last frame, from nothing but the files of a result folder. */
public final class Report {
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";
    private static final List<String> SCRIPTS = List.of(
            "common.js",
            "choices.js",
            "saving.js",
            "figure.js",
            "streamlines.js",
            "scene.js",
            "player.js",
            "charts.js",
            "paths.js",
            "sections.js");

    private Report() {}

    /**
     * Returns the path of the report.
     *
     * @throws IllegalArgumentException with a message for the user, if the folder has no summary, or a damaged one
     */
    public static Path write(Path folder) throws IOException {
        return write(folder, Budget.DEFAULT);
    }

    static Path write(Path folder, Budget budget) throws IOException {
        ResultFolder results = ResultFolder.open(folder);
        Overview overview = new Overview(results.summary(), folder);
        Omissions omissions = new Omissions();
        Curves curves = new Curves(folder, results.summary(), budget, omissions);
        Frames frames = new Frames(results, folder, omissions.lost());
        // The picture takes as long as the page, and a short run would wait for both in turn.
        CompletableFuture<byte[]> picture =
                CompletableFuture.supplyAsync(() -> Picture.ofLastState(overview, frames, curves, Field.SPEED));
        Markup data = data(
                results.summary(), overview, new Film(frames, overview.box(), budget, omissions.thinned()), curves);

        Page page = new Page(overview.title());
        Markup html = page.markup();
        overview.writeOutcome(page, omissions.losses());
        if (!omissions.thinned().isEmpty()) {
            String text = "Thinned to keep this file small: " + String.join("; ", omissions.thinned()) + ".";
            html.element("p", text + " The result files hold everything.", "class", "note");
        }
        html.raw(Markup.resource("report.html"));
        overview.writeSetUp(page);
        html.raw("<style>" + Markup.resource(UPLOT + "dist/uPlot.min.css") + Markup.resource("report.css"));
        html.raw("</style>\n<script id=\"data\" type=\"application/json\">").append(data);
        html.raw("</script>\n<script>\n/* uPlot. " + Markup.resource(UPLOT + "LICENSE") + " */\n");
        html.raw(Markup.resource(UPLOT + "dist/uPlot.iife.min.js")).raw("</script>\n<script>\n'use strict';\n");
        for (String script : SCRIPTS) {
            html.raw(Markup.resource(script));
        }
        html.raw("</script>\n");
        page.write(folder.resolve(Layout.REPORT));
        AtomicFile.write(folder.resolve(Layout.PICTURE), picture.join());
        return folder.resolve(Layout.REPORT);
    }

    /** A JSON list of the frames, each written as soon as it is packed, and last of everything else. */
    private static Markup data(RunSummary summary, Overview overview, Film film, Curves curves) {
        Markup json = new Markup().raw("[");
        JsonObject rest = film.pack(frame -> json.raw(frame.toString()).raw(","));
        rest.add("domain", SummaryJson.tree(summary.domain()));
        rest.add("expectations", SummaryJson.tree(summary.expectations()));
        rest.add("bodies", strings(List.copyOf(summary.bodies().keySet())));
        rest.addProperty("steady", overview.isSteadySolve());
        rest.add("colours", strings(Colours.SERIES));
        rest.add("tables", curves.pack());
        // A "<" can only be inside a string, where its escape means the same but cannot end the script element.
        return json.raw(rest.toString().replace("<", "\\u003c")).raw("]");
    }

    private static JsonArray strings(List<String> texts) {
        JsonArray array = new JsonArray();
        for (String text : texts) {
            array.add(text);
        }
        return array;
    }
}
