package org.tonebench.devices.console.jar;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.base.Refusal;
import org.tonebench.devices.console.panel.PanelEmulator;
import org.tonebench.runtime.panel.StationProfile;
import org.tonebench.signal.air.Transmission;
import org.tonebench.signal.runtime.RuntimeEncoder;

/**
 * A Runtime encoder whose audio comes from the classes in its jar, through the jar's public API.
 */
public final class JarEmulator extends PanelEmulator {
  private final EncoderJar jar;
  private final StationProfile profile;
  private final Object encoder;

  /** Runs the jar's code, which loads the encoder. */
  public JarEmulator(EncoderJar jar, StationProfile profile) {
    super(profile.panel());
    this.jar = jar;
    this.profile = profile;
    Object any =
        inJar(
            () ->
                jar.newClassLoader()
                    .loadClass(RuntimeEncoder.class.getName())
                    .getMethod("load")
                    .invoke(null));
    encoder =
        inJar(
            () ->
                any.getClass().getMethod("withEncoder", String.class).invoke(any, profile.name()));
  }

  @FunctionalInterface
  private interface JarCall {
    @Nullable
    Object run() throws ReflectiveOperationException;
  }

  /** Unlike other encoders, the jar makes the guard itself. */
  @Override
  public List<Transmission> dial(String keys, String message) {
    return super.dial(keys, message).stream().map(profile::guarded).toList();
  }

  @Override
  public Optional<OwnAudio> ownAudio(String keys, String message) {
    return Optional.of(rate -> samples(withoutPageKey(keys), message, rate));
  }

  private float[] samples(String keys, String message, int rate) {
    Class<?> api = encoder.getClass();
    Object atRate = inJar(() -> api.getMethod("withSampleRate", int.class).invoke(encoder, rate));
    Object audio =
        inJar(
            () -> api.getMethod("page", String.class, String.class).invoke(atRate, keys, message));
    return (float[]) inJar(() -> audio.getClass().getMethod("samples").invoke(audio));
  }

  private Object inJar(JarCall call) {
    try {
      return Objects.requireNonNull(call.run());
    } catch (ReflectiveOperationException | LinkageError e) {
      Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
      throw new Refusal(
          cause instanceof IllegalArgumentException refused
              ? jar.path() + ": " + refused.getMessage()
              : jar.path() + " does not run (" + cause + "); generate it again",
          e);
    }
  }
}
