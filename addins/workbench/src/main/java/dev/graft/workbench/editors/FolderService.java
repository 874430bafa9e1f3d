package dev.graft.workbench.editors;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Faults;
import dev.graft.core.api.Listeners;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Subscription;
import dev.graft.workbench.api.OpenFolder;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Holds the open folder, and lists its files. */
public final class FolderService implements OpenFolder {
  private static final int MAX_FILES = 500_000;

  private final AddinTree tree;
  private final Faults faults;
  private final Listeners listeners = new Listeners();
  private volatile @Nullable Path path;

  FolderService(AddinTree tree, Faults faults) {
    this.tree = tree;
    this.faults = faults;
  }

  @Override
  public Optional<Path> path() {
    return Optional.ofNullable(path);
  }

  void set(@Nullable Path folder) {
    path = folder;
    listeners.fire();
  }

  /** A file's path from the open folder, or all of it when it lies elsewhere. */
  public String shorten(Path file) {
    Path root = path;
    return (root != null && file.startsWith(root) ? root.relativize(file) : file).toString();
  }

  @Override
  public List<Path> files(Progress progress) {
    List<Path> files = new ArrayList<>();
    Deque<Path> folders = new ArrayDeque<>(path().stream().toList());
    while (!folders.isEmpty()) {
      progress.checkCancelled();
      if (files.size() >= MAX_FILES) {
        faults.report(
            Diagnostic.warning(
                path().map(Location::of).orElse(null),
                "only the first " + MAX_FILES + " files of this folder are searched"));
        break;
      }
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(folders.remove())) {
        for (Path entry : entries) {
          // Links to folders are not followed: they can loop, or lead far away.
          if (Files.isRegularFile(entry)) {
            files.add(entry);
          } else if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS) && !isIgnored(entry)) {
            folders.add(entry);
          }
        }
      } catch (IOException | DirectoryIteratorException e) {
        // A folder that cannot be read, or has just gone, has no files to offer.
      }
    }
    Collections.sort(files);
    return files;
  }

  @Override
  public boolean isIgnored(Path folder) {
    String name = String.valueOf(folder.getFileName());
    for (Codon rule : tree.codons("/Graft/Workbench/IgnoredFolders")) {
      if (rule.list("name").contains(name)
          && rule.attribute("beside")
              .map(sibling -> Files.exists(folder.resolveSibling(sibling)))
              .orElse(true)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Subscription onChange(Runnable listener) {
    return listeners.add(listener);
  }
}
