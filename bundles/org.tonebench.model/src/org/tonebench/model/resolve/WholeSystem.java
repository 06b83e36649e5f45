package org.tonebench.model.resolve;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.DecoderLimits;
import org.tonebench.model.system.Import;
import org.tonebench.model.system.OnChannel;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.signal.DecoderTolerances;

/** A file and all that it imports, as one system. Imported elements come first, each file once. */
public final class WholeSystem {
  private final PagingSystem root;
  private final boolean severalChannels;
  private final List<PagingSystem> files = new ArrayList<>();
  private final Map<PagingSystem, QualifiedFile> nearest;
  private final Map<PagingSystem, List<Channel>> openChannels = new ConcurrentHashMap<>();

  public WholeSystem(PagingSystem root) {
    this.root = root;
    gather(root, new HashSet<>());
    nearest = QualifiedNames.nearestFrom(root);
    severalChannels = all(PagingSystem::getChannels).size() > 1;
  }

  private void gather(PagingSystem file, Set<PagingSystem> seen) {
    if (seen.add(file)) {
      file.getImports().stream()
          .map(Import::getImported)
          .filter(WholeSystem::isLinked)
          .forEach(imported -> gather(imported, seen));
      files.add(file);
    }
  }

  /** Whether a reference was written, and names something that exists. */
  public static boolean isLinked(@Nullable EObject referenced) {
    return referenced != null && !referenced.eIsProxy();
  }

  /** The file that holds an element. */
  public static PagingSystem fileOf(EObject element) {
    return (PagingSystem) EcoreUtil.getRootContainer(element);
  }

  public PagingSystem root() {
    return root;
  }

  public List<PagingSystem> files() {
    return Collections.unmodifiableList(files);
  }

  public String title() {
    return Objects.requireNonNullElse(root.getTitle(), "Paging system");
  }

  /** One kind of element from every file: {@code all(PagingSystem::getPagers)}. */
  public <T> List<T> all(Function<PagingSystem, List<T>> kind) {
    List<T> all = new ArrayList<>();
    files.forEach(file -> all.addAll(kind.apply(file)));
    return Collections.unmodifiableList(all);
  }

  public boolean hasSeveralChannels() {
    return severalChannels;
  }

  public ToneCharts charts() {
    return ToneCharts.with(files);
  }

  /** The channels that an element with no {@code on} could be on: its own file's, or else all. */
  public List<Channel> channelsOpenTo(EObject element) {
    List<Channel> own = fileOf(element).getChannels();
    if (!own.isEmpty()) {
      return own;
    }
    return openChannels.computeIfAbsent(fileOf(element), this::inheritedChannels);
  }

  /** A file with no channel of its own is part of the one that imports it. */
  private List<Channel> inheritedChannels(PagingSystem file) {
    List<PagingSystem> mainFiles = mainFilesOf(file);
    for (int i = mainFiles.size() - 1; i >= 0; i--) {
      PagingSystem main = mainFiles.get(i);
      if (!main.getChannels().isEmpty()) {
        return main.getChannels();
      }
      Collection<QualifiedFile> seen = QualifiedNames.nearestFrom(main).values();
      List<Channel> unqualified = channelsIn(seen.stream().filter(one -> one.aliases().isEmpty()));
      List<Channel> open = unqualified.isEmpty() ? channelsIn(seen.stream()) : unqualified;
      if (!open.isEmpty()) {
        return open;
      }
    }
    return List.of();
  }

  private static List<Channel> channelsIn(Stream<QualifiedFile> some) {
    return some.flatMap(seen -> seen.file().getChannels().stream()).toList();
  }

  /**
   * The main file, then each file that is imported with {@code as} on the way to an element. Such a
   * file stays the main file of what it imports, and gives it the same defaults as before.
   */
  public List<PagingSystem> mainFilesOf(EObject element) {
    QualifiedFile seen = files.size() == 1 ? null : nearest.get(fileOf(element));
    return seen == null || seen.aliases().isEmpty()
        ? List.of(root)
        : Stream.concat(Stream.of(root), seen.aliases().stream().map(Import::getImported)).toList();
  }

  /**
   * The channel that is named, or the only one; empty where there is none, or there are several.
   */
  public Optional<Channel> channelOf(OnChannel element) {
    Channel named = element.getChannel();
    if (named != null) {
      return Optional.of(named).filter(WholeSystem::isLinked);
    }
    List<Channel> open = channelsOpenTo(element);
    return open.size() == 1 ? Optional.of(open.get(0)) : Optional.empty();
  }

  /**
   * A pager's limits: its own, else its type's, else its file's, else the main file's, else the
   * defaults.
   */
  public DecoderTolerances tolerancesOf(Pager pager) {
    DecoderTolerances limits = DecoderTolerances.DEFAULT;
    for (PagingSystem main : mainFilesOf(pager)) {
      limits = overridden(limits, main);
    }
    limits = overridden(limits, fileOf(pager));
    if (isLinked(pager.getType())) {
      limits = overridden(limits, pager.getType());
    }
    return overridden(limits, pager);
  }

  /** The channels that a pager names, or else the only one. Its own addresses are on the first. */
  public List<Channel> channelsOf(Pager pager) {
    return Stream.concat(channelOf(pager).stream(), pager.getFurtherChannels().stream())
        .filter(WholeSystem::isLinked)
        .distinct()
        .toList();
  }

  /** For how many like pagers a declaration stands. */
  public static int countOf(Pager pager) {
    return Objects.requireNonNullElse(pager.getCount(), 1);
  }

  /** How many pagers these declarations stand for. */
  public static long countOf(Collection<Pager> pagers) {
    return pagers.stream().mapToLong(WholeSystem::countOf).sum();
  }

  /** Limits with those that a file, type or pager writes in their place. */
  public static DecoderTolerances overridden(DecoderTolerances limits, DecoderLimits level) {
    if (level.getTolerance() == null
        && level.getToneShare() == null
        && level.getGapSlack() == null
        && limits.grid().isEmpty()) {
      return limits;
    }
    return new DecoderTolerances(
        Objects.requireNonNullElse(level.getTolerance(), limits.tolerance()),
        level.getToneShare() == null ? limits.toneShare() : level.getToneShare().percent() / 100,
        Objects.requireNonNullElse(level.getGapSlack(), limits.gapSlack()));
  }
}
