package org.tonebench.dsl.ide.form;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.EnglishText;
import org.tonebench.dsl.ide.edit.DeclarationKind;
import org.tonebench.dsl.ide.edit.EditedNames;
import org.tonebench.dsl.ide.edit.NewDeclaration;
import org.tonebench.dsl.ide.edit.SystemEdit;
import org.tonebench.dsl.ide.edit.TypedValues;
import org.tonebench.dsl.reading.QuotedStrings;
import org.tonebench.model.system.Pageable;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.text.SourceSyntax;

/**
 * Rows from a spreadsheet, written into the directory. Under a line of headings, each row changes
 * the row of its name or adds one. With no headings, the cells go over those at the cursor.
 */
public final class PastedRows {
  private static final Pattern CELL =
      Pattern.compile(
          "\\G(?:\"((?:[^\"]|\"\")*+)\"(?=[\\t\\r\\n]|\\z)|([^\\t\\r\\n]*+))(\\t|\\r\\n?|\\n|\\z)");

  private final SystemEdit edit;
  private final List<NewDeclaration> added = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();
  private final List<Runnable> changes = new ArrayList<>();
  private int changedRows;

  /** What the table shows, so that a cell which is pasted over itself changes nothing. */
  @FunctionalInterface
  public interface ShownCells {
    String at(String name, String heading);
  }

  private PastedRows(SystemEdit edit) {
    this.edit = edit;
  }

  /**
   * Adds the changes to an edit, and says in a sentence what they are.
   *
   * @param headings those of the table, from the cursor's column on
   * @param names those of the table's rows, from the cursor's on; further rows are new
   */
  public static String write(
      SystemEdit edit, String pasted, List<String> headings, List<String> names, ShownCells shown) {
    List<List<String>> rows = cellsOf(pasted);
    boolean headed =
        rows.size() > 1
            && rows.get(0).stream().flatMap(cell -> DirectoryColumn.headed(cell).stream()).count()
                >= Math.min(2, rows.get(0).size());
    List<String> columns = headed ? rows.remove(0) : headings;
    var paste = new PastedRows(edit);
    for (int at = 0; at < rows.size(); at++) {
      Map<DirectoryColumn, String> cells = new EnumMap<>(DirectoryColumn.class);
      String kind = "pager";
      for (int i = 0; i < Math.min(columns.size(), rows.get(at).size()); i++) {
        String cell = rows.get(at).get(i);
        DirectoryColumn.headed(columns.get(i)).ifPresent(column -> cells.put(column, cell));
        kind =
            columns.get(i).equalsIgnoreCase(DirectoryColumn.KIND) && !cell.isEmpty() ? cell : kind;
      }
      String name =
          headed
              ? cells.getOrDefault(DirectoryColumn.NAME, "")
              : at < names.size() ? names.get(at) : "";
      Optional<EObject> found = edit.parsed().resolved().find(name).map(PagingTarget::source);
      if (found.isPresent() && found.get() instanceof Pageable row) {
        cells
            .entrySet()
            .removeIf(cell -> cell.getValue().equals(shown.at(name, cell.getKey().heading())));
        paste.change(row, cells, at + 1);
      } else if (cells.values().stream().anyMatch(cell -> !cell.isEmpty())) {
        paste.add(kind, cells);
      }
    }
    return paste.finish();
  }

  private void change(Pageable row, Map<DirectoryColumn, String> cells, int line) {
    cells
        .entrySet()
        .removeIf(cell -> cell.getValue().isEmpty() && !cell.getKey().appliesTo(row.eClass()));
    changedRows += cells.isEmpty() ? 0 : 1;
    cells.forEach(
        (column, typed) ->
            // Names change first, so that the lists which follow are written with the new ones.
            changes.add(
                column == DirectoryColumn.NAME ? 0 : changes.size(),
                () -> {
                  try {
                    column.set(edit, row, typed);
                  } catch (Refusal refusal) {
                    throw new Refusal(
                        "row " + line + ", " + column.heading() + ": " + refusal.reason(), refusal);
                  }
                }));
  }

  private void add(String word, Map<DirectoryColumn, String> cells) {
    DeclarationKind kind =
        DeclarationKind.ofKeyword(word)
            .filter(known -> SystemPackage.Literals.PAGEABLE.isSuperTypeOf(known.type()))
            .orElseThrow(
                () -> new Refusal("the kind of a row is pager, group or stack, not " + word));
    Map<String, String> typed = new HashMap<>();
    cells.forEach(
        (column, cell) -> {
          // The directory shows in brackets the addresses that a pager has from its groups.
          boolean inherited = column == DirectoryColumn.ADDRESS && cell.startsWith("(");
          if (column.appliesTo(kind.type()) && !cell.isEmpty() && !inherited) {
            typed.put(column.keyFor(kind), cell);
          }
        });
    typed.computeIfAbsent("name", any -> EditedNames.unused(edit.parsed().root(), kind, taken));
    if (kind != DeclarationKind.STACK && !typed.containsKey(NewDeclaration.GROUPS)) {
      typed.putIfAbsent("addresses", "auto");
    }
    taken.add(typed.get("name"));
    added.add(new NewDeclaration(kind, typed));
  }

  private String finish() {
    for (NewDeclaration group :
        added.stream().filter(each -> each.kind() == DeclarationKind.GROUP).toList()) {
      added.stream()
          .filter(each -> each.kind() == DeclarationKind.PAGER)
          .forEach(pager -> joinNewGroup(pager, group));
    }
    edit.declare(added);
    changes.forEach(Runnable::run);
    return "Added " + EnglishText.count(added.size(), "row") + ", and changed " + changedRows + ".";
  }

  /** A new group lists its new members itself. */
  private static void joinNewGroup(NewDeclaration pager, NewDeclaration group) {
    List<String> groups = new ArrayList<>(TypedValues.items(pager.get(NewDeclaration.GROUPS)));
    if (groups.removeIf(name -> QuotedStrings.unquotedIfQuoted(name).equals(group.name()))) {
      pager.typed().put(NewDeclaration.GROUPS, String.join(", ", groups));
      Set<String> members = new LinkedHashSet<>(TypedValues.items(group.get("members")));
      members.add(SourceSyntax.name(pager.name()));
      group.typed().put("members", String.join(", ", members));
    }
  }

  /** Cells end at tabs. One with a line break is in quotes, and a leading ' marks a text. */
  private static List<List<String>> cellsOf(String pasted) {
    List<List<String>> rows = new ArrayList<>();
    List<String> row = new ArrayList<>();
    Matcher cell = CELL.matcher(pasted);
    while (cell.find() && (cell.start() < pasted.length() || !row.isEmpty())) {
      String text = cell.group(1) == null ? cell.group(2) : cell.group(1).replace("\"\"", "\"");
      row.add(SourceSyntax.oneLine(text).strip().replaceFirst("^'(?=[-=+@])", ""));
      if (!cell.group(3).equals("\t")) {
        rows.add(row);
        row = new ArrayList<>();
      }
    }
    return rows;
  }
}
