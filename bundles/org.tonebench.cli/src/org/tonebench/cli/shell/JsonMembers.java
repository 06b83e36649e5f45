package org.tonebench.cli.shell;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The keys and plain values of one JSON object, for results that are too long to build as a tree. A
 * value is anything that {@link JsonValues} takes but a tree, or a stream of such values.
 */
public final class JsonMembers {
  private final List<Object> keysAndValues = new ArrayList<>();

  /** Adds keys and values in turn. */
  public JsonMembers add(Object... more) {
    Collections.addAll(keysAndValues, more);
    return this;
  }

  public Object[] toArray() {
    return keysAndValues.toArray();
  }

  /** Prints it in the layout of every command's JSON. */
  public void print(CommandStreams terminal) {
    try (var text = new PrintedText(terminal)) {
      var json = new JsonWriter(text);
      json.setIndent("  ");
      write(json, this);
      text.write('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void write(JsonWriter json, Object value) throws IOException {
    if (value instanceof JsonMembers members) {
      json.beginObject();
      for (int at = 0; at < members.keysAndValues.size(); at += 2) {
        write(json.name((String) members.keysAndValues.get(at)), members.keysAndValues.get(at + 1));
      }
      json.endObject();
    } else if (value instanceof Optional<?> optional && optional.isPresent()) {
      write(json, Objects.requireNonNull(optional.get()));
    } else if (value instanceof List<?> items) {
      writeAll(json, items.iterator());
    } else if (value instanceof Stream<?> items) {
      writeAll(json, items.iterator());
    } else {
      JsonValues.writePlain(json, value);
    }
  }

  private static void writeAll(JsonWriter json, Iterator<?> items) throws IOException {
    json.beginArray();
    while (items.hasNext()) {
      write(json, Objects.requireNonNull(items.next()));
    }
    json.endArray();
  }

  /** Gathers the many small pieces of JSON, with none of the locking of the library's writers. */
  private static final class PrintedText extends Writer {
    private static final int ENOUGH = 1 << 15;
    private final StringBuilder text = new StringBuilder();
    private final CommandStreams terminal;

    PrintedText(CommandStreams terminal) {
      this.terminal = terminal;
    }

    @Override
    public void write(int character) {
      text.append((char) character);
    }

    @Override
    @NonNullByDefault({})
    public void write(String piece) {
      text.append(piece);
    }

    /** The text of a key or a string comes this way, and never ends inside a character. */
    @Override
    @NonNullByDefault({})
    public void write(String piece, int offset, int length) {
      text.append(piece.substring(offset, offset + length));
      if (text.length() > ENOUGH) {
        flush();
      }
    }

    @Override
    @NonNullByDefault({})
    public void write(char[] piece, int offset, int length) {
      text.append(piece, offset, length);
    }

    @Override
    public void flush() {
      terminal.out().writeBytes(text.toString().getBytes(StandardCharsets.UTF_8));
      text.setLength(0);
    }

    @Override
    public void close() {
      flush();
    }
  }
}
