package dev.graft.maven;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.core.api.Severity;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.model.Activation;
import org.apache.maven.model.ActivationFile;
import org.apache.maven.model.ActivationOS;
import org.apache.maven.model.ActivationProperty;
import org.apache.maven.model.Profile;
import org.apache.maven.model.Repository;
import org.apache.maven.model.RepositoryPolicy;
import org.apache.maven.settings.Settings;
import org.apache.maven.settings.building.DefaultSettingsBuilderFactory;
import org.apache.maven.settings.building.DefaultSettingsBuildingRequest;
import org.apache.maven.settings.building.SettingsBuildingException;
import org.apache.maven.settings.building.SettingsProblem;
import org.apache.maven.settings.crypto.DefaultSettingsDecrypter;
import org.apache.maven.settings.crypto.DefaultSettingsDecryptionRequest;
import org.apache.maven.settings.crypto.SettingsDecryptionResult;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.components.cipher.DefaultPlexusCipher;
import org.sonatype.plexus.components.sec.dispatcher.DefaultSecDispatcher;

/** The user's {@code settings.xml}, with its passwords decrypted. */
final class UserSettings {
  private final Settings settings;

  UserSettings(MavenConfig config, ImportInputs inputs, List<Diagnostic> problems) {
    Path file = config.userSettings().orElse(config.home().resolve("settings.xml"));
    inputs.definition(file);
    config.globalSettings().ifPresent(inputs::definition);
    Stream.concat(config.userSettings().stream(), config.globalSettings().stream())
        .filter(named -> !Files.isRegularFile(named))
        .forEach(
            named ->
                problems.add(
                    Diagnostic.error(
                        Location.of(named),
                        "Maven's options name this settings file, but it does not exist")));
    Optional<Path> global = config.globalSettings().or(MavenInstallation::globalSettings);
    global.ifPresent(inputs::reads);
    settings = build(file, global, config, problems);

    String security = config.home().resolve("settings-security.xml").toString();
    SettingsDecryptionResult decrypted =
        new DefaultSettingsDecrypter(
                new DefaultSecDispatcher(new DefaultPlexusCipher(), Map.of(), security))
            .decrypt(new DefaultSettingsDecryptionRequest(settings));
    // As in Maven, a password that cannot be decrypted matters only once its server is asked.
    settings.setServers(decrypted.getServers());
    settings.setProxies(decrypted.getProxies());
  }

  /** Refuses to go on after an error in the options or the settings, which may name a mirror. */
  static void requireSound(List<Diagnostic> problems) {
    for (Diagnostic problem : problems) {
      if (problem.severity() == Severity.ERROR) {
        throw new DiagnosticException(problem.location(), problem.message());
      }
    }
  }

  /**
   * Where Maven looks outside any project: in those of the active profiles, and then in its own.
   */
  List<Repository> repositories(ImportInputs inputs) {
    List<Repository> all = new ArrayList<>();
    for (Profile profile : profiles()) {
      if (settings.getActiveProfiles().contains(profile.getId())
          || (profile.getActivation() != null && profile.getActivation().isActiveByDefault())) {
        all.addAll(profile.getRepositories());
      }
    }
    all.addAll(new ModelBuilders(inputs).superPomRepositories());
    return all;
  }

  Settings effective() {
    return settings;
  }

  /** Its profiles, in the form that the model builder takes. */
  List<Profile> profiles() {
    List<Profile> profiles = new ArrayList<>();
    for (var from : settings.getProfiles()) {
      Profile profile = new Profile();
      profile.setId(from.getId());
      profile.setSource("settings.xml");
      profile.setProperties(from.getProperties());
      if (from.getActivation() != null) {
        profile.setActivation(activation(from.getActivation()));
      }
      for (var declared : from.getRepositories()) {
        Repository repository = new Repository();
        repository.setId(declared.getId());
        repository.setUrl(declared.getUrl());
        repository.setLayout(declared.getLayout());
        repository.setReleases(policy(declared.getReleases()));
        repository.setSnapshots(policy(declared.getSnapshots()));
        profile.addRepository(repository);
      }
      profiles.add(profile);
    }
    return profiles;
  }

  private static Settings build(
      Path file, Optional<Path> global, MavenConfig config, List<Diagnostic> problems) {
    DefaultSettingsBuildingRequest request = new DefaultSettingsBuildingRequest();
    request.setUserSettingsFile(file.toFile());
    global.map(Path::toFile).ifPresent(request::setGlobalSettingsFile);
    request.setSystemProperties(config.systemProperties());
    request.setUserProperties(config.userProperties());
    try {
      return new DefaultSettingsBuilderFactory()
          .newInstance()
          .build(request)
          .getEffectiveSettings();
    } catch (SettingsBuildingException e) {
      for (SettingsProblem problem : e.getProblems()) {
        if (problem.getSeverity() != SettingsProblem.Severity.WARNING) {
          Location place =
              Messages.place(
                  problem.getSource(), problem.getLineNumber(), problem.getColumnNumber(), file);
          problems.add(Diagnostic.error(place, Messages.tidy(problem.getMessage(), place)));
        }
      }
      return new Settings();
    }
  }

  private static RepositoryPolicy policy(
      org.apache.maven.settings.@Nullable RepositoryPolicy from) {
    RepositoryPolicy policy = new RepositoryPolicy();
    if (from != null) {
      policy.setEnabled(from.isEnabled());
      policy.setUpdatePolicy(from.getUpdatePolicy());
      policy.setChecksumPolicy(from.getChecksumPolicy());
    }
    return policy;
  }

  private static Activation activation(org.apache.maven.settings.Activation from) {
    Activation activation = new Activation();
    activation.setActiveByDefault(from.isActiveByDefault());
    activation.setJdk(from.getJdk());
    if (from.getProperty() != null) {
      activation.setProperty(new ActivationProperty());
      activation.getProperty().setName(from.getProperty().getName());
      activation.getProperty().setValue(from.getProperty().getValue());
    }
    if (from.getOs() != null) {
      activation.setOs(new ActivationOS());
      activation.getOs().setName(from.getOs().getName());
      activation.getOs().setFamily(from.getOs().getFamily());
      activation.getOs().setArch(from.getOs().getArch());
      activation.getOs().setVersion(from.getOs().getVersion());
    }
    if (from.getFile() != null) {
      activation.setFile(new ActivationFile());
      activation.getFile().setExists(from.getFile().getExists());
      activation.getFile().setMissing(from.getFile().getMissing());
    }
    return activation;
  }
}
