package org.tonebench.ui.views.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.assign.NewPagers;
import org.tonebench.analysis.capacity.BlockUse;
import org.tonebench.analysis.capacity.CodeUse;
import org.tonebench.analysis.capacity.PlanCapacity;
import org.tonebench.base.Refusal;
import org.tonebench.devices.PagedAddress;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.finding.TextEdit;
import org.tonebench.model.system.Channel;
import org.tonebench.ui.CurrentSystem;
import org.tonebench.ui.UserNotices;
import org.tonebench.ui.views.host.SystemView;
import org.tonebench.ui.views.host.ViewContent;
import org.tonebench.ui.views.host.ViewEdits;
import org.tonebench.ui.views.widgets.DropDown;
import org.tonebench.ui.views.widgets.WidgetLayouts;

/** The codes of a plan, and how the system uses each. A double click on a free one adds a pager. */
public final class CodePlanView extends SystemView {
  @Override
  protected ViewContent<?> createContent(Composite parent) {
    return new PlanContent(parent);
  }

  private record PlanViewState(
      ResolvedSystem resolved, List<String> titles, BlockSet blockSet, List<BlockUse> blocks) {}

  private final class PlanContent implements ViewContent<PlanViewState> {
    private final DropDown chart;
    private final CLabel caption;
    private final BlockGrids grids;
    private Optional<PlanViewState> last = Optional.empty();

    PlanContent(Composite parent) {
      Composite bar = WidgetLayouts.bar(parent, 2);
      chart =
          new DropDown(
              bar, "The plan that is shown; those in use come first", CodePlanView.this::refresh);
      caption = WidgetLayouts.caption(bar);

      grids = new BlockGrids(parent, this::select, this::add);
      WidgetLayouts.fill(grids.control());
    }

    @Override
    public BackgroundWork<PlanViewState> work() {
      String wanted = chart.wanted();
      List<BlockUse> before = last.map(PlanViewState::blocks).orElse(List.of());
      return (parsed, monitor) -> {
        ResolvedSystem resolved = parsed.resolved();
        List<BlockSet> blockSets = BlockSet.all(resolved);
        BlockSet blockSet = DropDown.pick(blockSets, BlockSet::title, wanted).orElseThrow();
        List<BlockUse> blocks = blockSet.blocks().apply(new PlanCapacity(resolved));
        // Compared here, so that the UI thread sees at once that there is nothing to paint.
        return new PlanViewState(
            resolved,
            blockSets.stream().map(BlockSet::title).toList(),
            blockSet,
            blocks.equals(before) ? before : blocks);
      };
    }

    @Override
    public void show(PlanViewState shown) {
      last = Optional.of(shown);
      chart.show(shown.titles(), shown.blockSet().title());
      WidgetLayouts.say(caption, BlockGrids.tally(shown.blocks()));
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
     * Selects the address that holds or blocks a code. If the holder has several tone addresses, it
     * is the one with the code's tones.
     */
    private void select(CodeUse use) {
      ResolvedSystem resolved = last.orElseThrow().resolved();
      use.by().stream()
          .flatMap(name -> resolved.find(name).stream())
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
                              .map(PagedAddress::source)
                              .findFirst()
                              .orElse(holder.source())));
    }

    private void add(CodeUse use) {
      if (use.state() != CodeUse.CodeState.FREE) {
        select(use);
        return;
      }
      PlanViewState shown = last.orElseThrow();
      try {
        Optional<Channel> channel = shown.blockSet().channel();
        var pagers = new NewPagers(shown.resolved(), channel, "Pager");
        String name = pagers.nextName();
        ViewEdits.addPagers(
            new SuggestedFix(
                "Add a pager", List.of(new TextEdit.Append(pagers.declaration(name, use.text())))),
            channel,
            Map.of(name, use.text()),
            shown.resolved().system().root());
      } catch (Refusal refusal) {
        WidgetLayouts.say(caption, UserNotices.sentence(refusal.reason()));
      }
    }
  }
}
