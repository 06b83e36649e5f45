package org.tonebench.ui.problems;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Checks the files that are not open in an editor, when they or their imports change. */
@NonNullByDefault({})
public final class SystemBuilder extends IncrementalProjectBuilder {
  @Override
  protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
      throws CoreException {
    IResourceDelta delta = getDelta(getProject());
    Stream<IResource> changed =
        delta == null
            ? Stream.of(getProject().members())
            : Stream.of(delta.getAffectedChildren()).map(IResourceDelta::getResource);
    for (Path file : changed.flatMap(link -> SystemsProject.fileOf(link).stream()).toList()) {
      if (monitor.isCanceled()) {
        forgetLastBuiltState();
        break;
      }
      ProblemTracker.INSTANCE.build(file);
    }
    return null;
  }
}
