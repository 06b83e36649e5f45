package org.tonebench.ui.app;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.advanced.MPlaceholder;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;

/**
 * Adds to a stored layout the views that it has never held, such as those of a newer release. The
 * platform would show them only after Reset Layout. A view that the user closed stays closed.
 */
public final class LayoutUpgrade {
  private LayoutUpgrade() {}

  public static void addNewViews(IWorkbenchWindow window) {
    EModelService model = window.getService(EModelService.class);
    MPerspective layout = model.getActivePerspective(window.getService(MWindow.class));
    List<IConfigurationElement> missing =
        Stream.of(
                Platform.getExtensionRegistry()
                    .getConfigurationElementsFor("org.eclipse.ui.perspectiveExtensions"))
            .filter(extension -> DesignPerspective.ID.equals(extension.getAttribute("targetID")))
            .flatMap(extension -> Stream.of(extension.getChildren("view")))
            .filter(view -> layout != null && model.find(view.getAttribute("id"), layout) == null)
            .toList();
    for (IConfigurationElement view : missing) {
      String id = view.getAttribute("id");
      Optional<MPartStack> folder =
          Stream.of(view.getAttribute("relative"), DesignPerspective.DESIGN)
              .flatMap(Stream::ofNullable)
              .flatMap(relative -> Stream.ofNullable(model.find(relative, layout)))
              .<MUIElement>map(
                  element -> element instanceof MPlaceholder ? element.getParent() : element)
              .filter(MPartStack.class::isInstance)
              .map(MPartStack.class::cast)
              .findFirst();
      MPlaceholder place = window.getService(EPartService.class).createSharedPart(id);
      if (place != null && folder.isPresent()) {
        place.setToBeRendered(false);
        place.setCloseable(true);
        folder.get().getChildren().add(place);
      }
      if (!"false".equals(view.getAttribute("visible"))) {
        SafeRunner.run(() -> window.getActivePage().showView(id, null, IWorkbenchPage.VIEW_CREATE));
      }
    }
  }
}
