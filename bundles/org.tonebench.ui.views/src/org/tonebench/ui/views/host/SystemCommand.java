package org.tonebench.ui.views.host;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.tonebench.base.Refusal;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.ui.CurrentSystem;

/**
 * A command of the menus. Whatever it refuses becomes a message, and stays out of the error log.
 */
public abstract class SystemCommand extends AbstractHandler {
  protected abstract void run(Request request);

  @Override
  @NonNullByDefault({})
  public final Object execute(ExecutionEvent event) {
    CommandJobs.refusing(() -> run(new Request(event)));
    return null;
  }

  /** One use of a command. A parameter that is given saves the user a question. */
  protected record Request(ExecutionEvent event) {
    public Optional<String> parameter(String name) {
      return Optional.ofNullable(event.getParameter(name));
    }

    /** The {@code path} parameter, or else the user's answer. */
    public Optional<Path> path(Supplier<Optional<Path>> question) {
      return parameter("path").map(Path::of).or(question);
    }

    /** Checks the editor's current text and passes on the result; refuses a syntax error. */
    public void withSystem(Consumer<ParsedSystem> then) {
      Supplier<ParsedSystem> text =
          CurrentSystem.get()
              .asItStands()
              .orElseThrow(
                  () ->
                      new Refusal(
                          "no system is open; start a new one or open an example from the File"
                              + " menu"));
      CommandJobs.run(
          "Checking the system",
          monitor -> {
            ParsedSystem parsed = text.get();
            parsed.resolved();
            parsed.diagnostics();
            return parsed;
          },
          then);
    }
  }
}
