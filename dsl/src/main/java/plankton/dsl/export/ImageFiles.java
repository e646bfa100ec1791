package plankton.dsl.export;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Images with the metadata that ImageIO wants as a tree of nodes. */
final class ImageFiles {
    private static final double POINTS_PER_METRE = 72 / 0.0254;

    private ImageFiles() {}

    /** The file states its resolution, so that a document shows its text at the size that was meant. */
    static byte[] png(BufferedImage image, double pixelsPerPoint) {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        long perMetre = Math.round(pixelsPerPoint * POINTS_PER_METRE);
        IIOMetadataNode density =
                node("pHYs", "pixelsPerUnitXAxis", perMetre, "pixelsPerUnitYAxis", perMetre, "unitSpecifier", "meter");
        IIOMetadataNode mark = parent("tEXt", node("tEXtEntry", "keyword", "Software", "value", Target.MARK));
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(described(image, writer, density, mark));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static IIOImage described(BufferedImage image, ImageWriter writer, IIOMetadataNode... nodes) throws IOException {
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        String format = metadata.getNativeMetadataFormatName();
        metadata.mergeTree(format, parent(format, nodes));
        return new IIOImage(image, null, metadata);
    }

    /** Attributes alternate between name and value. */
    static IIOMetadataNode node(String name, Object... attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        for (int i = 0; i < attributes.length; i += 2) {
            node.setAttribute(attributes[i].toString(), attributes[i + 1].toString());
        }
        return node;
    }

    static IIOMetadataNode parent(String name, IIOMetadataNode... children) {
        IIOMetadataNode parent = new IIOMetadataNode(name);
        for (IIOMetadataNode child : children) {
            parent.appendChild(child);
        }
        return parent;
    }
}
