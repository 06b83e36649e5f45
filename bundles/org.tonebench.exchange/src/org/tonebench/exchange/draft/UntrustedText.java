package org.tonebench.exchange.draft;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.base.Refusal;
import org.tonebench.dsl.load.PagingLanguage;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.model.text.SourceSyntax;

/** Pieces of the language that come out of other files, and so cannot be trusted. */
public final class UntrustedText {
  private static final String WORDS = "[\\p{L}\\p{M}\\w .,%\"-]*+";
  private static final Pattern ADDRESS = Pattern.compile(WORDS);
  private static final Pattern DEFINITION =
      Pattern.compile("(timing|tone-group|code-plan|pager-type) " + WORDS + "\\{" + WORDS + "}");

  private UntrustedText() {}

  /** The trimmed parts between the separators that stand outside quotes. */
  public static List<String> split(String text, char separator) {
    String masked = masked(text) + separator;
    List<String> parts = new ArrayList<>();
    for (int from = 0; from < text.length(); from = masked.indexOf(separator, from) + 1) {
      parts.add(text.substring(from, masked.indexOf(separator, from)).strip());
    }
    parts.removeIf(String::isEmpty);
    return parts;
  }

  /** Those of the texts that are not an address, each with the parser's reason. */
  static Map<String, String> faultyAddresses(Collection<String> texts) {
    return faulty(texts, ADDRESS, text -> "pager p { " + text + " }");
  }

  /** The texts of those that are not an address, each with the reason. */
  public static Map<String, String> faultsOf(Stream<ImportedAddress> addresses) {
    List<String> texts =
        addresses
            .filter(ImportedAddress.WrittenAddress.class::isInstance)
            .map(ImportedAddress::key)
            .toList();
    Map<String, String> faults = faultyAddresses(texts);
    faults.replaceAll((text, fault) -> SystemDraft.excerpt(text) + " is not an address: " + fault);
    return faults;
  }

  /** A channel's {@code path} with these settings in it; refuses what is not one. */
  public static String path(String settings) {
    if (!faulty(List.of(settings), ADDRESS, text -> "channel c { path { " + text + " } }")
        .isEmpty()) {
      throw new Refusal(SystemDraft.excerpt(settings) + " is not a radio path");
    }
    return "path { " + settings + " }";
  }

  /** Those of the texts that do not declare a tone group, plan, timing or pager type. */
  static Map<String, String> faultyDefinitions(Collection<String> texts) {
    return faulty(texts, DEFINITION, text -> text);
  }

  public static ParsedSystem parse(String text) {
    return PagingLanguage.standalone().parse(text, Path.of("imported.paging"));
  }

  private static Map<String, String> faulty(
      Collection<String> texts, Pattern shape, UnaryOperator<String> declaration) {
    Map<String, String> faults = new HashMap<>();
    List<String> shaped = new ArrayList<>();
    // The pattern keeps a text from closing its declaration and adding an import line.
    for (String text : new LinkedHashSet<>(texts)) {
      if (shape.matcher(masked(text)).matches() && SourceSyntax.oneLine(text).equals(text)) {
        shaped.add(text);
      } else {
        faults.put(text, "it has a character that cannot stand there");
      }
    }
    bisect(shaped, declaration, faults);
    return faults;
  }

  /**
   * Finds the texts that do not parse, by parsing them all at once and bisecting where that fails.
   */
  private static void bisect(
      List<String> texts, UnaryOperator<String> declaration, Map<String, String> faults) {
    if (texts.isEmpty()) {
      return;
    }
    ParsedSystem parsed = parse(texts.stream().map(declaration).collect(Collectors.joining("\n")));
    if (parsed.parses()) {
      return;
    }
    if (texts.size() == 1) {
      faults.put(texts.get(0), parsed.diagnostics().get(0).message());
    } else {
      bisect(texts.subList(0, texts.size() / 2), declaration, faults);
      bisect(texts.subList(texts.size() / 2, texts.size()), declaration, faults);
    }
  }

  /** The text with all that stands between quotes blanked out. */
  private static String masked(String text) {
    char[] masked = text.toCharArray();
    boolean quoted = false;
    for (int i = 0; i < masked.length; i++) {
      if (masked[i] == '"') {
        quoted = !quoted;
      } else if (quoted) {
        if (masked[i] == '\\' && i + 1 < masked.length) {
          masked[i++] = '_';
        }
        masked[i] = '_';
      }
    }
    return new String(masked);
  }
}
