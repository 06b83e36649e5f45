package org.tonebench.ui.problems;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.tonebench.dsl.ide.live.FindingsByFile;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.dsl.load.ParsedSystem;

/**
 * Keeps the findings of the open files and of the others in their folders. Editors report their own
 * text; the builder checks the rest.
 */
public final class ProblemTracker {
  public static final ProblemTracker INSTANCE = new ProblemTracker();

  private final FindingsByFile findingsByFile = new FindingsByFile();
  private final Map<Path, OpenFile> open = new ConcurrentHashMap<>();
  private final Map<Path, String> openTexts = new ConcurrentHashMap<>();
  private final SystemsProject project = new SystemsProject(findingsByFile);

  /** Callbacks to an editor, which may come on any thread. */
  public interface OpenFile {
    void importChanged();

    void findingsChanged();
  }

  private ProblemTracker() {}

  public FindingsByFile findingsByFile() {
    return findingsByFile;
  }

  public void opened(Path file, OpenFile editor) {
    open.put(file, editor);
  }

  /** From now on the file is checked as it is on disk. */
  public void closed(Path file) {
    open.remove(file);
    openTexts.remove(file);
    project.rebuild(file);
  }

  /** Tracks these files and the others in their folders, and picks up changes by other programs. */
  public void trackFolders(Collection<Path> files) {
    project.trackFolders(files);
  }

  /** Takes an editor's analysis. */
  public synchronized void analysed(ParsedSystem parsed) {
    if (open.containsKey(parsed.path())) {
      openTexts.put(parsed.path(), parsed.text());
      take(parsed.path(), Optional.of(parsed));
    }
  }

  /** Stops its work, and saves the workspace. */
  public void shutDown() {
    project.shutDown();
  }

  /** Checks a file as it is on disk, unless an editor has it. */
  void build(Path file) {
    if (!open.containsKey(file)) {
      Optional<ParsedSystem> parsed =
          project.covers(file)
              ? TextAnalyser.analyse(file, Map.copyOf(openTexts))
              : Optional.empty();
      synchronized (this) {
        if (!open.containsKey(file)) {
          take(file, parsed);
        }
      }
    }
  }

  private void take(Path file, Optional<ParsedSystem> parsed) {
    Set<Path> outdated = findingsByFile.outdatedBy(file, parsed.map(ParsedSystem::text));
    Set<Path> changed =
        parsed.map(findingsByFile::put).orElseGet(() -> findingsByFile.remove(file));
    project.mark(changed);
    changed.stream()
        .flatMap(part -> Stream.ofNullable(open.get(part)))
        .forEach(OpenFile::findingsChanged);
    outdated.forEach(
        importer ->
            Optional.ofNullable(open.get(importer))
                .ifPresentOrElse(OpenFile::importChanged, () -> project.rebuild(importer)));
  }
}
