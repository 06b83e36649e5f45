package org.tonebench.devices;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.devices.model15.Model15Family;
import org.tonebench.devices.model32.Model32Family;
import org.tonebench.model.system.Encoder;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.SystemPackage;

/** Every make that Tonebench knows. */
public final class Devices {
  private static final List<Device> ALL =
      Stream.of(Model15Family.MAKES, Model32Family.MAKES, Receivers.MAKES)
          .<Device>flatMap(List::stream)
          .toList();

  private Devices() {}

  public static List<Device> all() {
    return ALL;
  }

  public static List<EncoderDevice> encoders() {
    return ofKind(EncoderDevice.class).toList();
  }

  public static Optional<EncoderDevice> of(Encoder encoder) {
    return ofKind(EncoderDevice.class).filter(device -> device.describes(encoder)).findFirst();
  }

  /** Empty for a pager of no named make. */
  public static Optional<ReceiverDevice> of(Pager pager) {
    return pager.eClass() == SystemPackage.Literals.PAGER
        ? Optional.empty()
        : ofKind(ReceiverDevice.class).filter(device -> device.describes(pager)).findFirst();
  }

  private static <T extends Device> Stream<T> ofKind(Class<T> kind) {
    return ALL.stream().filter(kind::isInstance).map(kind::cast);
  }
}
