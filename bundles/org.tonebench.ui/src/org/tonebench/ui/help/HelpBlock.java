package org.tonebench.ui.help;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The least part of a page that a link, a search or F1 can point at. */
public sealed interface HelpBlock {
  /** Its text: one list of runs, or one for each cell of a table's row. */
  List<List<HelpSpan>> cells();

  default String text() {
    return cells().stream().map(HelpSpan::textOf).collect(Collectors.joining(" · "));
  }

  /** A heading, of level 1 for the page's title. */
  record HeadingBlock(int level, List<HelpSpan> spans) implements HelpBlock {
    @Override
    public List<List<HelpSpan>> cells() {
      return List.of(spans);
    }

    /** What links call it, by GitHub's rule. */
    String anchor() {
      return text().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-');
    }
  }

  /** A paragraph. One in a list has a depth above 0, and the first of an item has its bullet. */
  record ProseBlock(int depth, String bullet, List<HelpSpan> spans) implements HelpBlock {
    @Override
    public List<List<HelpSpan>> cells() {
      return List.of(spans);
    }
  }

  /** Lines of a system, a command or its output. */
  record ListingBlock(String lines) implements HelpBlock {
    @Override
    public List<List<HelpSpan>> cells() {
      return List.of(List.of(new HelpSpan(lines, HelpSpan.SpanStyle.CODE, "")));
    }
  }

  /** One row of a table. A table is its header and the rows that follow. */
  record RowBlock(boolean header, List<List<HelpSpan>> cells) implements HelpBlock {}

  /** A picture, by its path from the manual's top. */
  record PictureBlock(String path, String caption) implements HelpBlock {
    @Override
    public List<List<HelpSpan>> cells() {
      return List.of(List.of(new HelpSpan(caption, HelpSpan.SpanStyle.ITALIC, "")));
    }
  }
}
