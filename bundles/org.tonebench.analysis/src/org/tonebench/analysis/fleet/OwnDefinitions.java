package org.tonebench.analysis.fleet;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.base.Durations;
import org.tonebench.model.catalog.CatalogEntry;
import org.tonebench.model.catalog.CodePlan;
import org.tonebench.model.catalog.PlanBlock;
import org.tonebench.model.catalog.ToneGroup;
import org.tonebench.model.catalog.ToneTiming;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.PagerType;
import org.tonebench.model.text.SourceSyntax;

/**
 * The declarations of a system's own tone groups, plans, timings and pager types, on one line. A
 * table carries them so that its addresses and models mean the same when it is read back.
 */
public final class OwnDefinitions {
  private OwnDefinitions() {}

  /** Those that these addresses and pagers refer to. */
  public static String neededBy(Stream<? extends EObject> users) {
    Set<EObject> needed = new LinkedHashSet<>();
    users.forEach(user -> gather(user, needed));
    return needed.stream().map(OwnDefinitions::declaration).collect(Collectors.joining(" "));
  }

  private static void gather(EObject user, Set<EObject> needed) {
    for (EObject used : user.eCrossReferences()) {
      if ((used instanceof CatalogEntry || used instanceof PagerType)
          && WholeSystem.isLinked(used)
          && used.eContainer() != BuiltInCatalog.catalog()
          && !needed.contains(used)) {
        used.eContents().forEach(block -> gather(block, needed));
        needed.add(used);
      }
    }
  }

  private static String declaration(EObject declared) {
    if (declared instanceof PagerType type) {
      return block(
          "pager-type " + type.getName(),
          type.getTitle(),
          listing("formats", type.getFormats().stream().map(SourceSyntax::name).toList())
              + setting("channels", type.getChannelLimit())
              + setting("addresses", type.getAddressLimit())
              + setting("band", type.getBandStart())
              + setting("to", type.getBandEnd())
              + setting("tones", type.getLowestTone())
              + setting("to", type.getHighestTone())
              + setting("tolerance", type.getTolerance())
              + setting("tone-share", type.getToneShare())
              + setting("gap-slack", type.getGapSlack()));
    }
    if (declared instanceof ToneGroup group) {
      return block(
          "tone-group " + SourceSyntax.name(group),
          group.getTitle(),
          listing("tones", group.getTones()) + setting("diagonal", group.getDiagonal()));
    }
    if (declared instanceof CodePlan plan) {
      return block(
          "code-plan " + SourceSyntax.name(plan),
          plan.getTitle(),
          plan.getBlocks().stream().map(OwnDefinitions::planBlock).collect(Collectors.joining()));
    }
    var timing = (ToneTiming) declared;
    return block(
        "timing " + SourceSyntax.name(timing),
        timing.getTitle(),
        setting("first", timing.getFirst())
            + setting("gap", timing.getGap())
            + setting("second", timing.getSecond())
            + setting("group", timing.getGroup()));
  }

  private static String planBlock(PlanBlock block) {
    return " block "
        + block.getDigit()
        + " "
        + (block.getFirst() == null ? block.getFixedFirst() : SourceSyntax.name(block.getFirst()))
        + " "
        + SourceSyntax.name(block.getSecond());
  }

  private static String block(String head, @Nullable String title, String body) {
    return head + (title == null ? "" : " " + SourceSyntax.quoted(title)) + " {" + body + " }";
  }

  private static String listing(String keyword, List<?> values) {
    return values.isEmpty()
        ? ""
        : setting(keyword, values.stream().map(String::valueOf).collect(Collectors.joining(", ")));
  }

  private static String setting(String keyword, @Nullable Object value) {
    return value == null
        ? ""
        : " " + keyword + " " + (value instanceof Duration time ? Durations.text(time) : value);
  }
}
