package org.tonebench.dsl.reading;

import com.google.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.tonebench.base.Decimals;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.devices.MakeRegistry;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.Decibels;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;

/** Turns words into names, numbers and quantities. */
@Singleton
@NonNullByDefault({})
public class PagingValueConverters extends AbstractDeclarativeValueConverterService {
  private static final int MOST_DIGITS = 9;
  private static final Pattern SMALL = Pattern.compile("0*\\d{0," + MOST_DIGITS + "}(\\.\\d+)?");

  @ValueConverter(rule = "STRING")
  public IValueConverter<String> string() {
    return new TextConverter<>(QuotedStrings::unquotedIfQuoted, SourceSyntax::quoted);
  }

  @ValueConverter(rule = "Name")
  public IValueConverter<String> name() {
    return new TextConverter<>(QuotedStrings::unquotedIfQuoted, SourceSyntax::name);
  }

  @ValueConverter(rule = "CatalogName")
  public IValueConverter<String> catalogName() {
    return new TextConverter<>(QuotedStrings::unquotedIfQuoted, SourceSyntax::catalogName);
  }

  @ValueConverter(rule = "TypeName")
  public IValueConverter<String> typeName() {
    return new TextConverter<>(text -> text, name -> name);
  }

  @ValueConverter(rule = "MakeName")
  public IValueConverter<String> makeName() {
    return new TextConverter<>(PagingValueConverters::installedMake, name -> name);
  }

  @ValueConverter(rule = "SettingValue")
  public IValueConverter<String> settingValue() {
    return new TextConverter<>(text -> text.replaceFirst("^- ", "-"), text -> text);
  }

  @ValueConverter(rule = "Keys")
  public IValueConverter<String> keys() {
    return new TextConverter<>(QuotedStrings::unquotedIfQuoted, SourceSyntax::keys);
  }

  @ValueConverter(rule = "Frequency")
  public IValueConverter<Frequency> frequency() {
    return new TextConverter<>(Frequency::valueOf, Frequency::toString);
  }

  @ValueConverter(rule = "Duration")
  public IValueConverter<Duration> duration() {
    return new TextConverter<>(PagingValueConverters::time, Durations::text);
  }

  @ValueConverter(rule = "Percent")
  public IValueConverter<Tolerance> percent() {
    return new TextConverter<>(Tolerance::valueOf, Tolerance::toString);
  }

  @ValueConverter(rule = "Decibels")
  public IValueConverter<Decibels> decibels() {
    return new TextConverter<>(Decibels::valueOf, Decibels::toString);
  }

  @ValueConverter(rule = "Count")
  public IValueConverter<Integer> count() {
    return new TextConverter<>(text -> Integer.valueOf(small(text)), String::valueOf);
  }

  @ValueConverter(rule = "Number")
  public IValueConverter<Double> number() {
    return new TextConverter<>(
        text -> Double.valueOf(small(text)), value -> Decimals.text(value, 0, MOST_DIGITS));
  }

  @ValueConverter(rule = "OnOff")
  public IValueConverter<Boolean> onOff() {
    return new TextConverter<>("on"::equals, on -> on ? "on" : "off");
  }

  /** An unknown make is a fault of syntax, so that nothing runs without that encoder. */
  private static String installedMake(String name) {
    if (!MakeRegistry.genericEncoderNames().contains(name)) {
      throw new Refusal("there is no make called " + name);
    }
    return name;
  }

  private static Duration time(String text) {
    Duration time = Durations.parse(text);
    if (time.compareTo(Duration.ofDays(1)) > 0) {
      throw new Refusal("this time is too long; the limit is 24 h");
    }
    return time;
  }

  private static String small(String number) {
    if (!SMALL.matcher(number).matches()) {
      throw new Refusal("this number is too large; the limit is " + MOST_DIGITS + " digits");
    }
    return number;
  }

  private record TextConverter<T>(Function<String, T> read, Function<T, String> write)
      implements IValueConverter<T> {
    @Override
    public T toValue(String text, INode node) {
      try {
        // There is no text after a syntax error, which has its own message.
        return Optional.ofNullable(text)
            .filter(written -> !written.isEmpty())
            .map(read)
            .orElse(null);
      } catch (Refusal refusal) {
        throw new ValueConverterException(refusal.reason(), node, null);
      }
    }

    @Override
    public String toString(T value) {
      return write.apply(value);
    }
  }
}
