package org.tonebench.ui.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.tonebench.ui.UserNotices;
import org.tonebench.ui.editor.OpenEditors;
import org.tonebench.ui.editor.SaveQuestion;
import org.tonebench.ui.problems.ProblemTracker;
import org.tonebench.ui.recovery.RecoveryOffer;
import org.tonebench.ui.recovery.TypingKeeper;

/** Sets the workbench up, and opens the first files. */
@NonNullByDefault({})
final class ApplicationAdvisor extends WorkbenchAdvisor {
  /** The command that opens the welcome page. The bundle that has the examples handles it. */
  private static final String WELCOME = "org.tonebench.ui.welcome";

  private final List<Path> files;

  ApplicationAdvisor(List<Path> files) {
    this.files = files;
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return DesignPerspective.ID;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
  }

  @Override
  public boolean preShutdown() {
    return getWorkbenchConfigurer().emergencyClosing()
        || Stream.of(getWorkbenchConfigurer().getWorkbench().getWorkbenchWindows())
            .flatMap(window -> Stream.of(window.getPages()))
            .allMatch(page -> SaveQuestion.settle(List.of(page.getDirtyEditors())));
  }

  @Override
  public void postShutdown() {
    TypingKeeper.INSTANCE.stop(!getWorkbenchConfigurer().emergencyClosing());
    ProblemTracker.INSTANCE.shutDown();
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      IWorkbenchWindowConfigurer configurer) {
    return new WindowAdvisor(configurer);
  }

  @Override
  public void postStartup() {
    IWorkbench workbench = getWorkbenchConfigurer().getWorkbench();
    Optional.ofNullable(System.getProperty("tonebench.dropins"))
        .ifPresent(folder -> DropIns.install(Path.of(folder)).forEach(UserNotices::refuse));
    SafeRunner.run(() -> LayoutUpgrade.addNewViews(workbench.getWorkbenchWindows()[0]));
    files.forEach(OpenEditors.get()::open);
    TypingKeeper.INSTANCE.start();
    workbench.getDisplay().asyncExec(RecoveryOffer::make);
    if (workbench.getWorkbenchWindows()[0].getActivePage().getEditorReferences().length == 0
        && workbench.getService(ICommandService.class).getCommand(WELCOME).isHandled()) {
      SafeRunner.run(
          () -> workbench.getService(IHandlerService.class).executeCommand(WELCOME, null));
    }
  }
}
