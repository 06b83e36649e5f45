package org.tonebench.analysis.assign;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.tonebench.analysis.ResolvedSystem;
import org.tonebench.base.Refusal;
import org.tonebench.model.address.Address;
import org.tonebench.model.finding.TextEdit;
import org.tonebench.model.resolve.CodeResolver;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Callee;
import org.tonebench.model.system.PagingSystem;

/** Codes that are given out in one go, and the edits that write them into the main file. */
public final class CodeAssignment {
  /** The refusal for a system with an import that cannot be read. */
  public static final String NOT_WHOLE =
      "no code is known to be safe while an import cannot be read";

  private final ResolvedSystem resolved;
  private final CodeAssigner assigner;
  private final List<MovedSystem> twins = new ArrayList<>();
  private final List<AssignedCode> assignedCodes = new ArrayList<>();
  private final List<TextEdit> edits = new ArrayList<>();

  private record MovedSystem(WholeSystem system, CodeAssigner assigner, List<Address> autos) {}

  /** A code, and the pager or group that gets it. */
  public record AssignedCode(String name, SafeCode safeCode) {}

  /** Refuses a system with an import that cannot be read, since no code is known to be safe. */
  public CodeAssignment(ResolvedSystem resolved) {
    this(resolved, List.of());
  }

  /**
   * The same, for codes that must also be safe after a move.
   *
   * @param moved the same text read again, as {@link VocoderMove} makes it
   */
  public CodeAssignment(ResolvedSystem resolved, List<ResolvedSystem> moved) {
    if (!isWhole(resolved)) {
      throw new Refusal(NOT_WHOLE);
    }
    this.resolved = resolved;
    assigner = new CodeAssigner(resolved);
    moved.forEach(
        system ->
            twins.add(
                new MovedSystem(
                    system.system(),
                    new CodeAssigner(system),
                    CodeAssigner.autos(system.system()))));
  }

  /**
   * Gives a code to each {@code auto} of the main file.
   *
   * @return the names of those for whom there is none
   */
  public List<String> fillAutos() {
    List<String> left = new ArrayList<>();
    List<Address> autos = CodeAssigner.autos(resolved.system());
    for (int at = 0; at < autos.size(); at++) {
      Address address = autos.get(at);
      int place = at;
      if (WholeSystem.fileOf(address) == resolved.system().root()) {
        String name = ((Callee) address.eContainer()).getName();
        assigner
            .replace(
                address,
                others(address, twin -> CodeRequest.at(twin.system(), twin.autos().get(place))))
            .ifPresentOrElse(
                safeCode -> {
                  assignedCodes.add(new AssignedCode(name, safeCode));
                  edits.add(safeCode.replacing(address));
                },
                () -> left.add(name));
      }
    }
    return left;
  }

  /**
   * Adds pagers, named {@code stem} and a number.
   *
   * @return how many fit, up to {@code count}
   */
  public int addPagers(CodeRequest request, int count, String stem) {
    var pagers =
        new NewPagers(resolved, request.channel(), stem, request.types().stream().findFirst());
    List<String> declarations = new ArrayList<>();
    for (SafeCode safeCode :
        assigner.assign(
            request, count, others(request.like(), twin -> in(twin.system(), request)))) {
      String name = pagers.nextName();
      assignedCodes.add(new AssignedCode(name, safeCode));
      declarations.add(pagers.declaration(name, safeCode.text()));
    }
    if (!declarations.isEmpty()) {
      edits.add(new TextEdit.Append(String.join("\n\n", declarations)));
    }
    return declarations.size();
  }

  private OtherReadings others(Address like, Function<MovedSystem, CodeRequest> request) {
    if (!twins.isEmpty()
        && CodeSpace.of(resolved.system(), like)
            .example()
            .filter(entry -> entry.code().tones().isEmpty())
            .isPresent()) {
      throw new Refusal(
          "data does not pass a vocoder, so no "
              + CodeResolver.formatOf(like).keyword()
              + " code is safe on P25");
    }
    return new OtherReadings(
        twins.stream()
            .map(twin -> new OtherReadings.TwinRequest(twin.assigner(), request.apply(twin)))
            .toList());
  }

  /**
   * A request for a new pager, on the channel of another reading that stands where its own does.
   */
  private CodeRequest in(WholeSystem moved, CodeRequest request) {
    int place =
        request.channel().map(resolved.system().all(PagingSystem::getChannels)::indexOf).orElse(0);
    return new CodeRequest(
        request.like(),
        Optional.of(moved.all(PagingSystem::getChannels).get(place)),
        request.limits(),
        request.types());
  }

  /** Whether all its imports were read. */
  public static boolean isWhole(ResolvedSystem resolved) {
    return resolved.system().all(PagingSystem::getImports).stream()
        .allMatch(line -> WholeSystem.isLinked(line.getImported()));
  }

  public List<AssignedCode> assignedCodes() {
    return Collections.unmodifiableList(assignedCodes);
  }

  public List<TextEdit> edits() {
    return Collections.unmodifiableList(edits);
  }
}
