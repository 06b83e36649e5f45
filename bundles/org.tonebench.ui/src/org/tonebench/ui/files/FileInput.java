package org.tonebench.ui.files;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;

/** A file anywhere on the machine, as the input of an editor. */
public record FileInput(Path file) implements IEditorInput, IPersistableElement {
  static final String PATH = "path";

  public FileInput {
    file = file.toAbsolutePath().normalize();
  }

  @Override
  public boolean exists() {
    return Files.isRegularFile(file);
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return ResourceLocator.imageDescriptorFromBundle(FileInput.class, "icons/system.svg")
        .orElseThrow();
  }

  @Override
  public String getName() {
    return String.valueOf(file.getFileName());
  }

  @Override
  public String getToolTipText() {
    return file.toString();
  }

  @Override
  public IPersistableElement getPersistable() {
    return this;
  }

  @Override
  public String getFactoryId() {
    return "org.tonebench.ui.fileInput";
  }

  @Override
  @NonNullByDefault({})
  public void saveState(IMemento memento) {
    memento.putString(PATH, file.toString());
  }

  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> type) {
    return Platform.getAdapterManager().getAdapter(this, type);
  }
}
