package org.tonebench.dsl.load;

import org.tonebench.analysis.pagers.CheckMemory;
import org.tonebench.dsl.reparse.ParseMemory;

/** What an editor keeps of one system from key to key, so that the next text is read quickly. */
public record EditMemory(ParseMemory parses, CheckMemory checks) {
  public EditMemory() {
    this(new ParseMemory(), new CheckMemory());
  }
}
