package plankton.dsl.export;

import static plankton.dsl.export.ImageFiles.node;
import static plankton.dsl.export.ImageFiles.parent;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import plankton.dsl.report.Colours;

/** A movie that loops. All its frames share 256 colours, so that none flickers. */
final class Gif implements AutoCloseable {
    private static final int SHADES = 160;
    private static final int GREYS = 23;

    /** The soft edges of a streamline: so many shades, each mixed with the line's colour in so many strengths. */
    private static final int EDGE_SHADES = 24;

    private static final int EDGE_STRENGTHS = 3;

    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private final ImageOutputStream out;
    private final int[] palette = new int[256];
    private final Map<Integer, Byte> entries = new HashMap<>();
    private boolean started;

    Gif(OutputStream file, Colours colours, int lineColour) throws IOException {
        int count = 0;
        for (int k = 0; k < SHADES; k++) {
            palette[count++] = colours.at(k / (SHADES - 1.0));
        }
        for (int k = 0; k < GREYS; k++) {
            palette[count++] = Colours.mix(0, 0xffffff, k / (GREYS - 1.0));
        }
        for (int k = 0; k < EDGE_SHADES * EDGE_STRENGTHS; k++) {
            double strength = (k % EDGE_STRENGTHS + 1.0) / (EDGE_STRENGTHS + 1);
            palette[count++] = Colours.mix(colours.at(k / (EDGE_SHADES * EDGE_STRENGTHS - 1.0)), lineColour, strength);
        }
        palette[count] = Colours.SOLID;
        out = new MemoryCacheImageOutputStream(file);
        writer.setOutput(out);
        writer.prepareWriteSequence(null);
    }

    void add(BufferedImage frame, int hundredthsOfASecond) throws IOException {
        IIOMetadataNode timing = node(
                "GraphicControlExtension",
                "disposalMethod",
                "none",
                "userInputFlag",
                false,
                "transparentColorFlag",
                false,
                "transparentColorIndex",
                0,
                "delayTime",
                hundredthsOfASecond);
        IIOMetadataNode loop = node("ApplicationExtension", "applicationID", "NETSCAPE", "authenticationCode", "2.0");
        loop.setUserObject(new byte[] {1, 0, 0});
        IIOMetadataNode mark = parent("CommentExtensions", node("CommentExtension", "value", Target.MARK));
        writer.writeToSequence(
                started
                        ? ImageFiles.described(indexed(frame), writer, timing)
                        : ImageFiles.described(
                                indexed(frame), writer, timing, parent("ApplicationExtensions", loop), mark),
                null);
        out.flush();
        started = true;
    }

    private BufferedImage indexed(BufferedImage frame) {
        int width = frame.getWidth();
        int height = frame.getHeight();
        int[] pixels = (int[]) frame.getRaster().getDataElements(0, 0, width, height, null);
        byte[] indices = new byte[pixels.length];
        for (int i = 0; i < pixels.length; i++) {
            boolean repeats = i > 0 && pixels[i] == pixels[i - 1];
            indices[i] = repeats ? indices[i - 1] : entries.computeIfAbsent(pixels[i], this::nearestEntry);
        }
        IndexColorModel model = new IndexColorModel(8, palette.length, palette, 0, false, -1, DataBuffer.TYPE_BYTE);
        BufferedImage indexed = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, model);
        indexed.getRaster().setDataElements(0, 0, width, height, indices);
        return indexed;
    }

    private byte nearestEntry(int colour) {
        int nearest = 0;
        int least = Integer.MAX_VALUE;
        for (int entry = 0; entry < palette.length; entry++) {
            int distance = 0;
            for (int shift = 0; shift < 24; shift += 8) {
                int difference = (colour >> shift & 0xff) - (palette[entry] >> shift & 0xff);
                distance += difference * difference;
            }
            if (distance < least) {
                nearest = entry;
                least = distance;
            }
        }
        return (byte) nearest;
    }

    @Override
    public void close() throws IOException {
        writer.endWriteSequence();
        out.close();
    }
}
