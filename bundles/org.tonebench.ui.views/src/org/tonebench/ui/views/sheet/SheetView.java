package org.tonebench.ui.views.sheet;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.base.text.EnglishText;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.generator.PaperSize;
import org.tonebench.generator.sheet.SheetPages;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.UserNotices;
import org.tonebench.ui.views.host.CommandJobs;
import org.tonebench.ui.views.host.SystemView;
import org.tonebench.ui.views.host.ViewContent;
import org.tonebench.ui.views.host.WorkbenchCommands;
import org.tonebench.ui.views.widgets.DropDown;
import org.tonebench.ui.views.widgets.EmptyViewMessage;
import org.tonebench.ui.views.widgets.WidgetLayouts;

/** The sheets and the work order, page by page as they print. It needs no browser. */
public final class SheetView extends SystemView {
  @Override
  protected ViewContent<?> createContent(Composite parent) {
    return new SheetContent(parent);
  }

  /** Shows the edition that a command has chosen. */
  void editionChanged() {
    refresh();
  }

  private record SheetViewState(
      ParsedSystem parsed, byte[] pdf, int pages, Map<String, EObject> named) {}

  private static Map<String, EObject> named(ResolvedSystem resolved) {
    Map<String, EObject> named = new HashMap<>();
    resolved
        .system()
        .all(PagingSystem::getChannels)
        .forEach(channel -> named.put(channel.getName(), channel));
    resolved
        .encoders()
        .forEach(configured -> named.put(configured.name(), configured.declaration()));
    resolved.targets().forEach(target -> named.put(target.name(), target.source()));
    return named;
  }

  private final class SheetContent implements ViewContent<SheetViewState> {
    private final DropDown kind;
    private final Button installed;
    private final EmptyViewMessage missing;
    private final DropDown paper;
    private final CLabel caption;
    private final SheetPagesControl pages;

    SheetContent(Composite parent) {
      Composite bar = WidgetLayouts.bar(parent, 6);
      kind =
          new DropDown(
              bar,
              "Dispatchers get the directory, with no access codes; the shop gets the pagers' sheets and labels",
              this::chosen);
      paper = new DropDown(bar, "The size of the paper", this::chosen);
      installed =
          WidgetLayouts.button(
              bar,
              "Installed Version…",
              "Name the file that the work order starts from",
              this::chooseInstalled);
      caption = WidgetLayouts.caption(bar);
      WidgetLayouts.button(bar, "Print…", "Print the sheet", () -> WorkbenchCommands.run("print"));
      WidgetLayouts.button(
          bar,
          "Export…",
          "Save the sheet as PDF or HTML",
          () -> WorkbenchCommands.run("exportSheet"));
      pages =
          new SheetPagesControl(
              parent, reason -> WidgetLayouts.say(caption, UserNotices.sentence(reason)));
      WidgetLayouts.fill(pages.control());
      missing = new EmptyViewMessage(parent);
      missing.show(
          "A work order lists the steps from the version that is installed to the text in the"
              + " editor. Click Installed Version, and open that version's file.");
      WidgetLayouts.fill(missing.control());
      paper.show(
          Stream.of(PaperSize.values())
              .map(any -> any.name().charAt(0) + any.name().substring(1).toLowerCase(Locale.ROOT))
              .toList(),
          "");
    }

    @Override
    public BackgroundWork<SheetViewState> work() {
      SheetEdition edition = SheetEdition.chosen();
      kind.show(
          Stream.of(SheetEdition.SheetKind.values()).map(SheetEdition.SheetKind::title).toList(),
          edition.kind().title());
      paper.control().select(edition.paper().ordinal());
      WidgetLayouts.present(installed, edition.kind() == SheetEdition.SheetKind.WORK_ORDER);
      WidgetLayouts.say(caption, "Updating…");
      return (parsed, monitor) -> {
        if (!edition.isAvailable(parsed)) {
          return new SheetViewState(parsed, new byte[0], 0, Map.of());
        }
        byte[] pdf = edition.pdf(parsed, monitor);
        try (var document = new SheetPages(pdf)) {
          return new SheetViewState(parsed, pdf, document.count(), named(parsed.resolved()));
        }
      };
    }

    @Override
    public void show(SheetViewState shown) {
      WidgetLayouts.present(missing.control(), shown.pages() == 0);
      WidgetLayouts.present(pages.control(), shown.pages() > 0);
      if (shown.pages() == 0) {
        WidgetLayouts.say(caption, "");
        return;
      }
      WidgetLayouts.say(
          caption,
          EnglishText.count(shown.pages(), "page")
              + InstalledVersion.of(shown.parsed())
                  .filter(any -> SheetEdition.chosen().kind() == SheetEdition.SheetKind.WORK_ORDER)
                  .map(version -> ", from " + version.title())
                  .orElse("")
              + (shown.parsed().hasErrors() ? ". The system has errors." : ""));
      pages.show(
          shown.pdf(),
          shown.pages(),
          shown.named(),
          () ->
              CurrentSystem.get()
                  .select(
                      ModelPlace.of(
                          shown.parsed().root(), SystemPackage.Literals.PAGING_SYSTEM__TITLE)));
    }

    @Override
    public Control focus() {
      return pages.control();
    }

    private void chooseInstalled() {
      CurrentSystem.get()
          .parsed()
          .ifPresent(
              edited ->
                  InstalledVersion.ask()
                      .ifPresent(
                          old ->
                              CommandJobs.run(
                                  "Reading " + old.getFileName(),
                                  monitor -> InstalledVersion.read(old, edited),
                                  InstalledVersion::showWorkOrder)));
    }

    private void chosen() {
      new SheetEdition(
              SheetEdition.SheetKind.values()[kind.control().getSelectionIndex()],
              PaperSize.values()[paper.control().getSelectionIndex()])
          .choose();
      refresh();
    }
  }
}
