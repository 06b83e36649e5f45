package org.tonebench.analysis.cutover;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.tonebench.analysis.ConfiguredEncoder;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.model.catalog.CatalogEntry;
import org.tonebench.model.resolve.QualifiedNames;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Callee;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Encoder;
import org.tonebench.model.system.Group;
import org.tonebench.model.system.Import;
import org.tonebench.model.system.OnChannel;
import org.tonebench.model.system.Pageable;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.Stack;
import org.tonebench.model.system.StackEntry;
import org.tonebench.model.system.SystemFactory;
import org.tonebench.model.system.SystemPackage;

/**
 * Builds one stage as a system of its own. A pager that is being changed is in it twice, with its
 * old programming and with its new, and so is a group or stack that is sent both ways.
 */
final class StageModel {
  /** Ends the name of the old one of two. */
  static final String OLD_SUFFIX = " (old)";

  private final MatchedVersions versions;
  private final StageLayout layout;
  private final PagingSystem root = SystemFactory.eINSTANCE.createPagingSystem();
  private final Map<String, PagingSystem> channelFiles = new HashMap<>();
  private final Map<String, StageSystem.TargetOrigin> origins = new HashMap<>();
  private final Map<Encoder, EncoderConfiguration> configurations = new HashMap<>();
  private final Map<String, VersionPair<ConfiguredEncoder>> encoders = new HashMap<>();

  /** What stands in the stage for an element of either version. */
  private final Map<EObject, EObject> copies = new HashMap<>();

  private StageModel(MatchedVersions versions, StageLayout layout) {
    this.versions = versions;
    this.layout = layout;
  }

  static StageSystem build(MatchedVersions versions, StageLayout layout) {
    var model = new StageModel(versions, layout);
    model.root.setTitle(versions.system(SystemVersion.NEW).system().title());
    model.addCatalog(PagingSystem::getToneGroups);
    model.addCatalog(PagingSystem::getCodePlans);
    model.addCatalog(PagingSystem::getTimings);
    model.addChannels();
    for (VersionPair<PagingTarget> pair : versions.targets()) {
      if (pair.latest().source() instanceof Pager
          && pair.latest().kind() == PagingTarget.TargetKind.PAGER) {
        model.addPager(pair);
      } else if (pair.versions().allMatch(target -> target.source() instanceof Group)) {
        model.addGroup(pair);
      } else if (pair.latest().source() instanceof Stack) {
        model.addStack(pair);
      }
    }
    for (VersionPair<ConfiguredEncoder> pair : versions.encoders()) {
      Optional.ofNullable(layout.encoders().get(pair))
          .ifPresent(state -> model.addEncoder(pair, state));
    }
    return new StageSystem(
        versions,
        new ResolvedSystem(model.root, model.configurations),
        model.origins,
        model.encoders);
  }

  private WholeSystem whole(SystemVersion version) {
    return versions.system(version).system();
  }

  private <T extends CatalogEntry> void addCatalog(Function<PagingSystem, List<T>> kind) {
    List<T> kept = whole(SystemVersion.NEW).all(kind);
    kept.forEach(entry -> kind.apply(root).add(copy(entry)));
    for (T entry : whole(SystemVersion.OLD).all(kind)) {
      kept.stream()
          .filter(other -> EcoreUtil.equals(entry, other))
          .findFirst()
          .ifPresentOrElse(same -> alias(entry, same), () -> kind.apply(root).add(copy(entry)));
    }
  }

  private void addChannels() {
    Set<String> names = new HashSet<>();
    for (Channel channel : whole(SystemVersion.NEW).all(PagingSystem::getChannels)) {
      names.add(channel.getName());
      fileFor(channel, SystemVersion.NEW).getChannels().add(copy(channel));
    }
    for (Channel channel : whole(SystemVersion.OLD).all(PagingSystem::getChannels)) {
      Optional<Channel> successor = versions.successorOf(channel);
      if (successor.isEmpty()) {
        Channel copy = copy(channel);
        copy.setName(channel.getName() + (names.contains(channel.getName()) ? OLD_SUFFIX : ""));
        fileFor(channel, SystemVersion.OLD).getChannels().add(copy);
      } else {
        alias(channel, successor.get());
      }
    }
    if (layout.paths() == SystemVersion.OLD) {
      for (Channel channel : whole(SystemVersion.NEW).all(PagingSystem::getChannels)) {
        if (copies.get(channel) instanceof Channel copy) {
          versions
              .pathBefore(channel)
              .ifPresent(
                  old -> {
                    copy.setVocoder(old.getVocoder());
                    copy.setPath(old.getPath() == null ? null : EcoreUtil.copy(old.getPath()));
                  });
        }
      }
    }
  }

  /** Channels keep their files, since an encoder serves a neighbour's pagers only if it is told. */
  private PagingSystem fileFor(Channel channel, SystemVersion version) {
    PagingSystem file = WholeSystem.fileOf(channel);
    return channelFiles.computeIfAbsent(
        file == whole(version).root() || file.eResource() == null
            ? ""
            : QualifiedNames.qualifierOf(file) + file.eResource().getURI().lastSegment(),
        key -> {
          PagingSystem part = SystemFactory.eINSTANCE.createPagingSystem();
          Import line = SystemFactory.eINSTANCE.createImport();
          line.setImported(part);
          root.getImports().add(line);
          return part;
        });
  }

  private void addPager(VersionPair<PagingTarget> pair) {
    if (!versions.visits().containsKey(pair)) {
      addPager(pair, SystemVersion.NEW);
      alias(pair.old().orElseThrow().source(), pair.latest().source());
      return;
    }
    if (pair.now().isPresent() && layout.started().test(pair)) {
      addPager(pair, SystemVersion.NEW);
    }
    if (pair.old().isPresent() && !layout.finished().test(pair)) {
      addPager(pair, SystemVersion.OLD);
    }
  }

  private void addPager(VersionPair<PagingTarget> pair, SystemVersion version) {
    var pager = (Pager) pair.in(version).orElseThrow().source();
    Pager copy = placed(pager, version);
    List<PagingSystem> files = new ArrayList<>(whole(version).mainFilesOf(pager));
    files.add(WholeSystem.fileOf(pager));
    for (EAttribute limit : SystemPackage.Literals.DECODER_LIMITS.getEAttributes()) {
      if (!pager.eIsSet(limit) && (pager.getType() == null || !pager.getType().eIsSet(limit))) {
        files.stream()
            .filter(file -> file.eIsSet(limit))
            .forEach(file -> copy.eSet(limit, file.eGet(limit)));
      }
    }
    name(copy, pair, version);
    root.getPagers().add(copy);
  }

  /** A code is sent for as long as any pager holds it. */
  private void addGroup(VersionPair<PagingTarget> pair) {
    List<Pager> before = membersOf(pair, SystemVersion.OLD);
    List<Pager> after = membersOf(pair, SystemVersion.NEW);
    if (pair.isInBoth() && pagesOf(pair.old().orElseThrow()).equals(pagesOf(pair.latest()))) {
      addGroup(
          pair,
          SystemVersion.NEW,
          Stream.concat(before.stream(), after.stream()).distinct().toList());
      alias(pair.old().orElseThrow().source(), pair.latest().source());
    } else {
      addGroup(pair, SystemVersion.NEW, after);
      addGroup(pair, SystemVersion.OLD, before);
    }
  }

  private void addGroup(
      VersionPair<PagingTarget> pair, SystemVersion version, List<Pager> members) {
    if (!members.isEmpty()) {
      Group copy = placed((Group) pair.in(version).orElseThrow().source(), version);
      copy.getMembers().clear();
      copy.getMembers().addAll(members);
      name(copy, pair, version);
      root.getGroups().add(copy);
    }
  }

  private List<Pager> membersOf(VersionPair<PagingTarget> group, SystemVersion version) {
    return group.in(version).stream()
        .flatMap(target -> target.pagers().stream())
        .flatMap(pager -> Stream.ofNullable((Pager) copies.get(pager)))
        .toList();
  }

  /** What goes on the air for a target, whatever it is called. */
  private List<Object> pagesOf(PagingTarget target) {
    return target.addresses().stream()
        .<Object>map(
            address ->
                List.of(
                    address.code(),
                    address.channel().filter(any -> versions.bothStateChannels()).map(copies::get)))
        .toList();
  }

  /**
   * The old stack sends each entry's old code while that is in use, and the new stack each entry's
   * new code once that is. A stack that is new waits for the end.
   */
  private void addStack(VersionPair<PagingTarget> pair) {
    List<Callee> before = entriesOf(pair, SystemVersion.OLD);
    List<Callee> after = pair.isInBoth() ? entriesOf(pair, SystemVersion.NEW) : List.of();
    boolean alike = airOf(before).equals(airOf(after));
    addStack(pair, SystemVersion.NEW, after);
    if (alike) {
      pair.old().ifPresent(old -> alias(old.source(), pair.latest().source()));
    } else {
      addStack(pair, SystemVersion.OLD, before);
    }
  }

  private List<Object> airOf(List<Callee> entries) {
    return entries.stream()
        .flatMap(callee -> Stream.ofNullable(origins.get(callee.getName())))
        .<Object>map(origin -> pagesOf(origin.pair().in(origin.version()).orElseThrow()))
        .toList();
  }

  private void addStack(
      VersionPair<PagingTarget> pair, SystemVersion version, List<Callee> entries) {
    if (!entries.isEmpty()) {
      Stack copy = copy((Stack) pair.in(version).orElseThrow().source());
      copy.getEntries().clear();
      for (Callee callee : entries) {
        StackEntry entry = SystemFactory.eINSTANCE.createStackEntry();
        entry.setCallee(callee);
        copy.getEntries().add(entry);
      }
      name(copy, pair, version);
      root.getStacks().add(copy);
    }
  }

  private List<Callee> entriesOf(VersionPair<PagingTarget> stack, SystemVersion version) {
    return stack.in(version).stream()
        .flatMap(target -> target.entries().stream())
        .flatMap(
            entry ->
                Stream.concat(
                        Stream.ofNullable(copies.get(entry.source())),
                        Stream.ofNullable(versions.namesIn(version).get(entry.name()))
                            .flatMap(this::copiesOf))
                    .limit(1))
        .map(Callee.class::cast)
        .toList();
  }

  /** The new one first. */
  private Stream<Pageable> copiesOf(VersionPair<PagingTarget> pair) {
    return Stream.concat(pair.now().stream(), pair.old().stream())
        .map(target -> Optional.ofNullable(copies.get(target.source())))
        .flatMap(Optional::stream)
        .filter(Pageable.class::isInstance)
        .map(Pageable.class::cast)
        .distinct();
  }

  private void addEncoder(VersionPair<ConfiguredEncoder> pair, StageLayout.EncoderState state) {
    SystemVersion version =
        state == StageLayout.EncoderState.OLD ? SystemVersion.OLD : SystemVersion.NEW;
    ConfiguredEncoder encoder = pair.in(version).orElseThrow();
    Encoder copy = placed(encoder.declaration(), version);
    copy.setName(pair.name());
    copy.getPages().clear();
    for (VersionPair<PagingTarget> target : versions.targets()) {
      if (Stream.of(SystemVersion.values()).anyMatch(either -> isPagedBy(pair, target, either))) {
        List<Pageable> both = copiesOf(target).toList();
        boolean oneCode =
            both.size() == 2
                && target.latest().kind() != PagingTarget.TargetKind.STACK
                && pagesOf(target.old().orElseThrow()).equals(pagesOf(target.latest()));
        both.stream().limit(oneCode ? 1 : 2).filter(this::canBePaged).forEach(copy.getPages()::add);
      }
    }
    if (state != StageLayout.EncoderState.INTERIM) {
      configurations.put(
          copy,
          new InstalledSettings(
              encoder.configuration(),
              name ->
                  Optional.ofNullable(origins.get(name))
                      .flatMap(origin -> origin.pair().in(version))));
    }
    encoders.put(pair.name(), pair);
    root.getEncoders().add(copy);
  }

  private boolean canBePaged(Pageable copy) {
    return Stream.ofNullable(origins.get(copy.getName()))
        .flatMap(origin -> origin.pair().in(origin.version()).stream())
        .anyMatch(target -> !target.calls().isEmpty());
  }

  private static boolean isPagedBy(
      VersionPair<ConfiguredEncoder> encoder,
      VersionPair<PagingTarget> target,
      SystemVersion version) {
    return encoder
        .in(version)
        .flatMap(
            unit ->
                target
                    .in(version)
                    .filter(known -> known.source() instanceof Pageable)
                    .flatMap(unit::keysFor))
        .isPresent();
  }

  private void name(Pageable copy, VersionPair<PagingTarget> pair, SystemVersion version) {
    String name = pair.name();
    while (origins.containsKey(name)
        || version == SystemVersion.OLD
            && versions.namesIn(SystemVersion.NEW).getOrDefault(name, pair) != pair) {
      name += OLD_SUFFIX;
    }
    copy.setName(name);
    // Two copies of one pager must not be reported for having one number.
    if (!name.equals(pair.name())) {
      copy.setNumber(null);
      if (copy instanceof Pager pager && pager.eClass() == SystemPackage.Literals.PAGER) {
        pager.setSerialNumber(null);
      }
    }
    origins.put(name, new StageSystem.TargetOrigin(pair, version));
  }

  /** A copy that names its channel, since the stage may have more than its version had. */
  private <T extends OnChannel> T placed(T original, SystemVersion version) {
    T copy = copy(original);
    whole(version)
        .channelOf(original)
        .ifPresent(channel -> copy.setChannel((Channel) copies.get(channel)));
    return copy;
  }

  private void alias(EObject original, EObject same) {
    Optional.ofNullable(copies.get(same)).ifPresent(copy -> copies.put(original, copy));
  }

  @SuppressWarnings("unchecked")
  private <T extends EObject> T copy(T original) {
    var copier = new StageCopier(copies);
    var copy = (T) copier.copy(original);
    copier.copyReferences();
    copies.put(original, copy);
    return copy;
  }

  /** Points references at what was copied before. */
  @NonNullByDefault({})
  private static final class StageCopier extends EcoreUtil.Copier {
    private static final long serialVersionUID = 1L;
    private final transient Map<EObject, EObject> earlier;

    StageCopier(Map<EObject, EObject> earlier) {
      this.earlier = earlier;
    }

    @Override
    public EObject get(Object original) {
      return containsKey(original) ? super.get(original) : earlier.get(original);
    }
  }
}
