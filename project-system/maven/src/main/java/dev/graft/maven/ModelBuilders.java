package dev.graft.maven;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.model.Repository;
import org.apache.maven.model.building.DefaultModelBuilderFactory;
import org.apache.maven.model.path.ProfileActivationFilePathInterpolator;
import org.apache.maven.model.profile.ProfileActivationContext;
import org.codehaus.plexus.interpolation.InterpolationException;
import org.jspecify.annotations.Nullable;

/** Makes Maven's model builder, noting the files whose presence switches a profile. */
final class ModelBuilders extends DefaultModelBuilderFactory {
  private final ImportInputs inputs;

  ModelBuilders(ImportInputs inputs) {
    this.inputs = inputs;
  }

  /** The repositories that every POM inherits. */
  List<Repository> superPomRepositories() {
    return newSuperPomProvider().getSuperModel("4.0.0").getRepositories();
  }

  @Override
  protected ProfileActivationFilePathInterpolator newProfileActivationFilePathInterpolator() {
    return new ProfileActivationFilePathInterpolator() {
      @Override
      public @Nullable String interpolate(String path, ProfileActivationContext context)
          throws InterpolationException {
        String file = super.interpolate(path, context);
        try {
          if (file != null && Path.of(file).isAbsolute()) {
            inputs.loading().probes(Path.of(file));
          }
        } catch (InvalidPathException e) {
          // No file can have this name, now or later.
        }
        return file;
      }
    }.setPathTranslator(newPathTranslator());
  }
}
