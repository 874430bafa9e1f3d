package dev.graft.git.repo;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jgit.errors.TransportException;
import org.eclipse.jgit.transport.CredentialsProvider;
import org.eclipse.jgit.transport.RemoteSession;
import org.eclipse.jgit.transport.SshSessionFactory;
import org.eclipse.jgit.transport.URIish;
import org.eclipse.jgit.util.FS;

/**
 * Connects through the {@code ssh} that Git would use, and so with the user's keys, agent and known
 * hosts.
 */
final class SystemSsh extends SshSessionFactory {
  private final Optional<String> configured;

  SystemSsh(Optional<String> configured) {
    this.configured = configured;
  }

  @Override
  public String getType() {
    return "system";
  }

  @Override
  public RemoteSession getSession(URIish address, CredentialsProvider unused, FS fs, int timeout)
      throws TransportException {
    String destination =
        (address.getUser() == null ? "" : address.getUser() + "@") + address.getHost();
    if (destination.startsWith("-")) {
      throw new TransportException(address, "ssh would take this host for an option");
    }
    return new RemoteSession() {
      @Override
      public Process exec(String command, int seconds) throws IOException {
        List<String> arguments =
            new ArrayList<>(
                address.getPort() > 0
                    ? List.of("-p", String.valueOf(address.getPort()))
                    : List.of());
        arguments.addAll(List.of(destination, command));
        return Optional.ofNullable(System.getenv("GIT_SSH_COMMAND"))
            .or(() -> configured)
            .map(own -> fs.runInShell(own, arguments.toArray(String[]::new)))
            .orElseGet(() -> plain(arguments))
            .start();
      }

      @Override
      public void disconnect() {}
    };
  }

  private static ProcessBuilder plain(List<String> arguments) {
    String program = System.getenv("GIT_SSH");
    ProcessBuilder builder =
        new ProcessBuilder(new ArrayList<>(List.of(program == null ? "ssh" : program)));
    // A question on the terminal that started Graft would never be seen.
    builder.environment().putIfAbsent("SSH_ASKPASS_REQUIRE", "prefer");
    if (program == null && System.getenv("SSH_ASKPASS") == null) {
      builder.command().addAll(List.of("-o", "BatchMode=yes"));
    }
    builder.command().addAll(arguments);
    return builder;
  }
}
