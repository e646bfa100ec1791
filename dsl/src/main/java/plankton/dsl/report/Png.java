package plankton.dsl.report;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Encodes 8-bit RGB PNG. Rows are not filtered: flat cells of colour compress well as they are. */
final class Png {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
    private static final byte[] RGB_OF_8_BITS = {8, 2, 0, 0, 0};
    private static final int QUICK_COMPRESSION = 3;

    private Png() {}

    static byte[] encode(Raster image) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(SIGNATURE);
        chunk(
                file,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(image.width)
                        .putInt(image.height)
                        .put(RGB_OF_8_BITS)
                        .array());
        chunk(file, "IDAT", compressed(image));
        chunk(file, "IEND", new byte[0]);
        return file.toByteArray();
    }

    private static byte[] compressed(Raster image) {
        byte[] rows = new byte[image.height * (1 + 3 * image.width)];
        for (int row = 0; row < image.height; row++) {
            copyRow(image.pixels, row * image.width, image.width, rows, row * (1 + 3 * image.width) + 1);
        }
        Deflater deflater = new Deflater(QUICK_COMPRESSION);
        deflater.setInput(rows);
        deflater.finish();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        byte[] block = new byte[1 << 16];
        while (!deflater.finished()) {
            out.write(block, 0, deflater.deflate(block));
        }
        deflater.end();
        return out.toByteArray();
    }

    private static void copyRow(int[] pixels, int first, int count, byte[] bytes, int start) {
        for (int i = first, at = start; i < first + count; i++, at += 3) {
            bytes[at] = (byte) (pixels[i] >> 16);
            bytes[at + 1] = (byte) (pixels[i] >> 8);
            bytes[at + 2] = (byte) pixels[i];
        }
    }

    private static void chunk(ByteArrayOutputStream file, String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(12 + data.length);
        chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
        CRC32 checksum = new CRC32();
        checksum.update(chunk.array(), 4, 4 + data.length);
        file.writeBytes(chunk.putInt((int) checksum.getValue()).array());
    }
}
