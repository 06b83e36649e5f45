package org.tonebench.runtime.roster;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;

/** Stores any value made of public records, so a new format's code needs nothing here. */
final class ValueWriter {
  private final List<Class<?>> types = new ArrayList<>();
  private final Map<Class<?>, RecordComponent[]> components = new HashMap<>();

  /** The records and enums met so far, in the order of their numbers. */
  List<Class<?>> types() {
    return types;
  }

  byte[] bytes(Object value) throws IOException {
    var bytes = new ByteArrayOutputStream();
    write(value, new DataOutputStream(bytes));
    return bytes.toByteArray();
  }

  static void writeText(String text, DataOutputStream out) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private void write(Object value, DataOutputStream out) throws IOException {
    if (value instanceof String text) {
      writeText(text, tagged(ValueKind.STRING, out));
    } else if (value instanceof Integer number) {
      tagged(ValueKind.INT, out).writeInt(number);
    } else if (value instanceof Long number) {
      tagged(ValueKind.LONG, out).writeLong(number);
    } else if (value instanceof Double number) {
      tagged(ValueKind.DOUBLE, out).writeDouble(number);
    } else if (value instanceof Boolean flag) {
      tagged(ValueKind.BOOLEAN, out).writeBoolean(flag);
    } else if (value instanceof Character symbol) {
      tagged(ValueKind.CHARACTER, out).writeChar(symbol);
    } else if (value instanceof Duration time) {
      tagged(ValueKind.DURATION, out).writeLong(time.toNanos());
    } else if (value instanceof Optional<?> optional) {
      writeAll(optional.stream().toList(), tagged(ValueKind.OPTIONAL, out));
    } else if (value instanceof OptionalInt optional) {
      writeAll(optional.stream().boxed().toList(), tagged(ValueKind.OPTIONAL_INT, out));
    } else if (value instanceof List<?> items) {
      writeAll(items, tagged(ValueKind.LIST, out));
    } else if (value instanceof Enum<?> constant) {
      tagged(ValueKind.ENUM, out).writeByte(number(constant.getDeclaringClass()));
      out.writeByte(constant.ordinal());
    } else if (value instanceof Record) {
      writeRecord(value, tagged(ValueKind.RECORD, out));
    } else {
      throw new IllegalArgumentException("a roster cannot store a " + value.getClass().getName());
    }
  }

  private void writeAll(List<?> items, DataOutputStream out) throws IOException {
    out.writeInt(items.size());
    for (Object item : items) {
      write(Objects.requireNonNull(item), out);
    }
  }

  private void writeRecord(Object value, DataOutputStream out) throws IOException {
    out.writeByte(number(value.getClass()));
    try {
      for (RecordComponent component :
          components.computeIfAbsent(value.getClass(), Class::getRecordComponents)) {
        write(component.getAccessor().invoke(value), out);
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(
          value.getClass().getName() + " must be a public record", e);
    }
  }

  private int number(Class<?> type) {
    if (!types.contains(type)) {
      types.add(type);
    }
    return types.indexOf(type);
  }

  private static DataOutputStream tagged(ValueKind kind, DataOutputStream out) throws IOException {
    out.writeByte(kind.ordinal());
    return out;
  }
}
