package org.tonebench.ui.views.wizards;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.assign.Assigner;
import org.tonebench.analysis.assign.NewPagers;
import org.tonebench.analysis.assign.Offer;
import org.tonebench.analysis.assign.Wish;
import org.tonebench.analysis.capacity.Chart;
import org.tonebench.devices.EncoderDevice;
import org.tonebench.dsl.ide.live.Analyser;
import org.tonebench.dsl.load.Diagnostic;
import org.tonebench.dsl.load.Source;
import org.tonebench.model.catalog.CodePlan;
import org.tonebench.model.system.Channel;
import org.tonebench.model.text.Syntax;
import org.tonebench.model.text.Words;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Refusal;

/** What the wizard asks for, and the text of the system that it comes to. */
record Blueprint(
    String title, Frequency carrier, EncoderDevice encoder, CodePlan plan, int pagers, Path file) {
  private static final int NAMES_A_LINE = 8;

  /**
   * A system that checks with no error.
   *
   * @throws Refusal if the plan has too few safe codes, or the encoder cannot page them
   */
  String text() {
    String head =
        "system "
            + Syntax.quoted(title)
            + "\n\nchannel Dispatch {\n  frequency "
            + carrier
            + "\n}\n\n";
    Network empty = read(head).network();
    Optional<Channel> channel = empty.system().root().getChannels().stream().findFirst();
    List<Offer> offers =
        new Assigner(empty)
            .assign(Wish.forNewPager(empty, Chart.of(plan, channel).like(), channel), pagers);
    if (offers.size() < pagers) {
      throw new Refusal(
          "plan "
              + plan.getName()
              + " has room for "
              + Words.count(offers.size(), "pager")
              + " on safe codes");
    }
    var names = new NewPagers(empty, channel, "Pager");
    var text = new StringBuilder(head);
    var pages = new StringBuilder();
    List<String> addresses = offers.stream().map(Offer::text).sorted().toList();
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
        .filter(Diagnostic::isError)
        .findFirst()
        .ifPresent(
            error -> {
              throw new Refusal(error.message());
            });
    return text.toString();
  }

  private Source read(String text) {
    return Analyser.language().parse(text, file);
  }
}
