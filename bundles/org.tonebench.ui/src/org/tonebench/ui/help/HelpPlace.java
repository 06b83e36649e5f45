package org.tonebench.ui.help;

/** One block of a page. */
public record HelpPlace(HelpPage page, int index) {
  public HelpBlock block() {
    return page.blocks().get(index);
  }

  /** The heading that it is, or stands under. */
  public HelpPlace section() {
    int at = index;
    while (at > 0 && !(page.blocks().get(at) instanceof HelpBlock.HeadingBlock)) {
      at--;
    }
    return new HelpPlace(page, at);
  }

  /** Such as "The language › Addresses". */
  public String title() {
    return section().index == 0 ? page.title() : page.title() + " › " + section().block().text();
  }

  /** A link that leads here. No heading's anchor has an equals sign. */
  String link() {
    return page.path() + "#=" + index;
  }
}
