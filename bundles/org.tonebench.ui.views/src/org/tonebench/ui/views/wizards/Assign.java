package org.tonebench.ui.views.wizards;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Target;
import org.tonebench.analysis.assign.Assigner;
import org.tonebench.analysis.assign.Assignment;
import org.tonebench.analysis.assign.Offer;
import org.tonebench.devices.Destination;
import org.tonebench.dsl.load.Source;
import org.tonebench.dsl.load.Wishes;
import org.tonebench.model.address.Address;
import org.tonebench.model.finding.Edit;
import org.tonebench.model.finding.Fix;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Channel;
import org.tonebench.model.text.Syntax;
import org.tonebench.model.text.Words;
import org.tonebench.signal.Decimals;
import org.tonebench.signal.Refusal;
import org.tonebench.ui.views.parts.Edits;
import org.tonebench.ui.views.parts.Row;
import org.tonebench.ui.views.parts.RowTable;
import org.tonebench.ui.views.parts.SystemCommand;

/** Adds pagers on safe codes, and fills in each {@code auto}, as one undo step. */
public final class Assign extends SystemCommand {
  private static final int MOST_PAGERS = 10_000;
  private static final List<String> HEADINGS = List.of("Name", "Address", "Tones (Hz)", "Margin");

  @Override
  protected void run(Request request) {
    request.withSystem(
        source -> FormWizard.open("Assign Codes", "", form -> new Fields(form, source)));
  }

  /** An address for each plan and format in use, then the catalog's plans. */
  private static List<String> patterns(Network network) {
    Map<String, String> inUse = new LinkedHashMap<>();
    for (Target target : network.targets(Target.Kind.PAGER)) {
      target.addresses().stream()
          .filter(address -> address.source() instanceof Address)
          .map(Destination::text)
          .forEach(text -> inUse.putIfAbsent(text.replaceAll("\\b[\\d.]+\\b", ""), text));
    }
    return Stream.concat(
            inUse.values().stream(),
            network.system().charts().plans().stream()
                .map(plan -> "two-tone " + Syntax.name(plan) + " auto"))
        .distinct()
        .toList();
  }

  private static final class Fields implements FormWizard.Content {
    private final Source source;
    private final Combo like;
    private final Optional<Combo> channel;
    private final Spinner count;
    private final Text stem;
    private final RowTable preview;
    private List<Edit> edits = List.of();

    Fields(Form form, Source source) {
      this.source = source;
      Network network = source.network();
      like = form.suggestions("Codes &like", patterns(network));
      like.setToolTipText("An address of the plan or format wanted, or a pager that has one");
      List<String> channels =
          network.system().channelsOpenTo(source.root()).stream().map(Channel::getName).toList();
      channel =
          channels.size() < 2
              ? Optional.empty()
              : Optional.of(
                  form.list(
                      "&Channel",
                      Stream.concat(Stream.of("Where that address is used"), channels.stream())
                          .toList()));
      boolean autos =
          Assigner.autos(network.system()).stream()
              .anyMatch(address -> WholeSystem.fileOf(address) == network.system().root());
      count = form.count("&New pagers", 5, MOST_PAGERS);
      if (autos) {
        count.setMinimum(0);
        count.setSelection(0);
      }
      stem = form.text("Na&mes start with", "Pager");
      preview = form.table();
      form.preview(this::assigning, this::show, () -> preview.show(HEADINGS, List.of()));
    }

    private Supplier<Assignment> assigning() {
      String pattern = like.getText().strip();
      Optional<String> on =
          channel.filter(list -> list.getSelectionIndex() > 0).map(Combo::getText);
      int wanted = count.getSelection();
      String names = stem.getText().strip();
      return () -> {
        var assignment = new Assignment(source.network());
        List<String> unfilled = assignment.fillAutos();
        if (!unfilled.isEmpty()) {
          throw new Refusal("there is no safe code for " + Words.and(unfilled));
        }
        int fit =
            wanted == 0 ? 0 : assignment.addPagers(Wishes.of(source, pattern, on), wanted, names);
        if (fit < wanted) {
          throw new Refusal(
              "there is room for " + Words.count(fit, "more pager") + " on such codes");
        }
        return assignment;
      };
    }

    private String show(Assignment assignment) {
      edits = assignment.edits();
      preview.show(HEADINGS, assignment.grants().stream().map(Fields::row).toList());
      long unreached =
          assignment.grants().stream().filter(grant -> !grant.offer().reachable()).count();
      return "Finish writes "
          + Words.count(assignment.grants().size(), "safe code")
          + " into the text."
          + (unreached == 0 ? "" : " No encoder reaches " + unreached + " of them as it is set.");
    }

    private static Row row(Assignment.Grant grant) {
      Offer offer = grant.offer();
      return Row.of(
          grant.name(),
          offer.text(),
          Row.tones(offer.code()),
          offer.marginPercent().isEmpty()
              ? ""
              : Decimals.text(offer.marginPercent().getAsDouble(), 1, 1) + " %");
    }

    @Override
    public boolean finish() {
      if (!edits.isEmpty()) {
        Edits.apply(source.root(), new Fix("Assign codes", edits));
      }
      return true;
    }
  }
}
