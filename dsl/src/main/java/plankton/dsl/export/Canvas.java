package plankton.dsl.export;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/** What a figure is drawn on. Lengths are in points from the top left corner, and colours are 0xRRGGBB. */
interface Canvas {
    double FONT_SIZE = 10;

    /** By the even-odd rule. */
    void fill(Shape shape, int colour);

    void stroke(Shape shape, int colour, double width);

    void image(BufferedImage image, Rectangle2D place);

    /**
     * Writes a line whose middle is at the height y.
     *
     * @param anchor the share of the text that lies before the place: 0, 0.5 or 1
     * @param upwards whether it is turned to read from the bottom up
     */
    void text(String text, double x, double y, double anchor, boolean upwards);

    void clipped(Rectangle2D region, Runnable drawing);
}
