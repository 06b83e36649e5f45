package org.tonebench.ui.problems;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.tonebench.dsl.ide.live.Analyser;
import org.tonebench.dsl.ide.live.Ledger;
import org.tonebench.dsl.load.Source;

/**
 * The findings of every file near an open one. Editors report their own text; the builder does the
 * rest.
 */
public final class Problems {
  public static final Problems INSTANCE = new Problems();

  private final Ledger ledger = new Ledger();
  private final Map<Path, OpenFile> open = new ConcurrentHashMap<>();
  private final Map<Path, String> openTexts = new ConcurrentHashMap<>();
  private final SystemsProject project = new SystemsProject(ledger);

  /** What an editor is told, on any thread. */
  public interface OpenFile {
    void importChanged();

    void findingsChanged();
  }

  private Problems() {}

  public Ledger ledger() {
    return ledger;
  }

  public void opened(Path file, OpenFile editor) {
    open.put(file, editor);
  }

  /** From now on the file counts as it is on disk. */
  public void closed(Path file) {
    open.remove(file);
    openTexts.remove(file);
    project.rebuild(file);
  }

  /** Covers these files and those beside them, and notices what other programs have changed. */
  public void lookAround(Collection<Path> files) {
    project.lookAround(files);
  }

  /** Takes an editor's analysis. */
  public synchronized void analysed(Source source) {
    if (open.containsKey(source.path())) {
      openTexts.put(source.path(), source.text());
      take(source.path(), Optional.of(source));
    }
  }

  /** Stops its work, and saves the workspace. */
  public void shutDown() {
    project.shutDown();
  }

  /** Checks a file as it is on disk, unless an editor has it. */
  void build(Path file) {
    if (!open.containsKey(file)) {
      Optional<Source> source =
          project.covers(file) ? Analyser.analyse(file, Map.copyOf(openTexts)) : Optional.empty();
      synchronized (this) {
        if (!open.containsKey(file)) {
          take(file, source);
        }
      }
    }
  }

  private void take(Path file, Optional<Source> source) {
    Set<Path> outdated = ledger.outdatedBy(file, source.map(Source::text));
    Set<Path> changed = source.map(ledger::put).orElseGet(() -> ledger.remove(file));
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
