package org.tonebench.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.EmfFormatter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.dsl.ide.live.TextAnalyser;
import org.tonebench.dsl.ide.present.FoldingRanges;
import org.tonebench.dsl.ide.tokens.ParseNodes;
import org.tonebench.dsl.load.EditMemory;
import org.tonebench.dsl.load.ParsedSystem;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.tests.TestSystems;

/** What an editor gets with the memory of earlier keys is what a fresh check gets. */
class IncrementalCheckTest {
  private static final int SYSTEMS = Integer.getInteger("tonebench.systems", 6);
  private static final int FIRST_SEED = Integer.getInteger("tonebench.firstSeed", 0);
  private static final int EDITS = 30;
  private static final String THREE =
      "pager A { two-tone 600 Hz 900 Hz }\npager B { two-tone 700 Hz 900 Hz } pager C { pocsag 1000 }\n";

  private final EditMemory memory = new EditMemory();
  private final Map<Path, String> unsaved = new HashMap<>();
  private final Path main;
  private final Path part;

  IncrementalCheckTest(@TempDir Path folder) {
    main = folder.resolve("main.paging");
    part = folder.resolve("part.paging");
  }

  @Test
  void randomEditsOfEveryKind() {
    Set<String> codes = new TreeSet<>();
    for (int seed = FIRST_SEED; seed < FIRST_SEED + SYSTEMS; seed++) {
      var edits = new RandomEdits(seed);
      Map<Path, String> good = new HashMap<>();
      good.put(part, "pager Q { two-tone 600 Hz 900 Hz }\npager P11 { pocsag 100001 }\n");
      String channel = "channel Fire { frequency 154.43 MHz guard 100.0 Hz }\n";
      good.put(main, edits.system((seed % 2 == 0 ? "import \"part.paging\"\n" : "") + channel, 9));
      unsaved.putAll(good);
      for (int step = 0; step < EDITS; step++) {
        unsaved.computeIfPresent(edits.oneIn(6) ? part : main, (file, text) -> edits.edit(text));
        ParsedSystem typed = assertSameAsFresh(unsaved.getOrDefault(main, ""));
        typed.diagnostics().forEach(found -> codes.add(found.code()));
        if (typed.parses()) {
          good.putAll(unsaved);
        } else if (!edits.oneIn(4)) {
          unsaved.putAll(good);
        }
      }
    }
    assertThat(codes)
        .as("the kinds of finding that the edits provoke")
        .contains(
            "syntax",
            "unknown-name",
            "duplicate-name",
            "set-twice",
            "same-tones",
            "close-tones",
            "same-code",
            "code-inside");
  }

  @Test
  void everyRuleOfTheExamplesIsRebuilt() throws IOException {
    for (Path example : TestSystems.examples()) {
      assertSameAsFresh(Files.readString(example));
    }
  }

  @Test
  void editsThatReachBeyondTheirDeclaration() {
    for (String edited :
        List.of(
            THREE.replace("pager B", "// pager B"),
            THREE.replace("pager A", "/* pager A"),
            THREE.replace("pager B", "/* pager B") + "*/",
            THREE.replace("pager B", "pager B \""),
            THREE.replace("} pager C", "pager C"),
            THREE.replace("pager B", "tolerance 20 % pager B"),
            "tolerance 1 % " + THREE + "tolerance 20 %",
            THREE + "accept same-tones A, B because",
            "// nothing",
            "")) {
      assertSameAsFresh(THREE);
      assertSameAsFresh(edited);
    }
  }

  @Test
  void whatWasNotEditedIsNotWorkedOutAgain() {
    ParsedSystem before = assertSameAsFresh(THREE);
    ParsedSystem after = assertSameAsFresh(THREE.replace("700", "600"));

    assertThat(after.diagnostics()).extracting(TextDiagnostic::code).containsExactly("same-tones");
    for (String name : List.of("A", "C")) {
      PagingTarget old = before.resolved().target(name);
      PagingTarget now = after.resolved().target(name);
      assertThat(now.calls().get(0).code()).isSameAs(old.calls().get(0).code());
      assertThat(now.source()).isNotSameAs(old.source());
    }
    assertThat(after.resolved().distinctPages().get(1).heard())
        .isSameAs(before.resolved().distinctPages().get(2).heard());
  }

  @Test
  void earlierVersionsStayWholeWhileOtherThreadsReadThem() {
    List<String> texts =
        IntStream.range(0, 12)
            .mapToObj(at -> " ".repeat(at) + THREE.replace("700", "6" + at / 2 + "0"))
            .toList();
    List<ParsedSystem> versions =
        texts.stream().map(text -> TextAnalyser.parse(text, main, unsaved, memory)).toList();
    List<List<String>> read =
        IntStream.range(0, 4 * texts.size())
            .parallel()
            .mapToObj(at -> described(versions.get(at / 4)))
            .toList();

    for (int at = 0; at < read.size(); at++) {
      assertThat(read.get(at))
          .isEqualTo(described(TextAnalyser.parse(texts.get(at / 4), main, unsaved)));
    }
  }

  private ParsedSystem assertSameAsFresh(String text) {
    ParsedSystem fresh = TextAnalyser.parse(text, main, unsaved);
    ParsedSystem typed = TextAnalyser.parse(text, main, unsaved, memory);
    assertThat(typed.diagnostics()).as(text).isEqualTo(fresh.diagnostics());
    List<String> expected = described(fresh);
    List<String> found = described(typed);
    int differing = Arrays.mismatch(expected.toArray(), found.toArray());
    if (differing >= 0) {
      assertThat(found.get(differing)).as(text).isEqualTo(expected.get(differing));
    }
    return typed;
  }

  /** The findings, the folds, the model and every node of the parse tree. */
  private static List<String> described(ParsedSystem parsed) {
    List<String> lines = new ArrayList<>();
    lines.add(parsed.diagnostics().toString());
    lines.add(FoldingRanges.of(parsed).toString());
    // From the elements first, since that reaches nodes whose siblings are not made yet.
    parsed.root().eAllContents().forEachRemaining(element -> lines.add(described(element)));
    // Hash codes and the numbers of unresolved references mean nothing.
    lines.addAll(
        EmfFormatter.objToStr(parsed.root())
            .replaceAll("@\\p{XDigit}+|#\\|\\d+", "")
            .lines()
            .toList());
    for (INode node : ParseNodes.root(parsed.resource()).getAsTreeIterable()) {
      lines.add(described(node));
    }
    return lines;
  }

  private static String described(EObject element) {
    INode node = NodeModelUtils.findActualNodeFor(element);
    return node == null ? "" : node.hasSiblings() + described(node);
  }

  private static String described(INode node) {
    return System.identityHashCode(node.getGrammarElement())
        + " "
        + node.getTotalTextRegion()
        + node.getTextRegionWithLineInformation()
        + (node instanceof ILeafNode leaf ? leaf.isHidden() : node.hasDirectSemanticElement());
  }

  @Test
  void pagersThatNameTheSameThingsAreLinkedAsIfEachStoodAlone() {
    String declared =
        "channel Fire { frequency 154.43 MHz } channel Ems { frequency 155.1 MHz } pager-type T { channels 2 }\n";
    unsaved.put(
        part,
        declared + "pager Q on Ems { two-tone MotB 542 } pager R on Ems { two-tone MotB 542 }");
    for (String head :
        List.of(
            "T on Fire",
            "on Fire, Ems",
            "on Fire, Ems, Ems",
            "on Nowhere",
            "on Fire, Nowhere",
            "on Pine.Ems",
            "U on Fire",
            "Tla853 on Fire")) {
      for (String address :
          List.of(
              "two-tone MotB 54#",
              "two-tone motb 54# timing NecA",
              "two-tone Mot1 Mot2 1#",
              "two-tone Nothing 54#",
              "two-tone MotB 54# two-tone MotC 11#")) {
        String pagers =
            IntStream.of(2, 3, 3)
                .mapToObj(
                    at ->
                        "pager P"
                            + at
                            + " "
                            + head
                            + " { "
                            + address.replace("#", "" + at)
                            + " }\n")
                .collect(Collectors.joining());
        assertSameAsFresh("import \"part.paging\" as Pine\n" + declared + pagers);
      }
    }
  }
}
