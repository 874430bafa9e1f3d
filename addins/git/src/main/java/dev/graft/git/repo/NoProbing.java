package dev.graft.git.repo;

import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.storage.file.FileBasedConfig;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;
import org.jspecify.annotations.Nullable;

/**
 * Tells JGit that file times are coarse, which is always safe. It would otherwise find out by
 * writing files into the user's project for some seconds, and note the result in their home.
 */
final class NoProbing extends SystemReader.Delegate {
  private NoProbing(SystemReader usual) {
    super(usual);
  }

  static synchronized void install() {
    if (!(SystemReader.getInstance() instanceof NoProbing)) {
      SystemReader.setInstance(new NoProbing(SystemReader.getInstance()));
    }
  }

  @Override
  public FileBasedConfig openUserConfig(Config parent, FS fs) {
    return new FileBasedConfig(super.openUserConfig(parent, fs), null, fs) {
      @Override
      public @Nullable String getString(String section, @Nullable String subsection, String name) {
        return section.equals("filesystem") && name.equals("timestampResolution")
            ? "2 seconds"
            : super.getString(section, subsection, name);
      }

      @Override
      public void load() {}

      @Override
      public boolean isOutdated() {
        return false;
      }
    };
  }
}
