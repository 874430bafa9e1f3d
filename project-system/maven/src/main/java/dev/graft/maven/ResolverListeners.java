package dev.graft.maven;

import dev.graft.core.api.Progress;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import org.eclipse.aether.AbstractRepositoryListener;
import org.eclipse.aether.RepositoryEvent;
import org.eclipse.aether.repository.LocalRepositoryManager;
import org.eclipse.aether.transfer.AbstractTransferListener;
import org.eclipse.aether.transfer.TransferCancelledException;
import org.eclipse.aether.transfer.TransferEvent;

/** What an import learns from watching the Resolver. */
final class ResolverListeners {
  private ResolverListeners() {}

  /** Notes the files of the local repository that the result depends on. */
  static final class Inputs extends AbstractRepositoryListener {
    private final ImportInputs inputs;

    Inputs(ImportInputs inputs) {
      this.inputs = inputs;
    }

    @Override
    public void artifactResolved(RepositoryEvent event) {
      LocalRepositoryManager local = event.getSession().getLocalRepositoryManager();
      Path file =
          event.getFile() != null
              ? event.getFile().toPath()
              : inRepository(local, local.getPathForLocalArtifact(event.getArtifact()));
      if (event.getArtifact().getExtension().equals("pom")) {
        inputs.reads(file);
      } else {
        inputs.loading().probes(file);
      }
      if (event.getFile() == null) {
        inputs.loading().expiresAfter(Duration.ofDays(1));
      }
    }

    /** Metadata is read for snapshots and version ranges, which Maven looks up once a day. */
    @Override
    public void metadataResolved(RepositoryEvent event) {
      LocalRepositoryManager local = event.getSession().getLocalRepositoryManager();
      inputs.reads(inRepository(local, local.getPathForLocalMetadata(event.getMetadata())));
      if (event.getFile() != null) {
        inputs.reads(event.getFile().toPath());
      }
      inputs.loading().expiresAfter(Duration.ofDays(1));
    }

    private static Path inRepository(LocalRepositoryManager local, String path) {
      return new File(local.getRepository().getBasedir(), path).toPath();
    }
  }

  /** Shows downloads, and ends them on Cancel. */
  static final class Downloads extends AbstractTransferListener {
    private final Progress progress;

    Downloads(Progress progress) {
      this.progress = progress;
    }

    @Override
    public void transferInitiated(TransferEvent event) throws TransferCancelledException {
      transferProgressed(event);
      String name = event.getResource().getResourceName();
      progress.update("Downloading " + name.substring(name.lastIndexOf('/') + 1), -1);
    }

    @Override
    public void transferProgressed(TransferEvent event) throws TransferCancelledException {
      if (progress.isCancelled()) {
        throw new TransferCancelledException();
      }
    }
  }
}
