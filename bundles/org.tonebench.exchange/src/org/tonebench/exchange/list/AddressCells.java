package org.tonebench.exchange.list;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonebench.base.Refusal;
import org.tonebench.base.text.SpellingHints;
import org.tonebench.exchange.ExchangeNote;
import org.tonebench.exchange.column.CellNumbers;
import org.tonebench.exchange.column.ListField;
import org.tonebench.exchange.draft.ImportedAddress;
import org.tonebench.exchange.draft.SystemDraft;
import org.tonebench.exchange.draft.UntrustedText;
import org.tonebench.model.catalog.CatalogEntry;
import org.tonebench.model.catalog.ToneGroup;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.format.AddressRules.AddressPart;
import org.tonebench.signal.format.PagingFormat;
import org.tonebench.signal.radio.PagingFormats;
import org.tonebench.signal.twotone.TimedCode;

/**
 * Puts a row's address together, from an address in the language, a capcode with its plan or
 * format, or tones.
 */
record AddressCells(ToneCells tones) {

  /** Formats whose codes look like RICs, and are none. */
  private static final Pattern FOREIGN =
      Pattern.compile("(?i)\\b((re)?flex|ermes|multitone|mdc|p25|dmr|tetra|nxdn)(?![a-z])");

  private static final Pattern CODE =
      Pattern.compile("[\\dA-Da-d*#]*+(?<![A-Da-d]{3})|\\d[\\d., '’]*+|'\\d++");

  /** Any format's bit rate, which a list may write after the format's name. */
  private static final String ANY_RATE =
      PagingFormats.all().stream()
          .flatMap(format -> format.bauds().stream())
          .map(String::valueOf)
          .collect(Collectors.joining("|", "(", ")"));

  private static final Pattern WITH_FUNCTION_LETTER = Pattern.compile("(\\d+) ?([A-Da-d])");

  List<ImportedAddress> of(ListRow line) {
    List<Frequency> stated = tones.of(line);
    List<String> written = UntrustedText.split(line.get(ListField.ADDRESS), ';');
    // Beside tones, a column headed Address may well be a street's.
    if (!written.isEmpty()
        && formatNamed(written.get(0).split(" ")[0])
            .filter(
                format ->
                    stated.isEmpty()
                        || format.addressParts().contains(AddressPart.CHART)
                        || written.get(0).matches("\\S+ \"?\\d{3}.*"))
            .isPresent()) {
      return IntStream.range(0, written.size())
          .<ImportedAddress>mapToObj(
              i ->
                  new ImportedAddress.WrittenAddress(
                      spelt(written.get(i)), i == 0 ? stated : List.of()))
          .toList();
    }
    String named = line.get(ListField.FORMAT);
    if (stated.isEmpty() && FOREIGN.matcher(named).find()) {
      throw new Refusal(SystemDraft.excerpt(named) + " is not a format that Tonebench has");
    }
    List<ImportedAddress> addresses = new ArrayList<>();
    String code =
        line.get(ListField.CAPCODE).isEmpty() && stated.isEmpty()
            ? line.get(ListField.ADDRESS)
            : line.get(ListField.CAPCODE);
    Optional<String> coded =
        Optional.of(code)
            .filter(text -> !ListField.key(text).isEmpty())
            .flatMap(text -> coded(line, text, !stated.isEmpty()));
    if (coded.isPresent()) {
      addresses.add(new ImportedAddress.WrittenAddress(coded.get(), stated));
    } else if (!stated.isEmpty()) {
      addresses.add(new ImportedAddress.ToneAddress(stated, timing(line), code, false));
    }
    tones
        .further(line)
        .ifPresent(
            tone ->
                addresses.add(
                    new ImportedAddress.ToneAddress(List.of(tone), timing(line), "", false)));
    line.value(ListField.RIC)
        .ifPresent(
            ric ->
                addresses.add(
                    new ImportedAddress.WrittenAddress(
                        composed(line, ListField.RIC.format(), "", ric))));
    inSeries(line, ListField.DTMF, "").ifPresent(addresses::add);
    inSeries(line, ListField.ZVEI, "ZVEI1").ifPresent(addresses::add);
    return addresses;
  }

  /** Whether a cell names a format or a plan, be it one that Tonebench lacks. */
  static boolean namesFormat(String cell) {
    return FOREIGN.matcher(cell).find()
        || formatNamed(cell).or(() -> formatNamed(cell.replaceFirst(" ?\\d+$", ""))).isPresent()
        || chart(cell).isPresent()
        || PagingFormats.all().stream().anyMatch(format -> format.findSeries(cell).isPresent());
  }

  /** A note for a row whose tones were used, though its code looks like a RIC. */
  static Optional<ExchangeNote> unusedRic(List<ImportedAddress> addresses) {
    return addresses.stream()
        .flatMap(
            address ->
                address instanceof ImportedAddress.ToneAddress tones
                    ? Stream.of(tones.digits())
                    : Stream.empty())
        .filter(AddressCells::isRic)
        .findFirst()
        .map(
            code ->
                ExchangeNote.warning(
                    "its tones were used, and not the code "
                        + code
                        + "; head that column RIC for both"));
  }

  private static boolean isRic(String code) {
    return CellNumbers.digits(code)
        .matches("\\d{" + ListField.RIC.format().capcodeWidth() + "}[A-Da-d]?");
  }

  /**
   * The address of a capcode cell. Empty where its plan or format is unknown and the row has tones
   * to use instead.
   */
  private static Optional<String> coded(ListRow line, String cell, boolean hasTones) {
    String code = cell;
    String plan = line.get(ListField.PLAN);
    if (!CODE.matcher(cell).matches() && cell.contains(" ")) {
      if (formatNamed(cell.split(" ")[0]).isPresent()) {
        return Optional.of(spelt(cell));
      }
      plan = cell.substring(0, cell.lastIndexOf(' '));
      code = cell.substring(cell.lastIndexOf(' ') + 1);
    }
    String named = line.get(ListField.FORMAT);
    Optional<PagingFormat> format =
        formatNamed(named).or(() -> formatNamed(named.replaceFirst(" ?" + ANY_RATE + "$", "")));
    String chart = plan.isEmpty() && format.isEmpty() ? named : plan;
    Optional<String> charted = chart(chart).or(() -> lettered(planKey(line.get(ListField.PLAN))));

    if (format.isPresent() && !format.get().addressParts().contains(AddressPart.CHART)) {
      return Optional.of(
          composed(line, format.get(), format.get().findSeries(plan).orElse(""), code));
    }
    for (PagingFormat known : PagingFormats.all()) {
      Optional<String> series = known.findSeries(chart);
      if (series.isPresent()) {
        return Optional.of(composed(line, known, series.get(), code));
      }
    }
    if (charted.isPresent()) {
      return Optional.of(
          composed(
              line,
              format.orElse(PagingFormats.named(TimedCode.keywordFor(2))),
              charted.get(),
              code));
    }
    if (formatNamed(plan).isPresent()) {
      return Optional.of(composed(line, formatNamed(plan).get(), "", code));
    }
    if (hasTones) {
      return Optional.empty();
    }
    if (plan.isEmpty() && format.equals(Optional.of(ListField.ZVEI.format()))) {
      throw new Refusal(
          "a 5-tone code needs its series: add a Series column, or give one for all, as in --set series=ZVEI1");
    }
    if (plan.isEmpty() && format.isEmpty() && isRic(code)) {
      return Optional.of(composed(line, ListField.RIC.format(), "", code));
    }
    throw new Refusal(
        plan.isEmpty()
            ? "the code "
                + SystemDraft.excerpt(code)
                + " needs its plan or format: add a Plan column, or give one for all, as in --set plan=MotB or --set format=pocsag"
            : SystemDraft.excerpt(plan)
                + " is not a code plan, two tone groups or a 5-tone series"
                + SpellingHints.hint(
                    plan,
                    BuiltInCatalog.catalog().getCodePlans().stream()
                        .map(CatalogEntry::getName)
                        .toList()));
  }

  private static String composed(ListRow line, PagingFormat format, String chart, String cell) {
    Set<AddressPart> parts = format.addressParts();
    String code = CellNumbers.digits(cell);
    // Zero is not "none" here, but a mistake that the check explains.
    String function =
        line.get(ListField.FUNCTION).matches(".*\\d.*")
                || line.value(ListField.FUNCTION).isPresent()
            ? CellNumbers.digits(line.get(ListField.FUNCTION))
            : "";
    Matcher lettered = WITH_FUNCTION_LETTER.matcher(code);
    if (parts.contains(AddressPart.FUNCTION_LETTER) && lettered.matches()) {
      code = lettered.group(1);
      function = lettered.group(2).toUpperCase(Locale.ROOT);
    }
    boolean auto = code.equalsIgnoreCase("auto");
    code = auto ? "auto" : code;
    if (!auto && !code.matches(format.highestCapcode().isPresent() ? "\\d+" : "[-\\w*#]+")) {
      throw new Refusal(SystemDraft.excerpt(cell) + " is not a " + format.capcodeName());
    }
    // With two tone groups in place of a plan, a capcode has one digit for each tone.
    int width =
        parts.contains(AddressPart.TIMING) && chart.contains(" ") ? 2 : format.capcodeWidth();
    code = code.matches("\\d+") ? "0".repeat(Math.max(0, width - code.length())) + code : code;
    var text = new StringJoiner(" ").add(format.keyword());
    Stream.of(chart, format.quotesCapcode() && !auto ? SourceSyntax.quoted(code) : code)
        .filter(word -> !word.isEmpty())
        .forEach(text::add);
    if (parts.contains(AddressPart.FUNCTION) && !function.isEmpty()) {
      text.add("function " + function);
    }
    String baud = format.bauds().isEmpty() ? "" : baud(line, format);
    if (!baud.isEmpty()) {
      text.add("baud " + baud);
    }
    if (parts.contains(AddressPart.DISPLAY)) {
      line.value(ListField.DISPLAY)
          .ifPresent(display -> text.add(display.toLowerCase(Locale.ROOT)));
    }
    if (parts.contains(AddressPart.TIMING) && !timing(line).isEmpty()) {
      text.add("timing " + timing(line));
    }
    return text.toString();
  }

  /** A Type column may name the pager's model instead, whose digits are no rate. */
  private static String baud(ListRow line, PagingFormat format) {
    if (line.value(ListField.BAUD).isPresent()) {
      return CellNumbers.digits(line.get(ListField.BAUD)).replaceAll("\\D", "");
    }
    Matcher rate =
        Pattern.compile(
                "(?i)(?<=" + format.keyword() + "\\D?)(?<!\\d)\\d+|\\b" + ANY_RATE + "(?!\\d)")
            .matcher(line.get(ListField.FORMAT));
    return rate.find() ? rate.group() : "";
  }

  /** A plan, or two tone groups, as the language names them. */
  private static Optional<String> chart(String cell) {
    String key = planKey(cell);
    List<ToneGroup> groups = BuiltInCatalog.catalog().getToneGroups();
    return named(BuiltInCatalog.catalog().getCodePlans(), key)
        .or(
            () ->
                groups.stream()
                    .map(CatalogEntry::getName)
                    .filter(first -> key.regionMatches(true, 0, first, 0, first.length()))
                    .flatMap(
                        first ->
                            named(groups, key.substring(first.length()))
                                .map(second -> first + " " + second)
                                .stream())
                    .findFirst());
  }

  private static String planKey(String cell) {
    return ListField.key(cell).replace("motorola", "mot").replaceAll("(code)?plan", "");
  }

  /** The plan with this letter, unless both makers have one. */
  private static Optional<String> lettered(String letter) {
    List<String> plans =
        Stream.of("mot", "ge")
            .flatMap(
                maker -> named(BuiltInCatalog.catalog().getCodePlans(), maker + letter).stream())
            .toList();
    return plans.size() == 1 ? Optional.of(plans.get(0)) : Optional.empty();
  }

  private static String timing(ListRow line) {
    return line.value(ListField.TIMING)
        .map(
            cell ->
                named(BuiltInCatalog.catalog().getTimings(), ListField.key(cell))
                    .orElse(SourceSyntax.catalogName(cell)))
        .orElse("");
  }

  private static Optional<String> named(List<? extends CatalogEntry> entries, String key) {
    return entries.stream().map(CatalogEntry::getName).filter(key::equalsIgnoreCase).findFirst();
  }

  /** An address in the language, whose keywords a spreadsheet may have put in capitals. */
  private static String spelt(String address) {
    String[] words = address.split(" ", 2);
    String rest =
        words.length == 1
            ? ""
            : " "
                + Pattern.compile(
                        "(?i)\"[^\"]*\"|\\b(function|baud|numeric|alpha|timing|preamble|diagonal|first|second|fast|slow)(?= |$)")
                    .matcher(words[1])
                    .replaceAll(
                        word ->
                            Matcher.quoteReplacement(
                                word.group(1) == null
                                    ? word.group()
                                    : word.group().toLowerCase(Locale.ROOT)));
    return formatNamed(words[0]).map(PagingFormat::keyword).orElse(words[0]) + rest;
  }

  private static Optional<PagingFormat> formatNamed(String word) {
    String key = ListField.key(word);
    return PagingFormats.all().stream()
        .filter(
            format -> ListField.key(format.keyword()).equals(key) || format.aliases().contains(key))
        .findFirst();
  }

  /** The address in a column of one format's codes, in the series that the row names, if any. */
  private static Optional<ImportedAddress> inSeries(ListRow line, ListField column, String usual) {
    String series =
        Stream.of(ListField.PLAN, ListField.FORMAT)
            .flatMap(field -> column.format().findSeries(line.get(field)).stream())
            .findFirst()
            .orElse(usual);
    return line.value(column)
        .map(
            code ->
                new ImportedAddress.WrittenAddress(composed(line, column.format(), series, code)));
  }
}
