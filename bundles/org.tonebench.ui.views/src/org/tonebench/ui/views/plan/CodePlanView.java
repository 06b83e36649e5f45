package org.tonebench.ui.views.plan;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.assign.NewPagers;
import org.tonebench.analysis.capacity.BlockUse;
import org.tonebench.analysis.capacity.Capacity;
import org.tonebench.analysis.capacity.CodeUse;
import org.tonebench.devices.Destination;
import org.tonebench.model.finding.Fix;
import org.tonebench.signal.Refusal;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.Notices;
import org.tonebench.ui.views.parts.Choice;
import org.tonebench.ui.views.parts.Edits;
import org.tonebench.ui.views.parts.SystemView;
import org.tonebench.ui.views.parts.ViewContent;
import org.tonebench.ui.views.parts.Widgets;

/**
 * The codes of a plan, and what each is to the system. A double click on a free one adds a pager.
 */
public final class CodePlanView extends SystemView {
  @Override
  protected ViewContent<?> createContent(Composite parent) {
    return new Plan(parent);
  }

  private record Shown(Network network, List<String> titles, Book book, List<BlockUse> blocks) {}

  private final class Plan implements ViewContent<Shown> {
    private final Choice chart;
    private final CLabel caption;
    private final Grids grids;
    private Optional<Shown> last = Optional.empty();

    Plan(Composite parent) {
      Composite bar = Widgets.bar(parent, 2);
      chart =
          new Choice(
              bar, "The plan that is shown; those in use come first", CodePlanView.this::refresh);
      caption = Widgets.caption(bar);

      grids = new Grids(parent, this::select, this::add);
      Widgets.fill(grids.control());
    }

    @Override
    public Work<Shown> work() {
      String wanted = chart.wanted();
      return (source, monitor) -> {
        Network network = source.network();
        List<Book> books = Book.all(network);
        Book book = Choice.pick(books, Book::title, wanted).orElseThrow();
        return new Shown(
            network,
            books.stream().map(Book::title).toList(),
            book,
            book.blocks().apply(new Capacity(network)));
      };
    }

    @Override
    public void show(Shown shown) {
      last = Optional.of(shown);
      chart.show(shown.titles(), shown.book().title());
      Widgets.say(caption, Grids.tally(shown.blocks()));
      grids.show(shown.blocks());
    }

    @Override
    public void forget() {
      chart.forget();
      grids.forget();
    }

    @Override
    public Control focus() {
      return grids.control();
    }

    /**
     * Selects the address that holds or blocks a code; of several tone addresses, that with its
     * tones.
     */
    private void select(CodeUse use) {
      Network network = last.orElseThrow().network();
      use.by().stream()
          .flatMap(name -> network.find(name).stream())
          .findFirst()
          .ifPresent(
              holder ->
                  CurrentSystem.get()
                      .select(
                          holder.addresses().stream()
                              .filter(
                                  address ->
                                      address.code().tones().equals(use.code().tones())
                                          && address.code().digits().equals(use.code().digits()))
                              .map(Destination::source)
                              .findFirst()
                              .orElse(holder.source())));
    }

    private void add(CodeUse use) {
      if (use.state() != CodeUse.State.FREE) {
        select(use);
        return;
      }
      Shown shown = last.orElseThrow();
      try {
        Edits.apply(
            shown.network().system().root(),
            new Fix(
                "Add a pager",
                List.of(
                    new NewPagers(shown.network(), shown.book().channel(), "Pager")
                        .adding(List.of(use.text())))));
      } catch (Refusal refusal) {
        Widgets.say(caption, Notices.sentence(refusal.reason()));
      }
    }
  }
}
