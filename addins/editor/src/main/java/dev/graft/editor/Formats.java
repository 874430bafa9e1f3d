package dev.graft.editor;

import dev.graft.editor.files.Encoding;
import dev.graft.editor.files.LineEnds;
import dev.graft.workbench.api.Dialogs;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks in which encoding to read a file, and in which format to write it. */
record Formats(Dialogs dialogs, Buffer buffer) {
  void reopen() {
    List<Charset> charsets =
        Encoding.available().stream().map(Encoding::charset).distinct().toList();
    dialogs.pick("Reopen in Encoding", charsets, Charset::name).ifPresent(this::reload);
  }

  /** Reads the file again, after asking about unsaved changes. */
  void reload(@Nullable Charset charset) {
    String question =
        "Reading " + buffer.file().getFileName() + " again discards your unsaved changes.";
    if (!buffer.isModified()
        || dialogs.ask("Reload", question, "Cancel", "Discard and Reload") == 1) {
      buffer.reload(charset);
    }
  }

  void convertEncoding() {
    dialogs
        .pick("Convert to Encoding", Encoding.available(), Encoding::label)
        .ifPresent(encoding -> buffer.convert(encoding, buffer.lineEnds()));
  }

  void convertLineEnds() {
    dialogs
        .pick("Convert Line Ends", List.of(LineEnds.Kind.values()), Formats::describe)
        .ifPresent(kind -> buffer.convert(buffer.encoding(), new LineEnds(kind, null)));
  }

  private static String describe(LineEnds.Kind kind) {
    return switch (kind) {
      case LF -> "LF (Linux, macOS)";
      case CRLF -> "CRLF (Windows)";
      case CR -> "CR (classic Mac OS)";
    };
  }
}
