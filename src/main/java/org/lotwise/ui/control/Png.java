package org.lotwise.ui.control;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javax.imageio.ImageIO;
import org.lotwise.io.SafeFiles;

/** Saves pictures. */
public final class Png {
    private Png() {}

    public static void save(Image picture, Path file) {
        int width = (int) picture.getWidth();
        int height = (int) picture.getHeight();
        int[] pixels = new int[width * height];
        picture.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, width, height, pixels, 0, width);
        SafeFiles.write(file, out -> ImageIO.write(image, "png", out));
    }
}
