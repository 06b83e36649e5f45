package org.tonebench.ui.files;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IResourceStatus;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.texteditor.AbstractDocumentProvider;
import org.tonebench.base.Refusal;
import org.tonebench.base.io.TextFile;
import org.tonebench.base.io.WholeFiles;
import org.tonebench.dsl.checks.TextPlaces;

/** The open files' documents: read in whatever encoding they have, and saved whole in the same. */
@NonNullByDefault({})
public final class FileDocuments extends AbstractDocumentProvider {
  public static final FileDocuments INSTANCE = new FileDocuments();

  private final Map<Object, OnDisk> onDisk = new HashMap<>();

  /** A file as it was last read or written. */
  private record OnDisk(TextFile file, long stamp, IStatus status) {}

  private FileDocuments() {}

  /** The text of each open file, for use on another thread. */
  public Map<Path, String> texts() {
    Map<Path, String> texts = new HashMap<>();
    getConnectedElements()
        .forEachRemaining(input -> texts.put(pathOf(input), getDocument(input).get()));
    return texts;
  }

  /** The open files whose text is not the saved one. */
  public List<FileInput> changed() {
    return onDisk.keySet().stream()
        .filter(this::canSaveDocument)
        .map(FileInput.class::cast)
        .toList();
  }

  /** A file's text as it was last read or written. */
  public String savedText(Object input) {
    return onDisk.get(input).file().text();
  }

  /** Lets an editor close with no further question. */
  public void giveUpChanges(Object input) {
    markChanged(getElementInfo(input), false);
  }

  /** The platform marks a file as changed at the first key, and never looks again. */
  @Override
  protected ElementInfo createElementInfo(Object input) {
    return new ElementInfo(createDocument(input), createAnnotationModel(input)) {
      @Override
      public void documentChanged(DocumentEvent change) {
        String saved = savedText(input);
        markChanged(
            this,
            fDocument.getLength() != saved.length()
                || !fDocument.get().equals(saved)
                || isDeleted(input));
      }
    };
  }

  private void markChanged(ElementInfo info, boolean changed) {
    if (info.fCanBeSaved != changed) {
      info.fCanBeSaved = changed;
      fireElementDirtyStateChanged(info.fElement, changed);
    }
  }

  @Override
  protected IDocument createDocument(Object input) {
    var document = new Document(read(input));
    document.setInitialLineDelimiter(TextPlaces.lineBreakOf(document.get()));
    return document;
  }

  @Override
  protected IAnnotationModel createAnnotationModel(Object input) {
    return new AnnotationModel();
  }

  @Override
  protected void disposeElementInfo(Object input, ElementInfo info) {
    onDisk.remove(input);
  }

  @Override
  protected void doSaveDocument(
      IProgressMonitor monitor, Object input, IDocument document, boolean overwrite)
      throws CoreException {
    if (!overwrite && !isSynchronized(input)) {
      throw new CoreException(
          new Status(
              IStatus.WARNING,
              FileDocuments.class,
              IResourceStatus.OUT_OF_SYNC_LOCAL,
              "The file has changed on disk.",
              null));
    }
    try {
      write(pathOf(input), input, document);
    } catch (Refusal refusal) {
      throw new CoreException(Status.error(refusal.reason(), refusal));
    }
    onDisk.computeIfPresent(
        input,
        (same, before) ->
            new OnDisk(
                new TextFile(document.get(), before.file().charset(), before.file().marked()),
                getModificationStamp(input),
                Status.OK_STATUS));
  }

  /** Writes a document in the encoding of the file that {@code input} came from. */
  public void write(Path file, Object input, IDocument document) {
    WholeFiles.write(file, onDisk.get(input).file().rewritten(document.get()));
  }

  @Override
  protected void doSynchronize(Object input, IProgressMonitor monitor) {
    ElementInfo info = getElementInfo(input);
    String text = read(input);
    if (onDisk.get(input).status().isOK()) {
      fireElementContentAboutToBeReplaced(input);
      removeUnchangedElementListeners(input, info);
      info.fDocument.set(text);
      info.fCanBeSaved = false;
      addUnchangedElementListeners(input, info);
      fireElementContentReplaced(input);
      fireElementDirtyStateChanged(input, false);
    }
  }

  @Override
  public IStatus getStatus(Object input) {
    return onDisk.containsKey(input) ? onDisk.get(input).status() : Status.OK_STATUS;
  }

  @Override
  public long getModificationStamp(Object input) {
    return pathOf(input).toFile().lastModified();
  }

  @Override
  public long getSynchronizationStamp(Object input) {
    return onDisk.containsKey(input) ? onDisk.get(input).stamp() : 0;
  }

  @Override
  public boolean isSynchronized(Object input) {
    return isDeleted(input) || getModificationStamp(input) == getSynchronizationStamp(input);
  }

  @Override
  public boolean isDeleted(Object input) {
    return !Files.exists(pathOf(input));
  }

  @Override
  public boolean isReadOnly(Object input) {
    return !isDeleted(input) && !Files.isWritable(pathOf(input));
  }

  /** A read-only file can be changed too, and saved under another name. */
  @Override
  public boolean isModifiable(Object input) {
    return true;
  }

  @Override
  protected IRunnableContext getOperationRunner(IProgressMonitor monitor) {
    return null;
  }

  private String read(Object input) {
    long stamp = getModificationStamp(input);
    try {
      onDisk.put(input, new OnDisk(TextFile.read(pathOf(input)), stamp, Status.OK_STATUS));
    } catch (Refusal refusal) {
      onDisk.put(
          input,
          new OnDisk(
              new TextFile("", StandardCharsets.UTF_8, false),
              stamp,
              Status.error(refusal.reason())));
    }
    return onDisk.get(input).file().text();
  }

  private static Path pathOf(Object input) {
    return ((FileInput) input).file();
  }
}
