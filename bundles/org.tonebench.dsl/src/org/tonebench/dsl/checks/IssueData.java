package org.tonebench.dsl.checks;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.text.SourceSyntax;

/** Carries a finding's subjects and fixes in an Xtext issue, whose data can only be strings. */
public final class IssueData {
  private static final String SUBJECT = "subject:";
  private static final String REPLACEMENT = "replacement:";
  private static final String FIX = "fix:";
  private static final String BETWEEN = "\u001f";

  private IssueData() {}

  public static String subject(String name) {
    return SUBJECT + name;
  }

  /** A fix that puts this text in place of the marked text. */
  public static String replacement(String text) {
    return REPLACEMENT + text;
  }

  public static String[] of(Finding finding) {
    return Stream.concat(
            finding.subjects().stream().map(IssueData::subject),
            TextPlaces.fixes(finding).stream().map(IssueData::encoded))
        .toArray(String[]::new);
  }

  public static List<String> subjects(List<String> data) {
    return tagged(data, SUBJECT).toList();
  }

  /** The fixes of an issue that marks {@code length} characters at {@code offset}. */
  public static List<TextFix> fixes(List<String> data, int offset, int length) {
    return Stream.concat(
            tagged(data, REPLACEMENT)
                .map(
                    text ->
                        new TextFix(
                            "Change to " + text,
                            List.of(new TextFix.TextChange(offset, length, text)))),
            tagged(data, FIX).map(IssueData::decoded))
        .toList();
  }

  private static Stream<String> tagged(List<String> data, String tag) {
    return data.stream()
        .filter(item -> item.startsWith(tag))
        .map(item -> item.substring(tag.length()));
  }

  /** A fix that changes any text of the file. */
  public static String encoded(TextFix fix) {
    var out = new StringJoiner(BETWEEN, FIX, "").add(SourceSyntax.oneLine(fix.title()));
    fix.changes()
        .forEach(
            change ->
                out.add(
                    change.offset()
                        + BETWEEN
                        + change.length()
                        + BETWEEN
                        + change.text().replace(BETWEEN, " ")));
    return out.toString();
  }

  private static TextFix decoded(String item) {
    String[] parts = item.split(BETWEEN, -1);
    return new TextFix(
        parts[0],
        IntStream.iterate(1, i -> i + 2 < parts.length, i -> i + 3)
            .mapToObj(
                i ->
                    new TextFix.TextChange(
                        Integer.parseInt(parts[i]), Integer.parseInt(parts[i + 1]), parts[i + 2]))
            .toList());
  }
}
