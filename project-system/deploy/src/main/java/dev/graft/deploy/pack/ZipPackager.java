package dev.graft.deploy.pack;

import dev.graft.core.api.Progress;
import dev.graft.deploy.api.Packager;
import dev.graft.deploy.files.Disk;
import dev.graft.deploy.files.Zips;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** {@code NAME.zip}: what {@link FolderPackager} makes, in one file. */
final class ZipPackager implements Packager {
  @Override
  public void pack(Contents contents, Path folder, Progress progress) throws IOException {
    Path scratch = Files.createDirectory(folder.resolve(".scripts"));
    Map<String, Path> entries = new HashMap<>();
    StartScripts.withScripts(contents, scratch)
        .forEach((name, file) -> entries.put(contents.name() + "/" + name, file));
    String script = contents.name() + "/" + StartScripts.unixName(contents);
    Zips.write(
        folder.resolve(contents.name() + ".zip"),
        entries,
        name -> name.equals(script) || Disk.isExecutable(entries.get(name)));
    Disk.delete(scratch);
  }
}
