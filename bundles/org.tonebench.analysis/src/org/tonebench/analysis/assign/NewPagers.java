package org.tonebench.analysis.assign;

import java.util.Optional;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.PagerType;
import org.tonebench.model.text.SourceSyntax;

/** Writes the declarations of new pagers, to go at the end of the main file. */
public final class NewPagers {
  private final ResolvedSystem resolved;
  private final String stem;
  private final String typeName;
  private final String on;
  private int number;

  /** Their names are {@code stem} and a number that no other has. */
  public NewPagers(ResolvedSystem resolved, Optional<Channel> channel, String stem) {
    this(resolved, channel, stem, Optional.empty());
  }

  /** The same for pagers of a type. */
  public NewPagers(
      ResolvedSystem resolved, Optional<Channel> channel, String stem, Optional<PagerType> type) {
    typeName = type.map(known -> " " + known.getName()).orElse("");
    this.resolved = resolved;
    this.stem = stem;
    on =
        resolved.system().channelsOpenTo(resolved.system().root()).equals(channel.stream().toList())
            ? ""
            : channel.map(known -> " on " + SourceSyntax.name(known.getName())).orElse("");
  }

  public String nextName() {
    do {
      number++;
    } while (resolved.find(stem + number).isPresent());
    return stem + number;
  }

  /** With no line break at its end. */
  public String declaration(String name, String address) {
    return "pager " + SourceSyntax.name(name) + typeName + on + " {\n  " + address + "\n}";
  }
}
