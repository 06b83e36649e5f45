package org.tonebench.dsl.ide.edit;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.analysis.assign.CodeAssigner;
import org.tonebench.analysis.assign.CodeAssignment;
import org.tonebench.analysis.assign.CodeRequest;
import org.tonebench.analysis.assign.SafeCode;
import org.tonebench.analysis.fleet.TypeLimits;
import org.tonebench.base.Refusal;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.dsl.checks.TextPlaces;
import org.tonebench.dsl.ide.tokens.ParseNodes;
import org.tonebench.dsl.load.CodeRequests;
import org.tonebench.dsl.load.TextDiagnostic;
import org.tonebench.model.address.Address;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.model.resolve.CodeResolver;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Callee;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Encoder;
import org.tonebench.model.system.GenericEncoder;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagerType;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.text.SourceSyntax;

/** The part of an edit that writes addresses. The safe codes that it gives are safe together. */
public final class AddressEdits {
  private static final Pattern TONE_PAIR = Pattern.compile("(\\d+\\.?\\d*)[ /]+(\\d+\\.?\\d*)");

  private final SystemEdit edit;
  private final ResolvedSystem resolved;
  private final Map<Encoder, Set<String>> formatsPaged = new HashMap<>();
  private Optional<CodeAssigner> assigner = Optional.empty();
  private Optional<String> usual = Optional.empty();

  AddressEdits(SystemEdit edit) {
    this.edit = edit;
    resolved = edit.parsed().resolved();
  }

  /** A pager's or group's own addresses as they are written, with semicolons between them. */
  public static String typed(Callee holder) {
    return holder.getAddresses().stream()
        .map(address -> ParseNodes.wordsOf(TextPlaces.whole(address)))
        .collect(Collectors.joining("; "));
  }

  /**
   * Gives a safe code to each that has none, or has one that a finding is about. Of several that
   * clash, as few as will do get a new one.
   *
   * @return the names of those that got one
   */
  public List<String> giveSafeCodes(List<Callee> chosen) {
    Map<String, Callee> byName = new LinkedHashMap<>();
    chosen.forEach(holder -> byName.put(holder.getName(), holder));
    Set<String> due = new LinkedHashSet<>();
    chosen.stream()
        .filter(
            holder ->
                holder.eContents().isEmpty()
                    || holder.getAddresses().stream().anyMatch(CodeResolver::isAuto))
        .forEach(holder -> due.add(holder.getName()));
    Set<String> keeping = new HashSet<>();
    for (TextDiagnostic finding : edit.parsed().diagnostics()) {
      List<Callee> concerned =
          finding.subjects().stream().map(byName::get).filter(Objects::nonNull).toList();
      if (!concerned.isEmpty() && isAboutCodes(finding)) {
        choose(concerned, finding.subjects().size(), due, keeping);
      }
    }
    byName.values().stream()
        .filter(holder -> due.contains(holder.getName()))
        .forEach(this::giveSafeCode);
    return List.copyOf(due);
  }

  /** Whether a finding is marked on an address, and not on a setting or a name. */
  private boolean isAboutCodes(TextDiagnostic finding) {
    return finding.subjects().stream()
            .flatMap(name -> resolved.find(name).stream())
            .anyMatch(
                target ->
                    target.source() instanceof Callee holder
                        && holder.getAddresses().stream()
                            .anyMatch(
                                address ->
                                    TextPlaces.whole(address)
                                        .getTextRegion()
                                        .contains(finding.offset())))
        || finding.code().contains("falsing");
  }

  /** One of those in a clash may keep its code: a locked one, or else the first in the text. */
  private static void choose(
      List<Callee> concerned, int subjects, Set<String> due, Set<String> keeping) {
    List<Callee> open =
        concerned.stream()
            .filter(holder -> !due.contains(holder.getName()))
            .sorted(
                Comparator.comparing((Callee holder) -> !holder.isLocked())
                    .thenComparing(holder -> !keeping.contains(holder.getName()))
                    .thenComparingInt(holder -> TextPlaces.whole(holder).getOffset()))
            .toList();
    boolean oneMayStay = subjects > 1 && concerned.size() == subjects;
    for (Callee holder : open) {
      (oneMayStay && holder == open.get(0) ? keeping : due).add(holder.getName());
    }
  }

  private void giveSafeCode(Callee holder) {
    if (holder.getAddresses().isEmpty()) {
      add(holder, "auto");
      return;
    }
    List<Address> open = holder.getAddresses().stream().filter(CodeResolver::isAuto).toList();
    if (open.isEmpty() && holder.isLocked()) {
      throw new Refusal(holder.getName() + " is locked, so its code cannot be changed");
    }
    for (Address address : open.isEmpty() ? faulty(holder) : open) {
      SafeCode code =
          assigner()
              .replace(address)
              .orElseThrow(() -> new Refusal("there is no safe code for " + holder.getName()));
      TextPlaces.fix(
              new SuggestedFix("", List.of(code.replacing(address))), WholeSystem.fileOf(holder))
          .orElseThrow(
              () -> new Refusal("the file of " + holder.getName() + " cannot write " + code.text()))
          .changes()
          .forEach(
              change ->
                  edit.fileOf(holder).change(change.offset(), change.length(), change.text()));
    }
  }

  /** The addresses that a finding marks, or else all. */
  private List<Address> faulty(Callee holder) {
    List<Address> marked =
        holder.getAddresses().stream()
            .filter(
                address ->
                    edit.parsed().diagnostics().stream()
                        .anyMatch(
                            finding ->
                                finding.subjects().contains(holder.getName())
                                    && TextPlaces.whole(address)
                                        .getTextRegion()
                                        .contains(finding.offset())))
            .toList();
    return marked.isEmpty() ? holder.getAddresses() : marked;
  }

  /** Puts a pager or group that is new in the main file among its encoders' {@code pages}. */
  public void joinEncoders(String name, Optional<Channel> channel, String address) {
    for (Encoder encoder : encodersFor(resolved.system().root(), channel, address)) {
      edit.list(encoder, SystemPackage.Literals.ENCODER__PAGES).add(SourceSyntax.name(name));
    }
  }

  void set(Callee holder, String typed) {
    List<String> wanted = split(typed);
    List<Address> old = holder.getAddresses();
    for (int at = 0; at < Math.max(old.size(), wanted.size()); at++) {
      if (at >= old.size()) {
        add(holder, wanted.get(at), at == 0);
      } else {
        edit.setPart(old.get(at), at < wanted.size() ? wanted.get(at) : "");
      }
    }
  }

  void add(Callee holder, String typed) {
    add(holder, typed, holder.getAddresses().isEmpty());
  }

  private void add(Callee holder, String typed, boolean first) {
    String address = written(holder, typed);
    ClauseWriter.add(
        edit.fileOf(holder),
        holder,
        GrammarClauses.find(holder.eClass(), SystemPackage.Literals.CALLEE__ADDRESSES)
            .orElseThrow(
                () ->
                    new Refusal(
                        holder.getName()
                            + " is programmed by its tone tables, which Properties shows")),
        address);
    if (first) {
      for (Encoder encoder :
          encodersFor(WholeSystem.fileOf(holder), resolved.system().channelOf(holder), address)) {
        if (!encoder.getPages().contains(holder)) {
          edit.list(encoder, SystemPackage.Literals.ENCODER__PAGES)
              .add(edit.names().writtenIn(encoder, holder));
        }
      }
    }
  }

  String written(Callee holder, String typed) {
    return written(
        typed,
        () -> holder.getAddresses().isEmpty() ? usual() : split(typed(holder)).get(0),
        resolved.system().channelOf(holder),
        holder instanceof Pager pager
            ? TypeLimits.typeOf(pager).map(PagerType::getName)
            : Optional.empty());
  }

  List<String> writtenForNew(NewDeclaration declaration, Optional<Channel> channel) {
    Optional<String> type =
        Optional.of(declaration.get("type"))
            .filter(name -> !name.isEmpty() && MakeRegistry.entry(name).isEmpty());
    return split(declaration.get("addresses")).stream()
        .map(typed -> written(typed, this::usual, channel, type))
        .toList();
  }

  /**
   * The encoders whose {@code pages} a new address joins: those on its channel that page its format
   * already, or else the first that lists any or has nothing written. A console with no list pages
   * everyone as it is.
   */
  private List<Encoder> encodersFor(PagingSystem file, Optional<Channel> channel, String address) {
    List<Encoder> open =
        resolved.system().all(PagingSystem::getEncoders).stream()
            .filter(encoder -> edit.names().sees(encoder, file))
            .filter(encoder -> ChannelGuards.meet(resolved.system().channelOf(encoder), channel))
            .filter(
                encoder ->
                    !encoder.getPages().isEmpty()
                        || !(encoder instanceof GenericEncoder) && encoder.eContents().isEmpty())
            .toList();
    List<Encoder> alike =
        open.stream()
            .filter(
                encoder ->
                    formatsPaged
                        .computeIfAbsent(encoder, AddressEdits::formatsOf)
                        .contains(formatOf(address)))
            .toList();
    return alike.isEmpty() ? open.stream().limit(1).toList() : alike;
  }

  private static Set<String> formatsOf(Encoder encoder) {
    return encoder.getPages().stream()
        .flatMap(
            paged ->
                paged instanceof Callee holder
                    ? holder.getAddresses().stream()
                    : Stream.<Address>empty())
        .map(address -> formatOf(CodeResolver.formatOf(address).keyword()))
        .collect(Collectors.toSet());
  }

  /** Whatever sends two tones sends a long one too. */
  private static String formatOf(String address) {
    return address.split(" ")[0].replace("long-tone", "two-tone");
  }

  /** An address in full, from a capcode alone, two tones, or anything with {@code auto} in it. */
  private String written(
      String typed, Supplier<String> like, Optional<Channel> channel, Optional<String> type) {
    String text = typed.strip();
    Matcher tones = TONE_PAIR.matcher(text);
    if (tones.matches()) {
      return "two-tone " + tones.group(1) + " Hz " + tones.group(2) + " Hz";
    }
    if (text.matches("[A-Z]?\\d+")) {
      if (like.get().matches("two-tone (auto|\\d).*|long-tone \\d.*")) {
        throw new Refusal(
            "the capcode "
                + text
                + " needs its plan or format here, as in two-tone MotB "
                + text
                + "; or give both tones");
      }
      return like.get().replaceFirst("(?<=[ \"])([A-Z]?\\d+|auto)(?=$|\"| (?!Hz))", text);
    }
    if (!text.matches("(.* )?auto( .*)?")) {
      return text;
    }
    CodeRequest request =
        CodeRequests.of(
            edit.parsed(),
            text.equals("auto") ? like.get() : text,
            channel.map(Channel::getName),
            type);
    return assigner().assign(request, 1).stream()
        .findFirst()
        .orElseThrow(() -> new Refusal("there is no safe code left for " + text))
        .text();
  }

  private String usual() {
    usual = usual.or(() -> Optional.of(AddressChoices.usual(resolved)));
    return usual.orElseThrow();
  }

  private CodeAssigner assigner() {
    if (!CodeAssignment.isWhole(resolved)) {
      throw new Refusal(CodeAssignment.NOT_WHOLE);
    }
    assigner = assigner.or(() -> Optional.of(new CodeAssigner(resolved)));
    return assigner.orElseThrow();
  }

  private static List<String> split(String addresses) {
    return Stream.of(addresses.split(";"))
        .map(String::strip)
        .filter(text -> !text.isEmpty())
        .toList();
  }
}
