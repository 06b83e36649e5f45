package org.tonebench.recording;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** Any audio that no library here decodes, through an installed ffmpeg, as a stream. */
final class FfmpegCodec implements AudioCodec {
  /** The system property that names the program, where it is not on the path. */
  static final String PROGRAM = "tonebench.ffmpeg";

  private static final int MOST_COMPLAINT_BYTES = 1000;

  private final RecordingBytes source;
  private final Process process;
  private final Thread complaintReader;
  private final ByteArrayOutputStream complaints = new ByteArrayOutputStream();
  private final AudioCodec samples;

  FfmpegCodec(RecordingBytes source, ForeignAudio kind) throws IOException {
    this.source = source;
    try {
      process = new ProcessBuilder(command(source, kind)).start();
    } catch (IOException notInstalled) {
      throw source.refusal(
          "is " + kind.title() + "; install ffmpeg, or convert it to WAV", notInstalled);
    }
    source.alsoClose(process::destroy);
    complaintReader = started(this::readComplaints);
    if (source.file().isEmpty()) {
      InputStream whole = source.fromTheStart();
      started(() -> feed(whole));
    }
    var converted = new RecordingBytes(process.getInputStream(), source.name(), -1);
    if (!converted.startsWith("RIFF")) {
      throw source.refusal("is " + kind.title() + ", in which ffmpeg finds no sound");
    }
    samples = WavHeader.read(converted);
  }

  /**
   * The container and the protocol are fixed, so that a playlist cannot have more files fetched.
   */
  private static List<String> command(RecordingBytes source, ForeignAudio kind) {
    String input = source.file().map(file -> "file:" + file.toAbsolutePath()).orElse("pipe:0");
    List<String> command = new ArrayList<>();
    command.add(System.getProperty(PROGRAM, "ffmpeg"));
    command.addAll(List.of("-nostdin", "-v", "error", "-protocol_whitelist", "file,pipe"));
    command.addAll(List.of("-f", kind.demuxer(), "-i", input, "-map", "0:a:0"));
    command.addAll(List.of("-c:a", "pcm_f32le", "-flush_packets", "1", "-f", "wav", "pipe:1"));
    return command;
  }

  private static Thread started(Runnable work) {
    var thread = new Thread(work, "ffmpeg pipe");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private void feed(InputStream whole) {
    byte[] bytes = new byte[1 << 14];
    try (OutputStream in = process.getOutputStream()) {
      for (int count = whole.read(bytes); count >= 0; count = whole.read(bytes)) {
        in.write(bytes, 0, count);
        in.flush();
      }
    } catch (IOException stoppedReading) {
      // ffmpeg's exit code or the source's own fault tells the cause.
      source.damaged(GARBLED);
    }
  }

  private void readComplaints() {
    try (InputStream errors = process.getErrorStream()) {
      complaints.writeBytes(errors.readNBytes(MOST_COMPLAINT_BYTES));
      errors.transferTo(OutputStream.nullOutputStream());
    } catch (IOException closed) {
      source.damaged(GARBLED);
    }
  }

  @Override
  public SampleFormat sampleFormat() {
    return samples.sampleFormat();
  }

  @Override
  public int decode(SampleBlock block) throws IOException {
    int count = samples.decode(block);
    if (count < 0 && !endedCleanly()) {
      source.damaged(GARBLED);
    }
    return count;
  }

  private boolean endedCleanly() {
    try {
      complaintReader.join();
      return process.waitFor() == 0 && complaints.size() == 0;
    } catch (InterruptedException cancelled) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
