package org.tonebench.generator.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.tonebench.devices.EncoderConfiguration;
import org.tonebench.generator.DesignedEncoder;
import org.tonebench.generator.DipSwitchBank;
import org.tonebench.generator.DtmfProgram;

/** Shows an encoder's configuration through the generator API. */
record EncoderAdapter(String name, String label, EncoderConfiguration configuration)
    implements DesignedEncoder {
  @Override
  public String make() {
    return configuration.device().make();
  }

  @Override
  public String makeTitle() {
    return configuration.device().title();
  }

  @Override
  public Map<String, String> textFiles() {
    Map<String, String> files = new TreeMap<>(configuration.files());
    files.keySet().removeAll(EncoderProgram.fileNames(configuration));
    return files;
  }

  @Override
  public List<DipSwitchBank> switchBanks() {
    return EncoderSwitches.of(configuration);
  }

  @Override
  public Optional<DtmfProgram> dtmfProgram() {
    return EncoderProgram.of(configuration);
  }
}
