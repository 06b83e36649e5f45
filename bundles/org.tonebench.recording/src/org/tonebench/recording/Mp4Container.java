package org.tonebench.recording;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.jcodec.codecs.aac.AACUtils;
import org.jcodec.common.DemuxerTrack;
import org.jcodec.common.io.NIOUtils;
import org.jcodec.common.io.SeekableByteChannel;
import org.jcodec.common.model.Packet;
import org.jcodec.containers.mp4.boxes.Edit;
import org.jcodec.containers.mp4.demuxer.AbstractMP4DemuxerTrack;
import org.jcodec.containers.mp4.demuxer.MP4Demuxer;

/** The sound track of an M4A, MP4, MOV or 3GP file, through JCodec. */
final class Mp4Container {
  private static final ForeignAudio OTHER =
      new ForeignAudio("an MP4 file that is unfinished or holds no plain AAC", "mov");

  private Mp4Container() {}

  static boolean startsAt(RecordingBytes source) throws IOException {
    return new String(source.peek(8), StandardCharsets.ISO_8859_1).endsWith("ftyp");
  }

  static AudioCodec codec(RecordingBytes source) throws IOException {
    AacCodec.silenceLibrary();
    // The index of the frames is usually at the end, so a stream has to be stored first.
    SeekableByteChannel channel = NIOUtils.readableChannel(source.asFile().toFile());
    source.alsoClose(channel);
    Optional<AudioCodec> aac;
    try {
      aac = aacTrack(source, channel);
    } catch (IOException | RuntimeException | OutOfMemoryError beyondTheLibrary) {
      // The library allocates whatever a damaged index claims.
      // ffmpeg reads more kinds, and where it cannot either, the user is told so.
      aac = Optional.empty();
    }
    return aac.isPresent() ? aac.get() : new FfmpegCodec(source, OTHER);
  }

  private static Optional<AudioCodec> aacTrack(RecordingBytes source, SeekableByteChannel channel)
      throws IOException {
    List<DemuxerTrack> tracks = MP4Demuxer.createRawMP4Demuxer(channel).getAudioTracks();
    if (tracks.isEmpty()
        || !(tracks.get(0) instanceof AbstractMP4DemuxerTrack track)
        || !"mp4a".equals(track.getFourcc())
        || track.getFrameCount() == 0) {
      return Optional.empty();
    }
    ByteBuffer configuration = AACUtils.getCodecPrivate(track.getSampleEntries()[0]);
    List<Edit> edits = track.getEdits();
    double leadIn =
        edits == null || edits.isEmpty()
            ? 0
            : Math.max(0, edits.get(0).getMediaTime()) / (double) track.getTimescale();
    return Optional.of(
        new AacCodec(
            source,
            () ->
                nextFrame(source, track, channel)
                    .map(bytes -> new AacCodec.AacFrame(configuration, bytes)),
            leadIn));
  }

  private static Optional<byte[]> nextFrame(
      RecordingBytes source, AbstractMP4DemuxerTrack track, SeekableByteChannel channel)
      throws IOException {
    Packet packet = track.nextFrame();
    if (packet == null && track.getCurFrame() < track.getFrameCount()) {
      source.damaged(AudioCodec.CUT_SHORT);
    }
    source.reached(channel.position());
    return Optional.ofNullable(packet).map(found -> NIOUtils.toArray(found.getData()));
  }
}
