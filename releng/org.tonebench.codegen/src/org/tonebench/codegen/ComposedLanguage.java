package org.tonebench.codegen;

import com.google.inject.Injector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.XtextFactory;
import org.eclipse.xtext.xtext.generator.XtextGeneratorLanguage;

/**
 * The main grammar with the makes' grammars put into it, since Xtext lets a grammar build on only
 * one other. It also makes every keyword usable as a name, so that no list of them is kept by hand.
 */
public class ComposedLanguage extends XtextGeneratorLanguage {
  private Path folder = Path.of("");

  /** The folder of the main grammar. */
  public void setGrammarFolder(String path) {
    folder = Path.of(path);
  }

  @Override
  public void initialize(Injector injector) {
    try {
      var text = new GrammarText(Files.readString(folder.resolve("Paging.xtext")));
      for (Path make : makeGrammars()) {
        text.add(Files.readString(make));
      }
      Path composed = Files.createDirectories(Path.of("target")).resolve("Paging.xtext");
      Files.writeString(composed, text.toString());
      setGrammarUri(URI.createFileURI(composed.toAbsolutePath().toString()).toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    super.initialize(injector);
  }

  @Override
  public void initialize(Grammar grammar) {
    makeGrammars().forEach(this::requireSelfContained);
    Set<String> keywords = GrammarUtil.getAllKeywords(grammar);
    allowKeywords(grammar, "Name", keywords, Set.of("nobody"));
    allowKeywords(grammar, "SettingWord", keywords, Set.of("nobody", "pages"));
    allowKeywords(grammar, "CatalogName", keywords, ReservedWords.ALL);
    // The only keywords with a capital are the makes.
    allowKeywords(
        grammar,
        "TypeName",
        keywords.stream()
            .filter(word -> Character.isLowerCase(word.charAt(0)))
            .collect(Collectors.toSet()),
        Set.of("nobody", "on"));
    super.initialize(grammar);
  }

  private List<Path> makeGrammars() {
    try (Stream<Path> files = Files.list(folder.resolve("syntax/makes"))) {
      return files.filter(file -> file.toString().endsWith(".xtext")).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Once they are composed, one make's grammar could lean on another's unnoticed. */
  private void requireSelfContained(Path file) {
    Resource alone =
        getResourceSet().getResource(URI.createFileURI(file.toAbsolutePath().toString()), true);
    EcoreUtil.resolveAll(alone);
    if (!alone.getErrors().isEmpty()) {
      throw new IllegalStateException(file + ": " + alone.getErrors());
    }
    getResourceSet().getResources().remove(alone);
  }

  private static void allowKeywords(
      Grammar grammar, String rule, Set<String> keywords, Set<String> except) {
    var words = (Alternatives) GrammarUtil.findRuleForName(grammar, rule).getAlternatives();
    keywords.stream()
        .filter(word -> Character.isLetter(word.charAt(0)) && !except.contains(word))
        .sorted()
        .forEach(word -> words.getElements().add(keyword(word)));
  }

  private static Keyword keyword(String word) {
    Keyword keyword = XtextFactory.eINSTANCE.createKeyword();
    keyword.setValue(word);
    return keyword;
  }
}
