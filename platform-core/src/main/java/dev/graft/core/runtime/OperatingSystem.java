package dev.graft.core.runtime;

/** The kinds of system whose conventions differ. */
public enum OperatingSystem {
  WINDOWS,
  MACOS,
  LINUX;

  public static OperatingSystem current() {
    String name = System.getProperty("os.name", "");
    return name.startsWith("Windows") ? WINDOWS : name.startsWith("Mac") ? MACOS : LINUX;
  }
}
