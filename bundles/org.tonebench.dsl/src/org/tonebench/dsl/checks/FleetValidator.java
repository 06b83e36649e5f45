package org.tonebench.dsl.checks;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.tonebench.base.text.EnglishText;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Channel;
import org.tonebench.model.system.Pageable;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.PagerType;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.format.PagingFormat;
import org.tonebench.signal.radio.PagingFormats;

/** Checks the figures of pager types, and the counts, numbers and channels of pagers. */
public class FleetValidator extends TopicValidator {
  private static final int LARGEST_COUNT = 100_000;

  @Check
  public void checkTypes(PagingSystem file) {
    for (PagerType type : file.getPagerTypes()) {
      List<String> formats = PagingFormats.all().stream().map(PagingFormat::keyword).toList();
      for (int at = 0; at < type.getFormats().size(); at++) {
        String format = type.getFormats().get(at);
        if (PagingFormats.find(format).isEmpty()) {
          report(
              TextFinding.BAD_VALUE,
              new ModelPlace(type, SystemPackage.Literals.PAGER_TYPE__FORMATS, at),
              "there is no format called " + format + "; use " + EnglishText.or(formats));
        }
      }
      atLeastOne(
          type, SystemPackage.Literals.PAGER_TYPE__CHANNEL_LIMIT, "a pager has at least 1 channel");
      atLeastOne(
          type,
          SystemPackage.Literals.PAGER_TYPE__ADDRESS_LIMIT,
          "a pager has room for at least 1 address");
      rising(
          type,
          SystemPackage.Literals.PAGER_TYPE__BAND_START,
          SystemPackage.Literals.PAGER_TYPE__BAND_END);
      rising(
          type,
          SystemPackage.Literals.PAGER_TYPE__LOWEST_TONE,
          SystemPackage.Literals.PAGER_TYPE__HIGHEST_TONE);
    }
  }

  @Check
  public void checkUnits(PagingSystem file) {
    for (Pager pager : file.getPagers()) {
      int count = WholeSystem.countOf(pager);
      if (count < 1 || count > LARGEST_COUNT) {
        report(
            TextFinding.BAD_VALUE,
            ModelPlace.of(pager, SystemPackage.Literals.PAGER__COUNT),
            "the count is 1 to " + LARGEST_COUNT + ", not " + count);
      }
      List<Channel> further = pager.getFurtherChannels();
      for (int at = 0; at < further.size(); at++) {
        Channel channel = further.get(at);
        if (WholeSystem.isLinked(channel)
            && (channel == pager.getChannel() || further.indexOf(channel) < at)) {
          report(
              TextFinding.SET_TWICE,
              new ModelPlace(pager, SystemPackage.Literals.PAGER__FURTHER_CHANNELS, at),
              pager.getName() + " is already on " + channel.getName());
        }
      }
    }
  }

  @Check
  public void checkNumbers(PagingSystem file) {
    for (EObject element : file.eContents()) {
      if (element instanceof Pageable called
          && called.getNumber() != null
          && called.getNumber().isBlank()) {
        report(
            TextFinding.BAD_VALUE,
            ModelPlace.of(called, SystemPackage.Literals.PAGEABLE__NUMBER),
            "a number cannot be empty");
      }
    }
  }

  private void atLeastOne(PagerType type, EAttribute limit, String message) {
    if (type.eGet(limit) instanceof Integer room && room < 1) {
      report(TextFinding.BAD_VALUE, ModelPlace.of(type, limit), message);
    }
  }

  private void rising(PagerType type, EAttribute start, EAttribute end) {
    if (type.eGet(start) instanceof Frequency low
        && type.eGet(end) instanceof Frequency high
        && low.compareTo(high) > 0) {
      report(
          TextFinding.BAD_VALUE,
          ModelPlace.of(type, start),
          "write the lower end first: " + high + " to " + low);
    }
  }
}
