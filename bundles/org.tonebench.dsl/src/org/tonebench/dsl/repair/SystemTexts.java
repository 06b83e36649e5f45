package org.tonebench.dsl.repair;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.repair.EditableSystem;
import org.tonebench.dsl.checks.TextPlaces;
import org.tonebench.dsl.load.PagingLanguage;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextRewriter;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.finding.TextEdit;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.PagingSystem;

/** A system and its imports as texts in memory, so that no later reading depends on the disk. */
public record SystemTexts(PagingLanguage language, ParsedSystem parsed) implements EditableSystem {

  /** Reads a main file and its imports from texts, by their full paths. */
  static SystemTexts of(PagingLanguage language, Path main, Map<Path, String> texts) {

    return new SystemTexts(
        language,
        language.parse(texts.getOrDefault(fullPath(main), ""), main, language.filesWith(texts)));
  }

  @Override
  public ResolvedSystem resolved() {
    return parsed.resolved();
  }

  /** Each file's text by its full path, the main file last. */
  public Map<Path, String> texts() {
    Map<Path, String> texts = new LinkedHashMap<>();
    resolved().system().files().forEach(file -> texts.put(pathOf(file), textOf(file)));
    return texts;
  }

  @Override
  public Optional<EditableSystem> edited(List<TextEdit> edits) {
    Map<PagingSystem, List<TextEdit>> byFile = new LinkedHashMap<>();
    edits.forEach(
        edit ->
            byFile
                .computeIfAbsent(
                    WholeSystem.fileOf(edit.changedElement().orElse(parsed.root())),
                    file -> new ArrayList<>())
                .add(edit));
    Map<Path, String> texts = texts();
    byFile.forEach(
        (file, own) ->
            texts.put(
                pathOf(file),
                TextPlaces.fix(new SuggestedFix("", own), file)
                    .orElseThrow()
                    .applyTo(textOf(file))));
    SystemTexts draft = of(language, parsed.path(), texts);
    return draft.parsed.parses() ? Optional.of(draft) : Optional.empty();
  }

  @Override
  public String textAt(ModelPlace place) {
    return NodeModelUtils.getTokenText(
        place.feature() == null ? TextPlaces.whole(place.element()) : TextPlaces.marked(place));
  }

  static Path pathOf(PagingSystem file) {
    return fullPath(TextRewriter.pathOf(file));
  }

  static Path fullPath(Path file) {
    return file.toAbsolutePath().normalize();
  }

  private static String textOf(EObject file) {
    return ((XtextResource) file.eResource()).getParseResult().getRootNode().getText();
  }
}
