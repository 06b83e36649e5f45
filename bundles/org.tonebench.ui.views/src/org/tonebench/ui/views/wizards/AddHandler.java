package org.tonebench.ui.views.wizards;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.tonebench.base.text.EnglishText;
import org.tonebench.dsl.ide.edit.DeclarationKind;
import org.tonebench.dsl.ide.edit.EditedNames;
import org.tonebench.dsl.ide.edit.NewDeclaration;
import org.tonebench.dsl.ide.edit.SystemEdit;
import org.tonebench.dsl.ide.form.ElementForm;
import org.tonebench.dsl.ide.form.FormField;
import org.tonebench.dsl.ide.names.RenameService;
import org.tonebench.dsl.ide.present.ModelHelp;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.ui.views.host.CommandJobs;
import org.tonebench.ui.views.host.SystemCommand;
import org.tonebench.ui.views.host.ViewEdits;
import org.tonebench.ui.views.widgets.WidgetLayouts;

/** Adds a channel, a pager or another declaration, from a form with a preview of its text. */
public final class AddHandler extends SystemCommand {
  @Override
  protected void run(Request request) {
    DeclarationKind kind =
        request.parameter("kind").flatMap(DeclarationKind::ofKeyword).orElse(DeclarationKind.PAGER);
    request.withSystem(parsed -> open(parsed, kind, Map.of()));
  }

  /** Fills a menu with an entry for each kind. */
  public static void fill(Menu menu) {
    for (DeclarationKind kind : DeclarationKind.values()) {
      WidgetLayouts.item(
          menu,
          title(kind) + "…",
          () -> CommandJobs.refusing(() -> open(ViewEdits.current(), kind, Map.of())));
    }
  }

  /** Opens the form with some values filled in, by the names of their features. */
  public static void open(ParsedSystem parsed, DeclarationKind kind, Map<String, String> given) {
    FormWizard.open(
        title(kind),
        ModelHelp.documentation(kind.type()),
        form -> new AddFields(form, parsed, kind, given));
  }

  private static String title(DeclarationKind kind) {
    return "Add "
        + Pattern.compile("\\b\\w")
            .matcher(kind.noun())
            .replaceAll(letter -> letter.group().toUpperCase(Locale.ROOT));
  }

  private static final class AddFields implements FormWizard.FormContent {
    private final ParsedSystem parsed;
    private final DeclarationKind kind;
    private final Map<String, Text> texts = new LinkedHashMap<>();
    private final Label preview;

    AddFields(
        WizardForm form, ParsedSystem parsed, DeclarationKind kind, Map<String, String> given) {
      this.parsed = parsed;
      this.kind = kind;
      for (FormField field : ElementForm.blank(parsed, kind)) {
        texts.put(field.key(), form.value(field, given.getOrDefault(field.key(), usual(field))));
      }
      preview = form.note();
      Text first = texts.values().iterator().next();
      first
          .getDisplay()
          .asyncExec(
              () ->
                  Optional.of(first).filter(text -> !text.isDisposed()).ifPresent(Text::selectAll));
      form.preview(this::trying, this::show, () -> preview.setText(""));
    }

    private String usual(FormField field) {
      List<String> choices =
          field.key().matches("make|encoder|channel") ? field.choices().apply("") : List.of();
      return switch (field.key()) {
        case "name" -> EditedNames.unused(parsed.root(), kind, Set.of());
        case "addresses" -> "auto";
        case "make", "encoder" -> choices.isEmpty() ? "" : choices.get(0);
        default -> "";
      };
    }

    private NewDeclaration declaration() {
      Map<String, String> typed = new HashMap<>();
      texts.forEach((key, text) -> typed.put(key, text.getText()));
      return new NewDeclaration(kind, typed);
    }

    private Supplier<List<RenameService.FileChange>> trying() {
      NewDeclaration wanted = declaration();
      return () -> {
        var edit = new SystemEdit(parsed, Map.of());
        edit.declare(List.of(wanted));
        return edit.finish();
      };
    }

    private String show(List<RenameService.FileChange> changes) {
      List<String> pieces =
          changes.stream()
              .flatMap(change -> change.fix().changes().stream())
              .map(change -> change.text().strip())
              .toList();
      String text =
          pieces.stream()
              .filter(piece -> piece.startsWith(kind.keyword() + " "))
              .findFirst()
              .orElse("");
      preview.setText(text.replaceAll("\\s*\\R\\s*", "  ").replace("&", "&&"));
      return "Finish writes the text below"
          + (pieces.size() == 1
              ? "."
              : kind == DeclarationKind.CHANNEL
                  ? ", and names the present channel wherever it is left out."
                  : ", and adds the name to "
                      + EnglishText.count(pieces.size() - 1, "list")
                      + " of pages or members.");
    }

    @Override
    public boolean finish() {
      ViewEdits.declare(declaration());
      return true;
    }
  }
}
