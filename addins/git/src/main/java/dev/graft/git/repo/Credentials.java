package dev.graft.git.repo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.PasswordAuthentication;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.jgit.transport.CredentialItem;
import org.eclipse.jgit.transport.CredentialsProvider;
import org.eclipse.jgit.transport.NetRCCredentialsProvider;
import org.eclipse.jgit.transport.URIish;

/**
 * Names and passwords for HTTP: from Git's credential helpers, then {@code .netrc}, then the user.
 * Graft stores none.
 */
public final class Credentials extends CredentialsProvider {
  private static final int HELPER_SECONDS = 120;

  /** Asks the user, on the calling thread. */
  public interface Asker {
    /** With {@code refused}, the server has turned down what was tried before. */
    Optional<PasswordAuthentication> ask(String host, String user, boolean refused);
  }

  private final Path root;
  private final Asker asker;
  private boolean triedStored;
  private String lastUser = "";
  private String typed = "";

  Credentials(Path root, Asker asker) {
    this.root = root;
    this.asker = asker;
  }

  @Override
  public boolean isInteractive() {
    return true;
  }

  // Any other question, such as whether to trust a bad certificate, is thereby answered with no.
  @Override
  public boolean supports(CredentialItem... items) {
    return Stream.of(items)
        .allMatch(
            item ->
                item instanceof CredentialItem.Username || item instanceof CredentialItem.Password);
  }

  @Override
  public boolean get(URIish address, CredentialItem... items) {
    boolean first = !triedStored;
    triedStored = true;
    Optional<PasswordAuthentication> found = first ? fromHelper(address) : Optional.empty();
    if (found.isEmpty() && first && new NetRCCredentialsProvider().get(address, items)) {
      return true;
    } else if (found.isEmpty()) {
      found =
          asker.ask(
              address.getHost(),
              lastUser.isEmpty() ? Objects.toString(address.getUser(), "") : lastUser,
              !first);
      typed =
          found
              .map(
                  given ->
                      describe(address)
                          + "username="
                          + given.getUserName()
                          + "\npassword="
                          + String.valueOf(given.getPassword())
                          + "\n")
              .orElse("");
    }
    found.ifPresent(
        given -> {
          lastUser = given.getUserName();
          for (CredentialItem item : items) {
            if (item instanceof CredentialItem.Username name) {
              name.setValue(given.getUserName());
            } else if (item instanceof CredentialItem.Password password) {
              password.setValue(given.getPassword());
            }
          }
        });
    return found.isPresent();
  }

  /** Hands what the user typed to their helper, now that it has worked. */
  void approve() {
    if (!typed.isEmpty()) {
      helper("approve", typed);
    }
  }

  private Optional<PasswordAuthentication> fromHelper(URIish address) {
    Map<String, String> answer = new HashMap<>();
    helper("fill", describe(address))
        .lines()
        .map(line -> line.split("=", 2))
        .filter(pair -> pair.length == 2)
        .forEach(pair -> answer.put(pair[0], pair[1]));
    return Optional.ofNullable(answer.get("password"))
        .map(
            password ->
                new PasswordAuthentication(
                    answer.getOrDefault("username", ""), password.toCharArray()));
  }

  // As one escaped line: a line break in a part could name another host to the helper.
  private static String describe(URIish address) {
    return "url=" + address.setPass(null).toASCIIString().replaceAll("\\p{Cntrl}", "") + "\n";
  }

  /** Empty if there is no Git, or it has nothing. */
  private String helper(String verb, String question) {
    ProcessBuilder builder =
        new ProcessBuilder("git", "credential", verb)
            .directory(root.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("GIT_TERMINAL_PROMPT", "0");
    try {
      Process process = builder.start();
      try (OutputStream in = process.getOutputStream();
          InputStream out = process.getInputStream()) {
        in.write((question + "\n").getBytes(UTF_8));
        in.flush();
        return process.waitFor(HELPER_SECONDS, TimeUnit.SECONDS)
            ? new String(out.readNBytes(out.available()), UTF_8)
            : "";
      } finally {
        process.destroy();
      }
    } catch (IOException e) {
      return "";
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return "";
    }
  }
}
