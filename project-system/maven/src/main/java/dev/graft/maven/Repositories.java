package dev.graft.maven;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.maven.model.building.ModelBuilder;
import org.apache.maven.repository.internal.MavenRepositorySystemUtils;
import org.apache.maven.settings.Mirror;
import org.apache.maven.settings.Server;
import org.apache.maven.settings.Settings;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.ConfigurationProperties;
import org.eclipse.aether.DefaultRepositoryCache;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.DefaultArtifactType;
import org.eclipse.aether.repository.LocalRepository;
import org.eclipse.aether.repository.MirrorSelector;
import org.eclipse.aether.repository.Proxy;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.repository.RepositoryPolicy;
import org.eclipse.aether.resolution.ResolutionErrorPolicy;
import org.eclipse.aether.supplier.RepositorySystemSupplier;
import org.eclipse.aether.util.artifact.DefaultArtifactTypeRegistry;
import org.eclipse.aether.util.repository.AuthenticationBuilder;
import org.eclipse.aether.util.repository.DefaultAuthenticationSelector;
import org.eclipse.aether.util.repository.DefaultMirrorSelector;
import org.eclipse.aether.util.repository.DefaultProxySelector;
import org.eclipse.aether.util.repository.SimpleResolutionErrorPolicy;

/** Maven's Resolver, set up from the user's settings for the length of one import. */
final class Repositories implements AutoCloseable {
  /** Resolver's own half hour would leave a stalled download beyond the reach of Cancel. */
  private static final int READ_TIMEOUT_MILLIS = 60_000;

  private final DefaultRepositorySystemSession session = MavenRepositorySystemUtils.newSession();
  private final RepositorySystem system;

  Repositories(
      MavenConfig config,
      UserSettings user,
      boolean offline,
      Reactor reactor,
      ImportInputs inputs) {
    system =
        new RepositorySystemSupplier() {
          @Override
          protected ModelBuilder getModelBuilder() {
            return new ModelBuilders(inputs).newInstance();
          }
        }.get();
    Settings settings = user.effective();
    session.setOffline(offline || config.isOffline() || settings.isOffline());
    session.setSystemProperties(config.systemProperties());
    session.setUserProperties(config.userProperties());
    session.setConfigProperty(ConfigurationProperties.REQUEST_TIMEOUT, READ_TIMEOUT_MILLIS);
    config
        .systemProperties()
        .forEach((name, value) -> session.setConfigProperty(name.toString(), value));
    session.setCache(new DefaultRepositoryCache());
    session.setWorkspaceReader(reactor);
    if (inputs.loading().isRefresh()) {
      session.setUpdatePolicy(RepositoryPolicy.UPDATE_POLICY_ALWAYS);
    }
    // A failed download is not remembered, so trying again really does.
    session.setResolutionErrorPolicy(
        new SimpleResolutionErrorPolicy(
            ResolutionErrorPolicy.CACHE_DISABLED, ResolutionErrorPolicy.CACHE_NOT_FOUND));
    // An OSGi bundle is a jar; in Maven an extension says so, and extensions are not loaded here.
    ((DefaultArtifactTypeRegistry) session.getArtifactTypeRegistry())
        .add(new DefaultArtifactType("bundle", "jar", "", "java"));
    session.setRepositoryListener(new ResolverListeners.Inputs(inputs));
    session.setTransferListener(new ResolverListeners.Downloads(inputs.loading().progress()));
    session.setMirrorSelector(mirrors(settings));
    setProxies(settings);
    setServers(settings);

    Path local =
        config
            .localRepository()
            .or(
                () ->
                    Optional.ofNullable(settings.getLocalRepository())
                        .filter(path -> !path.isBlank())
                        .map(Path::of))
            .orElse(config.home().resolve("repository"));
    session.setLocalRepositoryManager(
        system.newLocalRepositoryManager(
            session, new LocalRepository(local.toAbsolutePath().toFile())));
    session.setReadOnly();
  }

  RepositorySystem system() {
    return system;
  }

  RepositorySystemSession session() {
    return session;
  }

  /** Declared repositories as they are reached: through mirrors and proxies, with credentials. */
  List<RemoteRepository> reach(List<RemoteRepository> declared) {
    return system.newResolutionRepositories(session, declared);
  }

  @Override
  public void close() {
    system.shutdown();
  }

  /** The user's mirrors. As in Maven, plain HTTP to another machine needs one of them. */
  private static MirrorSelector mirrors(Settings settings) {
    DefaultMirrorSelector mirrors = new DefaultMirrorSelector();
    for (Mirror mirror : settings.getMirrors()) {
      mirrors.add(
          mirror.getId(),
          mirror.getUrl(),
          mirror.getLayout(),
          false,
          mirror.isBlocked(),
          mirror.getMirrorOf(),
          mirror.getMirrorOfLayouts());
    }
    return repository -> {
      RemoteRepository mirror = mirrors.getMirror(repository);
      boolean exposed =
          repository.getProtocol().equalsIgnoreCase("http")
              && !Set.of("localhost", "127.0.0.1").contains(repository.getHost());
      return mirror == null && exposed
          ? new RemoteRepository.Builder(repository)
              .setMirroredRepositories(List.of(repository))
              .setBlocked(true)
              .build()
          : mirror;
    };
  }

  private void setProxies(Settings settings) {
    DefaultProxySelector proxies = new DefaultProxySelector();
    for (var proxy : settings.getProxies()) {
      if (proxy.isActive()) {
        AuthenticationBuilder login =
            new AuthenticationBuilder()
                .addUsername(proxy.getUsername())
                .addPassword(proxy.getPassword());
        proxies.add(
            new Proxy(proxy.getProtocol(), proxy.getHost(), proxy.getPort(), login.build()),
            proxy.getNonProxyHosts());
      }
    }
    session.setProxySelector(proxies);
  }

  private void setServers(Settings settings) {
    DefaultAuthenticationSelector logins = new DefaultAuthenticationSelector();
    for (Server server : settings.getServers()) {
      logins.add(
          server.getId(),
          new AuthenticationBuilder()
              .addUsername(server.getUsername())
              .addPassword(server.getPassword())
              .addPrivateKey(server.getPrivateKey(), server.getPassphrase())
              .build());
      Map<String, String> headers = new HashMap<>();
      for (Configuration header :
          new Configuration((Xpp3Dom) server.getConfiguration()).children("httpHeaders")) {
        header.value("name").ifPresent(name -> headers.put(name, header.value("value").orElse("")));
      }
      if (!headers.isEmpty()) {
        session.setConfigProperty(
            ConfigurationProperties.HTTP_HEADERS + "." + server.getId(), headers);
      }
    }
    session.setAuthenticationSelector(logins);
  }
}
