package org.tonebench.ui.files;

import java.nio.file.Path;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;

/** Brings the open files back after a restart. */
@NonNullByDefault({})
public final class FileInputFactory implements IElementFactory {
  @Override
  public IAdaptable createElement(IMemento memento) {
    return new FileInput(Path.of(memento.getString(FileInput.PATH)));
  }
}
