package dev.graft.deploy;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import dev.graft.core.api.Severity;
import dev.graft.deploy.api.Deployments;
import dev.graft.deploy.api.Packager;
import dev.graft.deploy.files.Disk;
import dev.graft.deploy.files.Planned;
import dev.graft.deploy.files.Sync;
import dev.graft.solution.api.Builder;
import dev.graft.solution.api.Deployer;
import dev.graft.solution.api.Deployment;
import dev.graft.solution.api.Jdk;
import dev.graft.solution.api.Jdks;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Trust;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.openide.util.Lookup;

/**
 * Deploys, previews, checks and packages. Jobs of one solution take turns, across processes too.
 */
final class DeployService implements Deployer, Deployments {
  /** What a job does once its files are known. {@code scratch} is a folder of its own. */
  private interface Ending {
    void finish(Job job, Path scratch) throws IOException;
  }

  private final Builder builder;
  private final Jdks jdks;
  private final Trust trust;
  private final AddinTree tree;
  private final Directories directories;

  DeployService(Builder builder, Jdks jdks, Trust trust, AddinTree tree, Directories directories) {
    this.jdks = jdks;
    this.trust = trust;
    this.builder = builder;
    this.tree = tree;
    this.directories = directories;
  }

  @Override
  public Deployed deploy(
      Solution solution, Deployment deployment, Optional<Path> appDir, Progress progress) {
    Path app = appDirOf(solution, deployment, appDir);
    List<Path> classPath = new ArrayList<>();
    Report report =
        run(
            "Deploy",
            solution,
            deployment,
            app,
            progress,
            (job, scratch) -> {
              // What lands in the user directory can be an addin, which would run at once.
              if (!job.files().stream().allMatch(Planned::isInApp)) {
                requireTrust(solution, deployment, "what it deploys into your user directory");
              }
              job.link(Severity.WARNING);
              job.add(sync(job, solution, deployment, app, progress).apply(progress));
              job.files().stream()
                  .filter(file -> file.item().isPresent())
                  .forEach(file -> classPath.add(file.target(app, directories.user())));
            });
    return new Deployed(report, app, classPath);
  }

  @Override
  public Report preview(
      Solution solution, Deployment deployment, Optional<Path> appDir, Progress progress) {
    Path app = appDirOf(solution, deployment, appDir);
    return run(
        "Preview",
        solution,
        deployment,
        app,
        progress,
        (job, scratch) -> job.add(sync(job, solution, deployment, app, progress).preview()));
  }

  @Override
  public Report check(Solution solution, Deployment deployment, Progress progress) {
    return run(
        "Check",
        solution,
        deployment,
        appDirOf(solution, deployment, Optional.empty()),
        progress,
        (job, scratch) -> job.link(Severity.ERROR));
  }

  @Override
  public Report pack(
      Solution solution, Deployment deployment, String packager, Path folder, Progress progress) {
    Path out = folder.toAbsolutePath().normalize();
    return run(
        "Package",
        solution,
        deployment,
        out,
        progress,
        (job, scratch) -> {
          List<Codon> packagers = tree.codons("/Graft/Deploy/Packagers");
          Codon codon =
              packagers.stream()
                  .filter(known -> known.id().equals(packager))
                  .findFirst()
                  .orElseThrow(
                      () ->
                          new DiagnosticException(
                              null,
                              "there is no packager '"
                                  + packager
                                  + "'; there are: "
                                  + packagers.stream()
                                      .map(Codon::id)
                                      .collect(Collectors.joining(", "))));
          job.link(Severity.WARNING);
          progress.update("Packaging " + deployment.name(), -1);
          Path made = Files.createDirectories(scratch.resolve("package"));
          codon
              .create(Packager.class, Lookup.EMPTY)
              .pack(contents(job, deployment, jdkOf(solution, deployment)), made, progress);
          Map<Path, Path> wanted = new TreeMap<>();
          Disk.filesBelow(made).forEach((name, file) -> wanted.put(out.resolve(name), file));
          job.add(
              new Sync(
                      directories,
                      out,
                      solution.folder() + "\n" + deployment.name() + "\n" + packager,
                      wanted,
                      progress)
                  .apply(progress));
        });
  }

  private Packager.Contents contents(Job job, Deployment deployment, Jdk jdk) {
    Map<String, Path> files = new LinkedHashMap<>();
    List<String> classPath = new ArrayList<>();
    for (Planned file : job.files()) {
      if (!file.isInApp()) {
        job.fail(
            Diagnostic.warning(
                file.origin(),
                "a package holds only what is in ${AppDir}, so this item is left out"));
        continue;
      }
      files.put(file.relative(), file.source());
      file.item().ifPresent(code -> classPath.add(file.relative()));
    }
    return new Packager.Contents(deployment, fileName(deployment), files, classPath, jdk);
  }

  private Jdk jdkOf(Solution solution, Deployment deployment) {
    String named = deployment.run().jdk();
    if (!named.matches("\\d*")) {
      requireTrust(solution, deployment, "a JDK that it names");
    }
    return named.isEmpty() ? jdks.of(solution.folder()) : jdks.find(named, solution.folder());
  }

  private void requireTrust(Solution solution, Deployment deployment, String code) {
    if (!trust.request(solution.folder(), code)) {
      throw new DiagnosticException(
          deployment.declared(), "this needs the folder to be trusted, because of " + code);
    }
  }

  private static String fileName(Deployment deployment) {
    return deployment.name().strip().replaceAll("[^\\p{L}\\p{N}_.-]+|^[.-]", "_");
  }

  private Path cacheOf(Solution solution) {
    return directories.cache().resolve("deploy-1").resolve(Directories.keyOf(solution.folder()));
  }

  private Path appDirOf(Solution solution, Deployment deployment, Optional<Path> given) {
    return given
        .orElseGet(
            () ->
                cacheOf(solution)
                    .resolve("apps")
                    .resolve(
                        fileName(deployment)
                            + "-"
                            + Integer.toHexString(deployment.name().hashCode())))
        .toAbsolutePath()
        .normalize();
  }

  private Sync sync(Job job, Solution solution, Deployment deployment, Path app, Progress progress)
      throws IOException {
    Map<Path, Path> wanted = new LinkedHashMap<>();
    job.files().forEach(file -> wanted.put(file.target(app, directories.user()), file.source()));
    return new Sync(
        directories, app, solution.folder() + "\n" + deployment.name(), wanted, progress);
  }

  private synchronized Report run(
      String verb,
      Solution solution,
      Deployment deployment,
      Path app,
      Progress progress,
      Ending ending) {
    Path cache = cacheOf(solution);
    Job job = new Job(solution, deployment, builder, cache, progress);
    Path scratch = cache.resolve("scratch");
    try (FileChannel lock =
        FileChannel.open(
            Files.createDirectories(cache).resolve("lock"),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE)) {
      lock.lock();
      try {
        Disk.delete(scratch);
        if (job.build() && job.plan(tree, scratch, app)) {
          ending.finish(job, scratch);
        }
      } finally {
        Disk.delete(scratch);
      }
    } catch (CancellationException e) {
      // The report says so.
    } catch (DiagnosticException e) {
      job.fail(e.diagnostic());
    } catch (InvalidPathException e) {
      job.fail(
          Diagnostic.error(
              deployment.declared(),
              "a name in this deployment is not allowed on this system: " + e.getMessage()));
    } catch (IOException e) {
      job.fail(
          DiagnosticException.of(
                  e instanceof FileSystemException failure && failure.getFile() != null
                      ? Path.of(failure.getFile())
                      : app,
                  verb.toLowerCase(Locale.ROOT),
                  e)
              .diagnostic());
    }
    return job.report(verb);
  }
}
