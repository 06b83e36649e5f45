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

  private HelpIndex() {}

  /**
   * The place of a word of the language.
   *
   * @param make of the encoder or pager in which it is written, since makes share words; or empty
   */
  public static Optional<HelpPlace> ofKeyword(String keyword, String make) {
    Pattern word = Pattern.compile("(?<![\\w-])" + Pattern.quote(keyword) + "(?![\\w-])");
    Map<String, Integer> weights = new HashMap<>();
    return best(
        place -> {
          int score = codeScore(place.block(), word);
          if (score == 0) {
            return 0;
          }
          int weight =
              weights.computeIfAbsent(place.page().path(), path -> weight(place.page(), make));
          // A listing only shows a word, so an explanation on a lesser page is preferred.
          return score == IN_LISTING ? score + weight / 20 : score + weight;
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
          if (!place.page().isNamed("workbench.md") && !place.page().isNamed("editor.md")
              || !(lead + " ").startsWith(name + " ")) {
            return 0;
          }
          return 1
              + (place.block() instanceof HelpBlock.HeadingBlock ? 2 : 0)
              + (lead.equals(name) ? 1 : 0);
        });
  }

  /** The top of the page with this file name. */
  static Optional<HelpPlace> ofPage(String file) {
    return HelpManual.get().pages().stream()
        .filter(page -> page.isNamed(file))
        .findFirst()
        .map(HelpPage::top);
  }

  private static int weight(HelpPage page, String make) {
    if (isAbout(page, make)) {
      return 300;
    }
    if (page.isNamed("language.md")) {
      return 150;
    }
    // Commands and other makes use the same words for other things.
    return page.isNamed("commands.md")
            || page.isNamed("findings.md")
            || MakeRegistry.all().stream().anyMatch(other -> isAbout(page, other.make()))
        ? 0
        : 65;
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
