package org.tonebench.dsl.ide.live;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.resource.XtextResource;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.TextFile;
import org.tonebench.dsl.ide.PagingIdeSetup;
import org.tonebench.dsl.ide.tokens.ParseNodes;
import org.tonebench.dsl.load.EditMemory;
import org.tonebench.dsl.load.PagingLanguage;
import org.tonebench.dsl.load.ParsedSystem;

/** Reads and checks text that is being edited, whose imports may be unsaved too. */
public final class TextAnalyser {
  private TextAnalyser() {}

  /** The language with the editor's services, set up on first use. */
  public static PagingLanguage language() {
    return IdeLanguageHolder.LANGUAGE;
  }

  /**
   * Parses a file's text.
   *
   * @param unsaved the text of open files by their full paths, which hides what is on disk
   */
  public static ParsedSystem parse(String text, Path file, Map<Path, String> unsaved) {
    return language().parse(text, file, language().filesWith(unsaved));
  }

  /** The same result, sooner, for a text that differs little from the last with this memory. */
  public static ParsedSystem parse(
      String text, Path file, Map<Path, String> unsaved, EditMemory memory) {
    return language().parse(text, file, language().filesWith(unsaved), memory);
  }

  /** Parses and checks, so that later calls on the result are quick. */
  public static ParsedSystem analyse(String text, Path file, Map<Path, String> unsaved) {
    ParsedSystem parsed = parse(text, file, unsaved);
    parsed.diagnostics();
    return parsed;
  }

  /** The same for a file's {@link #textOf text}. */
  public static Optional<ParsedSystem> analyse(Path file, Map<Path, String> unsaved) {
    return textOf(file, unsaved).map(text -> analyse(text, file, unsaved));
  }

  /** The full path of the file that holds an element, unless it is the catalog's. */
  public static Optional<Path> fileOf(EObject element) {
    return element.eResource() instanceof XtextResource file && file.getURI().isFile()
        ? Optional.of(pathOf(file.getURI()))
        : Optional.empty();
  }

  public static Path pathOf(URI file) {
    return Path.of(file.toFileString()).toAbsolutePath().normalize();
  }

  /** A system's main file and all that it imports. */
  public static List<XtextResource> resourcesOf(ParsedSystem parsed) {
    return parsed.resource().getResourceSet().getResources().stream()
        .filter(XtextResource.class::isInstance)
        .map(XtextResource.class::cast)
        .toList();
  }

  public static List<Path> filesOf(ParsedSystem parsed) {
    return resourcesOf(parsed).stream().map(file -> pathOf(file.getURI())).toList();
  }

  /** Whether two systems were read from the same files, with the same text. */
  public static boolean isSameText(ParsedSystem one, ParsedSystem other) {
    return textsOf(one).equals(textsOf(other));
  }

  static Map<Path, String> textsOf(ParsedSystem parsed) {
    return resourcesOf(parsed).stream()
        .collect(
            Collectors.toMap(
                file -> pathOf(file.getURI()),
                file -> ParseNodes.root(file).getText(),
                (one, other) -> one));
  }

  /** A file's unsaved text, or else what is on disk, unless that is missing or no text. */
  public static Optional<String> textOf(Path file, Map<Path, String> unsaved) {
    try {
      return Optional.ofNullable(unsaved.get(file))
          .or(
              () ->
                  Optional.of(file)
                      .filter(Files::isRegularFile)
                      .map(TextFile::read)
                      .map(TextFile::text));
    } catch (Refusal unreadable) {
      return Optional.empty();
    }
  }

  private static final class IdeLanguageHolder {
    static final PagingLanguage LANGUAGE =
        new PagingLanguage(new PagingIdeSetup().createInjectorAndDoEMFRegistration());
  }
}
