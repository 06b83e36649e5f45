package org.tonebench.recording;

import com.jcraft.jogg.Packet;
import com.jcraft.jorbis.Comment;
import com.jcraft.jorbis.DspState;
import com.jcraft.jorbis.Info;
import java.io.IOException;
import java.util.Optional;

/** Ogg Vorbis, through JOrbis. */
final class VorbisCodec implements AudioCodec {
  static final String MAGIC = "\1vorbis";

  private final RecordingBytes source;
  private final OggPackets packets;
  private final SampleFormat sampleFormat;
  private FormatConverter converter;
  private DspState state = new DspState();
  private com.jcraft.jorbis.Block coded = new com.jcraft.jorbis.Block(state);

  VorbisCodec(RecordingBytes source, OggPackets packets, Packet first) throws IOException {
    this.source = source;
    this.packets = packets;
    sampleFormat = begin(first);
    converter = new FormatConverter(sampleFormat, sampleFormat);
  }

  private SampleFormat begin(Packet first) throws IOException {
    var info = new Info();
    var comment = new Comment();
    info.init();
    comment.init();
    if (info.synthesis_headerin(comment, first) < 0
        || info.synthesis_headerin(comment, packets.require()) < 0
        || info.synthesis_headerin(comment, packets.require()) < 0) {
      throw source.refusal("has a damaged header");
    }
    SampleFormat found = new SampleFormat(info.rate, info.channels).checked(source);
    state = new DspState();
    state.synthesis_init(info);
    coded = new com.jcraft.jorbis.Block(state);
    return found;
  }

  @Override
  public SampleFormat sampleFormat() {
    return sampleFormat;
  }

  @Override
  public int decode(SampleBlock block) throws IOException {
    Optional<Packet> packet = packets.next();
    if (packet.isEmpty()) {
      return -1;
    }
    if (OggPackets.startsWith(packet.get(), MAGIC)) {
      converter = converter.forPart(begin(packet.get()));
      return 0;
    }
    if (coded.synthesis(packet.get()) == 0) {
      state.synthesis_blockin(coded);
    }
    var samples = new float[1][][];
    var starts = new int[RecordingFiles.MAX_CHANNELS];
    int count = state.synthesis_pcmout(samples, starts);
    int made = count > 0 ? converter.convert(samples[0], starts, count, block) : 0;
    state.synthesis_read(count);
    return made;
  }
}
