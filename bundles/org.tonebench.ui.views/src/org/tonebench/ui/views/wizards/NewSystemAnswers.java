package org.tonebench.ui.views.wizards;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.assign.CodeAssigner;
import org.tonebench.analysis.assign.CodeRequest;
import org.tonebench.analysis.assign.NewPagers;
import org.tonebench.analysis.assign.SafeCode;
import org.tonebench.analysis.capacity.CodeChart;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.EncoderMake;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.model.catalog.CodePlan;
import org.tonebench.model.system.Channel;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.Frequency;

/** The user's answers in the New System wizard, and the system text that they produce. */
record NewSystemAnswers(
    String title, Frequency carrier, EncoderMake encoder, CodePlan plan, int pagers, Path file) {
  private static final int NAMES_A_LINE = 8;

  /**
   * A system that checks with no error.
   *
   * @throws Refusal if the plan has too few safe codes, or the encoder cannot page them
   */
  String text() {
    String head =
        "system "
            + SourceSyntax.quoted(title)
            + "\n\nchannel Dispatch {\n  frequency "
            + carrier
            + "\n}\n\n";
    if (pagers == 0) {
      return head + "encoder Desk " + encoder.make() + " { }\n";
    }
    ResolvedSystem empty = read(head).resolved();
    Optional<Channel> channel = empty.system().root().getChannels().stream().findFirst();
    List<SafeCode> safeCodes =
        new CodeAssigner(empty)
            .assign(
                CodeRequest.forNewPager(empty, CodeChart.of(plan, channel).like(), channel),
                pagers);
    if (safeCodes.size() < pagers) {
      throw new Refusal(
          "plan "
              + plan.getName()
              + " has room for "
              + EnglishText.count(safeCodes.size(), "pager")
              + " on safe codes");
    }
    var names = new NewPagers(empty, channel, "Pager");
    var text = new StringBuilder(head);
    var pages = new StringBuilder();
    List<String> addresses = safeCodes.stream().map(SafeCode::text).sorted().toList();
    for (int i = 0; i < addresses.size(); i++) {
      String name = names.nextName();
      text.append(names.declaration(name, addresses.get(i))).append("\n\n");
      pages.append(i == 0 ? "" : i % NAMES_A_LINE == 0 ? ",\n    " : ", ").append(name);
    }
    text.append(
        "// The encoder's settings are derived from whom it pages.\nencoder Desk "
            + encoder.make()
            + " {\n  pages "
            + pages
            + "\n}\n");
    read(text.toString()).diagnostics().stream()
        .filter(TextDiagnostic::isError)
        .findFirst()
        .ifPresent(
            error -> {
              throw new Refusal(error.message());
            });
    return text.toString();
  }

  private ParsedSystem read(String text) {
    return TextAnalyser.language().parse(text, file);
  }
}
