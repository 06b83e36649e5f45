package org.tonebench.ui.help;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.tonebench.devices.MakeRegistry;

/**
 * Finds where the manual explains a keyword, a finding or a view. It goes by the pages' own
 * headings and tables: each place that names the word is scored, and the first of the best is
 * taken.
 */
public final class HelpIndex {
  private static final int LEADS_A_ROW = 100;
  private static final int IN_FIRST_CELL = 80;
  private static final int IN_HEADING = 70;
  private static final int IN_TEXT = 40;
  private static final int IN_LISTING = 10;

  private static final String LANGUAGE = "language.md";

  /** The headings for the dialogs that no command is named after, by their titles. */
  private static final Map<String, String> DIALOG_SECTIONS =
      Map.of(
          "Rename",
          "Writing",
          "Save Changes",
          "Unsaved text",
          "Unsaved Typing",
          "Unsaved text",
          "Journal",
          "Audit",
          "Exported",
          "Commands");

  /**
   * How likely a page is to mean the keyword, and not a column, a JSON key or another make's word.
   */
  private enum PageRank {
    OWN_MAKE(300, 160),
    LANGUAGE(101, 115),
    /** One that the language's page links to. */
    LINKED(70, 104),
    OTHER(0, 1);

    private final int bonus;

    /** A listing only shows a word, so it has a score of its own, among those of lesser pages. */
    private final int listing;

    PageRank(int bonus, int listing) {
      this.bonus = bonus;
      this.listing = listing;
    }

    int weigh(int score) {
      return score == IN_LISTING ? listing : score + bonus;
    }
  }

  private HelpIndex() {}

  /**
   * The place of a word of the language.
   *
   * @param make of the encoder or pager in which it is written, since makes share words; or empty
   */
  public static Optional<HelpPlace> ofKeyword(String keyword, String make) {
    Pattern word = Pattern.compile("(?<![\\w-])" + Pattern.quote(keyword) + "(?![\\w-])");
    Map<String, PageRank> ranks = new HashMap<>();
    return best(
        place -> {
          boolean titled =
              place.block() instanceof HelpBlock.HeadingBlock
                  && lead(place.block()).matches("(?i)" + Pattern.quote(keyword) + "s?");
          int score = titled ? IN_HEADING : codeScore(place.block(), word);
          return score == 0
              ? 0
              : ranks
                  .computeIfAbsent(place.page().path(), path -> rank(place.page(), make))
                  .weigh(score);
        });
  }

  /** The page of a make. */
  public static Optional<HelpPlace> ofMake(String make) {
    return HelpManual.get().pages().stream()
        .filter(page -> isAbout(page, make))
        .findFirst()
        .map(HelpPage::top);
  }

  /** The row or heading that a finding's code leads. */
  public static Optional<HelpPlace> ofFinding(String code) {
    return best(
        place ->
            lead(place.block()).equals(code)
                ? 1 + (place.page().isNamed("findings.md") ? 1 : 0)
                : 0);
  }

  /** The heading, or else the row, that a view's name leads in the workbench's pages. */
  public static Optional<HelpPlace> ofView(String name) {
    return best(
        place -> {
          String lead = lead(place.block());
          if (!isAboutWorkbench(place.page()) || !(lead + " ").startsWith(name + " ")) {
            return 0;
          }
          return 1
              + (place.block() instanceof HelpBlock.HeadingBlock ? 2 : 0)
              + (lead.equals(name) ? 1 : 0);
        });
  }

  /** The section that a dialog's title names, or else the row of the command that opens it. */
  public static Optional<HelpPlace> ofDialog(String title) {
    String name = title.replace(" the ", " ");
    String section = name.startsWith("Add ") ? "Adding" : DIALOG_SECTIONS.getOrDefault(name, name);
    return best(
        place -> {
          if (!isAboutWorkbench(place.page())) {
            return 0;
          }
          String lead = lead(place.block());
          if (place.block() instanceof HelpBlock.HeadingBlock) {
            return lead.equals(section) ? 3 : 0;
          }
          return lead.endsWith("> " + name) ? 2 : lead.contains("> " + name + " ") ? 1 : 0;
        });
  }

  private static boolean isAboutWorkbench(HelpPage page) {
    return page.isNamed("workbench.md") || page.isNamed("editor.md");
  }

  /** The top of the page with this file name. */
  static Optional<HelpPlace> ofPage(String file) {
    return HelpManual.get().pages().stream()
        .filter(page -> page.isNamed(file))
        .findFirst()
        .map(HelpPage::top);
  }

  private static PageRank rank(HelpPage page, String make) {
    if (isAbout(page, make)) {
      return PageRank.OWN_MAKE;
    }
    if (page.isNamed(LANGUAGE)) {
      return PageRank.LANGUAGE;
    }
    boolean linked =
        ofPage(LANGUAGE).stream()
            .flatMap(top -> top.page().blocks().stream())
            .flatMap(block -> block.cells().stream())
            .flatMap(List::stream)
            .anyMatch(span -> span.link().startsWith(page.path()));
    return linked
            && !page.isNamed("commands.md")
            && MakeRegistry.all().stream().noneMatch(other -> isAbout(page, other.make()))
        ? PageRank.LINKED
        : PageRank.OTHER;
  }

  /** "Zetron Model 15T, 15R and 15B" is about Model15R: a letter after the number is a variant. */
  private static boolean isAbout(HelpPage page, String make) {
    String title = page.title().toLowerCase(Locale.ROOT).replace(" ", "");
    return !make.isEmpty()
        && title.contains(make.replaceFirst("(?<=\\d)[A-Z]$", "").toLowerCase(Locale.ROOT));
  }

  private static int codeScore(HelpBlock block, Pattern word) {
    if (block.cells().stream().noneMatch(cell -> hasCode(cell, word))) {
      return 0;
    }
    if (block instanceof HelpBlock.RowBlock row && hasCode(row.cells().get(0), word)) {
      return word.matcher(lead(row)).lookingAt() ? LEADS_A_ROW : IN_FIRST_CELL;
    }
    return block instanceof HelpBlock.HeadingBlock
        ? IN_HEADING
        : block instanceof HelpBlock.ListingBlock ? IN_LISTING : IN_TEXT;
  }

  private static boolean hasCode(List<HelpSpan> cell, Pattern word) {
    return cell.stream()
        .anyMatch(
            span -> span.style() == HelpSpan.SpanStyle.CODE && word.matcher(span.text()).find());
  }

  /** A heading's text, or a row's first cell. */
  private static String lead(HelpBlock block) {
    return block instanceof HelpBlock.HeadingBlock
            || block instanceof HelpBlock.RowBlock row && !row.header()
        ? HelpSpan.textOf(block.cells().get(0))
        : "";
  }

  private static Optional<HelpPlace> best(ToIntFunction<HelpPlace> score) {
    Optional<HelpPlace> best = Optional.empty();
    int highest = 0;
    for (HelpPlace place : HelpManual.get().places().toList()) {
      int own = score.applyAsInt(place);
      if (own > highest) {
        highest = own;
        best = Optional.of(place);
      }
    }
    return best;
  }
}
