package dev.graft.core.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.HexFormat;

/**
 * Where the program lies and where it may write. The folders are not created in advance.
 *
 * @param install the distribution, which may be read-only
 * @param user the user directory
 */
public record Directories(Path install, Path user) {
  /** For what can be made again, such as build output. Users may delete it at any time. */
  public Path cache() {
    return user.resolve("cache");
  }

  /** For what the user would miss, such as layouts and unsaved text. */
  public Path state() {
    return user.resolve("state");
  }

  /** A short file name that stands for {@code path} alone, for files kept about it. */
  public static String keyOf(Path path) {
    Path absolute = path.toAbsolutePath().normalize();
    long hash = 0xcbf29ce484222325L; // FNV-1a: a MessageDigest takes too long to start
    for (byte b : absolute.toString().getBytes(UTF_8)) {
      hash = (hash ^ (b & 0xff)) * 0x100000001b3L;
    }
    String name = String.valueOf(absolute.getFileName());
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < Math.min(name.length(), 32); i++) {
      char c = name.charAt(i);
      key.append(c < 128 && Character.isLetterOrDigit(c) ? c : '_');
    }
    return key.append('-').append(HexFormat.of().toHexDigits(hash)).toString();
  }
}
