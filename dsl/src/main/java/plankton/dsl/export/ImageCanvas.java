package plankton.dsl.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import plankton.dsl.report.Lettering;

/** Draws into pixels. On a machine without fonts, as the nodes of a cluster often are, it writes with pen strokes. */
final class ImageCanvas implements Canvas {
    private static final double CAPITALS = 0.72 * FONT_SIZE;
    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
    private static final Optional<Font> FONT = findFont();

    final BufferedImage image;

    private final Graphics2D graphics;

    ImageCanvas(Size size, double pixelsPerPoint) {
        image = new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
        graphics.fillRect(0, 0, size.width(), size.height());
        graphics.scale(pixelsPerPoint, pixelsPerPoint);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    private static Optional<Font> findFont() {
        try {
            // Java puts its own "Dialog" in place of a font that is not installed.
            Font font = List.of("Helvetica", "Arial", "Liberation Sans").stream()
                    .map(name -> new Font(name, Font.PLAIN, (int) FONT_SIZE))
                    .filter(named -> !named.getFamily().equals(Font.DIALOG))
                    .findFirst()
                    .orElse(new Font(Font.SANS_SERIF, Font.PLAIN, (int) FONT_SIZE));
            return Optional.of(font).filter(found -> found.canDisplayUpTo("0\u2212\u00B5") < 0);
        } catch (RuntimeException | InternalError | LinkageError noFonts) {
            return Optional.empty();
        }
    }

    @Override
    public void fill(Shape shape, int colour) {
        graphics.setColor(new Color(colour));
        graphics.fill(shape);
    }

    @Override
    public void stroke(Shape shape, int colour, double width) {
        graphics.setColor(new Color(colour));
        graphics.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(shape);
    }

    @Override
    public void image(BufferedImage part, Rectangle2D place) {
        AffineTransform placing = AffineTransform.getTranslateInstance(place.getX(), place.getY());
        placing.scale(place.getWidth() / part.getWidth(), place.getHeight() / part.getHeight());
        graphics.drawImage(part, placing, null);
    }

    @Override
    public void text(String text, double x, double y, double anchor, boolean upwards) {
        AffineTransform upright = graphics.getTransform();
        graphics.translate(x, y);
        graphics.rotate(upwards ? -Math.PI / 2 : 0);
        if (FONT.isPresent()) {
            GlyphVector glyphs = FONT.get().createGlyphVector(EXACT, text);
            fill(glyphs.getOutline((float) (-anchor * glyphs.getLogicalBounds().getWidth()), (float) CAPITALS / 2), 0);
        } else {
            new Lettering((x0, y0, x1, y1, width) -> stroke(new Line2D.Double(x0, y0, x1, y1), 0, width), CAPITALS)
                    .write(text.replace('\u2212', '-'), 0, 0, anchor);
        }
        graphics.setTransform(upright);
    }

    @Override
    public void clipped(Rectangle2D region, Runnable drawing) {
        graphics.setClip(region);
        drawing.run();
        graphics.setClip(null);
    }
}
