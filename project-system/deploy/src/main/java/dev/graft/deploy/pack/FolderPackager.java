package dev.graft.deploy.pack;

import dev.graft.core.api.Progress;
import dev.graft.deploy.api.Packager;
import dev.graft.deploy.files.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** {@code NAME/}: the deployment's files, with start scripts in {@code bin}. */
final class FolderPackager implements Packager {
  @Override
  public void pack(Contents contents, Path folder, Progress progress) throws IOException {
    Path scratch = Files.createDirectory(folder.resolve(".scripts"));
    for (Map.Entry<String, Path> file : StartScripts.withScripts(contents, scratch).entrySet()) {
      progress.checkCancelled();
      Disk.copy(file.getValue(), folder.resolve(contents.name()).resolve(file.getKey()));
    }
    Disk.delete(scratch);
  }
}
