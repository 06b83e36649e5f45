package org.tonebench.recording;

import net.sourceforge.jaad.aac.AACDecoderConfig;
import net.sourceforge.jaad.aac.AACException;
import net.sourceforge.jaad.aac.Decoder;
import net.sourceforge.jaad.aac.SampleBuffer;
import net.sourceforge.jaad.aac.filterbank.FilterBank;
import net.sourceforge.jaad.aac.syntax.BitStream;
import net.sourceforge.jaad.aac.syntax.ICSInfo.WindowSequence;
import net.sourceforge.jaad.aac.syntax.SyntacticElements;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * JCodec's AAC decoder, put together from its parts to get round a fault. Its noise generator runs
 * down to zero, so a band that is coded as noise becomes NaN and silences its whole frame. Here
 * only that band is left out.
 */
final class AacFrameDecoder {
  private final SyntacticElements elements;
  private final FilterBank filterBank;

  AacFrameDecoder(byte[] configuration) throws AACException {
    AACDecoderConfig config = AACDecoderConfig.parseMP4DecoderSpecificInfo(configuration);
    if (!Decoder.canDecode(config.getProfile())) {
      throw new AACException("unsupported profile");
    }
    elements = new SyntacticElements(config);
    filterBank = new FiniteFilterBank(config);
  }

  void decodeFrame(byte[] frame, SampleBuffer into) throws AACException {
    elements.startNewFrame();
    elements.decode(BitStream.createBitStream(frame));
    elements.process(filterBank);
    elements.sendToOutput(into);
  }

  @NonNullByDefault({})
  private static final class FiniteFilterBank extends FilterBank {
    FiniteFilterBank(AACDecoderConfig config) throws AACException {
      super(config.isSmallFrameUsed(), config.getChannelConfiguration().getChannelCount());
    }

    @Override
    public void process(
        WindowSequence sequence,
        int shape,
        int lastShape,
        float[] spectrum,
        float[] out,
        int channel) {
      for (int i = 0; i < spectrum.length; i++) {
        spectrum[i] = Float.isFinite(spectrum[i]) ? spectrum[i] : 0;
      }
      super.process(sequence, shape, lastShape, spectrum, out, channel);
    }
  }
}
