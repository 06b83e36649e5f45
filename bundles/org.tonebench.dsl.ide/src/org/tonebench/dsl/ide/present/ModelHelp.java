package org.tonebench.dsl.ide.present;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.nodemodel.INode;
import org.tonebench.analysis.PagingTarget;
import org.tonebench.base.Durations;
import org.tonebench.model.address.AddressPackage;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.path.AudioFilter;
import org.tonebench.signal.path.RadioPath;

/** What the Ecore says about a class, a feature or a word. Hover, completion and forms show it. */
public final class ModelHelp {
  /** The annotation that has a feature's range in words, and the unit of a bare number. */
  private static final String FORM = "urn:tonebench:form";

  private static final Map<EStructuralFeature, Object> DEFAULTS =
      Map.of(
          SystemPackage.Literals.DECODER_LIMITS__TOLERANCE,
          DecoderTolerances.DEFAULT.tolerance(),
          SystemPackage.Literals.DECODER_LIMITS__TONE_SHARE,
          new Tolerance(DecoderTolerances.DEFAULT.toneShare() * 100),
          SystemPackage.Literals.DECODER_LIMITS__GAP_SLACK,
          Durations.text(DecoderTolerances.DEFAULT.gapSlack()),
          SystemPackage.Literals.CHANNEL_PATH__HIGH_PASS_ORDER,
          AudioFilter.HighPass.USUAL_ORDER,
          SystemPackage.Literals.CHANNEL_PATH__LOW_PASS_ORDER,
          AudioFilter.LowPass.USUAL_ORDER,
          SystemPackage.Literals.CHANNEL_PATH__NOTCH_WIDTH,
          AudioFilter.NotchFilter.USUAL_WIDTH,
          SystemPackage.Literals.CHANNEL_PATH__LOSS_LIMIT,
          RadioPath.USUAL_LOSS_LIMIT,
          SystemPackage.Literals.PAGER__COUNT,
          1,
          SystemPackage.Literals.STACK__GAP,
          Durations.text(PagingTarget.DEFAULT_GAP),
          AddressPackage.Literals.TIMED_ADDRESS__TIMING,
          BuiltInCatalog.defaultTiming().getName());

  private ModelHelp() {}

  /** Empty text where there is none. A class with none has that of its nearest supertype. */
  public static String documentation(EModelElement element) {
    // To a user, an encoder of any class is just an encoder.
    boolean encoder =
        element instanceof EClass kind && SystemPackage.Literals.ENCODER.isSuperTypeOf(kind);
    String own = EcoreUtil.getDocumentation(encoder ? SystemPackage.Literals.ENCODER : element);
    if (own == null && element instanceof EClass type && !type.getESuperTypes().isEmpty()) {
      return documentation(type.getESuperTypes().get(0));
    }
    if (own == null && element instanceof EReference part && part.isContainment()) {
      return documentation(part.getEReferenceType());
    }
    return own == null ? "" : own;
  }

  /** What is legal, in words; empty text where the Ecore does not say. */
  public static String takes(EStructuralFeature feature) {
    return Objects.requireNonNullElse(EcoreUtil.getAnnotation(feature, FORM, "takes"), "");
  }

  /** The unit that a form gives to a bare number; empty text for what is no quantity. */
  public static String unit(EStructuralFeature feature) {
    String stated = EcoreUtil.getAnnotation(feature, FORM, "unit");
    return stated != null
        ? stated
        : switch (feature.getEType().getName()) {
          case "Frequency" -> "Hz";
          case "Duration" -> "s";
          case "Percent" -> "%";
          case "Decibels" -> "dB";
          default -> "";
        };
  }

  /** What holds where nothing is written, as the language would write it. */
  public static Optional<String> defaultOf(EStructuralFeature feature) {
    return Optional.ofNullable(DEFAULTS.get(feature)).map(Object::toString);
  }

  /** The documentation, then the range and the default. */
  public static String describe(EStructuralFeature feature) {
    return (documentation(feature)
            + (takes(feature).isEmpty() ? "" : " It is " + takes(feature) + ".")
            + defaultOf(feature).map(usual -> " The default is " + usual + ".").orElse(""))
        .strip();
  }

  /** The meaning of a keyword of the grammar: that of the setting, value or element it starts. */
  public static Optional<String> meaningOf(Keyword keyword) {
    if (keyword.eContainer() instanceof EnumLiteralDeclaration literal) {
      return Optional.of(documentation(literal.getEnumLiteral())).filter(text -> !text.isEmpty());
    }
    if (!(GrammarUtil.containingRule(keyword).getType().getClassifier() instanceof EClass type)
        || !Character.isLetter(keyword.getValue().charAt(0))) {
      return Optional.empty();
    }
    return Optional.of(
            startsElement(keyword)
                ? documentation(type)
                : SettingHelp.assignmentOf(keyword)
                    .map(assignment -> type.getEStructuralFeature(assignment.getFeature()))
                    .map(ModelHelp::describe)
                    .orElse(""))
        .filter(text -> !text.isEmpty());
  }

  /** Whether it is the word that a declaration or an address starts with. */
  static boolean startsElement(Keyword keyword) {
    AbstractRule rule = GrammarUtil.containingRule(keyword);
    return (rule.getName().endsWith("Head")
            || rule instanceof ParserRule whole && !whole.isFragment())
        && !GrammarUtil.isMultipleCardinality(rule.getAlternatives())
        && keyword.eContainer() == rule.getAlternatives()
        && GrammarUtil.containedKeywords(rule).get(0) == keyword
        && Character.isLowerCase(keyword.getValue().charAt(0));
  }

  /** The hover of a setting's keyword, or of a word that is one of its values. */
  static Optional<List<String>> at(INode word) {
    EObject element = word.getGrammarElement();
    if (!((element instanceof EnumLiteralDeclaration literal ? literal.getLiteral() : element)
            instanceof Keyword keyword)
        || startsElement(keyword)) {
      return Optional.empty();
    }
    return meaningOf(keyword).map(meaning -> List.of(word.getText(), meaning));
  }
}
