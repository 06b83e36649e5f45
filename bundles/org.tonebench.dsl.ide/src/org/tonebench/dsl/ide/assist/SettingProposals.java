package org.tonebench.dsl.ide.assist;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.RuleCall;
import org.tonebench.devices.MakeEntry;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.devices.memory.MemoryMap;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.dsl.ide.assist.CompletionProposal.ProposalKind;
import org.tonebench.dsl.ide.present.SettingHelp;
import org.tonebench.dsl.reading.PagingLexer;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.memory.ValueType;

/**
 * What a make's memory model adds to completion between the braces of an encoder or a pager.
 *
 * @param body the words from the opening brace to the caret
 */
record SettingProposals(MakeEntry make, MemoryMap memory, List<String> body) {
  private static final String PAGES = "pages";

  /** Empty unless the caret is between the braces of a make that has a memory model. */
  static Optional<SettingProposals> at(CaretContext caret) {
    List<String> words = caret.words();
    int brace = words.indexOf("{");
    int name = brace >= 3 && words.get(brace - 2).equals("on") ? brace - 3 : brace - 1;
    if (name < 2 || words.get(name - 1).equals("pager")) {
      return Optional.empty();
    }
    List<String> body = words.subList(brace + 1, words.size());
    return MakeRegistry.entry(words.get(name))
        .flatMap(
            entry -> entry.make().memoryMap().map(map -> new SettingProposals(entry, map, body)));
  }

  /** A keyword's proposal, with the range and the help of the setting that it starts. */
  CompletionProposal explained(CompletionProposal keyword, AbstractElement element) {
    return SettingHelp.statedBy(element, memory)
        .map(setting -> keywordOf(keyword.text(), setting))
        .orElse(keyword);
  }

  /** Legal values for a number of the grammar. The grammar itself offers the words. */
  List<CompletionProposal> numbersFor(Assignment assignment) {
    boolean isNumber =
        assignment.getTerminal() instanceof RuleCall call
            && call.getRule().getName().matches("Count|Number|Duration|Frequency");
    return SettingHelp.statedBy(assignment, memory).stream()
        .filter(setting -> isNumber && !setting.isIndirect() && setting.getFeature() != null)
        .filter(setting -> setting.getFeature().getName().equals(assignment.getFeature()))
        .flatMap(setting -> valuesOf(setting).stream())
        .filter(proposal -> Character.isDigit(proposal.text().charAt(0)))
        .toList();
  }

  /** Whether a name is due in the {@code pages} list of a make with no grammar. */
  boolean isInPagesList() {
    return !body.isEmpty() && Set.of(PAGES, ",").contains(body.get(body.size() - 1));
  }

  /** For a make with no grammar: the settings not yet written, or a value, or its unit. */
  List<CompletionProposal> withoutGrammar() {
    Set<String> written = new HashSet<>();
    int at = 0;
    while (at < body.size()) {
      String keyword = body.get(at++);
      written.add(keyword);
      Optional<MemorySetting> setting = memory.settingFor(keyword);
      if (at == body.size()) {
        return setting.map(SettingProposals::valuesOf).orElse(List.of());
      }
      at += wordAt(at).equals("-") ? 2 : 1;
      boolean afterNumber = !keyword.equals(PAGES) && wordAt(at - 1).matches("[\\d.]+");
      if (afterNumber && at == body.size() && !unitsOf(setting).isEmpty()) {
        return unitsOf(setting);
      }
      at += afterNumber && (wordAt(at).equals("%") || PagingLexer.isKnownUnit(wordAt(at))) ? 1 : 0;
      while (wordAt(at).equals(",")) {
        at += 2;
      }
    }
    List<CompletionProposal> keywords = new ArrayList<>();
    keywords.add(CompletionProposal.of(ProposalKind.KEYWORD, PAGES, ""));
    memory.settings().stream()
        .filter(setting -> !written.contains(setting.getKeyword()))
        .forEach(setting -> keywords.add(keywordOf(setting.getKeyword(), setting)));
    return keywords;
  }

  private String wordAt(int index) {
    return index < body.size() ? body.get(index) : "";
  }

  private static List<CompletionProposal> unitsOf(Optional<MemorySetting> setting) {
    ValueType type = setting.map(MemorySetting::getType).orElse(ValueType.OTHER);
    return ValueProposals.units(
        type == ValueType.TIME ? "Duration" : type == ValueType.FREQUENCY ? "Frequency" : "");
  }

  private static CompletionProposal keywordOf(String word, MemorySetting setting) {
    return new CompletionProposal(
        ProposalKind.KEYWORD, word, word, SettingValues.range(setting), SettingHelp.lines(setting));
  }

  private static List<CompletionProposal> valuesOf(MemorySetting setting) {
    Object usual = setting.getDefaultValue();
    String usualText = usual == null ? "" : SettingValues.text(setting, usual);
    return SettingValues.proposals(setting).stream()
        .map(
            text ->
                new CompletionProposal(
                    ProposalKind.CHOICE,
                    text,
                    text,
                    text.equals(usualText) ? "the default" : "",
                    SettingHelp.lines(setting)))
        .toList();
  }
}
