package org.tonebench.recording;

import com.jcraft.jogg.Packet;
import io.github.jaredmdobson.concentus.OpusDecoder;
import io.github.jaredmdobson.concentus.OpusException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;

/** Ogg Opus in mono or stereo, through Concentus. */
final class OpusCodec implements AudioCodec {
  static final String MAGIC = "OpusHead";

  private static final int RATE = 48_000;
  private static final int LONGEST_PACKET = RATE * 120 / 1000;

  private final OggPackets packets;
  private final SampleFormat sampleFormat;
  private final OpusDecoder decoder;
  private final short[] samples = new short[2 * LONGEST_PACKET];
  private int toSkip;

  OpusCodec(RecordingBytes source, OggPackets packets, Packet first) {
    this.packets = packets;
    var head =
        ByteBuffer.wrap(first.packet_base, first.packet, first.bytes)
            .slice()
            .order(ByteOrder.LITTLE_ENDIAN);
    sampleFormat = new SampleFormat(RATE, head.get(9) & 0xFF);
    toSkip = head.getChar(10);
    try {
      decoder = new OpusDecoder(RATE, sampleFormat.channels());
    } catch (OpusException | IllegalArgumentException e) {
      throw source.refusal(
          "has " + sampleFormat.channels() + " channels; Opus can be read in mono or stereo", e);
    }
  }

  @Override
  public SampleFormat sampleFormat() {
    return sampleFormat;
  }

  @Override
  public int decode(SampleBlock block) throws IOException {
    Optional<Packet> next = packets.next();
    if (next.isEmpty()) {
      return -1;
    }
    Packet packet = next.get();
    if (OggPackets.startsWith(packet, MAGIC) || OggPackets.startsWith(packet, "OpusTags")) {
      return 0;
    }
    try {
      int count =
          decoder.decode(
              packet.packet_base, packet.packet, packet.bytes, samples, 0, LONGEST_PACKET, false);
      int skipped = Math.min(count, toSkip);
      toSkip -= skipped;
      block.takeInterleaved(samples, skipped, count - skipped);
      return count - skipped;
    } catch (OpusException e) {
      throw new IOException(e);
    }
  }
}
