package org.tonebench.exchange;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.FileFaults;
import org.tonebench.base.io.TextFile;

/** A file or folder to import. Each view of it is read once, however many readers look at it. */
public final class ImportInput {
  private static final int HEAD_BYTES = 4096;

  private final Path path;
  private final ImportOptions options;
  private final byte[] head;
  private @Nullable TextFile text;
  private final List<ExchangeNote> notes = new ArrayList<>();
  private final Map<Class<?>, Object> views = new HashMap<>();

  public ImportInput(Path path, ImportOptions options) {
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
    return !isFolder()
        && options.rate().isEmpty()
        && TextFile.decodeIfText(head).filter(file -> !file.text().isEmpty()).isPresent();
  }

  /** Refuses what is not text. */
  public String text() {
    TextFile known = text;
    if (known == null) {
      known = TextFile.read(path);
      if (isInCodePage(known)) {
        known =
            options
                .encoding()
                .map(
                    given ->
                        new TextFile(new String(bytes(TextFile.MAX_BYTES), given), given, false))
                .orElse(known);
      }
      text = known;
    }
    return known.text();
  }

  /** A file does not say which code page it is in, so the user is told which was taken. */
  public Optional<ExchangeNote> encodingNote() {
    return Optional.ofNullable(text)
        .filter(file -> options.encoding().isEmpty() && isInCodePage(file))
        .map(
            file ->
                ExchangeNote.info(
                    "it is not UTF-8, and was read as "
                        + file.charset()
                        + "; if names look wrong, give its --encoding"));
  }

  /** Records what was noticed while a view of the file was made. */
  public void note(ExchangeNote note) {
    notes.add(note);
  }

  public List<ExchangeNote> notes() {
    return List.copyOf(notes);
  }

  private static boolean isInCodePage(TextFile file) {
    return !file.charset().name().startsWith("UTF");
  }

  /**
   * The file as one kind of reader sees it, which is worked out for the first to ask and then kept.
   */
  public <T> T view(Class<T> kind, Function<ImportInput, T> reader) {
    Object known = views.get(kind);
    if (known == null) {
      known = reader.apply(this);
      views.put(kind, known);
    }
    return kind.cast(known);
  }

  /** A refusal whose message is the file's name and then the reason, such as "is empty". */
  public Refusal refusal(String reason) {
    return new Refusal(path + " " + reason);
  }
}
