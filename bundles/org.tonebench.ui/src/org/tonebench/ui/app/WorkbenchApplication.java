package org.tonebench.ui.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.tonebench.base.Refusal;
import org.tonebench.dsl.ide.live.TextAnalyser;

/** Runs the workbench. Its arguments are the files to open. */
public final class WorkbenchApplication implements IApplication {
  /** As the command line's exit code for unusable input. */
  private static final Integer REFUSED = 2;

  @Override
  @NonNullByDefault({})
  public Object start(IApplicationContext context) {
    Display.setAppName("Tonebench");
    // Pictures are drawn with AWT, which must not open the window system a second time.
    System.setProperty("java.awt.headless", "true");
    try {
      Display display = display();
      try {
        lockWorkspace();
        // The language is set up while the window is.
        CompletableFuture.runAsync(TextAnalyser::language);
        var advisor =
            new ApplicationAdvisor(
                files((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS)));
        PlatformUI.createAndRunWorkbench(display, advisor);
        return EXIT_OK;
      } finally {
        display.dispose();
      }
    } catch (Refusal refusal) {
      System.err.println("tonebench: " + refusal.reason());
      // Empty exit data keeps the launcher from adding an error message of its own.
      System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
      return REFUSED;
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().syncExec(workbench::close);
    }
  }

  private static Display display() {
    try {
      return PlatformUI.createDisplay();
    } catch (SWTError e) {
      throw new Refusal("cannot open a window: the display does not answer", e);
    } catch (LinkageError e) {
      throw new Refusal(
          "cannot open a window: the window system's library (GTK 3 on Linux) is missing", e);
    }
  }

  private static void lockWorkspace() {
    Location workspace = Platform.getInstanceLocation();
    String folder = workspace.getURL().getPath();
    try {
      if (!workspace.lock()) {
        throw new Refusal(
            "another Tonebench window is using "
                + folder
                + "; open the file there, or name another folder with --workspace");
      }
    } catch (IOException e) {
      throw new Refusal("cannot write in the workspace " + folder, e);
    }
  }

  /** The platform and test runners pass arguments of their own, so each file follows a flag. */
  private static List<Path> files(String[] arguments) {
    return IntStream.range(1, arguments.length)
        .filter(i -> arguments[i - 1].equals("-open"))
        .mapToObj(i -> Path.of(arguments[i]))
        .toList();
  }
}
