package org.tonebench.ui.help;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tonebench.base.text.EnglishText;

/** A search of the manual for the places that hold all of some words, in any case. */
public record HelpSearch(String query) {
  private static final int MOST_SHOWN = 40;
  private static final int EXCERPT = 240;

  private record ScoredPlace(HelpPlace place, int score) {}

  /** The best first: headings, then rows that a word leads, then the words side by side. */
  public List<HelpPlace> places() {
    List<String> words = words();
    return HelpManual.get()
        .places()
        .map(place -> new ScoredPlace(place, score(place, words)))
        .filter(scored -> scored.score() > 0)
        .sorted(Comparator.comparingInt(scored -> -scored.score()))
        .map(ScoredPlace::place)
        .toList();
  }

  List<String> words() {
    return Stream.of(lower(query).split("\\s+")).filter(word -> !word.isEmpty()).toList();
  }

  /** The results, as a page of links with an excerpt under each. */
  HelpPage results() {
    List<HelpPlace> found = places();
    List<HelpBlock> blocks = new ArrayList<>();
    String count =
        found.isEmpty()
            ? "Nothing was found; try fewer words"
            : found.size() > MOST_SHOWN
                ? "The best " + MOST_SHOWN + " of " + found.size() + " places"
                : EnglishText.count(found.size(), "place");
    blocks.add(new HelpBlock.HeadingBlock(2, List.of(HelpSpan.plain(count))));
    found.stream()
        .limit(MOST_SHOWN)
        .map(
            place ->
                List.of(
                    new HelpSpan(place.title(), HelpSpan.SpanStyle.BOLD, place.link()),
                    HelpSpan.plain("\n" + excerpt(place))))
        .forEach(spans -> blocks.add(new HelpBlock.ProseBlock(0, "", spans)));
    return new HelpPage("", blocks);
  }

  /** A word may also stand in the heading or the title above the place. */
  private static int score(HelpPlace place, List<String> words) {
    String text = lower(place.block().text());
    if (words.stream().noneMatch(text::contains)
        || !words.stream().allMatch((text + " " + lower(place.title()))::contains)) {
      return 0;
    }
    // A word within a longer one, such as "locked" in "blocked", is seldom what is meant.
    if (words.stream()
        .noneMatch(
            word -> Pattern.compile("(?<!\\p{L})" + Pattern.quote(word)).matcher(text).find())) {
      return 1;
    }
    // A finding or a keyword is found by its words, with or without the hyphens.
    String phrase = String.join(" ", words).replace('-', ' ');
    String lead = lower(HelpSpan.textOf(place.block().cells().get(0))).replace('-', ' ');
    int score = words.stream().allMatch(text::contains) ? 3 : 1;
    score += text.replace('-', ' ').contains(phrase) ? 2 : 0;
    score += words.stream().anyMatch(lower(place.title())::contains) ? 2 : 0;
    score -= score > 1 && place.block() instanceof HelpBlock.ListingBlock ? 1 : 0;
    if (place.block() instanceof HelpBlock.HeadingBlock
        || place.block() instanceof HelpBlock.RowBlock) {
      score += lead.equals(phrase) ? 8 : lead.contains(phrase) ? 4 : 0;
    }
    return score;
  }

  private String excerpt(HelpPlace place) {
    boolean heading =
        place.block() instanceof HelpBlock.HeadingBlock
            && place.index() + 1 < place.page().blocks().size();
    String text =
        place.page().blocks().get(place.index() + (heading ? 1 : 0)).text().replaceAll("\\s+", " ");
    int first =
        words().stream().mapToInt(lower(text)::indexOf).filter(at -> at >= 0).min().orElse(0);
    int start = text.lastIndexOf(' ', first - EXCERPT / 3) + 1;
    int end = text.indexOf(' ', start + EXCERPT);
    return (start > 0 ? "… " : "")
        + (end < 0 ? text.substring(start) : text.substring(start, end) + " …");
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
