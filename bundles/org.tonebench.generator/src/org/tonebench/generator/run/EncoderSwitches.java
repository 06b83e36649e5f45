package org.tonebench.generator.run;

import java.util.List;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.devices.dip.DipPositions;
import org.tonebench.generator.DipSwitchBank;
import org.tonebench.model.dip.DipField;
import org.tonebench.model.dip.DipOption;

/** An encoder's DIP switches in the types of the generator API. */
record EncoderSwitches(DipPositions set) implements DipSwitchBank {
  static List<DipSwitchBank> of(EncoderConfiguration configuration) {
    return configuration.switches().stream().<DipSwitchBank>map(EncoderSwitches::new).toList();
  }

  @Override
  public String positions() {
    return set.positions();
  }

  @Override
  public int packageSize() {
    return set.bank().getPackageSize();
  }

  @Override
  public List<DipSwitchField> fields() {
    return set.bank().getFields().stream().map(this::shown).toList();
  }

  private DipSwitchField shown(DipField field) {
    DipOption option = set.optionOf(field);
    return new ChosenField(
        field.getName(),
        field.getLabel(),
        List.copyOf(field.getSwitches()),
        option.getPositions(),
        option.getMeaning());
  }

  private record ChosenField(
      String name, String label, List<Integer> switches, String positions, String meaning)
      implements DipSwitchField {}
}
