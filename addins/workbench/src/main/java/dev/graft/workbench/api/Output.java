package dev.graft.workbench.api;

import dev.graft.core.api.Location;
import dev.graft.core.api.Report;
import dev.graft.core.api.Subscription;

/** The Output pad. Thread-safe. */
public interface Output {
  /** How text is coloured. */
  enum Style {
    NORMAL,
    ERROR,
    WARNING,
    SUCCESS,
    MUTED
  }

  /** What runs behind a channel. Called on the event thread, so nothing here may block. */
  interface Program {
    /** The user typed a line. */
    void input(String line);

    /** The user ended the input. */
    void endInput();

    /** The user pressed Stop, perhaps not for the first time. */
    void stop();
  }

  /** One stream of text. It keeps the last million characters, however fast they come. */
  interface Channel {
    void print(String text, Style style);

    /** Prints text that opens a place when it is clicked. */
    void link(String text, Location target);

    /** Prints the steps, and the diagnostics as links. */
    void print(Report report);

    void clear();

    /** Brings the pad into view with this channel. */
    void show();

    /** Offers an input line and Stop until the result is closed. */
    Subscription attach(Program program);
  }

  /** The channel with this title, made on first use. */
  Channel channel(String title);
}
