package org.tonebench.dsl.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tonebench.dsl.checks.TextPlaces;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.finding.TextEdit;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Import;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.text.SourceSyntax;

/** Changes a system's main text, and leaves all else in it as it is written. */
public final class TextRewriter {
  /** A quoted path that starts at a root or a drive. */
  private static final Pattern FULL_PATH = Pattern.compile(".([/\\\\]|[A-Za-z]:).*");

  private TextRewriter() {}

  /** The text with the edits made, as it must read in {@code file} to import the same files. */
  public static String of(ParsedSystem parsed, List<TextEdit> edits, Path file) {
    List<TextEdit> all = new ArrayList<>(edits);
    Path folder = folderOf(file);
    if (!folder.equals(folderOf(parsed.path()))) {
      parsed.root().getImports().forEach(line -> moved(line, folder).ifPresent(all::add));
    }
    return TextPlaces.fix(new SuggestedFix("", all), parsed.root())
        .orElseThrow()
        .applyTo(parsed.text());
  }

  /** The file that an import has brought in. */
  public static Path pathOf(PagingSystem imported) {
    return Path.of(imported.eResource().getURI().toFileString());
  }

  /** A system's main file, and all that it imports. */
  public static List<Path> pathsOf(ParsedSystem parsed) {
    return parsed.resolved().system().files().stream().map(TextRewriter::pathOf).toList();
  }

  private static Optional<TextEdit> moved(Import line, Path folder) {
    ModelPlace place = ModelPlace.of(line, SystemPackage.Literals.IMPORT__IMPORTED);
    if (!WholeSystem.isLinked(line.getImported())
        || FULL_PATH.matcher(NodeModelUtils.getTokenText(TextPlaces.marked(place))).matches()) {
      return Optional.empty();
    }
    Path imported = pathOf(line.getImported());
    Path written =
        imported.getRoot().equals(folder.getRoot()) ? folder.relativize(imported) : imported;
    return Optional.of(
        new TextEdit.Replace(
            place,
            SourceSyntax.quoted(written.toString().replace(java.io.File.separatorChar, '/'))));
  }

  private static Path folderOf(Path file) {
    return file.toAbsolutePath().normalize().getParent();
  }
}
