package org.tonebench.dsl;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.linking.ILinkingService;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.naming.IQualifiedNameProvider;
import org.eclipse.xtext.naming.SimpleNameProvider;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.service.SingletonBinding;
import org.eclipse.xtext.validation.CompositeEValidator;
import org.tonebench.dsl.checks.ComposedValidator;
import org.tonebench.dsl.checks.FileDiagnostician;
import org.tonebench.dsl.formatting.DeferredSerializer;
import org.tonebench.dsl.formatting.PagingFormatter;
import org.tonebench.dsl.linking.ImportLinkingService;
import org.tonebench.dsl.linking.LinkingMessages;
import org.tonebench.dsl.linking.ReferenceLinker;
import org.tonebench.dsl.linking.SystemScopeProvider;
import org.tonebench.dsl.linking.WholeNames;
import org.tonebench.dsl.reading.PagingLexer;
import org.tonebench.dsl.reading.PagingResource;
import org.tonebench.dsl.reading.PagingValueConverters;
import org.tonebench.dsl.reading.ValueMessages;

/** The language's services. */
public class PagingRuntimeModule extends AbstractPagingRuntimeModule {
  @Override
  public Class<? extends XtextResource> bindXtextResource() {
    return PagingResource.class;
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return PagingValueConverters.class;
  }

  @Override
  public Class<? extends IScopeProvider> bindIScopeProvider() {
    return SystemScopeProvider.class;
  }

  @Override
  public Class<? extends ILinkingService> bindILinkingService() {
    return ImportLinkingService.class;
  }

  @Override
  public Class<? extends ILinker> bindILinker() {
    return ReferenceLinker.class;
  }

  public Class<? extends ILinkingDiagnosticMessageProvider> bindLinkingMessages() {
    return LinkingMessages.class;
  }

  public Class<? extends ILinkingDiagnosticMessageProvider.Extended> bindExtendedLinkingMessages() {
    return LinkingMessages.class;
  }

  @Override
  public Class<? extends IQualifiedNameProvider> bindIQualifiedNameProvider() {
    return SimpleNameProvider.class;
  }

  public Class<? extends IQualifiedNameConverter> bindIQualifiedNameConverter() {
    return WholeNames.class;
  }

  @SingletonBinding(eager = true)
  public Class<? extends ComposedValidator> bindValidators() {
    return ComposedValidator.class;
  }

  @Override
  public Class<? extends ISerializer> bindISerializer() {
    return DeferredSerializer.class;
  }

  @Override
  @SingletonBinding
  public Class<? extends Diagnostician> bindDiagnostician() {
    return FileDiagnostician.class;
  }

  public Class<? extends IFormatter2> bindIFormatter2() {
    return PagingFormatter.class;
  }

  public Class<? extends ISyntaxErrorMessageProvider> bindSyntaxMessages() {
    return ValueMessages.class;
  }

  @Override
  public void configureRuntimeLexer(Binder binder) {
    binder
        .bind(Lexer.class)
        .annotatedWith(Names.named(LexerBindings.RUNTIME))
        .to(PagingLexer.class);
  }

  /** EMF's own checks would speak of features and multiplicities. */
  public void configureEObjectValidator(Binder binder) {
    binder
        .bind(Boolean.class)
        .annotatedWith(Names.named(CompositeEValidator.USE_EOBJECT_VALIDATOR))
        .toInstance(false);
  }
}
