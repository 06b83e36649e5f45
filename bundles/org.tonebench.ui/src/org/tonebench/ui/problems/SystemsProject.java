package org.tonebench.ui.problems;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.tonebench.dsl.ide.live.FindingsByFile;
import org.tonebench.dsl.ide.live.NearbyFiles;

/**
 * The workspace's one project, which the user never sees: a link to each tracked file, for the
 * builder to watch and to carry its markers.
 */
final class SystemsProject {
  private static final String BUILDER = "org.tonebench.ui.builder";

  private final FindingsByFile findingsByFile;
  private final Set<Path> toMark = ConcurrentHashMap.newKeySet();
  private final Set<Path> toBuild = ConcurrentHashMap.newKeySet();
  private final AtomicBoolean toTrack = new AtomicBoolean();
  private final Job job = Job.createSystem("Updating problems", (ICoreRunnable) this::update);
  private volatile Set<Path> centres = Set.of();
  private volatile Set<Path> nearby = Set.of();
  private volatile boolean stopped;
  private boolean created;

  SystemsProject(FindingsByFile findingsByFile) {
    this.findingsByFile = findingsByFile;
  }

  static IProject handle() {
    return ResourcesPlugin.getWorkspace().getRoot().getProject("Systems");
  }

  /**
   * A link's name encodes its file's path, so that the path is still known after the link is
   * deleted.
   */
  static Optional<Path> fileOf(IResource link) {
    return Optional.of(link.getName())
        .filter(name -> name.contains("%"))
        .map(name -> Path.of(URLDecoder.decode(name, StandardCharsets.UTF_8)));
  }

  boolean covers(Path file) {
    return nearby.contains(file);
  }

  /** When no file is open, the problems of the last open files stay listed. */
  void trackFolders(Collection<Path> files) {
    if (!files.isEmpty()) {
      centres = Set.copyOf(files);
    }
    toTrack.set(true);
    job.schedule();
  }

  void mark(Set<Path> files) {
    toMark.addAll(files);
    job.schedule();
  }

  void rebuild(Path file) {
    toBuild.add(file);
    job.schedule();
  }

  void shutDown() {
    stopped = true;
    try {
      job.join();
      Job.getJobManager().cancel(ResourcesPlugin.FAMILY_AUTO_BUILD);
      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void update(IProgressMonitor monitor) throws CoreException {
    if (stopped) {
      return;
    }
    if (!created) {
      create();
    }
    // Markers need no lock, so a long build does not hold back those of the text being typed.
    for (Path file : drain(toMark)) {
      IFile link = linkTo(file);
      FindingsByFile.FileFinding entry = findingsByFile.of(file);
      if (link.exists() || !entry.text().isEmpty() && link(file)) {
        ProblemMarkers.write(link, entry.diagnostics());
      }
    }
    if (toTrack.getAndSet(false)) {
      look();
    }
    for (Path file : drain(toBuild)) {
      if (linkTo(file).exists()) {
        linkTo(file).touch(null);
      }
    }
  }

  /** Findings are not kept between runs, so neither are the links. */
  private void create() throws CoreException {
    IProject project = handle();
    project.delete(true, true, null);
    IProjectDescription description =
        project.getWorkspace().newProjectDescription(project.getName());
    ICommand builder = description.newCommand();
    builder.setBuilderName(BUILDER);
    description.setBuildSpec(new ICommand[] {builder});
    project.create(description, null);
    project.open(null);
    created = true;
  }

  private void look() throws CoreException {
    Set<Path> before = nearby;
    Set<Path> found = new TreeSet<>(centres);
    centres.stream()
        .map(Path::getParent)
        .distinct()
        .forEach(folder -> found.addAll(NearbyFiles.under(folder, 1)));
    nearby = found;
    handle()
        .getWorkspace()
        .run(
            (ICoreRunnable)
                monitor -> {
                  for (Path file : found) {
                    link(file);
                  }
                  handle().refreshLocal(IResource.DEPTH_ONE, null);
                },
            null);
    Stream.concat(before.stream(), found.stream())
        .filter(file -> before.contains(file) != found.contains(file))
        .forEach(toBuild::add);
  }

  private static boolean link(Path file) throws CoreException {
    IFile link = linkTo(file);
    if (!link.exists()
        && !link.getWorkspace()
            .validateLinkLocationURI(link, file.toUri())
            .matches(IStatus.ERROR)) {
      link.createLink(file.toUri(), IResource.ALLOW_MISSING_LOCAL, null);
    }
    return link.exists();
  }

  private static IFile linkTo(Path file) {
    return handle().getFile(URLEncoder.encode(file.toString(), StandardCharsets.UTF_8));
  }

  private static List<Path> drain(Set<Path> waiting) {
    List<Path> taken = List.copyOf(waiting);
    taken.forEach(waiting::remove);
    return taken;
  }
}
