package org.tonebench.ui.views.host;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.PartInitException;
import org.tonebench.base.Refusal;
import org.tonebench.dsl.checks.TextFix;
import org.tonebench.dsl.checks.TextPlaces;
import org.tonebench.dsl.ide.edit.NewDeclaration;
import org.tonebench.dsl.ide.edit.SystemEdit;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.dsl.ide.names.RenameService;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.ui.CurrentSystem;

/** Changes the text on behalf of a view. */
public final class ViewEdits {
  private static final String STALE =
      "nothing was changed, because the text has a syntax error or is still being checked";

  private ViewEdits() {}

  /** The system as its text stands, which is read at once where the last check is behind. */
  public static ParsedSystem current() {
    ParsedSystem parsed =
        CurrentSystem.get().asItStands().orElseThrow(() -> new Refusal("no system is open")).get();
    if (!parsed.parses()) {
      throw new Refusal(
          "mend the syntax error in line " + parsed.diagnostics().get(0).line() + " first");
    }
    return parsed;
  }

  public static SystemEdit start() {
    return new SystemEdit(current(), CurrentSystem.get().openTexts());
  }

  /** Makes the changes that {@code changes} asks for, as one undo step. */
  public static void edit(Consumer<SystemEdit> changes) {
    SystemEdit edit = start();
    changes.accept(edit);
    apply(edit);
  }

  /** Makes an edit's changes as one undo step, and leaves the selection where it is. */
  public static List<RenameService.FileChange> apply(SystemEdit edit) {
    List<RenameService.FileChange> changes = edit.finish();
    if (!CurrentSystem.get().apply(changes)) {
      throw new Refusal(STALE);
    }
    return changes;
  }

  /** Adds a declaration, and selects its keyword, so that Properties shows it. */
  public static void declare(NewDeclaration declaration) {
    SystemEdit edit = start();
    edit.declare(List.of(declaration));
    String keyword = declaration.kind().keyword();
    for (RenameService.FileChange file : apply(edit)) {
      int shift = 0;
      for (TextFix.TextChange change : file.fix().changes()) {
        if (change.text().stripLeading().startsWith(keyword + " ")) {
          CurrentSystem.get()
              .select(
                  file.file(),
                  change.offset() + shift + change.text().indexOf(keyword),
                  keyword.length());
        }
        shift += change.text().length() - change.length();
      }
    }
  }

  /** Brings up the form of what is selected. */
  public static void showProperties() {
    try {
      WorkbenchCommands.window().getActivePage().showView(WorkbenchCommands.BUNDLE + ".properties");
    } catch (PartInitException e) {
      ILog.get().log(e.getStatus());
    }
  }

  /**
   * Applies a fix to the file that holds an element, as one undo step, and selects what it wrote
   * first.
   */
  public static void apply(EObject element, SuggestedFix fix) {
    apply(element, inText(element, fix));
  }

  /**
   * Applies a fix that appends pagers to the main file, and adds them to their encoders' pages.
   *
   * @param addresses by the name of each new pager
   */
  public static void addPagers(
      SuggestedFix fix,
      Optional<Channel> channel,
      Map<String, String> addresses,
      PagingSystem root) {
    SystemEdit edit = start();
    addresses.forEach((name, address) -> edit.addresses().joinEncoders(name, channel, address));
    List<TextFix.TextChange> all = new ArrayList<>();
    edit.finish().forEach(file -> all.addAll(file.fix().changes()));
    all.addAll(inText(root, fix).changes());
    apply(root, new TextFix(fix.title(), all));
  }

  private static TextFix inText(EObject element, SuggestedFix fix) {
    return TextPlaces.fix(fix, WholeSystem.fileOf(element))
        .orElseThrow(() -> new Refusal("that would change more than one file"));
  }

  /** The same for changes to the text itself. */
  public static void apply(EObject element, TextFix fix) {
    if (!CurrentSystem.get().apply(element, fix)) {
      throw new Refusal(STALE);
    }
    Optional<TextFix.TextChange> first =
        fix.changes().stream().min(Comparator.comparingInt(TextFix.TextChange::offset));
    TextAnalyser.fileOf(element)
        .ifPresent(
            file ->
                first.ifPresent(
                    change -> {
                      String text = change.text();
                      CurrentSystem.get()
                          .select(
                              file,
                              change.offset() + text.length() - text.stripLeading().length(),
                              text.strip().length());
                    }));
  }
}
