package org.tonebench.ui.help;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A page of the manual, by its path from the manual's top: {@code docs/language.md}. */
public record HelpPage(String path, List<HelpBlock> blocks) {
  public String title() {
    return blocks.stream()
        .filter(HelpBlock.HeadingBlock.class::isInstance)
        .findFirst()
        .map(HelpBlock::text)
        .orElse(path);
  }

  public Stream<HelpPlace> places() {
    return IntStream.range(0, blocks.size()).mapToObj(index -> new HelpPlace(this, index));
  }

  public HelpPlace top() {
    return new HelpPlace(this, 0);
  }

  boolean isNamed(String file) {
    return path.endsWith("/" + file);
  }
}
