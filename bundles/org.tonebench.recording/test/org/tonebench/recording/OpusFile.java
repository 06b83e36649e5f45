package org.tonebench.recording;

import com.jcraft.jogg.Packet;
import com.jcraft.jogg.StreamState;
import io.github.jaredmdobson.concentus.OpusApplication;
import io.github.jaredmdobson.concentus.OpusEncoder;
import io.github.jaredmdobson.concentus.OpusException;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Writes Ogg Opus, which SoX cannot. */
final class OpusFile {
  private static final int FRAME = 960;

  private final StreamState stream = new StreamState();
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  private OpusFile() {}

  /** From mono at 48000 samples a second. */
  static byte[] of(float[] samples) throws OpusException {
    var encoder = new OpusEncoder(48_000, 1, OpusApplication.OPUS_APPLICATION_AUDIO);
    encoder.setBitrate(64_000);
    var file = new OpusFile();
    file.stream.init(1);
    file.add(
        ByteBuffer.allocate(19)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put("OpusHead\1\1".getBytes(StandardCharsets.US_ASCII))
            .putShort((short) encoder.getLookahead())
            .putInt(48_000)
            .array());
    file.add("OpusTags\0\0\0\0\0\0\0\0".getBytes(StandardCharsets.US_ASCII));
    var frame = new short[FRAME];
    var bytes = new byte[1500];
    for (int first = 0; first + FRAME <= samples.length; first += FRAME) {
      for (int i = 0; i < FRAME; i++) {
        frame[i] = (short) (samples[first + i] * 16_000);
      }
      file.add(Arrays.copyOf(bytes, encoder.encode(frame, 0, FRAME, bytes, 0, bytes.length)));
    }
    return file.out.toByteArray();
  }

  private void add(byte[] bytes) {
    var packet = new Packet();
    packet.packet_base = bytes;
    packet.bytes = bytes.length;
    stream.packetin(packet);
    var page = new com.jcraft.jogg.Page();
    while (stream.flush(page) != 0) {
      out.write(page.header_base, page.header, page.header_len);
      out.write(page.body_base, page.body, page.body_len);
    }
  }
}
