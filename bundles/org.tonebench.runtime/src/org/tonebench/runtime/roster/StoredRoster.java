package org.tonebench.runtime.roster;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tonebench.base.Refusal;

/** A system's targets in stored form. Only the entry that is asked for is unpacked. */
public final class StoredRoster {
  /** Its path in an encoder.jar. */
  public static final String RESOURCE = "org/tonebench/runtime/roster/targets.bin";

  private final String title;
  private final List<String> typeNames = new ArrayList<>();
  private final ByteBuffer entries;

  public StoredRoster(byte[] stored) {
    ByteBuffer in = ByteBuffer.wrap(stored);
    title = ValueReader.readText(in);
    for (int count = in.getInt(); count > 0; count--) {
      typeNames.add(ValueReader.readText(in));
    }
    entries = in.slice();
  }

  /** Each entry is a public record whose first component is its name. */
  public static byte[] store(String title, List<? extends Record> entries) throws IOException {
    var values = new ValueWriter();
    var body = new ByteArrayOutputStream();
    var bodyOut = new DataOutputStream(body);
    for (Record entry : entries) {
      byte[] bytes = values.bytes(entry);
      bodyOut.writeInt(bytes.length);
      bodyOut.write(bytes);
    }
    var all = new ByteArrayOutputStream();
    var out = new DataOutputStream(all);
    ValueWriter.writeText(title, out);
    out.writeInt(values.types().size());
    for (Class<?> type : values.types()) {
      ValueWriter.writeText(type.getName(), out);
    }
    body.writeTo(out);
    return all.toByteArray();
  }

  public String title() {
    return title;
  }

  /** The classes that unpacking needs. */
  public List<String> typeNames() {
    return List.copyOf(typeNames);
  }

  /** Each entry's byte offset, by its name, in the order stored. */
  public Map<String, Integer> index() {
    Map<String, Integer> index = new LinkedHashMap<>();
    ByteBuffer in = entries.duplicate();
    while (in.hasRemaining()) {
      int length = in.getInt();
      int offset = in.position();
      // An entry opens with its own tag and type, then the tag of its name.
      index.putIfAbsent(ValueReader.readText(in.position(offset + 3)), offset);
      in.position(offset + length);
    }
    return index;
  }

  /** The entry at an offset from the {@link #index}. */
  public RosterEntry entry(int offset) {
    return value(offset, RosterEntry.class);
  }

  <T> T value(int offset, Class<T> type) {
    try {
      return Objects.requireNonNull(
          type.cast(new ValueReader(typeNames).read(entries.duplicate().position(offset))));
    } catch (ReflectiveOperationException | RuntimeException e) {
      throw damaged(e);
    }
  }

  static Refusal damaged(Exception cause) {
    return new Refusal("this encoder.jar is damaged; generate it again", cause);
  }
}
