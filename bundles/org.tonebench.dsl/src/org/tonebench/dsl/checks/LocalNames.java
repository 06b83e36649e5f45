package org.tonebench.dsl.checks;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tonebench.model.resolve.QualifiedNames;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.text.SourceSyntax;

/**
 * Rewrites new text for a file that was imported with {@code as}. The text has the whole system's
 * names, such as {@code Pine.Station11}, and the file must say {@code Station11}.
 */
final class LocalNames {
  private static final Pattern DOTTED_NAME =
      Pattern.compile(
          "(?<declares>\\b(?:pager|group|stack) )?(?:\"(?<quoted>(?:[^\"\\\\]|\\\\.)*+)\"|(?<![\\w.])(?<bare>"
              + SourceSyntax.QUALIFIED_WORD.pattern()
              + "))");

  private final PagingSystem file;
  private final Map<String, String> localNames = new HashMap<>();

  LocalNames(PagingSystem file) {
    this.file = file;
  }

  /** Empty where the text names something that the file cannot see. */
  Optional<String> rewritten(String text) {
    String qualifier = QualifiedNames.qualifierOf(file);
    if (qualifier.isEmpty()) {
      return Optional.of(text);
    }
    var out = new StringBuilder();
    Matcher found = DOTTED_NAME.matcher(text);
    while (found.find()) {
      String declares = found.group("declares") == null ? "" : found.group("declares");
      String bare = found.group("bare");
      String name = bare != null ? bare : found.group("quoted");
      Optional<String> local =
          !declares.isEmpty() && name.startsWith(qualifier)
              ? Optional.of(name.substring(qualifier.length()))
              : localName(name);
      if (local.isEmpty() && bare != null) {
        return Optional.empty();
      }
      // A catalog name is quoted wherever any name must be, so that form is right for both.
      found.appendReplacement(
          out,
          Matcher.quoteReplacement(
              local
                  .map(known -> bare != null ? SourceSyntax.catalogName(known) : '"' + known + '"')
                  .map(declares::concat)
                  .orElse(found.group())));
    }
    return Optional.of(found.appendTail(out).toString());
  }

  private Optional<String> localName(String shown) {
    if (localNames.isEmpty()) {
      QualifiedNames.shownNamesIn(file)
          .forEach(
              (local, name) ->
                  localNames.merge(name, local, (a, b) -> a.length() <= b.length() ? a : b));
    }
    return Optional.ofNullable(localNames.get(shown));
  }
}
