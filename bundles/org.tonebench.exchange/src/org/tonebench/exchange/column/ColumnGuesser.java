package org.tonebench.exchange.column;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.exchange.table.SheetTable;

/** Works out what each column holds, from its heading and, where that leaves doubt, its cells. */
final class ColumnGuesser {
  private static final int SAMPLE_ROWS = 5000;
  private static final Pattern CODE = Pattern.compile("(?s).*\\d[.,\\h'’]?\\d[.,\\h'’]?\\d.*");
  private static final Pattern TONES = Pattern.compile("(?i)(?:[^\\p{L}]|k?hz)*+");
  private static final Pattern PAIR = Pattern.compile(".*\\d{3}.*/.*\\d{3}.*");

  /** Ticks under these headings tell of the pager or its owner, and of no team. */
  private static final Pattern NO_TEAM =
      Pattern.compile(
          "(?i).*\\b((in)?active|aktiv|enabled?|charger|battery|clip|case|issued|returned|tested|checked|programmed|paid|signed|spare|lost|in (use|service)|ok|done|ignore|total)\\b.*|.*\\?");

  /** Fields whose headings are also the names of teams: Station, Team A, Group 2, Long. */
  private static final Set<ListField> LIKE_TEAM_NAMES =
      Set.of(
          ListField.TEAMS,
          ListField.TONES,
          ListField.TONE_A,
          ListField.TONE_B,
          ListField.LONG_TONE,
          ListField.AGENCY);

  private final SheetTable.SheetRow header;
  private final List<SheetTable.SheetRow> sample;
  private final Set<String> toneSets;
  private final Map<Integer, ColumnUse> uses = new TreeMap<>();

  /** {@code toneSets} are the keys of the names that the file's other tables give a code. */
  ColumnGuesser(SheetTable table, SheetTable.SheetRow header, Set<String> toneSets) {
    this.header = header;
    this.toneSets = toneSets;
    sample =
        table.rows().stream()
            .filter(row -> row.number() > header.number() && !row.cells().equals(header.cells()))
            .limit(SAMPLE_ROWS)
            .toList();
  }

  /** In the order of the columns. Those that the user has {@code given} stand. */
  List<ColumnUse> uses(List<ColumnUse> given) {
    given.forEach(use -> uses.put(use.column(), use));
    Set<ListField> settled = given.stream().map(ColumnUse::field).collect(Collectors.toSet());
    findTicks();
    List<Integer> likeliestFirst = new ArrayList<>(free());
    likeliestFirst.sort(
        Comparator.comparingInt(
            column ->
                ListField.named(header.cell(column))
                    .map(field -> field.rankOf(header.cell(column)))
                    .orElse(Integer.MAX_VALUE)));
    for (int column : likeliestFirst) {
      headed(column)
          .filter(use -> !settled.contains(use.field()))
          .ifPresent(use -> uses.put(column, use));
    }
    for (int column : free()) {
      QualifiedHeadings.read(column, header.cell(column))
          .map(use -> new ColumnUse(column, byCells(use.field(), column), use.slot()))
          .filter(use -> !settled.contains(use.field()))
          .filter(
              use -> !use.field().isAddress() || cells(column).anyMatch(CODE.asMatchPredicate()))
          .ifPresent(
              use ->
                  uses.put(
                      column,
                      isTaken(use) ? new ColumnUse(column, use.field(), "#" + column) : use));
    }
    dropIncompleteSlots();
    findNamedToneSets();
    return Stream.concat(given.stream(), uses.values().stream())
        .distinct()
        .sorted(Comparator.comparingInt(ColumnUse::column))
        .toList();
  }

  /** A heading that is a field's. The same heading again is a further address, team or channel. */
  private Optional<ColumnUse> headed(int column) {
    String heading = header.cell(column);
    return ListField.named(heading)
        .map(field -> byCells(field, column))
        .flatMap(
            field -> {
              List<ColumnUse> earlier =
                  uses.values().stream().filter(use -> use.field() == field).toList();
              boolean again =
                  field.isRepeatable()
                      && field != ListField.ADDRESS
                      && earlier.stream()
                          .allMatch(
                              use ->
                                  !field.describesAddress()
                                      || withoutNumber(header.cell(use.column()))
                                          .equals(withoutNumber(heading)));
              return earlier.isEmpty() || again
                  ? Optional.of(new ColumnUse(column, field, ColumnUse.nthSlot(earlier.size())))
                  : Optional.empty();
            });
  }

  private static String withoutNumber(String heading) {
    return ListField.key(heading.replaceAll("\\(.*\\)|\\d", ""));
  }

  /** Tone Set may head names or tones, and Tone 2 a whole pair. */
  private ListField byCells(ListField field, int column) {
    if (field == ListField.TONES
        && ListField.key(header.cell(column)).matches(".*(sets?|tones)\\d*")
        && mostly(
            column, cell -> !TONES.matcher(cell).matches() || !CODE.matcher(cell).matches())) {
      return ListField.TEAMS;
    }
    boolean half = field == ListField.TONE_A || field == ListField.TONE_B;
    return half && mostly(column, PAIR.asMatchPredicate()) ? ListField.TONES : field;
  }

  /** One column of ticks is a team only where its heading is known to be one. */
  private void findTicks() {
    List<Integer> ticked = free().stream().filter(this::holdsTicks).toList();
    List<Integer> likely =
        ticked.stream().filter(column -> !NO_TEAM.matcher(header.cell(column)).matches()).toList();
    for (int column : ticked) {
      if (toneSets.contains(CellLists.nameKey(header.cell(column)))
          || CODE.matcher(header.cell(column)).matches()
          || likely.size() > 1 && likely.contains(column)) {
        uses.put(column, new ColumnUse(column, ListField.TICKS, ""));
      }
    }
  }

  private boolean holdsTicks(int column) {
    String heading = header.cell(column);
    Optional<ListField> field =
        ListField.named(heading)
            .or(() -> QualifiedHeadings.read(column, heading).map(ColumnUse::field));
    if (!field.map(LIKE_TEAM_NAMES::contains).orElse(true)) {
      return false;
    }
    // The first rows of a grid may give each column's tones.
    List<String> marks = cells(column).filter(cell -> !CODE.matcher(cell).matches()).toList();
    long ticks = marks.stream().filter(cell -> CellLists.ticked(cell).orElse(false)).count();
    boolean numbers =
        marks.stream().anyMatch(cell -> cell.matches("[2-9]|\\d\\d"))
            || field.isPresent()
                && marks.stream().allMatch("1"::equals)
                && field.get() == ListField.AGENCY;
    long unclear = marks.stream().filter(cell -> CellLists.ticked(cell).isEmpty()).count();
    return ticks > 0 && ticks >= unclear && !numbers && cells(column).count() - marks.size() <= 2;
  }

  /** A column under any heading, such as Station, names teams if another table defines them. */
  private void findNamedToneSets() {
    for (int column = 0; column < header.cells().size() && !toneSets.isEmpty(); column++) {
      ColumnUse use = uses.get(column);
      if ((use == null || use.field() == ListField.AGENCY && has(ListField.NAME))
          && mostly(
              column,
              cell ->
                  CellLists.names(cell).stream()
                      .map(CellLists::nameKey)
                      .anyMatch(toneSets::contains))) {
        uses.put(column, new ColumnUse(column, ListField.TEAMS, ""));
      }
    }
  }

  /** A further slot needs an address, and both tones of a pair. */
  private void dropIncompleteSlots() {
    Map<String, Set<ListField>> slots =
        uses.values().stream()
            .collect(
                Collectors.groupingBy(
                    ColumnUse::slot, Collectors.mapping(ColumnUse::field, Collectors.toSet())));
    uses.values()
        .removeIf(
            use ->
                !use.slot().isEmpty()
                    && use.field().describesAddress()
                    && !ListField.makeAddress(slots.getOrDefault(use.slot(), Set.of())));
  }

  private boolean has(ListField field) {
    return uses.values().stream().anyMatch(use -> use.field() == field);
  }

  private boolean isTaken(ColumnUse wanted) {
    return uses.values().stream()
        .anyMatch(use -> use.field() == wanted.field() && use.slot().equals(wanted.slot()));
  }

  private List<Integer> free() {
    return IntStream.range(0, header.cells().size())
        .filter(column -> !uses.containsKey(column) && !header.cell(column).isEmpty())
        .boxed()
        .toList();
  }

  private boolean mostly(int column, Predicate<String> test) {
    List<String> filled = cells(column).filter(cell -> !CellNumbers.isNothing(cell)).toList();
    return 2 * filled.stream().filter(test).count() > filled.size();
  }

  private Stream<String> cells(int column) {
    return sample.stream().map(row -> row.cell(column)).filter(cell -> !cell.isEmpty());
  }
}
