package org.tonebench.exchange.column;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Headings that name a field and say which one: RIC 2, Tone 2A, Group RIC, Second team. */
final class QualifiedHeadings {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]+|\\d+");
  private static final int MOST_WORDS = 6;
  private static final Pattern FIRST = Pattern.compile("(set ?)?1( st)?|first|primary|main");
  private static final Pattern COUNTING =
      Pattern.compile(
          "(set ?)?\\d+( (st|nd|rd|th))?|first|second|third|fourth|primary|main|secondary|other|further|extra|additional");

  /** A code under such a heading is not one that the pager holds today. */
  private static final Pattern NOT_HELD =
      Pattern.compile(
          ".*\\b(old|new|next|prev|previous|former|planned|proposed|alte?r?|neue?r?|measured|actual)\\b.*");

  private QualifiedHeadings() {}

  static Optional<ColumnUse> read(int column, String heading) {
    List<String> words =
        WORD.matcher(heading.replaceAll("(?i)\\(?\\bhz\\b\\)?", ""))
            .results()
            .map(MatchResult::group)
            .toList();
    if (words.size() > MOST_WORDS) {
      return Optional.empty();
    }
    // In Tone 1A the number counts the addresses, and the letter says which tone.
    for (int at = 0; at < words.size(); at++) {
      List<String> rest = new ArrayList<>(words);
      String number = rest.remove(at);
      Optional<ColumnUse> use = use(column, String.join(" ", rest), number);
      if (number.matches("\\d+") && use.isPresent()) {
        return use;
      }
    }
    // Else the qualifier is a run of words, and the shortest that leaves a field is meant.
    for (int length = 1; length < words.size(); length++) {
      for (int from = words.size() - length; from >= 0; from--) {
        List<String> rest = new ArrayList<>(words);
        String qualifier = String.join(" ", rest.subList(from, from + length));
        rest.subList(from, from + length).clear();
        Optional<ColumnUse> use = use(column, String.join(" ", rest), qualifier);
        if (use.isPresent()) {
          return use;
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<ColumnUse> use(int column, String base, String qualifier) {
    String plain = qualifier.toLowerCase(Locale.ROOT);
    boolean counting = COUNTING.matcher(plain).matches();
    boolean ofTeam = ListField.named(qualifier).equals(Optional.of(ListField.TEAMS));
    // These words head many a column that holds no address, such as Zip code and Tone 3.
    boolean vague =
        ListField.key(base).matches("address|addr|adresse|tone|first|second|long|cap|f\\d|freq.*")
            || ListField.key(base).equals("code") && !ofTeam && !counting;
    return ListField.named(base)
        .filter(
            field ->
                field.describesAddress()
                    ? !vague && !NOT_HELD.matcher(plain).matches()
                    : counting && field.isRepeatable())
        .map(
            field ->
                new ColumnUse(
                    column,
                    field,
                    FIRST.matcher(plain).matches()
                        ? ""
                        : counting && plain.matches(".*\\d.*")
                            ? plain.replaceAll("\\D", "")
                            : qualifier));
  }
}
