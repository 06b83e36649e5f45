package org.tonebench.ui.views.sheet;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.tonebench.analysis.Network;
import org.tonebench.devices.sheet.Section;
import org.tonebench.dsl.load.Source;
import org.tonebench.generator.run.Paper;
import org.tonebench.generator.sheet.SheetPages;
import org.tonebench.model.finding.Place;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.text.Words;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.Notices;
import org.tonebench.ui.views.parts.Choice;
import org.tonebench.ui.views.parts.SystemView;
import org.tonebench.ui.views.parts.ViewContent;
import org.tonebench.ui.views.parts.Widgets;
import org.tonebench.ui.views.parts.Workbench;

/** The installation sheet, page by page as it prints. It needs no browser. */
public final class SheetView extends SystemView {
  @Override
  protected ViewContent<?> createContent(Composite parent) {
    return new Preview(parent);
  }

  private record Shown(Source source, byte[] pdf, int pages, Map<String, EObject> named) {}

  private static Map<String, EObject> named(Network network) {
    Map<String, EObject> named = new HashMap<>();
    network
        .system()
        .all(PagingSystem::getChannels)
        .forEach(channel -> named.put(channel.getName(), channel));
    network.units().forEach(unit -> named.put(unit.name(), unit.encoder()));
    network.targets().forEach(target -> named.put(target.name(), target.source()));
    return named;
  }

  private final class Preview implements ViewContent<Shown> {
    private final Choice readers;
    private final Choice paper;
    private final CLabel caption;
    private final Pages pages;

    Preview(Composite parent) {
      Composite bar = Widgets.bar(parent, 5);
      readers =
          new Choice(
              bar,
              "The dispatchers' sheet has the directory, and no access or security codes",
              this::chosen);
      paper = new Choice(bar, "The size of the paper", this::chosen);
      caption = Widgets.caption(bar);
      Widgets.button(bar, "Print…", "Print the sheet", () -> Workbench.run("print"));
      Widgets.button(
          bar, "Export…", "Save the sheet as PDF or HTML", () -> Workbench.run("exportSheet"));
      pages = new Pages(parent, reason -> Widgets.say(caption, Notices.sentence(reason)));
      Widgets.fill(pages.control());
      Edition edition = Edition.chosen();
      readers.show(
          Stream.of(Section.Readers.values())
              .map(any -> "For the " + any.name().toLowerCase(Locale.ROOT))
              .toList(),
          "");
      readers.control().select(edition.readers().ordinal());
      paper.show(
          Stream.of(Paper.values())
              .map(any -> any.name().charAt(0) + any.name().substring(1).toLowerCase(Locale.ROOT))
              .toList(),
          "");
      paper.control().select(edition.paper().ordinal());
    }

    @Override
    public Work<Shown> work() {
      Edition edition = Edition.chosen();
      Widgets.say(caption, "Updating…");
      return (source, monitor) -> {
        byte[] pdf = edition.pdf(source.network());
        try (var document = new SheetPages(pdf)) {
          return new Shown(source, pdf, document.count(), named(source.network()));
        }
      };
    }

    @Override
    public void show(Shown shown) {
      Widgets.say(
          caption,
          Words.count(shown.pages(), "page")
              + (shown.source().hasErrors() ? ". The system has errors." : ""));
      pages.show(
          shown.pdf(),
          shown.pages(),
          shown.named(),
          () ->
              CurrentSystem.get()
                  .select(
                      Place.of(
                          shown.source().root(), SystemPackage.Literals.PAGING_SYSTEM__TITLE)));
    }

    @Override
    public Control focus() {
      return pages.control();
    }

    private void chosen() {
      new Edition(
              Section.Readers.values()[readers.control().getSelectionIndex()],
              Paper.values()[paper.control().getSelectionIndex()])
          .choose();
      refresh();
    }
  }
}
