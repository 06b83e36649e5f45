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
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.assign.CodeAssigner;
import org.tonebench.analysis.assign.CodeAssignment;
import org.tonebench.analysis.assign.CodeRequest;
import org.tonebench.analysis.assign.SafeCode;
import org.tonebench.base.Decimals;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.PagedAddress;
import org.tonebench.dsl.load.CodeRequests;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.model.address.Address;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.PagerType;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.ui.views.host.SystemCommand;
import org.tonebench.ui.views.host.ViewEdits;
import org.tonebench.ui.views.widgets.RowTable;
import org.tonebench.ui.views.widgets.TableRow;

/** Adds pagers on safe codes, and fills in each {@code auto}, as one undo step. */
public final class AssignHandler extends SystemCommand {
  private static final int MOST_PAGERS = 10_000;
  private static final List<String> HEADINGS = List.of("Name", "Address", "Tones (Hz)", "Margin");

  @Override
  protected void run(Request request) {
    request.withSystem(
        parsed -> FormWizard.open("Assign Codes", "", form -> new AssignFields(form, parsed)));
  }

  /** An address for each plan and format in use, then the catalog's plans. */
  private static List<String> patterns(ResolvedSystem resolved) {
    Map<String, String> inUse = new LinkedHashMap<>();
    for (PagingTarget target : resolved.targets(PagingTarget.TargetKind.PAGER)) {
      target.addresses().stream()
          .filter(address -> address.source() instanceof Address)
          .map(PagedAddress::text)
          .forEach(text -> inUse.putIfAbsent(text.replaceAll("\\b[\\d.]+\\b", ""), text));
    }
    return Stream.concat(
            inUse.values().stream(),
            resolved.system().charts().plans().stream()
                .map(plan -> "two-tone " + SourceSyntax.name(plan) + " auto"))
        .distinct()
        .toList();
  }

  /** An assignment, with the channel of its new pagers and their addresses by name. */
  private record AssignedPagers(
      CodeAssignment assignment, Optional<Channel> channel, Map<String, String> added) {}

  private static final class AssignFields implements FormWizard.FormContent {
    private final ParsedSystem parsed;
    private final Combo like;
    private final Optional<Combo> channel;
    private final Optional<Combo> type;
    private final Spinner count;
    private final Text stem;
    private final RowTable preview;
    private Optional<AssignedPagers> assigned = Optional.empty();

    AssignFields(WizardForm form, ParsedSystem parsed) {
      this.parsed = parsed;
      ResolvedSystem resolved = parsed.resolved();
      like = form.suggestions("Codes &like", patterns(resolved));
      like.setToolTipText("An address of the plan or format wanted, or a pager that has one");
      List<String> channels =
          resolved.system().channelsOpenTo(parsed.root()).stream().map(Channel::getName).toList();
      channel =
          channels.size() < 2
              ? Optional.empty()
              : Optional.of(
                  form.list(
                      "&Channel",
                      Stream.concat(Stream.of("Where that address is used"), channels.stream())
                          .toList()));
      List<String> types =
          resolved.system().all(PagingSystem::getPagerTypes).stream()
              .map(PagerType::getName)
              .distinct()
              .toList();
      type =
          types.isEmpty()
              ? Optional.empty()
              : Optional.of(
                  form.list(
                      "&Type",
                      Stream.concat(Stream.of("None, or that of the pager named"), types.stream())
                          .toList()));
      boolean autos =
          CodeAssigner.autos(resolved.system()).stream()
              .anyMatch(address -> WholeSystem.fileOf(address) == resolved.system().root());
      count = form.count("&New pagers", 5, MOST_PAGERS);
      if (autos) {
        count.setMinimum(0);
        count.setSelection(0);
      }
      stem = form.text("Na&mes start with", "Pager");
      preview = form.table();
      form.preview(this::assigning, this::show, () -> preview.show(HEADINGS, List.of()));
    }

    private Supplier<AssignedPagers> assigning() {
      String pattern = like.getText().strip();
      Optional<String> on =
          channel.filter(list -> list.getSelectionIndex() > 0).map(Combo::getText);
      Optional<String> model =
          type.filter(list -> list.getSelectionIndex() > 0).map(Combo::getText);
      int wanted = count.getSelection();
      String names = stem.getText().strip();
      return () -> {
        var assignment = new CodeAssignment(parsed.resolved());
        List<String> unfilled = assignment.fillAutos();
        if (!unfilled.isEmpty()) {
          throw new Refusal("there is no safe code for " + EnglishText.and(unfilled));
        }
        int filled = assignment.assignedCodes().size();
        Optional<CodeRequest> request =
            wanted == 0
                ? Optional.empty()
                : Optional.of(CodeRequests.of(parsed, pattern, on, model));
        int fit = request.map(known -> assignment.addPagers(known, wanted, names)).orElse(0);
        if (fit < wanted) {
          throw new Refusal(
              "there is room for " + EnglishText.count(fit, "more pager") + " on such codes");
        }
        Map<String, String> added = new LinkedHashMap<>();
        assignment.assignedCodes().stream()
            .skip(filled)
            .forEach(code -> added.put(code.name(), code.safeCode().text()));
        return new AssignedPagers(assignment, request.flatMap(CodeRequest::channel), added);
      };
    }

    private String show(AssignedPagers pagers) {
      assigned = Optional.of(pagers);
      CodeAssignment assignment = pagers.assignment();
      preview.show(HEADINGS, assignment.assignedCodes().stream().map(AssignFields::row).toList());
      long unreached =
          assignment.assignedCodes().stream().filter(code -> !code.safeCode().reachable()).count();
      return "Finish writes "
          + EnglishText.count(assignment.assignedCodes().size(), "safe code")
          + " into the text."
          + (unreached == 0 ? "" : " No encoder reaches " + unreached + " of them as it is set.");
    }

    private static TableRow row(CodeAssignment.AssignedCode assigned) {
      SafeCode safeCode = assigned.safeCode();
      return TableRow.of(
          assigned.name(),
          safeCode.text(),
          TableRow.tones(safeCode.code()),
          safeCode.marginPercent().isEmpty()
              ? ""
              : Decimals.text(safeCode.marginPercent().getAsDouble(), 1, 1) + " %");
    }

    @Override
    public boolean finish() {
      assigned
          .filter(pagers -> !pagers.assignment().edits().isEmpty())
          .ifPresent(
              pagers ->
                  ViewEdits.addPagers(
                      new SuggestedFix("Assign codes", pagers.assignment().edits()),
                      pagers.channel(),
                      pagers.added(),
                      parsed.root()));
      return true;
    }
  }
}
