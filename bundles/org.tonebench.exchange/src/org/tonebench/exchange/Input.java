package org.tonebench.exchange;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.exchange.table.CsvReader;
import org.tonebench.exchange.table.Mapping;
import org.tonebench.exchange.table.Table;
import org.tonebench.exchange.table.XlsxReader;
import org.tonebench.signal.Refusal;
import org.tonebench.signal.io.FileFaults;
import org.tonebench.signal.io.TextFile;

/** A file or folder to import. Each view of it is read once, however many readers look at it. */
public final class Input {
  private static final int HEAD_BYTES = 4096;

  private final Path path;
  private final ImportOptions options;
  private final byte[] head;
  private @Nullable String text;
  private @Nullable List<Table> tables;

  Input(Path path, ImportOptions options) {
    this.path = path;
    this.options = options;
    if (Files.exists(path) && !isFolder() && !Files.isRegularFile(path)) {
      throw refusal("is not a file or a folder");
    }
    head = isFolder() ? new byte[0] : bytes(HEAD_BYTES);
  }

  public Path path() {
    return path;
  }

  public ImportOptions options() {
    return options;
  }

  public boolean isFolder() {
    return Files.isDirectory(path);
  }

  /** The first bytes, one character each. */
  public String head() {
    return new String(head, StandardCharsets.ISO_8859_1);
  }

  /** At most so many bytes from the start. */
  public byte[] bytes(int most) {
    try (InputStream in = Files.newInputStream(path)) {
      return in.readNBytes(most);
    } catch (IOException e) {
      throw FileFaults.reading(path, e);
    }
  }

  public boolean isText() {
    try {
      return !isFolder() && options.rate().isEmpty() && !TextFile.decode(head, "").text().isEmpty();
    } catch (Refusal binary) {
      return false;
    }
  }

  /** Refuses what is not text. */
  public String text() {
    String known = text;
    if (known == null) {
      known = TextFile.read(path).text();
      text = known;
    }
    return known;
  }

  /** A workbook's visible sheets, or text as one table; none for anything else. */
  public List<Table> tables() {
    List<Table> known = tables;
    if (known == null) {
      known =
          XlsxReader.recognises(this)
              ? XlsxReader.read(this)
              : isText() ? List.of(CsvReader.read(text(), new Mapping(options)::score)) : List.of();
      tables = known;
    }
    return known;
  }

  /** The reason reads on from the file's name. */
  public Refusal refusal(String reason) {
    return new Refusal(path + " " + reason);
  }
}
