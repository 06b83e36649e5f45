package org.tonebench.dsl.ide.server;

import com.google.inject.Singleton;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.xtext.ide.server.BuildManager;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.eclipse.xtext.resource.IResourceDescription;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.Pair;
import org.eclipse.xtext.util.Tuples;
import org.eclipse.xtext.validation.Issue;
import org.eclipse.xtext.xbase.lib.Procedures;
import org.tonebench.base.io.TextFile;
import org.tonebench.dsl.ide.live.FindingsByFile;
import org.tonebench.dsl.ide.live.NearbyFiles;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.dsl.ide.tokens.TextSpan;
import org.tonebench.dsl.load.EditMemory;
import org.tonebench.dsl.load.ParsedSystem;

/**
 * The server's workspace. Xtext's own knows only the files of a project, and links by an index; a
 * system is any file with its imports, so each is read as the command line reads it.
 */
@Singleton
public class SystemsManager extends WorkspaceManager {
  private static final int DEEPEST_FOLDER = 8;

  private final FindingsByFile findingsByFile = new FindingsByFile();
  private final Map<Path, ParsedSystem> open = new ConcurrentHashMap<>();
  private final Map<Path, Set<Path>> imports = new ConcurrentHashMap<>();
  private Map<Path, String> importStamps = Map.of();
  private final Map<Path, EditMemory> memories = new HashMap<>();
  private final Set<Path> changed = new LinkedHashSet<>();
  private final Set<Path> inFolders = new HashSet<>();
  private BiConsumer<Path, FindingsByFile.FileFinding> publisher = (file, entry) -> {};

  void publishTo(BiConsumer<Path, FindingsByFile.FileFinding> receiver) {
    publisher = receiver;
  }

  FindingsByFile findingsByFile() {
    return findingsByFile;
  }

  Map<Path, String> unsaved() {
    Map<Path, String> texts = new HashMap<>();
    getOpenDocuments()
        .forEach((uri, document) -> texts.put(FileNames.pathOf(uri), document.getContents()));
    return texts;
  }

  /** An open file's analysis, or else the file as it is on disk. */
  Optional<ParsedSystem> parsed(URI uri) {
    Path file = FileNames.pathOf(uri);
    return Optional.ofNullable(open.get(file)).or(() -> TextAnalyser.analyse(file, unsaved()));
  }

  @Override
  @NonNullByDefault({})
  public void initialize(
      URI folder,
      Procedures.Procedure2<? super URI, ? super Iterable<Issue>> issues,
      CancelIndicator cancel) {
    initialize(
        folder == null ? List.of() : List.of(new WorkspaceFolder(folder.toString(), "")),
        issues,
        cancel);
  }

  /** Only notes the folders' files: the next build checks them. */
  @Override
  @NonNullByDefault({})
  protected void refreshWorkspaceConfig(CancelIndicator cancel) {
    changed.addAll(inFolders);
    inFolders.clear();
    getWorkspaceFolders().stream()
        .map(folder -> URI.createURI(folder.getUri()))
        .forEach(
            folder ->
                inFolders.addAll(NearbyFiles.under(FileNames.pathOf(folder), DEEPEST_FOLDER)));
    changed.addAll(new TreeSet<>(inFolders));
  }

  @Override
  @NonNullByDefault({})
  protected boolean exists(URI uri) {
    return Files.exists(FileNames.pathOf(uri));
  }

  @Override
  @NonNullByDefault({})
  public BuildManager.Buildable didChangeFiles(List<URI> dirty, List<URI> deleted) {
    for (URI uri : Stream.concat(dirty.stream(), deleted.stream()).toList()) {
      Path file = FileNames.pathOf(uri);
      if (getWorkspaceFolders().stream()
              .anyMatch(folder -> file.startsWith(FileNames.pathOf(URI.createURI(folder.getUri()))))
          && TextFile.isSystem(file)) {
        inFolders.add(file);
      }
      changed.add(file);
      changed.addAll(findingsByFile.outdatedBy(file, TextAnalyser.textOf(file, unsaved())));
    }
    return this::build;
  }

  @Override
  @NonNullByDefault({})
  public Pair<? super Document, ? super XtextResource> read(URI uri) {
    return parsed(uri)
        .map(parsed -> Tuples.pair(new Document(1, parsed.text(), false), parsed.resource()))
        .orElse(null);
  }

  /** Xtext drops an edit whose column is past the line's end, where the protocol means that end. */
  @NonNullByDefault({})
  @Override
  public BuildManager.Buildable didChangeTextDocumentContent(
      URI uri, Integer version, Iterable<TextDocumentContentChangeEvent> changes) {
    if (!isDocumentOpen(uri)) {
      return super.didChangeTextDocumentContent(uri, version, changes);
    }
    String text = getOpenDocuments().get(uri).getContents();
    for (TextDocumentContentChangeEvent change : changes) {
      TextSpan span =
          change.getRange() == null
              ? new TextSpan(0, text.length())
              : new LineIndex(text).span(change.getRange());
      text = text.substring(0, span.offset()) + change.getText() + text.substring(span.end());
    }
    return super.didChangeTextDocumentContent(
        uri, version, List.of(new TextDocumentContentChangeEvent(text)));
  }

  /** The files that open systems import, and that have changed on disk since the last call. */
  List<Path> changedImports() {
    Map<Path, String> now = new HashMap<>();
    for (Path file : imports.values().stream().flatMap(Set::stream).toList()) {
      now.put(file, file.toFile().lastModified() + " " + file.toFile().length());
    }
    // A needless recheck would cancel the client's requests, so the text itself must differ.
    List<Path> other =
        now.keySet().stream()
            .filter(
                file -> !now.get(file).equals(importStamps.get(file)) && !open.containsKey(file))
            .filter(
                file ->
                    !findingsByFile.outdatedBy(file, TextAnalyser.textOf(file, Map.of())).isEmpty())
            .toList();
    importStamps = now;
    return other;
  }

  private Optional<ParsedSystem> analyse(Path file, Map<Path, String> unsaved) {
    String text = unsaved.get(file);
    if (text == null) {
      return inFolders.contains(file) ? TextAnalyser.analyse(file, unsaved) : Optional.empty();
    }
    ParsedSystem parsed =
        TextAnalyser.parse(
            text, file, unsaved, memories.computeIfAbsent(file, key -> new EditMemory()));
    parsed.diagnostics();
    return Optional.of(parsed);
  }

  /**
   * Checks the changed files. If a newer change cancels this, the rest stay marked for the next
   * build.
   */
  private List<IResourceDescription.Delta> build(CancelIndicator cancel) {
    Map<Path, String> unsaved = unsaved();
    memories.keySet().retainAll(unsaved.keySet());
    for (Path file :
        changed.stream()
            .sorted(Comparator.comparing(other -> !unsaved.containsKey(other)))
            .toList()) {
      if (cancel.isCanceled()) {
        break;
      }
      changed.remove(file);
      open.remove(file);
      Optional<ParsedSystem> parsed = analyse(file, unsaved);
      parsed.filter(any -> unsaved.containsKey(file)).ifPresent(found -> open.put(file, found));
      Set<Path> touched =
          parsed.map(findingsByFile::put).orElseGet(() -> findingsByFile.remove(file));
      if (unsaved.containsKey(file)) {
        // A file that is gone for a moment, as while it is saved, is still watched.
        imports.computeIfAbsent(file, key -> ConcurrentHashMap.newKeySet()).addAll(touched);
        imports.get(file).remove(file);
      } else {
        imports.remove(file);
      }
      touched.forEach(part -> publisher.accept(part, findingsByFile.of(part)));
    }
    return List.of();
  }
}
