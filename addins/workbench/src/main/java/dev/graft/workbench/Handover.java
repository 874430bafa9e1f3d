package dev.graft.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.AtomicFiles;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Location;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channel;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Lets a later start hand its files to a window that is open already. Each window listens on a Unix
 * domain socket, and leaves a note of its path in {@code state/windows}. That folder exists only
 * while it has notes, which the launch scripts rely on.
 */
final class Handover implements AutoCloseable {
  private static final String PROTOCOL = "Graft handover 1";
  private static final String NOTE = ".window";
  private static final String SOCKET = ".socket";
  private static final String TEMPORARY = "graft-window-";
  private static final int PATIENCE_SECONDS = 5;

  /** The systems allow between 104 and 108. */
  private static final int MAX_SOCKET_PATH_BYTES = 100;

  /** With {@code anywhere}, a window takes files that lie outside its folder too. */
  record Request(Targets targets, boolean anywhere) {
    boolean suits(@Nullable Path open) {
      if (targets.folder() != null) {
        return targets.folder().equals(open);
      }
      return anywhere
          || (open != null && targets.files().stream().anyMatch(at -> at.file().startsWith(open)));
    }
  }

  private final Path folder;

  private @Nullable ServerSocketChannel server;
  private @Nullable Path ownNote;
  private boolean closed;

  Handover(Directories directories) {
    folder = directories.state().resolve("windows");
  }

  /** Whether a window took them: the one whose folder holds them, or else the newest. */
  boolean offer(Targets targets) {
    List<Path> notes = notes();
    return !notes.isEmpty()
        && (offer(new Request(targets, false), notes) || offer(new Request(targets, true), notes));
  }

  /** Takes the windows that give no answer out of {@code notes}. */
  private boolean offer(Request request, List<Path> notes) {
    for (Path note : List.copyOf(notes)) {
      try (SocketChannel channel = SocketChannel.open(StandardProtocolFamily.UNIX)) {
        closeLater(channel);
        channel.connect(UnixDomainSocketAddress.of(Files.readString(note)));
        Channels.newOutputStream(channel).write(bytesOf(request));
        if (new DataInputStream(Channels.newInputStream(channel)).readBoolean()) {
          return true;
        }
      } catch (IOException | InvalidPathException e) {
        notes.remove(note);
      }
    }
    return false;
  }

  /** Those of living processes, newest first. The others are cleared away. */
  private List<Path> notes() {
    List<Path> notes = new ArrayList<>();
    for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
      if (!file.getName().endsWith(NOTE)) {
        continue;
      }
      if (isAbandoned(file.toPath())) {
        forget(file.toPath());
      } else {
        notes.add(file.toPath());
      }
    }
    if (notes.size() > 1) {
      notes.sort(Comparator.comparingLong(note -> -note.toFile().lastModified()));
    }
    return notes;
  }

  private static boolean isAbandoned(Path note) {
    String process = String.valueOf(note.getFileName()).replace(NOTE, "");
    return !process.matches("\\d{1,18}") || ProcessHandle.of(Long.parseLong(process)).isEmpty();
  }

  /** Answers later starts until this is closed. {@code window} says whether it took a request. */
  void serve(Predicate<Request> window) {
    ServerSocketChannel listening = listen();
    while (listening != null && listening.isOpen()) {
      SocketChannel caller;
      try {
        caller = listening.accept();
      } catch (IOException e) {
        close();
        return;
      }
      try (caller) {
        closeLater(caller);
        DataInputStream in =
            new DataInputStream(new BufferedInputStream(Channels.newInputStream(caller)));
        boolean taken = in.readUTF().equals(greeting()) && window.test(read(in));
        Channels.newOutputStream(caller).write(taken ? 1 : 0);
      } catch (IOException | InvalidPathException e) {
        // Without an answer, the caller opens a window of its own.
      }
    }
  }

  private synchronized @Nullable ServerSocketChannel listen() {
    if (closed) {
      return null;
    }

    notes(); // A start that made no offer has cleared none away yet.
    long process = ProcessHandle.current().pid();
    try {
      Files.createDirectories(folder);
      if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
      }
      Path socket = folder.resolve(process + SOCKET);
      if (socket.toString().getBytes(UTF_8).length > MAX_SOCKET_PATH_BYTES) {
        socket = Files.createTempDirectory(TEMPORARY).resolve(process + SOCKET);
      }
      Files.deleteIfExists(socket);
      ownNote = folder.resolve(process + NOTE);
      server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
      server.bind(UnixDomainSocketAddress.of(socket));
      AtomicFiles.write(ownNote, socket.toString().getBytes(UTF_8));
    } catch (IOException | UnsupportedOperationException e) {
      // The window works all the same, and later starts open their own.
      close();
    }
    return server;
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (server != null) {
      close(server);
    }
    if (ownNote != null) {
      forget(ownNote);
    }
    server = null;
    ownNote = null;
  }

  /** A damaged note may name any file, so only what has the names given above is deleted. */
  private void forget(Path note) {
    String name = String.valueOf(note.getFileName()).replace(NOTE, SOCKET);
    try {
      File socket = new File(Files.readString(note));
      File home = socket.getParentFile();
      if (socket.getName().equals(name) && home != null && home.getName().startsWith(TEMPORARY)) {
        socket.delete();
        home.delete();
      }
    } catch (IOException e) {
      // Nothing outside this folder is known of it, then.
    }
    folder.resolve(name).toFile().delete();
    note.toFile().delete();
    folder.toFile().delete(); // Only if that was the last.
  }

  /** A window on another display is of no use to the caller. */
  private static String greeting() {
    return PROTOCOL + " " + System.getenv("DISPLAY");
  }

  private static byte[] bytesOf(Request request) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    Targets targets = request.targets();
    out.writeUTF(greeting());
    out.writeBoolean(request.anywhere());
    out.writeUTF(targets.folder() == null ? "" : targets.folder().toString());
    out.writeInt(targets.files().size());
    for (Location place : targets.files()) {
      out.writeUTF(place.file().toString());
      out.writeInt(place.line());
      out.writeInt(place.column());
    }
    return bytes.toByteArray();
  }

  private static Request read(DataInputStream in) throws IOException {
    boolean anywhere = in.readBoolean();
    String named = in.readUTF();
    List<Location> files = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      files.add(new Location(Path.of(in.readUTF()), in.readInt(), in.readInt()));
    }
    return new Request(
        new Targets(named.isEmpty() ? null : Path.of(named), files, false), anywhere);
  }

  /** Neither side waits for ever on one that hangs. */
  private static void closeLater(SocketChannel channel) {
    CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS, Runnable::run)
        .execute(() -> close(channel));
  }

  private static void close(Channel channel) {
    try {
      channel.close();
    } catch (IOException e) {
      // It is of no more use either way.
    }
  }
}
