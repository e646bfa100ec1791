package plankton.dsl.export;

import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Envelope;
import plankton.engine.internal.io.Csv;

/** The flow at the points of a regular grid, from edge to edge of the window, with x changing fastest. */
final class Grid {
    static final String COLUMNS = "x,y,u,v,p";

    private static final int DEFAULT_CELLS = 200;

    private final FlowField field;
    private final Envelope window;
    private final int across;
    private final int up;

    Grid(FlowField field, Size size) {
        this.field = field;
        window = field.window;
        across = size.width();
        up = size.height();
    }

    /** Cells that are as near to square as can be. */
    static Size defaultSize(Envelope window) {
        double cell = window.maxExtent() / DEFAULT_CELLS;
        return new Size(
                1 + (int) Math.max(1, Math.round(window.getWidth() / cell)),
                1 + (int) Math.max(1, Math.round(window.getHeight() / cell)));
    }

    private double x(int point) {
        return between(window.getMinX(), window.getMaxX(), point % across, across - 1);
    }

    private double y(int point) {
        return between(window.getMinY(), window.getMaxY(), point / across, up - 1);
    }

    private static double between(double first, double last, int step, int steps) {
        return step == steps ? last : first + (last - first) * step / steps;
    }

    /** The columns of a line, and then those of any other quantities. */
    void writeCsv(Writer out, List<Quantity> more) throws IOException {
        out.write(COLUMNS);
        for (Quantity quantity : more) {
            out.write("," + quantity.label());
        }
        out.write('\n');
        double[] row = new double[5 + more.size()];
        for (int point = 0; point < across * up; point++) {
            row[0] = x(point);
            row[1] = y(point);
            Flow flow = field.at(row[0], row[1]);
            row[2] = flow.u();
            row[3] = flow.v();
            row[4] = flow.pressure();
            for (int k = 0; k < more.size(); k++) {
                row[5 + k] = more.get(k).of(flow);
            }
            out.write(Csv.row(row));
        }
    }

    /** VTK XML ImageData. */
    void writeVti(Writer out, double time) throws IOException {
        Flow[] flows = new Flow[across * up];
        for (int point = 0; point < flows.length; point++) {
            flows[point] = field.at(x(point), y(point));
        }
        String extent = "0 " + (across - 1) + " 0 " + (up - 1) + " 0 0";
        double cell = window.getWidth() / (across - 1);
        out.write("""
                <?xml version="1.0"?>
                <!-- %s -->
                <VTKFile type="ImageData" version="1.0" byte_order="LittleEndian" header_type="UInt64">
                <ImageData WholeExtent="%s" Origin="%s %s 0" Spacing="%s %s %s">
                <FieldData>
                <DataArray type="Float64" Name="TimeValue" NumberOfTuples="1" format="ascii">%s</DataArray>
                </FieldData>
                <Piece Extent="%s">
                <PointData Scalars="pressure" Vectors="velocity">
                """.formatted(
                        Target.MARK, extent, x(0), y(0), cell, window.getHeight() / (up - 1), cell, time, extent));
        writeArray(out, "velocity", flows, List.of(Flow::u, Flow::v, flow -> 0));
        writeArray(out, "pressure", flows, List.of(Flow::pressure));
        writeArray(out, "vorticity", flows, List.of(Flow::vorticity));
        writeArray(out, "spacing", flows, List.of(Flow::spacing));
        writeArray(out, "solid", flows, List.of(flow -> flow.isSolid() ? 1 : 0));
        out.write("</PointData>\n</Piece>\n</ImageData>\n</VTKFile>\n");
    }

    private static void writeArray(Writer out, String name, Flow[] flows, List<ToDoubleFunction<Flow>> components)
            throws IOException {
        int length = Float.BYTES * components.size() * flows.length;
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES + length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.putLong(length);
        for (Flow flow : flows) {
            components.forEach(component -> bytes.putFloat((float) component.applyAsDouble(flow)));
        }
        out.write("<DataArray type=\"Float32\" Name=\"" + name + "\" NumberOfComponents=\"" + components.size()
                + "\" format=\"binary\">");
        out.write(Base64.getEncoder().encodeToString(bytes.array()));
        out.write("</DataArray>\n");
    }
}
