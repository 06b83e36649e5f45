package org.tonebench.dsl.ide.assist;

import com.google.common.util.concurrent.MoreExecutors;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.EnumRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ide.editor.contentassist.antlr.ContentAssistContextFactory;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.TextRegion;
import org.tonebench.dsl.ide.assist.CompletionProposal.ProposalKind;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.dsl.ide.present.ModelHelp;
import org.tonebench.dsl.ide.tokens.TextSpan;
import org.tonebench.dsl.load.ParsedSystem;

/**
 * What can be typed at a caret.
 *
 * @param replaced the word that a proposal takes the place of
 */
public record CompletionService(TextSpan replaced, List<CompletionProposal> proposals) {
  /** More than anyone scrolls through; typing a letter brings the rest. */
  static final int MOST_OF_A_KIND = 500;

  private static final Pattern QUALIFIED_NAME =
      Pattern.compile(
          "(?:\\p{L}[-\\w\\p{L}]*+\\.)++(?:[\\p{L}_][-\\w\\p{L}]*+|\"[^\"\\n]*+\"(?=[\\s,}]))");

  public static CompletionService at(ParsedSystem parsed, int offset, Map<Path, String> unsaved) {
    Optional<CaretContext> found = CaretContext.at(parsed, offset);
    if (found.isEmpty()) {
      return new CompletionService(new TextSpan(offset, 0), List.of());
    }
    CaretContext caret = found.get();
    List<CompletionProposal> proposals = allAt(parsed, caret, unsaved);
    Set<String> seen = new HashSet<>();
    return new CompletionService(
        caret.word(),
        proposals.stream()
            .filter(proposal -> proposal.matches(caret.typed()) && seen.add(proposal.label()))
            .sorted(
                Comparator.comparing(CompletionProposal::kind)
                    .thenComparing(
                        proposal ->
                            proposal.kind() == ProposalKind.KEYWORD ? proposal.label() : ""))
            .toList());
  }

  private static List<CompletionProposal> allAt(
      ParsedSystem parsed, CaretContext caret, Map<Path, String> unsaved) {
    Optional<SettingProposals> settings = SettingProposals.at(caret);
    Optional<SettingProposals> generic = settings.filter(known -> !known.make().hasOwnGrammar());
    if (generic.isPresent() && !generic.get().isInPagesList()) {
      return generic.get().withoutGrammar();
    }
    // The parser for completion cannot tell a unit from a setting's name, so it is shown neither.
    String statement =
        generic
            .map(known -> "encoder E " + known.make().name() + " { pages")
            .orElse(caret.statement());
    var values = new ValueProposals(parsed, caret);
    List<CompletionProposal> proposals = new ArrayList<>();
    Set<AbstractElement> expected = expected(statement, parsed);
    if (caret.previous().matches("[-+]?[\\d.]+")) {
      // A quantity is one value to Xtext, so its unit follows from what was expected before its
      // number.
      expected(
              caret
                  .statement()
                  .substring(0, caret.statement().lastIndexOf(caret.previous()))
                  .replaceFirst("[-+]$", ""),
              parsed)
          .forEach(element -> proposals.addAll(ValueProposals.units(element)));
    }
    for (AbstractElement element : expected) {
      if (element instanceof Keyword keyword) {
        keyword(keyword)
            .forEach(
                word ->
                    proposals.add(
                        settings.map(known -> known.explained(word, keyword)).orElse(word)));
      } else if (element instanceof Assignment assignment) {
        proposals.addAll(values.of(assignment));
        settings.ifPresent(known -> proposals.addAll(known.numbersFor(assignment)));
      }
    }
    if (expected.stream()
        .anyMatch(
            element ->
                element instanceof Assignment assignment
                    && assignment.getFeature().equals("capcode"))) {
      proposals.addAll(CapcodeProposals.at(parsed, caret, unsaved));
    }
    return proposals;
  }

  /**
   * Asks Xtext about the statement alone, so that neither the size of the file nor its other errors
   * matter.
   */
  private static Set<AbstractElement> expected(String before, ParsedSystem parsed) {
    // The lexer for completion knows no qualified names, and any one name does as well.
    String text = QUALIFIED_NAME.matcher(before).replaceAll("Name") + " ";
    ContentAssistContextFactory contexts =
        TextAnalyser.language().service(ContentAssistContextFactory.class);
    contexts.setPool(MoreExecutors.newDirectExecutorService());
    XtextResource statement = TextAnalyser.language().parse(text, parsed.path()).resource();
    return Stream.of(
            contexts.create(text, new TextRegion(text.length(), 0), text.length(), statement))
        .filter(context -> context.getPrefix().isEmpty())
        .flatMap(context -> context.getFirstSetGrammarElements().stream())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static List<CompletionProposal> keyword(Keyword keyword) {
    String word = keyword.getValue();
    AbstractRule rule = GrammarUtil.containingRule(keyword);
    if (rule.getName().matches("Name|CatalogName|TypeName|SettingWord") || "{},".contains(word)) {
      return List.of();
    }
    List<String> meaning = ModelHelp.meaningOf(keyword).stream().toList();
    var itself =
        new CompletionProposal(
            rule instanceof EnumRule ? ProposalKind.CHOICE : ProposalKind.KEYWORD,
            word,
            word,
            meaning.isEmpty() ? "" : meaning.get(0).split("(?<=\\.) ")[0],
            meaning);
    // This keyword can stand nowhere but between declarations.
    return word.equals("import")
        ? Stream.concat(Stream.of(itself), DeclarationTemplates.all().stream()).toList()
        : List.of(itself);
  }
}
