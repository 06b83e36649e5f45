package org.tonebench.ui.recovery;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.tonebench.base.Refusal;
import org.tonebench.ui.UserNotices;
import org.tonebench.ui.files.FileDocuments;
import org.tonebench.ui.files.FileInput;

/**
 * Copies each editor's unsaved text into the workspace, and removes the copy once the text is saved
 * or given up. Call it on the UI thread; it writes on a thread of its own.
 */
public final class TypingKeeper {
  public static final TypingKeeper INSTANCE = new TypingKeeper();

  static final String EXTENSION = ".unsaved";
  private static final int EVERY_MILLIS = 1500;

  /** A copy's name is new in each run, so it never replaces one that a crash has left. */
  private record CopyState(Path copy, long stamp) {}

  private final Map<Path, CopyState> copies = new HashMap<>();
  private final Set<Path> failed = ConcurrentHashMap.newKeySet();
  private final ExecutorService writer =
      Executors.newSingleThreadExecutor(work -> new Thread(work, "Keeping unsaved typing"));
  private final AtomicBoolean warned = new AtomicBoolean();
  private CompletableFuture<?> writing = CompletableFuture.completedFuture(true);

  private TypingKeeper() {}

  public static Path folder() {
    return Platform.getLocation().toPath().resolve("unsaved");
  }

  public void start() {
    Display.getCurrent()
        .timerExec(
            EVERY_MILLIS,
            () -> {
              if (!writer.isShutdown()) {
                start();
                if (writing.isDone() && !PlatformUI.getWorkbench().isClosing()) {
                  keep();
                }
              }
            });
  }

  /**
   * Ends its work.
   *
   * @param orderly whether the user was asked about unsaved text; if not, the copies stay
   */
  public void stop(boolean orderly) {
    if (orderly) {
      removeAllBut(Set.of());
    }
    writing.join();
    writer.shutdown();
  }

  /** Brings the copies up to date, waits, and tells whether all were written. */
  boolean keepNow() {
    keep();
    writing.join();
    return failed.isEmpty();
  }

  boolean owns(Path copy) {
    return copies.values().stream().anyMatch(state -> state.copy().equals(copy));
  }

  private void keep() {
    List<FileInput> changed = FileDocuments.INSTANCE.changed();
    removeAllBut(changed.stream().map(FileInput::file).collect(Collectors.toSet()));
    for (FileInput input : changed) {
      IDocument document = FileDocuments.INSTANCE.getDocument(input);
      long stamp = ((IDocumentExtension4) document).getModificationStamp();
      Optional<CopyState> last = Optional.ofNullable(copies.get(input.file()));
      Path copy =
          last.map(CopyState::copy)
              .orElseGet(() -> folder().resolve(UUID.randomUUID() + EXTENSION));
      if (failed.remove(copy) || last.filter(state -> state.stamp() == stamp).isEmpty()) {
        copies.put(input.file(), new CopyState(copy, stamp));
        var kept =
            new KeptText(
                input.file(), document.get(), FileDocuments.INSTANCE.savedText(input).hashCode());
        writing = CompletableFuture.runAsync(() -> write(kept, copy), writer);
      }
    }
  }

  private void write(KeptText kept, Path copy) {
    try {
      kept.write(copy);
    } catch (Refusal refusal) {
      failed.add(copy);
      if (!warned.getAndSet(true)) {
        UserNotices.refuse(
            "unsaved typing would not outlast a crash, so save often: " + refusal.reason());
      }
    }
  }

  private void removeAllBut(Set<Path> files) {
    for (Path file : List.copyOf(copies.keySet())) {
      if (!files.contains(file)) {
        Path copy = Objects.requireNonNull(copies.remove(file)).copy();
        failed.remove(copy);
        writing = CompletableFuture.runAsync(() -> copy.toFile().delete(), writer);
      }
    }
  }
}
