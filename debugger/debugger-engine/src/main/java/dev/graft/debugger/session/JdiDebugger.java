package dev.graft.debugger.session;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.VMDisconnectedException;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.AttachingConnector;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.IllegalConnectorArgumentsException;
import com.sun.jdi.connect.ListeningConnector;
import com.sun.jdi.connect.TransportTimeoutException;
import dev.graft.core.api.AddinTree;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Settings;
import dev.graft.debugger.api.Debugger;
import dev.graft.debugger.api.Session;
import dev.graft.debugger.code.Code;
import dev.graft.debugger.code.Libraries;
import dev.graft.debugger.jdi.Jdi;
import dev.graft.solution.api.Builder;
import dev.graft.solution.api.Jdk;
import dev.graft.solution.api.Jdks;
import dev.graft.solution.api.Processes;
import dev.graft.solution.api.Solution;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.openide.util.Lookup;

/** Makes the connections. */
final class JdiDebugger implements Debugger, AutoCloseable {
  private static final String MILLIS_TO_CONNECT = "10000";
  private static final String MILLIS_BETWEEN_LOOKS = "200";
  private static final int SECONDS_FOR_HOOKS = 2;
  private static final int FIRST_WITH_VIRTUAL_THREADS = 21;

  private final Builder builder;
  private final Jdks jdks;
  private final AddinTree tree;
  private final Settings settings;
  private final Lookup services;
  private final Directories directories;
  private final Map<JdiSession, Optional<Process>> open = new ConcurrentHashMap<>();

  JdiDebugger(
      Builder builder,
      Jdks jdks,
      AddinTree tree,
      Settings settings,
      Lookup services,
      Directories directories) {
    this.services = services;
    this.directories = directories;
    this.settings = settings;
    // Loading JDI takes as long as the build that comes before a launch, so they share the time.
    Jdi.daemon(Bootstrap::virtualMachineManager, "Debugger start").start();
    this.builder = builder;
    this.jdks = jdks;
    this.tree = tree;
  }

  @Override
  public Launch launch(Optional<Solution> solution, ProcessBuilder command) throws IOException {
    ListeningConnector connector =
        named(Bootstrap.virtualMachineManager().listeningConnectors(), "com.sun.jdi.SocketListen");
    Map<String, Connector.Argument> arguments =
        arguments(
            connector,
            Map.of("localAddress", "127.0.0.1", "port", "0", "timeout", MILLIS_BETWEEN_LOOKS));
    // The connector writes the port into the arguments, by which it then knows the listener.
    String address = Jdi.get(() -> connector.startListening(arguments));
    Optional<Jdk> jdk = jdkOf(command.command().get(0));
    List<String> words = new ArrayList<>(command.command());
    words.add(
        1,
        "-agentlib:jdwp=transport=dt_socket,server=n,suspend=y,address=127.0.0.1"
            + address.substring(address.lastIndexOf(':'))
            + (jdk.filter(known -> known.feature() >= FIRST_WITH_VIRTUAL_THREADS).isPresent()
                ? ",includevirtualthreads=y"
                : ""));
    Process process;
    try {
      process = command.command(words).start();
    } catch (IOException e) {
      Jdi.run(() -> connector.stopListening(arguments));
      throw e;
    }
    return new Launch() {
      @Override
      public Process process() {
        return process;
      }

      @Override
      public Session connect() {
        return session(accept(connector, arguments, process), solution, jdk, Optional.of(process));
      }
    };
  }

  private static VirtualMachine accept(
      ListeningConnector connector, Map<String, Connector.Argument> arguments, Process process) {
    try {
      while (process.isAlive()) {
        try {
          return connector.accept(arguments);
        } catch (TransportTimeoutException e) {
          // Look again whether there is anything left to wait for.
        }
      }
      throw Jdi.fault(
          "the program ended with status "
              + process.exitValue()
              + " before the debugger could connect");
    } catch (IOException | IllegalConnectorArgumentsException | VMDisconnectedException e) {
      process.destroyForcibly();
      throw new DiagnosticException(
          null, "the debugger could not connect to the program: " + e.getMessage(), e);
    } finally {
      Jdi.run(() -> connector.stopListening(arguments));
    }
  }

  private Optional<Jdk> jdkOf(String java) {
    try {
      return Optional.ofNullable(Path.of(java).getParent()).map(Path::getParent).map(jdks::at);
    } catch (DiagnosticException e) {
      return Optional.empty();
    }
  }

  @Override
  public Session attach(Optional<Solution> solution, String host, int port) {
    String target = host + ":" + port;
    if (port < 1 || port > 0xffff) {
      throw Jdi.fault("cannot attach to " + target + ": a port is a number from 1 to 65535");
    }
    return attach(
        solution,
        "com.sun.jdi.SocketAttach",
        Map.of("hostname", host, "port", String.valueOf(port), "timeout", MILLIS_TO_CONNECT),
        target);
  }

  @Override
  public Session attach(Optional<Solution> solution, LocalJvm jvm) {
    return attach(
        solution,
        "com.sun.jdi.ProcessAttach",
        Map.of("pid", String.valueOf(jvm.pid()), "timeout", MILLIS_TO_CONNECT),
        "process " + jvm.pid());
  }

  private Session attach(
      Optional<Solution> solution, String kind, Map<String, String> values, String target) {
    AttachingConnector connector =
        named(Bootstrap.virtualMachineManager().attachingConnectors(), kind);
    try {
      return session(
          attachInTime(connector, arguments(connector, values)),
          solution,
          Optional.empty(),
          Optional.empty());
    } catch (IOException | VMDisconnectedException e) {
      String start =
          "start the program with -agentlib:jdwp=transport=dt_socket,server=y,suspend=n,address=5005";
      String message = String.valueOf(e.getMessage());
      String cause =
          e instanceof java.net.UnknownHostException
              ? "there is no such host"
              : e instanceof java.net.ConnectException
                  ? "the connection was refused; " + start + ", and let no other debugger hold it"
                  : e instanceof TransportTimeoutException || message.contains("timeout")
                      ? "no debug agent answered in time"
                      : message.contains("handshake")
                          ? "what listens there is no debug agent"
                          : message.contains("Not a debuggee")
                              ? "no debug agent listens in it; " + start
                              : message;
      throw new DiagnosticException(null, "cannot attach to " + target + ": " + cause, e);
    }
  }

  /**
   * JDI's own limit ends with the connection, and it would wait for ever on a server that is
   * silent.
   */
  private static VirtualMachine attachInTime(
      AttachingConnector connector, Map<String, Connector.Argument> arguments) throws IOException {
    CompletableFuture<VirtualMachine> result = new CompletableFuture<>();
    Jdi.daemon(
            () -> {
              try {
                VirtualMachine vm = connector.attach(arguments);
                if (!result.complete(vm)) {
                  vm.dispose();
                }
              } catch (IOException | IllegalConnectorArgumentsException | RuntimeException e) {
                result.completeExceptionally(e);
              }
            },
            "Debugger attach")
        .start();
    try {
      return result.orTimeout(Long.parseLong(MILLIS_TO_CONNECT), TimeUnit.MILLISECONDS).join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof IOException failure
          ? failure
          : new IOException(
              e.getCause() instanceof TimeoutException ? "timeout" : e.getMessage(), e);
    }
  }

  @Override
  public List<LocalJvm> localJvms() {
    return com.sun.tools.attach.VirtualMachine.list().stream()
        .filter(jvm -> jvm.id().matches("\\d+"))
        .map(jvm -> new LocalJvm(Long.parseLong(jvm.id()), jvm.displayName()))
        .filter(jvm -> jvm.pid() != ProcessHandle.current().pid())
        .toList();
  }

  private Session session(
      VirtualMachine vm,
      Optional<Solution> solution,
      Optional<Jdk> jdk,
      Optional<Process> launched) {
    Code code =
        new Code(
            solution,
            target -> builder.output(solution.orElseThrow(), target),
            () -> Stream.concat(jdk.stream(), jdks.installed().stream()).map(Jdk::home).toList(),
            new Libraries(
                tree,
                services,
                directories,
                solution.map(Solution::folder).orElse(directories.user())));
    JdiSession session =
        new JdiSession(
            vm,
            code,
            tree,
            () -> settings.getBoolean("debugger.skipJdk", true),
            launched.isPresent(),
            open::remove);
    open.put(session, launched);
    return session;
  }

  private static <C extends Connector> C named(List<C> connectors, String name) {
    return connectors.stream()
        .filter(connector -> connector.name().equals(name))
        .findFirst()
        .orElseThrow(() -> Jdi.fault("Graft's JDK lacks the connector " + name));
  }

  private static Map<String, Connector.Argument> arguments(
      Connector connector, Map<String, String> values) {
    Map<String, Connector.Argument> arguments = connector.defaultArguments();
    values.forEach((name, value) -> Objects.requireNonNull(arguments.get(name)).setValue(value));
    return arguments;
  }

  /** Detaching would let a launched program run on from its breakpoint, with nobody watching. */
  @Override
  public void close() {
    Map.copyOf(open)
        .forEach(
            (session, launched) ->
                launched.ifPresentOrElse(
                    process -> {
                      session.windDown();
                      Processes.end(process, Duration.ofSeconds(SECONDS_FOR_HOOKS));
                    },
                    session::detach));
  }
}
