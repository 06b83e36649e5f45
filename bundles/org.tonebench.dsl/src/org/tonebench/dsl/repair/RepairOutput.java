package org.tonebench.dsl.repair;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.OverwriteGuard;
import org.tonebench.dsl.checks.TextPlaces;
import org.tonebench.dsl.load.TextRewriter;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.finding.TextEdit;
import org.tonebench.model.system.Import;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.text.SourceSyntax;

/**
 * A repaired system as it reads in the place where it is to be written.
 *
 * @param origins for each file to write, the file that it comes from
 */
public record RepairOutput(SystemTexts draft, Map<Path, Path> origins) {

  /** The changed files, each in its own place. */
  public static RepairOutput inPlace(SystemRepair repair) {
    Map<Path, Path> origins = new LinkedHashMap<>();
    repair.files().forEach(file -> origins.put(file.path(), file.path()));
    return new RepairOutput(repair.after().orElseThrow(), origins);
  }

  /** The main file under another name, still importing the same files. */
  public static RepairOutput asFile(SystemTexts repaired, Path file) {
    Map<Path, String> texts = repaired.texts();
    if (repaired.resolved().system().files().stream()
        .anyMatch(
            part ->
                part != repaired.parsed().root()
                    && OverwriteGuard.isSame(SystemTexts.pathOf(part), file))) {
      throw new Refusal(
          file + " is imported by " + repaired.parsed().path() + "; name another file to write");
    }
    texts.put(SystemTexts.fullPath(file), TextRewriter.of(repaired.parsed(), List.of(), file));
    return new RepairOutput(
        SystemTexts.of(repaired.language(), file, texts),
        Map.of(SystemTexts.fullPath(file), SystemTexts.fullPath(repaired.parsed().path())));
  }

  /** All the files in a folder, where they lie to each other as they did. */
  public static RepairOutput inFolder(SystemTexts repaired, Path folder) {
    Map<Path, String> old = repaired.texts();
    Path top = commonFolder(List.copyOf(old.keySet()));
    Map<Path, String> texts = new LinkedHashMap<>();
    Map<Path, Path> origins = new LinkedHashMap<>();
    for (PagingSystem file : repaired.resolved().system().files()) {
      Path origin = SystemTexts.pathOf(file);
      Path copy = SystemTexts.fullPath(folder.resolve(top.relativize(origin)));
      origins.put(copy, origin);
      texts.put(
          copy,
          TextPlaces.fix(new SuggestedFix("", relativeImports(repaired, file)), file)
              .orElseThrow()
              .applyTo(old.getOrDefault(origin, "")));
    }
    Path main = folder.resolve(top.relativize(SystemTexts.fullPath(repaired.parsed().path())));
    return new RepairOutput(SystemTexts.of(repaired.language(), main, texts), origins);
  }

  /** One of the files, named as the user named the main one. */
  public Path shown(Path file) {
    Path main = draft.parsed().path();
    Path folder = SystemTexts.fullPath(main).getParent();
    return file.getRoot().equals(folder.getRoot())
        ? main.resolveSibling(folder.relativize(file)).normalize()
        : file;
  }

  /** An import by its full path, or by a way round, would not lead to the copy. */
  private static List<TextEdit> relativeImports(SystemTexts draft, PagingSystem file) {
    List<TextEdit> edits = new ArrayList<>();
    for (Import line : file.getImports()) {
      ModelPlace place = ModelPlace.of(line, SystemPackage.Literals.IMPORT__IMPORTED);
      String relative =
          SourceSyntax.quoted(
              SystemTexts.pathOf(file)
                  .getParent()
                  .relativize(SystemTexts.pathOf(line.getImported()))
                  .toString()
                  .replace(java.io.File.separatorChar, '/'));
      if (!draft.textAt(place).replace("\"./", "\"").equals(relative)) {
        edits.add(new TextEdit.Replace(place, relative));
      }
    }
    return edits;
  }

  private static Path commonFolder(List<Path> files) {
    for (Path top = files.get(0).getParent(); top != null; top = top.getParent()) {
      Path folder = top;
      if (files.stream().allMatch(file -> file.startsWith(folder))) {
        return folder;
      }
    }
    throw new Refusal("the files are on different drives, so they cannot go into one folder");
  }
}
