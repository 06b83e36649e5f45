package org.tonebench.recording;

import com.jcraft.jogg.Packet;
import com.jcraft.jogg.Page;
import com.jcraft.jogg.StreamState;
import com.jcraft.jogg.SyncState;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** The packets of an Ogg file's first stream, and of any chained after it, through JOrbis. */
final class OggPackets {
  private static final int CHUNK = 4096;

  private final RecordingBytes source;
  private final SyncState sync = new SyncState();
  private final Page page = new Page();
  private StreamState stream = new StreamState();
  private boolean open;

  private OggPackets(RecordingBytes source) {
    this.source = source;
    sync.init();
  }

  static AudioCodec codec(RecordingBytes source) throws IOException {
    var packets = new OggPackets(source);
    Packet first = packets.require();
    if (startsWith(first, VorbisCodec.MAGIC)) {
      return new VorbisCodec(source, packets, first);
    }
    if (startsWith(first, OpusCodec.MAGIC)) {
      return new OpusCodec(source, packets, first);
    }
    return new FfmpegCodec(
        source, new ForeignAudio("an Ogg file that starts with neither Vorbis nor Opus", "ogg"));
  }

  static boolean startsWith(Packet packet, String magic) {
    return packet.bytes >= magic.length()
        && new String(
                packet.packet_base, packet.packet, magic.length(), StandardCharsets.ISO_8859_1)
            .equals(magic);
  }

  Packet require() throws IOException {
    Optional<Packet> packet = next();
    if (packet.isEmpty()) {
      throw new EOFException();
    }
    return packet.get();
  }

  /** The next packet, which is good until the one after it is asked for. */
  Optional<Packet> next() throws IOException {
    var packet = new Packet();
    while (true) {
      int state = stream.packetout(packet);
      if (state > 0) {
        return Optional.of(packet);
      }
      if (state < 0) {
        source.damaged(AudioCodec.GARBLED);
      } else if (!nextPage()) {
        return Optional.empty();
      }
    }
  }

  private boolean nextPage() throws IOException {
    while (sync.pageout(page) != 1) {
      int at = sync.buffer(CHUNK);
      int count = source.read(sync.data, at, CHUNK);
      if (count < 0) {
        if (open && !source.isLive()) {
          source.damaged("is cut short; what is there was used");
        }
        return false;
      }
      sync.wrote(count);
    }
    if (!open && page.bos() != 0) {
      stream = new StreamState();
      stream.init(page.serialno());
      open = true;
    }
    if (stream.pagein(page) == 0 && page.eos() != 0) {
      open = false;
    }
    return true;
  }
}
