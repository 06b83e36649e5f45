package org.tonebench.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.services.AbstractServiceFactory;
import org.eclipse.ui.services.IServiceLocator;

/** Offers {@link CurrentSystem} as a workbench service. */
@NonNullByDefault({})
public final class CurrentSystemFactory extends AbstractServiceFactory {
  @Override
  @SuppressWarnings("rawtypes") // The raw type is in the platform's own signature.
  public Object create(Class service, IServiceLocator parent, IServiceLocator locator) {
    return OpenEditors.get();
  }
}
