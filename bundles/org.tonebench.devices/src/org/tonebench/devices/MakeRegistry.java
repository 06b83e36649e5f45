package org.tonebench.devices;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonebench.model.system.Encoder;
import org.tonebench.model.system.Pager;
import org.tonebench.model.system.SystemPackage;

/** Every make that Tonebench knows. */
public final class MakeRegistry {
  private static final List<DeviceMake> ALL =
      ExtensionPoints.create("org.tonebench.devices.makes", Object.class).stream()
          .<DeviceMake>flatMap(
              found ->
                  found instanceof MakeFamily family
                      ? family.makes().stream()
                      : Stream.of((DeviceMake) found))
          .toList();

  private MakeRegistry() {}

  public static List<DeviceMake> all() {
    return ALL;
  }

  public static List<EncoderMake> encoders() {
    return ofKind(EncoderMake.class).toList();
  }

  public static Optional<EncoderMake> of(Encoder encoder) {
    return ofKind(EncoderMake.class).filter(device -> device.describes(encoder)).findFirst();
  }

  /** Empty for a pager of no named make. */
  public static Optional<ReceiverMake> of(Pager pager) {
    return pager.eClass() == SystemPackage.Literals.PAGER
        ? Optional.empty()
        : ofKind(ReceiverMake.class).filter(device -> device.describes(pager)).findFirst();
  }

  private static <T extends DeviceMake> Stream<T> ofKind(Class<T> kind) {
    return ALL.stream().filter(kind::isInstance).map(kind::cast);
  }
}
