package dev.graft.core.api;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessMode;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Objects;

/** Writes files so that a crash or a full disk leaves the old content or the new, never a part. */
public final class AtomicFiles {
  private static final int MAX_LINKS = 40;

  private AtomicFiles() {}

  /** Replaces the content, keeping permissions and symbolic links. Creates missing folders. */
  public static void write(Path file, byte[] content) throws IOException {
    Path target = followLinks(file.toAbsolutePath());
    boolean exists = Files.exists(target);
    if (exists) {
      // Unlike Files.isWritable, this tells a read-only disk from a read-only file.
      target.getFileSystem().provider().checkAccess(target, AccessMode.WRITE);
    }
    Path folder = Objects.requireNonNull(target.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    try (DraftFile draft = DraftFile.beside(target)) {
      try (FileChannel channel =
          FileChannel.open(draft.path(), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (exists) {
          copyAccess(target, draft.path());
        }
        ByteBuffer bytes = ByteBuffer.wrap(content);
        while (bytes.hasRemaining()) {
          channel.write(bytes);
        }
        channel.force(false);
      }
      draft.publish();
    }
  }

  /** Replaces {@code to} with a copy of a file, or of a link as such. Creates missing folders. */
  public static void copy(Path from, Path to) throws IOException {
    Path folder = Objects.requireNonNull(to.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    try (DraftFile draft = DraftFile.beside(to)) {
      Files.copy(from, draft.path(), StandardCopyOption.COPY_ATTRIBUTES, LinkOption.NOFOLLOW_LINKS);
      draft.publish();
    }
  }

  private static Path followLinks(Path file) throws IOException {
    Path target = file;
    for (int i = 0; Files.isSymbolicLink(target); i++) {
      if (i == MAX_LINKS) {
        throw new FileSystemException(file.toString(), null, "too many levels of symbolic links");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static void copyAccess(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view == null) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
    try {
      view.setPermissions(old.permissions());
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException e) {
      // Only some users may give a file away, and some file systems have no owners.
    }
  }
}
