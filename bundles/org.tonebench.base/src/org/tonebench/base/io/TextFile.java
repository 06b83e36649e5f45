package org.tonebench.base.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tonebench.base.Refusal;

/**
 * A text file's content, with what is needed to write it back in the same encoding.
 *
 * @param marked whether it starts with a byte-order mark
 */
public record TextFile(String text, Charset charset, boolean marked) {
  /** A hundred thousand pagers take about 6 MB. */
  public static final int MAX_BYTES = 64 << 20;

  private static final Charset LEGACY = Charset.forName("windows-1252");
  private static final char UNREADABLE = '\uFFFD';
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /** Reads a file; see {@link #decode}. */
  public static TextFile read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return decode(in.readNBytes(MAX_BYTES + 1), file.toString());
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
  }

  /**
   * Decodes UTF-8 or UTF-16, with or without a byte-order mark, and failing those Windows-1252.
   *
   * @throws Refusal naming {@code name}, if the bytes are not text or are too many
   */
  public static TextFile decode(byte[] bytes, String name) {
    if (bytes.length > MAX_BYTES) {
      throw new Refusal(
          name + " is over the limit of " + (MAX_BYTES >> 20) + " MB for a text file");
    }
    return decodeIfText(bytes).orElseThrow(() -> new Refusal(name + " is not a text file"));
  }

  /** As {@link #decode}, but empty if the bytes are not text. */
  public static Optional<TextFile> decodeIfText(byte[] bytes) {
    Charset charset = detect(bytes);
    String text = new String(bytes, charset);
    if (charset.equals(StandardCharsets.UTF_8) && text.indexOf(UNREADABLE) >= 0) {
      text = decodeMixed(bytes);
    }
    if (text.chars().anyMatch(c -> c < '\t' || c > '\r' && c < '\u001a')) {
      return Optional.empty();
    }
    boolean marked = text.startsWith(BYTE_ORDER_MARK);
    return Optional.of(new TextFile(marked ? text.substring(1) : text, charset, marked));
  }

  /** New text in this file's encoding, or in UTF-8 if that encoding cannot hold it. */
  public FileContent rewritten(String other) {
    Charset fitting = charset.newEncoder().canEncode(other) ? charset : StandardCharsets.UTF_8;
    return out -> out.write(((marked ? BYTE_ORDER_MARK : "") + other).getBytes(fitting));
  }

  /** The encoding that {@link #decode} would take these bytes for. */
  public static Charset detect(byte[] bytes) {
    if (bytes.length >= 2 && bytes.length % 2 == 0) {
      if (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE || mostlyZero(bytes, 1)) {
        return StandardCharsets.UTF_16LE;
      }
      if (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF || mostlyZero(bytes, 0)) {
        return StandardCharsets.UTF_16BE;
      }
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    if (text.indexOf(UNREADABLE) < 0) {
      return StandardCharsets.UTF_8;
    }
    int balance = 0;
    for (int i = 0; i < text.length(); i++) {
      balance += text.charAt(i) == UNREADABLE ? -1 : text.charAt(i) > Byte.MAX_VALUE ? 1 : 0;
    }
    return balance > 0 || text.equals(decodeMixed(bytes)) ? StandardCharsets.UTF_8 : LEGACY;
  }

  /** Whether a file's name ends in {@code .paging}, in any letter case. */
  public static boolean isSystem(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".paging");
  }

  /** Decodes UTF-8, and reads each invalid byte as pasted in from Windows-1252 text. */
  private static String decodeMixed(byte[] bytes) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, LEGACY));
    }
    return out.flip().toString();
  }

  /** Latin text in UTF-16 has a zero in every other byte. */
  private static boolean mostlyZero(byte[] bytes, int offset) {
    int pairs = Math.min(bytes.length / 2, 256);
    return IntStream.range(0, pairs).filter(i -> bytes[2 * i + offset] == 0).count() * 2 > pairs;
  }
}
