package org.tonebench.dsl.ide.edit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.base.Refusal;
import org.tonebench.dsl.checks.TextPlaces;
import org.tonebench.dsl.ide.tokens.TextSpan;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Callee;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.OnChannel;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.SystemPackage;

/** Writes new declarations into the main file, each after the last of its kind and in its style. */
final class DeclarationWriter {
  private final SystemEdit edit;
  private final PagingSystem root;
  private final WholeSystem system;
  private final Map<DeclarationKind, Optional<TextSpan>> lastOfKind =
      new EnumMap<>(DeclarationKind.class);

  DeclarationWriter(SystemEdit edit) {
    this.edit = edit;
    root = edit.parsed().root();
    system = edit.parsed().resolved().system();
  }

  void write(NewDeclaration declaration) {
    DeclarationKind kind = declaration.kind();
    FileEdit file = edit.fileOf(root);
    Optional<TextSpan> last =
        lastOfKind.computeIfAbsent(
            kind,
            any ->
                any.in(root).stream().reduce((a, b) -> b).map(TextPlaces::whole).map(TextSpan::of));
    Optional<Channel> channel = channelOf(declaration);
    List<String> head = new ArrayList<>(List.of(kind.keyword()));
    List<String> body = new ArrayList<>();
    List<String> addresses = edit.addresses().writtenForNew(declaration, channel);
    for (GrammarClause clause : GrammarClauses.of(kind.type())) {
      if (clause.feature() == SystemPackage.Literals.CALLEE__ADDRESSES) {
        body.addAll(addresses);
      } else {
        clauseText(declaration, clause, channel).ifPresent((clause.braced() ? body : head)::add);
      }
    }
    String text = String.join(" ", head);
    if (kind != DeclarationKind.EXPECTATION) {
      text +=
          body.isEmpty()
              ? " { }"
              : last.filter(file::spansLines).isPresent()
                  ? " {\n  " + String.join("\n  ", body) + "\n}"
                  : " { " + String.join("  ", body) + " }";
    }
    ClauseWriter.requireSyntax(text, text, 1);
    if (last.isPresent()) {
      file.addAfter(last.get(), text);
    } else {
      file.append(text);
    }
    link(declaration, channel, addresses);
  }

  private Optional<String> clauseText(
      NewDeclaration declaration, GrammarClause clause, Optional<Channel> channel) {
    String feature = clause.feature().getName();
    String value = edit.written(root, clause, declaration.get(feature));
    if (value.isEmpty() && feature.equals("channel") && system.channelsOpenTo(root).size() > 1) {
      value = edit.names().writtenIn(root, channel.orElseThrow());
    }
    if (feature.equals("alerts")) {
      return Optional.of("alerts " + (value.isEmpty() ? "nobody" : value));
    }
    boolean needed =
        clause.place() == GrammarClause.ClausePlace.REQUIRED || feature.equals("frequency");
    if (value.isEmpty() && needed) {
      throw new Refusal("the " + declaration.kind().noun() + " needs its " + clause.word());
    }
    return Optional.of(feature.equals("keys") ? "dial " + value : value)
        .filter(text -> !text.isEmpty())
        .map(clause::with);
  }

  /** The first that is named, or else that of its first member or group, or else the first. */
  private Optional<Channel> channelOf(NewDeclaration declaration) {
    return first(declaration, "channel", Channel.class, SystemPackage.Literals.CHANNEL)
        .or(
            () ->
                Stream.of("members", NewDeclaration.GROUPS, "pages")
                    .flatMap(
                        list ->
                            first(declaration, list, Callee.class, SystemPackage.Literals.CALLEE)
                                .stream())
                    .findFirst()
                    .flatMap(system::channelOf)
                    .filter(system.channelsOpenTo(root)::contains))
        .or(() -> system.channelsOpenTo(root).stream().findFirst());
  }

  private <T> Optional<T> first(
      NewDeclaration declaration, String list, Class<T> kind, EClass type) {
    return TypedValues.items(declaration.get(list)).stream()
        .findFirst()
        .flatMap(name -> EditedNames.find(root, type, name))
        .map(kind::cast);
  }

  /** Makes the changes elsewhere that a declaration calls for. */
  private void link(NewDeclaration declaration, Optional<Channel> channel, List<String> addresses) {
    for (String name : TypedValues.items(declaration.get(NewDeclaration.GROUPS))) {
      EObject group =
          EditedNames.find(root, SystemPackage.Literals.GROUP, name)
              .orElseThrow(() -> new Refusal("there is no group called " + name));
      edit.list(group, SystemPackage.Literals.GROUP__MEMBERS)
          .add(edit.names().newNameIn(group, declaration.name()));
    }
    if (!addresses.isEmpty()) {
      edit.addresses().joinEncoders(declaration.name(), channel, addresses.get(0));
    }
    if (declaration.kind() == DeclarationKind.CHANNEL && system.channelsOpenTo(root).size() == 1) {
      nameOnlyChannel(system.channelsOpenTo(root).get(0));
    }
  }

  /** What was on the only channel without saying so must say it once there are two. */
  private void nameOnlyChannel(Channel only) {
    for (EObject element : root.eContents()) {
      if (element instanceof OnChannel placed
          && placed.getChannel() == null
          && placed.eContents().stream()
              .noneMatch(part -> part.eCrossReferences().contains(only))) {
        edit.list(placed, SystemPackage.Literals.ON_CHANNEL__CHANNEL)
            .add(edit.names().writtenIn(root, only));
      }
    }
  }
}
