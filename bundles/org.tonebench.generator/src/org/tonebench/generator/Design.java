package org.tonebench.generator;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A system as generators see it. Later releases only add to this; do not implement it. */
public interface Design {
  String title();

  /** Pagers, then groups, then stacks. */
  List<Listing> directory();

  /** A pager, group or stack. */
  interface Listing {
    /** {@code pager}, {@code group} or {@code stack}. */
    String kind();

    String name();

    /** Empty where it has none. */
    String label();

    /** In the language's syntax; for a stack, what is sent in order. */
    List<String> addresses();

    /** What to dial, by the name of each encoder that reaches it. */
    Map<String, String> keys();

    /** The names of the pagers that should alert. */
    List<String> alerts();
  }

  /** The encoders, in the order in which they are written. */
  List<DesignedEncoder> encoders();

  /** The paper that the user chose for printed output. */
  PaperSize paper();

  /**
   * The pagers, groups and stacks with their signals, packed for the runtime encoder. The bytes are
   * to be stored, not read: only the runtime encoder of the same release understands them.
   */
  byte[] runtimeRoster() throws IOException;

  /**
   * Another view of the system, where there is one of that type. No such type is API, so a
   * generator that asks for one may need a change with any release. The installation sheet asks for
   * the resolved system.
   */
  <T> Optional<T> adapt(Class<T> type);
}
