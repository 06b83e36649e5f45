package org.tonebench.dsl.ide.assist;

import java.util.ArrayList;
import java.util.List;
import org.tonebench.devices.MakeEntry;
import org.tonebench.devices.MakeRegistry;

/** Whole declarations with blanks to fill in, offered wherever one can start. */
public final class DeclarationTemplates {
  private static final List<CompletionProposal> PAGERS_AND_CHANNELS =
      List.of(
          template(
              "pager", "two-tone", "pager ${Name} \"${Label}\" {\n  two-tone ${MotB} ${auto}\n}"),
          template(
              "pager", "five-tone", "pager ${Name} \"${Label}\" {\n  five-tone ${EIA} ${auto}\n}"),
          template(
              "pager",
              "POCSAG",
              "pager ${Name} \"${Label}\" {\n"
                  + "  pocsag ${auto} function ${1} baud ${512} ${numeric}\n"
                  + "}"),
          template(
              "group",
              "on a long tone",
              "group ${Name} \"${Label}\" {\n  long-tone ${832.5} Hz\n  members ${Pager}\n}"),
          template(
              "group",
              "on a tone set",
              "group ${Name} \"${Label}\" {\n  two-tone ${auto}\n  members ${Pager}\n}"),
          template(
              "pager-type",
              "with its limits",
              "pager-type ${Name} \"${Title}\" {\n  formats ${two-tone}\n  channels ${1}\n  addresses ${4}\n}"),
          template("stack", "of pages", "stack ${Name} { ${First}, ${Second} }"),
          template(
              "channel", "with a frequency", "channel ${Name} {\n  frequency ${154.430} MHz\n}"));

  private static final List<CompletionProposal> CLAIMS_AND_CHARTS =
      List.of(
          template("expect", "who alerts", "expect ${Encoder} dial ${123} alerts ${nobody}"),
          template("accept", "a finding", "accept ${finding} ${Pager} because \"${reason}\""),
          template(
              "timing",
              "of your own",
              "timing ${Name} {\n  first ${1} s\n  gap ${0} s\n  second ${3} s\n  group ${8} s\n}"),
          template(
              "tone-group",
              "of your own",
              "tone-group ${Name} {\n"
                  + "  tones ${300} Hz, ${330} Hz, ${360} Hz, ${390} Hz, ${420} Hz,\n"
                  + "    ${450} Hz, ${480} Hz, ${510} Hz, ${540} Hz, ${570} Hz\n"
                  + "}"),
          template(
              "code-plan", "of your own", "code-plan ${Name} {\n  block ${1} ${Mot1} ${Mot2}\n}"));

  private DeclarationTemplates() {}

  public static List<CompletionProposal> all() {
    List<CompletionProposal> all = new ArrayList<>(PAGERS_AND_CHANNELS);
    for (MakeEntry make : MakeRegistry.entries()) {
      String keyword = make.isEncoder() ? "encoder" : "pager";
      make.template().ifPresent(text -> all.add(template(keyword, make.templateLabel(), text)));
    }
    all.addAll(CLAIMS_AND_CHARTS);
    return all;
  }

  private static CompletionProposal template(String keyword, String kind, String text) {
    var bare =
        new CompletionProposal(
            CompletionProposal.ProposalKind.TEMPLATE,
            keyword + " … " + kind,
            text,
            "template",
            List.of());
    return new CompletionProposal(
        bare.kind(), bare.label(), text, bare.detail(), bare.plainText().lines().toList());
  }
}
