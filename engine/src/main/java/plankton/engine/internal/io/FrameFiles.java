package plankton.engine.internal.io;

import static plankton.engine.internal.io.PolyData.Type.Float32;
import static plankton.engine.internal.io.PolyData.Type.Float64;
import static plankton.engine.internal.io.PolyData.Type.Int32;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import plankton.engine.internal.results.Frame;

/** What the two VTK files of a frame hold: the particles as vertices, and the bodies as closed lines. */
final class FrameFiles {
    private FrameFiles() {}

    static void writeParticles(Path file, Frame frame) throws IOException {
        int count = frame.x().length;
        Frame.Surfaces surfaces = frame.surfaces();
        new PolyData()
                .tag("<FieldData>")
                .array("TimeValue", Float64, new double[] {frame.time()})
                .array("surfacePoints", Float64, surfaces.x(), surfaces.y())
                .array("surfaceVelocity", Float32, surfaces.u(), surfaces.v())
                .array("bodyMotions", Float64, surfaces.motions())
                .tag("</FieldData>")
                .tag("<Piece NumberOfPoints=\"" + count + "\" NumberOfVerts=\"" + count + "\">")
                .tag("<PointData Scalars=\"pressure\" Vectors=\"velocity\">")
                .array("velocity", Float32, frame.u(), frame.v())
                .array("pressure", Float32, frame.pressure())
                .array("vorticity", Float32, frame.vorticity())
                .array("spacing", Float32, frame.spacing())
                .array("error", Float32, frame.error())
                .tag("</PointData>\n<Points>")
                .array("points", Float64, frame.x(), frame.y())
                .tag("</Points>\n<Verts>")
                .array("connectivity", Int32, counting(0, count))
                .array("offsets", Int32, counting(1, count))
                .tag("</Verts>\n</Piece>")
                .write(file);
    }

    static Frame readParticles(Path file) throws IOException {
        PolyDataReader data = new PolyDataReader(file);
        return new Frame(
                data.component("TimeValue", 0)[0],
                data.component("points", 0),
                data.component("points", 1),
                data.component("velocity", 0),
                data.component("velocity", 1),
                data.component("pressure", 0),
                data.component("vorticity", 0),
                data.component("spacing", 0),
                data.component("error", 0),
                data.has("surfacePoints") ? readSurfaces(data) : Frame.Surfaces.UNKNOWN);
    }

    private static Frame.Surfaces readSurfaces(PolyDataReader data) throws IOException {
        return new Frame.Surfaces(
                data.component("surfacePoints", 0),
                data.component("surfacePoints", 1),
                data.component("surfaceVelocity", 0),
                data.component("surfaceVelocity", 1),
                data.component("bodyMotions", 0));
    }

    static void writeBodies(Path file, double time, List<BodyOutline> bodies) throws IOException {
        int rings = 0;
        int points = 0;
        for (BodyOutline body : bodies) {
            for (double[] ring : body.rings()) {
                rings++;
                points += ring.length / 2;
            }
        }
        double[][] pose = new double[3][bodies.size()];
        double[][] xy = new double[2][points];
        double[] owner = new double[rings];
        double[] offsets = new double[rings];
        double[] connectivity = new double[points + rings];
        int line = 0;
        int point = 0;
        for (int b = 0; b < bodies.size(); b++) {
            BodyOutline body = bodies.get(b);
            pose[0][b] = body.x();
            pose[1][b] = body.y();
            pose[2][b] = body.angle();
            for (double[] ring : body.rings()) {
                int first = point;
                for (int k = 0; k < ring.length; k += 2) {
                    xy[0][point] = ring[k];
                    xy[1][point] = ring[k + 1];
                    connectivity[point + line] = point;
                    point++;
                }
                connectivity[point + line] = first;
                owner[line] = b;
                offsets[line] = point + line + 1;
                line++;
            }
        }
        new PolyData()
                .tag("<FieldData>")
                .array("TimeValue", Float64, new double[] {time})
                .array("pose", Float64, pose)
                .tag("</FieldData>")
                .tag("<Piece NumberOfPoints=\"" + points + "\" NumberOfLines=\"" + rings + "\">\n<CellData>")
                .array("body", Int32, owner)
                .tag("</CellData>\n<Points>")
                .array("points", Float64, xy)
                .tag("</Points>\n<Lines>")
                .array("connectivity", Int32, connectivity)
                .array("offsets", Int32, offsets)
                .tag("</Lines>\n</Piece>")
                .write(file);
    }

    static List<BodyOutline> readBodies(Path file, List<String> names) throws IOException {
        PolyDataReader data = new PolyDataReader(file);
        double[][] pose = {data.component("pose", 0), data.component("pose", 1), data.component("pose", 2)};
        List<BodyOutline> bodies = new ArrayList<>();
        for (int b = 0; b < names.size(); b++) {
            bodies.add(new BodyOutline(names.get(b), pose[0][b], pose[1][b], pose[2][b], new ArrayList<>()));
        }
        double[] x = data.component("points", 0);
        double[] y = data.component("points", 1);
        double[] owner = data.component("body", 0);
        double[] offsets = data.component("offsets", 0);
        int point = 0;
        for (int line = 0; line < owner.length; line++) {
            int end = Math.min(x.length, (int) offsets[line] - line - 1);
            double[] ring = new double[2 * (end - point)];
            for (int k = 0; k < ring.length; k += 2) {
                ring[k] = x[point];
                ring[k + 1] = y[point];
                point++;
            }
            bodies.get((int) owner[line]).rings().add(ring);
        }
        return bodies;
    }

    private static double[] counting(int first, int count) {
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = first + i;
        }
        return values;
    }
}
