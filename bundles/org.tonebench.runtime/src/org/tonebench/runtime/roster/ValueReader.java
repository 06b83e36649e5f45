package org.tonebench.runtime.roster;

import java.lang.reflect.RecordComponent;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Reads what {@link ValueWriter} stored. Records are made by their constructors, which check them.
 */
final class ValueReader {
  private static final ValueKind[] KINDS = ValueKind.values();

  private final List<String> typeNames;

  ValueReader(List<String> typeNames) {
    this.typeNames = typeNames;
  }

  static String readText(ByteBuffer in) {
    var bytes = new byte[within(in.getInt(), in)];
    in.get(bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }

  Object read(ByteBuffer in) throws ReflectiveOperationException {
    return switch (KINDS[in.get()]) {
      case STRING -> readText(in);
      case INT -> in.getInt();
      case LONG -> in.getLong();
      case DOUBLE -> in.getDouble();
      case BOOLEAN -> in.get() != 0;
      case CHARACTER -> in.getChar();
      case DURATION -> Duration.ofNanos(in.getLong());
      case OPTIONAL -> in.getInt() == 0 ? Optional.empty() : Optional.of(read(in));
      case OPTIONAL_INT ->
          in.getInt() == 0 ? OptionalInt.empty() : OptionalInt.of((Integer) read(in));
      case LIST -> List.of(readAll(within(in.getInt(), in), in));
      case ENUM ->
          Objects.requireNonNull(
              Objects.requireNonNull(type(in).getEnumConstants())[in.get() & 0xFF]);
      case RECORD -> readRecord(type(in), in);
    };
  }

  private Object[] readAll(int count, ByteBuffer in) throws ReflectiveOperationException {
    var values = new Object[count];
    for (int i = 0; i < count; i++) {
      values[i] = read(in);
    }
    return values;
  }

  private Object readRecord(Class<?> type, ByteBuffer in) throws ReflectiveOperationException {
    RecordComponent[] components = type.getRecordComponents();
    var parameters = new Class<?>[components.length];
    for (int i = 0; i < components.length; i++) {
      parameters[i] = components[i].getType();
    }
    return Objects.requireNonNull(
        type.getConstructor(parameters).newInstance(readAll(components.length, in)));
  }

  private Class<?> type(ByteBuffer in) throws ClassNotFoundException {
    String name = typeNames.get(in.get() & 0xFF);
    // Tonebench also reads jars that it did not just write, so these name no other class.
    if (!name.startsWith("org.tonebench.")) {
      throw new ClassNotFoundException(name);
    }
    return Class.forName(name);
  }

  /** A damaged count must not be taken for the size of an array. */
  private static int within(int count, ByteBuffer in) {
    if (count > in.remaining()) {
      throw new BufferUnderflowException();
    }
    return count;
  }
}
