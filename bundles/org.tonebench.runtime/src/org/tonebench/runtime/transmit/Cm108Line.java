package org.tonebench.runtime.transmit;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.tonebench.base.io.FileFaults;

/**
 * Keys through a pin of a CM108 sound card. The device is opened for each report, so a card that is
 * plugged in again is found again.
 *
 * @param device its hidraw file
 * @param gpio from 1 to 4
 */
public record Cm108Line(Path device, int gpio) implements PttLine {
  public static final int USUAL_GPIO = 3;

  @Override
  public void set(boolean keyed) throws IOException {
    byte pin = (byte) (1 << gpio - 1);
    try (OutputStream out = Files.newOutputStream(device, StandardOpenOption.APPEND)) {
      out.write(new byte[] {0, 0, keyed ? pin : 0, pin, 0});
    } catch (IOException e) {
      throw new IOException(FileFaults.writing(device, e).reason(), e);
    }
  }

  @Override
  public void probe() throws IOException {
    if (!Files.isWritable(device)) {
      throw new IOException("the CM108 card at " + device + " is gone");
    }
  }

  @Override
  public void confirmKeyed() throws IOException {
    probe();
  }
}
