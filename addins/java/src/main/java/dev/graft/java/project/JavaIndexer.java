package dev.graft.java.project;

import dev.graft.core.api.Progress;
import dev.graft.language.api.Indexer;
import dev.graft.language.api.Workspace;
import dev.graft.solution.api.Solutions;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Brings the index of a solution up to date. A folder that is none is indexed when a file in it is
 * opened.
 */
record JavaIndexer(Projects projects, Solutions solutions) implements Indexer {
  @Override
  public void index(Workspace workspace, Progress progress) {
    Path folder = workspace.folder();
    if (folder != null
        && solutions.definitionNames().stream()
            .anyMatch(name -> Files.exists(folder.resolve(name)))) {
      projects.exact(workspace, progress);
    }
    projects.rescanLooseFiles(progress);
  }
}
